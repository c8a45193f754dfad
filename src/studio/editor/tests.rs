use super::*;
use crate::game::{Colour, Point};
use crate::random::Random;
use crate::studio::Message;
use crate::studio::canvas::{Pointer, Popup, Tool, View};
use crate::studio::chrome::Mode;
use crate::studio::commands::Command;
use crate::studio::menu::{Line, Menu};
use crate::studio::playback::Step;
use crate::studio::shortcuts::Press;
use crate::studio::testing::{open, pasted};
use crate::writing;

#[test]
fn a_drag_and_a_mixed_deletion_are_one_undo_step_each() {
    let mut studio = open("example=figure-3");
    studio.must(CanvasMessage::View(View::AsDrawn));
    let original = studio.document().clone();
    studio.must(Step::To(3));
    studio.stroke(
        studio.pixel("1,3"),
        studio.pixel("1,3") + Point::new(0.0, -60.0),
    );
    let dragged = studio.document().clone();
    assert!(dragged != original);
    assert!(studio.frame().number() == 3);
    studio.must(CanvasMessage::Select(Selection {
        nodes: vec![0, 4],
        edges: vec![0, 14],
    }));
    studio.must(Edit::Delete);
    assert_eq!(studio.model().game.n(), 9);
    assert_eq!(studio.document().edges.len(), 9);
    for (message, expected) in [
        (EditorMessage::Undo, &dragged),
        (EditorMessage::Undo, &original),
        (EditorMessage::Undo, &original),
        (EditorMessage::Redo, &dragged),
    ] {
        studio.must(message);
        assert_eq!(studio.document(), expected);
    }
}

#[test]
fn boxed_nodes_are_edited_copied_and_pasted_together() {
    let mut studio = open("example=example-25");
    studio.must(CanvasMessage::Tool(Tool::Box));
    studio.stroke(
        studio.pixel("1") - Point::new(70.0, 70.0),
        studio.pixel("2") + Point::new(70.0, 70.0),
    );
    studio.must(Edit::Bonus(Colour::new(1), "2".into()));
    studio.must(Edit::Weigh("0.5".into()));
    studio.must(pasted(
        &studio
            .canvas()
            .selection()
            .copied(studio.document())
            .unwrap(),
    ));
    assert!(
        studio
            .text()
            .contains("4: a b*\n\"1′\": a* b+2\n\"2′\": a* b+2\n")
    );
    assert!(studio.text().ends_with("\"2′\" -> \"1′\" : 1/2\n"));
    assert_eq!(studio.canvas().selection().nodes, [4, 5]);
}

#[test]
fn a_bad_edit_is_refused_with_its_cause() {
    let mut studio = open("example=example-1");
    studio.must(Edit::Connect(1, 0));
    studio.must(CanvasMessage::Select(Selection {
        nodes: vec![6],
        edges: vec![0],
    }));
    for (edit, cause) in [
        (Edit::Rename("1".into()), "already"),
        (Edit::Rename(" ".into()), "needs a name"),
        (Edit::Weigh("0".into()), "zero"),
        (Edit::Bonus(Colour::new(0), "1/2".into()), "whole"),
        (
            Edit::Offer(Colour::new(0), false),
            "node \"7\": a is its only colour",
        ),
        (Edit::RemoveColour(Colour::new(1)), "node \"9\""),
        (Edit::RenameColour(Colour::new(0), "b".into()), "already"),
        (Edit::Reverse, "there already"),
        (Edit::Flip, "not an open chain"),
    ] {
        assert!(studio.refusal(edit).contains(cause), "{cause}");
    }
    assert!(
        studio
            .refusal(pasted("digraph {"))
            .contains("the pasted text")
    );
}

#[test]
fn the_text_pane_and_the_canvas_keep_in_step() {
    let mut studio = open("example=example-6");
    let original = studio.document().clone();
    let text = studio.text();
    studio.must(EditorMessage::Type(format!("{text}3 ->")));
    assert!(*studio.document() == original);
    assert!(
        studio
            .editor()
            .typed()
            .unwrap()
            .remarks
            .as_ref()
            .unwrap()
            .lines[0]
            .starts_with("line 7")
    );
    for line in ["3 -> x", "3 -> xy"] {
        studio.must(EditorMessage::Type(format!("{text}{line}")));
    }
    assert_eq!(&studio.document().nodes[..3], &original.nodes[..]);
    assert_eq!(studio.document().nodes[3].id.as_str(), "xy");
    studio.must(EditorMessage::Undo);
    assert!(*studio.document() == original);
    assert!(studio.editor().typed().is_none());
}

#[test]
fn any_sequence_of_actions_leaves_a_game_that_reads_back() {
    for seed in 0..60 {
        let mut studio = open(["", "example=example-6"][seed as usize % 2]);
        let random = &mut Random::new(seed);
        for _ in 0..150 {
            let n = studio.model().game.n();
            let on_node = (n > 0 && random.below(3) > 0).then(|| {
                studio
                    .canvas()
                    .camera()
                    .to_screen(studio.document().position(random.below(n)))
            });
            let at = on_node.unwrap_or(Point::new(
                random.below(900) as f64,
                random.below(600) as f64,
            ));
            let id = random.below(8) as i32 / 7;
            let colour = Colour::new(random.below(studio.document().colours.len().max(1)));
            let key = [
                "v",
                "b",
                "n",
                "e",
                "a",
                ".",
                "r",
                "Delete",
                "t",
                "ArrowRight",
                "End",
                "Escape",
                "z",
                "y",
                "c",
                "d",
                "m",
                "Enter",
                "2",
                "3",
                ">",
            ][random.below(21)];
            let edits = [
                Edit::JoinInCycle,
                Edit::Flip,
                Edit::AddCycle(3),
                Edit::Unweight,
                Edit::RemoveColour(colour),
                Edit::Offer(colour, false),
            ];
            let message: Message = match random.below(12) {
                0 | 1 => CanvasMessage::Pointer(Pointer::Down {
                    id,
                    at,
                    shift: random.below(3) == 0,
                })
                .into(),
                2 => CanvasMessage::Pointer(Pointer::Move { id, at }).into(),
                3 | 4 => CanvasMessage::Pointer(Pointer::Up { id, at }).into(),
                9 => CanvasMessage::Pointer(Pointer::Menu(at)).into(),
                10 => CanvasMessage::Pointer(Pointer::Hover(Some(at))).into(),
                5 if n > 0 => edits[random.below(6)].clone().into(),
                6 if n > 0 => PlaybackMessage::Move(colour).into(),
                7 => EditorMessage::Type(
                    studio
                        .text()
                        .lines()
                        .skip(random.below(2))
                        .collect::<Vec<_>>()
                        .join("\n"),
                )
                .into(),
                _ => Press {
                    key,
                    code: "",
                    command: "zy".contains(key),
                    shift: false,
                }
                .message(Mode::Normal)
                .unwrap(),
            };
            studio.handle(message);
            if let Some(&Popup::Menu(topic, at)) = studio.canvas().popup() {
                let messages = Menu::new(&studio, topic, at)
                    .lines
                    .into_iter()
                    .flat_map(|line| match line {
                        Line::Action { message, .. } => vec![message],
                        Line::Row { options, .. } => {
                            options.into_iter().map(|option| option.message).collect()
                        }
                        Line::Rule => Vec::new(),
                    });
                let messages: Vec<Message> = messages.collect();
                studio.handle(Command::Choose(Box::new(
                    messages[random.below(messages.len())].clone(),
                )));
            }
            studio.canvas().sketch(studio.model());
            studio.picture();
            let document = studio.document();
            assert_eq!(
                &crate::reading::read_json(&crate::writing::json::write(document))
                    .unwrap()
                    .document,
                document,
                "seed {seed}"
            );
            assert!(
                studio
                    .frame()
                    .unsettled()
                    .iter()
                    .copied()
                    .eq(studio.model().game.unsettled(studio.frame().s()))
            );
        }
    }
}

#[test]
fn only_a_change_to_the_game_itself_starts_the_run_again() {
    let mut editor = Editor::new().unwrap();
    let selection = Selection::default();
    let mut reruns = |edit, is_editable| {
        let mut out = Outbox::default();
        let context = Context {
            selection: &selection,
            is_editable,
            is_mid_gesture: false,
        };
        editor
            .handle(EditorMessage::Edit(edit), context, &mut out)
            .unwrap();
        out.into_messages()
            .contains(&PlaybackMessage::GameChanged.into())
    };
    assert!(!reruns(Edit::AddNode(Point::default()), false));
    assert!(reruns(Edit::AddNode(Point::default()), true));
    assert!(!reruns(Edit::Title("Mine".into()), true));
    assert_eq!(editor.model().game.n(), 1);
    assert_eq!(
        editor.file(),
        &*writing::json::write(&editor.model().document)
    );
}

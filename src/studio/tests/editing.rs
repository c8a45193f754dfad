use super::open;
use crate::game::Point;
use crate::random::Random;
use crate::studio::gesture::{Hit, Pointer, Tool};
use crate::studio::shortcuts::Press;
use crate::studio::{Action, Edit, Selection, Step};

#[test]
fn a_chain_drawn_with_the_pointer_is_recognised_and_runs() {
    let mut studio = open("");
    studio.must(Action::New);
    [(400.0, 300.0), (200.0, 200.0), (200.0, 400.0), (600.0, 200.0)]
        .into_iter()
        .for_each(|(x, y)| studio.tap(Point::new(x, y)));
    studio.must(Action::Tool(Tool::Edge));
    studio.stroke(studio.pixel("4"), Point::new(600.0, 400.0));
    for (from, to) in [("1", "2"), ("2", "3"), ("3", "1"), ("1", "4")] {
        studio.stroke(studio.pixel(from), studio.pixel(to));
    }
    assert!(studio.playback.run.table.is_none());
    ["5", "1"].into_iter().for_each(|id| studio.tap(studio.pixel(id)));
    assert_eq!(studio.playback.run.table.as_ref().unwrap().m(), 2);
    studio.must(Action::Edit(Edit::AddCycle(4)));
    assert_eq!((studio.model.shape.chain().unwrap().m(), studio.model.game.n()), (3, 8));
}

#[test]
fn a_drag_and_a_mixed_deletion_are_one_undo_step_each() {
    let mut studio = open("example=figure-3");
    let original = studio.model.document.clone();
    studio.must(Action::Step(Step::To(3)));
    studio.stroke(studio.pixel("1,3"), studio.pixel("1,3") + Point::new(0.0, -60.0));
    let dragged = studio.model.document.clone();
    assert!(dragged != original && studio.playback.frame() == 3);
    studio.must(Action::Select(Selection { nodes: vec![0, 4], edges: vec![0, 14] }));
    studio.must(Action::Edit(Edit::Delete));
    assert_eq!((studio.model.game.n(), studio.model.document.edges.len()), (9, 9));
    for (action, expected) in
        [(Action::Undo, &dragged), (Action::Undo, &original), (Action::Undo, &original), (Action::Redo, &dragged)]
    {
        studio.must(action);
        assert_eq!(&studio.model.document, expected);
    }
}

#[test]
fn a_second_finger_turns_a_drag_into_a_pinch() {
    let mut studio = open("example=figure-3");
    let (original, scale, at) = (studio.model.document.clone(), studio.camera.scale, studio.pixel("2,1"));
    let far = |x| at + Point::new(x, 0.0);
    for pointer in [
        Pointer::Down { id: 1, at, shift: false },
        Pointer::Move { id: 1, at: far(20.0) },
        Pointer::Down { id: 2, at: far(120.0), shift: false },
        Pointer::Up { id: 2, at: far(220.0) },
        Pointer::Up { id: 1, at: far(20.0) },
    ] {
        studio.must(Action::Pointer(pointer));
    }
    assert!(
        studio.model.document == original
            && !studio.history.can_undo()
            && (studio.camera.scale / scale - 2.0).abs() < 1e-9
    );
}

#[test]
fn each_arc_of_a_two_way_edge_can_be_picked() {
    let studio = open("example=example-27");
    for edge in 0..studio.model.document.edges.len() {
        let on = |t| studio.hit(studio.camera.to_screen(studio.placement.curve(&studio.model, edge).at(t)));
        assert_eq!(on(studio.placement.edges[edge].weight_at), Hit::Edge(edge));
    }
}

#[test]
fn boxed_nodes_are_edited_copied_and_pasted_together() {
    let mut studio = open("example=example-25");
    studio.must(Action::Tool(Tool::Box));
    studio.stroke(studio.pixel("1") - Point::new(70.0, 70.0), studio.pixel("2") + Point::new(70.0, 70.0));
    studio.must(Action::Edit(Edit::Bonus(1, "2".into())));
    studio.must(Action::Edit(Edit::Weigh("0.5".into())));
    studio.must(Action::Edit(Edit::Paste(studio.copied().unwrap())));
    assert!(
        studio.text().contains("4: a b*\n\"1′\": a* b+2\n\"2′\": a* b+2\n")
            && studio.text().ends_with("\"2′\" -> \"1′\" : 1/2\n")
    );
    assert_eq!(studio.selection.nodes, [4, 5]);
}

#[test]
fn a_bad_edit_is_refused_with_its_cause() {
    let mut studio = open("example=example-1");
    studio.must(Action::Edit(Edit::Connect(1, 0)));
    studio.must(Action::Select(Selection { nodes: vec![6], edges: vec![0] }));
    for (edit, cause) in [
        (Edit::Rename("1".into()), "already"),
        (Edit::Rename(" ".into()), "needs a name"),
        (Edit::Weigh("0".into()), "zero"),
        (Edit::Bonus(0, "1/2".into()), "whole"),
        (Edit::Offer(0, false), "node \"7\": a is its only colour"),
        (Edit::RemoveColour(1), "node \"9\""),
        (Edit::RenameColour(0, "b".into()), "already"),
        (Edit::Reverse, "there already"),
        (Edit::Flip, "not an open chain"),
        (Edit::Paste("digraph {".into()), "the pasted text"),
    ] {
        assert!(studio.refusal(Action::Edit(edit)).contains(cause), "{cause}");
    }
}

#[test]
fn the_text_pane_and_the_canvas_keep_in_step() {
    let mut studio = open("example=example-6");
    let (original, text) = (studio.model.document.clone(), studio.text());
    studio.must(Action::Type(format!("{text}3 ->")));
    assert!(
        studio.model.document == original
            && studio.typed.as_ref().unwrap().remarks.as_ref().unwrap().lines[0].starts_with("line 7")
    );
    ["3 -> x", "3 -> xy"].into_iter().for_each(|line| studio.must(Action::Type(format!("{text}{line}"))));
    assert_eq!(
        (&studio.model.document.nodes[..3], studio.model.document.nodes[3].id.as_str()),
        (&original.nodes[..], "xy")
    );
    studio.must(Action::Undo);
    assert!(studio.model.document == original && studio.typed.is_none());
}

#[test]
fn shortcuts_follow_the_letter_on_latin_layouts_and_the_key_on_others() {
    let studio = open("");
    let with_ctrl = |key, code| Press { key, code, command: true, shift: false }.action(&studio);
    assert!(matches!(
        [with_ctrl("я", "KeyZ"), with_ctrl("z", "KeyY"), with_ctrl("y", "KeyZ")],
        [Some(Action::Undo), Some(Action::Undo), Some(Action::Redo)]
    ));
}

#[test]
fn any_sequence_of_actions_leaves_a_game_that_reads_back() {
    for seed in 0..60 {
        let (mut studio, random) = (open(["", "example=example-6"][seed as usize % 2]), &mut Random::new(seed));
        for _ in 0..150 {
            let n = studio.model.game.n();
            let on_node = (n > 0 && random.below(3) > 0)
                .then(|| studio.camera.to_screen(studio.model.document.position(random.below(n))));
            let at = on_node.unwrap_or(Point::new(random.below(900) as f64, random.below(600) as f64));
            let (id, colour) = (random.below(8) as i32 / 7, random.below(studio.model.document.colours.len().max(1)));
            let key = ["v", "b", "n", "e", "a", ".", "r", "Delete", "t", "ArrowRight", "End", "Escape", "z", "y"]
                [random.below(14)];
            let edits = [
                Edit::JoinInCycle,
                Edit::Flip,
                Edit::AddCycle(3),
                Edit::Unweight,
                Edit::RemoveColour(colour),
                Edit::Offer(colour, false),
            ];
            let action = match random.below(9) {
                0 | 1 => Action::Pointer(Pointer::Down { id, at, shift: random.below(3) == 0 }),
                2 => Action::Pointer(Pointer::Move { id, at }),
                3 | 4 => Action::Pointer(Pointer::Up { id, at }),
                5 if n > 0 => Action::Edit(edits[random.below(6)].clone()),
                6 if n > 0 => Action::Move(colour),
                7 => Action::Type(studio.text().lines().skip(random.below(2)).collect::<Vec<_>>().join("\n")),
                _ => Press { key, code: "", command: "zy".contains(key), shift: false }.action(&studio).unwrap(),
            };
            studio.act(action);
            crate::drawing::svg::document(&studio.figure(&studio.spotlight()));
            let document = &studio.model.document;
            assert_eq!(
                &crate::formats::read_json(&crate::formats::write_json(document)).unwrap().document,
                document,
                "seed {seed}"
            );
            assert!(studio.playback.unsettled.iter().copied().eq(studio.model.game.unsettled(studio.playback.s())));
        }
    }
}

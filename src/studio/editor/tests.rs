//! Edits, undo and the text pane, driven through the whole studio.

mod random_actions;

use super::*;
use crate::game::{Colour, Point};
use crate::studio::Message;
use crate::studio::canvas::{Tool, View};
use crate::studio::playback::Step;
use crate::studio::testing::{open, pasted};

/// Makes the edit, and tells whether the playback heard that the game has changed.
fn starts_run_again(editor: &mut Editor, edit: Edit, context: Context) -> bool {
    let mut out = Outbox::default();
    let message = EditorMessage::Edit(edit);
    editor.handle(message, context, &mut out).unwrap();
    out.into_messages()
        .iter()
        .any(|message| matches!(message, Message::Playback(PlaybackMessage::GameChanged(_))))
}

#[test]
fn a_drag_and_a_mixed_deletion_are_one_undo_step_each() {
    let mut studio = open("example=figure-3");
    studio.must(CanvasMessage::View(View::AsDrawn));
    let original = studio.document().clone();
    studio.must(Step::To(3));

    let node = studio.pixel("1,3");
    studio.stroke(node, node + Point::new(0.0, -60.0));
    let dragged = studio.document().clone();
    assert_ne!(dragged, original);
    assert_eq!(studio.frame().number(), 3);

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
    // Wide enough for the drag to begin on empty canvas.
    let margin = Point::new(70.0, 70.0);
    studio.stroke(studio.pixel("1") - margin, studio.pixel("2") + margin);
    studio.must(Edit::Bonus(Colour::new(1), "2".into()));
    studio.must(Edit::Weigh("0.5".into()));
    let clipboard = studio.canvas().selection().copied(studio.document());
    studio.must(pasted(&clipboard.unwrap()));

    let text = studio.text();
    assert!(text.contains("4: a b*\n\"1′\": a* b+2\n\"2′\": a* b+2\n"));
    assert!(text.ends_with("\"2′\" -> \"1′\" : 1/2\n"));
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
    let a = Colour::new(0);
    let b = Colour::new(1);
    for (edit, cause) in [
        (Edit::Rename("1".into()), "already"),
        (Edit::Rename(" ".into()), "needs a name"),
        (Edit::Weigh("0".into()), "zero"),
        (Edit::Bonus(a, "1/2".into()), "whole"),
        (Edit::Offer(a, false), "node \"7\": a is its only colour"),
        (Edit::RemoveColour(b), "node \"9\""),
        (Edit::RenameColour(a, "b".into()), "already"),
        (Edit::Reverse, "there already"),
        (Edit::Flip, "not an open chain"),
    ] {
        assert!(studio.refusal(edit).contains(cause), "{cause}");
    }
    let refusal = studio.refusal(pasted("digraph {"));
    assert!(refusal.contains("the pasted text"));
}

#[test]
fn the_text_pane_and_the_canvas_keep_in_step() {
    let mut studio = open("example=example-6");
    let original = studio.document().clone();
    let text = studio.text();

    studio.must(EditorMessage::Type(format!("{text}3 ->")));
    assert_eq!(*studio.document(), original);
    let fault = studio.editor().typed().unwrap().remarks.as_ref().unwrap();
    assert!(fault.lines[0].starts_with("line 7"));

    studio.must(EditorMessage::Type(format!("{text}3 -> x")));
    studio.must(EditorMessage::Type(format!("{text}3 -> xy")));
    assert_eq!(studio.document().nodes[..3], original.nodes);
    assert_eq!(studio.document().nodes[3].id, "xy");

    studio.must(EditorMessage::Undo);
    assert_eq!(*studio.document(), original);
    assert!(studio.editor().typed().is_none());
}

#[test]
fn only_a_change_to_the_game_itself_starts_the_run_again() {
    let editor = &mut Editor::new().unwrap();
    let editable = Context {
        selection: &Selection::default(),
        is_editable: true,
        is_mid_gesture: false,
    };
    let locked = Context {
        is_editable: false,
        ..editable
    };
    let add_node = Edit::AddNode(Point::default());
    let set_title = Edit::Title("Mine".into());
    assert!(!starts_run_again(editor, add_node.clone(), locked));
    assert!(starts_run_again(editor, add_node, editable));
    assert!(!starts_run_again(editor, set_title, editable));
    assert_eq!(editor.model().game.n(), 1);
    assert_eq!(
        editor.file(),
        writing::json::write(&editor.model().document)
    );
}

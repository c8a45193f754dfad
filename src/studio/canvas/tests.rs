//! Gestures and views, driven through the whole studio.

use super::*;
use crate::game::{Colour, Point};
use crate::studio::chrome::ChromeMessage;
use crate::studio::editor::{Edit, EditorMessage};
use crate::studio::export::Export;
use crate::studio::navigation::NavigationMessage;
use crate::studio::playback::Step;
use crate::studio::testing::{file, open};
use crate::studio::{Command, Message, Studio};
use crate::writing::Format;

fn new_game() -> Studio {
    let mut studio = open("");
    studio.must(NavigationMessage::New);
    studio
}

fn down(id: i32, at: Point) -> Pointer {
    Pointer::Down {
        id,
        at,
        shift: false,
    }
}

fn move_to(id: i32, at: Point) -> Pointer {
    Pointer::Move { id, at }
}

fn up(id: i32, at: Point) -> Pointer {
    Pointer::Up { id, at }
}

/// The pixel at which an edge's weight is written.
fn pixel_on_edge(studio: &Studio, edge: usize) -> Point {
    let placement = &studio.canvas().layout().placement;
    let curve = placement.curve(studio.model(), edge);
    let point = curve.at(placement.edges[edge].weight_at);
    studio.canvas().camera().to_screen(point)
}

fn is_straight_after(studio: &mut Studio, message: impl Into<Message>) -> bool {
    studio.must(message);
    studio.canvas().is_straight()
}

#[test]
fn a_chain_drawn_with_the_pointer_is_recognised_and_runs() {
    let mut studio = new_game();
    studio.tap(Point::new(400.0, 300.0));
    studio.tap(Point::new(200.0, 200.0));
    studio.tap(Point::new(200.0, 400.0));
    studio.tap(Point::new(600.0, 200.0));
    studio.must(CanvasMessage::Tool(Tool::Edge));
    studio.stroke(studio.pixel("4"), Point::new(600.0, 400.0));
    for (from, to) in [("1", "2"), ("2", "3"), ("3", "1"), ("1", "4")] {
        studio.stroke(studio.pixel(from), studio.pixel(to));
    }
    assert!(studio.frame().run().table.is_none());

    studio.tap(studio.pixel("5"));
    studio.tap(studio.pixel("1"));
    assert_eq!(studio.frame().run().table.as_ref().unwrap().m(), 2);

    studio.must(Edit::AddCycle(4));
    assert_eq!(studio.model().shape.chain().unwrap().m(), 3);
    assert_eq!(studio.model().game.n(), 8);
}

#[test]
fn a_second_finger_turns_a_drag_into_a_pinch() {
    let mut studio = open("example=figure-3");
    studio.must(CanvasMessage::View(View::AsDrawn));
    let original = studio.document().clone();
    let scale = studio.canvas().camera().scale;
    let node = studio.pixel("2,1");
    let right_by = |x| node + Point::new(x, 0.0);

    studio.point(down(1, node));
    studio.point(move_to(1, right_by(20.0)));
    studio.point(down(2, right_by(120.0)));
    studio.point(up(2, right_by(220.0)));
    studio.point(up(1, right_by(20.0)));

    assert_eq!(*studio.document(), original);
    assert!(!studio.editor().can_undo());
    // The gap between the fingers grew from 100 to 200 pixels.
    let zoom = studio.canvas().camera().scale / scale;
    assert!((zoom - 2.0).abs() < 1e-9);
}

#[test]
fn each_arc_of_a_two_way_edge_can_be_picked() {
    let mut studio = open("example=example-27");
    for edge in 0..studio.document().edges.len() {
        studio.tap(pixel_on_edge(&studio, edge));
        assert_eq!(studio.canvas().selection().edges, [edge]);
    }
}

#[test]
fn a_drag_that_is_given_up_leaves_no_trace() {
    let ways_to_give_up: [Message; 3] = [
        ChromeMessage::Escape.into(),
        EditorMessage::Undo.into(),
        CanvasMessage::Pointer(Pointer::Cancel).into(),
    ];
    for give_up in ways_to_give_up {
        let mut studio = open("example=example-6");
        let before = studio.scene();
        let from = studio.pixel("1");
        let to = from + Point::new(50.0, 0.0);
        studio.point(down(1, from));
        studio.point(move_to(1, to));
        let gesture = studio.canvas().gesture();
        assert!(matches!(gesture, Gesture::Dragging { .. }));

        studio.must(give_up);
        studio.point(up(1, to));
        assert_eq!(studio.scene(), before);
        assert!(!studio.canvas().is_mid_gesture());
    }
}

#[test]
fn panning_and_zooming_give_the_other_views_nothing_to_redraw() {
    let mut studio = open("frame=2&example=example-6");
    let before = studio.scene();
    let camera = studio.canvas().camera();
    studio.stroke(Point::new(5.0, 5.0), Point::new(90.0, 5.0));
    studio.must(CanvasMessage::Zoom(2.0));
    assert_eq!(studio.scene(), before);
    assert_ne!(studio.canvas().camera(), camera);
}

#[test]
fn a_step_never_changes_the_view() {
    let studio = &mut open("example=figure-3");
    assert!(is_straight_after(studio, Step::Next));
    assert!(!is_straight_after(studio, CanvasMessage::Tool(Tool::Edge)));
    let camera = studio.canvas().camera();
    assert!(!is_straight_after(studio, Step::Next));
    assert_eq!(studio.canvas().camera(), camera);
    assert!(is_straight_after(
        studio,
        CanvasMessage::View(View::Straight)
    ));
}

#[test]
fn a_chain_opens_straight_unless_its_nodes_were_placed_or_a_lesson_does_not_ask_for_it() {
    let studio = &mut open("example=catch");
    assert!(studio.canvas().is_straight());
    studio.must(CanvasMessage::SelectNext(1));
    assert!(!is_straight_after(
        studio,
        Edit::Nudge(Point::new(20.0, 0.0))
    ));
    let link = studio.link();

    let drawing = studio.editor().file().to_string();
    studio.must(file("drawing.json", &drawing));
    assert!(!studio.canvas().is_straight());
    assert!(!open(&link).canvas().is_straight());
    // Links from releases that knew no other view.
    assert!(open(&link.replace("drawn=1&", "")).canvas().is_straight());

    let open_lesson = NavigationMessage::Arrive("screen=2&lesson=idea".into());
    assert!(!is_straight_after(studio, open_lesson));
}

#[test]
fn a_chain_that_is_too_long_is_shown_in_part_and_the_view_follows_the_run() {
    let mut studio = open("example=slow-chain");
    studio.must(CanvasMessage::Resize(Point::new(390.0, 330.0)));
    assert!(!studio.canvas().shows_everything());
    let scale = studio.canvas().camera().scale;
    assert!(scale > 0.65, "{scale}");
    while !studio.frame().is_last() {
        studio.must(Step::Next);
        let canvas = studio.canvas();
        let mover = canvas
            .layout()
            .placement
            .position(studio.frame().moves()[0].node);
        assert!(canvas.camera().view().contains(mover));
        assert_eq!(canvas.camera().scale, scale);
    }
    studio.must(CanvasMessage::Fit);
    assert!(studio.canvas().shows_everything());
}

#[test]
fn a_drawing_stays_where_it_is_when_the_history_takes_room_that_it_does_not_need() {
    let mut studio = new_game();
    studio.tap(Point::new(300.0, 100.0));
    let before = studio.pixel("1");
    studio.must(CanvasMessage::Resize(Point::new(900.0, 400.0)));
    assert_eq!(studio.pixel("1"), before);
}

#[test]
fn an_exported_picture_is_the_drawing_in_either_view() {
    let mut studio = open("frame=3&example=figure-3");
    let straight = studio.must(Export::Game(Format::Svg));
    studio.must(CanvasMessage::View(View::AsDrawn));
    let as_drawn = studio.must(Export::Game(Format::Svg));
    assert_eq!(as_drawn, straight);
}

#[test]
fn a_double_click_that_makes_something_makes_it_once_and_opens_nothing() {
    for (tool, nodes) in [(Tool::Select, 1), (Tool::Node, 1), (Tool::Cycle, 3)] {
        let mut studio = new_game();
        studio.must(CanvasMessage::Tool(tool));
        let at = Point::new(300.0, 300.0);
        studio.tap(at);
        studio.tap(at);
        studio.point(Pointer::Double(at));
        assert_eq!(studio.model().game.n(), nodes);
        assert_eq!(studio.canvas().popup(), None);
    }
}

#[test]
fn a_longer_drag_stamps_a_larger_cycle() {
    let mut studio = new_game();
    studio.must(CanvasMessage::Tool(Tool::Cycle));
    studio.stroke(Point::new(300.0, 300.0), Point::new(445.0, 300.0));
    studio.must(CanvasMessage::Tool(Tool::Cycle));
    studio.stroke(studio.pixel("4"), studio.pixel("4") + Point::new(60.0, 0.0));
    let sizes: Vec<usize> = studio.model().shape.cycles().map(<[Node]>::len).collect();
    assert_eq!(sizes, [6, 3]);
}

#[test]
fn a_typed_weight_is_kept_on_leaving_and_a_bad_one_stays_to_be_mended() {
    let typed = |text: &str| Popup::Weight(Some(text.into()));
    let mut studio = open("example=example-6");
    studio.must(CanvasMessage::Tool(Tool::Node));
    studio.must(CanvasMessage::SelectNextEdge(1));
    studio.must(Command::Digit(0));
    assert!(studio.refusal(PopupMessage::Confirm).contains("zero"));
    assert_eq!(studio.canvas().popup(), Some(&typed("0")));

    studio.must(PopupMessage::Open(typed("0.5")));
    studio.tap(Point::new(5.0, 5.0));
    assert_eq!(studio.document().edges[0].weight.to_string(), "1/2");
    assert_eq!(studio.model().game.n(), 3);
}

#[test]
fn a_press_after_a_missed_release_starts_afresh() {
    let mut studio = open("example=example-6");
    studio.point(Pointer::Down {
        id: 7,
        at: studio.pixel("1"),
        shift: true,
    });
    studio.point(Pointer::NoneDown);
    studio.tap(studio.pixel("2"));
    assert_eq!(studio.canvas().selection().only_node(), Some(1));
    assert!(!studio.canvas().is_touched());
}

#[test]
fn two_triangles_become_a_chain_when_a_node_of_one_is_dropped_on_the_other() {
    let mut studio = open("example=example-6");
    studio.must(CanvasMessage::SelectAll);
    studio.must(Edit::Duplicate);
    studio.stroke(studio.pixel("1′"), studio.pixel("2"));
    assert_eq!(studio.model().game.n(), 5);
    assert_eq!(studio.model().shape.cycles().count(), 2);
}

#[test]
fn undo_takes_back_moves_by_hand_before_edits() {
    let mut studio = open("example=figure-3");
    studio.must(Edit::Title("Mine".into()));
    studio.must(Step::To(2));
    let before = studio.frame().s().to_vec();
    let mut after = before.clone();
    // The first node takes the other one of colours 0 and 1.
    after[0] = Colour::new(1 - before[0].index());

    studio.must(Command::TakeAt(0, after[0]));
    assert_eq!(studio.frame().s(), after);
    studio.must(Command::Undo);
    assert_eq!(studio.frame().s(), before);
    studio.must(Command::Redo);
    assert_eq!(studio.frame().s(), after);
    studio.must(Command::Undo);
    studio.must(Command::Undo);
    assert_ne!(studio.document().title, "Mine");
}

//! What a click, a double-click and the other button do to what is under them. `at` is in pixels.

use super::message::{CanvasMessage, Tool};
use super::popup::{Popup, PopupMessage, Topic};
use super::surface::{Hit, Surface};
use crate::drawing::{RADIUS, stamp};
use crate::game::{Node, Point};
use crate::studio::commands::Command;
use crate::studio::editor::Edit;
use crate::studio::learning::LearningMessage;
use crate::studio::message::Outbox;
use crate::studio::playback::{Focus, PlaybackMessage};
use crate::studio::selection::Selection;

fn picked(hit: Hit) -> Selection {
    match (hit, hit.node()) {
        (Hit::Edge(edge), _) => Selection::edge(edge),
        (_, node) => Selection::nodes(node.into_iter().collect()),
    }
}

/// `armed` is the node from which an edge is being drawn. Returns whether the click makes nodes.
pub fn single(
    hit: Hit,
    at: Point,
    shift: bool,
    armed: Option<Node>,
    surface: Surface,
    out: &mut Outbox,
) -> bool {
    let world = surface.camera.to_world(at);
    let extends = shift || surface.is_gathering;
    if let Some(pick) = surface.answer(hit, world) {
        out.send(LearningMessage::Pick(pick));
        return false;
    }
    match (surface.tool, hit, hit.node(), armed) {
        (tool, _, target, Some(source)) if target.is_some() || tool != Tool::Edge => {
            connect(source, hit, at, surface, out)
        }
        (Tool::Cycle, _, on, _) => {
            out.send(on.map_or(
                Edit::Stamp {
                    on,
                    points: stamp::around(world, 3),
                },
                |i| Edit::HangCycle(i, 3),
            ));
            out.send(CanvasMessage::Tool(Tool::Select));
            return true;
        }
        (Tool::Node, Hit::Nothing, ..) => {
            out.send(Edit::AddNode(world));
            return true;
        }
        (_, Hit::Chip(i, colour), ..) if !extends => out.send(Command::TakeAt(i, colour)),
        (Tool::Edge, _, Some(source), _) => out.send(CanvasMessage::DrawEdge(source)),
        (_, Hit::Grade(j), ..) => {
            out.send(PlaybackMessage::ExplainAt {
                frame: surface.graded_frame.unwrap_or(0),
                focus: Focus::Grade(j),
            });
        }
        _ if extends && hit != Hit::Nothing => out.send(CanvasMessage::Select(
            surface.selection.toggled(&picked(hit)),
        )),
        _ => out.send(CanvasMessage::Select(picked(hit))),
    }
    false
}

/// An edge that is let go of just outside its source was a slip, and makes no node.
pub fn connect(source: Node, hit: Hit, at: Point, surface: Surface, out: &mut Outbox) {
    let world = surface.camera.to_world(at);
    let is_slip = (world - surface.layout.placement.position(source)).length() < 2.4 * RADIUS;
    match hit.node() {
        Some(target) if target != source => out.send(Edit::Connect(source, target)),
        _ if is_slip => {}
        _ => out.send(Edit::ConnectToNew(
            source,
            surface.takes_positions().then_some(world),
        )),
    }
}

pub fn double(hit: Hit, at: Point, surface: Surface, out: &mut Outbox) {
    match hit {
        Hit::Nothing if surface.takes_positions() && surface.tool == Tool::Select => {
            out.send(Edit::AddNode(surface.camera.to_world(at)));
        }
        Hit::Nothing | Hit::Grade(_) => {}
        _ if surface.is_editable => {
            out.send(CanvasMessage::AbandonGesture);
            out.send(CanvasMessage::Select(picked(hit)));
            out.send(Command::Edit);
        }
        _ => {}
    }
}

/// On a part of the selection, the menu is for all of it.
pub fn menu(hit: Hit, at: Point, surface: Surface, out: &mut Outbox) {
    if !surface.is_editable {
        return;
    }
    out.send(PopupMessage::Leave);
    let world = surface.camera.to_world(at);
    let picked = picked(hit);
    let topic = if picked.is_empty() {
        surface.cycle(world).map_or(Topic::Canvas, Topic::Cycle)
    } else {
        Topic::Selection
    };
    if picked.is_empty() || !surface.selection.includes(&picked) {
        out.send(CanvasMessage::Select(picked));
    }
    out.send(PopupMessage::Open(Popup::Menu(topic, world)));
}

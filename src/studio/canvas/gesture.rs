//! The states that a gesture goes through, and which of them a drag begins.

use super::message::{CanvasMessage, Tool};
use super::surface::{Hit, Surface};
use crate::game::{Node, Point};
use crate::studio::message::Outbox;
use crate::studio::selection::Selection;

/// What the pointers are doing. `from` and `to` are the ends of a drag, in the plane of the game.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Gesture {
    #[default]
    Idle,
    /// A pointer went down at the pixel `origin`, and has not moved enough to be dragging.
    Pressed {
        origin: Point,
        hit: Hit,
        shift: bool,
    },
    /// Moving the view, and with two fingers also zooming it.
    Panning,
    /// Moving the selected nodes.
    Dragging { from: Point, to: Point },
    /// Drawing a box round what is to be selected.
    Boxing { from: Point, to: Point, shift: bool },
    /// Drawing an edge.
    Connecting { source: Node, to: Point },
    /// Drawing a new cycle. `on` is the existing node that it shares, if there is one.
    Stamping {
        on: Option<Node>,
        from: Point,
        to: Point,
    },
}

impl Gesture {
    /// The gesture that a press at `from` becomes once it moves.
    pub(super) fn begin_drag(
        from: Point,
        hit: Hit,
        shift: bool,
        surface: Surface,
        out: &mut Outbox,
    ) -> Self {
        let to = from;
        if surface.tool == Tool::Cycle {
            let on = hit.node();
            let from = match on {
                Some(i) => surface.layout.placement.position(i),
                None => from,
            };
            return Self::Stamping { on, from, to };
        }
        if let Some(i) = hit.node() {
            // Chips lie on the rim.
            let is_on_rim = surface.is_editable && hit != Hit::Node(i);
            if surface.tool == Tool::Edge || is_on_rim {
                return Self::Connecting { source: i, to };
            }
            if surface.takes_positions() {
                if !surface.selection.nodes.contains(&i) {
                    out.send(CanvasMessage::Select(Selection::node(i)));
                }
                out.send(CanvasMessage::HoldView);
                return Self::Dragging { from, to };
            }
        }
        if shift || surface.tool == Tool::Box {
            Self::Boxing { from, to, shift }
        } else {
            Self::Panning
        }
    }
}

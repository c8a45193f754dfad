//! What a click, a double-click and a right-click do to what is under the pointer.

use super::message::{CanvasMessage, Tool};
use super::popup::{Popup, PopupMessage, Topic};
use super::surface::{Device, Hit, Surface};
use crate::drawing::{RADIUS, stamp};
use crate::game::{Node, Point};
use crate::studio::Command;
use crate::studio::editor::{Edit, TRIANGLE};
use crate::studio::learning::LearningMessage;
use crate::studio::message::Outbox;
use crate::studio::playback::{Focus, PlaybackMessage};
use crate::studio::selection::Selection;

/// An edge that is released closer than this to its source is taken for an accident, and adds no
/// node.
const MIN_NEW_EDGE_LENGTH: f64 = 2.0 * RADIUS;

/// A point of the plane that was clicked, and what is there.
#[derive(Clone, Copy)]
pub struct Click {
    pub hit: Hit,
    pub at: Point,
}

/// The result of a single click, which decides whether a double-click may follow it.
#[derive(PartialEq)]
pub enum Outcome {
    /// The Node or Cycle tool made something.
    AddedNodes,
    Other,
}

impl Click {
    pub fn new(pixel: Point, device: Device, surface: Surface) -> Self {
        Self {
            hit: surface.hit(pixel, device),
            at: surface.camera.to_world(pixel),
        }
    }

    /// Does the first of these that applies: answers the open question, ends the edge that is being
    /// drawn from `edge_source`, adds nodes with the current tool, or acts on what was hit.
    pub fn single(
        self,
        shift: bool,
        edge_source: Option<Node>,
        surface: Surface,
        out: &mut Outbox,
    ) -> Outcome {
        if let Some(pick) = surface.answer(self.hit, self.at) {
            out.send(LearningMessage::Pick(pick));
            return Outcome::Other;
        }
        if let Some(source) = edge_source
            && (self.hit.node().is_some() || surface.tool != Tool::Edge)
        {
            self.end_edge(source, surface, out);
            return Outcome::Other;
        }
        if surface.tool == Tool::Cycle {
            self.add_triangle(out);
            return Outcome::AddedNodes;
        }
        if surface.tool == Tool::Node && self.hit == Hit::Nothing {
            out.send(Edit::AddNode(self.at));
            return Outcome::AddedNodes;
        }
        self.act_on_hit(shift, surface, out);
        Outcome::Other
    }

    /// Ends an edge here: at the node that was hit, or else at a new one.
    pub fn end_edge(self, source: Node, surface: Surface, out: &mut Outbox) {
        if let Some(target) = self.hit.node()
            && target != source
        {
            out.send(Edit::Connect(source, target));
        } else if surface.distance_to_node(self.at, source) >= MIN_NEW_EDGE_LENGTH {
            let position = surface.takes_positions().then_some(self.at);
            out.send(Edit::ConnectToNew(source, position));
        }
    }

    fn add_triangle(self, out: &mut Outbox) {
        match self.hit.node() {
            Some(i) => out.send(Edit::HangCycle(i, TRIANGLE)),
            None => out.send(Edit::Stamp {
                on: None,
                points: stamp::around(self.at, TRIANGLE),
            }),
        }
        out.send(CanvasMessage::Tool(Tool::Select));
    }

    /// Takes a chip's colour, starts an edge, explains a grade, or else selects.
    fn act_on_hit(self, shift: bool, surface: Surface, out: &mut Outbox) {
        let extends_selection = shift || surface.extends_selection;
        if let Hit::Chip(i, colour) = self.hit
            && !extends_selection
        {
            out.send(Command::TakeAt(i, colour));
        } else if let Some(source) = self.hit.node()
            && surface.tool == Tool::Edge
        {
            out.send(CanvasMessage::DrawEdge(source));
        } else if let Hit::Grade(j) = self.hit {
            out.send(PlaybackMessage::ExplainAt {
                frame: surface.graded_frame.unwrap_or(0),
                focus: Focus::Grade(j),
            });
        } else if extends_selection && self.hit != Hit::Nothing {
            let extended = surface.selection.toggled(&self.picked());
            out.send(CanvasMessage::Select(extended));
        } else {
            out.send(CanvasMessage::Select(self.picked()));
        }
    }

    /// Adds a node in empty space, or opens the editor of a node or an edge.
    pub fn double(self, surface: Surface, out: &mut Outbox) {
        if !surface.is_editable {
            return;
        }
        match self.hit {
            Hit::Nothing if surface.takes_positions() && surface.tool == Tool::Select => {
                out.send(Edit::AddNode(self.at));
            }
            Hit::Nothing | Hit::Grade(_) => {}
            Hit::Node(_) | Hit::Rim(_) | Hit::Chip(..) | Hit::Edge(_) => {
                out.send(CanvasMessage::AbandonGesture);
                out.send(CanvasMessage::Select(self.picked()));
                out.send(Command::Edit);
            }
        }
    }

    /// Opens the context menu of what was hit. If that is part of the selection, the menu applies
    /// to the whole selection.
    pub fn open_menu(self, surface: Surface, out: &mut Outbox) {
        if !surface.is_editable {
            return;
        }
        out.send(PopupMessage::Leave);
        let picked = self.picked();
        let topic = if !picked.is_empty() {
            Topic::Selection
        } else if let Some(j) = surface.cycle_around(self.at) {
            Topic::Cycle(j)
        } else {
            Topic::Canvas
        };
        if picked.is_empty() || !surface.selection.includes(&picked) {
            out.send(CanvasMessage::Select(picked));
        }
        out.send(PopupMessage::Open(Popup::Menu(topic, self.at)));
    }

    /// The node or edge that was hit, as a selection.
    fn picked(self) -> Selection {
        match self.hit {
            Hit::Node(i) | Hit::Rim(i) | Hit::Chip(i, _) => Selection::node(i),
            Hit::Edge(edge) => Selection::edge(edge),
            Hit::Grade(_) | Hit::Nothing => Selection::default(),
        }
    }
}

//! What the canvas shows of a gesture before it has changed the game.

use super::gesture::Gesture;
use super::message::Tool;
use super::state::Canvas;
use crate::drawing::{Rect, stamp};
use crate::game::{Node, Point};
use crate::shape::Model;
use crate::studio::editor::TRIANGLE;

/// The outline of what a gesture would select or add.
#[derive(Clone, Debug, PartialEq)]
pub enum Sketch {
    Box(Rect),
    Edge {
        source: Node,
        /// `None` while the keyboard has yet to pick a target.
        to: Option<Point>,
    },
    /// The positions of the new cycle's nodes.
    Cycle(Vec<Point>),
}

impl Canvas {
    pub fn sketch(&self, model: &Model) -> Option<Sketch> {
        self.sketch_of_drag()
            .or_else(|| self.sketch_of_started_edge())
            .or_else(|| self.sketch_of_triangle(model))
    }

    fn sketch_of_drag(&self) -> Option<Sketch> {
        match self.gesture() {
            Gesture::Boxing { from, to, .. } => Some(Sketch::Box(Rect::holding([from, to]))),
            Gesture::Connecting { source, to } => Some(Sketch::Edge {
                source,
                to: Some(to),
            }),
            Gesture::Stamping { on, from, to } => {
                Some(Sketch::Cycle(stamp::dragged(from, to, on.is_some())))
            }
            _ => None,
        }
    }

    /// An edge that is drawn without a drag leads to the mouse, or else to the selected node.
    fn sketch_of_started_edge(&self) -> Option<Sketch> {
        let source = self.edge_source()?;
        let target = self.selection.only_node().filter(|&i| i != source);
        let target_position = target.map(|i| self.layout.placement.position(i));
        Some(Sketch::Edge {
            source,
            to: self.pointer().or(target_position),
        })
    }

    /// The triangle that a click with the Cycle tool would add.
    fn sketch_of_triangle(&self, model: &Model) -> Option<Sketch> {
        if self.tool != Tool::Cycle {
            return None;
        }
        let hover = self.hover?;
        let points = match hover.hit.node() {
            Some(i) => stamp::beside(model, i, TRIANGLE),
            None => stamp::around(hover.at, TRIANGLE),
        };
        Some(Sketch::Cycle(points))
    }
}

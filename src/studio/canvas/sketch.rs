//! What the canvas shows of a gesture before it has changed the game.

use super::Canvas;
use super::gesture::Gesture;
use super::message::Tool;
use super::surface::Hit;
use crate::drawing::{Rect, stamp};
use crate::game::{Node, Point};
use crate::shape::Model;

#[derive(Clone, Debug, PartialEq)]
pub enum Sketch {
    Box(Rect),
    /// `None` while the keyboard has yet to pick a target.
    Edge {
        source: Node,
        to: Option<Point>,
    },
    Cycle(Vec<Point>),
}

impl Canvas {
    pub fn sketch(&self, model: &Model) -> Option<Sketch> {
        let position = |i| self.layout.placement.position(i);
        Some(match (self.gesture(), self.recogniser.armed, self.hover) {
            (Gesture::Boxing { from, to, .. }, ..) => Sketch::Box(Rect::holding([from, to])),
            (Gesture::Connecting { source, to }, ..) => Sketch::Edge {
                source,
                to: Some(to),
            },
            (Gesture::Stamping { on, from, to }, ..) => {
                Sketch::Cycle(stamp::dragged(from, to, on.is_some()))
            }
            (_, Some(source), hover) => {
                let picked = self
                    .selection
                    .only_node()
                    .filter(|&i| i != source)
                    .map(position);
                Sketch::Edge {
                    source,
                    to: hover.map(|(_, at)| at).or(picked),
                }
            }
            (_, _, Some((hit, at))) if self.tool == Tool::Cycle => Sketch::Cycle(
                Hit::node(hit).map_or_else(|| stamp::around(at, 3), |i| stamp::beside(model, i, 3)),
            ),
            _ => return None,
        })
    }
}

//! What lies under the pointer.

use super::camera::Camera;
use super::layout::Layout;
use super::message::Tool;
use crate::drawing::{RADIUS, Rect};
use crate::game::{Node, Point};
use crate::shape::Model;
use crate::studio::selection::Selection;
use crate::teaching::question::{Pick, Target};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hit {
    Node(Node),
    Edge(usize),
    Grade(usize),
    Nothing,
}

/// The canvas as a gesture finds it.
#[derive(Clone, Copy)]
pub struct Surface<'a> {
    pub model: &'a Model,
    pub layout: &'a Layout,
    pub camera: Camera,
    pub tool: Tool,
    pub selection: &'a Selection,
    pub is_gathering: bool,
    pub is_editable: bool,
    pub graded_frame: Option<usize>,
    pub target: Option<Target>,
}

/// Of items with their distances, the nearest that is near enough.
fn nearest(distances: impl Iterator<Item = (usize, f64)>, within: f64) -> Option<usize> {
    distances.filter(|&(_, distance)| distance <= within).min_by(|a, b| a.1.total_cmp(&b.1)).map(|(item, _)| item)
}

impl Surface<'_> {
    /// A straight chain is only a view, so nodes cannot be placed in it.
    pub fn takes_positions(&self) -> bool {
        self.is_editable && self.layout.strip.is_none()
    }

    fn explains_grades(&self) -> bool {
        self.graded_frame.is_some() && self.tool == Tool::Select && self.target != Some(Target::Grade)
    }

    pub fn hit(&self, pixel: Point) -> Hit {
        let Self { model, layout, camera, .. } = *self;
        let placement = &layout.placement;
        let (at, slack) = (camera.to_world(pixel), 1.0 / camera.scale);
        let node = || {
            let distances = model.game.nodes().map(|i| (i, (placement.position(i) - at).length()));
            nearest(distances, f64::max(RADIUS + 5.0, 14.0 * slack)).map(Hit::Node)
        };
        let grade = || {
            let chain = model.shape.chain().filter(|_| self.explains_grades())?;
            nearest((0..chain.m()).map(|j| (j, (layout.placement.middle(chain.cycle(j)) - at).length())), 28.0)
                .map(Hit::Grade)
        };
        let edge = || {
            let curves = (0..model.document.edges.len()).map(|edge| (edge, placement.curve(model, edge)));
            let close = curves.filter(|(_, curve)| self.is_editable && curve.bounds().grown(12.0 * slack).contains(at));
            nearest(close.map(|(edge, curve)| (edge, curve.distance(at))), 12.0 * slack).map(Hit::Edge)
        };
        node().or_else(grade).or_else(edge).unwrap_or(Hit::Nothing)
    }

    /// The answer that a click here gives to the open question.
    pub fn answer(&self, hit: Hit, world: Point) -> Option<Pick> {
        match (self.target?, hit) {
            (Target::Node, Hit::Node(i)) => Some(Pick::Node(i)),
            (Target::Cycle, _) => {
                let chain = self.model.shape.chain()?;
                let reach = self.layout.strip.map_or(3.0 * RADIUS, |strip| 0.75 * strip.pitch);
                nearest(
                    (0..chain.m()).map(|j| (j, (self.layout.placement.middle(chain.cycle(j)) - world).length())),
                    reach,
                )
                .map(Pick::Cycle)
            }
            _ => None,
        }
    }

    /// The nodes in this part of the plane, and the edges between them.
    pub fn within(&self, area: Rect) -> Selection {
        let inside = |i: Node| area.contains(self.layout.placement.position(i));
        let edges = self.model.document.edges.iter().enumerate();
        Selection {
            nodes: self.model.game.nodes().filter(|&i| inside(i)).collect(),
            edges: edges
                .filter(|(_, edge)| inside(edge.source) && inside(edge.target))
                .map(|(index, _)| index)
                .collect(),
        }
    }
}

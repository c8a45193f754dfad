//! What lies under the pointer.

use super::camera::{Camera, LEGIBLE};
use super::layout::Layout;
use super::message::Tool;
use crate::drawing::{RADIUS, Rect};
use crate::game::{Colour, Node, Point};
use crate::shape::{CycleIndex, Model};
use crate::studio::selection::Selection;
use crate::teaching::question::{Pick, Target};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Hit {
    Node(Node),
    /// From here an edge can be drawn.
    Rim(Node),
    Chip(Node, Colour),
    Edge(usize),
    Grade(CycleIndex),
    #[default]
    Nothing,
}

impl Hit {
    pub fn node(self) -> Option<Node> {
        if let Self::Node(i) | Self::Rim(i) | Self::Chip(i, _) = self {
            Some(i)
        } else {
            None
        }
    }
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
    /// Whether a click on a chip does anything.
    pub takes_colours: bool,
    /// In pixels.
    pub least_type: f64,
    pub graded_frame: Option<usize>,
    pub target: Option<Target>,
}

/// Of items with their distances, the nearest that is near enough.
fn nearest<T>(distances: impl Iterator<Item = (T, f64)>, within: f64) -> Option<T> {
    distances
        .filter(|&(_, distance)| distance <= within)
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(item, _)| item)
}

impl Surface<'_> {
    /// A straight chain is only a view, so nodes cannot be placed in it.
    pub fn takes_positions(&self) -> bool {
        self.is_editable && self.layout.strip.is_none()
    }

    fn explains_grades(&self) -> bool {
        self.graded_frame.is_some()
            && matches!(self.tool, Tool::Select | Tool::Node)
            && self.target != Some(Target::Grade)
    }

    /// A finger gets larger targets.
    pub fn hit(&self, pixel: Point, is_finger: bool) -> Hit {
        let Self {
            model,
            layout,
            camera,
            ..
        } = *self;
        let placement = &layout.placement;
        let at = camera.to_world(pixel);
        let slack = if is_finger { 1.4 } else { 1.0 } / camera.scale;
        let distance = |i: Node| (placement.position(i) - at).length();
        let node = |within: f64| nearest(model.game.nodes().map(|i| (i, distance(i))), within);
        let has_rims = self.is_editable && camera.scale >= LEGIBLE;
        let core = if has_rims {
            f64::max(RADIUS - 5.0, 10.0 * slack)
        } else {
            f64::max(RADIUS + 5.0, 14.0 * slack)
        };
        let chip = || {
            let has_chips = self.takes_colours && layout.strip.is_none() && camera.scale >= LEGIBLE;
            let near = model
                .game
                .nodes()
                .filter(|&i| has_chips && (RADIUS + 4.0..250.0).contains(&distance(i)));
            let chips = near.flat_map(|i| {
                let chips = placement
                    .chips(model, i, camera.least_type(self.least_type))
                    .into_iter();
                chips.map(move |(colour, centre)| (Hit::Chip(i, colour), (centre - at).length()))
            });
            nearest(chips, f64::max(11.0, 9.0 * slack))
        };
        let rim = || {
            node(core + f64::max(16.0, 10.0 * slack))
                .filter(|_| has_rims)
                .map(Hit::Rim)
        };
        let grade = || {
            let chain = model.shape.chain().filter(|_| self.explains_grades())?;
            nearest(
                chain.cycle_indices().map(|j| {
                    (
                        Hit::Grade(j),
                        (placement.middle(chain.cycle(j)) - at).length(),
                    )
                }),
                28.0,
            )
        };
        let edge = || {
            self.is_editable
                .then(|| self.edge(at, 12.0 * slack))?
                .map(Hit::Edge)
        };
        node(core)
            .map(Hit::Node)
            .or_else(chip)
            .or_else(rim)
            .or_else(grade)
            .or_else(edge)
            .unwrap_or_default()
    }

    fn edge(&self, at: Point, within: f64) -> Option<usize> {
        let curves = (0..self.model.document.edges.len())
            .map(|edge| (edge, self.layout.placement.curve(self.model, edge)));
        let close = curves.filter(|(_, curve)| curve.bounds().grown(within).contains(at));
        nearest(
            close.map(|(edge, curve)| (edge, curve.distance(at))),
            within,
        )
    }

    /// The cycle that this point of the plane is inside, or whose middle it is near.
    pub fn cycle(&self, at: Point) -> Option<CycleIndex> {
        let placement = &self.layout.placement;
        let index = self.model.shape.cycles().position(|cycle| {
            let sides = placement.positions(cycle).zip(
                placement
                    .positions(cycle)
                    .skip(1)
                    .chain(placement.positions(cycle)),
            );
            let crosses = |(a, b): &(Point, Point)| {
                (a.y > at.y) != (b.y > at.y)
                    && at.x < a.x + (b.x - a.x) * (at.y - a.y) / (b.y - a.y)
            };
            sides.filter(crosses).count() % 2 == 1 || (placement.middle(cycle) - at).length() < 45.0
        })?;
        Some(CycleIndex::new(index))
    }

    /// The answer that a click here gives to the open question.
    pub fn answer(&self, hit: Hit, world: Point) -> Option<Pick> {
        match (self.target?, hit) {
            (Target::Node, Hit::Node(i)) => Some(Pick::Node(i)),
            (Target::Cycle, _) => {
                let chain = self.model.shape.chain()?;
                let reach = self
                    .layout
                    .strip
                    .map_or(3.0 * RADIUS, |strip| 0.75 * strip.pitch);
                nearest(
                    chain.cycle_indices().map(|j| {
                        (
                            j,
                            (self.layout.placement.middle(chain.cycle(j)) - world).length(),
                        )
                    }),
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

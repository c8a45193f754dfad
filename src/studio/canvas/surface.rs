//! What lies under the pointer.
//!
//! Distances are in the units of the drawing, unless their names say that they are in pixels. A
//! target's "reach" is the greatest distance at which it is hit. Most have a reach in both units,
//! and the larger applies, so that they can still be hit when the camera has zoomed out.

use super::camera::{Camera, LEGIBLE};
use super::layout::Layout;
use super::message::Tool;
use crate::drawing::pen::CHIP_RADIUS;
use crate::drawing::{NAME_SIZE, RADIUS, Rect, ring};
use crate::game::{Colour, Node, Point};
use crate::shape::{CycleIndex, Model};
use crate::studio::selection::Selection;
use crate::teaching::question::{Pick, Target};

/// The reach of a node from its centre, when nodes have no [rims](Hit::Rim).
const NODE_REACH: f64 = RADIUS + 5.0;
const NODE_REACH_PIXELS: f64 = 14.0;
/// The reach of a node when nodes have rims. The rim begins at this distance.
const CORE_REACH: f64 = RADIUS - 9.0;
const CORE_REACH_PIXELS: f64 = 10.0;
const RIM_WIDTH: f64 = 19.0;
const RIM_WIDTH_PIXELS: f64 = 10.0;
const CHIP_REACH: f64 = CHIP_RADIUS + 1.0;
const EDGE_REACH_PIXELS: f64 = 12.0;
const GRADE_REACH: f64 = 28.0;
/// A point that is this near the middle of a cycle counts as inside it.
const CYCLE_REACH: f64 = 45.0;
/// How near the middle of a cycle a click must be to give that cycle as an answer.
const ANSWER_REACH: f64 = 3.0 * RADIUS;
/// The same distance in a straight chain, as a fraction of one cycle's width.
const ANSWER_REACH_COLUMNS: f64 = 0.75;

/// What a pointer is over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Hit {
    Node(Node),
    /// The border of a node, from which an edge can be drawn.
    Rim(Node),
    /// A chip: the letter of a colour on a node's ring.
    Chip(Node, Colour),
    Edge(usize),
    /// The badge in the middle of a cycle that shows its grade.
    Grade(CycleIndex),
    #[default]
    Nothing,
}

impl Hit {
    /// The node that was hit, or whose rim or chip was.
    pub fn node(self) -> Option<Node> {
        match self {
            Self::Node(i) | Self::Rim(i) | Self::Chip(i, _) => Some(i),
            Self::Edge(_) | Self::Grade(_) | Self::Nothing => None,
        }
    }
}

/// What the user points with.
#[derive(Clone, Copy, PartialEq)]
pub enum Device {
    Mouse,
    Finger,
}

impl Device {
    /// The factor by which sizes in pixels grow, since a finger needs larger targets.
    fn target_growth(self) -> f64 {
        match self {
            Self::Mouse => 1.0,
            Self::Finger => 1.4,
        }
    }
}

/// A read-only view of the canvas, with all that is needed to interpret a pointer event.
#[derive(Clone, Copy)]
pub struct Surface<'a> {
    pub model: &'a Model,
    pub layout: &'a Layout,
    pub camera: Camera,
    pub tool: Tool,
    pub selection: &'a Selection,
    /// Whether a click adds to the selection, as with Shift.
    pub extends_selection: bool,
    pub is_editable: bool,
    /// Whether a click on a chip does anything.
    pub takes_colours: bool,
    /// The smallest size of text, in pixels.
    pub min_font: f64,
    /// The frame (the position in the run) whose grades are shown, if any are.
    pub graded_frame: Option<usize>,
    /// What the open question wants the user to click on.
    pub target: Option<Target>,
}

impl Surface<'_> {
    /// Whether nodes can be placed and moved. They cannot in a straight chain, whose positions are
    /// not those of the document.
    pub fn takes_positions(&self) -> bool {
        self.is_editable && self.layout.strip.is_none()
    }

    fn has_rims(&self) -> bool {
        self.is_editable && self.camera.scale >= LEGIBLE
    }

    fn has_chips(&self) -> bool {
        self.takes_colours && self.camera.min_font(self.min_font).can_show(NAME_SIZE)
    }

    /// Whether a click on a grade explains it.
    fn explains_grades(&self) -> bool {
        self.graded_frame.is_some()
            && matches!(self.tool, Tool::Select | Tool::Node)
            && self.target != Some(Target::Grade)
    }

    /// What is under this pixel. Where targets overlap, the one that is tried first wins.
    pub fn hit(&self, pixel: Point, device: Device) -> Hit {
        let at = self.camera.to_world(pixel);
        let units_per_pixel = device.target_growth() / self.camera.scale;
        let larger_of = |units: f64, pixels: f64| units.max(pixels * units_per_pixel);
        let node_reach = if self.has_rims() {
            larger_of(CORE_REACH, CORE_REACH_PIXELS)
        } else {
            larger_of(NODE_REACH, NODE_REACH_PIXELS)
        };
        let rim_reach = node_reach + larger_of(RIM_WIDTH, RIM_WIDTH_PIXELS);

        if self.has_chips()
            && let Some(chip) = self.chip_at(at, device)
        {
            return chip;
        }
        if let Some(i) = self.nearest_node(at, node_reach) {
            return Hit::Node(i);
        }
        if self.has_rims()
            && let Some(i) = self.nearest_node(at, rim_reach)
        {
            return Hit::Rim(i);
        }
        if self.explains_grades()
            && let Some(j) = self.nearest_cycle_of_chain(at, GRADE_REACH)
        {
            return Hit::Grade(j);
        }
        if self.is_editable
            && let Some(edge) = self.nearest_edge(at, EDGE_REACH_PIXELS * units_per_pixel)
        {
            return Hit::Edge(edge);
        }
        Hit::Nothing
    }

    pub fn distance_to_node(&self, at: Point, i: Node) -> f64 {
        (self.layout.placement.position(i) - at).length()
    }

    fn distance_to_middle(&self, at: Point, cycle: &[Node]) -> f64 {
        (self.layout.placement.middle(cycle) - at).length()
    }

    fn nearest_node(&self, at: Point, reach: f64) -> Option<Node> {
        let nodes = self.model.game.nodes();
        nearest(nodes.map(|i| (i, self.distance_to_node(at, i))), reach)
    }

    /// A node shows its chips under the mouse. For a finger it must first be selected.
    fn chip_at(&self, at: Point, device: Device) -> Option<Hit> {
        let i = self.nearest_node(at, RADIUS + 2.0 * CHIP_REACH)?;
        if device == Device::Finger && self.selection.only_node() != Some(i) {
            return None;
        }
        let chips = ring::chips(self.model, &self.layout.placement, i);
        let distances = chips
            .into_iter()
            .map(|(colour, centre)| (Hit::Chip(i, colour), (centre - at).length()));
        nearest(distances, CHIP_REACH)
    }

    fn nearest_cycle_of_chain(&self, at: Point, reach: f64) -> Option<CycleIndex> {
        let chain = self.model.shape.chain()?;
        let distances = chain
            .cycle_indices()
            .map(|j| (j, self.distance_to_middle(at, chain.cycle(j))));
        nearest(distances, reach)
    }

    fn nearest_edge(&self, at: Point, reach: f64) -> Option<usize> {
        let distances = (0..self.model.document.edges.len())
            .map(|edge| (edge, self.layout.placement.curve(self.model, edge)))
            .filter(|(_, curve)| curve.bounds().grown(reach).contains(at))
            .map(|(edge, curve)| (edge, curve.distance(at)));
        nearest(distances, reach)
    }

    /// The cycle that this point of the plane is inside, or whose middle it is near.
    pub fn cycle_around(&self, at: Point) -> Option<CycleIndex> {
        let is_around = |cycle: &[Node]| {
            self.is_inside(at, cycle) || self.distance_to_middle(at, cycle) < CYCLE_REACH
        };
        self.model
            .shape
            .cycles()
            .position(is_around)
            .map(CycleIndex::new)
    }

    /// The even-odd rule: a ray from a point inside a polygon crosses an odd number of its sides.
    fn is_inside(&self, at: Point, cycle: &[Node]) -> bool {
        let corner = |k: usize| self.layout.placement.position(cycle[k % cycle.len()]);
        let crossings = (0..cycle.len())
            .filter(|&k| ray_crosses(at, corner(k), corner(k + 1)))
            .count();
        crossings % 2 == 1
    }

    /// The answer that a click at this point of the plane gives to the open question.
    pub fn answer(&self, hit: Hit, at: Point) -> Option<Pick> {
        match self.target? {
            Target::Node => hit.node().map(Pick::Node),
            Target::Cycle => {
                let reach = match self.layout.strip {
                    Some(strip) => ANSWER_REACH_COLUMNS * strip.pitch,
                    None => ANSWER_REACH,
                };
                self.nearest_cycle_of_chain(at, reach).map(Pick::Cycle)
            }
            _ => None,
        }
    }

    /// The nodes in this part of the plane, and the edges between them.
    pub fn within(&self, area: Rect) -> Selection {
        let is_within = |i: Node| area.contains(self.layout.placement.position(i));
        let edges = &self.model.document.edges;
        Selection {
            nodes: self.model.game.nodes().filter(|&i| is_within(i)).collect(),
            edges: (0..edges.len())
                .filter(|&index| is_within(edges[index].source) && is_within(edges[index].target))
                .collect(),
        }
    }
}

/// Of items with their distances, the nearest that is within reach.
fn nearest<T>(distances: impl Iterator<Item = (T, f64)>, reach: f64) -> Option<T> {
    distances
        .filter(|&(_, distance)| distance <= reach)
        .min_by(|(_, a), (_, b)| a.total_cmp(b))
        .map(|(item, _)| item)
}

/// Whether the ray that goes right from `start` crosses the segment from `a` to `b`.
fn ray_crosses(start: Point, a: Point, b: Point) -> bool {
    if (a.y > start.y) == (b.y > start.y) {
        return false;
    }
    let crossing_x = a.x + (b.x - a.x) * (start.y - a.y) / (b.y - a.y);
    start.x < crossing_x
}

//! Where each part of a game's picture goes, once its nodes have their positions.

mod bends;
mod labels;
mod obstacles;
mod overlays;

pub use obstacles::cheapest;

use super::geometry::{Curve, RADIUS, Rect, centre};
use super::label::text_width;
use super::palette::Palette;
use super::pen::Segment;
use crate::game::{Exact, Lists, Node, Point};
use crate::shape::Model;

/// The font size of an edge's weight.
pub const WEIGHT_SIZE: f64 = 17.0;
/// The most nodes and edges, together, of a game that counts as small.
const MAX_SMALL: usize = 400;
/// The room kept for a cycle's grade and name.
const GRADE_ROOM: Point = Point::new(56.0, 54.0);
/// The room kept for a node's payoff.
const PAYOFF_ROOM: Point = Point::new(32.0, 22.0);
/// From the centre of a node to that of its payoff.
pub const PAYOFF_DISTANCE: f64 = RADIUS + 2.0;
/// The least gap between a node and its label.
const LABEL_GAP: f64 = 5.0;

/// All that a picture needs besides the game and a joint strategy. It stays the same throughout a
/// run.
#[derive(Clone, Debug)]
pub struct Placement {
    pub palette: Palette,
    pub nodes: Vec<NodePlace>,
    pub edges: Vec<EdgePlace>,
    /// For each node, the indices of the edges that start or end at it.
    pub incident: Lists<usize>,
    /// The width of each cycle, if the game is a chain that is laid out in a straight line.
    pub pitch: Option<f64>,
}

/// Where a node goes, with its label and its payoff.
#[derive(Clone, Copy, Debug, Default)]
pub struct NodePlace {
    pub centre: Point,
    /// Its label, relative to its centre.
    pub label: Rect,
    /// The centre of its payoff, relative to the centre of the node.
    pub payoff_offset: Point,
}

impl NodePlace {
    fn unlabelled(centre: Point) -> Self {
        Self {
            centre,
            ..Self::default()
        }
    }

    /// Where its label is in the picture.
    pub fn label_rect(&self) -> Rect {
        Rect::around(self.centre + self.label.centre(), self.label.size())
    }

    /// The room for its payoff in the picture.
    fn payoff_rect(&self) -> Rect {
        Rect::around(self.centre + self.payoff_offset, PAYOFF_ROOM)
    }
}

/// How an edge runs, and where its weight goes.
#[derive(Clone, Copy, Debug)]
pub struct EdgePlace {
    /// How far its middle lies to the left of the straight line.
    pub bend: f64,
    /// How far along the edge its weight stands, from 0 to 1.
    pub weight_at: f64,
}

impl EdgePlace {
    /// An edge with its weight in the middle.
    pub fn bent_by(bend: f64) -> Self {
        Self {
            bend,
            weight_at: 0.5,
        }
    }

    fn is_bent(&self) -> bool {
        self.bend != 0.0
    }
}

impl Placement {
    /// Puts each node where the document has it, and finds room for the rest.
    pub fn new(model: &Model) -> Self {
        let document = &model.document;
        let centres = model.game.nodes().map(|i| document.position(i)).collect();
        let choose_bend = if is_small(model) {
            bends::around_nodes
        } else {
            bends::least
        };
        let edges = document
            .edges
            .iter()
            .map(|edge| EdgePlace::bent_by(choose_bend(model, edge)))
            .collect();
        let mut placement = Self::unlabelled(model, centres, edges);
        placement.place_labels(model);
        placement
    }

    /// The nodes and edges in these places, with no room found for labels.
    pub fn unlabelled(model: &Model, centres: Vec<Point>, edges: Vec<EdgePlace>) -> Self {
        let document = &model.document;
        let ends = document
            .edges
            .iter()
            .enumerate()
            .flat_map(|(index, edge)| [(edge.source, index), (edge.target, index)]);
        Self {
            palette: Palette::new(document),
            nodes: centres.into_iter().map(NodePlace::unlabelled).collect(),
            edges,
            incident: Lists::grouped(document.nodes.len(), ends),
            pitch: None,
        }
    }

    pub fn position(&self, i: Node) -> Point {
        self.nodes[i].centre
    }

    pub fn positions(&self, nodes: &[Node]) -> impl Iterator<Item = Point> {
        nodes.iter().map(|&i| self.position(i))
    }

    /// The centre of a label that is enlarged by the factor `growth`. It grows away from its node.
    pub fn label_centre(&self, i: Node, growth: f64) -> Point {
        let label = self.nodes[i].label;
        let to_far_side = label.centre().to_border(label.size() * 0.5);
        self.position(i) + label.centre() + to_far_side * (growth - 1.0)
    }

    /// The curve of the edge with this index.
    pub fn curve(&self, model: &Model, index: usize) -> Curve {
        let edge = model.document.edges[index];
        let source = self.position(edge.source);
        let target = self.position(edge.target);
        Curve::between(source, target, self.edges[index].bend)
    }

    /// Where the edge's weight stands, unless that is 1 and so is not written.
    pub fn weight(&self, model: &Model, index: usize) -> Option<Point> {
        if model.document.edges[index].weight == Exact::ONE {
            return None;
        }
        Some(self.curve(model, index).at(self.edges[index].weight_at))
    }

    /// The inside of a cycle, which follows its edges where they bend.
    pub fn outline(&self, model: &Model, cycle: &[Node]) -> Vec<Segment> {
        let mut segments = vec![Segment::Move(self.position(cycle[0]))];
        for (k, &from) in cycle.iter().enumerate() {
            let to = cycle[(k + 1) % cycle.len()];
            if let Some(index) = self.edge_between(model, from, to)
                && self.edges[index].is_bent()
            {
                let curve = self.curve(model, index);
                segments.push(Segment::Line(curve.from));
                segments.push(Segment::Bend(curve.control, curve.to));
            }
            segments.push(Segment::Line(self.position(to)));
        }
        segments.push(Segment::Close);
        segments
    }

    /// The index of the edge from `source` to `target`, if there is one.
    pub fn edge_between(&self, model: &Model, source: Node, target: Node) -> Option<usize> {
        self.incident[source]
            .iter()
            .copied()
            .find(|&index| model.document.edges[index].target == target)
    }

    /// Where a cycle of a chain shows its grade, the symbol for its state.
    pub fn middle(&self, cycle: &[Node]) -> Point {
        let Some(pitch) = self.pitch else {
            return centre(self.positions(cycle));
        };
        // In a straight line, a cycle's first node is at its right end.
        let right = self.position(cycle[0]);
        let mut x = right.x - pitch / 2.0;
        // The first cycle stands off the wall. If that leaves a node in the way, the grade moves
        // to half way between the two.
        let on_axis = self.positions(&cycle[1..]).find(|at| at.y.abs() < RADIUS);
        if let Some(left) = on_axis {
            x = (left.x + right.x) / 2.0;
        }
        Point::new(x, right.y)
    }

    /// The room for a cycle's grade and name in the picture.
    fn grade_rect(&self, cycle: &[Node]) -> Rect {
        Rect::around(self.middle(cycle), GRADE_ROOM)
    }

    /// The rectangle that holds the whole picture.
    pub fn bounds(&self, model: &Model) -> Rect {
        /// How far a node reaches from its centre, with its payoff.
        const NODE_REACH: f64 = RADIUS + 12.0;
        let disc = Rect::default().grown(NODE_REACH);
        let corners = self.nodes.iter().flat_map(|node| {
            let rect = node.label.union(disc).shifted(node.centre);
            [rect.min, rect.max]
        });
        // The middle of a bent edge can stick out beyond the nodes.
        let bulges = (0..self.edges.len())
            .filter(|&index| self.edges[index].is_bent())
            .map(|index| self.curve(model, index).middle());
        Rect::holding(corners.chain(bulges))
    }
}

/// In a small game, every label and edge keeps clear of the whole picture. In a larger one that
/// would take too long, and each looks only at its own nodes.
fn is_small(model: &Model) -> bool {
    model.document.nodes.len() + model.document.edges.len() <= MAX_SMALL
}

/// The size of the pill behind an edge's weight.
pub fn weight_pill_size(weight: Exact) -> Point {
    const PADDING: f64 = 10.0;
    const HEIGHT: f64 = 24.0;
    let width = text_width(&weight.to_string(), WEIGHT_SIZE) + PADDING;
    Point::new(width, HEIGHT)
}

/// A rectangle of this size beside a node at the origin, as close to it as a label may be.
pub fn beside_node(direction: Point, size: Point) -> Rect {
    beside_node_with_gap(direction, size, 0.0)
}

/// Like [`beside_node`], but `extra_gap` further from the node.
fn beside_node_with_gap(direction: Point, size: Point, extra_gap: f64) -> Rect {
    // Straight above the node, the middle of the rectangle's side is nearest to it. As the
    // direction turns, the nearest point moves along that side, and soon is the corner.
    let share = |component: f64| (2.0 * component).clamp(-1.0, 1.0) / 2.0;
    let to_centre = Point::new(share(direction.x) * size.x, share(direction.y) * size.y);
    let nearest = direction * (RADIUS + LABEL_GAP + extra_gap);
    Rect::around(nearest + to_centre, size)
}

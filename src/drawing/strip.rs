//! An open chain laid out along a horizontal axis, with the same width for each cycle.
//!
//! A link is a node that two neighbouring cycles share, and `[j,k]` is node `k` of cycle `j`. The
//! link on the right of cycle `j` is `[j,1]`, and the one on its left is called its down-link.

use super::geometry::{RADIUS, Rect};
use super::label::Label;
use super::palette::Palette;
use super::placement::{EdgePlace, PAYOFF_DISTANCE, Placement, beside_node};
use crate::game::{Edge, Node, Point};
use crate::shape::{Chain, CycleIndex, Model};
use std::f64::consts::{PI, TAU};

/// The usual distance between neighbours, and from the axis to the nodes beside it.
const GAP: f64 = 92.0;
/// How far an edge from link to link bends, to keep clear of the grade.
const LINK_EDGE_BEND: f64 = 50.0;
/// The room above the chain for the wall's caption and the bracket.
const MARKS_ROOM: f64 = 36.0;

/// The dimensions of a straight chain. The link nodes lie on the axis `y = 0`, and the cycle with
/// index `j` reaches from `x = j × pitch` to the next link.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strip {
    /// The width of each cycle.
    pub pitch: f64,
    pub cycles: usize,
    /// The rectangle that holds the nodes and their labels.
    pub body: Rect,
}

impl Strip {
    /// Lays the chain out. Each cycle runs clockwise: from `[j,1]` on the right, back along the
    /// lower side, and forth along the upper.
    pub fn place(model: &Model, chain: &Chain) -> (Self, Placement) {
        let palette = Palette::new(&model.document);
        let label_width = |i: Node| Label::new(model, &palette, i).size.x;
        let widest_label = model.game.nodes().map(label_width).fold(0.0, f64::max);
        let pitch = pitch_for(chain, widest_label);

        let mut centres = vec![Point::default(); model.game.n()];
        place_first_cycle(
            &mut centres,
            chain.cycle(CycleIndex::FIRST),
            pitch,
            widest_label,
        );
        for j in chain.cycle_indices().skip(1) {
            place_later_cycle(&mut centres, chain, j, pitch);
        }
        let edges = model.document.edges.iter();
        let edges = edges.map(|edge| place_edge(chain, edge)).collect();
        let mut placement = Placement::unlabelled(model, centres, edges);
        placement.pitch = Some(pitch);
        if is_crowded(chain) {
            placement.place_labels(model);
        } else {
            place_labels_in_rows(&mut placement, model);
        }

        let strip = Self {
            pitch,
            cycles: chain.m(),
            body: placement.bounds(model),
        };
        (strip, placement)
    }

    /// The width of so many cycles, which is also the `x` of the link after them.
    pub fn width_of(self, cycles: usize) -> f64 {
        cycles as f64 * self.pitch
    }

    /// The middle of the column of cycle `j`.
    pub fn middle(self, j: CycleIndex) -> Point {
        Point::new((j.index() as f64 + 0.5) * self.pitch, 0.0)
    }

    /// The rectangle that holds the chain, with room for the wall and the bracket.
    pub fn bounds(self) -> Rect {
        const WALL_ROOM: f64 = 4.0;
        let corner = Point::new(-WALL_ROOM, self.body.min.y - MARKS_ROOM);
        self.body.union(Rect::point(corner))
    }
}

/// The most nodes on one side of a cycle after the first.
fn most_on_a_side(chain: &Chain) -> usize {
    chain
        .cycle_indices()
        .skip(1)
        .map(|j| Sides::of(chain, j))
        .map(|sides| sides.lower.len().max(sides.upper.len()))
        .max()
        .unwrap_or(0)
}

/// Whether some node has another right above or below it, where its label would usually go.
fn is_crowded(chain: &Chain) -> bool {
    most_on_a_side(chain) > 2 || chain.cycle(CycleIndex::FIRST).len() > 5
}

/// The width that gives every cycle of the chain room for its nodes and their labels.
fn pitch_for(chain: &Chain, widest_label: f64) -> f64 {
    const WITH_ONE_ON_A_SIDE: f64 = 164.0;
    const WITH_MORE_ON_A_SIDE: f64 = 212.0;
    const PER_NODE_OF_FIRST_CYCLE: f64 = 44.0;

    let most_on_a_side = most_on_a_side(chain);
    let min_pitch = if most_on_a_side > 1 {
        WITH_MORE_ON_A_SIDE.max(2.6 * widest_label)
    } else {
        WITH_ONE_ON_A_SIDE.max(2.0 * widest_label)
    };
    let for_sides = (GAP + 10.0) * (most_on_a_side as f64 - 1.0);
    let for_first_cycle = PER_NODE_OF_FIRST_CYCLE * chain.cycle(CycleIndex::FIRST).len() as f64;
    min_pitch.max(for_sides).max(for_first_cycle)
}

/// Puts the labels of the upper nodes above them, and all others below.
fn place_labels_in_rows(placement: &mut Placement, model: &Model) {
    /// A node that is nearer than this to the axis is on it.
    const TOLERANCE: f64 = 1.0;
    /// The label of a node on the axis stands this much lower, where its edges have parted.
    const AXIS_DROP: f64 = 8.0;
    /// How far a payoff is turned from the right towards the label, in radians.
    const PAYOFF_TURN: f64 = 0.55;

    for (i, node) in placement.nodes.iter_mut().enumerate() {
        let size = Label::new(model, &placement.palette, i).size;
        let above = beside_node(Point::new(0.0, -1.0), size);
        let below = beside_node(Point::new(0.0, 1.0), size);
        if node.centre.y < -TOLERANCE {
            node.label = above;
            node.payoff_offset = Point::polar(-PAYOFF_TURN, PAYOFF_DISTANCE);
        } else if node.centre.y > TOLERANCE {
            node.label = below;
            node.payoff_offset = Point::polar(PAYOFF_TURN, PAYOFF_DISTANCE);
        } else {
            node.label = below.shifted(Point::new(0.0, AXIS_DROP));
            node.payoff_offset = Point::polar(0.0, PAYOFF_DISTANCE);
        }
    }
}

/// The nodes between the two links of a cycle, in the cycle's order.
struct Sides<'a> {
    lower: &'a [Node],
    upper: &'a [Node],
}

impl<'a> Sides<'a> {
    fn of(chain: &'a Chain, j: CycleIndex) -> Self {
        let cycle = chain.cycle(j);
        let down_link = chain.down_link(j).expect("a cycle after the first");
        Self {
            lower: &cycle[1..down_link],
            upper: &cycle[down_link + 1..],
        }
    }
}

/// The first cycle has no link on its left, so it lies on an ellipse, which keeps clear of the wall
/// at `x = 0`.
fn place_first_cycle(centres: &mut [Point], cycle: &[Node], pitch: f64, widest_label: f64) {
    const WALL_GAP: f64 = 9.0;

    let left = RADIUS.max(widest_label / 2.0) + WALL_GAP;
    let half_width = (pitch - left) / 2.0;
    let half_height = GAP.max(0.5 * pitch);
    for (k, &i) in cycle.iter().enumerate() {
        let direction = Point::polar(TAU * k as f64 / cycle.len() as f64, 1.0);
        centres[i] = if cycle.len() == 3 && k > 0 {
            // A triangle's left corners are pushed out, to leave room for the grade.
            Point::new(left, GAP * direction.y.signum())
        } else {
            let x = left + half_width * (1.0 + direction.x);
            Point::new(x, half_height * direction.y)
        };
    }
}

/// Places all of cycle `j` but its down-link, which has its place from the cycle before.
fn place_later_cycle(centres: &mut [Point], chain: &Chain, j: CycleIndex, pitch: f64) {
    let left = j.index() as f64 * pitch;
    let right = left + pitch;
    centres[chain.first_node(j)] = Point::new(right, 0.0);

    let Sides { lower, upper } = Sides::of(chain, j);
    for (k, &i) in lower.iter().enumerate() {
        let offset = offset_on_side(k, lower.len(), pitch);
        centres[i] = Point::new(right - offset.x, offset.y);
    }
    for (k, &i) in upper.iter().enumerate() {
        let offset = offset_on_side(k, upper.len(), pitch);
        centres[i] = Point::new(left + offset.x, -offset.y);
    }
}

/// Where node `k` of `count` on one side of a cycle stands: `x` along from the link that the side
/// starts at, and `y` out from the axis. More than two nodes lie on half an ellipse.
fn offset_on_side(k: usize, count: usize, pitch: f64) -> Point {
    /// How far along the first of two nodes stands, as a share of the pitch.
    const FIRST_OF_TWO: f64 = 0.26;
    /// The distance between two nodes, as a share of the pitch.
    const BETWEEN_TWO: f64 = 0.48;
    /// The radii of the ellipse for more nodes, as shares of the pitch.
    const ELLIPSE_RADII: Point = Point::new(0.3, 0.34);

    match count {
        1 => Point::new(0.5 * pitch, GAP),
        2 => Point::new((FIRST_OF_TWO + BETWEEN_TWO * k as f64) * pitch, GAP),
        _ => {
            let on_circle = Point::polar(PI * k as f64 / (count - 1) as f64, pitch);
            let along = 0.5 * pitch - ELLIPSE_RADII.x * on_circle.x;
            let out = GAP + ELLIPSE_RADII.y * on_circle.y;
            Point::new(along, out)
        }
    }
}

/// An edge is straight unless it would run along the axis.
fn place_edge(chain: &Chain, edge: &Edge) -> EdgePlace {
    // The nodes on the axis are those that come first in a cycle.
    let is_on_axis = |i: Node| chain.places(i).any(|place| place.k == 0);
    if is_on_axis(edge.source) && is_on_axis(edge.target) {
        EdgePlace::bent_by(LINK_EDGE_BEND)
    } else {
        EdgePlace::bent_by(0.0)
    }
}

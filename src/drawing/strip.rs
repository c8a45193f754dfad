//! An open chain laid out along a horizontal axis, with the same width for each cycle.
//!
//! A link is a node that two neighbouring cycles share, and `[j,k]` is node `k` of cycle `j`. The
//! link on the right of cycle `j` is `[j,1]`, and the one on its left is called its down-link.

use super::figure::Figure;
use super::geometry::{RADIUS, Rect};
use super::parts;
use super::pen::{INK, MinFontSize, Pen, PillStyle};
use super::placement::{EdgePlace, Placement};
use crate::game::{Edge, Node, Point};
use crate::paths::open_chain::Grade;
use crate::shape::{Chain, CycleIndex, Model};
use std::f64::consts::{PI, TAU};

/// The usual distance between neighbours, and from the axis to the nodes beside it.
const GAP: f64 = 85.0;
/// How far an edge from link to link bends, to keep clear of the grade.
const LINK_EDGE_BEND: f64 = 46.0;
/// The usual font size of a badge.
const BADGE_SIZE: f64 = 28.0;
/// The size of a badge's pill at that font size.
const BADGE_PILL: Point = Point::new(58.0, 38.0);

/// The dimensions of a straight chain. The link nodes lie on the axis `y = 0`, and the cycle with
/// index `j` reaches from `x = j × pitch` to the next link.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strip {
    /// The width of each cycle.
    pub pitch: f64,
    pub cycles: usize,
    /// How far the centres of nodes reach from the axis.
    half_height: f64,
}

impl Strip {
    /// Lays the chain out, without labels. Each cycle runs clockwise: from `[j,1]` on the right,
    /// back along the lower side, and forth along the upper.
    pub fn place(model: &Model, chain: &Chain) -> (Self, Placement) {
        let pitch = pitch_for(chain);
        let mut centres = vec![Point::default(); model.game.n()];
        place_first_cycle(&mut centres, chain.cycle(CycleIndex::FIRST), pitch);
        for j in chain.cycle_indices().skip(1) {
            place_later_cycle(&mut centres, chain, j, pitch);
        }
        let half_height = centres
            .iter()
            .map(|centre| centre.y.abs())
            .fold(LINK_EDGE_BEND, f64::max);
        let strip = Self {
            pitch,
            cycles: chain.m(),
            half_height,
        };

        let edges = model
            .document
            .edges
            .iter()
            .map(|edge| place_edge(chain, edge))
            .collect();
        let mut placement = Placement::unlabelled(model, centres, edges);
        placement.pitch = Some(pitch);
        (strip, placement)
    }

    /// Like [`Self::place`], but with more room, and with labels beside the nodes.
    pub fn place_with_labels(model: &Model, chain: &Chain) -> (Self, Placement) {
        const STRETCH: f64 = 1.25;
        let (mut strip, mut placement) = Self::place(model, chain);
        strip.pitch *= STRETCH;
        strip.half_height *= STRETCH;
        for node in &mut placement.nodes {
            node.centre = node.centre * STRETCH;
        }
        placement.pitch = Some(strip.pitch);
        placement.place_labels(model);
        (strip, placement)
    }

    /// Whether the node's name goes above it. A name stands on the side that faces away from the
    /// axis. For a node on the axis it goes below, unless there are neighbours close below and none
    /// close above.
    pub fn is_named_above(self, model: &Model, placement: &Placement, i: Node) -> bool {
        /// A node that is nearer than this to the axis is on it.
        const TOLERANCE: f64 = 1.0;
        /// A neighbour crowds a name if it is less than this share of the pitch to either side.
        const NEAR: f64 = 0.3;

        let at = placement.position(i);
        if at.y < -TOLERANCE {
            return true;
        }
        if at.y >= TOLERANCE {
            return false;
        }
        let arcs = model.game.incoming(i).iter().chain(model.game.outgoing(i));
        let mut near = arcs
            .map(|arc| placement.position(arc.node))
            .filter(|other| (other.x - at.x).abs() < NEAR * self.pitch);
        let is_crowded_below = near.clone().any(|other| other.y > TOLERANCE);
        let is_crowded_above = near.any(|other| other.y < -TOLERANCE);
        is_crowded_below && !is_crowded_above
    }

    /// The width of so many cycles, which is also the `x` of the link after them.
    pub fn width_of(self, cycles: usize) -> f64 {
        cycles as f64 * self.pitch
    }

    /// Where cycle `j` shows its grade.
    pub fn middle(self, j: CycleIndex) -> Point {
        Point::new((j.index() as f64 + 0.5) * self.pitch, 0.0)
    }

    /// The rectangle that holds the chain and the names of its nodes.
    pub fn bounds(self) -> Rect {
        const NAME_ROOM: f64 = 44.0;
        const LEFT_MARGIN: f64 = 22.0;
        const RIGHT_MARGIN: f64 = 10.0;
        let right = self.width_of(self.cycles) + RADIUS + RIGHT_MARGIN;
        let bottom = self.half_height + RADIUS + NAME_ROOM;
        Rect {
            min: Point::new(-LEFT_MARGIN, -bottom),
            max: Point::new(right, bottom),
        }
    }

    /// Draws the badge in the middle of cycle `j`.
    pub fn badge(self, pen: &mut impl Pen, j: CycleIndex, badge: Badge, min_font: MinFontSize) {
        badge.draw(pen, self.middle(j), BADGE_SIZE, min_font);
    }
}

/// The width that gives every cycle of the chain room for its nodes.
fn pitch_for(chain: &Chain) -> f64 {
    const WITH_ONE_ON_A_SIDE: f64 = 160.0;
    const WITH_MORE_ON_A_SIDE: f64 = 184.0;
    const PER_NODE_OF_FIRST_CYCLE: f64 = 28.0;

    let most_on_a_side = chain
        .cycle_indices()
        .skip(1)
        .map(|j| Sides::of(chain, j))
        .map(|sides| sides.lower.len().max(sides.upper.len()))
        .max()
        .unwrap_or(0);
    let min_pitch = if most_on_a_side > 1 {
        WITH_MORE_ON_A_SIDE
    } else {
        WITH_ONE_ON_A_SIDE
    };
    let for_sides = GAP * (most_on_a_side as f64 - 1.0);
    let for_first_cycle = PER_NODE_OF_FIRST_CYCLE * chain.cycle(CycleIndex::FIRST).len() as f64;
    min_pitch.max(for_sides).max(for_first_cycle)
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

/// The first cycle has no link on its left, so it lies on an ellipse.
fn place_first_cycle(centres: &mut [Point], cycle: &[Node], pitch: f64) {
    /// The `x` of the two left corners of a triangle, as a share of the pitch. They are a little
    /// outside the ellipse, to leave room for the grade.
    const TRIANGLE_LEFT: f64 = 0.21;

    let half_height = GAP.max(0.5 * pitch);
    for (k, &i) in cycle.iter().enumerate() {
        let direction = Point::polar(TAU * k as f64 / cycle.len() as f64, 1.0);
        let share = if cycle.len() == 3 && k > 0 {
            TRIANGLE_LEFT
        } else {
            0.5 + 0.5 * direction.x
        };
        centres[i] = Point::new(share * pitch, direction.y * half_height);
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

/// A cycle's grade, as it is shown in the middle of the cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Badge {
    pub text: &'static str,
    pub look: Look,
}

/// How much a badge stands out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    /// For a settled cycle.
    Bare,
    /// For an unsettled cycle.
    Ringed,
    /// For the first unsettled cycle.
    Filled,
}

impl Badge {
    /// The badge of a cycle with this grade. `is_nbr` says whether the cycle is NBR, the first
    /// unsettled one.
    pub fn of(grade: Grade, is_nbr: bool) -> Self {
        let look = if grade.is_settled() {
            Look::Bare
        } else if is_nbr {
            Look::Filled
        } else {
            Look::Ringed
        };
        Self {
            text: grade.symbol(),
            look,
        }
    }

    /// Draws the badge with this font size.
    pub fn draw(self, pen: &mut impl Pen, at: Point, size: f64, min_font: MinFontSize) {
        let style = match self.look {
            Look::Bare | Look::Ringed => PillStyle::GRADE,
            Look::Filled => PillStyle::LOUD_GRADE,
        };
        if self.look != Look::Bare {
            let pill = BADGE_PILL * (size / BADGE_SIZE);
            pen.pill(style.class, at, pill, style.fill, INK);
        }
        if !self.text.is_empty()
            && let Some(size) = min_font.if_legible(size)
        {
            pen.text(style.class, at, size, style.ink, self.text);
        }
    }
}

/// Draws a node without its label and payoff, but with a mark if it can do better.
pub fn node(pen: &mut impl Pen, figure: &Figure, i: Node) {
    const LOWER_RIGHT: Point = Point::new(21.0, 14.0);
    const UPPER_RIGHT: Point = Point::new(21.0, -17.0);

    pen.begin_node(&figure.model.document.nodes[i].id);
    parts::disc(pen, figure, i);
    if figure.is_marked(i) {
        let at = figure.placement.position(i);
        let offset = if at.y > 0.0 { LOWER_RIGHT } else { UPPER_RIGHT };
        parts::mark(pen, figure, at + offset);
    }
    pen.end_node();
}

//! The ring round a node, with an arc for each colour that the node may take.

use super::class;
use super::figure::Figure;
use super::geometry::RADIUS;
use super::pen::{EDGE, PAPER, Paint, Pen, Segment, Shape};
use super::placement::{Placement, cheapest};
use crate::game::{Colour, Node, Point};
use crate::shape::Model;
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, TAU};

/// The ring lies on a blank band, which reaches from here to the node's edge.
pub const INNER_RADIUS: f64 = RADIUS - 6.5;
const WIDTH: f64 = 4.5;
/// The distance from the node's centre to the middle of the ring.
const MIDDLE: f64 = RADIUS - WIDTH / 2.0;
/// The angle between two arcs, in radians.
const GAP: f64 = 0.2;
/// A node with more colours than this has a plain ring, since its arcs would be specks.
const MAX_ARCS: usize = 16;
/// A ring with more arcs than this has no room for their letters.
const MAX_LETTERS: usize = 10;

/// One colour's part of a ring. Angles are as in [`Point::polar`].
struct Arc {
    colour: Colour,
    from: f64,
    to: f64,
}

impl Arc {
    /// The direction that is this share of the way along the arc.
    fn direction(&self, share: f64) -> Point {
        Point::polar(self.from + share * (self.to - self.from), 1.0)
    }

    /// The arc as Bézier curves, each short enough to look round.
    fn path(&self, centre: Point) -> Vec<Segment> {
        let pieces = ((self.to - self.from) / FRAC_PI_4).ceil();
        let half_angle = (self.to - self.from) / pieces / 2.0;
        let mut path = vec![Segment::Move(centre + self.direction(0.0) * MIDDLE)];
        for piece in 0..pieces as u8 {
            let halfway = self.direction((f64::from(piece) + 0.5) / pieces);
            let end = self.direction((f64::from(piece) + 1.0) / pieces);
            // The control point is where the tangents at the two ends meet.
            let control = centre + halfway * (MIDDLE / half_angle.cos());
            path.push(Segment::Bend(control, centre + end * MIDDLE));
        }
        path
    }
}

/// The arcs run clockwise from the bottom, so that of two colours the first is on the left.
fn arcs(model: &Model, i: Node) -> impl Iterator<Item = Arc> {
    let offers = model.game.offers(i);
    let share = TAU / offers.len() as f64;
    offers.iter().enumerate().map(move |(k, offer)| {
        let start = FRAC_PI_2 + k as f64 * share;
        Arc {
            colour: offer.colour,
            from: start + GAP / 2.0,
            to: start + share - GAP / 2.0,
        }
    })
}

pub fn draw(pen: &mut impl Pen, figure: &Figure, i: Node) {
    const OUTLINED_WIDTH: f64 = WIDTH + 1.5;

    let centre = figure.placement.position(i);
    let band = Shape::Circle {
        at: centre,
        radius: (INNER_RADIUS + RADIUS) / 2.0,
    };
    pen.shape(
        class::BACKING,
        band,
        Paint::stroke(PAPER, RADIUS - INNER_RADIUS),
    );

    if figure.model.game.offers(i).len() > MAX_ARCS {
        let circle = Shape::Circle {
            at: centre,
            radius: MIDDLE,
        };
        pen.shape(class::MANY_OFFERS, circle, Paint::stroke(EDGE, WIDTH));
        return;
    }
    for arc in arcs(figure.model, i) {
        let swatch = &figure.placement.palette[arc.colour];
        let path = arc.path(centre);
        if swatch.needs_outline {
            let paint = Paint::stroke(EDGE, OUTLINED_WIDTH);
            pen.shape(class::OFFER_OUTLINE, Shape::Path(&path), paint);
        }
        let paint = Paint::stroke(&swatch.fill, WIDTH);
        pen.shape(class::OFFER, Shape::Path(&path), paint);
    }
}

/// Where the ring's letters stand. Each is on a chip, which slides along its arc to keep off the
/// node's payoff and the other chips, and if it can, off the node's edges too.
pub fn chips(model: &Model, placement: &Placement, i: Node) -> Vec<(Colour, Point)> {
    /// The places to try along an arc, best first.
    const SHARES: [f64; 5] = [0.5, 0.35, 0.65, 0.2, 0.8];
    /// How much worse it is to cover text than an edge.
    const TEXT_PRICE: f64 = 5.0;
    const DISTANCE: f64 = RADIUS + 1.0;

    if !(2..=MAX_LETTERS).contains(&model.game.offers(i).len()) {
        return Vec::new();
    }
    let centre = placement.position(i);
    let towards_edge = |&edge: &usize| (placement.curve(model, edge).control - centre).unit();
    let edges: Vec<Point> = placement.incident[i].iter().map(towards_edge).collect();
    let mut texts = vec![placement.nodes[i].payoff_offset.unit()];

    let mut chips = Vec::new();
    for arc in arcs(model, i) {
        let direction = cheapest(SHARES.map(|share| arc.direction(share)), |direction| {
            crowding(direction, &edges) + TEXT_PRICE * crowding(direction, &texts)
        });
        chips.push((arc.colour, centre + direction * DISTANCE));
        texts.push(direction);
    }
    chips
}

/// How near a direction is to the nearest of some others. It is 0 if it is clear of them all.
fn crowding(direction: Point, others: &[Point]) -> f64 {
    /// The cosine of the least angle at which a chip is clear of something else.
    const CLEAR: f64 = 0.75;

    let cosines = others.iter().map(|other| other.dot(direction));
    cosines.fold(CLEAR, f64::max) - CLEAR
}

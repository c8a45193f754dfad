//! Points, rectangles and the curves of edges, in the units of the game file. `y` grows downwards.

use crate::game::Point;
use std::f64::consts::PI;
use std::ops::{Add, Mul, Sub};

/// The radius of a node, with its ring.
pub const RADIUS: f64 = 29.0;
/// The usual distance between neighbours.
pub const SPACING: f64 = 150.0;
/// A new node is put no nearer than this to another.
pub const MIN_DISTANCE: f64 = 100.0;
/// The gap between a node and the end of an edge.
pub const EDGE_GAP: f64 = 2.0;
/// Anything smaller is too near zero to divide by.
const EPSILON: f64 = 1e-9;

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The angle is in radians, clockwise on the screen from the right.
    pub fn polar(angle: f64, length: f64) -> Self {
        Self::new(angle.cos(), angle.sin()) * length
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The angle that [`Self::polar`] takes.
    pub fn angle(self) -> f64 {
        self.y.atan2(self.x)
    }

    /// The vector of length 1 in this direction. For the origin it points to the right.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length < EPSILON {
            Self::new(1.0, 0.0)
        } else {
            self * (1.0 / length)
        }
    }

    /// A quarter turn to the left, as seen on the screen.
    pub fn left(self) -> Self {
        Self::new(self.y, -self.x)
    }

    /// Where a ray from the origin in this direction leaves the rectangle from `-half_size` to
    /// `half_size`.
    pub fn to_border(self, half_size: Self) -> Self {
        self * f64::min(half_size.x / self.x.abs(), half_size.y / self.y.abs())
    }

    /// Rounded to whole units. Adding zero turns a negative zero into a plain one.
    pub fn rounded(self) -> Self {
        Self::new(self.x.round() + 0.0, self.y.round() + 0.0)
    }
}

/// The mean of the points, or the origin if there are none.
pub fn centre(points: impl Iterator<Item = Point>) -> Point {
    let mut sum = Point::default();
    let mut count = 0.0;
    for point in points {
        sum = sum + point;
        count += 1.0;
    }
    sum * (1.0 / f64::max(count, 1.0))
}

/// The least distance between two of the points, or infinity if there are not two.
pub fn least_distance(points: &[Point]) -> f64 {
    let mut least = f64::INFINITY;
    for (k, &point) in points.iter().enumerate() {
        for &other in &points[..k] {
            least = least.min((point - other).length());
        }
    }
    least
}

/// The distance from the middle of a regular polygon to its corners.
pub fn circumradius(corners: usize, side: f64) -> f64 {
    side / (2.0 * (PI / corners as f64).sin())
}

/// How many places item `k` of a row of `count` stands to the right of the row's middle.
pub fn places_from_middle(k: usize, count: usize) -> f64 {
    k as f64 - (count - 1) as f64 / 2.0
}

/// An upright rectangle, from its top left corner to its bottom right. It includes its border.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn around(centre: Point, size: Point) -> Self {
        Self {
            min: centre - size * 0.5,
            max: centre + size * 0.5,
        }
    }

    pub fn square(centre: Point, side: f64) -> Self {
        Self::around(centre, Point::new(side, side))
    }

    /// The rectangle of no size that holds just this point.
    pub fn point(point: Point) -> Self {
        Self {
            min: point,
            max: point,
        }
    }

    /// The smallest rectangle that holds the points.
    pub fn holding(points: impl IntoIterator<Item = Point>) -> Self {
        points
            .into_iter()
            .map(Self::point)
            .reduce(Self::union)
            .unwrap_or_default()
    }

    /// The smallest rectangle that holds both.
    pub fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    pub fn grown(self, margin: f64) -> Self {
        Self {
            min: self.min - Point::new(margin, margin),
            max: self.max + Point::new(margin, margin),
        }
    }

    pub fn shifted(self, offset: Point) -> Self {
        Self {
            min: self.min + offset,
            max: self.max + offset,
        }
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn centre(self) -> Point {
        (self.min + self.max) * 0.5
    }

    /// The greatest factor by which it can be scaled and still fit in a room of this size.
    pub fn scale_to_fit(self, room: Point) -> f64 {
        f64::min(room.x / self.size().x, room.y / self.size().y)
    }

    pub fn contains(self, point: Point) -> bool {
        self.meets(Self::point(point))
    }

    /// Whether all of the other lies in this one.
    pub fn covers(self, other: Self) -> bool {
        self.contains(other.min) && self.contains(other.max)
    }

    /// Whether the two have a point in common.
    pub fn meets(self, other: Self) -> bool {
        self.min.x <= other.max.x
            && other.min.x <= self.max.x
            && self.min.y <= other.max.y
            && other.min.y <= self.max.y
    }

    /// The area that the two share.
    pub fn overlap(self, other: Self) -> f64 {
        let shared = self.size() + other.size() - self.union(other).size();
        shared.x.max(0.0) * shared.y.max(0.0)
    }
}

/// A quadratic Bézier curve.
#[derive(Clone, Copy, Debug)]
pub struct Curve {
    pub from: Point,
    pub control: Point,
    pub to: Point,
}

impl Curve {
    /// The curve from the rim of one node to the rim of another, given their centres. Its middle
    /// lies about `bend` to the left of the straight line.
    pub fn between(source: Point, target: Point, bend: f64) -> Self {
        let left = (target - source).unit().left();
        // The curve reaches half way to its control point.
        let control = (source + target) * 0.5 + left * (2.0 * bend);
        let rim = |centre: Point| centre + (control - centre).unit() * (RADIUS + EDGE_GAP);
        Self {
            from: rim(source),
            control,
            to: rim(target),
        }
    }

    /// The point at `t`, which runs from 0 at the start to 1 at the end.
    pub fn at(self, t: f64) -> Point {
        self.from * ((1.0 - t) * (1.0 - t))
            + self.control * (2.0 * t * (1.0 - t))
            + self.to * (t * t)
    }

    pub fn middle(self) -> Point {
        self.at(0.5)
    }

    /// The unit vector that points from the end back along the curve.
    pub fn backwards(self) -> Point {
        (self.control - self.to).unit()
    }

    /// A rectangle that holds the curve, though not the smallest.
    pub fn bounds(self) -> Rect {
        Rect::holding([self.from, self.control, self.to])
    }

    /// The distance to the point, with the curve taken as a few straight pieces.
    pub fn distance(self, point: Point) -> f64 {
        const PIECES: u8 = 8;
        let joint = |piece: u8| self.at(f64::from(piece) / f64::from(PIECES));
        (0..PIECES)
            .map(|piece| distance_to_segment(point, joint(piece), joint(piece + 1)))
            .fold(f64::INFINITY, f64::min)
    }

    /// Points along the curve, at a fixed spacing unless it is very long.
    pub fn samples(self) -> impl Iterator<Item = Point> {
        const PIECE_LENGTH: f64 = 9.0;
        const MAX_PIECES: f64 = 120.0;
        let length = (self.to - self.from).length();
        let pieces = (length / PIECE_LENGTH).clamp(1.0, MAX_PIECES) as u32;
        (0..=pieces).map(move |piece| self.at(f64::from(piece) / f64::from(pieces)))
    }
}

fn distance_to_segment(point: Point, from: Point, to: Point) -> f64 {
    let span = to - from;
    let projection = (point - from).dot(span) / span.dot(span).max(EPSILON);
    let nearest = from + span * projection.clamp(0.0, 1.0);
    (nearest - point).length()
}

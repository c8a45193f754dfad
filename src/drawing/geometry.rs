//! Points, rectangles and the curves of edges, in the units of the game file. `y` grows downwards.

use crate::game::Point;
use std::ops::{Add, Mul, Sub};

/// The radius of a node.
pub const RADIUS: f64 = 23.0;
/// The usual distance between neighbours.
pub const SPACING: f64 = 150.0;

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

    pub fn polar(angle: f64, length: f64) -> Self {
        Self::new(angle.cos(), angle.sin()) * length
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The direction, or "right" for a point without one.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length < 1e-9 {
            Self::new(1.0, 0.0)
        } else {
            self * (1.0 / length)
        }
    }

    /// A quarter turn to the left, as seen on the screen.
    pub fn left(self) -> Self {
        Self::new(self.y, -self.x)
    }

    /// To whole units, without a negative zero.
    pub fn rounded(self) -> Self {
        Self::new(self.x.round() + 0.0, self.y.round() + 0.0)
    }
}

/// The mean of the points.
pub fn centre(points: impl Iterator<Item = Point>) -> Point {
    let (sum, count) = points.fold((Point::default(), 0.0), |(sum, count), point| {
        (sum + point, count + 1.0)
    });
    sum * (1.0 / f64::max(count, 1.0))
}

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

    /// The smallest rectangle that holds the points.
    pub fn holding(points: impl IntoIterator<Item = Point>) -> Self {
        points
            .into_iter()
            .map(|point| Self {
                min: point,
                max: point,
            })
            .reduce(Self::union)
            .unwrap_or_default()
    }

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

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn centre(self) -> Point {
        (self.min + self.max) * 0.5
    }

    pub fn contains(self, point: Point) -> bool {
        self.meets(Self {
            min: point,
            max: point,
        })
    }

    pub fn covers(self, other: Self) -> bool {
        self.contains(other.min) && self.contains(other.max)
    }

    pub fn meets(self, other: Self) -> bool {
        self.min.x <= other.max.x
            && other.min.x <= self.max.x
            && self.min.y <= other.max.y
            && other.min.y <= self.max.y
    }

    /// The area that the two share.
    pub fn overlap(self, other: Self) -> f64 {
        let spare = self.size() + other.size() - self.union(other).size();
        spare.x.max(0.0) * spare.y.max(0.0)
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
    /// From the rim of one node to the rim of another, its middle about `bend` to the left of the
    /// straight line.
    pub fn between(source: Point, target: Point, bend: f64) -> Self {
        let control = (source + target) * 0.5 + (target - source).unit().left() * (2.0 * bend);
        let rim = |centre: Point| centre + (control - centre).unit() * (RADIUS + 2.0);
        Self {
            from: rim(source),
            control,
            to: rim(target),
        }
    }

    pub fn at(self, t: f64) -> Point {
        self.from * ((1.0 - t) * (1.0 - t))
            + self.control * (2.0 * t * (1.0 - t))
            + self.to * (t * t)
    }

    pub fn bounds(self) -> Rect {
        Rect::holding([self.from, self.control, self.to])
    }

    pub fn distance(self, point: Point) -> f64 {
        let to_piece = |piece: u8| {
            let [a, b] = [piece, piece + 1].map(|end| self.at(f64::from(end) / 8.0));
            let along = ((point - a).dot(b - a) / (b - a).dot(b - a).max(1e-9)).clamp(0.0, 1.0);
            (a + (b - a) * along - point).length()
        };
        (0..8).map(to_piece).fold(f64::INFINITY, f64::min)
    }

    /// Points along the curve, about 9 units apart unless it is very long.
    pub fn samples(self) -> impl Iterator<Item = Point> {
        let pieces = ((self.to - self.from).length() / 9.0).clamp(1.0, 120.0) as u32;
        (0..=pieces).map(move |piece| self.at(f64::from(piece) / f64::from(pieces)))
    }
}

//! What every picture is drawn with, so that SVG and TikZ show the same.
//!
//! Each mark has a class: the page's style sheet restyles by it, and in TikZ it names a style.

use super::geometry::{Curve, RADIUS};
use super::palette::Swatch;
use crate::game::Point;

pub const INK: &str = "#22211d";
pub const PAPER: &str = "#fff";
pub const FAINT: &str = "#66635a";
pub const EDGE: &str = "#86837a";
pub const STRONG_TINT: &str = "#dfdbcc";

#[derive(Clone, Copy, Debug)]
pub enum Segment {
    Move(Point),
    Line(Point),
    /// With its control point first.
    Bend(Point, Point),
    Close,
}

#[derive(Clone, Copy, Debug)]
pub enum Shape<'a> {
    Circle {
        at: Point,
        radius: f64,
    },
    /// A rectangle with round ends.
    Pill {
        at: Point,
        size: Point,
    },
    Path(&'a [Segment]),
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Paint<'a> {
    pub fill: Option<&'a str>,
    pub stroke: Option<&'a str>,
    pub width: f64,
    /// Whether what is under the stroke shows through.
    pub is_faint: bool,
}

impl<'a> Paint<'a> {
    pub fn fill(colour: &'a str) -> Self {
        Self {
            fill: Some(colour),
            ..Self::default()
        }
    }

    pub fn stroke(colour: &'a str, width: f64) -> Self {
        Self::default().and_stroke(colour, width)
    }

    pub fn and_stroke(self, colour: &'a str, width: f64) -> Self {
        Self {
            stroke: Some(colour),
            width,
            ..self
        }
    }
}

/// The smallest type that can be read where the picture is shown, in the picture's units.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LeastType(pub f64);

impl LeastType {
    /// More than this, and text would run into its neighbours.
    pub const GROWTH: f64 = 1.3;

    /// The size for text that would like this one: a little larger if need be, or else `None` to
    /// leave it out.
    pub fn size(self, wanted: f64) -> Option<f64> {
        (self.0 <= Self::GROWTH * wanted).then_some(wanted.max(self.0))
    }
}

pub trait Pen {
    fn shape(&mut self, class: &str, shape: Shape, paint: Paint);

    /// Centred on a point.
    fn text(&mut self, class: &str, at: Point, size: f64, fill: &str, content: &str);

    /// `C` with the cycle's number below, in these two sizes.
    fn cycle_name(&mut self, at: Point, size: f64, number_size: f64, number: usize);

    /// The marks up to the next call belong to the node with this id, or with `None` to no node.
    fn owner(&mut self, _id: Option<&str>) {}

    fn pill(&mut self, class: &str, at: Point, size: Point, fill: &str, stroke: &str) {
        self.shape(
            class,
            Shape::Pill { at, size },
            Paint::fill(fill).and_stroke(stroke, 1.0),
        );
    }

    fn line(&mut self, class: &str, from: Point, to: Point, paint: Paint) {
        self.shape(
            class,
            Shape::Path(&[Segment::Move(from), Segment::Line(to)]),
            paint,
        );
    }

    fn disc(&mut self, class: &str, at: Point, radius: f64, swatch: &Swatch, least: LeastType) {
        let rim = if radius < RADIUS { 0.6 } else { 1.5 };
        self.shape(
            class,
            Shape::Circle { at, radius },
            Paint::fill(&swatch.fill).and_stroke(INK, rim),
        );
        let size =
            (radius * 0.75 + 6.0) * [1.0, 0.8, 0.55][swatch.letter.chars().count().clamp(1, 3) - 1];
        if let Some(size) = least.size(size) {
            let class = if swatch.ink == PAPER {
                "letter on-dark"
            } else {
                "letter"
            };
            self.text(
                class,
                at - Point::new(0.0, 0.04 * size),
                size,
                swatch.ink,
                &swatch.letter,
            );
        }
    }

    fn chip(&mut self, at: Point, swatch: &Swatch) {
        self.disc(
            "chip",
            at,
            super::label::CHIP / 2.0 - 0.5,
            swatch,
            LeastType::default(),
        );
    }

    fn arrow(&mut self, class: &str, curve: Curve, colour: &str, width: f64) {
        let back = (curve.control - curve.to).unit();
        let base = curve.to + back * 13.0;
        let side = back.left() * 5.5;
        let line = Curve {
            to: curve.to + back * 11.0,
            ..curve
        }
        .segments();
        self.shape(
            &format!("line {class}"),
            Shape::Path(&line),
            Paint::stroke(colour, width),
        );
        let head = [
            Segment::Move(curve.to),
            Segment::Line(base + side),
            Segment::Line(base - side),
            Segment::Close,
        ];
        self.shape(
            &format!("head {class}"),
            Shape::Path(&head),
            Paint::fill(colour),
        );
    }
}

impl Curve {
    pub fn segments(self) -> [Segment; 2] {
        [
            Segment::Move(self.from),
            Segment::Bend(self.control, self.to),
        ]
    }
}

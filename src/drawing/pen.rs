//! The drawing interface that SVG and TikZ both implement, so that they show the same picture.
//!
//! Each shape and text is given a [`class`], by which it can be restyled.

use super::class;
use super::geometry::{Curve, Rect};
use super::label::{NAME_SIZE, text_width};
use super::palette::Swatch;
use crate::game::Point;

/// The usual colour of text and lines.
pub const INK: &str = "#22211d";
/// The colour of the background.
pub const PAPER: &str = "#fff";
/// For text and lines of lesser importance.
pub const FAINT: &str = "#66635a";
/// For an edge that pays nothing.
pub const EDGE: &str = "#96938a";
/// Behind a cycle or a component.
pub const TINT: &str = "#f2f0e9";
/// Behind a cycle or a component that is highlighted.
pub const STRONG_TINT: &str = "#dfdbcc";

/// The radius of a chip, which is a small disc that stands for a colour.
pub const CHIP_RADIUS: f64 = 9.0;
/// The width of a thin outline.
const HAIRLINE: f64 = 1.0;

const ARROWHEAD_LENGTH: f64 = 13.0;
const ARROWHEAD_HALF_WIDTH: f64 = 5.5;
/// An arrow's line stops this far from the tip, inside the head, so that the tip stays sharp.
const ARROW_LINE_INSET: f64 = 11.0;

/// A piece of a path.
#[derive(Clone, Copy, Debug)]
pub enum Segment {
    Move(Point),
    Line(Point),
    /// A quadratic Bézier curve: its control point, and then its end.
    Bend(Point, Point),
    Close,
}

/// What a pen can draw besides text. `at` is the centre.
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

/// Which point of a text stands at the place that is given for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// One line of text. `at` is half way up it.
#[derive(Clone, Copy, Debug)]
pub struct Text<'a> {
    pub content: &'a str,
    pub at: Point,
    pub anchor: Anchor,
    pub size: f64,
    pub fill: &'a str,
}

impl Text<'_> {
    /// The room that the text takes, by a generous guess.
    pub fn bounds(self) -> Rect {
        let width = text_width(self.content, self.size);
        let shift = match self.anchor {
            Anchor::Start => width / 2.0,
            Anchor::Middle => 0.0,
            Anchor::End => -width / 2.0,
        };
        let centre = self.at + Point::new(shift, 0.0);
        Rect::around(centre, Point::new(width, self.size))
    }
}

/// How a shape is filled and outlined.
#[derive(Clone, Copy, Debug, Default)]
pub struct Paint<'a> {
    pub fill: Option<&'a str>,
    pub stroke: Option<&'a str>,
    /// The width of the stroke.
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

/// The class and colours of a pill with text on it. The `LOUD_` styles are inverted, to draw
/// attention.
#[derive(Clone, Copy)]
pub struct PillStyle {
    pub class: &'static str,
    pub fill: &'static str,
    pub ink: &'static str,
}

impl PillStyle {
    pub const GRADE: Self = Self::dark_on_light(class::GRADE);
    pub const LOUD_GRADE: Self = Self::light_on_dark("grade loud");
    pub const PAYOFF: Self = Self::dark_on_light("payoff");
    pub const LOUD_PAYOFF: Self = Self::light_on_dark("payoff loud");

    const fn dark_on_light(class: &'static str) -> Self {
        Self {
            class,
            fill: PAPER,
            ink: INK,
        }
    }

    const fn light_on_dark(class: &'static str) -> Self {
        Self {
            class,
            fill: INK,
            ink: PAPER,
        }
    }
}

/// The smallest font size that can be read where the picture is shown, in the picture's units.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct MinFontSize(pub f64);

impl MinFontSize {
    /// The most that text is enlarged by. Any more, and it would run into its neighbours.
    pub const GROWTH: f64 = 1.3;
    /// While the minimum font size is at most this, the names of nodes are still drawn.
    pub const MAX_WITH_NAMES: f64 = Self::GROWTH * NAME_SIZE;

    /// Whether text of this size can be read, if need be after it is enlarged.
    pub fn can_show(self, wanted: f64) -> bool {
        self.0 <= Self::GROWTH * wanted
    }

    /// The wanted font size, raised to the minimum if it is below it.
    pub fn at_least(self, wanted: f64) -> f64 {
        wanted.max(self.0)
    }

    /// The font size for text that should have the size `wanted`, or `None` if it would have to be
    /// enlarged too much and is to be left out.
    pub fn if_legible(self, wanted: f64) -> Option<f64> {
        if self.can_show(wanted) {
            Some(self.at_least(wanted))
        } else {
            None
        }
    }
}

/// A format to draw in.
pub trait Pen {
    fn shape(&mut self, class: &str, shape: Shape, paint: Paint);

    fn write(&mut self, class: &str, text: Text);

    /// Text that is centred on a point.
    fn text(&mut self, class: &str, at: Point, size: f64, fill: &str, content: &str) {
        let text = Text {
            content,
            at,
            anchor: Anchor::Middle,
            size,
            fill,
        };
        self.write(class, text);
    }

    /// All that is drawn until [`Self::end_node`] belongs to the node with this id.
    fn begin_node(&mut self, _id: &str) {}

    fn end_node(&mut self) {}

    /// A pill with a thin outline.
    fn pill(&mut self, class: &str, at: Point, size: Point, fill: &str, stroke: &str) {
        let paint = Paint::fill(fill).and_stroke(stroke, HAIRLINE);
        self.shape(class, Shape::Pill { at, size }, paint);
    }

    fn line(&mut self, class: &str, from: Point, to: Point, paint: Paint) {
        let path = [Segment::Move(from), Segment::Line(to)];
        self.shape(class, Shape::Path(&path), paint);
    }

    /// A circle in a colour of the game, with the colour's letter if that can be read.
    fn disc(
        &mut self,
        class: &str,
        at: Point,
        radius: f64,
        swatch: &Swatch,
        min_font: MinFontSize,
    ) {
        self.shape(
            class,
            Shape::Circle { at, radius },
            Paint::fill(&swatch.fill),
        );
        self.face(at, radius, swatch, min_font);
    }

    /// What goes on a circle of this colour: an outline if it needs one, and its letter.
    fn face(&mut self, at: Point, radius: f64, swatch: &Swatch, min_font: MinFontSize) {
        /// How far the letter is raised above the centre, as a share of its font size.
        const LETTER_LIFT: f64 = 0.04;

        if swatch.needs_outline {
            let circle = Shape::Circle { at, radius };
            self.shape(class::OUTLINE, circle, Paint::stroke(EDGE, HAIRLINE));
        }
        let Some(size) = min_font.if_legible(letter_size(&swatch.letter, radius)) else {
            return;
        };
        let class = if swatch.ink == PAPER {
            "letter on-dark"
        } else {
            "letter"
        };
        let lift = Point::new(0.0, LETTER_LIFT * size);
        self.text(class, at - lift, size, swatch.ink, &swatch.letter);
    }

    /// A small disc that stands for a colour.
    fn chip(&mut self, at: Point, swatch: &Swatch, min_font: MinFontSize) {
        self.disc(class::CHIP, at, CHIP_RADIUS, swatch, min_font);
    }

    fn arrow(&mut self, class: &str, curve: Curve, colour: &str, width: f64) {
        let tip = curve.to;
        let backwards = curve.backwards();

        let line = Curve {
            to: tip + backwards * ARROW_LINE_INSET,
            ..curve
        };
        let paint = Paint::stroke(colour, width);
        self.shape(
            &format!("line {class}"),
            Shape::Path(&line.segments()),
            paint,
        );

        let base = tip + backwards * ARROWHEAD_LENGTH;
        let side = backwards.left() * ARROWHEAD_HALF_WIDTH;
        let head = [
            Segment::Move(tip),
            Segment::Line(base + side),
            Segment::Line(base - side),
            Segment::Close,
        ];
        let paint = Paint::fill(colour);
        self.shape(&format!("head {class}"), Shape::Path(&head), paint);
    }
}

/// The size at which a colour's letter, which may be several characters, fits in a disc.
fn letter_size(letter: &str, radius: f64) -> f64 {
    const BASE_SIZE: f64 = 6.0;
    const SIZE_PER_RADIUS: f64 = 0.78;
    const SCALE_FOR_TWO: f64 = 0.8;
    const SCALE_FOR_MORE: f64 = 0.55;

    let size_of_one = radius * SIZE_PER_RADIUS + BASE_SIZE;
    match letter.chars().count() {
        0 | 1 => size_of_one,
        2 => size_of_one * SCALE_FOR_TWO,
        _ => size_of_one * SCALE_FOR_MORE,
    }
}

impl Curve {
    /// The curve as a path.
    pub fn segments(self) -> [Segment; 2] {
        [
            Segment::Move(self.from),
            Segment::Bend(self.control, self.to),
        ]
    }
}

/// A pen that leaves out any text that the edge of a window would cut.
pub struct Windowed<'a, P> {
    pub pen: &'a mut P,
    /// With `None`, all text is drawn.
    pub window: Option<Rect>,
}

impl<P: Pen> Pen for Windowed<'_, P> {
    fn shape(&mut self, class: &str, shape: Shape, paint: Paint) {
        self.pen.shape(class, shape, paint);
    }

    fn write(&mut self, class: &str, text: Text) {
        if self
            .window
            .is_none_or(|window| window.covers(text.bounds()))
        {
            self.pen.write(class, text);
        }
    }

    fn begin_node(&mut self, id: &str) {
        self.pen.begin_node(id);
    }

    fn end_node(&mut self) {
        self.pen.end_node();
    }
}

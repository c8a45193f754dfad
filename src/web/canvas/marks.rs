//! The rings, tags and highlights that the canvas's hints are made of.

use crate::drawing::pen::{INK, PAPER, Paint, Pen, Shape};
use crate::drawing::{Curve, text_width};
use crate::game::Point;

const LINE_WIDTH: f64 = 2.0;
const HIGHLIGHT_WIDTH: f64 = 14.0;
/// A tag's text takes this share of its estimated width.
const TAG_TEXT_SHARE: f64 = 0.9;
/// The height of a tag, as a multiple of the size of its type.
const TAG_HEIGHT: f64 = 1.7;

/// A few words on a dark pill, in type of this size.
pub fn tag(out: &mut String, at: Point, size: f64, text: &str) {
    let width = TAG_TEXT_SHARE * text_width(text, size) + size;
    let height = TAG_HEIGHT * size;
    out.pill("payoff loud", at, Point::new(width, height), INK, PAPER);
    out.text("payoff loud tip", at, size, PAPER, text);
}

pub fn ring(out: &mut String, class: &str, at: Point, radius: f64) {
    let paint = Paint::stroke(INK, LINE_WIDTH);
    out.shape(class, Shape::Circle { at, radius }, paint);
}

/// An edge that the game does not have.
pub fn arrow(out: &mut String, class: &str, curve: Curve) {
    out.arrow(class, curve, INK, LINE_WIDTH);
}

/// A broad band along an edge.
pub fn highlight(out: &mut String, class: &str, curve: Curve) {
    let paint = Paint::stroke(INK, HIGHLIGHT_WIDTH);
    out.shape(class, Shape::Path(&curve.segments()), paint);
}

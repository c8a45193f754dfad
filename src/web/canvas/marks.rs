//! The rings, tags and highlights that the canvas's hints are made of.

use crate::drawing::pen::{INK, PAPER, Paint, Pen, Shape};
use crate::drawing::{Curve, text_width};
use crate::game::Point;

/// The CSS classes of a tag's pill, which is styled like an emphasised payoff.
const TAG_PILL_CLASS: &str = "payoff loud";
/// The CSS classes of a tag's text. `tip` gives it the normal font weight.
const TAG_TEXT_CLASS: &str = "payoff loud tip";

const LINE_WIDTH: f64 = 2.0;
const HIGHLIGHT_WIDTH: f64 = 14.0;
/// A tag's text takes this share of its estimated width.
const TAG_TEXT_SHARE: f64 = 0.9;
/// The height of a tag, as a multiple of its font size.
const TAG_HEIGHT: f64 = 1.7;

/// Draws a few words on a dark pill.
pub fn tag(out: &mut String, at: Point, font_size: f64, text: &str) {
    let width = TAG_TEXT_SHARE * text_width(text, font_size) + font_size;
    let height = TAG_HEIGHT * font_size;
    out.pill(TAG_PILL_CLASS, at, Point::new(width, height), INK, PAPER);
    out.text(TAG_TEXT_CLASS, at, font_size, PAPER, text);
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

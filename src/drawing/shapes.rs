//! The SVG elements that every picture is made of.

use super::geometry::{Curve, RADIUS, Rect};
use super::label::CHIP;
use super::palette::Swatch;
use crate::game::Point;
use std::fmt;

pub const INK: &str = "#22211d";
pub const PAPER: &str = "#fff";
pub const FAINT: &str = "#66635a";

/// A point, written to a tenth of a unit. Integer formatting is several times quicker than that of floats.
#[derive(Clone, Copy)]
pub struct Xy(pub Point);

struct Tenths(f64);

impl fmt::Display for Tenths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as i64;
        let (sign, size) = (if tenths < 0 { "-" } else { "" }, tenths.unsigned_abs());
        if size % 10 == 0 { write!(f, "{sign}{}", size / 10) } else { write!(f, "{sign}{}.{}", size / 10, size % 10) }
    }
}

impl fmt::Display for Xy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", Tenths(self.0.x), Tenths(self.0.y))
    }
}

impl Xy {
    /// As two attributes.
    pub fn pair(self, x: &str, y: &str) -> String {
        format!(r#"{x}="{}" {y}="{}""#, Tenths(self.0.x), Tenths(self.0.y))
    }
}

/// Whether XML 1.0 can hold the character at all.
pub fn fits_xml(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

/// For XML text and attributes.
pub fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => out += "&amp;",
            '<' => out += "&lt;",
            '>' => out += "&gt;",
            '"' => out += "&quot;",
            '\t' | '\n' | '\r' => out += &format!("&#{};", u32::from(c)),
            _ => out.push(if fits_xml(c) { c } else { '\u{fffd}' }),
        }
    }
    out
}

pub fn path(curve: Curve) -> String {
    format!("M{}Q{} {}", Xy(curve.from), Xy(curve.control), Xy(curve.to))
}

/// Text centred on a point.
pub fn text(out: &mut String, class: &str, at: Point, size: f64, fill: &str, content: &str) {
    let baseline = Xy(at + Point::new(0.0, 0.34 * size)).pair("x", "y");
    *out += &format!(
        r#"<text class="{class}" {baseline} font-size="{}" fill="{fill}">{}</text>"#,
        Tenths(size),
        escape(content)
    );
}

pub fn pill(out: &mut String, class: &str, at: Point, size: Point, fill: &str, stroke: &str) {
    let (corner, extent) = (Xy(at - size * 0.5).pair("x", "y"), Xy(size).pair("width", "height"));
    *out += &format!(
        r#"<rect class="{class}" {corner} {extent} rx="{}" fill="{fill}" stroke="{stroke}"/>"#,
        Tenths(size.y / 2.0)
    );
}

pub fn disc(out: &mut String, class: &str, at: Point, radius: f64, swatch: &Swatch) {
    let (centre, rim) = (Xy(at).pair("cx", "cy"), if radius < RADIUS { ".6" } else { "1.5" });
    *out += &format!(
        r#"<circle class="{class}" {centre} r="{}" fill="{}" stroke="{INK}" stroke-width="{rim}"/>"#,
        Tenths(radius),
        swatch.fill
    );
    let size = (radius * 0.75 + 6.0) * [1.0, 0.8, 0.55][swatch.letter.chars().count().clamp(1, 3) - 1];
    text(out, "letter", at - Point::new(0.0, 0.04 * size), size, swatch.ink, &swatch.letter);
}

pub fn chip(out: &mut String, at: Point, swatch: &Swatch) {
    disc(out, "chip", at, CHIP / 2.0 - 0.5, swatch);
}

/// A line that ends in an arrowhead.
pub fn arrow(out: &mut String, class: &str, curve: Curve, colour: &str, width: f64) {
    let back = (curve.control - curve.to).unit();
    let (base, side) = (curve.to + back * 13.0, back.left() * 5.5);
    let line = path(Curve { to: curve.to + back * 11.0, ..curve });
    *out += &format!(
        r#"<path class="line {class}" d="{line}" fill="none" stroke="{colour}" stroke-width="{}"/>"#,
        Tenths(width)
    );
    *out += &format!(
        r#"<path class="head {class}" d="M{}L{}L{}Z" fill="{colour}"/>"#,
        Xy(curve.to),
        Xy(base + side),
        Xy(base - side)
    );
}

/// An `svg` element on white, showing this part of the plane.
pub fn wrap(bounds: Rect, title: &str, body: &str) -> String {
    let (corner, size) = (Xy(bounds.min), Xy(bounds.size()));
    let extent = size.pair("width", "height");
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{corner} {size}\" {extent} role=\"img\" \
         text-anchor=\"middle\" font-family=\"Inter, Helvetica, Arial, sans-serif\">\n<title>{}</title>\n\
         <rect class=\"sheet\" {} {extent} fill=\"{PAPER}\"/>\n{body}</svg>\n",
        escape(title),
        corner.pair("x", "y")
    )
}

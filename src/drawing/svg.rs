//! Drawing as SVG. Attributes give it a light look anywhere; classes let the page restyle it.

use super::geometry::Rect;
use super::pen::{FAINT, PAPER, Paint, Pen, Segment, Shape};
use crate::game::Point;
use crate::shape::Model;
use std::fmt::{self, Write};

/// A point, written to a tenth of a unit. Integer formatting is several times quicker than that of
/// floats.
#[derive(Clone, Copy)]
pub struct Xy(pub Point);

struct Tenths(f64);

impl fmt::Display for Tenths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as i64;
        let sign = if tenths < 0 { "-" } else { "" };
        let size = tenths.unsigned_abs();
        if size.is_multiple_of(10) {
            write!(f, "{sign}{}", size / 10)
        } else {
            write!(f, "{sign}{}.{}", size / 10, size % 10)
        }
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

/// The value of a `d` attribute.
pub struct PathData<'a>(pub &'a [Segment]);

impl fmt::Display for PathData<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|&segment| match segment {
            Segment::Move(to) => write!(f, "M{}", Xy(to)),
            Segment::Line(to) => write!(f, "L{}", Xy(to)),
            Segment::Bend(control, to) => write!(f, "Q{} {}", Xy(control), Xy(to)),
            Segment::Close => f.write_str("Z"),
        })
    }
}

impl Pen for String {
    fn shape(&mut self, class: &str, shape: Shape, paint: Paint) {
        _ = match shape {
            Shape::Circle { at, radius } => {
                write!(
                    self,
                    r#"<circle {} r="{}""#,
                    Xy(at).pair("cx", "cy"),
                    Tenths(radius)
                )
            }
            Shape::Pill { at, size } => {
                let corner = Xy(at - size * 0.5).pair("x", "y");
                let extent = Xy(size).pair("width", "height");
                write!(
                    self,
                    r#"<rect {corner} {extent} rx="{}""#,
                    Tenths(size.y / 2.0)
                )
            }
            Shape::Path(segments) => write!(
                self,
                r#"<path d="{}" stroke-linejoin="round""#,
                PathData(segments)
            ),
        };
        _ = write!(
            self,
            r#" class="{class}" fill="{}""#,
            paint.fill.unwrap_or("none")
        );
        if let Some(stroke) = paint.stroke {
            _ = write!(
                self,
                r#" stroke="{stroke}" stroke-width="{}""#,
                Tenths(paint.width)
            );
        }
        // With `opacity` in place of `stroke-opacity`, a browser would draw the whole canvas anew
        // at each step.
        *self += if paint.is_faint {
            r#" stroke-opacity=".55"/>"#
        } else {
            "/>"
        };
    }

    fn text(&mut self, class: &str, at: Point, size: f64, fill: &str, content: &str) {
        let baseline = Xy(at + Point::new(0.0, 0.34 * size)).pair("x", "y");
        let size = Tenths(size);
        _ = write!(
            self,
            r#"<text class="{class}" {baseline} font-size="{size}" fill="{fill}">{}</text>"#,
            escape(content)
        );
    }

    fn cycle_name(&mut self, at: Point, size: f64, number_size: f64, number: usize) {
        let baseline = Xy(at + Point::new(0.0, size / 3.0)).pair("x", "y");
        let size = Tenths(size);
        _ = write!(
            self,
            r#"<text class="faint cycle-name" {baseline} font-size="{size}" fill="{FAINT}" font-family="serif">"#
        );
        _ = write!(
            self,
            r#"<tspan font-style="italic">C</tspan><tspan dy="4" font-size="{}">"#,
            Tenths(number_size)
        );
        _ = write!(self, "{number}</tspan></text>");
    }

    fn owner(&mut self, id: Option<&str>) {
        *self += &id.map_or("</g>".into(), |id| {
            format!(r#"<g class="node" data-id="{}">"#, escape(id))
        });
    }
}

/// An `svg` element on white, showing this part of the plane.
pub fn wrap(bounds: Rect, title: &str, body: &str) -> String {
    let corner = Xy(bounds.min);
    let size = Xy(bounds.size());
    let extent = size.pair("width", "height");
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{corner} {size}\" {extent} role=\"img\" \
         text-anchor=\"middle\" font-family=\"Inter, Helvetica, Arial, sans-serif\">\n<title>{}</title>\n\
         <rect class=\"sheet\" {} {extent} fill=\"{PAPER}\"/>\n{body}</svg>\n",
        escape(title),
        corner.pair("x", "y")
    )
}

pub fn title(model: &Model) -> &str {
    if model.document.title.is_empty() {
        "A coordination game"
    } else {
        &model.document.title
    }
}

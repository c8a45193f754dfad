//! Drawing as SVG. Attributes give a light theme in any viewer; classes let the page restyle it.

use super::class;
use super::geometry::Rect;
use super::pen::{Anchor, PAPER, Paint, Pen, Segment, Shape, Text};
use crate::game::Point;
use crate::shape::Model;
use std::fmt::{self, Write};

/// How far the baseline lies below the middle of a line of text, as a share of its size.
const BASELINE_DROP: f64 = 0.34;

/// A number that prints to a tenth of a unit. It goes through an integer, since those are formatted
/// several times faster than floats.
struct Tenths(f64);

impl fmt::Display for Tenths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as i64;
        let sign = if tenths < 0 { "-" } else { "" };
        let whole = tenths.unsigned_abs() / 10;
        let fraction = tenths.unsigned_abs() % 10;
        if fraction == 0 {
            write!(f, "{sign}{whole}")
        } else {
            write!(f, "{sign}{whole}.{fraction}")
        }
    }
}

/// A point that prints as `x y`, to a tenth of a unit.
#[derive(Clone, Copy)]
pub struct Xy(pub Point);

impl fmt::Display for Xy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", Tenths(self.0.x), Tenths(self.0.y))
    }
}

impl Xy {
    /// The point as two attributes with these names.
    pub fn pair(self, x: &str, y: &str) -> String {
        format!(r#"{x}="{}" {y}="{}""#, Tenths(self.0.x), Tenths(self.0.y))
    }
}

/// Whether XML 1.0 can hold the character at all.
pub fn fits_xml(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

/// Escapes text for an XML element or attribute.
pub fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => out += "&amp;",
            '<' => out += "&lt;",
            '>' => out += "&gt;",
            '"' => out += "&quot;",
            '\t' | '\n' | '\r' => out += &format!("&#{};", u32::from(c)),
            c if fits_xml(c) => out.push(c),
            _ => out.push(char::REPLACEMENT_CHARACTER),
        }
    }
    out
}

/// The value of a `d` attribute.
pub struct PathData<'a>(pub &'a [Segment]);

impl fmt::Display for PathData<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for &segment in self.0 {
            match segment {
                Segment::Move(to) => write!(f, "M{}", Xy(to))?,
                Segment::Line(to) => write!(f, "L{}", Xy(to))?,
                Segment::Bend(control, to) => write!(f, "Q{} {}", Xy(control), Xy(to))?,
                Segment::Close => f.write_str("Z")?,
            }
        }
        Ok(())
    }
}

/// Writes a shape's whole element.
fn write_shape(out: &mut String, class: &str, shape: Shape, paint: Paint) -> fmt::Result {
    match shape {
        Shape::Circle { at, radius } => {
            let centre = Xy(at).pair("cx", "cy");
            write!(out, r#"<circle {centre} r="{}""#, Tenths(radius))?;
        }
        Shape::Pill { at, size } => {
            let corner = Xy(at - size * 0.5).pair("x", "y");
            let extent = Xy(size).pair("width", "height");
            let radius = Tenths(size.y / 2.0);
            write!(out, r#"<rect {corner} {extent} rx="{radius}""#)?;
        }
        Shape::Path(segments) => {
            let data = PathData(segments);
            write!(out, r#"<path d="{data}" stroke-linejoin="round""#)?;
        }
    }
    let fill = paint.fill.unwrap_or("none");
    write!(out, r#" class="{class}" fill="{fill}""#)?;
    if let Some(stroke) = paint.stroke {
        let width = Tenths(paint.width);
        write!(out, r#" stroke="{stroke}" stroke-width="{width}""#)?;
    }
    if paint.is_faint {
        // With `opacity` in place of `stroke-opacity`, a browser would draw the whole canvas anew
        // at each step.
        out.push_str(r#" stroke-opacity=".55""#);
    }
    out.write_str("/>")
}

/// Drawing on a string appends SVG elements to it. Writing to a string cannot fail.
impl Pen for String {
    fn shape(&mut self, class: &str, shape: Shape, paint: Paint) {
        let _ = write_shape(self, class, shape, paint);
    }

    fn write(&mut self, class: &str, text: Text) {
        let baseline = Xy(text.at + Point::new(0.0, BASELINE_DROP * text.size)).pair("x", "y");
        // The picture as a whole centres its text.
        let anchor = match text.anchor {
            Anchor::Start => r#" text-anchor="start""#,
            Anchor::Middle => "",
            Anchor::End => r#" text-anchor="end""#,
        };
        let weight = if class::is_bold(class) {
            r#" font-weight="600""#
        } else {
            ""
        };
        let size = Tenths(text.size);
        let fill = text.fill;
        let content = escape(text.content);
        let _ = write!(
            self,
            "<text class=\"{class}\" {baseline}{anchor} font-size=\"{size}\"{weight} \
             fill=\"{fill}\">{content}</text>"
        );
    }

    fn begin_node(&mut self, id: &str) {
        let _ = write!(self, r#"<g class="node" data-id="{}">"#, escape(id));
    }

    fn end_node(&mut self) {
        self.push_str("</g>");
    }
}

/// An `svg` element on white, showing this part of the plane.
pub fn wrap(bounds: Rect, title: &str, body: &str) -> String {
    let corner = Xy(bounds.min);
    let size = Xy(bounds.size());
    let position = corner.pair("x", "y");
    let extent = size.pair("width", "height");
    let title = escape(title);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{corner} {size}\" {extent} \
         role=\"img\" text-anchor=\"middle\" font-family=\"Inter, Helvetica, Arial, sans-serif\">\n\
         <title>{title}</title>\n\
         <rect class=\"sheet\" {position} {extent} fill=\"{PAPER}\"/>\n\
         {body}</svg>\n"
    )
}

/// The title for a picture of the game.
pub fn title(model: &Model) -> &str {
    if model.document.title.is_empty() {
        "A coordination game"
    } else {
        &model.document.title
    }
}

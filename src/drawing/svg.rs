//! The picture as SVG. Attributes give it a light look anywhere; classes let the page restyle it.

use super::geometry::{Curve, RADIUS};
use super::palette::Swatch;
use super::plate::{CHIP, NAME_SIZE, Plate, text_width};
use super::plates::weight_size;
use super::{Figure, Plates, Rect, spotlight};
use crate::game::{Exact, Node, Point};
use crate::paths::open_chain::grade;
use crate::shape::Model;
use std::fmt;

pub const INK: &str = "#22211d";
pub const PAPER: &str = "#fff";
const FAINT: &str = "#66635a";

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

pub fn outline(model: &Model, cycle: &[Node]) -> String {
    let corners: Vec<String> = cycle.iter().map(|&i| Xy(model.document.position(i)).to_string()).collect();
    format!("M{}Z", corners.join("L"))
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

fn disc(out: &mut String, class: &str, at: Point, radius: f64, swatch: &Swatch) {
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

pub fn tint(out: &mut String, figure: &Figure, j: usize) {
    let Some(chain) = figure.model.shape.chain() else { return };
    *out += &format!(r##"<path class="tint" d="{}" fill="#f2f0e9"/>"##, outline(figure.model, chain.cycle(j)));
}

/// The cycle's name and grade.
pub fn cycle(out: &mut String, figure: &Figure, j: usize) {
    let Some(chain) = figure.model.shape.chain() else { return };
    let mut at = Plates::middle(figure.model, chain.cycle(j));
    if let Some(rule) = figure.shown.grades {
        let grade = grade(&figure.model.game, chain, figure.s, j, rule);
        let (class, fill, ink) = if grade.is_settled() { ("grade", PAPER, INK) } else { ("grade loud", INK, PAPER) };
        pill(out, class, at - Point::new(0.0, 9.0), Point::new(48.0, 30.0), fill, INK);
        text(out, class, at - Point::new(0.0, 9.0), 21.0, ink, grade.symbol());
        at.y += 19.0;
    }
    let name = format!(r#"<tspan font-style="italic">C</tspan><tspan dy="4" font-size="13">{}</tspan>"#, j + 1);
    let place = Xy(at + Point::new(0.0, 6.0)).pair("x", "y");
    *out +=
        &format!(r#"<text class="faint math" {place} font-size="18" fill="{FAINT}" font-family="serif">{name}</text>"#);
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

/// An edge is heavier while it pays: when its two ends hold one colour.
pub fn edge(out: &mut String, figure: &Figure, index: usize) {
    let edge = figure.model.document.edges[index];
    let curve = figure.plates.curve(figure.model, index);
    match figure.s[edge.source] == figure.s[edge.target] {
        true => arrow(out, "pays", curve, INK, 2.8),
        false => arrow(out, "idle", curve, "#86837a", 1.5),
    }
}

pub fn weight(out: &mut String, figure: &Figure, index: usize) {
    let weight = figure.model.document.edges[index].weight;
    if weight != Exact::ONE {
        let at = figure.plates.curve(figure.model, index).at(figure.plates.weights[index]);
        pill(out, "weight", at, weight_size(weight), PAPER, "none");
        text(out, "name", at, 15.0, INK, &weight.to_string());
    }
}

pub fn node(out: &mut String, figure: &Figure, i: Node) {
    let Figure { model, plates, s, .. } = figure;
    let at = model.document.position(i);
    *out += &format!(r#"<g class="node" data-id="{}">"#, escape(&model.document.nodes[i].id));
    disc(out, "disc", at, RADIUS, &plates.palette[s[i]]);
    let (plate, origin) = (Plate::new(model, i), at + plates.plates[i].centre());
    plate.names.iter().for_each(|(name, place)| text(out, "name", origin + *place, NAME_SIZE, INK, name));
    for &(offer, place) in &plate.chips {
        chip(out, origin + place, &plates.palette[offer.colour]);
        if offer.bonus > 0 {
            let bonus = format!("+{}", offer.bonus);
            text(
                out,
                "name",
                origin + place + Point::new((CHIP + text_width(&bonus, 13.0)) / 2.0, 0.0),
                13.0,
                INK,
                &bonus,
            );
        }
    }
    plate.more.into_iter().for_each(|place| text(out, "name", origin + place, 13.0, INK, "…"));
    let unsettled = figure.shown.marks && !model.game.plays_best_response(s, i);
    let (class, fill, ink, mark) =
        if unsettled { ("payoff loud", INK, PAPER, " !") } else { ("payoff", PAPER, INK, "") };
    let payoff = format!("{}{mark}", model.game.exact_payoff(s, i));
    pill(out, class, at + plates.badges[i], Point::new((text_width(&payoff, 14.0) + 10.0).max(20.0), 20.0), fill, INK);
    text(out, class, at + plates.badges[i], 14.0, ink, &payoff);
    *out += "</g>";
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

/// The whole figure as a file.
pub fn document(figure: &Figure) -> String {
    let document = &figure.model.document;
    let (cycles, edges) = (figure.model.shape.chain().map_or(0, |chain| chain.m()), document.edges.len());
    let mut body = String::new();
    let layer = |body: &mut String, count: usize, draw: fn(&mut String, &Figure, usize)| {
        (0..count).for_each(|index| draw(body, figure, index));
        body.push('\n');
    };
    layer(&mut body, cycles, tint);
    spotlight::below(&mut body, figure);
    layer(&mut body, cycles, cycle);
    layer(&mut body, edges, edge);
    layer(&mut body, edges, weight);
    layer(&mut body, document.nodes.len(), node);
    spotlight::above(&mut body, figure);
    let title = if document.title.is_empty() { "A coordination game" } else { &document.title };
    wrap(figure.plates.bounds(figure.model).grown(16.0), title, &body)
}

//! What a frame picks out, drawn below and above the game so that the game itself need not be redrawn.

use super::figure::{Figure, LinkBonus, Spotlight};
use super::geometry::RADIUS;
use super::label::text_width;
use super::shapes::{self, INK, PAPER, Xy};
use crate::game::Point;
use crate::paths::Move;

/// No more than this many things of one kind are picked out.
const MOST: usize = 2_000;

/// The edges along which the movers copied their colour, each with the move.
fn copied<'a>(figure: &'a Figure, spotlight: &'a Spotlight) -> impl Iterator<Item = (usize, &'a Move)> {
    let along = move |step: &'a Move| {
        let edges = figure.placement.incident[step.node].iter().copied().filter(move |&index| {
            let edge = figure.model.document.edges[index];
            edge.target == step.node && figure.s[edge.source] == step.to
        });
        edges.map(move |index| (index, step))
    };
    spotlight.moves.iter().flat_map(along).take(MOST)
}

/// A disc behind a node.
pub fn halo(out: &mut String, at: Point, class: &str, extra: f64) {
    *out +=
        &format!(r##"<circle class="{class}" {} r="{}" fill="#c9c4b4"/>"##, Xy(at).pair("cx", "cy"), RADIUS + extra);
}

/// Goes over the cycles' tints and under everything else.
pub fn below(out: &mut String, figure: &Figure) {
    let Some(spotlight) = figure.spotlight else { return };
    if let Some(chain) = figure.model.shape.chain() {
        for &j in spotlight.cycles.iter().take(MOST) {
            let outline = figure.placement.outline(figure.model, chain.cycle(j));
            *out += &format!(
                r##"<path class="current" d="{outline}" fill="#dfdbcc" stroke="#dfdbcc" stroke-width="22" stroke-linejoin="round"/>"##
            );
        }
    }
    for &i in spotlight.nodes.iter().take(MOST) {
        halo(out, figure.placement.position(i), "lit", 15.0);
    }
    // With `opacity` in place of `stroke-opacity`, a browser would draw the whole canvas anew at each step.
    for (edge, step) in copied(figure, spotlight) {
        let (path, fill) =
            (shapes::path(figure.placement.curve(figure.model, edge)), &figure.placement.palette[step.to].fill);
        *out += &format!(
            r#"<path class="copied" d="{path}" fill="none" stroke="{fill}" stroke-width="11" stroke-opacity=".55"/>"#
        );
    }
    for step in spotlight.moves.iter().take(MOST) {
        let at = Xy(figure.placement.position(step.node)).pair("cx", "cy");
        *out += &format!(
            r#"<circle class="mover" {at} r="{}" fill="none" stroke="{INK}" stroke-width="4"/>"#,
            RADIUS + 6.0
        );
    }
}

/// The link bonuses, as tags on the edges that bring them.
pub fn above(out: &mut String, figure: &Figure) {
    for &LinkBonus { from: source, link: target } in figure.spotlight.iter().flat_map(|spotlight| &spotlight.bonuses) {
        let mut edges = figure.placement.incident[target].iter().copied();
        let Some(edge) = edges.find(|&edge| figure.model.document.edges[edge].source == source) else { continue };
        let text = format!("+{}", figure.model.document.edges[edge].weight);
        let width = text_width(&text, 14.0);
        let size = Point::new(width + 32.0, 24.0);
        let at = figure.placement.tag(figure.model, edge, size);
        shapes::pill(out, "tag", at, size, PAPER, INK);
        shapes::text(out, "name", at - Point::new(10.0, 0.0), 14.0, INK, &text);
        shapes::chip(out, at + Point::new(width / 2.0 + 3.0, 0.0), &figure.placement.palette[figure.s[source]]);
    }
}

/// For the page's style sheet to animate: the colour travels along the edge, and then the old one fades.
#[cfg(feature = "web")]
pub fn motion(out: &mut String, figure: &Figure) {
    let Some(spotlight) = figure.spotlight.filter(|spotlight| spotlight.moves.len() <= 50) else { return };
    let palette = &figure.placement.palette;
    for step in &spotlight.moves {
        let at = Xy(figure.placement.position(step.node)).pair("cx", "cy");
        *out += &format!(r#"<circle class="was" {at} r="{}" fill="{}"/>"#, RADIUS - 0.75, palette[step.from].fill);
    }
    for (edge, step) in copied(figure, spotlight).take(50) {
        let path = shapes::path(figure.placement.curve(figure.model, edge));
        *out += &format!(
            r#"<circle class="drop" r="9" fill="{}" style="offset-path:path('{path}')"/>"#,
            palette[step.to].fill
        );
    }
}

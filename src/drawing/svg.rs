//! The picture as SVG. Attributes give it a light look anywhere; classes let the page restyle it.

use super::figure::Figure;
use super::geometry::RADIUS;
use super::label::{CHIP, Label, NAME_SIZE, text_width};
use super::placement::weight_size;
use super::shapes::{FAINT, INK, PAPER, Xy, arrow, chip, disc, escape, pill, text, wrap};
use super::spotlight;
use crate::game::{Exact, Node, Point};
use crate::paths::open_chain::grade;

pub fn tint(out: &mut String, figure: &Figure, j: usize) {
    let Some(chain) = figure.model.shape.chain() else { return };
    *out += &format!(
        r##"<path class="tint" d="{}" fill="#f2f0e9"/>"##,
        figure.placement.outline(figure.model, chain.cycle(j))
    );
}

/// The cycle's name and grade.
pub fn cycle(out: &mut String, figure: &Figure, j: usize) {
    let Some(chain) = figure.model.shape.chain() else { return };
    let mut at = figure.placement.middle(chain.cycle(j));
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

/// An edge is heavier while it pays: when its two ends hold one colour.
pub fn edge(out: &mut String, figure: &Figure, index: usize) {
    let edge = figure.model.document.edges[index];
    let curve = figure.placement.curve(figure.model, index);
    match figure.s[edge.source] == figure.s[edge.target] {
        true => arrow(out, "pays", curve, INK, 2.8),
        false => arrow(out, "idle", curve, "#86837a", 1.5),
    }
}

pub fn weight(out: &mut String, figure: &Figure, index: usize) {
    let weight = figure.model.document.edges[index].weight;
    if weight != Exact::ONE {
        let at = figure.placement.curve(figure.model, index).at(figure.placement.edges[index].weight_at);
        pill(out, "weight", at, weight_size(weight), PAPER, "none");
        text(out, "name", at, 15.0, INK, &weight.to_string());
    }
}

pub fn node(out: &mut String, figure: &Figure, i: Node) {
    let Figure { model, placement, s, .. } = figure;
    let at = placement.position(i);
    *out += &format!(r#"<g class="node" data-id="{}">"#, escape(&model.document.nodes[i].id));
    disc(out, "disc", at, RADIUS, &placement.palette[s[i]]);
    let (label, origin) = (Label::new(model, i), at + placement.nodes[i].label.centre());
    for (name, place) in &label.names {
        text(out, "name", origin + *place, NAME_SIZE, INK, name);
    }
    for &(offer, place) in &label.chips {
        chip(out, origin + place, &placement.palette[offer.colour]);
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
    if let Some(place) = label.more {
        text(out, "name", origin + place, 13.0, INK, "…");
    }
    let unsettled = figure.shown.marks && !model.game.plays_best_response(s, i);
    let (class, fill, ink, mark) =
        if unsettled { ("payoff loud", INK, PAPER, " !") } else { ("payoff", PAPER, INK, "") };
    let payoff = format!("{}{mark}", model.game.exact_payoff(s, i));
    pill(
        out,
        class,
        at + placement.nodes[i].badge,
        Point::new((text_width(&payoff, 14.0) + 10.0).max(20.0), 20.0),
        fill,
        INK,
    );
    text(out, class, at + placement.nodes[i].badge, 14.0, ink, &payoff);
    *out += "</g>";
}

/// The whole figure as a file.
pub fn document(figure: &Figure) -> String {
    let document = &figure.model.document;
    let (cycles, edges) = (figure.model.shape.chain().map_or(0, |chain| chain.m()), document.edges.len());
    let mut body = String::new();
    let layer = |body: &mut String, count: usize, draw: fn(&mut String, &Figure, usize)| {
        for index in 0..count {
            draw(body, figure, index);
        }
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
    wrap(figure.placement.bounds(figure.model).grown(16.0), title, &body)
}

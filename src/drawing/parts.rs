//! The parts of a game's picture: cycles, edges and nodes.

use super::figure::Figure;
use super::geometry::{RADIUS, Rect};
use super::label::{self, CHIP, Label, NAME_SIZE, text_width};
use super::pen::{EDGE, INK, PAPER, Paint, Pen, Shape};
use super::placement::{beside, weight_size};
use super::spotlight;
use crate::game::{Node, Point};
use crate::paths::open_chain::grade;
use crate::shape::CycleIndex;

pub fn tint(pen: &mut impl Pen, figure: &Figure, j: CycleIndex) {
    let Some(chain) = figure.model.shape.chain() else {
        return;
    };
    pen.shape(
        "tint",
        Shape::Path(&figure.placement.outline(figure.model, chain.cycle(j))),
        Paint::fill("#f2f0e9"),
    );
}

/// The cycle's name and grade.
pub fn cycle(pen: &mut impl Pen, figure: &Figure, j: CycleIndex) {
    let Some(chain) = figure.model.shape.chain() else {
        return;
    };
    let mut at = figure.placement.middle(chain.cycle(j));
    let least = figure.shown.least_type;
    let name = least.size(18.0);
    if let Some((rule, size)) = figure
        .shown
        .grades
        .zip(least.size(21.0).or(least.size(28.0)))
    {
        let grade = grade(&figure.model.game, chain, figure.s, j, rule);
        let (class, fill, ink) = if grade.is_settled() {
            ("grade", PAPER, INK)
        } else {
            ("grade loud", INK, PAPER)
        };
        let middle = at - Point::new(0.0, name.map_or(0.0, |_| 9.0));
        pen.pill(
            class,
            middle,
            Point::new(48.0, 30.0) * (size / 21.0),
            fill,
            INK,
        );
        pen.text(class, middle, size, ink, grade.symbol());
        at.y += 19.0;
    }
    if let Some(size) = name {
        pen.cycle_name(at, size, least.0.max(13.0), j.number());
    }
}

/// An edge is heavier while it pays: when its two ends hold one colour.
pub fn edge(pen: &mut impl Pen, figure: &Figure, index: usize) {
    let edge = figure.model.document.edges[index];
    let curve = figure.placement.curve(figure.model, index);
    match figure.s[edge.source] == figure.s[edge.target] {
        true => pen.arrow("pays", curve, INK, 2.8),
        false => pen.arrow("idle", curve, EDGE, 1.5),
    }
}

pub fn weight(pen: &mut impl Pen, figure: &Figure, index: usize) {
    let weight = figure.model.document.edges[index].weight;
    let least = figure.shown.least_type;
    // The game cannot be understood without its weights, so they may grow more than other text.
    if let Some(at) = least
        .size(22.0)
        .and(figure.placement.weight(figure.model, index))
    {
        let size = least.0.max(15.0);
        pen.shape(
            "weight",
            Shape::Pill {
                at,
                size: weight_size(weight) * (size / 15.0),
            },
            Paint::fill(PAPER),
        );
        pen.text("name", at, size, INK, &weight.to_string());
    }
}

pub fn node(pen: &mut impl Pen, figure: &Figure, i: Node) {
    let Figure {
        model,
        placement,
        s,
        shown,
        ..
    } = figure;
    pen.owner(Some(&model.document.nodes[i].id));
    pen.disc(
        "disc",
        placement.position(i),
        RADIUS,
        &placement.palette[s[i]],
        shown.least_type,
    );
    match (
        shown.least_type.size(NAME_SIZE),
        shown.least_type.size(1.4 * NAME_SIZE),
    ) {
        (Some(size), _) => label(pen, figure, i, size),
        (None, Some(_)) => bare_name(pen, figure, i),
        (None, None) => {}
    }
    let at = placement.position(i) + placement.nodes[i].badge;
    let is_marked = shown.marks && !model.game.plays_best_response(s, i);
    let (class, fill, ink) = if is_marked {
        ("payoff loud", INK, PAPER)
    } else {
        ("payoff", PAPER, INK)
    };
    match shown.least_type.size(14.0) {
        Some(size) => {
            let payoff = format!(
                "{}{}",
                model.game.exact_payoff(s, i),
                if is_marked { " !" } else { "" }
            );
            pen.pill(
                class,
                at,
                Point::new(
                    (text_width(&payoff, size) + 10.0).max(size + 6.0),
                    size + 6.0,
                ),
                fill,
                INK,
            );
            pen.text(class, at, size, ink, &payoff);
        }
        None if is_marked => mark(pen, figure, at),
        None => {}
    }
    pen.owner(None);
}

/// The sign of a node that can do better.
pub fn mark(pen: &mut impl Pen, figure: &Figure, at: Point) {
    let least = figure.shown.least_type;
    let size = least.size(21.0).or(least.size(25.0));
    pen.pill(
        "payoff loud",
        at,
        Point::new(1.0, 1.0) * size.map_or(26.0, |size| size.max(26.0)),
        INK,
        PAPER,
    );
    if let Some(size) = size {
        pen.text("payoff loud", at, size, PAPER, "!");
    }
}

/// Where there is no room for the label, its first line is kept, since captions go by it.
fn bare_name(
    pen: &mut impl Pen,
    Figure {
        model,
        placement,
        shown,
        ..
    }: &Figure,
    i: Node,
) {
    let name = &label::names(model, i)[0];
    let size = shown.least_type.0;
    let place = beside(
        placement.nodes[i].label.centre().unit(),
        Point::new(text_width(name, size), size),
        0.0,
    );
    pen.text(
        "name",
        placement.position(i) + place.centre(),
        size,
        INK,
        name,
    );
}

/// The whole label grows with the size of the names.
fn label(pen: &mut impl Pen, figure: &Figure, i: Node, size: f64) {
    let Figure {
        model,
        placement,
        shown,
        ..
    } = figure;
    let label = Label::new(model, i);
    let growth = size / NAME_SIZE;
    let small = shown.least_type.0.max(13.0);
    let origin = placement.label_centre(i, growth);
    for (name, place) in &label.names {
        pen.text("name", origin + *place * growth, size, INK, name);
    }
    for &(offer, place) in &label.chips {
        let at = origin + place * growth;
        let radius = (CHIP / 2.0 - 0.5) * growth;
        pen.disc(
            "chip",
            at,
            radius,
            &placement.palette[offer.colour],
            shown.least_type,
        );
        if offer.bonus > 0 {
            let bonus = format!("+{}", offer.bonus);
            pen.text(
                "name",
                at + Point::new(radius + 0.5 + text_width(&bonus, small) / 2.0, 0.0),
                small,
                INK,
                &bonus,
            );
        }
    }
    if let Some(place) = label.more {
        pen.text("name", origin + place * growth, small, INK, "…");
    }
}

/// The whole figure as an `svg` element.
pub fn to_svg(figure: &Figure) -> String {
    let mut body = String::new();
    let bounds = figure.placement.bounds(figure.model).grown(16.0);
    all(&mut body, figure, bounds, cycle);
    super::svg::wrap(bounds, super::svg::title(figure.model), &body)
}

/// The nodes and cycles in the window, and the edges that pass through it. `middle` draws the
/// middle of a cycle.
pub fn all<P: Pen>(
    pen: &mut P,
    figure: &Figure,
    window: Rect,
    middle: impl Fn(&mut P, &Figure, CycleIndex),
) {
    let Figure {
        model, placement, ..
    } = figure;
    let is_in = |&j: &CycleIndex| {
        model
            .shape
            .chain()
            .is_some_and(|chain| window.contains(placement.middle(chain.cycle(j))))
    };
    let cycles: Vec<CycleIndex> = CycleIndex::all(model.shape.chain().map_or(0, |chain| chain.m()))
        .filter(is_in)
        .collect();
    let edges = (0..model.document.edges.len())
        .filter(|&index| window.meets(placement.curve(model, index).bounds()));
    for &j in &cycles {
        tint(pen, figure, j);
    }
    spotlight::below(pen, figure);
    for &j in &cycles {
        middle(pen, figure, j);
    }
    for index in edges.clone() {
        edge(pen, figure, index);
    }
    for index in edges.filter(|&index| {
        placement
            .weight(model, index)
            .is_some_and(|at| window.contains(at))
    }) {
        weight(pen, figure, index);
    }
    for i in model
        .game
        .nodes()
        .filter(|&i| window.contains(placement.position(i)))
    {
        node(pen, figure, i);
    }
    spotlight::above(pen, figure);
}

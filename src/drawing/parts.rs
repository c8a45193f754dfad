//! Drawing the picture of a game, with its cycles and edges.

use super::badge::{BADGE_SIZE, Badge};
use super::figure::{Detail, Figure};
use super::geometry::Rect;
use super::pen::{EDGE, FAINT, INK, PAPER, Paint, Pen, Shape, TINT};
use super::placement::{WEIGHT_SIZE, weight_pill_size};
use super::{class, node, spotlight, svg};
use crate::game::Point;
use crate::paths::open_chain::grade;
use crate::shape::CycleIndex;

/// The blank border round a whole picture.
pub const MARGIN: f64 = 16.0;

/// The font size of the name of a cycle.
const CYCLE_NAME_SIZE: f64 = 14.0;
/// A game cannot be understood without its weights, so they are drawn wherever text of this size
/// would be.
const LARGE_WEIGHT_SIZE: f64 = 22.0;

/// The whole figure, with its margin.
pub fn bounds(figure: &Figure) -> Rect {
    /// A payoff beside a `!` reaches further than the placement allows for.
    const MARGIN_WITH_PAYOFFS: f64 = 28.0;

    let margin = if figure.shown.detail == Detail::Plain {
        MARGIN
    } else {
        MARGIN_WITH_PAYOFFS
    };
    figure.placement.bounds(figure.model).grown(margin)
}

/// The whole figure as an `svg` element.
pub fn to_svg(figure: &Figure) -> String {
    let bounds = bounds(figure);
    let mut body = String::new();
    all(&mut body, figure, bounds, cycle);
    svg::wrap(bounds, svg::title(figure.model), &body)
}

/// Draws the nodes and cycles in the window, and the edges that pass through it. `draw_middle`
/// draws what stands in the middle of a cycle.
pub fn all<P: Pen>(
    pen: &mut P,
    figure: &Figure,
    window: Rect,
    draw_middle: impl Fn(&mut P, &Figure, CycleIndex),
) {
    let model = figure.model;
    let placement = figure.placement;
    let cycles = cycles_in(figure, window);
    let edges = (0..model.document.edges.len())
        .filter(|&index| window.meets(placement.curve(model, index).bounds()));

    for &j in &cycles {
        tint(pen, figure, j);
    }
    spotlight::below(pen, figure);
    for &j in &cycles {
        draw_middle(pen, figure, j);
    }
    for index in edges.clone() {
        edge(pen, figure, index);
    }
    for index in edges {
        if let Some(at) = placement.weight(model, index)
            && window.contains(at)
        {
            weight(pen, figure, index);
        }
    }
    for i in model.game.nodes() {
        if window.contains(placement.position(i)) {
            node::draw(pen, figure, i);
        }
    }
    spotlight::above(pen, figure);
}

/// The cycles of a chain that have their middle in the window.
fn cycles_in(figure: &Figure, window: Rect) -> Vec<CycleIndex> {
    let Some(chain) = figure.model.shape.chain() else {
        return Vec::new();
    };
    chain
        .cycle_indices()
        .filter(|&j| window.contains(figure.placement.middle(chain.cycle(j))))
        .collect()
}

/// Shades the inside of a chain's cycle.
pub fn tint(pen: &mut impl Pen, figure: &Figure, j: CycleIndex) {
    let Some(chain) = figure.model.shape.chain() else {
        return;
    };
    let outline = figure.placement.outline(figure.model, chain.cycle(j));
    pen.shape(class::TINT, Shape::Path(&outline), Paint::fill(TINT));
}

/// Draws the grade that the cycle has at the figure's joint strategy, if grades are shown.
pub fn cycle(pen: &mut impl Pen, figure: &Figure, j: CycleIndex) {
    let Some(chain) = figure.model.shape.chain() else {
        return;
    };
    let badge = match figure.shown.grades {
        Some(rule) => Badge::Plain(grade(&figure.model.game, chain, figure.s, j, rule)),
        None => Badge::Hidden,
    };
    graded_cycle(pen, figure, j, badge);
}

/// Draws the badge above the cycle's name. Either stands in the middle if it is alone.
pub fn graded_cycle(pen: &mut impl Pen, figure: &Figure, j: CycleIndex, badge: Badge) {
    const BADGE_RISE: f64 = 9.0;
    const NAME_DROP: f64 = 19.0;

    let Some(chain) = figure.model.shape.chain() else {
        return;
    };
    let min_font = figure.shown.min_font;
    let mut at = figure.placement.middle(chain.cycle(j));
    if let Some(size) = min_font.if_legible(CYCLE_NAME_SIZE) {
        let drop = if badge == Badge::Hidden {
            0.0
        } else {
            NAME_DROP
        };
        let name_at = at + Point::new(0.0, drop);
        pen.text(class::FAINT, name_at, size, FAINT, &format!("cycle {j}"));
        at.y -= BADGE_RISE;
    }
    badge.draw(pen, at, BADGE_SIZE, min_font);
}

/// Draws an edge. It is thicker if its two ends have the same colour, since it then adds to a
/// payoff.
pub fn edge(pen: &mut impl Pen, figure: &Figure, index: usize) {
    const PAYING_WIDTH: f64 = 2.6;
    const IDLE_WIDTH: f64 = 1.5;
    let edge = figure.model.document.edges[index];
    let curve = figure.placement.curve(figure.model, index);
    if figure.s[edge.source] == figure.s[edge.target] {
        pen.arrow(class::PAYING_EDGE, curve, INK, PAYING_WIDTH);
    } else {
        pen.arrow(class::IDLE_EDGE, curve, EDGE, IDLE_WIDTH);
    }
}

/// Draws an edge's weight, unless it is 1.
pub fn weight(pen: &mut impl Pen, figure: &Figure, index: usize) {
    let min_font = figure.shown.min_font;

    if !min_font.can_show(LARGE_WEIGHT_SIZE) {
        return;
    }
    let Some(at) = figure.placement.weight(figure.model, index) else {
        return;
    };
    let weight = figure.model.document.edges[index].weight;
    let font_size = min_font.at_least(WEIGHT_SIZE);
    let size = weight_pill_size(weight) * (font_size / WEIGHT_SIZE);
    pen.shape(class::WEIGHT, Shape::Pill { at, size }, Paint::fill(PAPER));
    pen.text(class::STRONG, at, font_size, INK, &weight.to_string());
}

//! Drawing the parts of a game's picture: cycles, edges and nodes.

use super::figure::Figure;
use super::geometry::{RADIUS, Rect};
use super::label::{BONUS_SIZE, CHIP_RADIUS, Label, NAME_SIZE, bonus_text, name_lines, text_width};
use super::pen::{EDGE, INK, MinFontSize, PAPER, Paint, Pen, PillStyle, Shape, TINT};
use super::placement::{WEIGHT_SIZE, beside_node, weight_pill_size};
use super::{class, spotlight, svg};
use crate::game::{Node, Point};
use crate::paths::open_chain::{Grade, grade};
use crate::shape::CycleIndex;

/// The blank border round a whole picture.
pub const MARGIN: f64 = 16.0;

/// The font size of the `C` in the name of a cycle.
const CYCLE_NAME_SIZE: f64 = 18.0;
/// The font size of the subscript in the name of a cycle.
const CYCLE_NUMBER_SIZE: f64 = 13.0;
/// The font size of a node's payoff.
const PAYOFF_SIZE: f64 = 14.0;
/// The font size of a cycle's grade.
const GRADE_SIZE: f64 = 21.0;
/// The font size of the `!` on a node that can do better.
const MARK_SIZE: f64 = 21.0;

// When a picture is shown small, text that cannot be read is left out. For the most important text
// a second, larger font size is tried first.
const LARGE_GRADE_SIZE: f64 = 28.0;
const LARGE_MARK_SIZE: f64 = 25.0;
const LARGE_WEIGHT_SIZE: f64 = 22.0;
const LARGE_NAME_SIZE: f64 = 1.4 * NAME_SIZE;

/// The whole figure as an `svg` element.
pub fn to_svg(figure: &Figure) -> String {
    let bounds = figure.placement.bounds(figure.model).grown(MARGIN);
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
            node(pen, figure, i);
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

/// Draws the cycle's [`Grade`] above its name. If only one of the two is shown, it stands in the
/// middle of the cycle.
pub fn cycle(pen: &mut impl Pen, figure: &Figure, j: CycleIndex) {
    const GRADE_RISE: f64 = 9.0;
    const NAME_DROP: f64 = 19.0;

    let Some(chain) = figure.model.shape.chain() else {
        return;
    };
    let middle = figure.placement.middle(chain.cycle(j));
    let min_font = figure.shown.min_font;
    let name_size = min_font.if_legible(CYCLE_NAME_SIZE);
    let mut name_at = middle;
    if let Some(rule) = figure.shown.grades
        && let Some(size) = min_font
            .if_legible(GRADE_SIZE)
            .or(min_font.if_legible(LARGE_GRADE_SIZE))
    {
        let mut grade_at = middle;
        if name_size.is_some() {
            grade_at.y -= GRADE_RISE;
            name_at.y += NAME_DROP;
        }
        let grade = grade(&figure.model.game, chain, figure.s, j, rule);
        grade_pill(pen, grade, grade_at, size);
    }
    if let Some(size) = name_size {
        pen.cycle_name(
            name_at,
            size,
            min_font.at_least(CYCLE_NUMBER_SIZE),
            j.number(),
        );
    }
}

fn grade_pill(pen: &mut impl Pen, grade: Grade, at: Point, size: f64) {
    /// The size of the pill when the font size is `GRADE_SIZE`.
    const USUAL_PILL: Point = Point::new(48.0, 30.0);
    let style = if grade.is_settled() {
        PillStyle::GRADE
    } else {
        PillStyle::LOUD_GRADE
    };
    let pill = USUAL_PILL * (size / GRADE_SIZE);
    pen.pill(style.class, at, pill, style.fill, INK);
    pen.text(style.class, at, size, style.ink, grade.symbol());
}

/// Draws an edge. It is thicker if its two ends have the same colour, since it then adds to a
/// payoff.
pub fn edge(pen: &mut impl Pen, figure: &Figure, index: usize) {
    const PAYING_WIDTH: f64 = 2.8;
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
    // The game cannot be understood without its weights, so they may grow more than other text.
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
    pen.text(class::NAME, at, font_size, INK, &weight.to_string());
}

/// Draws a node, with as much of its label and payoff as can be read.
pub fn node(pen: &mut impl Pen, figure: &Figure, i: Node) {
    let min_font = figure.shown.min_font;
    pen.begin_node(&figure.model.document.nodes[i].id);
    disc(pen, figure, i);

    if let Some(size) = min_font.if_legible(NAME_SIZE) {
        label(pen, figure, i, size);
    } else if min_font.can_show(LARGE_NAME_SIZE) {
        bare_name(pen, figure, i);
    }

    let payoff_at = figure.placement.position(i) + figure.placement.nodes[i].payoff_offset;
    if let Some(size) = min_font.if_legible(PAYOFF_SIZE) {
        payoff(pen, figure, i, payoff_at, size);
    } else if figure.is_marked(i) {
        mark(pen, figure, payoff_at);
    }
    pen.end_node();
}

/// Draws the node itself, in the colour that it plays.
pub fn disc(pen: &mut impl Pen, figure: &Figure, i: Node) {
    let at = figure.placement.position(i);
    let swatch = figure.swatch(i);
    pen.disc(class::DISC, at, RADIUS, swatch, figure.shown.min_font);
}

fn payoff(pen: &mut impl Pen, figure: &Figure, i: Node, at: Point, size: f64) {
    const PADDING: Point = Point::new(10.0, 6.0);
    let mut text = figure.model.game.exact_payoff(figure.s, i).to_string();
    let mut style = PillStyle::PAYOFF;
    if figure.is_marked(i) {
        text += " !";
        style = PillStyle::LOUD_PAYOFF;
    }
    let height = size + PADDING.y;
    let width = f64::max(text_width(&text, size) + PADDING.x, height);
    pen.pill(style.class, at, Point::new(width, height), style.fill, INK);
    pen.text(style.class, at, size, style.ink, &text);
}

/// Draws the `!` that marks a node that can do better.
pub fn mark(pen: &mut impl Pen, figure: &Figure, at: Point) {
    const MIN_DIAMETER: f64 = 26.0;
    let min_font = figure.shown.min_font;
    let font_size = min_font
        .if_legible(MARK_SIZE)
        .or(min_font.if_legible(LARGE_MARK_SIZE));
    let diameter = font_size.unwrap_or(0.0).max(MIN_DIAMETER);
    let circle = Point::new(diameter, diameter);
    let style = PillStyle::LOUD_PAYOFF;
    pen.pill(style.class, at, circle, style.fill, PAPER);
    if let Some(size) = font_size {
        pen.text(style.class, at, size, style.ink, "!");
    }
}

/// Draws only the first line of a node's label, for when the whole label would be too small to
/// read. That line is kept because it holds the name that captions use.
fn bare_name(pen: &mut impl Pen, figure: &Figure, i: Node) {
    let place = figure.placement.nodes[i];
    let first_line = &name_lines(figure.model, i)[0];
    let MinFontSize(size) = figure.shown.min_font;
    let extent = Point::new(text_width(first_line, size), size);
    let towards_label = place.label.centre().unit();
    let offset = beside_node(towards_label, extent).centre();
    pen.text(class::NAME, place.centre + offset, size, INK, first_line);
}

/// Draws a node's label, with its names in this font size. The chips for its colours are scaled to
/// match.
fn label(pen: &mut impl Pen, figure: &Figure, i: Node, size: f64) {
    const BONUS_GAP: f64 = 0.5;
    let min_font = figure.shown.min_font;
    let label = Label::new(figure.model, i);
    let growth = size / NAME_SIZE;
    let origin = figure.placement.label_centre(i, growth);

    for (name, offset) in &label.names {
        pen.text(class::NAME, origin + *offset * growth, size, INK, name);
    }

    let radius = CHIP_RADIUS * growth;
    let bonus_size = min_font.at_least(BONUS_SIZE);
    for &(offer, offset) in &label.chips {
        let at = origin + offset * growth;
        let swatch = &figure.placement.palette[offer.colour];
        pen.disc(class::CHIP, at, radius, swatch, min_font);
        if let Some(bonus) = bonus_text(&offer) {
            let shift = radius + BONUS_GAP + text_width(&bonus, bonus_size) / 2.0;
            pen.text(
                class::NAME,
                at + Point::new(shift, 0.0),
                bonus_size,
                INK,
                &bonus,
            );
        }
    }
    if let Some(offset) = label.ellipsis {
        pen.text(class::NAME, origin + offset * growth, bonus_size, INK, "…");
    }
}

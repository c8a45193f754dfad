//! A node as one mark: its colour and letter inside its ring, with its label beside it.

use super::figure::{Detail, Figure};
use super::geometry::RADIUS;
use super::label::{self, BONUS_SIZE, Label, NAME_HEIGHT, NAME_SIZE, text_width};
use super::pen::{EDGE, FAINT, INK, MinFontSize, PAPER, Paint, Pen, PillStyle, Shape};
use super::placement::beside_node;
use super::{class, ring};
use crate::game::{Node, Point};

/// The radius of a node's circle. Its ring, if it has one, covers the edge.
const DISC_RADIUS: f64 = RADIUS - 1.0;
/// The font size of a payoff, and of the `!` on a node that can do better.
const PAYOFF_SIZE: f64 = 16.0;

/// Draws a node, with as much of its label and payoff as can be read.
pub fn draw(pen: &mut impl Pen, figure: &Figure, i: Node) {
    let min_font = figure.shown.min_font;
    let detail = figure.detail(i);

    pen.begin_node(&figure.model.document.nodes[i].id);
    draw_disc(pen, figure, i, min_font);
    if let Some(size) = min_font.if_legible(NAME_SIZE) {
        draw_label(pen, figure, i, size);
        if detail == Detail::Full {
            draw_ring_letters(pen, figure, i);
        }
    } else if figure.is_singled_out(i) {
        draw_name_alone(pen, figure, i);
    }
    draw_payoff(pen, figure, i, detail);
    pen.end_node();
}

/// Draws the node's colour and its ring, and its letter if that is legible.
pub fn draw_disc(pen: &mut impl Pen, figure: &Figure, i: Node, min_font: MinFontSize) {
    let at = figure.placement.position(i);
    let swatch = figure.swatch(i);
    let disc = Shape::Circle {
        at,
        radius: DISC_RADIUS,
    };
    pen.shape(class::DISC, disc, Paint::fill(&swatch.fill));
    if has_ring(figure, i) {
        ring::draw(pen, figure, i);
    }
    pen.face(at, face_radius(figure, i), swatch, min_font);
}

fn has_ring(figure: &Figure, i: Node) -> bool {
    figure.model.game.offers(i).len() > 1
}

/// The radius of the part of the node that has its colour.
pub fn face_radius(figure: &Figure, i: Node) -> f64 {
    if has_ring(figure, i) {
        ring::INNER_RADIUS
    } else {
        DISC_RADIUS
    }
}

fn draw_ring_letters(pen: &mut impl Pen, figure: &Figure, i: Node) {
    let min_font = figure.shown.min_font;
    for (colour, at) in ring::chips(figure.model, figure.placement, i) {
        pen.chip(at, &figure.placement.palette[colour], min_font);
    }
}

/// Draws the pills on the ring: a `!` if the node can do better, and the node's payoff if that is
/// to be shown. They stand in a row that leads away from the node's letter.
fn draw_payoff(pen: &mut impl Pen, figure: &Figure, i: Node, detail: Detail) {
    const PADDING: Point = Point::new(8.0, 6.0);

    let font_size = figure.shown.min_font.if_legible(PAYOFF_SIZE);
    let mut pills = Vec::new();
    if figure.is_marked(i) {
        pills.push((PillStyle::LOUD_PAYOFF, "!".to_string()));
    }
    if detail != Detail::Plain && font_size.is_some() {
        let payoff = figure.model.game.exact_payoff(figure.s, i);
        pills.push((PillStyle::PAYOFF, payoff.to_string()));
    }

    let size = font_size.unwrap_or(PAYOFF_SIZE);
    let height = size + PADDING.y;
    let offset = figure.placement.nodes[i].payoff_offset;
    let outwards = Point::new(offset.x.signum(), 0.0);
    let mut inner_end = figure.placement.position(i) + offset - outwards * (height / 2.0);
    for (style, text) in pills {
        let width = f64::max(text_width(&text, size) + PADDING.x, height);
        let at = inner_end + outwards * (width / 2.0);
        pen.pill(
            style.class,
            at,
            Point::new(width, height),
            style.fill,
            style.ink,
        );
        if font_size.is_some() {
            pen.text(style.class, at, size, style.ink, &text);
        }
        inner_end = inner_end + outwards * width;
    }
}

/// Draws the name in this font size, with the bonuses scaled to match.
fn draw_label(pen: &mut impl Pen, figure: &Figure, i: Node, size: f64) {
    const BONUS_OUTLINE_WIDTH: f64 = 2.0;

    let palette = &figure.placement.palette;
    let label = Label::new(figure.model, palette, i);
    let growth = size / NAME_SIZE;
    let origin = figure.placement.label_centre(i, growth);
    let name_at = origin + label.name_at * growth;
    if figure.is_singled_out(i) {
        pen.text(class::NAME, name_at, size, INK, &label.name);
    } else {
        pen.text(class::FAINT, name_at, size, FAINT, &label.name);
    }

    for bonus in &label.bonuses {
        let at = origin + bonus.rect.centre() * growth;
        let pill = Shape::Pill {
            at,
            size: bonus.rect.size() * growth,
        };
        let outline = match bonus.colour {
            Some(colour) if !palette[colour].needs_outline => &palette[colour].fill,
            _ => EDGE,
        };
        let paint = Paint::fill(PAPER).and_stroke(outline, BONUS_OUTLINE_WIDTH);
        pen.shape(class::BONUS, pill, paint);
        let bonus_size = figure.shown.min_font.at_least(BONUS_SIZE);
        pen.text(class::STRONG, at, bonus_size, INK, &bonus.text);
    }

    if figure.shows_second_name(i)
        && let Some(name) = label::second_name(figure.model, i)
    {
        // It goes on the side of the label that faces away from the node.
        let is_above_node = figure.placement.nodes[i].label.centre().y < 0.0;
        let distance = (label.size.y + NAME_HEIGHT) / 2.0 * growth;
        let shift = if is_above_node { -distance } else { distance };
        pen.text(
            class::FAINT,
            origin + Point::new(0.0, shift),
            size,
            FAINT,
            &name,
        );
    }
}

/// Where labels are too small to read, a node that the caption names still gets its name.
fn draw_name_alone(pen: &mut impl Pen, figure: &Figure, i: Node) {
    let place = figure.placement.nodes[i];
    let name = Label::new(figure.model, &figure.placement.palette, i).name;
    let size = figure.shown.min_font.at_least(NAME_SIZE);
    let extent = Point::new(text_width(&name, size), size);
    let offset = beside_node(place.label.centre().unit(), extent).centre();
    pen.text(class::NAME, place.centre + offset, size, INK, &name);
}

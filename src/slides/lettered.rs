//! Drawing a game with its text in the places and at the size of a [`Lettering`].

use super::lettering::{Lettering, is_on_axis, mark_radius, weight_size};
use crate::drawing::pen::{EDGE, FAINT, INK, MinFontSize, PAPER, Paint, Pen, PillStyle, Shape};
use crate::drawing::{Figure, Label, NAME_SIZE, class, node, parts, spotlight};
use crate::game::{Node, Point};
use crate::shape::CycleIndex;

/// The class of a letter beside an arc of a ring.
const RING_LETTER: &str = "offer";

/// Draws the whole game. `draw_middle` draws what stands in the middle of a cycle.
pub fn all<P: Pen>(
    pen: &mut P,
    figure: &Figure,
    lettering: &Lettering,
    draw_middle: impl Fn(&mut P, &Figure, CycleIndex),
) {
    let model = figure.model;
    let chain = model.shape.chain();
    let cycles = CycleIndex::all(chain.map_or(0, |chain| chain.m()));
    let edges = 0..model.document.edges.len();

    for j in cycles.clone() {
        parts::tint(pen, figure, j);
    }
    spotlight::below(pen, figure);
    for j in cycles {
        draw_middle(pen, figure, j);
    }
    for index in edges.clone() {
        parts::edge(pen, figure, index);
    }
    for index in edges {
        draw_weight(pen, figure, index, lettering.em);
    }
    for i in model.game.nodes() {
        pen.begin_node(&model.document.nodes[i].id);
        draw_node(pen, figure, i, lettering.em);
        draw_texts(pen, figure, i, lettering);
        pen.end_node();
    }
}

fn draw_weight(pen: &mut impl Pen, figure: &Figure, index: usize, em: f64) {
    if let Some(at) = figure.placement.weight(figure.model, index) {
        let weight = figure.model.document.edges[index].weight;
        let size = weight_size(weight, em);
        pen.shape(class::WEIGHT, Shape::Pill { at, size }, Paint::fill(PAPER));
        pen.text(class::STRONG, at, em, INK, &weight.to_string());
    }
}

/// Draws a node's ring, its disc and its letter.
pub fn draw_node(pen: &mut impl Pen, figure: &Figure, i: Node, em: f64) {
    /// The least font size of a letter of one character.
    const LETTER_SIZE: f64 = 24.0;
    const WITHOUT_LETTER: MinFontSize = MinFontSize(f64::INFINITY);

    node::draw_disc(pen, figure, i, WITHOUT_LETTER);

    let at = figure.placement.position(i);
    let swatch = figure.swatch(i);

    let size = if swatch.letter.chars().count() == 1 {
        em.max(LETTER_SIZE)
    } else {
        em
    };
    let class = if swatch.ink == PAPER {
        "letter on-dark"
    } else {
        "letter"
    };
    pen.text(class, at, size, swatch.ink, &swatch.letter);
}

/// Draws the `!` of a node that can do better.
pub fn draw_mark(pen: &mut impl Pen, at: Point, em: f64) {
    let style = PillStyle::LOUD_PAYOFF;
    let diameter = 2.0 * mark_radius(em);
    let size = Point::new(diameter, diameter);
    pen.pill(style.class, at, size, style.fill, style.ink);
    pen.text(style.class, at, em, style.ink, "!");
}

pub fn draw_ring_letter(pen: &mut impl Pen, at: Point, em: f64, letter: &str) {
    pen.text(RING_LETTER, at, em, INK, letter);
}

/// If only some names have room, they would look scattered. So just the links keep theirs, with
/// the node that has moved and any that has a bonus.
fn draw_texts(pen: &mut impl Pen, figure: &Figure, i: Node, lettering: &Lettering) {
    let em = lettering.em;
    let places = &lettering.nodes[i];
    let offers = figure.model.game.offers(i);
    let has_bonus = offers.iter().any(|offer| offer.bonus > 0);
    let is_needed = has_bonus || is_on_axis(figure.model, i) || figure.is_singled_out(i);
    if let Some(rect) = places.label
        && (lettering.is_complete || is_needed)
    {
        draw_label(pen, figure, i, rect.centre(), em);
    }
    for &(colour, at) in &places.ring_letters {
        draw_ring_letter(pen, at, em, &figure.placement.palette[colour].letter);
    }
    if figure.is_marked(i) {
        draw_mark(pen, places.mark, em);
    }
}

fn draw_label(pen: &mut impl Pen, figure: &Figure, i: Node, centre: Point, em: f64) {
    let palette = &figure.placement.palette;
    let label = Label::new(figure.model, palette, i);
    let growth = em / NAME_SIZE;
    let name_at = centre + label.name_at * growth;
    if figure.is_singled_out(i) {
        pen.text(class::NAME, name_at, em, INK, &label.name);
    } else {
        pen.text(class::FAINT, name_at, em, FAINT, &label.name);
    }
    for bonus in &label.bonuses {
        let outline = match bonus.colour {
            Some(colour) if !palette[colour].needs_outline => &palette[colour].fill,
            _ => EDGE,
        };
        let at = centre + bonus.rect.centre() * growth;
        draw_bonus(
            pen,
            at,
            bonus.rect.size() * growth,
            outline,
            em,
            &bonus.text,
        );
    }
}

pub fn draw_bonus(pen: &mut impl Pen, at: Point, size: Point, outline: &str, em: f64, text: &str) {
    const OUTLINE_WIDTH: f64 = 2.0;
    let paint = Paint::fill(PAPER).and_stroke(outline, OUTLINE_WIDTH);
    pen.shape(class::BONUS, Shape::Pill { at, size }, paint);
    pen.text(class::STRONG, at, em, INK, text);
}

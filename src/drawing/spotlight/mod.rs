//! The highlights of a frame, which is the state of a run after some number of steps. They are
//! drawn below and above the game, so that the game itself need not be redrawn.

mod motion;

pub use motion::motion;

use super::class;
use super::figure::{Figure, LinkBonus, Outline, Spotlight};
use super::geometry::{RADIUS, Rect};
use super::label::{NAME_SIZE, text_width};
use super::pen::{INK, PAPER, Paint, Pen, STRONG_TINT, Segment, Shape, TINT};
use crate::game::{Node, Point};

/// No more than this many things of one kind are highlighted.
const MAX_HIGHLIGHTED: usize = 2_000;

/// The radius of the halo behind a node that is being explained.
const HALO_RADIUS: f64 = RADIUS + 8.0;
const HALO_COLOUR: &str = "#c9c4b4";
/// The radius of the ring round a node that has just moved.
const MOVER_RING_RADIUS: f64 = RADIUS + 3.5;
const MOVER_RING_WIDTH: f64 = 2.5;
/// The width of the highlight under an edge along which a colour has just been copied.
const COPIED_EDGE_WIDTH: f64 = 11.0;

/// How far the band of a component reaches beyond the discs of its nodes.
const BAND_MARGIN: f64 = 9.0;

/// Draws the highlights that lie on top of the shading of the cycles, but under the rest of the
/// game.
pub fn below(pen: &mut impl Pen, figure: &Figure) {
    let Some(spotlight) = figure.spotlight else {
        return;
    };
    let model = figure.model;
    let placement = figure.placement;
    let circle = |i: Node, radius: f64| Shape::Circle {
        at: placement.position(i),
        radius,
    };

    if let Some(chain) = model.shape.chain() {
        let paint = Paint::fill(STRONG_TINT);
        for &j in spotlight.cycles.iter().take(MAX_HIGHLIGHTED) {
            let outline = placement.outline(model, chain.cycle(j));
            pen.shape(class::CURRENT_CYCLE, Shape::Path(&outline), paint);
        }
    }
    for outline in &spotlight.outlines {
        component_band(pen, figure, outline);
    }
    for &i in spotlight.nodes.iter().take(MAX_HIGHLIGHTED) {
        pen.shape(
            class::HALO,
            circle(i, HALO_RADIUS),
            Paint::fill(HALO_COLOUR),
        );
    }
    for index in copied_edges(figure, spotlight).take(MAX_HIGHLIGHTED) {
        let paint = Paint {
            is_faint: true,
            ..Paint::stroke(copied_fill(figure, index), COPIED_EDGE_WIDTH)
        };
        let path = placement.curve(model, index).segments();
        pen.shape(class::COPIED_EDGE, Shape::Path(&path), paint);
    }
    for step in spotlight.moves.iter().take(MAX_HIGHLIGHTED) {
        let paint = Paint::stroke(INK, MOVER_RING_WIDTH);
        pen.shape(class::MOVER, circle(step.node, MOVER_RING_RADIUS), paint);
    }
}

/// The indices of the edges along which a colour was copied: those that enter a node that has just
/// moved, from a node that has its new colour.
fn copied_edges(figure: &Figure, spotlight: &Spotlight) -> impl Iterator<Item = usize> {
    spotlight.moves.iter().flat_map(move |step| {
        let incident = figure.placement.incident[step.node].iter().copied();
        incident.filter(move |&index| {
            let edge = figure.model.document.edges[index];
            edge.target == step.node && figure.s[edge.source] == step.to
        })
    })
}

/// The fill of the colour that was copied along this edge.
fn copied_fill<'a>(figure: &Figure<'a>, index: usize) -> &'a str {
    let source = figure.model.document.edges[index].source;
    &figure.swatch(source).fill
}

/// Draws a wide band along the edges inside a strongly connected component. A convex hull would not
/// do, since it could enclose nodes of other components.
fn component_band(pen: &mut impl Pen, figure: &Figure, outline: &Outline) {
    let placement = figure.placement;
    let mut band = Vec::new();
    for &i in &outline.nodes {
        for &index in &placement.incident[i] {
            let edge = figure.model.document.edges[index];
            if edge.source == i && outline.nodes.binary_search(&edge.target).is_ok() {
                let control = placement.curve(figure.model, index).control;
                band.push(Segment::Move(placement.position(i)));
                band.push(Segment::Bend(control, placement.position(edge.target)));
            }
        }
    }
    let path = Shape::Path(&band);
    let width = 2.0 * (RADIUS + BAND_MARGIN);
    if outline.is_current {
        pen.shape(
            class::CURRENT_COMPONENT,
            path,
            Paint::stroke(STRONG_TINT, width),
        );
    } else {
        pen.shape(class::COMPONENT, path, Paint::stroke(TINT, width));
    }
}

/// Draws the component's tag, centred above its band and its labels.
fn component_tag(pen: &mut impl Pen, figure: &Figure, outline: &Outline) {
    const PADDING: Point = Point::new(10.0, 9.0);
    let placement = figure.placement;
    let top_of = |i: Node| {
        let node = &placement.nodes[i];
        // These are offsets from the node's centre, and upwards is negative.
        let label_top = node.label.min.y;
        let band_top = -(RADIUS + BAND_MARGIN);
        node.centre.y + f64::min(label_top, band_top)
    };
    let top = outline.nodes.iter().map(|&i| top_of(i)).reduce(f64::min);
    let middle = Rect::holding(placement.positions(&outline.nodes)).centre();

    let font_size = figure.shown.min_font.at_least(NAME_SIZE);
    let at = Point::new(middle.x, top.unwrap_or_default() - font_size);
    let text_size = Point::new(text_width(&outline.tag, font_size), font_size);
    pen.pill(class::TAG, at, text_size + PADDING, PAPER, INK);
    pen.text(class::NAME, at, font_size, INK, &outline.tag);
}

/// Draws the highlights that lie on top of the game: the tags of components, and one for each
/// [`LinkBonus`].
pub fn above(pen: &mut impl Pen, figure: &Figure) {
    const FONT_SIZE: f64 = 14.0;

    let Some(spotlight) = figure.spotlight else {
        return;
    };
    for outline in &spotlight.outlines {
        component_tag(pen, figure, outline);
    }
    if let Some(size) = figure.shown.min_font.if_legible(FONT_SIZE) {
        for &bonus in &spotlight.bonuses {
            bonus_tag(pen, figure, bonus, size);
        }
    }
}

/// Draws a tag on the edge that brings the bonus. It shows the amount, followed by a chip (a small
/// disc) in the colour that earns it.
fn bonus_tag(pen: &mut impl Pen, figure: &Figure, bonus: LinkBonus, font_size: f64) {
    const HEIGHT: f64 = 24.0;
    /// The room for the chip and the padding.
    const EXTRA_WIDTH: f64 = 32.0;
    /// The text stands left of the tag's centre, to leave room for the chip.
    const TEXT_SHIFT: Point = Point::new(-10.0, 0.0);
    /// The chip's centre is half the text's width, and then this much, right of the tag's centre.
    const CHIP_SHIFT: f64 = 3.0;

    let model = figure.model;
    let Some(index) = figure.placement.edge_between(model, bonus.from, bonus.link) else {
        return;
    };
    let text = format!("+{}", model.document.edges[index].weight);
    let width = text_width(&text, font_size);
    let size = Point::new(width + EXTRA_WIDTH, HEIGHT);
    let at = figure.placement.tag(model, index, size);
    pen.pill(class::TAG, at, size, PAPER, INK);
    pen.text(class::NAME, at + TEXT_SHIFT, font_size, INK, &text);

    let chip_at = at + Point::new(width / 2.0 + CHIP_SHIFT, 0.0);
    pen.chip(chip_at, figure.swatch(bonus.from), figure.shown.min_font);
}

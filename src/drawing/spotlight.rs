//! What a frame picks out, drawn below and above the game so that the game itself need not be
//! redrawn.

use super::figure::{Figure, LinkBonus, Outline, Spotlight};
use super::geometry::{RADIUS, Rect};
use super::label::{CHIP, text_width};
use super::pen::{INK, PAPER, Paint, Pen, STRONG_TINT, Segment, Shape};
use crate::game::{Node, Point};
use crate::paths::Move;

/// No more than this many things of one kind are picked out.
const MOST: usize = 2_000;

/// The edges along which the movers copied their colour, each with the move.
fn copied<'a>(
    figure: &'a Figure,
    spotlight: &'a Spotlight,
) -> impl Iterator<Item = (usize, &'a Move)> {
    let along = move |step: &'a Move| {
        let edges = figure.placement.incident[step.node]
            .iter()
            .copied()
            .filter(move |&index| {
                let edge = figure.model.document.edges[index];
                edge.target == step.node && figure.s[edge.source] == step.to
            });
        edges.map(move |index| (index, step))
    };
    spotlight.moves.iter().flat_map(along).take(MOST)
}

/// A band along the component's own edges, since a hull could take in nodes of others.
fn outline(
    pen: &mut impl Pen,
    Figure {
        model,
        placement,
        shown,
        ..
    }: &Figure,
    Outline {
        nodes,
        tag,
        is_current,
    }: &Outline,
) {
    let is_own = |&&edge: &&usize| {
        [
            model.document.edges[edge].source,
            model.document.edges[edge].target,
        ]
        .iter()
        .all(|i| nodes.binary_search(i).is_ok())
    };
    let mut band = Vec::new();
    for &i in nodes {
        for &edge in placement.incident[i]
            .iter()
            .filter(is_own)
            .filter(|&&edge| model.document.edges[edge].source == i)
        {
            let curve = placement.curve(model, edge);
            let target = placement.position(model.document.edges[edge].target);
            band.extend([
                Segment::Move(placement.position(i)),
                Segment::Bend(curve.control, target),
            ]);
        }
    }
    let (class, colour) = if *is_current {
        ("component active", STRONG_TINT)
    } else {
        ("component", "#f2f0e9")
    };
    pen.shape(
        class,
        Shape::Path(&band),
        Paint::stroke(colour, 2.0 * RADIUS + 26.0),
    );
    let reach = |&i: &Node| {
        [
            placement.nodes[i].label.min,
            Point::new(0.0, -RADIUS - 13.0),
        ]
        .map(|corner| corner + placement.position(i))
    };
    let top = Rect::holding(nodes.iter().flat_map(reach)).min.y;
    let size = shown.least_type.0.max(16.0);
    let at = Point::new(
        Rect::holding(placement.positions(nodes)).centre().x,
        top - size,
    );
    pen.pill(
        "tag",
        at,
        Point::new(text_width(tag, size) + 10.0, size + 9.0),
        PAPER,
        INK,
    );
    pen.text("name", at, size, INK, tag);
}

/// Goes over the cycles' tints and under everything else.
pub fn below(pen: &mut impl Pen, figure: &Figure) {
    let Figure {
        model,
        placement,
        spotlight: Some(spotlight),
        ..
    } = figure
    else {
        return;
    };
    if let Some(chain) = model.shape.chain() {
        for &j in spotlight.cycles.iter().take(MOST) {
            let paint = Paint::fill(STRONG_TINT).and_stroke(STRONG_TINT, 22.0);
            pen.shape(
                "current",
                Shape::Path(&placement.outline(model, chain.cycle(j))),
                paint,
            );
        }
    }
    for outline in &spotlight.outlines {
        self::outline(pen, figure, outline);
    }
    let ring = |i: Node, extra: f64| Shape::Circle {
        at: placement.position(i),
        radius: RADIUS + extra,
    };
    for &i in spotlight.nodes.iter().take(MOST) {
        pen.shape("lit", ring(i, 15.0), Paint::fill("#c9c4b4"));
    }
    for (edge, step) in copied(figure, spotlight) {
        let paint = Paint {
            is_faint: true,
            ..Paint::stroke(&placement.palette[step.to].fill, 11.0)
        };
        pen.shape(
            "copied",
            Shape::Path(&placement.curve(model, edge).segments()),
            paint,
        );
    }
    for step in spotlight.moves.iter().take(MOST) {
        pen.shape("mover", ring(step.node, 6.0), Paint::stroke(INK, 4.0));
    }
}

/// The link bonuses, as tags on the edges that bring them.
pub fn above(pen: &mut impl Pen, figure: &Figure) {
    let Some((spotlight, type_size)) = figure.spotlight.zip(figure.shown.least_type.size(14.0))
    else {
        return;
    };
    for &LinkBonus {
        from: source,
        link: target,
    } in &spotlight.bonuses
    {
        let mut edges = figure.placement.incident[target].iter().copied();
        let Some(edge) = edges.find(|&edge| figure.model.document.edges[edge].source == source)
        else {
            continue;
        };
        let text = format!("+{}", figure.model.document.edges[edge].weight);
        let width = text_width(&text, type_size);
        let size = Point::new(width + 32.0, 24.0);
        let at = figure.placement.tag(figure.model, edge, size);
        pen.pill("tag", at, size, PAPER, INK);
        pen.text("name", at - Point::new(10.0, 0.0), type_size, INK, &text);
        let place = at + Point::new(width / 2.0 + 3.0, 0.0);
        let swatch = &figure.placement.palette[figure.s[source]];
        pen.disc(
            "chip",
            place,
            CHIP / 2.0 - 0.5,
            swatch,
            figure.shown.least_type,
        );
    }
}

/// For the page's style sheet to animate: the colour travels along the edge, and then the old one
/// fades.
pub fn motion(out: &mut String, figure: &Figure) {
    use super::svg::{PathData, Xy};
    let Some(spotlight) = figure
        .spotlight
        .filter(|spotlight| spotlight.moves.len() <= 50)
    else {
        return;
    };
    let palette = &figure.placement.palette;
    for step in &spotlight.moves {
        let at = Xy(figure.placement.position(step.node)).pair("cx", "cy");
        *out += &format!(
            r#"<circle class="was" {at} r="{}" fill="{}"/>"#,
            RADIUS - 0.75,
            palette[step.from].fill
        );
    }
    for (edge, step) in copied(figure, spotlight).take(50) {
        let path = PathData(&figure.placement.curve(figure.model, edge).segments()).to_string();
        *out += &format!(
            r#"<circle class="drop" r="9" fill="{}" style="offset-path:path('{path}')"/>"#,
            palette[step.to].fill
        );
    }
}

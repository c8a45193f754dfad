//! A game in miniature: its edges, and a dot for each node in the colour that it starts on.

use super::geometry::Rect;
use super::layout::fill_positions;
use super::placement::Placement;
use super::strip::Strip;
use super::svg::Xy;
use crate::game::Point;
use crate::shape::Model;

/// The box that a thumbnail is made for, in pixels.
const SIZE: Point = Point::new(200.0, 72.0);
/// In pixels, between the box and the centres of the outermost dots.
const MARGIN: f64 = 7.0;
/// The radius of a dot, in the game's units.
const DOT_RADIUS: f64 = 26.0;
/// In pixels: the smallest radius of a dot after scaling.
const MIN_DOT_RADIUS: f64 = 2.5;
/// In pixels: the largest radius of a dot after scaling.
const MAX_DOT_RADIUS: f64 = 6.0;

/// The thumbnail as an `svg` element. A chain is laid out in a straight line, as the page shows it
/// when the game is opened.
pub fn draw(mut model: Model) -> String {
    fill_positions(&mut model);
    let placement = match model.shape.chain() {
        Some(chain) => {
            let (_, placement) = Strip::place(&model, chain);
            placement
        }
        None => Placement::new(&model),
    };
    let area = Rect::holding(placement.nodes.iter().map(|node| node.centre));
    let room = SIZE - Point::new(MARGIN, MARGIN) * 2.0;
    let scale = area.scale_to_fit(room);
    let in_box = |point: Point| Xy((point - area.centre()) * scale + SIZE * 0.5);

    let mut edges = String::new();
    for (index, edge) in model.document.edges.iter().enumerate() {
        let from = in_box(placement.position(edge.source));
        let control = in_box(placement.curve(&model, index).control);
        let to = in_box(placement.position(edge.target));
        edges += &format!("M{from}Q{control} {to}");
    }

    let radius = (DOT_RADIUS * scale).clamp(MIN_DOT_RADIUS, MAX_DOT_RADIUS);
    let mut dots = String::new();
    for (i, node) in model.document.nodes.iter().enumerate() {
        let centre = in_box(placement.position(i)).pair("cx", "cy");
        let fill = &placement.palette[node.strategy].fill;
        dots += &format!(r#"<circle {centre} r="{radius:.1}" fill="{fill}"/>"#);
    }

    let size = Xy(SIZE);
    format!(r#"<svg viewBox="0 0 {size}" aria-hidden="true"><path d="{edges}"/>{dots}</svg>"#)
}

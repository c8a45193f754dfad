//! A game in miniature: its edges, and a dot for each node in the colour that it starts on.

use super::geometry::Rect;
use super::palette::Palette;
use super::strip::Strip;
use super::svg::Xy;
use super::{Placement, fill_positions};
use crate::game::Point;
use crate::shape::Model;

/// The box that a thumbnail is made for, in pixels.
const SIZE: Point = Point::new(200.0, 72.0);

/// An `svg` element. A chain lies straight, as it will when it is opened.
pub fn draw(mut model: Model) -> String {
    fill_positions(&mut model);
    let placement = model.shape.chain().map_or_else(
        || Placement::new(&model),
        |chain| Strip::place(&model, chain).1,
    );
    let area = Rect::holding(model.game.nodes().map(|i| placement.position(i)));
    let scale = f64::min(
        (SIZE.x - 14.0) / area.size().x,
        (SIZE.y - 14.0) / area.size().y,
    );
    let at = |point: Point| Xy((point - area.centre()) * scale + SIZE * 0.5);
    let mut out = format!(
        r#"<svg viewBox="0 0 {}" aria-hidden="true"><path d=""#,
        Xy(SIZE)
    );
    for (index, edge) in model.document.edges.iter().enumerate() {
        let from = at(placement.position(edge.source));
        let to = at(placement.position(edge.target));
        out += &format!(
            "M{from}Q{} {to}",
            at(placement.curve(&model, index).control)
        );
    }
    out += r#""/>"#;
    let palette = Palette::new(&model.document);
    let radius = (26.0 * scale).clamp(2.5, 6.0);
    for (i, node) in model.document.nodes.iter().enumerate() {
        let centre = at(placement.position(i)).pair("cx", "cy");
        out += &format!(
            r#"<circle {centre} r="{radius:.1}" fill="{}"/>"#,
            palette[node.strategy].fill
        );
    }
    out + "</svg>"
}

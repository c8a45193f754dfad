//! The animation of a step: a drop of the new colour travels along the edge to the node that moves,
//! and then that node's old colour fades. This writes the SVG, and the page's style sheet moves it.

use super::{copied_edges, copied_fill};
use crate::drawing::figure::Figure;
use crate::drawing::node;
use crate::drawing::svg::{PathData, Xy};
use crate::paths::Move;

/// A step with more moves than this is not animated, and no step gets more drops than this.
const MAX_ANIMATED: usize = 50;

/// Appends the animated elements for the step that led to the figure.
pub fn motion(out: &mut String, figure: &Figure) {
    let Some(spotlight) = figure.spotlight else {
        return;
    };
    if spotlight.moves.len() > MAX_ANIMATED {
        return;
    }
    for &step in &spotlight.moves {
        *out += &old_colour(figure, step);
    }
    for index in copied_edges(figure, spotlight).take(MAX_ANIMATED) {
        *out += &travelling_drop(figure, index);
    }
}

/// A circle that covers the node with the colour that it had before the move.
fn old_colour(figure: &Figure, step: Move) -> String {
    const CLASS: &str = "was";

    let radius = node::face_radius(figure, step.node);
    let centre = Xy(figure.placement.position(step.node)).pair("cx", "cy");
    let fill = &figure.placement.palette[step.from].fill;
    format!(r#"<circle class="{CLASS}" {centre} r="{radius}" fill="{fill}"/>"#)
}

/// A small circle in the copied colour, which follows the edge with this index.
fn travelling_drop(figure: &Figure, index: usize) -> String {
    const CLASS: &str = "drop";
    const DROP_RADIUS: f64 = 9.0;

    let segments = figure.placement.curve(figure.model, index).segments();
    let style = format!("offset-path:path('{}')", PathData(&segments));
    let fill = copied_fill(figure, index);
    format!(r#"<circle class="{CLASS}" r="{DROP_RADIUS}" fill="{fill}" style="{style}"/>"#)
}

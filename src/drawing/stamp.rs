//! Where the nodes of a new cycle go: on a regular polygon, clockwise. Throughout, `size` is the
//! number of nodes.

use super::geometry::{MIN_DISTANCE, centre, circumradius};
use crate::game::{Node, Point};
use crate::shape::Model;
use std::f64::consts::{PI, TAU};

/// The side of a triangle: long enough for the cycle's grade to be written inside.
pub const SIDE: f64 = 180.0;
/// The side of any other polygon.
const SHORT_SIDE: f64 = 0.8 * SIDE;
/// The most nodes that a drag can ask for.
const MAX_DRAGGED: usize = 12;

fn radius(size: usize) -> f64 {
    let side = if size == 3 { SIDE } else { SHORT_SIDE };
    circumradius(size, side)
}

/// The polygon that is centred on this point and has a horizontal bottom side.
pub fn around(middle: Point, size: usize) -> Vec<Point> {
    let outwards = Point::polar(PI / 2.0 + PI / size as f64, 1.0);
    let bottom_left = middle + outwards * radius(size);
    from_corner(bottom_left, outwards * -1.0, size)
}

/// The polygon that starts at this corner. `inwards` is the unit vector towards its middle.
pub fn from_corner(corner: Point, inwards: Point, size: usize) -> Vec<Point> {
    let radius = radius(size);
    let middle = corner + inwards * radius;
    let first_angle = inwards.angle() + PI;
    (0..size)
        .map(|k| middle + Point::polar(first_angle + TAU * k as f64 / size as f64, radius))
        .collect()
}

/// The polygon that a drag of the pointer asks for: the longer the drag, the more nodes. `from` is
/// the polygon's first corner if `starts_at_corner`, and otherwise its centre.
pub fn dragged(from: Point, to: Point, starts_at_corner: bool) -> Vec<Point> {
    let drag = to - from;
    if starts_at_corner {
        from_corner(from, drag.unit(), size_for_diameter(drag.length()))
    } else {
        around(from, size_for_diameter(2.0 * drag.length()))
    }
}

/// The size of the polygon whose diameter is nearest to this one.
fn size_for_diameter(diameter: f64) -> usize {
    (3..MAX_DRAGGED)
        .find(|&size| radius(size) + radius(size + 1) > diameter)
        .unwrap_or(MAX_DRAGGED)
}

/// The polygon whose first corner is node `i`. It points away from the node's edges. If other nodes
/// are in the way, it is rotated about that corner until it has room.
pub fn beside(model: &Model, i: Node, size: usize) -> Vec<Point> {
    /// The rotations to try, in radians, best first.
    const TURNS: [f64; 7] = [0.0, 0.5, -0.5, 1.0, -1.0, 1.5, -1.5];

    let corner = model.document.position(i);
    let arcs = model.game.incoming(i).iter().chain(model.game.outgoing(i));
    let directions = arcs.map(|arc| (corner - model.document.position(arc.node)).unit());
    let away = centre(directions).unit().angle();
    let turned = |turn: f64| from_corner(corner, Point::polar(away + turn, 1.0), size);
    TURNS
        .into_iter()
        .map(turned)
        .find(|polygon| polygon[1..].iter().all(|&point| is_free(model, point)))
        .unwrap_or_else(|| turned(0.0))
}

fn is_free(model: &Model, point: Point) -> bool {
    let distance_to = |i: Node| (model.document.position(i) - point).length();
    model.game.nodes().all(|i| distance_to(i) > MIN_DISTANCE)
}

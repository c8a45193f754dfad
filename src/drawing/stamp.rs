//! Where the nodes of a new cycle go: on a regular polygon, clockwise.

use super::geometry::centre;
use crate::game::{Node, Point};
use crate::shape::Model;
use std::f64::consts::{PI, TAU};

/// Long enough for a grade to fit inside a triangle.
pub const SIDE: f64 = 180.0;
const MAX_DRAGGED: usize = 12;

fn radius(size: usize) -> f64 {
    let side = if size == 3 { SIDE } else { 0.8 * SIDE };
    side / (2.0 * (PI / size as f64).sin())
}

/// With a level base.
pub fn around(middle: Point, size: usize) -> Vec<Point> {
    let way = Point::polar(PI / 2.0 + PI / size as f64, 1.0);
    from_corner(middle + way * radius(size), way * -1.0, size)
}

/// From this corner on, with the middle in the direction `way`.
pub fn from_corner(corner: Point, way: Point, size: usize) -> Vec<Point> {
    let middle = corner + way * radius(size);
    let first = way.y.atan2(way.x) + PI;
    (0..size)
        .map(|k| middle + Point::polar(first + TAU * k as f64 / size as f64, radius(size)))
        .collect()
}

/// The cycle that a drag asks for: the longer the drag, the more nodes. It hangs on `from`, or lies
/// round it.
pub fn dragged(from: Point, to: Point, hangs: bool) -> Vec<Point> {
    let wanted = (to - from).length() / if hangs { 2.0 } else { 1.0 };
    let size = (3..MAX_DRAGGED)
        .find(|&size| radius(size) + radius(size + 1) > 2.0 * wanted)
        .unwrap_or(MAX_DRAGGED);
    if hangs {
        from_corner(from, (to - from).unit(), size)
    } else {
        around(from, size)
    }
}

/// Hanging on a node, opposite its edges if there is room there.
pub fn beside(model: &Model, i: Node, size: usize) -> Vec<Point> {
    let Model { document, game, .. } = model;
    let corner = model.document.position(i);
    let neighbours = game.incoming(i).iter().chain(game.outgoing(i));
    let away = centre(neighbours.map(|arc| (corner - document.position(arc.node)).unit())).unit();
    let turned =
        |turn: f64| from_corner(corner, Point::polar(away.y.atan2(away.x) + turn, 1.0), size);
    let has_room = |points: &Vec<Point>| {
        let is_free = |&point: &Point| {
            game.nodes()
                .all(|other| (document.position(other) - point).length() > 100.0)
        };
        points[1..].iter().all(is_free)
    };
    [0.0, 0.5, -0.5, 1.0, -1.0, 1.5, -1.5]
        .map(turned)
        .into_iter()
        .find(has_room)
        .unwrap_or_else(|| turned(0.0))
}

//! A DAG from top to bottom, each node below all that have an edge to it.

use super::ordering::sort_by_coordinate;
use crate::drawing::geometry::{SPACING, centre, places_from_middle};
use crate::game::{Game, Lists, Node, Point};

const COLUMN_PITCH: f64 = 1.4 * SPACING;
const ROW_PITCH: f64 = 0.9 * SPACING;
/// A layer of up to this many nodes always fits in a single row.
const MIN_ROW_CAPACITY: usize = 6;

/// The position of each node. `order` is a topological order.
pub fn layers(game: &Game, order: &[Node]) -> Vec<Point> {
    // A wide layer takes several rows.
    let row_capacity = MIN_ROW_CAPACITY.max((2.0 * (game.n() as f64).sqrt()) as usize);
    let mut points = vec![Point::default(); game.n()];
    let mut y = 0.0;
    for layer in by_depth(game, order).iter() {
        // To keep edges from crossing, the nodes are sorted by the mean `x` of their predecessors.
        let mut layer = layer.to_vec();
        sort_by_coordinate(&mut layer, |i| {
            centre(game.incoming(i).iter().map(|arc| points[arc.node])).x
        });
        for row in layer.chunks(row_capacity) {
            for (k, &i) in row.iter().enumerate() {
                points[i] = Point::new(COLUMN_PITCH * places_from_middle(k, row.len()), y);
            }
            y += ROW_PITCH;
        }
    }
    points
}

/// The nodes, grouped by the length of the longest path to each.
fn by_depth(game: &Game, order: &[Node]) -> Lists<Node> {
    let mut depth = vec![0; game.n()];
    let mut layers = 0;
    for &i in order {
        for arc in game.incoming(i) {
            depth[i] = usize::max(depth[i], depth[arc.node] + 1);
        }
        layers = usize::max(layers, depth[i] + 1);
    }
    Lists::grouped(layers, game.nodes().map(|i| (depth[i], i)))
}

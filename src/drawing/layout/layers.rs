//! A DAG from top to bottom, each node below all its neighbours.

use crate::drawing::geometry::SPACING;
use crate::game::{Game, Lists, Node, Point};

pub fn layers(game: &Game, order: &[Node]) -> Vec<Point> {
    let mut depth = vec![0; game.n()];
    for &i in order {
        depth[i] = game
            .incoming(i)
            .iter()
            .map(|arc| depth[arc.node] + 1)
            .max()
            .unwrap_or(0);
    }
    let count = depth.iter().max().map_or(0, |deepest| deepest + 1);
    // A wide layer takes several rows.
    let per_row = (2.0 * (game.n() as f64).sqrt()).max(6.0) as usize;
    let mut points = vec![Point::default(); game.n()];
    let mut y = 0.0;
    for layer in Lists::grouped(count, game.nodes().map(|i| (depth[i], i))).iter() {
        let pull =
            |i: Node| crate::drawing::centre(game.incoming(i).iter().map(|arc| points[arc.node])).x;
        let mut pulled = layer.to_vec();
        pulled.sort_by_cached_key(|&i| pull(i) as i64);
        for row in pulled.chunks(per_row) {
            for (k, &i) in row.iter().enumerate() {
                points[i] =
                    Point::new(1.4 * SPACING * (k as f64 - (row.len() - 1) as f64 / 2.0), y);
            }
            y += 0.9 * SPACING;
        }
    }
    points
}

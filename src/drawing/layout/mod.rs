//! Positions for nodes: chains as linked rings, cycles as a ring, DAGs in layers, the rest by
//! stress.

pub(super) mod flow;
mod layers;
mod rings;
mod stress;

use super::geometry::SPACING;
use crate::game::{Document, Node, Point};
use crate::shape::{Model, Shape};
use std::collections::VecDeque;

/// With more new nodes than this, a game is laid out afresh.
const MAX_FITTED_IN: usize = 500;

fn positions(model: &Model) -> Vec<Point> {
    let n = model.game.n();
    let points = match &model.shape {
        Shape::Chain(chain) => rings::chain(chain, n),
        Shape::Cycle(order) => rings::ring(order),
        Shape::Dag(order) => layers::layers(&model.game, order),
        Shape::Other { .. } => {
            let edges: Vec<_> = model
                .document
                .edges
                .iter()
                .map(|edge| (edge.source, edge.target))
                .collect();
            stress::layout(n, &edges, SPACING)
        }
    };
    points.into_iter().map(Point::rounded).collect()
}

/// Lays out every node.
fn tidy(model: &mut Model) {
    for (point, node) in positions(model).into_iter().zip(&mut model.document.nodes) {
        node.position = Some(point);
    }
}

/// Whether the nodes stand where [`tidy`] would put them.
pub fn is_tidy(model: &Model) -> bool {
    positions(model)
        .into_iter()
        .zip(&model.document.nodes)
        .all(|(point, node)| node.position == Some(point))
}

/// Gives a position to each node without one, beside its neighbours. The others stay where they
/// are.
pub fn fill_positions(model: &mut Model) {
    let placed = |i: &Node| model.document.nodes[*i].position.is_some();
    let mut pending: VecDeque<Node> = model.game.nodes().filter(placed).collect();
    match model.game.n() - pending.len() {
        0 => return,
        missing if pending.is_empty() || missing > MAX_FITTED_IN => return tidy(model),
        _ => {}
    }
    let ideal = positions(model);
    let Model { document, game, .. } = model;
    while let Some(i) = pending.pop_front() {
        for arc in game.outgoing(i).iter().chain(game.incoming(i)) {
            if document.nodes[arc.node].position.is_none() {
                let wanted = document.position(i) + ideal[arc.node] - ideal[i];
                document.nodes[arc.node].position = Some(free_spot(document, wanted));
                pending.push_back(arc.node);
            }
        }
    }
    for i in game.nodes() {
        if document.nodes[i].position.is_none() {
            document.nodes[i].position = Some(free_spot(document, ideal[i]));
        }
    }
}

/// The first point on a spiral from `wanted` that has room for a node.
pub fn free_spot(document: &Document, wanted: Point) -> Point {
    let spiral = (0..2_000)
        .map(|turn| wanted + Point::polar(2.4 * f64::from(turn), 60.0 * f64::from(turn).sqrt()));
    let is_free = |spot: &Point| {
        document
            .nodes
            .iter()
            .filter_map(|node| node.position)
            .all(|at| (at - *spot).length() > 100.0)
    };
    spiral.into_iter().find(is_free).unwrap_or(wanted).rounded()
}

//! Positions for nodes. A chain is laid out as linked rings, a cycle as one ring, a DAG in layers,
//! and any other graph by stress minimisation.

pub(super) mod flow;
mod layers;
mod ordering;
mod rings;
mod stress;

use super::geometry::{MIN_DISTANCE, SPACING};
use crate::game::{Document, Node, Point};
use crate::shape::{Model, Shape};
use std::collections::VecDeque;

/// With more new nodes than this, a game is laid out afresh.
const MAX_FITTED_IN: usize = 500;

/// Where each node goes when the whole game is laid out.
fn tidy_positions(model: &Model) -> Vec<Point> {
    let n = model.game.n();
    let points = match &model.shape {
        Shape::Chain(chain) => rings::chain(chain, n),
        Shape::Cycle(order) => rings::ring(order),
        Shape::Dag(order) => layers::layers(&model.game, order),
        Shape::Other { .. } => {
            let edges = model.document.edges.iter();
            let ends: Vec<_> = edges.map(|edge| (edge.source, edge.target)).collect();
            stress::layout(n, &ends, SPACING)
        }
    };
    points.into_iter().map(Point::rounded).collect()
}

/// Lays out every node.
fn tidy(model: &mut Model) {
    let points = tidy_positions(model);
    for (node, point) in model.document.nodes.iter_mut().zip(points) {
        node.position = Some(point);
    }
}

/// Whether the nodes stand where [`tidy`] would put them.
pub fn is_tidy(model: &Model) -> bool {
    tidy_positions(model)
        .into_iter()
        .zip(&model.document.nodes)
        .all(|(point, node)| node.position == Some(point))
}

/// Gives a position to each node that has none, beside its neighbours. The others stay where they
/// are, unless so many are new that the whole game is laid out afresh.
pub fn fill_positions(model: &mut Model) {
    let has_position = |&i: &Node| model.document.nodes[i].position.is_some();
    let placed: VecDeque<Node> = model.game.nodes().filter(has_position).collect();
    let missing = model.game.n() - placed.len();
    if missing == 0 {
        return;
    }
    if placed.is_empty() || missing > MAX_FITTED_IN {
        tidy(model);
    } else {
        fit_in(model, placed);
    }
}

/// Works outwards from the placed nodes in the queue. A new node goes as far from its neighbour,
/// and in the same direction, as it would in a tidy layout.
fn fit_in(model: &mut Model, mut queue: VecDeque<Node>) {
    let tidy = tidy_positions(model);
    let game = &model.game;
    let document = &mut model.document;
    while let Some(i) = queue.pop_front() {
        for arc in game.outgoing(i).iter().chain(game.incoming(i)) {
            if document.nodes[arc.node].position.is_none() {
                let wanted = document.position(i) + tidy[arc.node] - tidy[i];
                document.nodes[arc.node].position = Some(free_spot(document, wanted));
                queue.push_back(arc.node);
            }
        }
    }
    // The rest are not connected to any node that had a position.
    for i in game.nodes() {
        if document.nodes[i].position.is_none() {
            document.nodes[i].position = Some(free_spot(document, tidy[i]));
        }
    }
}

/// The first point on a spiral from `wanted` that has room for a node.
pub fn free_spot(document: &Document, wanted: Point) -> Point {
    const MAX_TRIES: u32 = 2_000;
    /// Turning by this many radians spreads the tries evenly, like the seeds of a sunflower.
    const GOLDEN_ANGLE: f64 = 2.4;
    const FIRST_RADIUS: f64 = 60.0;

    let is_free = |&spot: &Point| {
        let mut taken = document.nodes.iter().filter_map(|node| node.position);
        taken.all(|at| (at - spot).length() > MIN_DISTANCE)
    };
    (0..MAX_TRIES)
        .map(f64::from)
        .map(|step| wanted + Point::polar(GOLDEN_ANGLE * step, FIRST_RADIUS * step.sqrt()))
        .find(is_free)
        .unwrap_or(wanted)
        .rounded()
}

//! How far to bend an edge: the two edges of A⇄B bend apart, and any edge bends round a node that
//! is in its way.

use crate::drawing::geometry::{Curve, RADIUS};
use crate::game::Edge;
use crate::shape::Model;

/// The bends to try, best first. A bend is how far the middle of the edge lies to the left of the
/// straight line.
const ONE_WAY_BENDS: [f64; 5] = [0.0, 44.0, -44.0, 76.0, -76.0];
/// The bends to try for an edge whose reverse is in the game too. Each of the two bends to its own
/// left, so they part.
const TWO_WAY_BENDS: [f64; 3] = [16.0, 48.0, 80.0];
/// How far an edge keeps from the centre of a node that it passes.
const CLEARANCE: f64 = RADIUS + 5.0;

/// The least bend that the edge can have, whatever is in its way.
pub fn least(model: &Model, edge: &Edge) -> f64 {
    options(model, edge)[0]
}

/// The least bend with which the edge misses all other nodes. If none does, it is the [`least`]
/// bend.
pub fn around_nodes(model: &Model, edge: &Edge) -> f64 {
    options(model, edge)
        .iter()
        .copied()
        .find(|&bend| misses_other_nodes(model, edge, bend))
        .unwrap_or_else(|| least(model, edge))
}

fn options(model: &Model, edge: &Edge) -> &'static [f64] {
    if model.game.has_edge(edge.target, edge.source) {
        &TWO_WAY_BENDS
    } else {
        &ONE_WAY_BENDS
    }
}

fn misses_other_nodes(model: &Model, edge: &Edge, bend: f64) -> bool {
    let position = |i| model.document.position(i);
    let curve = Curve::between(position(edge.source), position(edge.target), bend);
    let vicinity = curve.bounds().grown(2.0 * RADIUS);
    model
        .game
        .nodes()
        .filter(|&i| i != edge.source && i != edge.target)
        .map(position)
        .filter(|&at| vicinity.contains(at))
        .all(|at| curve.distance(at) > CLEARANCE)
}

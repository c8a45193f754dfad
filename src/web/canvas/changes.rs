//! Works out which items of each layer must be redrawn after a change.

use super::extent::Extent;
use super::layers::Stale;
use super::markup::GameMarkup;
use crate::drawing::Figure;
use crate::game::Node;

/// What has changed since the last painting.
pub struct Changes {
    pub recoloured: Vec<Node>,
    /// The indices of the cycles whose badge, which shows the grade, has changed.
    pub regraded: Vec<usize>,
    /// The nodes that are singled out, or were at the last painting.
    pub relit: Vec<Node>,
    /// The nodes that are being dragged, or were at the last painting.
    pub moved: Vec<Node>,
}

/// The items of each layer that must be redrawn.
pub struct StaleItems {
    /// The shading inside the cycles.
    pub tints: Stale,
    pub cycles: Stale,
    pub weights: Stale,
    pub edges: Stale,
    pub nodes: Stale,
}

impl StaleItems {
    pub const ALL: Self = Self {
        tints: Stale::All,
        cycles: Stale::All,
        weights: Stale::All,
        edges: Stale::All,
        nodes: Stale::All,
    };

    pub fn after(changes: Changes, markup: &GameMarkup) -> Self {
        let figure = markup.figure;
        let moved = &changes.moved;

        // A node's colour decides its successors' payoffs too.
        let recoloured = changes.recoloured.iter();
        let affected = recoloured.flat_map(|&i| figure.model.game.affected(i));
        let mut nodes: Vec<Node> = affected.chain(changes.relit).collect();
        nodes.extend(moved);

        let mut cycles = changes.regraded;
        cycles.extend(cycles_at(figure, moved));

        // The edges of an overview look the same whatever the colours.
        let mut edges = edges_at(figure, moved);
        if markup.extent != Extent::Overview {
            edges.extend(edges_at(figure, &changes.recoloured));
        }

        Self {
            tints: Stale::Only(cycles_at(figure, moved)),
            cycles: Stale::Only(cycles),
            weights: Stale::Only(edges_at(figure, moved)),
            edges: Stale::Only(edges),
            nodes: Stale::Only(nodes),
        }
    }
}

/// The edges into and out of these nodes.
fn edges_at(figure: &Figure, nodes: &[Node]) -> Vec<usize> {
    let incident = &figure.placement.incident;
    nodes.iter().flat_map(|&i| &incident[i]).copied().collect()
}

/// In a chain, the indices of the cycles through these nodes.
fn cycles_at(figure: &Figure, nodes: &[Node]) -> Vec<usize> {
    let Some(chain) = figure.model.shape.chain() else {
        return Vec::new();
    };
    let places = nodes.iter().flat_map(|&i| chain.places(i));
    places.map(|place| place.j.index()).collect()
}

/// The indices at which the two differ. Whole blocks are compared first, which is much quicker.
pub fn differences<T: PartialEq>(old: &[T], new: &[T]) -> Vec<usize> {
    const BLOCK: usize = 256;
    let mut indices = Vec::new();
    let blocks = old.chunks(BLOCK).zip(new.chunks(BLOCK));
    for (block, (old_block, new_block)) in blocks.enumerate() {
        if old_block != new_block {
            let start = block * BLOCK;
            let end = start + old_block.len();
            indices.extend((start..end).filter(|&i| old[i] != new[i]));
        }
    }
    indices
}

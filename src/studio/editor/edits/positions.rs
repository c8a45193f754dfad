//! Moving nodes, and finding places for them.

use crate::drawing::{RADIUS, free_spot, stamp};
use crate::game::{Document, Node, Point};
use crate::shape::Model;
use crate::studio::selection::Selection;

/// If more nodes than this are moved at once, overlaps are ignored and no nodes are merged.
const MAX_DROPPED: usize = 50;

/// A node that was moved onto one that was not.
pub struct Overlap {
    pub moved: Node,
    pub covered: Node,
}

pub fn nudge(document: &mut Document, nodes: &[Node], by: Point) {
    for &i in nodes {
        document.nodes[i].position = Some(document.position(i) + by);
    }
}

/// Leaves all nodes without positions, so that they are laid out automatically.
pub fn forget_all(document: &mut Document) {
    for node in &mut document.nodes {
        node.position = None;
    }
}

/// A free spot for a new neighbour of this node: near the next corner of a square hung on it.
pub fn spot_beside(model: &Model, i: Node) -> Point {
    let square = stamp::beside(model, i, 4);
    // Corner 0 is the node itself.
    free_spot(&model.document, square[1])
}

/// The first selected node that covers one that is not selected.
pub fn overlap(document: &Document, selected: &Selection) -> Option<Overlap> {
    if selected.nodes.len() > MAX_DROPPED {
        return None;
    }
    let is_selected = selected.mask(document);
    for &moved in &selected.nodes {
        let is_covered =
            |i: Node| (document.position(i) - document.position(moved)).length() < RADIUS;
        let mut others = (0..document.nodes.len()).filter(|&i| !is_selected[i]);
        if let Some(covered) = others.find(|&i| is_covered(i)) {
            return Some(Overlap { moved, covered });
        }
    }
    None
}

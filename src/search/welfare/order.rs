//! The order in which branch and bound gives the nodes their colours.

use super::objective::Score;
use crate::game::Node;
use crate::search::elimination::Part;
use std::cmp::Reverse;

/// The part's nodes, in an order in which each shares as many factors as possible with those before
/// it (maximum cardinality search). That makes the bounds tight early.
pub fn most_connected_order(part: &Part<Score>) -> Vec<Node> {
    // Nodes are numbered here by their positions in the part.
    let size = part.nodes.len();
    let local = |i: &Node| part.nodes.binary_search(i).expect("a node of the part");
    let mut neighbours = vec![Vec::new(); size];
    for factor in &part.factors {
        for i in &factor.scope {
            neighbours[local(i)].extend(factor.scope.iter().map(local));
        }
    }

    let mut links_to_placed = vec![0; size];
    let mut unplaced: Vec<usize> = (0..size).collect();
    let mut order = Vec::new();
    loop {
        // Ties go to the node with most neighbours, and then to the earliest in `unplaced`.
        let priority = |&index: &usize| {
            let candidate = unplaced[index];
            (
                links_to_placed[candidate],
                neighbours[candidate].len(),
                Reverse(index),
            )
        };
        let Some(index) = (0..unplaced.len()).max_by_key(priority) else {
            return order;
        };
        let next = unplaced.swap_remove(index);
        order.push(part.nodes[next]);
        for &neighbour in &neighbours[next] {
            links_to_placed[neighbour] += 1;
        }
    }
}

//! The order in which backtracking considers the nodes, which is computed once before the search.
//!
//! A constraint can fail only once most of its nodes are decided, so the order keeps them together.
//! It repeatedly picks the constraint with the fewest nodes still missing from the order, and
//! appends those. With a heap, that takes `O(|E| log |E|)`.

use super::problem::Problem;
use crate::game::{Lists, Node};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A constraint in the heap. The greatest is completed next, and fields compare in their order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    /// Whether some node of its scope (the nodes that it depends on) is in the order already.
    is_begun: bool,
    /// How many nodes of its scope were not in the order when this entry was pushed.
    missing: Reverse<usize>,
    constraint: Reverse<usize>,
}

/// The sorted `nodes`, ordered so that each comes soon before or after its neighbours.
pub fn variable_order(problem: &Problem, nodes: &[Node]) -> Vec<Node> {
    // Variables, and their constraints, are numbered by their positions in `nodes`.
    let variable_of = |j: Node| nodes.binary_search(&j).ok();
    let scopes: Lists<usize> = nodes
        .iter()
        .map(|&i| problem.scope(i).into_iter().filter_map(variable_of))
        .collect();
    let constraints_on = transposed(&scopes);

    let mut missing: Vec<usize> = scopes.iter().map(<[usize]>::len).collect();
    let mut heap: BinaryHeap<Candidate> = (0..nodes.len())
        .map(|constraint| Candidate {
            is_begun: false,
            missing: Reverse(missing[constraint]),
            constraint: Reverse(constraint),
        })
        .collect();
    let mut order = Vec::new();
    let mut is_placed = vec![false; nodes.len()];
    while let Some(candidate) = heap.pop() {
        let Reverse(constraint) = candidate.constraint;
        let is_stale = candidate.missing != Reverse(missing[constraint]);
        if is_stale {
            continue;
        }
        for &variable in scopes[constraint].iter().rev() {
            if is_placed[variable] {
                continue;
            }
            is_placed[variable] = true;
            order.push(nodes[variable]);
            for &other in &constraints_on[variable] {
                missing[other] -= 1;
                // The heap's older entries for `other` are now stale. It gets a new one unless it
                // is complete, or is being completed by this loop.
                if other != constraint && missing[other] > 0 {
                    heap.push(Candidate {
                        is_begun: true,
                        missing: Reverse(missing[other]),
                        constraint: Reverse(other),
                    });
                }
            }
        }
    }
    order
}

/// Per variable, the constraints that have it in their scope.
fn transposed(scopes: &Lists<usize>) -> Lists<usize> {
    let pairs = scopes
        .iter()
        .enumerate()
        .flat_map(|(constraint, scope)| scope.iter().map(move |&variable| (variable, constraint)));
    Lists::grouped(scopes.len(), pairs)
}

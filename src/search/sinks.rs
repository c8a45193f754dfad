//! Setting aside the free nodes that cannot affect whether an equilibrium exists.
//!
//! A sink is a node with no edge to another, so no other node's constraint depends on it. It can
//! pick a best response once all others have their colours, and so no search need see it. Removing
//! sinks makes new ones, which are removed in turn. Finding them all takes linear time.

use super::problem::Problem;
use super::verdict::Verdict;
use crate::game::{Colour, Node};

/// The free nodes of a presolved problem, split into those set aside and those to be searched.
pub struct Sinks<'a> {
    problem: &'a Problem,
    /// The nodes that were set aside, each after its predecessors.
    order: Vec<Node>,
    /// The other free nodes, sorted.
    pub remaining: Vec<Node>,
}

impl<'a> Sinks<'a> {
    pub fn of(problem: &'a Problem) -> Self {
        let mut out_degree = vec![0usize; problem.n()];
        for j in problem.nodes().flat_map(|i| problem.predecessors(i)) {
            out_degree[j] += 1;
        }
        let mut order: Vec<Node> = problem
            .nodes()
            .filter(|&i| problem.is_free(i) && out_degree[i] == 0)
            .collect();
        let mut removed = 0;
        while let Some(&sink) = order.get(removed) {
            for j in problem.predecessors(sink) {
                out_degree[j] -= 1;
                if out_degree[j] == 0 {
                    order.push(j);
                }
            }
            removed += 1;
        }
        order.reverse();
        Self {
            problem,
            order,
            remaining: problem.nodes().filter(|&i| out_degree[i] > 0).collect(),
        }
    }

    /// Calls `visit` with each joint strategy in which the remaining nodes are as in `partial`, and
    /// all that were set aside play best responses. There is at least one.
    pub fn for_each_extension(
        &self,
        partial: &[Colour],
        mut visit: impl FnMut(&[Colour]) -> Verdict,
    ) -> Verdict {
        let mut s = partial.to_vec();
        // The stack of a depth-first search: colours to be tried, each with its depth, which is the
        // position of its node in `order`.
        let mut untried = Vec::new();
        let mut depth = 0;
        loop {
            if let Some(&i) = self.order.get(depth) {
                let responses = self.problem.best_responses(&s, i);
                untried.extend(responses.rev().map(|colour| (depth, colour)));
            } else {
                self.problem.colour_merged_nodes(&mut s);
                if visit(&s) == Verdict::Enough {
                    return Verdict::Enough;
                }
            }
            let Some((tried_depth, colour)) = untried.pop() else {
                return Verdict::Accepted;
            };
            s[self.order[tried_depth]] = colour;
            depth = tried_depth + 1;
        }
    }
}

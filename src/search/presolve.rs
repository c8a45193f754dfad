//! Making the constraint problem of a game smaller before it is searched.
//!
//! Propagation removes the colours that are never a best response. If a node is left with one
//! colour, its edges become bonuses for that colour at its successors. A node that can only copy
//! its one predecessor is merged into that predecessor. The solutions of what is left correspond
//! one to one to the Nash equilibria. The cost is one propagation and a few passes over the edges.

use super::problem::{Problem, common_colours, greatest_bonus};
use super::propagation::Propagator;
use crate::game::{Amount, Arc, Game, Lists, Node};

/// One round of merging can make further merges possible, but seldom for many rounds.
const MAX_MERGE_ROUNDS: usize = 8;

/// The game's problem, reduced to the nodes and colours that propagation and merging leave
/// undecided.
pub fn presolve(game: &Game) -> Problem {
    let mut problem = Problem::new(game);
    problem.domains = Propagator::new(&problem).domains();
    simplify_edges(&mut problem);
    for _ in 0..MAX_MERGE_ROUNDS {
        let merged = merge_copying_nodes(&mut problem);
        if merged == 0 {
            break;
        }
        simplify_edges(&mut problem);
    }
    problem
}

/// Leaves only edges between free nodes that have a colour in common, and no parallel ones.
///
/// An edge from a merged node is moved to its representative. An edge from a node with one colour
/// becomes a bonus.
fn simplify_edges(problem: &mut Problem) {
    let mut domains = Lists::default();
    let mut incoming = Lists::default();
    let mut domain = Vec::new();
    let mut arcs = Vec::new();
    for i in problem.nodes() {
        domain.extend_from_slice(&problem.domains[i]);
        if problem.is_free(i) {
            for &Arc { node, weight } in &problem.incoming[i] {
                let node = problem.representative[node];
                let source_domain = &problem.domains[node];
                let Some((position, _)) = common_colours(&domain, source_domain).next() else {
                    continue;
                };
                if source_domain.len() == 1 {
                    // The source's only colour is the common one, at `position` in the domain.
                    domain[position].bonus += weight;
                } else {
                    arcs.push(Arc { node, weight });
                }
            }
            combine_parallel(&mut arcs);
        }
        domains.push(domain.drain(..));
        incoming.push(arcs.drain(..));
    }
    problem.domains = domains;
    problem.incoming = incoming;
}

/// Sorts the edges by their source, and replaces edges from the same source by one with their total
/// weight.
fn combine_parallel(arcs: &mut Vec<Arc>) {
    arcs.sort_unstable_by_key(|arc| arc.node);
    arcs.dedup_by(|later, kept| {
        let is_parallel = later.node == kept.node;
        if is_parallel {
            kept.weight += later.weight;
        }
        is_parallel
    });
}

/// Merges each node that must copy its only predecessor, and returns how many there were.
fn merge_copying_nodes(problem: &mut Problem) -> usize {
    let mut merged = 0;
    for i in problem.nodes() {
        let [only_edge] = problem.incoming[i] else {
            continue;
        };
        let source = find_root(&mut problem.representative, only_edge.node);
        if source != i && must_copy(problem, i, source, only_edge.weight) {
            problem.representative[i] = source;
            merged += 1;
        }
    }
    for i in problem.nodes() {
        problem.representative[i] = find_root(&mut problem.representative, i);
    }
    merged
}

/// The "find" of union-find, with path halving.
fn find_root(parents: &mut [Node], mut i: Node) -> Node {
    while parents[i] != i {
        parents[i] = parents[parents[i]];
        i = parents[i];
    }
    i
}

/// Whether `i` has every colour of `source`, and copying it over an edge of this weight always pays
/// more than the greatest bonus of `i`.
fn must_copy(problem: &Problem, i: Node, source: Node, weight: Amount) -> bool {
    let domain = &problem.domains[i];
    let source_domain = &problem.domains[source];
    let to_beat = greatest_bonus(domain);
    let worth_copying = common_colours(domain, source_domain)
        .filter(|&(position, _)| domain[position].bonus + weight > to_beat)
        .count();
    worth_copying == source_domain.len()
}

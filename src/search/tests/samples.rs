//! Games and settings that between them reach every part of the search.

use crate::families::colour_names;
use crate::game::{Document, Edge, Game, Player};
use crate::random::Random;
use crate::search::effort::Effort;
use crate::search::sat::Thresholds;
use crate::testing::{any_game, example, parse};

/// The usual effort, and others that force small games through each method.
pub fn efforts() -> [Effort; 8] {
    let usual = Thresholds::default();
    let pairwise_linear = Thresholds {
        clausal_predecessors: 0,
        ..usual
    };
    let ordered_payoff = Thresholds {
        pairwise_colours: 1,
        ..usual
    };
    let binary_payoff = Thresholds {
        pairwise_colours: 1,
        clausal_predecessors: 0,
    };
    // The head starts of backtracking, in dead ends.
    let solver_first = 0;
    let taking_turns = 1;
    let backtracking_only = 99_999;
    // With a table limit of 1, no node that has a neighbour is eliminated.
    let effort = |head_start, thresholds, table_limit| Effort {
        head_start,
        thresholds,
        existence_table_limit: table_limit,
        counting_table_limit: table_limit,
    };
    [
        effort(solver_first, usual, 1),
        effort(solver_first, pairwise_linear, 16),
        effort(solver_first, ordered_payoff, 1),
        effort(solver_first, binary_payoff, 8),
        effort(taking_turns, usual, 4),
        effort(backtracking_only, usual, 1),
        effort(backtracking_only, usual, 30),
        Effort::default(),
    ]
}

/// A random game that is small enough for brute force.
pub fn small_game(seed: u64) -> Document {
    let random = &mut Random::new(seed);
    match seed % 4 {
        2 => with_relays(any_game(seed, 4).document, random),
        3 => with_example_6(any_game(seed, 4).document, random),
        _ => any_game(seed, 7).document,
    }
}

/// Splits up to three edges by a relay node that is a copy of the edge's source. Presolving can
/// often merge such a relay into that source.
fn with_relays(mut document: Document, random: &mut Random) -> Document {
    for index in random.sample(3, document.edges.len()) {
        let source = document.edges[index].source;
        let relay = document.nodes.len();
        document.nodes.push(Player {
            id: format!("r{index}"),
            ..document.nodes[source].clone()
        });
        document.edges[index].source = relay;
        document.edges.push(Edge::unit(source, relay));
    }
    document
}

/// Adds Example 6, with two edges into it from the game. That often leaves no equilibrium.
fn with_example_6(mut document: Document, random: &mut Random) -> Document {
    let n = document.nodes.len();
    let gadget = example("example-6").document;
    document.colours = colour_names(4);
    for mut node in gadget.nodes {
        node.id = format!("g{}", node.id);
        document.nodes.push(node);
    }
    for mut edge in gadget.edges {
        edge.source += n;
        edge.target += n;
        document.edges.push(edge);
    }
    // The targets are two of the example's first three nodes.
    for target in random.sample(2, 3) {
        document.edges.push(Edge::unit(random.below(n), n + target));
    }
    document
}

/// A game in which each node has two of three colours and about nine predecessors, so both methods
/// meet many dead ends.
pub fn dense_game(seed: u64) -> Game {
    let random = &mut Random::new(seed);
    let n = 48;
    let mut text = String::new();
    for i in 0..n {
        let colours = ["a b", "b c", "a c"][random.below(3)];
        text += &format!("{i}: {colours}\n");
    }
    for i in 0..n {
        for j in random.sample(9, n).into_iter().filter(|&j| j != i) {
            let weight = random.between(1, 9);
            text += &format!("{j} -> {i}: {weight}\n");
        }
    }
    parse(&text).game
}

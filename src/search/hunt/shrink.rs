//! Making a counterexample small enough to be understood.
//!
//! The search is greedy: it takes the first simplification that leaves a counterexample, and starts
//! again. Each round checks the claim at most once per node, edge and colour on offer. The result
//! is minimal, but need not be the smallest.

use super::claim::Claim;
use crate::game::{Document, Edge, Node};

/// Simplifies a counterexample until any further step would make the claim hold. The result starts
/// at the joint strategy that refutes the claim.
pub fn shrink(claim: Claim, mut document: Document) -> Document {
    let is_counterexample = |game: &Document| claim.witness_against(game.clone()).is_some();
    loop {
        if let Some(s) = claim.witness_against(document.clone()) {
            document.set_start(&s);
        }
        match simplifications(&document)
            .into_iter()
            .find(is_counterexample)
        {
            Some(smaller) => document = smaller,
            None => return document,
        }
    }
}

/// The games that are one step simpler, with the largest steps first.
fn simplifications(document: &Document) -> Vec<Document> {
    let mut games = match &document.chain {
        Some(cycles) => smaller_chains(document, cycles),
        None => smaller_graphs(document),
    };
    games.extend(with_one_colour_less(document));
    games
}

/// The chain without its first cycle, without its last, and with one cycle shorter by a node.
fn smaller_chains(document: &Document, cycles: &[Vec<Node>]) -> Vec<Document> {
    let mut games = vec![
        with_only_cycles(document, &cycles[1..]),
        with_only_cycles(document, &cycles[..cycles.len() - 1]),
    ];
    for (j, cycle) in cycles.iter().enumerate() {
        // The first node of a cycle is kept, since it is the link to the next cycle.
        for k in 1..cycle.len() {
            let mut game = document.clone();
            let bypass = Edge::unit(cycle[k - 1], cycle[(k + 1) % cycle.len()]);
            game.edges.push(bypass);
            if let Some(labelling) = &mut game.chain {
                labelling[j].remove(k);
            }
            game.retain_nodes(|i| i != cycle[k]);
            games.push(game);
        }
    }
    games
}

fn with_only_cycles(document: &Document, cycles: &[Vec<Node>]) -> Document {
    let mut game = document.clone();
    game.retain_nodes(|i| cycles.iter().any(|cycle| cycle.contains(&i)));
    game
}

/// Each game that lacks one node, and then each game that lacks one edge.
fn smaller_graphs(document: &Document) -> Vec<Document> {
    let mut games = Vec::new();
    for removed in 0..document.nodes.len() {
        let mut game = document.clone();
        game.retain_nodes(|i| i != removed);
        games.push(game);
    }
    for removed in 0..document.edges.len() {
        let mut game = document.clone();
        game.edges.remove(removed);
        games.push(game);
    }
    games
}

/// The games in which one node has lost a colour, other than the one that it starts on.
fn with_one_colour_less(document: &Document) -> Vec<Document> {
    let mut games = Vec::new();
    for (i, node) in document.nodes.iter().enumerate() {
        for (position, offer) in node.offers.iter().enumerate() {
            if offer.colour != node.strategy {
                let mut game = document.clone();
                game.nodes[i].offers.remove(position);
                games.push(game);
            }
        }
    }
    games
}

//! Weights simulated by extra nodes (the end of the proof of Theorem 36).

use crate::display::count;
use crate::error::{Error, Result};
use crate::game::{Document, Edge, Exact, Player};
use std::collections::HashSet;

/// Replaces each edge `i → j` of weight `w > 1` by `w` relays `i → i_k → j` that have the colours
/// of `i`.
///
/// The new game has a Nash equilibrium exactly if the old one has. Relays start on the colour of
/// `i`.
pub fn without_weights(document: &Document, max_nodes: usize) -> Result<Document> {
    let mut result = Document {
        edges: Vec::new(),
        ..document.clone()
    };
    let mut ids: HashSet<String> = document.nodes.iter().map(|node| node.id.clone()).collect();
    for edge in &document.edges {
        if edge.weight == Exact::ONE {
            result.edges.push(*edge);
            continue;
        }
        if edge.weight.denominator() != 1 {
            let cause = format!(
                "its weight is {}, and only whole weights can be replaced by nodes",
                edge.weight
            );
            return Err(Error::at(document.edge_place(edge), cause));
        }
        let relays = edge.weight.numerator();
        if relays > max_nodes.saturating_sub(result.nodes.len()) as u128 {
            let cause = format!(
                "its {relays} relays would take the game past {}",
                count(max_nodes, "node")
            );
            return Err(Error::at(document.edge_place(edge), cause));
        }
        result.chain = None;
        let source = &document.nodes[edge.source];
        let target = &document.nodes[edge.target];
        for k in 0..relays {
            let mut id = format!("{}›{}.{}", source.id, target.id, k + 1);
            while !ids.insert(id.clone()) {
                id.push('′');
            }
            let relay = Player::new(id, source.offers.iter().map(|offer| offer.colour));
            result.edges.extend(
                [
                    (edge.source, result.nodes.len()),
                    (result.nodes.len(), edge.target),
                ]
                .map(|(a, b)| Edge::unit(a, b)),
            );
            result.nodes.push(Player {
                strategy: source.strategy,
                ..relay
            });
        }
    }
    // The relays need room between the old nodes, so the whole game is laid out anew.
    if result.nodes.len() > document.nodes.len() {
        for node in &mut result.nodes {
            node.position = None;
        }
    }
    Ok(result)
}

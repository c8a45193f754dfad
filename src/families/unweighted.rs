//! Weights simulated by extra nodes (the end of the proof of Theorem 36).

use crate::display::count;
use crate::error::{Error, Result};
use crate::game::{Document, Edge, Exact, Player};
use std::collections::HashSet;

/// Replaces each edge `i → j` of weight `w > 1` by `w` paths `i → i_k → j`. Each new node `i_k` is
/// a *relay*: it has the colours of `i`, and starts on the same colour as `i`.
///
/// The new game has a Nash equilibrium exactly if the old one has. Fails if a weight is not whole,
/// or the game would have more than `max_nodes` nodes.
pub fn without_weights(document: &Document, max_nodes: usize) -> Result<Document> {
    let mut result = document.clone();
    result.edges.clear();
    let mut ids: HashSet<String> = document.nodes.iter().map(|node| node.id.clone()).collect();
    for edge in &document.edges {
        if edge.weight == Exact::ONE {
            result.edges.push(*edge);
            continue;
        }
        let relays = relay_count(edge.weight, result.nodes.len(), max_nodes)
            .map_err(|error| error.within(document.edge_place(edge)))?;
        // With relays, the graph is no longer the chain that the document lists.
        result.chain = None;
        let source = &document.nodes[edge.source];
        let target = &document.nodes[edge.target];
        for k in 1..=relays {
            let id = claim_id(&mut ids, format!("{}›{}.{k}", source.id, target.id));
            let relay = result.nodes.len();
            result.nodes.push(relay_of(source, id));
            result.edges.push(Edge::unit(edge.source, relay));
            result.edges.push(Edge::unit(relay, edge.target));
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

/// How many relays stand for an edge of this weight, if they fit in a game that has `nodes` so far.
fn relay_count(weight: Exact, nodes: usize, max_nodes: usize) -> Result<u128> {
    if weight.denominator() != 1 {
        return Err(Error::not_applicable(format!(
            "its weight is {weight}, and only whole weights can be replaced by nodes"
        )));
    }
    let relays = weight.numerator();
    if relays > max_nodes.saturating_sub(nodes) as u128 {
        let limit = count(max_nodes, "node");
        return Err(Error::too_large(format!(
            "its {relays} relays would take the game past {limit}"
        )));
    }
    Ok(relays)
}

/// Appends prime marks (′) to the id until it is not among those `taken`, and then takes it.
fn claim_id(taken: &mut HashSet<String>, mut id: String) -> String {
    while taken.contains(&id) {
        id.push('′');
    }
    taken.insert(id.clone());
    id
}

/// A node with the colours and the start of `source`, but no bonuses.
fn relay_of(source: &Player, id: String) -> Player {
    let mut relay = Player::new(id, source.offers.iter().map(|offer| offer.colour));
    relay.strategy = source.strategy;
    relay
}

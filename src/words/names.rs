//! What to call nodes, shapes and algorithms.

use crate::display::{count, printable, thousands};
use crate::game::{Colour, Node};
use crate::paths::Algorithm;
use crate::shape::Place;
use crate::shape::{Model, Shape};

/// Longer lists end in "and so many more".
const LISTED: usize = 8;

/// A node's id, after the name that its file gave it, and before its `[j,k]` in a chain; only that
/// if it says the same.
pub fn name(model: &Model, i: Node) -> String {
    let node = &model.document.nodes[i];
    let id = printable(
        &node
            .label
            .as_ref()
            .map_or_else(|| node.id.clone(), |label| format!("{label} ({})", node.id)),
    );
    let Some(chain) = model.shape.chain() else {
        return id;
    };
    let labels: Vec<String> = chain.places(i).map(Place::id).collect();
    if labels.contains(&id) {
        format!("[{id}]")
    } else {
        format!("{id} [{}]", labels[0])
    }
}

/// `a`, `a and b`, `a, b and c`.
pub fn list(items: impl ExactSizeIterator<Item = String>) -> String {
    let total = items.len();
    let mut items: Vec<String> = items
        .take(if total > LISTED { LISTED - 1 } else { total })
        .collect();
    if total > LISTED {
        items.push(format!("{} more", thousands((total - items.len()) as u128)));
    }
    match items.split_last() {
        Some((last, [])) => last.clone(),
        Some((last, rest)) => format!("{} and {last}", rest.join(", ")),
        None => "none".into(),
    }
}

pub fn names(model: &Model, nodes: impl ExactSizeIterator<Item = Node>) -> String {
    list(nodes.map(|i| name(model, i)))
}

/// A joint strategy, node by node.
pub fn colours_of(model: &Model, s: &[Colour]) -> String {
    let pair = |(node, &colour): (&crate::game::Player, &Colour)| {
        format!(
            "{}={}",
            printable(&node.id),
            model.document.colour_name(colour)
        )
    };
    model
        .document
        .nodes
        .iter()
        .zip(s)
        .map(pair)
        .collect::<Vec<_>>()
        .join(" ")
}

pub fn shape(model: &Model) -> String {
    let nodes = count(model.game.n(), "node");
    match &model.shape {
        _ if model.game.n() == 0 => "No nodes yet".into(),
        Shape::Chain(chain) => format!("Open chain, {}", count(chain.m(), "cycle")),
        Shape::Cycle(_) => format!("Simple cycle, {nodes}"),
        Shape::Dag(_) => format!("Acyclic graph, {nodes}"),
        Shape::Other { .. } => format!("Directed graph, {nodes}"),
    }
}

pub fn algorithm_title(algorithm: Algorithm) -> &'static str {
    match algorithm {
        Algorithm::Auto => "Automatic",
        Algorithm::OpenChain => "Algorithm 1 (open chain)",
        Algorithm::Cycle => "The best theorem for a cycle",
        Algorithm::Theorem3 => "Theorem 3 (cycle)",
        Algorithm::Theorem5 => "Theorem 5 (cycle)",
        Algorithm::Theorem7 => "Theorem 7 (cycle)",
        Algorithm::Theorem9 => "Theorem 9 (cycle)",
        Algorithm::Clockwise => "Clockwise from the first node",
        Algorithm::Dag => "Theorem 18 (DAG)",
        Algorithm::TwoColours => "Theorems 24 and 26 (two colours)",
        Algorithm::Components => "Component by component",
        Algorithm::RoundRobin => "Round robin",
        Algorithm::Random => "Random schedule",
    }
}

/// For a sentence, where a bare `4` would be taken for a number: `node 4`, `Nodes 1 and 2`, but
/// `[1,2]`.
pub fn called(model: &Model, nodes: impl ExactSizeIterator<Item = Node>, capital: bool) -> String {
    let plural = if nodes.len() == 1 { "" } else { "s" };
    let names = names(model, nodes);
    if names.starts_with('[') {
        names
    } else {
        format!("{}ode{plural} {names}", if capital { 'N' } else { 'n' })
    }
}

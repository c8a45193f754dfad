//! What to call nodes, shapes and algorithms.

use crate::display::{count, printable, thousands};
use crate::game::{Colour, Node};
use crate::paths::Algorithm;
use crate::shape::{Model, Place, Shape};

/// A longer list ends in "and so many more".
const MAX_LISTED: usize = 8;

/// What to call a node: `4`, or `Ann (4)` if it has a label. In a chain its place follows: `4
/// [1,2]` is the second node of the first cycle. If the id is itself that place, the name is just
/// `[1,2]`.
pub fn name(model: &Model, i: Node) -> String {
    let node = &model.document.nodes[i];
    let own_name = match &node.label {
        Some(label) => printable(&format!("{label} ({})", node.id)),
        None => printable(&node.id),
    };
    let Some(chain) = model.shape.chain() else {
        return own_name;
    };
    let places: Vec<String> = chain.places(i).map(Place::id).collect();
    if places.contains(&own_name) {
        format!("[{own_name}]")
    } else {
        format!("{own_name} [{}]", places[0])
    }
}

/// Joins items as `a`, `a and b` or `a, b and c`.
pub fn list(items: impl ExactSizeIterator<Item = String>) -> String {
    let total = items.len();
    let mut listed: Vec<String> = items.take(MAX_LISTED).collect();
    if total > MAX_LISTED {
        listed.pop();
        let rest = total - listed.len();
        listed.push(format!("{} more", thousands(rest as u128)));
    }
    match listed.as_slice() {
        [] => "none".into(),
        [only] => only.clone(),
        [rest @ .., last] => format!("{} and {last}", rest.join(", ")),
    }
}

/// The names of the nodes, as a [`list`].
pub fn names(model: &Model, nodes: impl ExactSizeIterator<Item = Node>) -> String {
    list(nodes.map(|i| name(model, i)))
}

/// Names nodes in the middle of a sentence, where a bare `4` would be taken for a number: `node 4`
/// or `nodes 1 and 2`. A name like `[1,2]` needs no noun before it.
pub fn node_phrase(model: &Model, nodes: &[Node]) -> String {
    names_after_noun("node", model, nodes)
}

/// Like [`node_phrase`], for the start of a sentence.
pub fn opening_node_phrase(model: &Model, nodes: &[Node]) -> String {
    names_after_noun("Node", model, nodes)
}

fn names_after_noun(noun: &str, model: &Model, nodes: &[Node]) -> String {
    let plural = if nodes.len() == 1 { "" } else { "s" };
    let names = names(model, nodes.iter().copied());
    if names.starts_with('[') {
        names
    } else {
        format!("{noun}{plural} {names}")
    }
}

/// A joint strategy, node by node: `1=red 2=blue`.
pub fn colours_of(model: &Model, s: &[Colour]) -> String {
    let mut choices = Vec::new();
    for (node, &colour) in model.document.nodes.iter().zip(s) {
        let id = printable(&node.id);
        choices.push(format!("{id}={}", model.document.colour_name(colour)));
    }
    choices.join(" ")
}

/// The kind of graph that the game has, and its size.
pub fn shape(model: &Model) -> String {
    if model.game.n() == 0 {
        return "No nodes yet".into();
    }
    let nodes = count(model.game.n(), "node");
    match &model.shape {
        Shape::Chain(chain) => format!("Open chain, {}", count(chain.m(), "cycle")),
        Shape::Cycle(_) => format!("Simple cycle, {nodes}"),
        Shape::Dag(_) => format!("Acyclic graph, {nodes}"),
        Shape::Other { .. } => format!("Directed graph, {nodes}"),
    }
}

/// The word that goes before "equilibrium".
pub fn equilibrium_kind(strong: bool) -> &'static str {
    if strong { "strong" } else { "Nash" }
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

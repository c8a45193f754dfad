//! Adding, changing and removing single nodes and edges.

use crate::error::{Error, Result};
use crate::game::{Colour, Document, Edge, Exact, Node, Player, Point};
use crate::studio::selection::Selection;
use std::collections::HashSet;

/// A new node is offered the game's first colours, up to this many.
const MAX_OFFERED: usize = 8;

/// Adds a node. Successive nodes start on different colours, so that a freshly drawn game is not in
/// equilibrium from the start.
pub fn add_node(document: &mut Document, position: Option<Point>) -> Node {
    if document.colours.is_empty() {
        document.colours = vec!["red".into(), "blue".into()];
    }
    let node = document.nodes.len();
    let offered = document.colours.len().min(MAX_OFFERED);
    document.nodes.push(Player {
        strategy: Colour::new(node % offered),
        position: position.map(Point::rounded),
        ..Player::new(spare_id(document), Colour::all(offered))
    });
    node
}

/// An id for one more node: its number, or the first after that which is not taken.
fn spare_id(document: &Document) -> String {
    let mut number = document.nodes.len() + 1;
    while document.node(&number.to_string()).is_some() {
        number += 1;
    }
    number.to_string()
}

/// Adds the edge unless it is there already, and returns its index.
pub fn connect(document: &mut Document, source: Node, target: Node) -> Result<usize> {
    if source == target {
        let place = document.node_place(source);
        return Err(Error::at(
            place,
            "an edge cannot lead from a node to itself",
        ));
    }
    if let Some(index) = document.edge(source, target) {
        return Ok(index);
    }
    document.edges.push(Edge::unit(source, target));
    Ok(document.edges.len() - 1)
}

/// Reverses the edges with these indices. Fails if the graph would then have the same edge twice.
pub fn reverse(document: &mut Document, edges: &[usize]) -> Result<()> {
    for &index in edges {
        let edge = &mut document.edges[index];
        std::mem::swap(&mut edge.source, &mut edge.target);
    }
    let mut seen = HashSet::new();
    for edge in &document.edges {
        let is_new = seen.insert((edge.source, edge.target));
        if !is_new {
            return Err(Error::at(document.edge_place(edge), "it is there already"));
        }
    }
    Ok(())
}

pub fn set_weights(document: &mut Document, edges: &[usize], text: &str) -> Result<()> {
    let weight = Exact::weight(text)?;
    for &index in edges {
        document.edges[index].weight = weight;
    }
    Ok(())
}

/// Removes the selected edges, and the selected nodes with all their edges.
pub fn delete(document: &mut Document, selected: &Selection) {
    let selected_edges: HashSet<usize> = selected.edges.iter().copied().collect();
    document.edges = (0..document.edges.len())
        .filter(|index| !selected_edges.contains(index))
        .map(|index| document.edges[index])
        .collect();
    let is_selected = selected.mask(document);
    document.retain_nodes(|i| !is_selected[i]);
}

/// Merges two nodes. `kept` takes over the edges of `removed`, except those that would be loops or
/// duplicates. Returns the new index of `kept`.
pub fn merge(document: &mut Document, removed: Node, kept: Node) -> Node {
    let mut existing: HashSet<(Node, Node)> = document
        .edges
        .iter()
        .map(|edge| (edge.source, edge.target))
        .collect();
    for edge in &mut document.edges {
        let moved = redirected(*edge, removed, kept);
        let ends = (moved.source, moved.target);
        if moved.source != moved.target && !existing.contains(&ends) {
            existing.insert(ends);
            *edge = moved;
        }
    }
    document.retain_nodes(|i| i != removed);
    if removed < kept { kept - 1 } else { kept }
}

/// The edge with `new` in place of `old`, at whichever end that is.
pub fn redirected(mut edge: Edge, old: Node, new: Node) -> Edge {
    if edge.source == old {
        edge.source = new;
    }
    if edge.target == old {
        edge.target = new;
    }
    edge
}

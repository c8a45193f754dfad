//! Adding and removing nodes and edges.

use crate::display::quote;
use crate::drawing::RADIUS;
use crate::error::{Error, Result};
use crate::game::{Colour, Document, Edge, Node, Player, Point};
use crate::studio::selection::Selection;
use std::collections::HashSet;

/// The node with this id, which may stand in brackets.
pub fn named(document: &Document, id: &str) -> Result<Node> {
    let bare = id.trim().trim_start_matches('[').trim_end_matches(']');
    document
        .node(id)
        .or(document.node(bare))
        .ok_or_else(|| Error::new(format!("there is no node {}", quote(id))))
}

/// The trimmed name, unless it is empty or taken.
pub fn fresh<'a>(name: &'a str, what: &str, is_taken: impl Fn(&str) -> bool) -> Result<&'a str> {
    match name.trim() {
        "" => Err(Error::new(format!("a {what} needs a name"))),
        name if is_taken(name) => Err(Error::new(format!(
            "there is a {what} {} already",
            quote(name)
        ))),
        name => Ok(name),
    }
}

/// New nodes start on the colours in turn, so that a freshly drawn game has something to settle.
pub fn add_node(document: &mut Document, position: Option<Point>) -> Node {
    if document.colours.is_empty() {
        document.colours = vec!["red".into(), "blue".into()];
    }
    let n = document.nodes.len();
    let id = (n + 1..)
        .map(|number| number.to_string())
        .find(|id| document.node(id).is_none())
        .unwrap_or_default();
    let colours = document.colours.len().min(8);
    document.nodes.push(Player {
        strategy: Colour::new(n % colours),
        position: position.map(Point::rounded),
        ..Player::new(id, Colour::all(colours))
    });
    n
}

pub fn connect(document: &mut Document, source: Node, target: Node) -> Result<Selection> {
    if source == target {
        return Err(Error::at(
            document.node_place(source),
            "an edge cannot lead from a node to itself",
        ));
    }
    Ok(Selection::edge(
        document.edge(source, target).unwrap_or_else(|| {
            document.edges.push(Edge::unit(source, target));
            document.edges.len() - 1
        }),
    ))
}

pub fn reverse(document: &mut Document, edges: &[usize]) -> Result<()> {
    for &index in edges {
        let edge = &mut document.edges[index];
        (edge.source, edge.target) = (edge.target, edge.source);
    }
    let mut seen = HashSet::new();
    let twice = document
        .edges
        .iter()
        .find(|edge| !seen.insert((edge.source, edge.target)));
    twice.map_or(Ok(()), |edge| {
        Err(Error::at(document.edge_place(edge), "it is there already"))
    })
}

pub fn delete(document: &mut Document, selected: &Selection) {
    let gone = selected.mask(document);
    let cut = selected.edges.iter().copied().collect::<HashSet<_>>();
    let mut indices = 0..;
    document
        .edges
        .retain(|_| indices.next().is_some_and(|index| !cut.contains(&index)));
    document.retain_nodes(|i| !gone[i]);
}

/// A selected node that covers one that is not, and that one.
pub fn landing(document: &Document, selected: &Selection) -> Option<(Node, Node)> {
    /// A larger selection is being rearranged, and not joined to something.
    const MAX_MOVED: usize = 50;
    let is_moved = selected.mask(document);
    selected
        .nodes
        .iter()
        .filter(|_| selected.nodes.len() <= MAX_MOVED)
        .find_map(|&i| {
            let is_covered = |&other: &Node| {
                !is_moved[other]
                    && (document.position(other) - document.position(i)).length() < RADIUS
            };
            Some((i, (0..is_moved.len()).find(is_covered)?))
        })
}

/// The node that is kept takes over the other's edges, unless it has such an edge already. Returns
/// its new number.
pub fn merge(document: &mut Document, gone: Node, kept: Node) -> Node {
    let mut known: HashSet<(Node, Node)> = document
        .edges
        .iter()
        .map(|edge| (edge.source, edge.target))
        .collect();
    for edge in &mut document.edges {
        let [source, target] =
            [edge.source, edge.target].map(|end| if end == gone { kept } else { end });
        if source != target && known.insert((source, target)) {
            edge.source = source;
            edge.target = target;
        }
    }
    document.retain_nodes(|i| i != gone);
    kept - usize::from(gone < kept)
}

//! The nodes and edges that the user has picked.

use crate::error::Result;
use crate::game::{Colour, Deviation, Document, Edge, Node};
use crate::shape::Model;
use crate::writing;
use std::collections::BTreeSet;

/// The selected nodes and edges. Nodes keep the order in which they were picked, which is the order
/// in which they are joined into a cycle.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    pub nodes: Vec<Node>,
    /// Indices into the document's edges.
    pub edges: Vec<usize>,
}

impl Selection {
    pub fn node(node: Node) -> Self {
        Self::nodes(vec![node])
    }

    pub fn nodes(nodes: Vec<Node>) -> Self {
        Self {
            nodes,
            edges: Vec::new(),
        }
    }

    pub fn edge(edge: usize) -> Self {
        Self {
            nodes: Vec::new(),
            edges: vec![edge],
        }
    }

    pub fn all(document: &Document) -> Self {
        Self {
            nodes: (0..document.nodes.len()).collect(),
            edges: (0..document.edges.len()).collect(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty() && self.edges.is_empty()
    }

    /// Whether all that `other` holds is selected here too.
    pub fn includes(&self, other: &Self) -> bool {
        other.nodes.iter().all(|i| self.nodes.contains(i))
            && other.edges.iter().all(|edge| self.edges.contains(edge))
    }

    /// The node, if it is all that is selected.
    pub fn only_node(&self) -> Option<Node> {
        match self.nodes[..] {
            [i] if self.edges.is_empty() => Some(i),
            _ => None,
        }
    }

    /// The edge that was picked last, if only edges are selected.
    pub fn last_of_only_edges(&self, document: &Document) -> Option<Edge> {
        match self.edges.last() {
            Some(&index) if self.nodes.is_empty() => Some(document.edges[index]),
            _ => None,
        }
    }

    /// The node `by` places after the last selected one, in the document's order. If only edges are
    /// selected, it is the last edge's target going forwards, and its source going backwards.
    pub fn next_node(&self, by: isize, document: &Document) -> Option<Node> {
        match self.last_of_only_edges(document) {
            Some(edge) if by < 0 => Some(edge.source),
            Some(edge) => Some(edge.target),
            None => step_round(self.nodes.last().copied(), by, document.nodes.len()),
        }
    }

    /// The edge `by` places after the last selected one. If one node is selected, it is an edge
    /// that leaves the node going forwards, and one that enters it going backwards.
    pub fn next_edge(&self, by: isize, document: &Document) -> Option<usize> {
        let near_end = |edge: &Edge| if by < 0 { edge.target } else { edge.source };
        if let Some(i) = self.only_node()
            && let Some(index) = document.edges.iter().position(|edge| near_end(edge) == i)
        {
            return Some(index);
        }
        step_round(self.edges.last().copied(), by, document.edges.len())
    }

    /// Adds what `other` holds, or takes it away if it is here already.
    pub fn toggled(&self, other: &Self) -> Self {
        Self {
            nodes: symmetric_difference(&self.nodes, &other.nodes),
            edges: symmetric_difference(&self.edges, &other.edges),
        }
    }

    /// Per node of the document, whether it is selected.
    pub fn mask(&self, document: &Document) -> Vec<bool> {
        let mut mask = vec![false; document.nodes.len()];
        for &i in &self.nodes {
            mask[i] = true;
        }
        mask
    }

    /// The selection as a game file, for the clipboard; `None` if it is empty.
    pub fn copied(&self, document: &Document) -> Option<String> {
        if self.is_empty() {
            return None;
        }
        Some(writing::json::write(&self.excerpt(document)))
    }

    /// The deviation of those selected nodes that would change colour, or why they cannot all take
    /// it.
    pub fn deviation(&self, model: &Model, s: &[Colour], colour: Colour) -> Result<Deviation> {
        let mut members = Vec::new();
        for &i in &self.nodes {
            model.check_offer(i, colour)?;
            if s[i] != colour {
                members.push(i);
            }
        }
        members.sort_unstable();
        Ok(Deviation { colour, members })
    }

    /// The selected nodes, the ends of the selected edges, and the edges between all these, as a
    /// game of their own.
    pub fn excerpt(&self, document: &Document) -> Document {
        let mut is_kept = self.mask(document);
        for &index in &self.edges {
            let edge = document.edges[index];
            is_kept[edge.source] = true;
            is_kept[edge.target] = true;
        }
        let mut excerpt = document.clone();
        excerpt.retain_nodes(|i| is_kept[i]);
        Document {
            title: String::new(),
            description: String::new(),
            chain: None,
            ..excerpt
        }
    }
}

/// The index `by` places after `from` among `count` items, wrapping round at the ends. Without
/// `from`, going forwards gives the first item, and going backwards counts from the last.
fn step_round(from: Option<usize>, by: isize, count: usize) -> Option<usize> {
    if count == 0 {
        return None;
    }
    let index = match from {
        Some(from) => from as isize + by,
        None => by.min(0),
    };
    Some(index.rem_euclid(count as isize) as usize)
}

/// The items that are in only one of the lists, in their order: first those of `a`, then of `b`.
fn symmetric_difference(a: &[usize], b: &[usize]) -> Vec<usize> {
    let in_a: BTreeSet<&usize> = a.iter().collect();
    let in_b: BTreeSet<&usize> = b.iter().collect();
    let only_a = a.iter().filter(|item| !in_b.contains(item));
    let only_b = b.iter().filter(|item| !in_a.contains(item));
    only_a.chain(only_b).copied().collect()
}

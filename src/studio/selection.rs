//! The nodes and edges that the user has picked.

use crate::error::Result;
use crate::game::{Colour, Deviation, Document, Edge, Node};
use crate::shape::Model;
use crate::writing;

/// Nodes keep the order in which they were picked, so that they can be joined in it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    pub nodes: Vec<Node>,
    pub edges: Vec<usize>,
}

impl Selection {
    pub fn node(node: Node) -> Self {
        Self {
            nodes: vec![node],
            edges: Vec::new(),
        }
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

    pub fn includes(&self, other: &Self) -> bool {
        other.nodes.iter().all(|i| self.nodes.contains(i))
            && other.edges.iter().all(|edge| self.edges.contains(edge))
    }

    /// The node, if it is all that is selected.
    pub fn only_node(&self) -> Option<Node> {
        if let ([i], []) = (&self.nodes[..], &self.edges[..]) {
            Some(*i)
        } else {
            None
        }
    }

    /// For the keyboard: the node so many places on in the document.
    pub fn next_node(&self, by: isize, document: &Document) -> Option<Node> {
        let ends = self.edges.last().map(|&edge| document.edges[edge]);
        let end = ends
            .filter(|_| self.nodes.is_empty())
            .map(|edge| if by < 0 { edge.source } else { edge.target });
        end.or(step(self.nodes.last(), by, document.nodes.len()))
    }

    /// The same for edges. From a node it is one of its own: forwards one that leaves it, backwards
    /// one that enters it.
    pub fn next_edge(&self, by: isize, document: &Document) -> Option<usize> {
        let is_own =
            |edge: &Edge| self.only_node() == Some(if by < 0 { edge.target } else { edge.source });
        document
            .edges
            .iter()
            .position(is_own)
            .or(step(self.edges.last(), by, document.edges.len()))
    }

    /// Adds what `other` holds, or takes it away if it is here already.
    pub fn toggled(&self, other: &Self) -> Self {
        let merge = |mine: &[usize], theirs: &[usize]| {
            let only = |these: &[usize], not: &[usize]| {
                let not: std::collections::BTreeSet<usize> = not.iter().copied().collect();
                these
                    .iter()
                    .copied()
                    .filter(|item| !not.contains(item))
                    .collect::<Vec<_>>()
            };
            [only(mine, theirs), only(theirs, mine)].concat()
        };
        Self {
            nodes: merge(&self.nodes, &other.nodes),
            edges: merge(&self.edges, &other.edges),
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

    /// The selection as a game file, for the clipboard.
    pub fn copied(&self, document: &Document) -> Option<String> {
        (!self.is_empty()).then(|| writing::json::write(&self.excerpt(document)))
    }

    /// The deviation of those selected nodes that would change colour, or why they cannot all take
    /// it.
    pub fn deviation(&self, model: &Model, s: &[Colour], colour: Colour) -> Result<Deviation> {
        for &i in &self.nodes {
            model.check_offer(i, colour)?;
        }
        let mut members: Vec<Node> = self
            .nodes
            .iter()
            .copied()
            .filter(|&i| s[i] != colour)
            .collect();
        members.sort_unstable();
        Ok(Deviation { colour, members })
    }

    /// The selected nodes, the ends of the selected edges, and the edges between all these, as a
    /// game of their own.
    pub fn excerpt(&self, document: &Document) -> Document {
        let mut mask = self.mask(document);
        let mut excerpt = document.clone();
        for edge in self.edges.iter().map(|&index| document.edges[index]) {
            mask[edge.source] = true;
            mask[edge.target] = true;
        }
        excerpt.retain_nodes(|i| mask[i]);
        Document {
            title: String::new(),
            description: String::new(),
            chain: None,
            ..excerpt
        }
    }
}

fn step(from: Option<&usize>, by: isize, count: usize) -> Option<usize> {
    from.map_or(by.min(0), |&at| at as isize + by)
        .checked_rem_euclid(count as isize)
        .map(|at| at as usize)
}

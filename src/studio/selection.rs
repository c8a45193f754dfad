//! The nodes and edges that the user has picked.

use crate::error::Result;
use crate::formats;
use crate::game::{Colour, Deviation, Document, Node};
use crate::shape::Model;

/// Nodes keep the order in which they were picked, so that they can be joined in it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    pub nodes: Vec<Node>,
    pub edges: Vec<usize>,
}

impl Selection {
    pub fn node(node: Node) -> Self {
        Self { nodes: vec![node], edges: Vec::new() }
    }

    pub fn nodes(nodes: Vec<Node>) -> Self {
        Self { nodes, edges: Vec::new() }
    }

    pub fn edge(edge: usize) -> Self {
        Self { nodes: Vec::new(), edges: vec![edge] }
    }

    pub fn all(document: &Document) -> Self {
        Self { nodes: (0..document.nodes.len()).collect(), edges: (0..document.edges.len()).collect() }
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty() && self.edges.is_empty()
    }

    /// Adds what `other` holds, or takes it away if it is here already.
    pub fn toggled(&self, other: &Self) -> Self {
        let merge = |mine: &[usize], theirs: &[usize]| {
            let only = |these: &[usize], not: &[usize]| {
                let not: std::collections::BTreeSet<usize> = not.iter().copied().collect();
                these.iter().copied().filter(|item| !not.contains(item)).collect::<Vec<_>>()
            };
            [only(mine, theirs), only(theirs, mine)].concat()
        };
        Self { nodes: merge(&self.nodes, &other.nodes), edges: merge(&self.edges, &other.edges) }
    }

    /// Per node of the document, whether it is selected.
    pub fn mask(&self, document: &Document) -> Vec<bool> {
        let mut mask = vec![false; document.nodes.len()];
        for &i in &self.nodes {
            mask[i] = true;
        }
        mask
    }

    /// The selected nodes as a game file, for the clipboard.
    pub fn copied(&self, document: &Document) -> Option<String> {
        (!self.nodes.is_empty()).then(|| formats::write_json(&self.excerpt(document)))
    }

    /// The deviation of those selected nodes that would change colour, or why they cannot all take it.
    pub fn deviation(&self, model: &Model, s: &[Colour], colour: Colour) -> Result<Deviation> {
        for &i in &self.nodes {
            model.check_offer(i, colour)?;
        }
        let mut members: Vec<Node> = self.nodes.iter().copied().filter(|&i| s[i] != colour).collect();
        members.sort_unstable();
        Ok(Deviation { colour, members })
    }

    /// The selected nodes and the edges between them, as a game of their own.
    pub fn excerpt(&self, document: &Document) -> Document {
        let (mask, mut excerpt) = (self.mask(document), document.clone());
        excerpt.retain_nodes(|i| mask[i]);
        Document { title: String::new(), description: String::new(), chain: None, ..excerpt }
    }
}

//! The nodes and edges of a DOT file, while later statements may still change their attributes.

use super::attributes::Attributes;
use crate::game::Node;
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::rc::Rc;

pub struct Graph {
    pub directed: bool,
    /// In a strict graph, two edges with the same ends are one.
    is_strict: bool,
    /// Indexed by the draft's nodes.
    pub nodes: Vec<DotNode>,
    pub edges: Vec<DotEdge>,
    /// The index in `edges` of each edge that a later statement can refer to.
    edge_index: HashMap<EdgeIdentity, usize>,
}

pub struct DotNode {
    /// The byte offset at which the node is first named.
    pub offset: usize,
    pub attributes: Attributes,
}

pub struct DotEdge {
    pub source: Node,
    pub target: Node,
    pub attributes: Attributes,
}

/// What two statements have in common if they mean the same edge.
#[derive(PartialEq, Eq, Hash)]
struct EdgeIdentity {
    ends: (Node, Node),
    /// The attribute `key`, which a strict graph ignores.
    key: Option<Rc<str>>,
}

impl Graph {
    pub fn new(directed: bool, is_strict: bool) -> Self {
        Self {
            directed,
            is_strict,
            nodes: Vec::new(),
            edges: Vec::new(),
            edge_index: HashMap::new(),
        }
    }

    /// Adds an edge. If the graph has it already, that edge only gets the statement's `own`
    /// attributes.
    pub fn add_edge(
        &mut self,
        source: Node,
        target: Node,
        defaults: &Attributes,
        own: &Attributes,
    ) {
        if let Some(identity) = self.identity(source, target, own) {
            match self.edge_index.entry(identity) {
                Entry::Occupied(entry) => {
                    self.edges[*entry.get()].attributes.update(own);
                    return;
                }
                Entry::Vacant(entry) => {
                    entry.insert(self.edges.len());
                }
            }
        }
        self.edges.push(DotEdge {
            source,
            target,
            attributes: defaults.updated(own),
        });
    }

    /// `None` for an edge that no other statement can mean: one without a key in a graph that is
    /// not strict.
    fn identity(&self, source: Node, target: Node, own: &Attributes) -> Option<EdgeIdentity> {
        let key = if self.is_strict {
            None
        } else {
            Some(own.get("key")?.value.clone())
        };
        let ends = if self.directed {
            (source, target)
        } else {
            (source.min(target), source.max(target))
        };
        Some(EdgeIdentity { ends, key })
    }
}

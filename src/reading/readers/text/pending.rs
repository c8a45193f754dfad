//! What the statements of the text form have said so far. It goes to the draft only at the end,
//! since `s(1)` may come long after `C(1)`, and `w(1, 2)` before or after its edge.

use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::Node;
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts};
use crate::reading::readers::on_line;
use std::collections::HashMap;

#[derive(Default)]
pub struct Pending<'a> {
    /// In the order in which the nodes were first described.
    descriptions: Vec<Description<'a>>,
    /// Where each node is in `descriptions`.
    description_index: HashMap<Node, usize>,
    pub edges: Vec<Edge>,
    /// The weights that `w(i, j)` defines, by the ends of their edges.
    pub weights: HashMap<(Node, Node), DefinedWeight>,
    /// The nodes whose names hold a comma and were not in quotes.
    pub named_with_comma: Vec<Node>,
}

/// A node's colours, strategy and bonuses.
struct Description<'a> {
    node: Node,
    /// The first line that gave any of them.
    line_number: usize,
    facts: NodeFacts<'a>,
}

pub struct Edge {
    pub source: Node,
    pub target: Node,
    pub facts: EdgeFacts,
    pub directed: bool,
}

pub struct DefinedWeight {
    pub line_number: usize,
    pub facts: EdgeFacts,
}

impl<'a> Pending<'a> {
    /// What is known of a node, for the statement on this line to add to.
    pub fn facts(&mut self, node: Node, line_number: usize) -> &mut NodeFacts<'a> {
        let next_index = self.descriptions.len();
        let index = *self.description_index.entry(node).or_insert(next_index);
        if index == next_index {
            self.descriptions.push(Description {
                node,
                line_number,
                facts: NodeFacts::default(),
            });
        }
        &mut self.descriptions[index].facts
    }

    /// Hands everything to the draft.
    pub fn finish(mut self, draft: &mut Draft) -> Result<()> {
        for description in self.descriptions.drain(..) {
            let result = draft.describe(description.node, description.facts);
            on_line(description.line_number, result)?;
        }
        self.add_edges(draft)?;
        self.doubt_commas(draft);
        Ok(())
    }

    fn add_edges(&mut self, draft: &mut Draft) -> Result<()> {
        for edge in &self.edges {
            let facts = match self.weights.remove(&(edge.source, edge.target)) {
                Some(weight) => weight.facts,
                None => edge.facts,
            };
            draft.edge(edge.source, edge.target, facts, edge.directed)?;
        }
        let first_unused = self.weights.values().map(|weight| weight.line_number).min();
        if let Some(line_number) = first_unused {
            let error = Error::new("this gives a weight to an edge that is not there");
            return on_line(line_number, Err(error));
        }
        Ok(())
    }

    /// `1,2` may have been meant as two nodes, unless it has colours or all names are like it.
    fn doubt_commas(&self, draft: &mut Draft) {
        let nodes = &draft.document.nodes;
        if nodes.iter().all(|node| node.id.contains(',')) {
            return;
        }
        let undescribed = self
            .named_with_comma
            .iter()
            .find(|node| !self.description_index.contains_key(node));
        if let Some(&node) = undescribed {
            let name = quote(&nodes[node].id);
            draft.doubt(format!(
                "{name} was read as one node; for several, put a space after the comma"
            ));
        }
    }
}

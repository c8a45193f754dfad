//! The conditions of Theorem 15 besides the shape of the graph: no bonuses, and equal weights.

use crate::error::Error;
use crate::game::{Document, Edge, Exact, Node};
use crate::shape::Model;

/// A place where a game breaks one of these conditions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Breach {
    /// The node has a bonus.
    Bonus(Node),
    /// The edge does not have the weight that most edges have.
    Weight { edge: Edge, usual: Exact },
}

impl Breach {
    /// The first node with a bonus and the first edge with an unusual weight, where there are such.
    /// Linear time.
    pub fn find(model: &Model) -> Vec<Self> {
        let game = &model.game;
        let edges = &model.document.edges;
        let mut breaches = Vec::new();
        if let Some(i) = game.nodes().find(|&i| game.has_bonus(i)) {
            breaches.push(Self::Bonus(i));
        }
        let usual = majority_weight(edges);
        if let Some(&edge) = edges.iter().find(|edge| edge.weight != usual) {
            breaches.push(Self::Weight { edge, usual });
        }
        breaches
    }

    pub fn error(self, document: &Document) -> Error {
        match self {
            Self::Bonus(i) => Error::not_applicable("it has a bonus, and Algorithm 1 allows none")
                .within(document.node_place(i)),
            Self::Weight { edge, usual } => {
                let weight = edge.weight;
                let cause =
                    format!("its weight is {weight}, not {usual}; Algorithm 1 needs equal weights");
                Error::not_applicable(cause).within(document.edge_place(&edge))
            }
        }
    }
}

/// The weight that more than half of the edges have, or some edge's weight if none has a majority
/// (Boyer and Moore's vote).
fn majority_weight(edges: &[Edge]) -> Exact {
    let mut leader = Exact::ONE;
    let mut lead = 0;
    for edge in edges {
        if lead == 0 {
            leader = edge.weight;
        }
        if edge.weight == leader {
            lead += 1;
        } else {
            lead -= 1;
        }
    }
    leader
}

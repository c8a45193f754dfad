//! The conditions of Theorem 15 besides the shape of the graph: no bonuses, and equal weights.

use crate::error::Error;
use crate::game::{Document, Edge, Exact, Node};
use crate::shape::Model;

/// A place where a game breaks one of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Breach {
    Bonus(Node),
    Weight { edge: Edge, usual: Exact },
}

impl Breach {
    /// The first of each kind. Linear time.
    pub fn find(model: &Model) -> Vec<Self> {
        let Model { document, game, .. } = model;
        // A majority vote, so that the odd edge out is the one named.
        let vote = |(leader, lead), weight| match lead {
            0 => (weight, 1),
            _ if weight == leader => (leader, lead + 1),
            _ => (leader, lead - 1),
        };
        let (usual, _) = document
            .edges
            .iter()
            .map(|edge| edge.weight)
            .fold((Exact::ONE, 0), vote);
        let bonus = game.nodes().find(|&i| game.has_bonus(i)).map(Self::Bonus);
        let weight = document
            .edges
            .iter()
            .find(|edge| edge.weight != usual)
            .map(|&edge| Self::Weight { edge, usual });
        bonus.into_iter().chain(weight).collect()
    }

    pub fn error(self, document: &Document) -> Error {
        match self {
            Self::Bonus(i) => Error::at(
                document.node_place(i),
                "it has a bonus, and Algorithm 1 allows none",
            ),
            Self::Weight { edge, usual } => {
                let cause = format!(
                    "its weight is {}, not {usual}; Algorithm 1 needs equal weights",
                    edge.weight
                );
                Error::at(document.edge_place(&edge), cause)
            }
        }
    }
}

//! The response to a reader's answer.

use super::markup::{Rich, prose};
use crate::game::Node;
use crate::shape::CycleIndex;

/// Whether an answer is right, why, and where in the picture to look.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Feedback {
    pub right: bool,
    pub text: Rich,
    /// The nodes to highlight.
    pub nodes: Vec<Node>,
    /// The cycles to highlight.
    pub cycles: Vec<CycleIndex>,
}

impl Feedback {
    pub fn new(right: bool, text: impl Into<String>) -> Self {
        Self {
            right,
            text: prose(&text.into()),
            ..Self::default()
        }
    }

    pub fn right(text: impl Into<String>) -> Self {
        Self::right_with_markup(prose(&text.into()))
    }

    pub fn wrong(text: impl Into<String>) -> Self {
        Self::wrong_with_markup(prose(&text.into()))
    }

    pub fn right_with_markup(text: Rich) -> Self {
        Self {
            right: true,
            text,
            ..Self::default()
        }
    }

    pub fn wrong_with_markup(text: Rich) -> Self {
        Self {
            right: false,
            text,
            ..Self::default()
        }
    }

    /// The same feedback, highlighting these nodes.
    pub fn at_nodes(mut self, nodes: impl IntoIterator<Item = Node>) -> Self {
        self.nodes = nodes.into_iter().collect();
        self
    }

    /// The same feedback, highlighting these cycles.
    pub fn at_cycles(mut self, cycles: impl IntoIterator<Item = CycleIndex>) -> Self {
        self.cycles = cycles.into_iter().collect();
        self
    }
}

//! What is said to an answer.

use super::markup::{Rich, plain};
use crate::game::Node;
use crate::shape::CycleIndex;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Feedback {
    pub right: bool,
    pub text: Rich,
    /// What decides it. Cycles count from 0.
    pub nodes: Vec<Node>,
    pub cycles: Vec<CycleIndex>,
}

impl Feedback {
    pub fn new(right: bool, text: impl Into<String>) -> Self {
        Self {
            right,
            text: plain(text),
            ..Self::default()
        }
    }

    pub fn wrong(text: impl Into<String>) -> Self {
        Self::new(false, text)
    }

    pub fn at_nodes(self, nodes: impl IntoIterator<Item = Node>) -> Self {
        Self {
            nodes: nodes.into_iter().collect(),
            ..self
        }
    }

    pub fn at_cycles(self, cycles: impl IntoIterator<Item = CycleIndex>) -> Self {
        Self {
            cycles: cycles.into_iter().collect(),
            ..self
        }
    }
}

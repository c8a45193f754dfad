//! The result of a search for equilibria.

use super::strategy::JointStrategy;
use crate::search::{End, Found};
use crate::shape::Model;

/// What [`Game::equilibria`](crate::Game::equilibria) found.
#[derive(Clone, Debug)]
pub struct Equilibria<'g> {
    found: Vec<JointStrategy<'g>>,
    is_complete: bool,
}

impl<'g> Equilibria<'g> {
    pub(super) fn new(model: &'g Model, found: Found) -> Self {
        let strategies = found.equilibria.into_iter();
        Self {
            found: strategies.map(|s| JointStrategy::new(model, s)).collect(),
            is_complete: found.end == End::Complete,
        }
    }

    /// Whether the list is known to hold all the equilibria. An empty list proves that none exists
    /// only if this is true.
    ///
    /// Even if the query sets no limit, the search stops at a million equilibria, or when the list
    /// holds 20 million colours (one for each node of each equilibrium).
    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// How many were found.
    pub fn len(&self) -> usize {
        self.found.len()
    }

    /// Whether none was found.
    pub fn is_empty(&self) -> bool {
        self.found.is_empty()
    }

    /// The equilibria, sorted by the colour of the first node, then by that of the second, and so
    /// on.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &JointStrategy<'g>> {
        self.found.iter()
    }
}

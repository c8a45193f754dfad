//! The index of a colour.

use serde::{Deserialize, Serialize};

/// A strategy: an index into a document's list of colours.
///
/// It has a type of its own, so that it cannot be taken for a node.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
#[serde(transparent)]
pub struct Colour(usize);

impl Colour {
    pub const FIRST: Self = Self(0);

    pub const fn new(index: usize) -> Self {
        Self(index)
    }

    pub const fn index(self) -> usize {
        self.0
    }

    /// The colour's number counted from 1, which is also the keyboard key that picks it.
    pub const fn number(self) -> usize {
        self.0 + 1
    }

    /// The colours of a game that has `count` of them, in order.
    pub fn all(count: usize) -> impl ExactSizeIterator<Item = Self> + Clone {
        (0..count).map(Self)
    }
}

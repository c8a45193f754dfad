//! Typed indices of nodes and colours.

use crate::game::{Colour, Node};

/// A node of one [`Game`](crate::Game), and so a player.
///
/// Using it with another game names some other node, or panics.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(pub(super) Node);

impl NodeId {
    /// Its place among the game's nodes, counted from 0.
    pub fn index(self) -> usize {
        self.0
    }
}

/// A colour of one [`Game`](crate::Game), and so a strategy.
///
/// Using it with another game names some other colour, or panics.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ColourId(pub(super) Colour);

impl ColourId {
    /// Its place among the game's colours, counted from 0.
    pub fn index(self) -> usize {
        self.0.index()
    }
}

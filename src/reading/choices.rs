//! What the user says about a file, in place of the reader's guesses.

use super::format::InputFormat;
use serde::{Deserialize, Serialize};

/// The value of [`Choices::weight`] that gives every edge weight 1.
pub const NO_WEIGHTS: &str = "none";

/// The reader guesses each choice that is `None`. A column is given by its name, or by its number
/// counted from 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choices {
    pub format: Option<InputFormat>,
    pub encoding: Option<String>,
    /// Whether a table's first row is a header or a count, rather than data.
    pub header: Option<bool>,
    /// The column of the edges' sources.
    pub source: Option<String>,
    /// The column of the edges' targets.
    pub target: Option<String>,
    /// The attribute or column that holds the weights, or [`NO_WEIGHTS`].
    pub weight: Option<String>,
    pub direction: Direction,
}

/// Which way the file's edges go in the game.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Direction {
    #[default]
    AsWritten,
    Reversed,
    Undirected,
}

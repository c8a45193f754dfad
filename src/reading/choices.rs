//! What the user says about a file, in place of the reader's guesses.

use serde::{Deserialize, Serialize};

/// As the key of weights: there are none.
pub const NO_WEIGHTS: &str = "none";

/// A column goes by its name, or by its number from 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choices {
    pub format: Option<String>,
    pub encoding: Option<String>,
    /// Whether a table's first row is other than data.
    pub header: Option<bool>,
    pub source: Option<String>,
    pub target: Option<String>,
    /// An attribute of edges, or a column.
    pub weight: Option<String>,
    pub direction: Direction,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Direction {
    #[default]
    AsWritten,
    Reversed,
    Undirected,
}

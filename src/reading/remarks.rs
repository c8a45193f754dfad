//! What a reader has to say about a file that it could read.

use super::format::InputFormat;
use serde::{Deserialize, Serialize};

/// All that the user should be told about a game that was read.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Remarks {
    /// Guesses that may have made the game differ from what was meant. If there are any, the page
    /// shows a preview.
    pub doubts: Vec<Doubt>,
    /// What was changed or left out by a fixed rule, without guessing.
    pub notes: Vec<String>,
}

impl Remarks {
    /// The doubts and then the notes, without the remedies.
    pub fn plain(self) -> Vec<String> {
        let doubts = self.doubts.into_iter().map(|doubt| doubt.what);
        doubts.chain(self.notes).collect()
    }
}

/// A guess that the reader made, and that may be wrong.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Doubt {
    pub what: String,
    /// `None` if only a change to the file can settle it.
    pub remedy: Option<Remedy>,
}

impl Doubt {
    pub fn without_remedy(what: impl Into<String>) -> Self {
        Self {
            what: what.into(),
            remedy: None,
        }
    }

    pub fn with_remedy(what: impl Into<String>, remedy: Remedy) -> Self {
        Self {
            what: what.into(),
            remedy: Some(remedy),
        }
    }
}

/// The choice that would settle a doubt. Each front end words it in its own terms. Columns are
/// counted from 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Remedy {
    /// Choose one of two formats.
    Format {
        used: InputFormat,
        rival: InputFormat,
    },
    /// Name the encoding. `rival` is another that fits, if one is known.
    Encoding { rival: Option<String> },
    /// Say whether the first row is data.
    Header,
    /// Name the columns of the sources and the targets.
    Ends,
    /// Say whether the ends are in the first two columns, or in the two after an index.
    EndsOrIndex,
    /// Take the ends from these columns.
    EndsIn { source: usize, target: usize },
    /// Say whether the weights are under this key.
    WeightKey(String),
    /// Say whether the weights are in this column.
    WeightColumn(usize),
    /// Reverse every edge.
    Reverse,
}

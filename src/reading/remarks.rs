//! What a reader has to say about a file that it could read.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Remarks {
    /// Where the game may not be the one that was meant. The page shows a preview then.
    pub doubts: Vec<Doubt>,
    /// What was changed or left out by rule.
    pub notes: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Doubt {
    pub what: String,
    /// The flags that choose otherwise; empty if only the file can be changed.
    pub remedy: String,
}

impl Doubt {
    pub fn new(what: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self {
            what: what.into(),
            remedy: remedy.into(),
        }
    }
}

impl Remarks {
    /// For the command line and for programs.
    pub fn with_flags(self) -> Vec<String> {
        let sentence = |Doubt { what, remedy }| {
            if remedy.is_empty() {
                what
            } else {
                format!("{what}; to choose, give {remedy}")
            }
        };
        self.doubts
            .into_iter()
            .map(sentence)
            .chain(self.notes)
            .collect()
    }

    /// For the page, which has controls in place of flags.
    pub fn plain(self) -> Vec<String> {
        self.doubts
            .into_iter()
            .map(|doubt| doubt.what)
            .chain(self.notes)
            .collect()
    }
}

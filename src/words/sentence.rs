//! A sentence that knows which nodes and cycles it names, so that a picture can highlight them.

use super::names::name;
use crate::game::Node;
use crate::shape::{CycleIndex, Model};
use std::fmt;

/// What a phrase names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mention {
    Node(Node),
    Cycle(CycleIndex),
}

/// A piece of a sentence: plain words, or the name of a node or a cycle.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Phrase {
    pub text: String,
    pub mention: Option<Mention>,
}

/// A sentence that is built up phrase by phrase.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sentence {
    pub phrases: Vec<Phrase>,
}

impl Sentence {
    fn push(&mut self, text: String, mention: Option<Mention>) -> &mut Self {
        self.phrases.push(Phrase { text, mention });
        self
    }

    /// Adds plain words.
    pub fn say(&mut self, text: impl Into<String>) -> &mut Self {
        self.push(text.into(), None)
    }

    /// Adds the node's name.
    pub fn node(&mut self, model: &Model, i: Node) -> &mut Self {
        self.push(name(model, i), Some(Mention::Node(i)))
    }

    /// Adds `cycle j`, with a capital if it begins the sentence.
    pub fn cycle(&mut self, j: CycleIndex) -> &mut Self {
        let word = if self.phrases.is_empty() {
            "Cycle"
        } else {
            "cycle"
        };
        self.push(format!("{word} {j}"), Some(Mention::Cycle(j)))
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for phrase in &self.phrases {
            f.write_str(&phrase.text)?;
        }
        Ok(())
    }
}

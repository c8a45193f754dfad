//! A sentence that knows which nodes and cycles it names, so that a picture can light them.

use super::names::name;
use crate::game::Node;
use crate::shape::{CycleIndex, Model};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mention {
    Node(Node),
    Cycle(CycleIndex),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Phrase {
    pub text: String,
    pub mention: Option<Mention>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sentence {
    pub phrases: Vec<Phrase>,
}

impl Sentence {
    fn push(&mut self, text: String, mention: Option<Mention>) -> &mut Self {
        self.phrases.push(Phrase { text, mention });
        self
    }

    pub fn say(&mut self, text: impl Into<String>) -> &mut Self {
        self.push(text.into(), None)
    }

    pub fn node(&mut self, model: &Model, i: Node) -> &mut Self {
        self.push(name(model, i), Some(Mention::Node(i)))
    }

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
        self.phrases
            .iter()
            .try_for_each(|phrase| f.write_str(&phrase.text))
    }
}

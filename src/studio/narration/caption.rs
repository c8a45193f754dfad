//! The words beside the graph: a heading, and a few sentences.

use crate::words::sentence::Sentence;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Caption {
    pub heading: String,
    pub paragraphs: Vec<Paragraph>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Paragraph {
    pub tone: Tone,
    pub sentence: Sentence,
}

/// How much a paragraph stands out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    /// It can be left out where room is short.
    Aside,
    /// It says how the run has ended.
    Verdict,
}

impl Caption {
    pub(super) fn new(heading: impl Into<String>) -> Self {
        Self {
            heading: heading.into(),
            paragraphs: Vec::new(),
        }
    }

    /// Adds a paragraph that points at no node or cycle.
    pub(super) fn add(&mut self, tone: Tone, text: impl Into<String>) {
        let mut sentence = Sentence::default();
        sentence.say(text);
        self.paragraphs.push(Paragraph { tone, sentence });
    }
}

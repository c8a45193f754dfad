//! The glossary of the proof that Algorithm 1 stops, and finding its terms in a text. Each term has
//! a name, a definition and a picture.

use super::grade_rows;
use super::lesson::Part;
use crate::drawing::{Detail, Figure, Placement, Spotlight, fill_positions, parts};
use crate::error::Result;
use crate::paths::open_chain::Grades;
use crate::reading;
use serde::Deserialize;
use std::sync::LazyLock;

static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../www/lessons/glossary.json")).unwrap_or_default()
});

/// What the glossary says about a term. Its picture is a game, or rows of grades, or both.
#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct Entry {
    pub name: String,
    /// The other ways in which the term is written in a sentence, such as its plural.
    forms: Vec<String>,
    /// The definition, in the markup that lessons use.
    pub definition: String,
    /// The lines of a game in the text form.
    game: Vec<String>,
    /// The ids of the nodes to highlight.
    light: Vec<String>,
    /// Rows of grades, such as `+ U+ -`.
    rows: Vec<String>,
    /// The annotations that the picture has, such as the grades.
    pub show: Vec<Part>,
    pub caption: String,
}

impl Entry {
    /// The term's name and its other forms.
    fn spellings(&self) -> impl Iterator<Item = &String> {
        self.forms.iter().chain([&self.name])
    }

    pub fn rows(&self) -> Result<Vec<Grades>> {
        grade_rows::parse_run(&self.rows)
    }

    /// The game as SVG, if the entry has one.
    pub fn picture(&self) -> Result<Option<String>> {
        if self.game.is_empty() {
            return Ok(None);
        }
        let mut model = reading::read_own(&self.game.join("\n"))?.model;
        fill_positions(&mut model);
        let placement = Placement::new(&model);
        let s = model.document.start();
        let highlighted = self.light.iter().filter_map(|id| model.document.node(id));
        let spotlight = Spotlight {
            nodes: highlighted.collect(),
            ..Spotlight::default()
        };
        let mut figure = Figure::still(&model, &placement, &s);
        figure.spotlight = Some(&spotlight);
        figure.shown.detail = Detail::Payoff;
        if !self.show.contains(&Part::Grades) {
            figure.shown.grades = None;
        }
        Ok(Some(parts::to_svg(&figure)))
    }
}

/// A term of the glossary, as the index of its entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Term(usize);

impl Term {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..ENTRIES.len()).map(Self)
    }

    pub fn entry(self) -> &'static Entry {
        &ENTRIES[self.0]
    }

    /// The term with which the text begins, and its length there in bytes. If several match, this
    /// is the longest.
    fn at_start_of(text: &str) -> Option<(Self, usize)> {
        Self::all()
            .flat_map(|term| term.entry().spellings().map(move |word| (term, word)))
            .filter(|(_, word)| starts_with_word(text, word))
            .map(|(term, word)| (term, word.len()))
            .max_by_key(|&(_, length)| length)
    }
}

/// Whether the text begins with this whole word, ignoring ASCII case.
fn starts_with_word(text: &str, word: &str) -> bool {
    let Some((head, rest)) = text.split_at_checked(word.len()) else {
        return false;
    };
    head.eq_ignore_ascii_case(word) && !rest.starts_with(char::is_alphanumeric)
}

/// The byte offsets at which words begin.
fn word_starts(text: &str) -> impl Iterator<Item = usize> {
    text.match_indices(char::is_alphanumeric)
        .map(|(offset, _)| offset)
        .filter(|&offset| !text[..offset].ends_with(char::is_alphanumeric))
}

/// A piece of text, and the term that it names, if any.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stretch<'a> {
    pub text: &'a str,
    pub term: Option<Term>,
}

impl<'a> Stretch<'a> {
    fn plain(text: &'a str) -> Self {
        Self { text, term: None }
    }
}

/// Finds the terms in one paragraph. Each is found only once, so that the paragraph stays easy to
/// read.
#[derive(Default)]
pub struct Finder {
    found: Vec<Term>,
}

impl Finder {
    /// A finder that passes over this term, since a definition need not link to itself.
    pub fn without(term: Option<Term>) -> Self {
        Self {
            found: term.into_iter().collect(),
        }
    }

    /// Cuts the text into the terms that have not been found before, and what lies between them.
    pub fn split<'a>(&mut self, text: &'a str) -> Vec<Stretch<'a>> {
        let mut stretches = Vec::new();
        let mut end_of_last_term = 0;
        for start in word_starts(text) {
            if start >= end_of_last_term
                && let Some((term, length)) = Term::at_start_of(&text[start..])
                && !self.found.contains(&term)
            {
                self.found.push(term);
                stretches.push(Stretch::plain(&text[end_of_last_term..start]));
                stretches.push(Stretch {
                    text: &text[start..start + length],
                    term: Some(term),
                });
                end_of_last_term = start + length;
            }
        }
        stretches.push(Stretch::plain(&text[end_of_last_term..]));
        stretches.retain(|stretch| !stretch.text.is_empty());
        stretches
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::teaching::laws::allows;
    use crate::teaching::markup::render;

    #[test]
    fn every_term_has_a_definition() {
        assert!(Term::all().count() > 15);
        for entry in Term::all().map(Term::entry) {
            let pieces = render(&entry.definition, |_| unreachable!()).unwrap();
            assert!(pieces.len() > 1, "{} has no markup", entry.name);
        }
    }

    #[test]
    fn every_term_has_a_sound_picture() {
        for entry in Term::all().map(Term::entry) {
            let name = &entry.name;
            assert!(!entry.caption.is_empty(), "{name}");

            let svg = entry.picture().unwrap();
            let rows = entry.rows().unwrap();
            assert!(svg.is_some() || !rows.is_empty(), "{name}");

            let highlighted = svg.unwrap_or_default().matches("class=\"lit\"").count();
            assert_eq!(highlighted, entry.light.len(), "{name}");
            for pair in rows.windows(2) {
                assert!(allows(&pair[0], &pair[1], None), "{name}");
            }
        }
    }

    #[test]
    fn no_two_terms_share_a_spelling() {
        for term in Term::all() {
            for word in term.entry().spellings() {
                assert_eq!(Term::at_start_of(word), Some((term, word.len())));
            }
        }
    }

    #[test]
    fn terms_are_found_as_whole_words_and_once() {
        let text = "Guardian: the Guard, a guard, −NBR, U+ and μ rise; a best response.";
        let stretches = Finder::default().split(text);
        let terms: Vec<_> = stretches
            .iter()
            .filter(|stretch| stretch.term.is_some())
            .map(|stretch| stretch.text)
            .collect();
        assert_eq!(terms, ["Guard", "NBR", "U+", "μ", "best response"]);
        let rejoined: String = stretches.iter().map(|stretch| stretch.text).collect();
        assert_eq!(rejoined, text);
    }
}

//! The terms of the argument: each has one name, a definition and a picture.

use super::lesson::Part;
use super::rows;
use crate::drawing::{Figure, Placement, Spotlight, fill_positions, parts};
use crate::error::Result;
use crate::paths::open_chain::Grades;
use crate::reading;
use serde::Deserialize;
use std::sync::LazyLock;

static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../www/lessons/glossary.json")).unwrap_or_default()
});

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct Entry {
    pub name: String,
    /// The other ways in which it stands in a sentence.
    forms: Vec<String>,
    /// In the markup of lessons.
    pub definition: String,
    /// The picture is a game in the text form, with some nodes lit; or rows of grades; or both.
    game: Vec<String>,
    light: Vec<String>,
    rows: Vec<String>,
    /// What the picture marks.
    pub show: Vec<Part>,
    pub caption: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Term(usize);

impl Term {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..ENTRIES.len()).map(Self)
    }

    pub fn entry(self) -> &'static Entry {
        &ENTRIES[self.0]
    }

    /// The term with which the text begins, and its length there. The longest wins.
    fn at_start_of(text: &str) -> Option<(Self, usize)> {
        let fits = |form: &&String| {
            let ends_word = |rest: &str| !rest.starts_with(char::is_alphanumeric);
            text.split_at_checked(form.len())
                .is_some_and(|(head, rest)| head.eq_ignore_ascii_case(form) && ends_word(rest))
        };
        let forms = |term: Self| {
            term.entry()
                .forms
                .iter()
                .chain([&term.entry().name])
                .filter(fits)
                .map(move |form| (term, form.len()))
        };
        Self::all()
            .flat_map(forms)
            .max_by_key(|&(_, length)| length)
    }
}

impl Entry {
    pub fn rows(&self) -> Result<Vec<Grades>> {
        rows::parse_run(&self.rows)
    }

    /// The game, as SVG.
    pub fn picture(&self) -> Result<Option<String>> {
        if self.game.is_empty() {
            return Ok(None);
        }
        let mut model = reading::read_own(&self.game.join("\n"))?.model;
        fill_positions(&mut model);
        let placement = Placement::new(&model);
        let s = model.document.start();
        let nodes = self
            .light
            .iter()
            .filter_map(|id| model.document.node(id))
            .collect();
        let spotlight = Spotlight {
            nodes,
            ..Spotlight::default()
        };
        let mut figure = Figure {
            spotlight: Some(&spotlight),
            ..Figure::still(&model, &placement, &s)
        };
        figure.shown.grades = figure
            .shown
            .grades
            .filter(|_| self.show.contains(&Part::Grades));
        Ok(Some(parts::to_svg(&figure)))
    }
}

/// A stretch of text, and the term that it names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stretch<'a> {
    pub text: &'a str,
    pub term: Option<Term>,
}

/// Finds the terms in one paragraph. Each is found only once, so that the paragraph stays easy to
/// read.
#[derive(Default)]
pub struct Finder {
    found: Vec<Term>,
}

impl Finder {
    /// For a definition, which need not point to itself.
    pub fn without(term: Option<Term>) -> Self {
        Self {
            found: term.into_iter().collect(),
        }
    }

    pub fn split<'a>(&mut self, text: &'a str) -> Vec<Stretch<'a>> {
        let mut stretches = Vec::new();
        let mut done = 0;
        let mut is_in_word = false;
        for (at, c) in text.char_indices() {
            let starts_word =
                !std::mem::replace(&mut is_in_word, c.is_alphanumeric()) && is_in_word;
            if starts_word
                && at >= done
                && let Some((term, length)) = Term::at_start_of(&text[at..])
                && !self.found.contains(&term)
            {
                self.found.push(term);
                stretches.push(Stretch {
                    text: &text[done..at],
                    term: None,
                });
                stretches.push(Stretch {
                    text: &text[at..at + length],
                    term: Some(term),
                });
                done = at + length;
            }
        }
        stretches.push(Stretch {
            text: &text[done..],
            term: None,
        });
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
    fn every_term_has_a_definition_and_a_picture_and_no_two_share_a_name() {
        assert!(Term::all().count() > 15);
        for term in Term::all() {
            let entry = term.entry();
            assert!(render(&entry.definition, |_| unreachable!()).unwrap().len() > 1);
            assert!(!entry.caption.is_empty());
            let picture = entry.picture().unwrap();
            let rows = entry.rows().unwrap();
            assert!(picture.is_some() || !rows.is_empty(), "{}", entry.name);
            assert_eq!(
                picture.unwrap_or_default().matches("class=\"lit\"").count(),
                entry.light.len(),
                "{}",
                entry.name
            );
            assert!(
                rows.windows(2).all(|pair| allows(&pair[0], &pair[1], None)),
                "{}",
                entry.name
            );
            for form in entry.forms.iter().chain([&entry.name]) {
                assert_eq!(Term::at_start_of(form), Some((term, form.len())));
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
        assert_eq!(
            stretches
                .iter()
                .map(|stretch| stretch.text)
                .collect::<String>(),
            text
        );
    }
}

//! The words and arrows of the text form.

use crate::display::quote;
use crate::error::{Error, Result};
use std::borrow::Cow;

/// An arrow's shaft has no more characters.
const MAX_SHAFT: usize = 6;
const SIGNS: [(&str, Direction); 18] = [
    ("→", Direction::Forth),
    ("⟶", Direction::Forth),
    ("⇒", Direction::Forth),
    ("⟹", Direction::Forth),
    ("↦", Direction::Forth),
    ("➔", Direction::Forth),
    ("➝", Direction::Forth),
    ("\\rightarrow", Direction::Forth),
    ("\\to ", Direction::Forth),
    ("←", Direction::Back),
    ("⟵", Direction::Back),
    ("⇐", Direction::Back),
    ("\\leftarrow", Direction::Back),
    ("↔", Direction::Both),
    ("⟷", Direction::Both),
    ("⇄", Direction::Both),
    ("⇔", Direction::Both),
    ("\\leftrightarrow", Direction::Both),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Forth,
    Back,
    Both,
    /// A line without a head.
    Undirected,
}

/// What is left of a line.
#[derive(Clone, Copy)]
pub struct Line<'a>(pub &'a str);

fn is_shaft(c: char) -> bool {
    matches!(c, '-' | '=' | '–' | '—' | '−')
}

/// The arrow at the very start of the text, and its length.
fn arrow(text: &str) -> Option<(Direction, usize)> {
    if !text.starts_with(|c: char| is_shaft(c) || c == '<' || c == '\\' || c >= '←') {
        return None;
    }
    if let Some((sign, direction)) = SIGNS.into_iter().find(|(sign, _)| text.starts_with(sign)) {
        return Some((direction, sign.len()));
    }
    let tail = usize::from(text.starts_with('<'));
    let shaft: usize = text[tail..]
        .chars()
        .take(MAX_SHAFT)
        .take_while(|&c| is_shaft(c))
        .map(char::len_utf8)
        .sum();
    let direction = match (tail > 0, text[tail + shaft..].starts_with('>')) {
        _ if shaft == 0 => return None,
        (true, true) => return Some((Direction::Both, shaft + 2)),
        (false, true) => return Some((Direction::Forth, shaft + 1)),
        (true, false) => Direction::Back,
        (false, false) if text.starts_with("--") => Direction::Undirected,
        (false, false) => return None,
    };
    Some((direction, tail + shaft))
}

fn ends_name(rest: &str) -> bool {
    let ends_list = rest
        .strip_prefix(',')
        .is_some_and(|after| after.is_empty() || after.starts_with(char::is_whitespace));
    rest.starts_with(|c: char| c.is_whitespace() || ":*+#\";{}".contains(c))
        || ends_list
        || arrow(rest).is_some()
}

impl<'a> Line<'a> {
    pub fn is_done(&self) -> bool {
        let rest = self.0.trim_start();
        rest.is_empty() || rest.starts_with('#') || rest.starts_with("//") || rest.starts_with("% ")
    }

    pub fn accept(&mut self, mark: &str) -> bool {
        self.0
            .trim_start()
            .strip_prefix(mark)
            .map(|rest| self.0 = rest)
            .is_some()
    }

    pub fn require(&mut self, mark: &str) -> Result<()> {
        if self.accept(mark) {
            Ok(())
        } else {
            Err(self.expected(mark))
        }
    }

    /// Accepts an opening bracket, and gives the one that closes it.
    pub fn open(&mut self) -> Option<&'static str> {
        [("{", "}"), ("[", "]"), ("(", ")"), ("\\{", "\\}")]
            .into_iter()
            .find(|(open, _)| self.accept(open))
            .map(|(_, close)| close)
    }

    /// With the weight that is written into it, as in `-2->`.
    pub fn arrow(&mut self) -> Option<(Direction, Option<&'a str>)> {
        let rest = self.0.trim_start();
        let is_spaced = rest.len() < self.0.len();
        let word = rest
            .char_indices()
            .take(48)
            .find(|(_, c)| c.is_whitespace())
            .map_or(rest, |(at, _)| &rest[..at]);
        let weighted = || {
            let inner = word
                .strip_suffix("->")
                .filter(|_| word.starts_with('-') && is_spaced)?
                .trim_matches(|c| "-[]()".contains(c));
            inner.starts_with(|c: char| c.is_ascii_digit()).then_some((
                Direction::Forth,
                word.len(),
                Some(inner),
            ))
        };
        let lone = || match word {
            ">" if is_spaced => Some((Direction::Forth, 1, None)),
            "-" | "–" | "—" if is_spaced => Some((Direction::Undirected, word.len(), None)),
            _ => None,
        };
        let plain = || arrow(rest).map(|(direction, length)| (direction, length, None));
        let (direction, length, weight) = if rest.starts_with(['-', '>', '–', '—']) {
            weighted().or_else(plain).or_else(lone)
        } else {
            plain()
        }?;
        self.0 = &rest[length..];
        Some((direction, weight))
    }

    pub fn expected(&self, wanted: &str) -> Error {
        let found = if self.is_done() {
            "the end of the line".into()
        } else {
            quote(self.0.trim())
        };
        Error::new(format!("expected {wanted}, but found {found}"))
    }

    /// A node's id, which may hold commas, as in `1,2`.
    pub fn name(&mut self) -> Result<Cow<'a, str>> {
        self.word("")
    }

    /// A string in quotes, or the text up to the end of a name or one of the marks in `ends`.
    pub fn word(&mut self, ends: &str) -> Result<Cow<'a, str>> {
        let rest = self.0.trim_start();
        if rest.starts_with('"') {
            let mut strings = serde_json::Deserializer::from_str(rest).into_iter::<String>();
            let name = strings
                .next()
                .and_then(|name| name.ok())
                .ok_or_else(|| self.expected("a name with a closing quote"))?;
            self.0 = &rest[strings.byte_offset()..];
            return Ok(name.into());
        }
        for (open, close) in [('\'', '\''), ('“', '”'), ('‘', '’')] {
            if let Some((name, after)) = rest
                .strip_prefix(open)
                .and_then(|inside| inside.split_once(close))
            {
                self.0 = after;
                return Ok(name.into());
            }
        }
        let length = rest
            .char_indices()
            .find(|&(at, c)| ends.contains(c) || ends_name(&rest[at..]))
            .map_or(rest.len(), |(at, _)| at);
        if length == 0 {
            return Err(self.expected("a name or a number"));
        }
        self.0 = &rest[length..];
        Ok(rest[..length].into())
    }

    /// Whether a name and then an arrow come next, or with `or_colon` a colon.
    pub fn begins_statement(mut self, or_colon: bool) -> bool {
        self.name().is_ok() && (self.arrow().is_some() || (or_colon && self.accept(":")))
    }
}

//! The words, marks and arrows of the text form.
//!
//! What ends a word depends on where it stands, so the parser asks for each token as it needs it.

use crate::display::quote;
use crate::error::{Error, Result};
use std::borrow::Cow;

/// The most characters in an arrow's shaft, which is the `--` of `-->`.
const MAX_SHAFT: usize = 6;
/// How many characters are searched for the space after an arrow with a weight in it.
const MAX_LOOKAHEAD: usize = 48;
/// The arrows that are one Unicode character or one LaTeX command.
const ARROW_SYMBOLS: [(&str, Direction); 18] = [
    ("→", Direction::Forward),
    ("⟶", Direction::Forward),
    ("⇒", Direction::Forward),
    ("⟹", Direction::Forward),
    ("↦", Direction::Forward),
    ("➔", Direction::Forward),
    ("➝", Direction::Forward),
    ("\\rightarrow", Direction::Forward),
    ("\\to ", Direction::Forward),
    ("←", Direction::Backward),
    ("⟵", Direction::Backward),
    ("⇐", Direction::Backward),
    ("\\leftarrow", Direction::Backward),
    ("↔", Direction::Both),
    ("⟷", Direction::Both),
    ("⇄", Direction::Both),
    ("⇔", Direction::Both),
    ("\\leftrightarrow", Direction::Both),
];
const BRACKETS: [(&str, &str); 4] = [("{", "}"), ("[", "]"), ("(", ")"), ("\\{", "\\}")];
/// The quotation marks within which there are no escapes.
const PLAIN_QUOTES: [(char, char); 3] = [('\'', '\''), ('“', '”'), ('‘', '’')];

/// Which way an arrow points.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Backward,
    Both,
    /// A line without an arrowhead, like `--`.
    Undirected,
}

pub struct Arrow<'a> {
    pub direction: Direction,
    /// The weight that is written into it, as in `-2->`.
    pub weight: Option<&'a str>,
    /// The length of its text, in bytes.
    length: usize,
}

/// A cursor into a line. To look ahead, read from a copy.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    /// What has not been read yet.
    pub rest: &'a str,
}

impl<'a> Line<'a> {
    /// Whether nothing is left but white space or a comment.
    pub fn is_at_end(&self) -> bool {
        let rest = self.rest.trim_start();
        rest.is_empty() || rest.starts_with('#') || rest.starts_with("//") || rest.starts_with("% ")
    }

    /// Whether this mark comes next, after any white space.
    pub fn is_at(&self, mark: &str) -> bool {
        self.rest.trim_start().starts_with(mark)
    }

    /// Whether white space comes next.
    pub fn is_at_space(&self) -> bool {
        self.rest.starts_with(char::is_whitespace)
    }

    pub fn is_at_arrow(mut self) -> bool {
        self.arrow().is_some()
    }

    pub fn is_at_bracket(mut self) -> bool {
        self.open_bracket().is_some()
    }

    /// Moves past this mark if it comes next.
    pub fn accept(&mut self, mark: &str) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(mark) else {
            return false;
        };
        self.rest = rest;
        true
    }

    /// Moves past the first of these marks that comes next.
    pub fn accept_any(&mut self, marks: &[&str]) -> bool {
        for mark in marks {
            if self.accept(mark) {
                return true;
            }
        }
        false
    }

    /// Moves past this mark, which must come next.
    pub fn require(&mut self, mark: &str) -> Result<()> {
        if self.accept(mark) {
            Ok(())
        } else {
            Err(self.expected(mark))
        }
    }

    /// Moves past an opening bracket, and returns the one that closes it.
    pub fn open_bracket(&mut self) -> Option<&'static str> {
        for (open, close) in BRACKETS {
            if self.accept(open) {
                return Some(close);
            }
        }
        None
    }

    /// Moves past an arrow if one comes next.
    pub fn arrow(&mut self) -> Option<Arrow<'a>> {
        let text = self.rest.trim_start();
        let arrow = if self.is_at_space() {
            // `-2->` and a lone `>` or `-` could be part of a name, so they are arrows only after a
            // space.
            let word = up_to_space(text);
            Arrow::weighted(word)
                .or_else(|| Arrow::at_start_of(text))
                .or_else(|| Arrow::single_character(word))?
        } else {
            Arrow::at_start_of(text)?
        };
        self.rest = &text[arrow.length..];
        Some(arrow)
    }

    /// A node's id, which may hold commas, as in `1,2`.
    pub fn name(&mut self) -> Result<Cow<'a, str>> {
        let no_extra_terminators = "";
        self.word(no_extra_terminators)
    }

    /// A string in quotes, or else the text up to where a name ends (see [`ends_name`]). Any of the
    /// characters in `terminators` also ends it.
    pub fn word(&mut self, terminators: &str) -> Result<Cow<'a, str>> {
        if self.is_at("\"") {
            return self.json_string().map(Cow::Owned);
        }
        if let Some(word) = self.plainly_quoted() {
            return Ok(word.into());
        }
        let text = self.rest.trim_start();
        let length = word_length(text, terminators);
        if length == 0 {
            return Err(self.expected("a name or a number"));
        }
        self.rest = &text[length..];
        Ok(text[..length].into())
    }

    /// A string in double quotes, with the escapes of JSON.
    fn json_string(&mut self) -> Result<String> {
        let text = self.rest.trim_start();
        let mut strings = serde_json::Deserializer::from_str(text).into_iter::<String>();
        let Some(Ok(string)) = strings.next() else {
            return Err(self.expected("a name with a closing quote"));
        };
        self.rest = &text[strings.byte_offset()..];
        Ok(string)
    }

    /// A string in one of the [`PLAIN_QUOTES`], if one comes next.
    fn plainly_quoted(&mut self) -> Option<&'a str> {
        let text = self.rest.trim_start();
        for (open, close) in PLAIN_QUOTES {
            if let Some(inside) = text.strip_prefix(open) {
                let (word, rest) = inside.split_once(close)?;
                self.rest = rest;
                return Some(word);
            }
        }
        None
    }

    /// The error for finding the rest of the line in place of what was wanted.
    pub fn expected(&self, wanted: &str) -> Error {
        let found = if self.is_at_end() {
            "the end of the line".into()
        } else {
            quote(self.rest.trim())
        };
        Error::new(format!("expected {wanted}, but found {found}"))
    }
}

impl<'a> Arrow<'a> {
    fn unweighted(direction: Direction, length: usize) -> Self {
        Self {
            direction,
            weight: None,
            length,
        }
    }

    /// An arrow that needs no spaces around it, such as `->`, `<==>`, `--` or `→`.
    fn at_start_of(text: &str) -> Option<Self> {
        // This is asked at each character of each name, so most are turned away at once.
        if !text.starts_with(may_begin_arrow) {
            return None;
        }
        for (symbol, direction) in ARROW_SYMBOLS {
            if text.starts_with(symbol) {
                return Some(Self::unweighted(direction, symbol.len()));
            }
        }
        let from_shaft = text.strip_prefix('<').unwrap_or(text);
        let after_shaft = skip_shaft(from_shaft)?;
        let rest = after_shaft.strip_prefix('>').unwrap_or(after_shaft);
        let points_left = text.starts_with('<');
        let points_right = after_shaft.starts_with('>');
        let direction = if points_left && points_right {
            Direction::Both
        } else if points_right {
            Direction::Forward
        } else if points_left {
            Direction::Backward
        } else if text.starts_with("--") {
            Direction::Undirected
        } else {
            return None;
        };
        Some(Self::unweighted(direction, text.len() - rest.len()))
    }

    /// A word like `-2->` or `--[1/2]-->`.
    fn weighted(word: &'a str) -> Option<Self> {
        if !word.starts_with('-') {
            return None;
        }
        let weight = word
            .strip_suffix("->")?
            .trim_matches(['-', '[', ']', '(', ')']);
        if !weight.starts_with(|c: char| c.is_ascii_digit()) {
            return None;
        }
        Some(Self {
            direction: Direction::Forward,
            weight: Some(weight),
            length: word.len(),
        })
    }

    /// A word that is only `>` or only a dash.
    fn single_character(word: &str) -> Option<Self> {
        let direction = match word {
            ">" => Direction::Forward,
            "-" | "–" | "—" => Direction::Undirected,
            _ => return None,
        };
        Some(Self::unweighted(direction, word.len()))
    }
}

/// A quick test that every arrow's first character passes. `←` has the lowest code point of the
/// Unicode arrows.
fn may_begin_arrow(c: char) -> bool {
    is_shaft(c) || c == '<' || c == '\\' || c >= '←'
}

fn is_shaft(c: char) -> bool {
    matches!(c, '-' | '=' | '–' | '—' | '−')
}

/// What follows the shaft at the start of the text, if there is a shaft.
fn skip_shaft(text: &str) -> Option<&str> {
    let shaft = text.chars().take(MAX_SHAFT).take_while(|&c| is_shaft(c));
    let length: usize = shaft.map(char::len_utf8).sum();
    if length == 0 {
        return None;
    }
    Some(&text[length..])
}

/// The text before the first white space; or all of it, if there is none nearby.
fn up_to_space(text: &str) -> &str {
    for (offset, c) in text.char_indices().take(MAX_LOOKAHEAD) {
        if c.is_whitespace() {
            return &text[..offset];
        }
    }
    text
}

/// The length of the word without quotes at the start of the text.
fn word_length(text: &str, terminators: &str) -> usize {
    for (offset, c) in text.char_indices() {
        if terminators.contains(c) || ends_name(&text[offset..]) {
            return offset;
        }
    }
    text.len()
}

/// Whether a name ends where this text begins: at white space, a mark of the syntax or an arrow. A
/// comma ends it only before white space or at the end of the text.
fn ends_name(text: &str) -> bool {
    if let Some(after_comma) = text.strip_prefix(',') {
        return after_comma.is_empty() || after_comma.starts_with(char::is_whitespace);
    }
    text.starts_with(char::is_whitespace)
        || text.starts_with([':', '*', '+', '#', '"', ';', '{', '}'])
        || Arrow::at_start_of(text).is_some()
}

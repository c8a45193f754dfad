//! The pieces of a line in a Mermaid flowchart: ids, the shapes around labels, and links.

use crate::display::quote;
use crate::error::{Error, Result};

/// The arrowheads that may begin a link, as in `<-->`.
const LEFT_HEADS: [char; 3] = ['<', 'o', 'x'];
/// The arrowheads that may end a link, as in `-->` or `--o`.
const RIGHT_HEADS: [char; 3] = ['>', 'o', 'x'];
/// The characters that draw a link's line, which is its shaft.
const SHAFT_CHARACTERS: [char; 4] = ['-', '=', '.', '~'];
/// The fewest characters in a link's shaft.
const MIN_SHAFT: usize = 2;

/// Mermaid's term for an edge. It is written as a shaft, like `--` or `-.-`, with optional
/// arrowheads and text.
pub struct Link<'a> {
    /// What is written on it; empty if nothing is.
    pub text: &'a str,
    pub is_directed: bool,
    /// A link like `~~~` only moves nodes in the picture.
    pub is_visible: bool,
}

/// A cursor into a line.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    rest: &'a str,
}

impl<'a> Line<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text }
    }

    /// Moves to the next statement, if the line has one, and returns its first word.
    pub fn next_statement(&mut self) -> Option<&'a str> {
        self.rest = self.rest.trim_start_matches(is_separator);
        if self.rest.is_empty() || self.rest.starts_with("%%") {
            return None;
        }
        self.rest.split(is_separator).next()
    }

    /// Moves past the next semicolon, or to the end of the line.
    pub fn skip_statement(&mut self) {
        self.rest = match self.rest.split_once(';') {
            Some((_, after)) => after,
            None => "",
        };
    }

    /// Moves past a comment that follows a statement, if one comes next.
    pub fn skip_trailing_comment(&mut self) {
        if self.is_at_trailing_comment() {
            self.rest = "";
        }
    }

    pub fn is_at_end_of_statement(&self) -> bool {
        self.rest.is_empty() || self.rest.starts_with(';') || self.is_at_trailing_comment()
    }

    /// Mermaid's comments begin with `%%`, and a comment in place of a statement must do so. After
    /// a statement, this reader also accepts a single `%`.
    fn is_at_trailing_comment(&self) -> bool {
        self.rest.starts_with('%')
    }

    /// Moves past any white space, and then past this mark if it comes next.
    pub fn accept(&mut self, mark: &str) -> bool {
        self.rest = self.rest.trim_start();
        let Some(rest) = self.rest.strip_prefix(mark) else {
            return false;
        };
        self.rest = rest;
        true
    }

    /// The id in `subgraph id [title]`, if the line is at such a statement.
    pub fn subgraph_id(&self) -> Option<&'a str> {
        let after_keyword = self.rest.strip_prefix("subgraph")?.trim_start();
        after_keyword.split(|c| !is_in_id(c)).next()
    }

    /// A node's id.
    pub fn id(&mut self) -> Result<&'a str> {
        self.rest = self.rest.trim_start();
        let (id, rest) = self.rest.split_at(id_length(self.rest));
        if id.is_empty() {
            return Err(self.expected("a node"));
        }
        self.rest = rest;
        Ok(id)
    }

    /// The label in the shape after a node's id; empty if there is none.
    pub fn label(&mut self) -> Result<&'a str> {
        if self.rest.starts_with("@{") {
            self.label_in_settings()
        } else if self.rest.starts_with(['[', '(', '{', '>']) {
            self.label_in_brackets()
        } else {
            Ok("")
        }
    }

    /// `@{ shape: circle, label: "text" }`. The result is empty if no label in quotes is given.
    fn label_in_settings(&mut self) -> Result<&'a str> {
        let Some((settings, rest)) = self.rest.split_once('}') else {
            return Err(self.expected("a closing bracket"));
        };
        self.rest = rest;
        let Some((_, value)) = settings.split_once("label:") else {
            return Ok("");
        };
        let between_quotes = value.split('"').nth(1);
        Ok(between_quotes.unwrap_or_default())
    }

    /// `[text]`, `(("text"))`, `[/text/]`, `>text]` and the like.
    fn label_in_brackets(&mut self) -> Result<&'a str> {
        let inside = match self.rest.strip_prefix('>') {
            Some(inside) => inside,
            None => self.rest.trim_start_matches(['[', '(', '{']),
        };
        let opening = &self.rest[..self.rest.len() - inside.len()];
        let innermost_close = match opening.chars().last() {
            Some('(') => ')',
            Some('{') => '}',
            _ => ']',
        };
        let label_and_after = match inside.strip_prefix('"') {
            Some(quoted) => quoted.split_once('"'),
            None => inside.split_once(innermost_close),
        };
        let Some((label, after)) = label_and_after else {
            return Err(self.expected("a closing bracket"));
        };
        self.rest = after.trim_start_matches([']', ')', '}']);
        // Slashes belong to shapes like `[/text/]`, and backticks mark the text as Markdown.
        Ok(label.trim_matches(['/', '\\', ' ', '`']))
    }

    /// Moves past `:::class`, if that comes next.
    pub fn skip_class(&mut self) {
        if let Some(class) = self.rest.strip_prefix(":::") {
            self.rest = class.trim_start_matches(is_in_id);
        }
    }

    /// `-->`, `---`, `<-.->`, `==>|text|` or `-- text -->`.
    pub fn link(&mut self) -> Result<Link<'a>> {
        let start = *self;
        self.scan_link()
            .ok_or_else(|| start.expected("a link like -->"))
    }

    /// `None` if the text is not a link. The cursor may have moved even then.
    fn scan_link(&mut self) -> Option<Link<'a>> {
        let has_left_head = self.accept_head(LEFT_HEADS);
        let shaft = self.shaft();
        if shaft.len() < MIN_SHAFT {
            return None;
        }
        let mut text = "";
        // The shortest shaft, with no arrowhead after it, is the first half of `-- text -->`.
        let is_first_half = shaft.len() == MIN_SHAFT && !self.rest.starts_with(RIGHT_HEADS);
        if is_first_half {
            // The second half mirrors the first, as in `-. text .->`, but may be longer.
            let second_half = if shaft == "-." { ".-" } else { shaft };
            text = self.text_before(second_half)?;
            self.rest = self.rest.trim_start_matches(SHAFT_CHARACTERS);
        }
        let has_right_head = self.accept_head(RIGHT_HEADS);
        if self.accept("|") {
            text = self.text_before("|")?;
        }
        Some(Link {
            text: text.trim().trim_matches('"'),
            is_directed: has_right_head && !has_left_head,
            is_visible: !shaft.starts_with('~'),
        })
    }

    fn accept_head(&mut self, heads: [char; 3]) -> bool {
        let Some(rest) = self.rest.strip_prefix(heads) else {
            return false;
        };
        self.rest = rest;
        true
    }

    /// Moves past a shaft, and returns it.
    fn shaft(&mut self) -> &'a str {
        let rest = self.rest.trim_start_matches(SHAFT_CHARACTERS);
        let shaft = &self.rest[..self.rest.len() - rest.len()];
        self.rest = rest;
        shaft
    }

    /// Moves past the next `mark`, and returns the text before it.
    fn text_before(&mut self, mark: &str) -> Option<&'a str> {
        let (text, rest) = self.rest.split_once(mark)?;
        self.rest = rest;
        Some(text)
    }

    fn expected(&self, wanted: &str) -> Error {
        let found = if self.rest.is_empty() {
            "the end of the line".into()
        } else {
            quote(self.rest)
        };
        Error::new(format!("expected {wanted}, but found {found}"))
    }
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || c == ';'
}

fn is_in_id(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The length of the id at the start of the text. A dash or a dot could begin a link, so these and
/// the comma belong to the id only where a letter, digit or underscore follows.
fn id_length(text: &str) -> usize {
    for (offset, c) in text.char_indices() {
        let joins_parts =
            matches!(c, '-' | '.' | ',') && offset > 0 && text[offset + 1..].starts_with(is_in_id);
        if !is_in_id(c) && !joins_parts {
            return offset;
        }
    }
    text.len()
}

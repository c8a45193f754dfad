//! The tokens of Graphviz's DOT language.

use crate::display::quote;
use crate::error::{Error, Result};
use crate::reading::place::place;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    /// A name, a numeral, or a quoted or HTML string.
    Id(String),
    /// One of DOT's six keywords, in lower case.
    Keyword(&'static str),
    /// `->`, `--` or one punctuation mark.
    Mark(&'static str),
    End,
}

const KEYWORDS: [&str; 6] = ["strict", "graph", "digraph", "subgraph", "node", "edge"];
const MARKS: [&str; 11] = ["->", "--", "{", "}", "[", "]", "=", ";", ",", ":", "+"];

pub struct Lexer<'a> {
    text: &'a str,
    next: usize,
    /// The current token, and its offset.
    pub token: Token,
    pub offset: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let mut lexer = Self {
            text,
            next: 0,
            token: Token::End,
            offset: 0,
        };
        lexer.advance().map(|_| lexer)
    }

    pub fn place(&self, offset: usize) -> String {
        place(self.text, offset)
    }

    pub fn error(&self, cause: impl Into<String>) -> Error {
        Error::at(self.place(self.offset), cause)
    }

    pub fn expected(&self, wanted: &str) -> Error {
        let found = match &self.token {
            Token::Id(id) => quote(id),
            Token::Keyword(word) | Token::Mark(word) => format!("`{word}`"),
            Token::End => "the end of the file".into(),
        };
        self.error(format!("expected {wanted}, but found {found}"))
    }

    /// Moves past the current token if it is this keyword or mark.
    pub fn accept(&mut self, wanted: &str) -> Result<bool> {
        match self.token {
            Token::Keyword(word) | Token::Mark(word) if word == wanted => {
                self.advance().map(|_| true)
            }
            _ => Ok(false),
        }
    }

    pub fn require(&mut self, wanted: &str) -> Result<()> {
        if self.accept(wanted)? {
            Ok(())
        } else {
            Err(self.expected(&format!("`{wanted}`")))
        }
    }

    /// An id, with those that `+` joins to it.
    pub fn id(&mut self) -> Result<String> {
        let mut id = String::new();
        loop {
            let Token::Id(part) = &self.token else {
                return Err(self.expected("a name"));
            };
            id += part;
            self.advance()?;
            if !self.accept("+")? {
                return Ok(id);
            }
        }
    }

    fn advance(&mut self) -> Result<()> {
        self.skip_blanks()?;
        let rest = &self.text[self.next..];
        let is_letter =
            |c: char| c.is_ascii_alphanumeric() || c == '_' || !(c.is_ascii() || c.is_whitespace());
        let run = |from: usize, test: &dyn Fn(char) -> bool| {
            rest[from..]
                .find(|c| !test(c))
                .map_or(rest.len(), |n| from + n)
        };
        let (token, length) = match (
            rest.chars().next(),
            MARKS.into_iter().find(|mark| rest.starts_with(mark)),
        ) {
            (None, _) => (Token::End, 0),
            (_, Some(mark)) => (Token::Mark(mark), mark.len()),
            (Some('"'), _) => {
                quoted(rest).ok_or_else(|| self.error("this quoted string never ends"))?
            }
            (Some('<'), _) => {
                html(rest).ok_or_else(|| self.error("this HTML string never ends"))?
            }
            (Some('-' | '.' | '0'..='9'), _) => {
                let length = run(1, &|c| c == '.' || is_letter(c));
                (Token::Id(rest[..length].into()), length)
            }
            (Some(c), _) if is_letter(c) => {
                let word = &rest[..run(0, &is_letter)];
                let keyword = KEYWORDS
                    .into_iter()
                    .find(|keyword| keyword.eq_ignore_ascii_case(word));
                (
                    keyword.map_or_else(|| Token::Id(word.into()), Token::Keyword),
                    word.len(),
                )
            }
            (Some(c), _) => {
                return Err(self.error(format!("{} has no meaning in DOT", quote(&c.to_string()))));
            }
        };
        self.token = token;
        self.next += length;
        Ok(())
    }

    fn skip_blanks(&mut self) -> Result<()> {
        loop {
            let rest = self.text[self.next..].trim_start();
            self.next = self.text.len() - rest.len();
            self.offset = self.next;
            if rest.starts_with("//") || rest.starts_with('#') {
                self.next += rest.find('\n').unwrap_or(rest.len());
            } else if let Some(comment) = rest.strip_prefix("/*") {
                self.next += 4 + comment
                    .find("*/")
                    .ok_or_else(|| self.error("this comment never ends"))?;
            } else {
                return Ok(());
            }
        }
    }
}

/// Reads `\"` as a quote, `\\` as a backslash and a backslash before a line end as nothing.
fn quoted(text: &str) -> Option<(Token, usize)> {
    let mut content = String::new();
    let mut chars = text.char_indices().skip(1);
    loop {
        match chars.next()? {
            (at, '"') => return Some((Token::Id(content), at + 1)),
            (_, '\\') => match chars.next()?.1 {
                '\n' => {}
                c @ ('"' | '\\') => content.push(c),
                c => content.extend(['\\', c]),
            },
            (_, c) => content.push(c),
        }
    }
}

fn html(text: &str) -> Option<(Token, usize)> {
    let mut depth = 0;
    let end = text.find(|c| {
        depth += i64::from(c == '<') - i64::from(c == '>');
        depth == 0
    })?;
    Some((Token::Id(text[1..end].into()), end + 1))
}

/// A label as Graphviz would show it, on one line and without its markup.
pub fn plain_label(label: &str, id: &str) -> String {
    let mut parts = label.split('<');
    let before = parts.next().unwrap_or_default().to_string();
    let text = parts.fold(before, |text, part| match part.split_once('>') {
        Some((_, after)) => text + " " + after,
        None => text + "<" + part,
    });
    let text = ["\\n", "\\l", "\\r"]
        .iter()
        .fold(text.replace("\\N", id), |text, mark| {
            text.replace(mark, " ")
        });
    super::gml::unescape(&text)
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
}

//! Parses GML into a tree of entries, without regard to what their keys mean.

use super::entities::unescape;
use crate::display::quote;
use crate::error::{Error, Result};
use crate::reading::place::place;
use std::borrow::Cow;

/// The deepest nesting of lists that is read.
const MAX_DEPTH: usize = 64;
/// The bytes that the two quotes add to the content of a string.
const BOTH_QUOTES: usize = 2;

/// `key value`, or `key [ entries ]`.
pub struct Entry<'a> {
    pub key: &'a str,
    /// Where the key stands in the file.
    pub offset: usize,
    /// Empty for a list.
    pub value: Cow<'a, str>,
    /// Empty for anything but a list.
    pub children: Vec<Entry<'a>>,
}

impl Entry<'_> {
    /// The children with this key, in any case.
    pub fn all(&self, key: &'static str) -> impl Iterator<Item = &Self> {
        self.children
            .iter()
            .filter(move |child| child.key.eq_ignore_ascii_case(key))
    }

    /// The value of the first child with this key.
    pub fn get(&self, key: &'static str) -> Option<&str> {
        self.all(key).next().map(|child| child.value.as_ref())
    }

    /// Like [`Entry::get`], but a missing child is an error.
    pub fn require(&self, key: &'static str) -> Result<&str> {
        self.get(key)
            .ok_or_else(|| Error::new(format!("this {} has no {key}", self.key)))
    }
}

/// A bracket, a word, or a string with its quotes.
pub struct Token<'a> {
    pub text: &'a str,
    offset: usize,
}

pub struct Lexer<'a> {
    file: &'a str,
    rest: &'a str,
}

impl<'a> Lexer<'a> {
    pub fn new(file: &'a str) -> Self {
        Self { file, rest: file }
    }

    fn skip_blanks_and_comments(&mut self) {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with('#') {
            self.rest = self.rest.trim_start_matches(|c| c != '\n').trim_start();
        }
    }

    fn error(&self, offset: usize, cause: impl Into<String>) -> Error {
        Error::at(place(self.file, offset), cause)
    }
}

impl<'a> Iterator for Lexer<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        self.skip_blanks_and_comments();
        // `None` if the token runs to the end of the file.
        let length = match self.rest.chars().next()? {
            '[' | ']' => Some(1),
            '"' => self.rest[1..]
                .find('"')
                .map(|content| content + BOTH_QUOTES),
            _ => self.rest.find(ends_word),
        };
        let offset = self.file.len() - self.rest.len();
        let (text, rest) = self.rest.split_at(length.unwrap_or(self.rest.len()));
        self.rest = rest;
        Some(Token { text, offset })
    }
}

fn ends_word(c: char) -> bool {
    c.is_whitespace() || matches!(c, '[' | ']' | '"')
}

/// The whole file, as one list.
pub fn parse(file: &str) -> Result<Entry<'_>> {
    let mut lexer = Lexer::new(file);
    let mut children = Vec::new();
    while let Some(key) = lexer.next() {
        children.push(entry(&mut lexer, key, 0)?);
    }
    Ok(Entry {
        key: "file",
        offset: 0,
        value: "".into(),
        children,
    })
}

/// The entry whose key has just been read, inside `depth` lists.
fn entry<'a>(lexer: &mut Lexer<'a>, key: Token<'a>, depth: usize) -> Result<Entry<'a>> {
    if !key
        .text
        .starts_with(|c: char| c.is_alphabetic() || c == '_')
    {
        let cause = format!("expected a key, but found {}", quote(key.text));
        return Err(lexer.error(key.offset, cause));
    }
    let mut entry = Entry {
        key: key.text,
        offset: key.offset,
        value: "".into(),
        children: Vec::new(),
    };
    match lexer.next().map(|token| token.text) {
        None | Some("]") => {
            let cause = format!("{} has no value", quote(key.text));
            return Err(lexer.error(key.offset, cause));
        }
        Some("[") if depth == MAX_DEPTH => {
            let cause = format!("lists are nested more than {MAX_DEPTH} deep");
            return Err(Error::too_large(cause).within(place(lexer.file, key.offset)));
        }
        Some("[") => entry.children = list(lexer, depth + 1)?,
        Some(value) => entry.value = unescape(value.trim_matches('"')),
    }
    Ok(entry)
}

/// The entries up to the bracket that closes a list.
fn list<'a>(lexer: &mut Lexer<'a>, depth: usize) -> Result<Vec<Entry<'a>>> {
    let mut entries = Vec::new();
    while let Some(token) = lexer.next() {
        if token.text == "]" {
            return Ok(entries);
        }
        entries.push(entry(lexer, token, depth)?);
    }
    let cause = "a [ is never closed; is the file cut off?";
    Err(lexer.error(lexer.file.len(), cause))
}

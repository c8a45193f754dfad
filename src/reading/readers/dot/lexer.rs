//! The tokens of Graphviz's DOT language.

use crate::display::quote;
use crate::error::{Error, Result};
use crate::reading::place::place;

const KEYWORDS: [&str; 6] = ["strict", "graph", "digraph", "subgraph", "node", "edge"];
const MARKS: [&str; 11] = ["->", "--", "{", "}", "[", "]", "=", ";", ",", ":", "+"];

enum Token {
    /// A name, a numeral, or the content of a quoted or HTML string.
    Id(String),
    /// One of the [`KEYWORDS`], in lower case.
    Keyword(&'static str),
    /// One of the [`MARKS`].
    Mark(&'static str),
    End,
}

/// Reads a text with one token of lookahead.
pub struct Lexer<'a> {
    text: &'a str,
    /// The token that comes next for the parser.
    token: Token,
    /// Where that token begins in the text.
    offset: usize,
    /// The text after that token.
    rest: &'a str,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        let mut lexer = Self {
            text,
            token: Token::End,
            offset: 0,
            rest: text,
        };
        lexer.advance()?;
        Ok(lexer)
    }

    /// Where the next token begins.
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// The line and column of an offset.
    pub fn place(&self, offset: usize) -> String {
        place(self.text, offset)
    }

    pub fn is_at_end(&self) -> bool {
        matches!(self.token, Token::End)
    }

    /// Whether the next token is this keyword or mark.
    pub fn is_at(&self, wanted: &str) -> bool {
        matches!(self.token, Token::Keyword(word) | Token::Mark(word) if word == wanted)
    }

    /// Moves past the next token if it is this keyword or mark.
    pub fn accept(&mut self, wanted: &str) -> Result<bool> {
        if !self.is_at(wanted) {
            return Ok(false);
        }
        self.advance()?;
        Ok(true)
    }

    /// Moves past this keyword or mark, which must come next.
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

    /// An id, if one comes next.
    pub fn optional_id(&mut self) -> Result<Option<String>> {
        match self.token {
            Token::Id(_) => self.id().map(Some),
            _ => Ok(None),
        }
    }

    /// The error for finding the next token in place of what was wanted.
    pub fn expected(&self, wanted: &str) -> Error {
        let found = match &self.token {
            Token::Id(id) => quote(id),
            Token::Keyword(word) | Token::Mark(word) => format!("`{word}`"),
            Token::End => "the end of the file".into(),
        };
        self.error(format!("expected {wanted}, but found {found}"))
    }

    fn error(&self, cause: impl Into<String>) -> Error {
        Error::at(self.place(self.offset), cause)
    }

    fn advance(&mut self) -> Result<()> {
        self.skip_blanks_and_comments()?;
        self.token = self.scan_token()?;
        Ok(())
    }

    fn skip_blanks_and_comments(&mut self) -> Result<()> {
        loop {
            self.rest = self.rest.trim_start();
            self.offset = self.text.len() - self.rest.len();
            if self.rest.starts_with("//") || self.rest.starts_with('#') {
                self.rest = self.rest.trim_start_matches(|c| c != '\n');
            } else if let Some(comment) = self.rest.strip_prefix("/*") {
                let Some((_, after)) = comment.split_once("*/") else {
                    return Err(self.error("this comment never ends"));
                };
                self.rest = after;
            } else {
                return Ok(());
            }
        }
    }

    fn scan_token(&mut self) -> Result<Token> {
        let Some(first) = self.rest.chars().next() else {
            return Ok(Token::End);
        };
        if let Some(mark) = MARKS.into_iter().find(|mark| self.rest.starts_with(mark)) {
            self.take(mark.len());
            return Ok(Token::Mark(mark));
        }
        match first {
            '"' => self.scan_quoted_string(),
            '<' => self.scan_html_string(),
            '-' | '.' | '0'..='9' => Ok(self.scan_numeral()),
            letter if is_in_word(letter) => Ok(self.scan_word()),
            other => {
                let other = quote(&other.to_string());
                Err(self.error(format!("{other} has no meaning in DOT")))
            }
        }
    }

    /// Reads `\"` as a quote, `\\` as a backslash, and a backslash before a line end as nothing.
    fn scan_quoted_string(&mut self) -> Result<Token> {
        let mut content = String::new();
        let mut chars = self.rest[1..].chars();
        while let Some(c) = chars.next() {
            match c {
                '"' => {
                    self.rest = chars.as_str();
                    return Ok(Token::Id(content));
                }
                '\\' => match chars.next() {
                    Some('\n') | None => {}
                    Some(escaped @ ('"' | '\\')) => content.push(escaped),
                    Some(other) => content.extend(['\\', other]),
                },
                _ => content.push(c),
            }
        }
        Err(self.error("this quoted string never ends"))
    }

    /// `<…>`, in which angle brackets nest.
    fn scan_html_string(&mut self) -> Result<Token> {
        let mut depth = 0;
        for (offset, c) in self.rest.char_indices() {
            match c {
                '<' => depth += 1,
                '>' => depth -= 1,
                _ => {}
            }
            if depth == 0 {
                let with_brackets = self.take(offset + 1);
                return Ok(Token::Id(with_brackets[1..offset].into()));
            }
        }
        Err(self.error("this HTML string never ends"))
    }

    /// A numeral, with any letters that follow its digits, as in `1e3` or `2nd`.
    fn scan_numeral(&mut self) -> Token {
        let after = self.rest[1..].trim_start_matches(|c| c == '.' || is_in_word(c));
        let numeral = self.take(self.rest.len() - after.len());
        Token::Id(numeral.into())
    }

    /// A keyword, in any case, or a name.
    fn scan_word(&mut self) -> Token {
        let after = self.rest.trim_start_matches(is_in_word);
        let word = self.take(self.rest.len() - after.len());
        let keyword = KEYWORDS
            .into_iter()
            .find(|keyword| keyword.eq_ignore_ascii_case(word));
        match keyword {
            Some(keyword) => Token::Keyword(keyword),
            None => Token::Id(word.into()),
        }
    }

    /// Moves past `length` bytes, and returns them.
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }
}

fn is_in_word(c: char) -> bool {
    if c.is_ascii() {
        c.is_ascii_alphanumeric() || c == '_'
    } else {
        !c.is_whitespace()
    }
}

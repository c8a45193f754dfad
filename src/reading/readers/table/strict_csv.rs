//! Rewriting a table as people and programs write it into CSV that a strict parser takes.

use super::comments::CommentFinder;
use super::delimiter::Delimiter;
use crate::error::{Error, Result};
use crate::reading::readers::on_line;
use crate::reading::remarks::Doubt;

/// An edge's source and target take up this many columns at the start of a row.
const END_COLUMNS: usize = 2;

/// The rewritten table, with the same line numbers as the original. Comment lines are blank, and a
/// bracketed value that may contain the delimiter is in quotes.
pub struct StrictCsv {
    pub csv: String,
    /// A doubt about a line that could be either a comment or a row.
    pub doubt: Option<Doubt>,
}

pub fn rewrite(text: &str, delimiter: Delimiter) -> Result<StrictCsv> {
    let mut comments = CommentFinder::new(text, delimiter);
    let mut rewriter = Rewriter {
        rest: text,
        delimiter,
        csv: String::with_capacity(text.len() + 1),
    };
    let mut line = 1;
    while !rewriter.rest.is_empty() {
        if comments.is_comment(line, rewriter.rest_of_line().trim()) {
            rewriter.skip_rest_of_line();
        }
        let row_start = rewriter.csv.len();
        on_line(line, rewriter.copy_row())?;
        // A quoted cell can span several lines.
        line += rewriter.csv[row_start..].matches('\n').count();
    }
    Ok(StrictCsv {
        csv: rewriter.csv,
        doubt: comments.doubt,
    })
}

struct Rewriter<'a> {
    /// What is still to be read.
    rest: &'a str,
    delimiter: Delimiter,
    csv: String,
}

impl<'a> Rewriter<'a> {
    /// Copies the cells of one row, and the end of its line.
    fn copy_row(&mut self) -> Result<()> {
        let has_tuples = self.rest_of_line().trim_start().starts_with('(');
        for column in 0.. {
            self.skip_padding();
            // Where spaces separate the cells, a comment may follow the two ends of an edge.
            if self.delimiter == Delimiter::Space
                && column >= END_COLUMNS
                && self.rest.starts_with('#')
            {
                self.skip_rest_of_line();
            }
            if let Some(length) = self.bracketed_length(column, has_tuples) {
                let cell = self.take_cell(length);
                self.csv += &format!("\"{}\"", cell.replace('"', "\"\""));
            } else {
                let cell = self.take_cell(quoted_length(self.rest)?);
                self.csv += cell;
            }
            let is_last = self.is_at_end_of_line();
            self.skip_char();
            if is_last {
                break;
            }
            self.csv.push(char::from(self.delimiter.byte()));
        }
        self.csv.push('\n');
        Ok(())
    }

    /// The length of a value in brackets that starts here, and is one cell whatever it holds.
    fn bracketed_length(&self, column: usize, has_tuples: bool) -> Option<usize> {
        // NetworkX ends a line with the edge's attributes, as a Python dictionary.
        if column == END_COLUMNS && self.rest.starts_with('{') {
            let line = self.rest_of_line();
            return line.trim_end().ends_with('}').then_some(line.len());
        }
        // The nodes of a grid are tuples.
        if column < END_COLUMNS && has_tuples && self.rest.starts_with('(') {
            return match self.rest_of_line().find(')') {
                Some(closer) => Some(closer + 1),
                // An unclosed tuple ends at the next delimiter, like any other cell.
                None => Some(0),
            };
        }
        None
    }

    /// Takes the text up to the first delimiter or line end after `min_length` bytes.
    fn take_cell(&mut self, min_length: usize) -> &'a str {
        let ends_cell = |c| c == '\n' || self.delimiter.matches(c);
        let length = match self.rest[min_length..].find(ends_cell) {
            Some(more) => min_length + more,
            None => self.rest.len(),
        };
        let (cell, rest) = self.rest.split_at(length);
        self.rest = rest;
        // A row may end with a semicolon, like a statement.
        if self.is_at_end_of_line() && self.delimiter != Delimiter::SEMICOLON {
            cell.trim_end().trim_end_matches(';')
        } else {
            cell
        }
    }

    fn rest_of_line(&self) -> &'a str {
        self.rest.split('\n').next().unwrap_or_default()
    }

    fn is_at_end_of_line(&self) -> bool {
        self.rest.is_empty() || self.rest.starts_with('\n')
    }

    fn skip_rest_of_line(&mut self) {
        self.rest = &self.rest[self.rest_of_line().len()..];
    }

    /// Skips the white space before a cell, but no tab that ends an empty cell.
    fn skip_padding(&mut self) {
        let delimiter = self.delimiter;
        let is_mark = |c| delimiter != Delimiter::Space && delimiter.matches(c);
        let is_padding = |c: char| c.is_whitespace() && c != '\n' && !is_mark(c);
        self.rest = self.rest.trim_start_matches(is_padding);
    }

    fn skip_char(&mut self) {
        let mut chars = self.rest.chars();
        chars.next();
        self.rest = chars.as_str();
    }
}

/// The length of the quoted start of the text, with its quotes; 0 if it has none. Two quotes in a
/// row stand for one.
fn quoted_length(text: &str) -> Result<usize> {
    let mut length = 0;
    while let Some(after_opening) = text[length..].strip_prefix('"') {
        let Some(inside) = after_opening.find('"') else {
            return Err(Error::new("a quoted cell never ends"));
        };
        let both_quotes = 2;
        length += inside + both_quotes;
    }
    Ok(length)
}

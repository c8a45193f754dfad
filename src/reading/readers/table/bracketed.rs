//! Rows in brackets, as mathematics and programs print them: `{(1, 2), (2, 3)}`, `[[0 1] [1 0]]`,
//! `[0 1; 1 0]`.

use super::row::Row;
use crate::reading::readers::brackets::{
    CLOSERS, OPENERS, QUOTES, split_outside_brackets, unquoted,
};
use crate::reading::readers::numbered_lines;

/// The rows of a text that consists of bracketed rows.
#[derive(Default)]
pub struct BracketedRows {
    pub rows: Vec<Row>,
    /// Whether any row is in braces, like `{1, 2}`.
    pub has_sets: bool,
}

/// `None` unless all of the text is such rows. A name and `=`, or a call like `np.array`, may stand
/// before them.
pub fn parse(text: &str) -> Option<BracketedRows> {
    let mut scanner = Scanner::default();
    let mut each_line_is_two_tuples = true;
    let uncommented = numbered_lines(text).filter(|(_, line)| !line.starts_with(['#', '%']));
    for (index, (number, mut line)) in uncommented.enumerate() {
        if index == 0 {
            line = without_introduction(line)?;
        }
        let rows_before = scanner.found.rows.len();
        scanner.scan_line(number, line)?;
        let is_two_whole_rows = scanner.depth == 0 && scanner.found.rows.len() == rows_before + 2;
        let is_part_of_list = line.starts_with(['[', '{']) || line.ends_with(',');
        each_line_is_two_tuples &= is_two_whole_rows && !is_part_of_list;
    }
    // If every line is like `(1,1) (1,2)`, the pairs are not rows. They are the names of the two
    // ends of an edge, as in a grid.
    let pairs_are_nodes =
        each_line_is_two_tuples || numbered_lines(text).all(|(_, line)| is_two_lists(line));
    if scanner.depth > 0 || scanner.found.rows.is_empty() || pairs_are_nodes {
        return None;
    }
    Some(scanner.found)
}

/// The first line from its first bracket on, if only something like `A = np.array` is before that.
fn without_introduction(line: &str) -> Option<&str> {
    let (before, rest) = line.split_at(line.find(OPENERS)?);
    let has_other_syntax =
        before.matches('=').count() > 1 || before.contains([',', ';', '\t', ':', '>']);
    if has_other_syntax {
        return None;
    }
    let call = before.rsplit('=').next()?.trim();
    (call.is_empty() || call.ends_with("array") || call.ends_with("matrix")).then_some(rest)
}

/// Whether the line is like `[1,1] [1,2]`.
fn is_two_lists(line: &str) -> bool {
    line.starts_with('[')
        && line.split_whitespace().count() == 2
        && line.matches('[').count() == 2
        && !line.contains("], [")
}

/// Gathers rows character by character. Its methods give `None` where the text proves to be
/// something else.
#[derive(Default)]
struct Scanner {
    found: BracketedRows,
    /// The text of the current row so far.
    content: String,
    /// The bracket that opened the current row; `None` between rows.
    opener: Option<char>,
    /// The number of open brackets around the current row, its own included.
    depth: usize,
    /// The number of open brackets within the current row, like the brace in `(1, 2, {'weight':
    /// 3})`.
    inner_depth: usize,
    open_quote: Option<char>,
}

impl Scanner {
    fn scan_line(&mut self, number: usize, line: &str) -> Option<()> {
        for c in line.chars() {
            self.scan(number, c)?;
        }
        // A line break counts as a space.
        self.scan(number, ' ')
    }

    fn scan(&mut self, line: usize, c: char) -> Option<()> {
        if self.open_quote.is_some() {
            if self.open_quote == Some(c) {
                self.open_quote = None;
            }
            self.content.push(c);
        } else if OPENERS.contains(&c) {
            self.open_bracket(c);
        } else if CLOSERS.contains(&c) {
            self.close_bracket(line, c)?;
        } else if c == ';' && self.inner_depth == 0 {
            self.end_row(line)?;
        } else if self.opener.is_some() {
            if QUOTES.contains(&c) {
                self.open_quote = Some(c);
            }
            self.content.push(c);
        } else if c != ',' && !c.is_whitespace() {
            // Only commas and spaces may stand between rows.
            return None;
        }
        Some(())
    }

    /// A bracket before any content opens a row, or a list of rows. A later one is part of a cell.
    fn open_bracket(&mut self, bracket: char) {
        if self.content.trim().is_empty() {
            self.opener = Some(bracket);
            self.depth += 1;
        } else {
            self.inner_depth += 1;
            self.content.push(bracket);
        }
    }

    fn close_bracket(&mut self, line: usize, bracket: char) -> Option<()> {
        if self.inner_depth > 0 {
            self.inner_depth -= 1;
            self.content.push(bracket);
        } else {
            self.end_row(line)?;
            self.opener = None;
            self.depth = self.depth.checked_sub(1)?;
        }
        Some(())
    }

    fn end_row(&mut self, line: usize) -> Option<()> {
        if !self.content.trim().is_empty() {
            let cells = cells(&self.content)?;
            self.content.clear();
            self.found.rows.push(Row { line, cells });
            self.found.has_sets |= self.opener == Some('{');
        }
        Some(())
    }
}

/// Splits a row at its commas, or where it has none at its spaces. `None` if it is a dictionary.
fn cells(content: &str) -> Option<Vec<String>> {
    let mut items = split_outside_brackets(content, |c| c == ',');
    if items.len() <= 1 {
        items = split_outside_brackets(content, char::is_whitespace);
    }
    if items.iter().any(|item| is_dictionary_entry(item)) {
        return None;
    }
    Some(items.iter().map(|item| unquoted(item).into()).collect())
}

fn is_dictionary_entry(item: &str) -> bool {
    !item.starts_with('{') && split_outside_brackets(item, |c| c == ':').len() > 1
}

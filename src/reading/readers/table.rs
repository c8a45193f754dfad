//! A text as rows of cells: CSV in its dialects, columns between spaces, or bracketed rows.

use super::{brackets, lines};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::Exact;
use crate::reading::draft::Draft;
use crate::reading::remarks::Doubt;
use std::borrow::Cow;
use std::collections::HashSet;

/// So many lines decide the separator.
const SAMPLED: usize = 50;

#[derive(Clone, Debug)]
pub struct Row {
    pub line: usize,
    /// Trimmed, and without empty ones at the end.
    pub cells: Vec<String>,
}

#[derive(Default)]
pub struct Table {
    pub rows: Vec<Row>,
    /// `None` for white space or brackets.
    pub delimiter: Option<u8>,
    /// What says that its edges are undirected, if anything does.
    pub undirected: Option<&'static str>,
    doubts: Vec<Doubt>,
}

/// Also with a decimal comma.
pub fn is_number(cell: &str) -> bool {
    cell.contains(|c: char| c.is_ascii_digit()) && Exact::is_numeral(&cell.replacen(',', ".", 1))
}

/// A header's cell without its case and its punctuation.
pub fn plain(cell: &str) -> String {
    cell.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

impl Table {
    pub fn split(text: &str) -> Result<Self> {
        if let Some(table) = brackets::table(text) {
            return Ok(table);
        }
        let delimiter = delimiter(text);
        let (csv, doubts) = as_csv(text, delimiter)?;
        let mut reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(delimiter.unwrap_or(b' '))
            .from_reader(csv.as_bytes());
        let mut rows = Vec::new();
        let mut record = csv::StringRecord::new();
        while reader
            .read_record(&mut record)
            .map_err(|error| Error::new(format!("this is not valid CSV: {error}")))?
        {
            // A record's position is before the empty lines that were passed over.
            let (byte, line) = record
                .position()
                .map_or((0, 1), |at| (at.byte() as usize, at.line() as usize));
            let line = line
                + csv.as_bytes()[byte..]
                    .iter()
                    .take_while(|&&byte| byte == b'\n')
                    .count();
            let cells = record
                .iter()
                .map(str::trim)
                .filter(|cell| delimiter.is_some() || !cell.is_empty());
            let mut cells: Vec<String> = cells.map(String::from).collect();
            cells.truncate(
                cells
                    .iter()
                    .rposition(|cell| !cell.is_empty())
                    .map_or(0, |last| last + 1),
            );
            let is_markdown_rule = delimiter == Some(b'|')
                && cells
                    .iter()
                    .all(|cell| cell.chars().all(|c| "-:".contains(c)));
            if !cells.is_empty() && !is_markdown_rule {
                rows.push(Row { line, cells });
            }
        }
        // A sheet may start some columns in. Its title need not.
        let indent = |row: &Row| row.cells.iter().take_while(|cell| cell.is_empty()).count();
        let margin = rows
            .iter()
            .filter(|row| row.cells.len() > 1)
            .map(indent)
            .min()
            .unwrap_or(0);
        for row in &mut rows {
            row.cells.drain(..margin.min(indent(row)));
        }
        let mut comments = lines(text)
            .map(|(_, line)| line)
            .take_while(|line| line.starts_with('#'));
        let is_snap = comments.any(|line| {
            line.trim_start_matches(['#', ' '])
                .starts_with("Undirected graph")
        });
        Ok(Self {
            rows,
            delimiter,
            undirected: is_snap.then_some("its first comment says so"),
            doubts,
        })
    }

    pub fn of_rows(rows: Vec<Row>, undirected: Option<&'static str>) -> Self {
        Self {
            rows,
            undirected,
            ..Self::default()
        }
    }

    /// The rows, for a reader that has been chosen. What was doubtful in splitting them goes to the
    /// draft.
    pub fn hand_over(&self, draft: &mut Draft) -> &[Row] {
        for Doubt { what, remedy } in self.doubts.clone() {
            draft.doubt_with_remedy(what, remedy);
        }
        &self.rows
    }

    /// Turns a decimal comma into a point. `1,500` could be two numbers a thousand times apart, and
    /// is refused.
    pub fn number<'a>(&self, cell: &'a str) -> Result<Cow<'a, str>> {
        let groups_of_three = |mark: char| {
            let three = |digits: &str| {
                digits.len() == 3 && digits.bytes().all(|byte| byte.is_ascii_digit())
            };
            cell.split_once(mark).is_some_and(|(head, tail)| {
                (1..=3).contains(&head.len()) && !head.starts_with('0') && three(tail)
            })
        };
        if groups_of_three(if self.delimiter == Some(b';') {
            '.'
        } else {
            ','
        }) || (cell.contains(',') && cell.contains('.'))
        {
            let cause =
                "is ambiguous: write it without a thousands separator, or as a fraction like 3/2";
            return Err(Error::new(format!("the weight {} {cause}", quote(cell))));
        }
        Ok(if cell.contains(',') {
            cell.replacen(',', ".", 1).into()
        } else {
            cell.into()
        })
    }
}

fn is_remark(line: &str) -> bool {
    line.starts_with(['#', '%', '\u{1a}']) || line.starts_with("//") || line.starts_with("sep=")
}

/// The separator that most of the first lines have outside quotes and brackets; `None` for white
/// space.
fn delimiter(text: &str) -> Option<u8> {
    if let Some(&[declared]) = text
        .lines()
        .next()
        .and_then(|line| line.strip_prefix("sep="))
        .map(str::as_bytes)
    {
        return Some(declared);
    }
    let mut is_quoted = false;
    let mut depth = 0usize;
    let is_bare = |&c: &char| {
        is_quoted ^= c == '"';
        match c {
            '(' | '{' if !is_quoted => depth += 1,
            ')' | '}' if !is_quoted => depth = depth.saturating_sub(1),
            '\n' => depth = 0,
            _ => {}
        }
        !is_quoted && depth == 0
    };
    let has_rows = lines(text).any(|(_, line)| !is_remark(line));
    let sampled = text
        .lines()
        .filter(|line| !(line.trim().is_empty() || has_rows && is_remark(line.trim_start())))
        .take(SAMPLED);
    let bare: String = sampled
        .flat_map(|line| line.chars().chain(['\n']))
        .filter(is_bare)
        .collect();
    let sample: Vec<&str> = bare.lines().collect();
    let common = |&mark: &u8| {
        2 * sample
            .iter()
            .filter(|line| line.as_bytes().contains(&mark))
            .count()
            >= sample.len()
    };
    // In `1,1 1,2` and `a b 0,5` the commas belong to the cells.
    let by_spaces = |line: &&str| {
        let is_pair = |word: &str| {
            word.trim_matches(['[', ']'])
                .split_once(',')
                .is_some_and(|(a, b)| is_number(a) && is_number(b))
        };
        line.split_whitespace().nth(1).is_some()
            && line
                .split_whitespace()
                .filter(|word| word.contains(','))
                .all(is_pair)
    };
    // As in a program, where `a,b;` ends a statement.
    let only_ends = |line: &&str| !line.trim_end().trim_end_matches(';').contains(';');
    let is_separator = |&mark: &u8| match mark {
        b',' => !sample.iter().all(by_spaces),
        b';' => !sample.iter().all(only_ends),
        _ => true,
    };
    [b'\t', b';', b'|', b',']
        .into_iter()
        .filter(common)
        .find(is_separator)
}

/// Strict CSV with the same line numbers: comments are blank, and what only looks like several
/// cells is in quotes.
fn as_csv(text: &str, delimiter: Option<u8>) -> Result<(String, Vec<Doubt>)> {
    let is_delimiter = |c: char| delimiter.map_or(c.is_whitespace(), |mark| c == char::from(mark));
    let is_padding =
        |c: char| c.is_whitespace() && c != '\n' && (delimiter.is_none() || !is_delimiter(c));
    let mut hashes = Hashes::new(text, &is_delimiter);
    let mut csv = String::with_capacity(text.len() + 1);
    let mut rest = text;
    let mut line = 1;
    while !rest.is_empty() {
        let start = csv.len();
        let first = rest.split('\n').next().unwrap_or_default();
        let has_tuples = first.trim_start().starts_with('(');
        if hashes.is_comment(line, first.trim(), delimiter.is_some()) {
            rest = &rest[first.len()..];
        }
        for number in 0.. {
            rest = rest.trim_start_matches(is_padding);
            let cell = &rest[..rest
                .find(|c| is_delimiter(c) || c == '\n')
                .unwrap_or(rest.len())];
            let tail = || rest.split('\n').next().unwrap_or_default();
            let (length, wraps) = match rest.chars().next() {
                Some('"') => (
                    quoted_length(rest).ok_or_else(|| {
                        Error::at(format!("line {line}"), "a quoted cell never ends")
                    })?,
                    false,
                ),
                // NetworkX ends a line with the edge's attributes, as a Python dictionary.
                Some('{') if number == 2 && tail().trim_end().ends_with('}') => {
                    (tail().len(), true)
                }
                Some('(') if has_tuples && number < 2 => {
                    (tail().find(')').map_or(0, |end| end + 1), true)
                }
                Some('#') if number > 1 && delimiter.is_none() => {
                    rest = &rest[tail().len()..];
                    (0, false)
                }
                _ => (cell.len(), false),
            };
            let end = length
                + rest[length..]
                    .find(|c| is_delimiter(c) || c == '\n')
                    .unwrap_or(rest.len() - length);
            let is_last = !rest[end..].starts_with(|c| c != '\n');
            let cell = if is_last && delimiter != Some(b';') {
                rest[..end].trim_end().trim_end_matches(';')
            } else {
                &rest[..end]
            };
            csv += &if wraps {
                Cow::from(format!("\"{}\"", cell.replace('"', "\"\"")))
            } else {
                cell.into()
            };
            let mut after = rest[end..].chars();
            after.next();
            rest = after.as_str();
            csv.push(if is_last {
                '\n'
            } else {
                char::from(delimiter.unwrap_or(b' '))
            });
            if is_last {
                break;
            }
        }
        line += csv[start..].matches('\n').count();
    }
    Ok((csv, hashes.doubt.into_iter().collect()))
}

/// Up to and with the closing quote. Two quotes in a row stand for one.
fn quoted_length(text: &str) -> Option<usize> {
    let mut end = 0;
    while text[end..].starts_with('"') {
        end += text[end + 1..].find('"')? + 2;
    }
    Some(end)
}

/// Tells comments from rows whose first name begins with `#`, as hashtags do.
struct Hashes<'a> {
    is_delimiter: &'a dyn Fn(char) -> bool,
    /// The names that stand second in a line.
    targets: HashSet<&'a str>,
    /// Of the latest row.
    width: usize,
    doubt: Option<Doubt>,
}

impl<'a> Hashes<'a> {
    fn new(text: &'a str, is_delimiter: &'a dyn Fn(char) -> bool) -> Self {
        let has_any = text.starts_with('#') || text.contains("\n#");
        let seconds = lines(if has_any { text } else { "" })
            .filter_map(|(_, line)| Self::cells(line, is_delimiter).nth(1));
        Self {
            is_delimiter,
            targets: seconds.collect(),
            width: 0,
            doubt: None,
        }
    }

    fn cells<'b>(
        line: &'b str,
        is_delimiter: &dyn Fn(char) -> bool,
    ) -> impl Iterator<Item = &'b str> {
        line.split(is_delimiter)
            .map(str::trim)
            .filter(|cell| !cell.is_empty())
    }

    fn is_comment(&mut self, number: usize, line: &str, is_delimited: bool) -> bool {
        let cells = || Self::cells(line, self.is_delimiter);
        if !is_remark(line) {
            self.width = if line.is_empty() || self.targets.is_empty() {
                self.width
            } else {
                cells().count()
            };
            return false;
        }
        let name = cells()
            .next()
            .and_then(|first| first.strip_prefix('#'))
            .filter(|name| name.starts_with(char::is_alphanumeric));
        let (Some(name), Some(second)) = (name, cells().nth(1)) else {
            return true;
        };
        if self.targets.contains(&line[..1 + name.len()])
            || (second.starts_with('#') && second.len() > 1)
        {
            return false;
        }
        let is_like_a_row = cells().count() == self.width;
        let is_row = is_like_a_row && is_delimited && !self.targets.contains(name);
        if is_like_a_row && self.doubt.is_none() {
            let reading = if is_row {
                "a row, but could be a comment"
            } else {
                "a comment, but could be a row"
            };
            self.doubt = Some(Doubt::new(
                format!(
                    "line {number} begins with # and was read as {reading}; put a name in quotes, and a space after the # of a comment"
                ),
                "",
            ));
        }
        !is_row
    }
}

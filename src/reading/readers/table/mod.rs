//! A text as rows of cells: CSV in its dialects, columns between spaces, or bracketed rows.

mod bracketed;
mod comments;
mod delimiter;
mod row;
mod strict_csv;

pub use delimiter::Delimiter;
pub use row::{MAX_EDGE_CELLS, Row, counts_from, is_edge_data, is_number, normalised};

use super::numbered_lines;
use crate::display::quote;
use crate::error::{Error, Result};
use crate::reading::draft::Draft;
use crate::reading::remarks::Doubt;
use std::borrow::Cow;

/// The rows of a text, without its comments and blank lines.
pub struct Table {
    pub rows: Vec<Row>,
    /// For bracketed rows, this is [`Delimiter::Space`].
    pub delimiter: Delimiter,
    /// The reason to read the edges as undirected, worded for a message. `None` if they are
    /// directed.
    pub undirected_reason: Option<&'static str>,
    doubt: Option<Doubt>,
}

impl Table {
    pub fn split(text: &str) -> Result<Self> {
        if let Some(bracketed) = bracketed::parse(text) {
            return Ok(Self {
                rows: bracketed.rows,
                delimiter: Delimiter::Space,
                undirected_reason: bracketed
                    .has_sets
                    .then_some("its pairs are written as sets"),
                doubt: None,
            });
        }
        let delimiter = Delimiter::detect(text);
        let strict = strict_csv::rewrite(text, delimiter)?;
        let mut rows = parse_csv(&strict.csv, delimiter)?;
        remove_margin(&mut rows);
        Ok(Self {
            rows,
            delimiter,
            undirected_reason: is_marked_undirected(text).then_some("its first comment says so"),
            doubt: strict.doubt,
        })
    }

    /// Tells the draft what was doubtful in splitting the text. This is left to the reader that is
    /// chosen, since the text may be no table at all.
    pub fn report_doubt(&self, draft: &mut Draft) {
        if let Some(doubt) = &self.doubt {
            draft.add_doubt(doubt.clone());
        }
    }

    /// Turns a decimal comma into a point. `1,500` could mean 1.5 or 1500, and is refused.
    pub fn with_decimal_point<'a>(&self, cell: &'a str) -> Result<Cow<'a, str>> {
        // Files that separate cells by semicolons usually have a decimal comma, and group digits
        // with a point.
        let grouping_mark = if self.delimiter == Delimiter::SEMICOLON {
            '.'
        } else {
            ','
        };
        let has_both_marks = cell.contains(',') && cell.contains('.');
        if has_both_marks || could_be_thousands(cell, grouping_mark) {
            return Err(Error::new(format!(
                "the weight {} is ambiguous: write it without a thousands separator, or as a \
                 fraction like 3/2",
                quote(cell)
            )));
        }
        if cell.contains(',') {
            Ok(cell.replacen(',', ".", 1).into())
        } else {
            Ok(cell.into())
        }
    }
}

/// Whether `mark` could be a thousands separator in this cell, as the comma in `12,500`.
fn could_be_thousands(cell: &str, mark: char) -> bool {
    let Some((head, tail)) = cell.split_once(mark) else {
        return false;
    };
    (1..=3).contains(&head.len())
        && !head.starts_with('0')
        && tail.len() == 3
        && tail.bytes().all(|byte| byte.is_ascii_digit())
}

fn parse_csv(csv: &str, delimiter: Delimiter) -> Result<Vec<Row>> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter.byte())
        .from_reader(csv.as_bytes());
    let invalid = |error| Error::new(format!("this is not valid CSV: {error}"));
    let mut rows = Vec::new();
    let mut record = csv::StringRecord::new();
    while reader.read_record(&mut record).map_err(invalid)? {
        let cells = cells_of(&record, delimiter);
        let is_rule = delimiter == Delimiter::BAR && is_markdown_rule(&cells);
        if !cells.is_empty() && !is_rule {
            let line = line_of(&record, csv);
            rows.push(Row { line, cells });
        }
    }
    Ok(rows)
}

fn cells_of(record: &csv::StringRecord, delimiter: Delimiter) -> Vec<String> {
    let keeps_empty_cells = delimiter != Delimiter::Space;
    let mut cells: Vec<String> = record
        .iter()
        .map(str::trim)
        .filter(|cell| keeps_empty_cells || !cell.is_empty())
        .map(String::from)
        .collect();
    while cells.last().is_some_and(String::is_empty) {
        cells.pop();
    }
    cells
}

fn line_of(record: &csv::StringRecord, csv: &str) -> usize {
    let Some(position) = record.position() else {
        return 1;
    };
    // The position of a record points to before any empty lines that the parser skipped.
    let rest = &csv.as_bytes()[position.byte() as usize..];
    let empty_lines = rest.iter().take_while(|&&byte| byte == b'\n').count();
    position.line() as usize + empty_lines
}

/// Whether the cells are those of a line like `| --- | :-: |`.
fn is_markdown_rule(cells: &[String]) -> bool {
    cells
        .iter()
        .all(|cell| cell.chars().all(|c| matches!(c, '-' | ':')))
}

/// Removes the empty columns at the left of a spreadsheet. A row of one cell is ignored when they
/// are counted, since it may be a title that stands further left.
fn remove_margin(rows: &mut [Row]) {
    let indent = |row: &Row| row.cells.iter().take_while(|cell| cell.is_empty()).count();
    let wide_rows = rows.iter().filter(|row| row.cells.len() > 1);
    let margin = wide_rows.map(indent).min().unwrap_or(0);
    for row in rows {
        row.cells.drain(..margin.min(indent(row)));
    }
}

/// Whether the opening comments call the graph undirected, as those of the SNAP collection do.
fn is_marked_undirected(text: &str) -> bool {
    numbered_lines(text)
        .map(|(_, line)| line)
        .take_while(|line| line.starts_with('#'))
        .map(|line| line.trim_start_matches(['#', ' ']))
        .any(|comment| comment.starts_with("Undirected graph"))
}

//! Adjacency lists: a node and then its successors, as `1 2 3`, as `1: 2, 3`, or as the dictionary
//! `{1: [2, 3]}`.

use super::brackets::{CLOSERS, split_outside_brackets, unbracketed, unquoted};
use super::table::{MAX_EDGE_CELLS, Row, is_number};
use super::{Fit, Sample, numbered_lines, on_line};
use crate::error::{Error, Result};
use crate::reading::draft::{Draft, EdgeFacts};
use std::collections::HashSet;

pub fn fit(sample: &Sample) -> Fit {
    if let Some(rows) = rows_with_colons(sample.text) {
        let has_edges = rows.iter().any(|row| row.cells.len() > 1);
        return if has_edges && dictionary(sample.text).is_some() {
            Fit::Sure
        } else if is_plausible(&rows, &sources(&rows)) {
            Fit::Likely
        } else {
            Fit::Conceivable
        };
    }
    match sample.table() {
        Ok(table) => fit_without_colons(&table.rows),
        Err(_) => Fit::No,
    }
}

/// Without colons, the rows must also be told from those of an edge list.
fn fit_without_colons(rows: &[Row]) -> Fit {
    let sources = sources(rows);
    if !is_plausible(rows, &sources) {
        return Fit::Conceivable;
    }
    // The first row could be the title of an edge list, unless it names only nodes.
    let first = &rows[0].cells;
    let first_is_long_list =
        first.len() > MAX_EDGE_CELLS && first[1..].iter().all(|name| sources.contains(name));
    if first_is_long_list || !rows[1..].iter().all(could_be_edge) {
        return Fit::Likely;
    }
    // Every row could be an edge. The third cells may still be successors rather than weights, if
    // they all name nodes.
    let thirds = || rows.iter().filter_map(|row| row.cells.get(2));
    if thirds().next().is_some() && thirds().all(|name| sources.contains(name)) {
        Fit::Possible
    } else {
        Fit::Conceivable
    }
}

/// The names that begin a row.
fn sources(rows: &[Row]) -> HashSet<&String> {
    rows.iter().map(|row| &row.cells[0]).collect()
}

/// In an adjacency list no node begins two rows, no row repeats a name, and at least half of the
/// successors begin rows of their own.
fn is_plausible(rows: &[Row], sources: &HashSet<&String>) -> bool {
    if sources.len() < rows.len() {
        return false;
    }
    let successors = || rows.iter().flat_map(|row| &row.cells[1..]);
    let total = successors().count();
    let with_own_row = successors().filter(|name| sources.contains(name)).count();
    total > 0 && 2 * with_own_row >= total && rows.iter().all(has_distinct_cells)
}

fn has_distinct_cells(row: &Row) -> bool {
    row.cells.iter().collect::<HashSet<_>>().len() == row.cells.len()
}

fn could_be_edge(row: &Row) -> bool {
    match &row.cells[..] {
        [_, _] => true,
        [_, _, weight] => is_number(weight),
        _ => false,
    }
}

pub fn read(sample: &Sample, draft: &mut Draft) -> Result<()> {
    if let Some(rows) = rows_with_colons(sample.text) {
        return read_rows(&rows, draft);
    }
    let table = sample.table()?;
    table.report_doubt(draft);
    read_rows(&table.rows, draft)
}

fn read_rows(mut rows: &[Row], draft: &mut Draft) -> Result<()> {
    if draft.choices.header == Some(true) {
        let Some((_header, data)) = rows.split_first() else {
            return Err(Error::new("the file has no rows"));
        };
        rows = data;
    }
    // The nodes get the order of their rows, and not that of their first mention.
    for row in rows {
        on_line(row.line, draft.mention(&row.cells[0]))?;
    }
    let directed = true;
    for row in rows {
        let source = draft.known(&row.cells[0])?;
        for name in row.cells[1..].iter().filter(|name| !name.is_empty()) {
            let target = draft.mention(name)?;
            let added = draft.edge(source, target, EdgeFacts::default(), directed);
            on_line(row.line, added)?;
        }
    }
    draft.note(
        "read as an adjacency list: each row is a node, and then those that its edges lead to",
    );
    Ok(())
}

/// The rows, if there are some and each is a name, a colon and a list.
fn rows_with_colons(text: &str) -> Option<Vec<Row>> {
    let mut rows = Vec::new();
    if let Some(entries) = dictionary(text) {
        for entry in split_outside_brackets(entries, |c| c == ',') {
            if !entry.ends_with(CLOSERS) {
                return None;
            }
            // The lines within a dictionary are not tracked, so errors point to the first.
            let line = 1;
            rows.push(row_with_colon(line, entry)?);
        }
    } else {
        for (number, line) in numbered_lines(text).filter(|(_, line)| !line.starts_with('#')) {
            rows.push(row_with_colon(number, line)?);
        }
    }
    if rows.is_empty() { None } else { Some(rows) }
}

fn row_with_colon(line: usize, entry: &str) -> Option<Row> {
    let (node, list) = match entry.split_once(": ").or(entry.split_once(":[")) {
        Some(parts) => parts,
        None => (entry.strip_suffix(':')?, ""),
    };
    // Stars, bonuses and arrows belong to the text form.
    if entry.contains(['*', '+', '>', '→']) || list.contains(':') {
        return None;
    }
    // After `:[` the list has lost its opening bracket, and only the closing one is left.
    let list = unbracketed(list.trim().trim_end_matches(';')).trim_end_matches(']');
    let mut cells = vec![unquoted(node).to_string()];
    for name in split_outside_brackets(list, |c| c == ',' || c.is_whitespace()) {
        cells.push(unquoted(name).to_string());
    }
    Some(Row { line, cells })
}

/// What is between the braces of `{…}` or `name = {…}`.
fn dictionary(text: &str) -> Option<&str> {
    let value = match text.split_once('=') {
        Some((name, value)) if name.trim().chars().all(char::is_alphanumeric) => value,
        _ => text,
    };
    value.trim().strip_prefix('{')?.strip_suffix('}')
}

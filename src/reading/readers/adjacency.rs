//! Adjacency lists: a node and then its successors, as `1 2 3`, as `1: 2, 3`, or as the dictionary
//! `{1: [2, 3]}`.

use super::brackets::{bare, inside, split};
use super::table::Row;
use super::{Fit, Sample, lines, on_line};
use crate::error::{Error, Result};
use crate::reading::draft::{Draft, EdgeFacts};
use std::borrow::Cow;
use std::collections::HashSet;

/// What is between the braces of `{…}` or `name = {…}`.
fn dictionary(text: &str) -> Option<&str> {
    let named = text
        .split_once('=')
        .filter(|(name, _)| name.trim().chars().all(char::is_alphanumeric));
    named
        .map_or(text, |(_, value)| value)
        .trim()
        .strip_prefix('{')?
        .strip_suffix('}')
}

/// The rows, if each is a name, a colon and a list.
fn with_colons(text: &str) -> Option<Vec<Row>> {
    let row = |line: usize, entry: &str| {
        let (node, list) = entry
            .split_once(": ")
            .or(entry.split_once(":["))
            .or(entry.strip_suffix(':').map(|node| (node, "")))?;
        let is_plain = !entry.contains(['*', '+', '>', '→']) && !list.contains(':');
        let names = split(
            inside(list.trim().trim_end_matches(';')).trim_end_matches(']'),
            |c| c == ',' || c.is_whitespace(),
        );
        is_plain.then(|| Row {
            line,
            cells: std::iter::once(node)
                .chain(names)
                .map(|name| bare(name).to_string())
                .collect(),
        })
    };
    match dictionary(text) {
        Some(entries) => split(entries, |c| c == ',')
            .into_iter()
            .map(|entry| row(1, entry).filter(|_| entry.ends_with([']', '}', ')'])))
            .collect(),
        None => lines(text)
            .filter(|(_, line)| !line.starts_with('#'))
            .map(|(number, line)| row(number, line))
            .collect(),
    }
}

fn rows<'a>(sample: &'a Sample) -> Result<(Cow<'a, [Row]>, bool)> {
    match with_colons(sample.text) {
        Some(rows) if !rows.is_empty() => Ok((rows.into(), true)),
        _ => Ok((sample.table()?.rows[..].into(), false)),
    }
}

/// The sign of one is that its successors head rows of their own.
pub fn fit(sample: &Sample) -> Fit {
    let Ok((rows, has_colons)) = rows(sample) else {
        return Fit::No;
    };
    let heads: HashSet<&String> = rows.iter().map(|row| &row.cells[0]).collect();
    let successors = || rows.iter().flat_map(|row| &row.cells[1..]);
    let all = successors().count();
    let known = successors().filter(|name| heads.contains(name)).count();
    let is_simple = |row: &Row| row.cells.iter().collect::<HashSet<_>>().len() == row.cells.len();
    let is_no_edge = |row: &Row| {
        !(2..=3).contains(&row.cells.len())
            || row
                .cells
                .get(2)
                .is_some_and(|cell| !super::table::is_number(cell))
    };
    match has_colons {
        true if all > 0 && dictionary(sample.text).is_some() => Fit::Sure,
        _ if heads.len() < rows.len()
            || all == 0
            || 2 * known < all
            || !rows.iter().all(is_simple) =>
        {
            Fit::Conceivable
        }
        true => Fit::Likely,
        // The first row could be a title.
        false
            if rows.iter().skip(1).any(is_no_edge)
                || (rows[0].cells.len() > 3
                    && rows[0].cells[1..].iter().all(|name| heads.contains(name))) =>
        {
            Fit::Likely
        }
        false => {
            let mut thirds = rows.iter().filter_map(|row| row.cells.get(2)).peekable();
            Fit::Possible
                .when(thirds.peek().is_some() && thirds.all(|name| heads.contains(name)))
                .max(Fit::Conceivable)
        }
    }
}

pub fn read(sample: &Sample, draft: &mut Draft) -> Result<()> {
    let (rows, has_colons) = rows(sample)?;
    if !has_colons {
        sample.table()?.hand_over(draft);
    }
    let rows = rows
        .get(usize::from(draft.choices.header == Some(true))..)
        .ok_or(Error::new("the file has no rows"))?;
    for row in rows {
        on_line(row.line, draft.mention(&row.cells[0]))?;
    }
    for row in rows {
        let source = draft.known(&row.cells[0])?;
        for name in row.cells[1..].iter().filter(|name| !name.is_empty()) {
            let target = draft.mention(name)?;
            on_line(
                row.line,
                draft.edge(source, target, EdgeFacts::default(), true),
            )?;
        }
    }
    draft.note(
        "read as an adjacency list: each row is a node, and then those that its edges lead to",
    );
    Ok(())
}

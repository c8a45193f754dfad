//! Rows in brackets, as mathematics and programs print them: `{(1, 2), (2, 3)}`, `[[0 1] [1 0]]`,
//! `[0 1; 1 0]`.

use super::lines;
use super::table::{Row, Table};

const OPENERS: [char; 3] = ['(', '[', '{'];
const CLOSERS: [char; 3] = [')', ']', '}'];

/// `None` unless all of the text is such rows. A name and `=`, or a call like `np.array`, may stand
/// before them.
pub fn table(text: &str) -> Option<Table> {
    let start = lines(text)
        .map(|(_, line)| line)
        .find(|line| !line.starts_with(['#', '%']))?;
    let before = &start[..start.find(OPENERS)?];
    let call = before.rsplit('=').next()?.trim();
    let is_named = before.matches('=').count() <= 1 && !before.contains([',', ';', '\t', ':', '>']);
    if !is_named || !(call.is_empty() || call.ends_with("array") || call.ends_with("matrix")) {
        return None;
    }
    let mut rows = Vec::new();
    let mut has_sets = false;
    let mut content = String::new();
    let mut opener = None;
    let mut nested = 0usize;
    let mut quote = None;
    let mut depth = 0usize;
    let mut are_names = true;
    let body = lines(text)
        .filter(|(_, line)| !line.starts_with(['#', '%']))
        .enumerate();
    for (index, (line, text)) in body {
        let text = if index == 0 {
            &text[before.len()..]
        } else {
            text
        };
        let rows_before = rows.len();
        for c in text.chars().chain([' ']) {
            let is_literal = quote.is_some() || nested > 0;
            match c {
                '"' | '\'' if quote.is_none_or(|open| open == c) && opener.is_some() => {
                    quote = quote.xor(Some(c))
                }
                _ if quote.is_some() => {}
                _ if OPENERS.contains(&c) && !content.trim().is_empty() => nested += 1,
                _ if OPENERS.contains(&c) => {
                    opener = Some(c);
                    depth += 1;
                    continue;
                }
                _ if CLOSERS.contains(&c) && is_literal => nested -= 1,
                _ if !is_literal && (CLOSERS.contains(&c) || c == ';') => {
                    if !content.trim().is_empty() {
                        has_sets |= opener == Some('{');
                        rows.push(Row {
                            line,
                            cells: cells(&std::mem::take(&mut content))?,
                        });
                    }
                    if c != ';' {
                        opener = None;
                        depth = depth.checked_sub(1)?;
                    }
                    continue;
                }
                _ if opener.is_none() && (c == ',' || c.is_whitespace()) => continue,
                _ if opener.is_none() => return None,
                _ => {}
            }
            content.push(c);
        }
        are_names &= depth == 0
            && rows.len() == rows_before + 2
            && !text.ends_with(',')
            && !text.starts_with(['[', '{']);
    }
    // Two pairs on every line are the ends of one edge, as in a grid.
    let are_ends = are_names
        || lines(text).all(|(_, line)| {
            line.starts_with('[')
                && line.split_whitespace().count() == 2
                && line.matches('[').count() == 2
                && !line.contains("], [")
        });
    (depth == 0 && !rows.is_empty() && !are_ends)
        .then(|| Table::of_rows(rows, has_sets.then_some("its pairs are written as sets")))
}

/// Between commas, or where there are none between spaces. `None` for a dictionary's entries.
fn cells(content: &str) -> Option<Vec<String>> {
    let items = split(content, |c| c == ',');
    let items = if items.len() > 1 {
        items
    } else {
        split(content, char::is_whitespace)
    };
    let is_entry = |item: &&str| !item.starts_with('{') && split(item, |c| c == ':').len() > 1;
    (!items.iter().any(is_entry)).then(|| {
        items
            .into_iter()
            .map(|item| bare(item).to_string())
            .collect()
    })
}

/// The parts between those separators that are outside quotes and brackets, trimmed, without empty
/// ones.
pub fn split(text: &str, is_separator: fn(char) -> bool) -> Vec<&str> {
    let mut depth = 0;
    let mut quote = None;
    let parts = text.split(|c: char| {
        match (quote, c) {
            (None, '\'' | '"') => quote = Some(c),
            (Some(open), _) if open == c => quote = None,
            (None, _) => depth += i64::from(OPENERS.contains(&c)) - i64::from(CLOSERS.contains(&c)),
            _ => {}
        }
        is_separator(c) && depth == 0 && quote.is_none()
    });
    parts
        .map(str::trim)
        .filter(|part| !part.is_empty())
        .collect()
}

pub fn bare(text: &str) -> &str {
    text.trim().trim_matches(['\'', '"'])
}

/// What is inside the brackets round all of the text; the text itself if it has none.
pub fn inside(text: &str) -> &str {
    text.trim()
        .strip_prefix(OPENERS)
        .and_then(|rest| rest.strip_suffix(CLOSERS))
        .unwrap_or(text)
}

/// The entries of `{'weight': 2, 'label': 'a, b'}`, with `Fraction(1, 3)` and `np.float64(0.5)` as
/// numbers.
pub fn python_entries(dictionary: &str) -> Vec<(&str, String)> {
    let number = |value: &str| match value
        .trim()
        .strip_suffix(')')
        .and_then(|call| call.split_once('('))
    {
        Some((_, arguments)) => bare(arguments).replace(", ", "/"),
        None => bare(value).to_string(),
    };
    let entries = split(inside(dictionary), |c| c == ',')
        .into_iter()
        .filter_map(|item| item.split_once(':'));
    entries
        .map(|(name, value)| (bare(name), number(value)))
        .collect()
}

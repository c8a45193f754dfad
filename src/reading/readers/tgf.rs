//! The Trivial Graph Format: nodes with their labels, a line `#`, and edges with theirs.

use super::{Fit, numbered_lines, on_line};
use crate::error::{Error, Result};
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts, Value};
use std::collections::HashSet;

/// The line between the nodes and the edges.
const SEPARATOR: &str = "#";

/// In other formats a lone `#` is an empty comment. So the text is surely TGF only if the lines
/// before the `#` give distinct ids, and the lines after it join those ids.
pub fn fit(text: &str) -> Fit {
    let mut lines = numbered_lines(text);
    let mut ids = HashSet::new();
    for (_, line) in lines.by_ref() {
        if line == SEPARATOR {
            break;
        }
        let (id, _) = split_first_word(line);
        let is_new = ids.insert(id);
        if !is_new || line.starts_with('#') {
            return Fit::Conceivable;
        }
    }
    let mut has_edges = false;
    for (_, line) in lines {
        let (source, rest) = split_first_word(line);
        let (target, _) = split_first_word(rest);
        if !ids.contains(source) || !ids.contains(target) {
            return Fit::Conceivable;
        }
        has_edges = true;
    }
    if has_edges {
        Fit::Sure
    } else {
        Fit::Conceivable
    }
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let mut lines = numbered_lines(text);
    for (number, line) in lines.by_ref() {
        if line == SEPARATOR {
            break;
        }
        on_line(number, read_node(draft, line))?;
    }
    for (number, line) in lines {
        on_line(number, read_edge(draft, line))?;
    }
    Ok(())
}

/// `id label`.
fn read_node(draft: &mut Draft, line: &str) -> Result<()> {
    let (id, label) = split_first_word(line);
    let node = draft.declare(id)?;
    let facts = NodeFacts {
        label: Some(label.into()),
        ..NodeFacts::default()
    };
    draft.describe(node, facts)
}

/// `source target label`.
fn read_edge(draft: &mut Draft, line: &str) -> Result<()> {
    let (source, rest) = split_first_word(line);
    if rest.is_empty() {
        return Err(Error::new("an edge of TGF has two nodes"));
    }
    let (target, label) = split_first_word(rest);
    let mut facts = EdgeFacts::default();
    draft.edge_attribute(&mut facts, "label", Value::Text(label))?;
    let directed = true;
    draft.edge(draft.known(source)?, draft.known(target)?, facts, directed)
}

/// The first word, and the rest of the line.
fn split_first_word(line: &str) -> (&str, &str) {
    match line.split_once(char::is_whitespace) {
        Some((word, rest)) => (word, rest.trim_start()),
        None => (line, ""),
    }
}

//! The Trivial Graph Format: nodes with their labels, a line `#`, and edges with theirs.

use super::{Fit, lines, on_line};
use crate::error::{Error, Result};
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts, Value};
use std::collections::HashSet;

fn first_word(line: &str) -> (&str, &str) {
    line.split_once(char::is_whitespace)
        .map_or((line, ""), |(word, rest)| (word, rest.trim_start()))
}

/// In other formats `#` is an empty comment, so the edges after it must join nodes from before it.
pub fn fit(text: &str) -> Fit {
    let mut all = lines(text).map(|(_, line)| line);
    let mut ids = HashSet::new();
    let are_nodes = all
        .by_ref()
        .take_while(|&line| line != "#")
        .all(|line| !line.starts_with('#') && ids.insert(first_word(line).0));
    let mut edges = all
        .map(first_word)
        .map(|(source, rest)| [source, first_word(rest).0])
        .peekable();
    match are_nodes
        && edges.peek().is_some()
        && edges.all(|ends| ends.iter().all(|end| ids.contains(end)))
    {
        true => Fit::Sure,
        false => Fit::Conceivable,
    }
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let mut all = lines(text);
    for (number, line) in all.by_ref().take_while(|&(_, line)| line != "#") {
        let (id, label) = first_word(line);
        let facts = NodeFacts {
            label: Some(label.into()),
            ..NodeFacts::default()
        };
        on_line(
            number,
            draft
                .declare(id)
                .and_then(|node| draft.describe(node, facts)),
        )?;
    }
    all.try_for_each(|(number, line)| on_line(number, edge(draft, line)))
}

fn edge(draft: &mut Draft, line: &str) -> Result<()> {
    let (source, rest) = first_word(line);
    let mut facts = EdgeFacts::default();
    let (target, label) = Some(first_word(rest))
        .filter(|_| !rest.is_empty())
        .ok_or(Error::new("an edge of TGF has two nodes"))?;
    draft.edge_attribute(&mut facts, "label", Value::Text(label))?;
    draft.edge(draft.known(source)?, draft.known(target)?, facts, true)
}

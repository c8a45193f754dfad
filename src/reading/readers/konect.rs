//! The KONECT collection's files: an edge list under a line that says what kind of network it is.

use super::{Fit, lines, on_line};
use crate::error::{Error, Result};
use crate::reading::draft::Draft;

/// `sym`, `asym` or `bip`, and the kind of weights.
fn kind(text: &str) -> Option<(&str, &str)> {
    let mut words = lines(text).next()?.1.strip_prefix('%')?.split_whitespace();
    Some((
        words
            .next()
            .filter(|word| matches!(*word, "sym" | "asym" | "bip"))?,
        words.next().unwrap_or_default(),
    ))
}

pub fn fit(text: &str) -> Fit {
    Fit::Sure.when(kind(text).is_some())
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let (shape, weights) =
        kind(text).ok_or(Error::at("line 1", "expected % sym, % asym or % bip"))?;
    if weights == "dynamic" {
        return Err(Error::at(
            "line 1",
            "a dynamic network adds and removes edges over time, and a game has one graph",
        ));
    }
    // The two sides of a bipartite network are both numbered from 1.
    let (left, right) = if shape == "bip" { ("L", "R") } else { ("", "") };
    if shape == "bip" {
        draft.note("the network is bipartite, so its nodes are called L1, L2, … and R1, R2, …");
    }
    for (number, line) in lines(text).filter(|(_, line)| !line.starts_with('%')) {
        let mut edge = || {
            let [source, target, rest @ ..] = &line.split_whitespace().collect::<Vec<_>>()[..]
            else {
                return Err(Error::new(
                    "expected two nodes, and perhaps a weight and a time",
                ));
            };
            let ends = (
                draft.mention(&format!("{left}{source}"))?,
                draft.mention(&format!("{right}{target}"))?,
            );
            let facts = draft.weighed(rest.first().unwrap_or(&""))?;
            draft.edge(ends.0, ends.1, facts, shape == "asym")
        };
        on_line(number, edge())?;
    }
    Ok(())
}

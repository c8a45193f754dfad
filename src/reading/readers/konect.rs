//! The KONECT collection's files: an edge list under a line that says what kind of network it is.

use super::{Fit, numbered_lines, on_line};
use crate::error::{Error, Result};
use crate::reading::draft::Draft;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Network {
    Undirected,
    Directed,
    Bipartite,
}

/// What the first line says, as in `% asym unweighted`.
struct Header {
    network: Network,
    is_dynamic: bool,
}

fn header(text: &str) -> Option<Header> {
    let (_, first_line) = numbered_lines(text).next()?;
    let mut words = first_line.strip_prefix('%')?.split_whitespace();
    let network = match words.next()? {
        "sym" => Network::Undirected,
        "asym" => Network::Directed,
        "bip" => Network::Bipartite,
        _ => return None,
    };
    let is_dynamic = words.next() == Some("dynamic");
    Some(Header {
        network,
        is_dynamic,
    })
}

pub fn fit(text: &str) -> Fit {
    Fit::Sure.when(header(text).is_some())
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let Some(header) = header(text) else {
        return Err(Error::at("line 1", "expected % sym, % asym or % bip"));
    };
    if header.is_dynamic {
        return Err(Error::at(
            "line 1",
            "a dynamic network adds and removes edges over time, and a game has one graph",
        ));
    }
    if header.network == Network::Bipartite {
        draft.note("the network is bipartite, so its nodes are called L1, L2, … and R1, R2, …");
    }
    for (number, line) in numbered_lines(text).filter(|(_, line)| !line.starts_with('%')) {
        on_line(number, read_edge(draft, header.network, line))?;
    }
    Ok(())
}

/// `source target`, perhaps followed by a weight and a time. The time is ignored.
fn read_edge(draft: &mut Draft, network: Network, line: &str) -> Result<()> {
    let mut words = line.split_whitespace();
    let too_few_words = || Error::new("expected two nodes, and perhaps a weight and a time");
    let source = words.next().ok_or_else(too_few_words)?;
    let target = words.next().ok_or_else(too_few_words)?;
    // The two sides of a bipartite network are both numbered from 1, so a prefix tells them apart.
    let is_bipartite = network == Network::Bipartite;
    let source_side = if is_bipartite { "L" } else { "" };
    let target_side = if is_bipartite { "R" } else { "" };
    let source = draft.mention(&format!("{source_side}{source}"))?;
    let target = draft.mention(&format!("{target_side}{target}"))?;
    let facts = draft.facts_from_weight(words.next().unwrap_or_default())?;
    let directed = network == Network::Directed;
    draft.edge(source, target, facts, directed)
}

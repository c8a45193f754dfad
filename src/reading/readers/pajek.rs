//! Pajek's networks: numbered vertices, and sections of arcs, edges, lists or a matrix.

use super::{Fit, declare_numbered_nodes, matrix, numbered_lines, on_line};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::Exact;
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts};

/// What the lines under a heading hold.
enum Section {
    /// Nothing: no heading has come yet, or only `*Network`.
    Preamble,
    Vertices,
    /// One edge on each line, under `*Arcs` or `*Edges`.
    Pairs {
        directed: bool,
    },
    /// A vertex and its neighbours on each line, under `*Arcslist` or `*Edgeslist`.
    Lists {
        directed: bool,
    },
    /// The entries row by row, broken into lines anywhere.
    Matrix {
        entries_read: usize,
    },
}

pub fn fit(text: &str) -> Fit {
    let Some((_, line)) = lines_without_comments(text).next() else {
        return Fit::No;
    };
    let word = line.split_whitespace().next().unwrap_or_default();
    Fit::Sure.when(word.eq_ignore_ascii_case("*vertices") || word.eq_ignore_ascii_case("*network"))
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let mut section = Section::Preamble;
    for (number, line) in lines_without_comments(text) {
        let Some(heading) = line.strip_prefix('*') else {
            on_line(number, read_row(draft, &mut section, line))?;
            continue;
        };
        let Some(next) = on_line(number, read_heading(draft, heading, text))? else {
            draft.doubt(format!(
                "the file was read only up to line {number}, where {} begins",
                quote(line)
            ));
            break;
        };
        section = next;
    }
    Ok(())
}

fn lines_without_comments(text: &str) -> impl Iterator<Item = (usize, &str)> {
    numbered_lines(text).filter(|(_, line)| !line.starts_with(['%', '#']))
}

/// The section that a heading opens. `None` if the heading is unknown, or begins a second network.
fn read_heading(draft: &mut Draft, heading: &str, text: &str) -> Result<Option<Section>> {
    let (name, arguments) = heading
        .split_once(char::is_whitespace)
        .unwrap_or((heading, ""));
    let is_first_network = draft.document.nodes.is_empty();
    let section = match name.to_ascii_lowercase().as_str() {
        "network" if is_first_network => {
            draft.document.title = arguments.trim().trim_matches('"').into();
            Section::Preamble
        }
        "vertices" if is_first_network => {
            let first = arguments.split_whitespace().next().unwrap_or_default();
            let Ok(n) = first.parse() else {
                return Err(Error::new("expected the number of vertices"));
            };
            declare_numbered_nodes(draft, n, text)?;
            Section::Vertices
        }
        "arcs" => Section::Pairs { directed: true },
        "edges" => Section::Pairs { directed: false },
        "arcslist" => Section::Lists { directed: true },
        "edgeslist" => Section::Lists { directed: false },
        "matrix" => Section::Matrix { entries_read: 0 },
        _ => return Ok(None),
    };
    Ok(Some(section))
}

fn read_row(draft: &mut Draft, section: &mut Section, line: &str) -> Result<()> {
    match section {
        Section::Preamble => Err(Error::new("expected *Vertices")),
        Section::Vertices => read_vertex(draft, line),
        Section::Pairs { directed } => read_pair(draft, line, *directed),
        Section::Lists { directed } => read_list(draft, line, *directed),
        Section::Matrix { entries_read } => read_matrix_entries(draft, line, entries_read),
    }
}

/// `1 label` or `1 "a label"`. Settings for drawing may follow.
fn read_vertex(draft: &mut Draft, line: &str) -> Result<()> {
    let (id, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    let label = match rest.trim_start().strip_prefix('"') {
        Some(quoted) => quoted.split('"').next(),
        None => rest.split_whitespace().next(),
    };
    let facts = NodeFacts {
        label: label.map(Into::into),
        ..NodeFacts::default()
    };
    draft.describe(draft.known(id)?, facts)
}

/// `source target weight`.
fn read_pair(draft: &mut Draft, line: &str, directed: bool) -> Result<()> {
    let mut words = line.split_whitespace();
    let too_few_words = || Error::new("expected the numbers of two vertices");
    let source = words.next().ok_or_else(too_few_words)?;
    let target = words.next().ok_or_else(too_few_words)?;
    // Without a weight, the third word begins the settings for drawing.
    let facts = match words.next() {
        Some(weight) if Exact::is_numeral(weight) => draft.facts_from_weight(weight)?,
        _ => EdgeFacts::default(),
    };
    draft.edge(draft.known(source)?, draft.known(target)?, facts, directed)
}

/// `source target target …`.
fn read_list(draft: &mut Draft, line: &str, directed: bool) -> Result<()> {
    let mut words = line.split_whitespace();
    let source = words.next().unwrap_or_default();
    for target in words {
        let facts = EdgeFacts::default();
        draft.edge(draft.known(source)?, draft.known(target)?, facts, directed)?;
    }
    Ok(())
}

fn read_matrix_entries(draft: &mut Draft, line: &str, entries_read: &mut usize) -> Result<()> {
    let n = draft.document.nodes.len();
    let directed = true;
    for entry in line.split_whitespace() {
        if *entries_read >= n.saturating_mul(n) {
            let cause = format!("the matrix has more than {n} × {n} entries");
            return Err(Error::new(cause));
        }
        let row = *entries_read / n;
        let column = *entries_read % n;
        matrix::add_entry(draft, row, column, entry, directed)?;
        *entries_read += 1;
    }
    Ok(())
}

//! Pajek's networks: numbered vertices, and sections of arcs, edges, lists or a matrix.

use super::{Fit, lines, numbered_nodes, on_line};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::Exact;
use crate::reading::draft::{Draft, EdgeFacts, NodeFacts};

#[derive(Clone, Copy)]
enum Section {
    None,
    Vertices,
    Pairs {
        directed: bool,
    },
    Lists {
        directed: bool,
    },
    /// With the number of entries so far.
    Matrix(usize),
}

fn statements(text: &str) -> impl Iterator<Item = (usize, &str)> {
    lines(text).filter(|(_, line)| !line.starts_with(['%', '#']))
}

pub fn fit(text: &str) -> Fit {
    let first = statements(text)
        .next()
        .and_then(|(_, line)| line.split_whitespace().next())
        .unwrap_or_default();
    Fit::Sure.when(
        ["*vertices", "*network"]
            .iter()
            .any(|word| word.eq_ignore_ascii_case(first)),
    )
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let mut section = Section::None;
    for (number, line) in statements(text) {
        let Some(heading) = line.strip_prefix('*') else {
            on_line(number, row(draft, &mut section, line))?;
            continue;
        };
        let (name, rest) = heading
            .split_once(char::is_whitespace)
            .unwrap_or((heading, ""));
        section = match name.to_ascii_lowercase().as_str() {
            "network" if draft.document.nodes.is_empty() => {
                draft.document.title = rest.trim().trim_matches('"').into();
                Section::None
            }
            "vertices" if draft.document.nodes.is_empty() => {
                let n = rest.split_whitespace().next().and_then(|n| n.parse().ok());
                on_line(
                    number,
                    n.ok_or(Error::new("expected the number of vertices"))
                        .and_then(|n| numbered_nodes(draft, n, text)),
                )?;
                Section::Vertices
            }
            "arcs" | "edges" => Section::Pairs {
                directed: name.eq_ignore_ascii_case("arcs"),
            },
            "arcslist" | "edgeslist" => Section::Lists {
                directed: name.eq_ignore_ascii_case("arcslist"),
            },
            "matrix" => Section::Matrix(0),
            _ => {
                draft.doubt(format!(
                    "the file was read only up to line {number}, where {} begins",
                    quote(line)
                ));
                break;
            }
        };
    }
    Ok(())
}

fn row(draft: &mut Draft, section: &mut Section, line: &str) -> Result<()> {
    let words: Vec<&str> = line.split_whitespace().collect();
    match (section, &words[..]) {
        (Section::Vertices, [id, ..]) => {
            let rest = line[id.len()..].trim_start();
            let label = rest
                .strip_prefix('"')
                .map_or(words.get(1).copied(), |quoted| quoted.split('"').next());
            draft.describe(
                draft.known(id)?,
                NodeFacts {
                    label: label.map(Into::into),
                    ..NodeFacts::default()
                },
            )
        }
        (&mut Section::Pairs { directed }, [source, target, rest @ ..]) => {
            // Settings for drawing may follow, each a word and then a value.
            let facts = draft.weighed(
                rest.first()
                    .filter(|word| Exact::is_numeral(word))
                    .unwrap_or(&""),
            )?;
            draft.edge(draft.known(source)?, draft.known(target)?, facts, directed)
        }
        (&mut Section::Lists { directed }, [source, targets @ ..]) => {
            targets.iter().try_for_each(|target| {
                draft.edge(
                    draft.known(source)?,
                    draft.known(target)?,
                    EdgeFacts::default(),
                    directed,
                )
            })
        }
        (Section::Matrix(done), entries) => {
            let n = draft.document.nodes.len();
            for entry in entries {
                if *done >= n.saturating_mul(n) {
                    return Err(Error::new(format!(
                        "the matrix has more than {n} × {n} entries"
                    )));
                }
                super::matrix::entry(draft, *done / n, *done % n, entry, true)?;
                *done += 1;
            }
            Ok(())
        }
        (Section::None, _) => Err(Error::new("expected *Vertices")),
        _ => Err(Error::new("expected the numbers of two vertices")),
    }
}

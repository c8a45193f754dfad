//! What stands above the edges of a table, and which column holds what.

use super::table::{Row, is_number, plain};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::reading::choices::Choices;
use crate::reading::remarks::Doubt;
use std::collections::HashSet;

const SOURCE: [&str; 7] = [
    "source",
    "from",
    "src",
    "tail",
    "origin",
    "node1",
    "startnode",
];
const TARGET: [&str; 8] = [
    "target",
    "to",
    "dst",
    "dest",
    "head",
    "destination",
    "node2",
    "endnode",
];
/// What may follow any of these names, as in `source_node_id`.
const ENDINGS: [&str; 5] = ["id", "node", "nodeid", "name", "nodename"];
/// Names of a column that may only number the rows.
const INDEX: [&str; 9] = [
    "id", "index", "x", "row", "edge", "no", "nr", "num", "number",
];
/// Names of two columns that are likely the ends, though they may be nodes too, or say little about
/// the direction.
const PAIRS: [(&str, &str); 18] = [
    ("u", "v"),
    ("i", "j"),
    ("v1", "v2"),
    ("x1", "x2"),
    ("id1", "id2"),
    ("nodea", "nodeb"),
    ("start", "end"),
    ("parent", "child"),
    ("child", "parent"),
    ("follower", "followed"),
    ("follower", "followee"),
    ("sender", "receiver"),
    ("sender", "recipient"),
    ("citing", "cited"),
    ("ego", "alter"),
    ("von", "nach"),
    ("quelle", "ziel"),
    ("origen", "destino"),
];
/// Words that head columns, and that few nodes are called.
const WORDS: [&str; 12] = [
    "id",
    "name",
    "node",
    "user",
    "person",
    "vertex",
    "edge",
    "index",
    "weight",
    "column",
    "neighbour",
    "neighbor",
];
const MAX_TITLES: usize = 5;
const NO_HEADER: &str = "--header or --no-header";

pub struct Heading<'a> {
    pub data: &'a [Row],
    /// Of each column: what the header says, or else its number.
    pub names: Vec<String>,
    pub has_header: bool,
    /// Whether the header says which columns are the ends.
    pub names_ends: bool,
    /// Whether the header or the user does.
    pub is_plain: bool,
    pub source: usize,
    pub target: usize,
    /// The column that only numbers the rows.
    pub index: Option<usize>,
    pub doubts: Vec<Doubt>,
}

fn column(cells: &[String], names: &[&str]) -> Option<usize> {
    let is_called = |cell: &str, name: &str| {
        cell.strip_prefix(name)
            .is_some_and(|rest| rest.is_empty() || (name.len() > 1 && ENDINGS.contains(&rest)))
    };
    cells
        .iter()
        .map(|cell| plain(cell))
        .position(|cell| names.iter().any(|name| is_called(&cell, name)))
}

/// The columns of the ends, if the row names them.
pub fn ends(row: &Row) -> Option<(usize, usize)> {
    column(&row.cells, &SOURCE).zip(column(&row.cells, &TARGET))
}

fn likely_ends(row: &Row) -> Option<(usize, usize)> {
    PAIRS.iter().find_map(|&(source, target)| {
        // These say which way an edge goes, whichever column comes first.
        let is_role = matches!(source, "sender" | "follower" | "citing");
        column(&row.cells, &[source])
            .zip(column(&row.cells, &[target]))
            .filter(|(a, b)| a < b || is_role)
    })
}

/// Whether the row's cells are words that head columns.
pub fn has_header_words(row: &Row) -> bool {
    let is_word = |cell: &String| {
        WORDS.iter().any(|word| {
            plain(cell)
                .strip_prefix(word)
                .is_some_and(|rest| rest.is_empty() || matches!(rest, "id" | "a" | "b"))
        })
    };
    ends(row).or(likely_ends(row)).is_some() || row.cells.iter().any(is_word)
}

fn is_value(cell: &str) -> bool {
    cell.starts_with('{') || is_number(cell)
}

/// Whether the first column counts the rows, from 0 or from 1.
fn is_counting(rows: &[Row]) -> bool {
    (0..=1).any(|first| {
        rows.iter()
            .zip(first..)
            .all(|(row, number): (_, usize)| row.cells[0].parse() == Ok(number))
    })
}

/// What the first of some rows is.
enum Verdict {
    Edge,
    /// It is taken for an edge, but could be this.
    Suspect(&'static str),
    Other(&'static str),
}

fn judge(row: &Row, rest: &[Row]) -> Verdict {
    let (cells, Some(last)) = (&row.cells, rest.last()) else {
        return Verdict::Edge;
    };
    let names = || {
        rest.iter()
            .filter(|other| other.cells != *cells)
            .flat_map(|other| other.cells.iter().take(2))
    };
    let recurs = |cell: &String| names().any(|name| name == cell);
    let is_alone = || !cells.iter().take(2).any(recurs);
    match &cells[..] {
        [_] => Verdict::Other("a title or a count"),
        [first, ..] if first.is_empty() || first.starts_with("Unnamed") => {
            Verdict::Other("a header")
        }
        _ if cells.iter().all(|cell| is_number(cell)) && names().all(|name| is_number(name)) => {
            judge_count(cells, rest)
        }
        // A bad weight in the first edge must not pass for a header.
        _ if !is_alone() => Verdict::Edge,
        [_, _, third, ..]
            if !is_value(third) && last.cells.get(2).is_none_or(|cell| is_value(cell)) =>
        {
            Verdict::Other("a title or header")
        }
        _ if !cells.iter().any(|cell| is_value(cell))
            && last.cells.iter().skip(2).any(|cell| is_value(cell))
            && cells.len() > 2 =>
        {
            Verdict::Other("a header")
        }
        _ if cells
            .iter()
            .zip(0..)
            .all(|(cell, number): (_, usize)| cell.parse() == Ok(number)) =>
        {
            Verdict::Other("a header")
        }
        _ if cells.iter().any(|cell| is_value(cell)) => Verdict::Edge,
        _ if has_header_words(row)
            || rest
                .iter()
                .all(|other| other.cells.iter().all(|cell| is_value(cell))) =>
        {
            Verdict::Other("a header")
        }
        _ if names().collect::<HashSet<_>>().len() < names().count()
            || last.cells.len() > cells.len() =>
        {
            Verdict::Suspect("a header")
        }
        _ => Verdict::Edge,
    }
}

/// Many programs write the numbers of nodes and edges first.
fn judge_count(cells: &[String], rest: &[Row]) -> Verdict {
    const COUNT: &str = "the numbers of nodes and edges";
    let ids: HashSet<usize> = rest
        .iter()
        .flat_map(|row| row.cells.iter().take(2))
        .filter_map(|cell| cell.parse().ok())
        .collect();
    let (n, m) = match cells
        .iter()
        .map(|cell| cell.parse().ok())
        .collect::<Option<Vec<usize>>>()
        .as_deref()
    {
        Some(&[n, m]) => (n, m),
        Some(&[n, same, m]) if n == same => (n, m),
        _ => return Verdict::Edge,
    };
    let is_unlike_an_edge = cells[0] == cells[1]
        || (rest.len() > 1 && rest.iter().all(|row| row.cells.len() != cells.len()));
    match m == rest.len() && ids.len() <= n && ids.iter().all(|&id| id <= n) {
        true if is_unlike_an_edge || (rest.len() > 2 && m > n) => Verdict::Other(COUNT),
        true => Verdict::Suspect(COUNT),
        false => Verdict::Edge,
    }
}

impl<'a> Heading<'a> {
    pub fn new(rows: &'a [Row], choices: &Choices) -> Result<Self> {
        let mut doubts = Vec::new();
        let mut tell = |row: &Row, reading: String| {
            doubts.push(Doubt::new(
                format!(
                    "line {}, {}, was taken as {reading}",
                    row.line,
                    quote(row.cells.join(" ").trim())
                ),
                NO_HEADER,
            ));
        };
        let named = rows.iter().take(10).position(|row| ends(row).is_some());
        let mut skipped = 0;
        match (choices.header, named) {
            (Some(false), _) => {}
            (_, Some(at)) => {
                // Rows above it that are like those below it may be edges.
                for row in rows[..at].iter().filter(|row| {
                    row.cells.len() == rows[at].cells.len() && choices.header.is_none()
                }) {
                    tell(row, "a title".into());
                }
                skipped = at + 1;
            }
            (Some(true), None) => {
                skipped = rows
                    .iter()
                    .position(|row| row.cells.len() > 1)
                    .map_or(0, |at| at + 1)
            }
            (None, None) => {
                while let [row, rest @ ..] = &rows[skipped..]
                    && skipped < MAX_TITLES
                {
                    match judge(row, rest) {
                        Verdict::Other(what) => tell(row, format!("{what}, and not as an edge")),
                        Verdict::Suspect(what) if skipped == 0 => {
                            tell(row, format!("an edge, but could be {what}"));
                            break;
                        }
                        _ => break,
                    }
                    skipped += 1;
                    if rest[0].cells.len() <= row.cells.len() + 1 && has_header_words(row)
                        || row.cells[0].is_empty()
                    {
                        break;
                    }
                }
            }
        }
        let data = &rows[skipped..];
        let width = data.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let mut header = rows[..skipped]
            .last()
            .filter(|row| row.cells.len() > 1)
            .cloned();
        // R leaves the column of row names without a header cell.
        let lacks_corner = |header: &Row| {
            data.iter()
                .all(|row| row.cells.len() == header.cells.len() + 1)
                && is_counting(data)
        };
        if let Some(header) = header.as_mut().filter(|header| {
            !data.is_empty() && lacks_corner(header) && !is_value(&header.cells[0])
        }) {
            header.cells.insert(0, String::new());
        }
        let header = header.filter(|header| {
            named.is_some()
                || (header.cells.len() >= width && !header.cells.iter().all(|cell| is_number(cell)))
        });
        let numbers = || {
            (1..=width.max(2))
                .map(|number| number.to_string())
                .collect()
        };
        let names: Vec<String> = header
            .as_ref()
            .map_or_else(numbers, |header| header.cells.clone());

        let is_index = match &header {
            _ if names.len() < 3 || data.is_empty() => false,
            Some(_) => {
                matches!(plain(&names[0]).as_str(), "" | "unnamed0")
                    || (INDEX.contains(&plain(&names[0]).as_str()) && is_counting(data))
            }
            None => {
                data.len() > 1
                    && is_counting(data)
                    && (width > 3
                        || data
                            .iter()
                            .all(|row| row.cells.get(2).is_some_and(|cell| !is_value(cell))))
            }
        };
        let mut free =
            (usize::from(is_index)..names.len()).filter(|&at| plain(&names[at]) != "weight");
        let said = header.as_ref().and_then(ends);
        let usual = (free.next().unwrap_or(0), free.next().unwrap_or(1));
        let (source, target) = said
            .or(header.as_ref().and_then(likely_ends))
            .unwrap_or(usual);
        let mut heading = Self {
            data,
            names,
            has_header: header.is_some(),
            names_ends: said.is_some(),
            is_plain: said.is_some(),
            source,
            target,
            index: None,
            doubts,
        };
        if let Some((source, target)) = choices.source.as_deref().zip(choices.target.as_deref()) {
            (heading.source, heading.target, heading.is_plain) =
                (heading.column(source)?, heading.column(target)?, true);
        }
        heading.index = (is_index && heading.source != 0 && heading.target != 0).then_some(0);
        if !heading.is_plain && (is_index || heading.names.len() > 3) {
            let [source, target] =
                [heading.source, heading.target].map(|at| quote(&heading.names[at]));
            let index = if is_index {
                "the first column was taken as an index of rows, and "
            } else {
                ""
            };
            heading.doubts.push(Doubt::new(
                format!("{index}the edges were read from column {source} to column {target}"),
                "--ends FROM,TO",
            ));
        } else if !heading.is_plain && !heading.has_header && heading.could_have_index() {
            heading.doubts.push(Doubt::new(
                "the first column was read as the sources, but it counts the rows like an index",
                "--ends 1,2 or --ends 2,3",
            ));
        }
        Ok(heading)
    }

    /// A path or a cycle counts its rows too, but its second column then goes on from the first.
    fn could_have_index(&self) -> bool {
        let is_onward = |pair: &&[Row]| pair[0].cells.get(1) == pair[1].cells.first();
        let is_whole = |row: &Row| {
            row.cells
                .get(2)
                .is_some_and(|cell| cell.parse::<usize>().is_ok())
        };
        self.data.len() > 3
            && is_counting(self.data)
            && self.data.iter().all(is_whole)
            && 2 * self.data.windows(2).filter(is_onward).count() < self.data.len()
    }

    /// By its name, or by its number from 1.
    pub fn column(&self, name: &str) -> Result<usize> {
        let numbered = name
            .parse()
            .ok()
            .filter(|number| (1..=self.names.len()).contains(number))
            .map(|number| number - 1);
        self.names
            .iter()
            .position(|own| own.eq_ignore_ascii_case(name.trim()))
            .or(numbered)
            .ok_or_else(|| {
                let names: Vec<String> =
                    self.names.iter().take(20).map(|name| quote(name)).collect();
                Error::new(format!(
                    "there is no column {}; there are {}",
                    quote(name),
                    names.join(", ")
                ))
            })
    }
}

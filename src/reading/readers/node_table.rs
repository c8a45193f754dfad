//! A table with a row for each node: its id, and perhaps a label, colours, a strategy, bonuses and
//! a position.

use super::brackets::{bare, inside};
use super::heading::ends;
use super::table::{Row, plain};
use super::{Fit, Sample, on_line};
use crate::display::{count, quote};
use crate::error::{Error, Result};
use crate::reading::draft::{Draft, NodeFacts, Scope, Value};
use std::collections::HashSet;

/// The best first.
const IDS: [&str; 7] = ["id", "nodeid", "node", "player", "vertex", "name", "label"];

/// The header's place among the rows, and the column of ids.
fn header(rows: &[Row]) -> Option<(usize, usize)> {
    rows.iter().take(10).enumerate().find_map(|(at, row)| {
        let id = IDS
            .iter()
            .find_map(|id| row.cells.iter().position(|cell| plain(cell) == *id));
        let is_ours = |cell: &String| {
            matches!(
                Scope::Node.key(cell),
                Ok(Some("colours" | "strategy" | "bonuses"))
            )
        };
        Some((
            at,
            id.or(row.cells.iter().skip(1).any(is_ours).then_some(0))
                .filter(|_| ends(row).is_none())?,
        ))
    })
}

pub fn fit(sample: &Sample) -> Fit {
    let Ok(table) = sample.table() else {
        return Fit::No;
    };
    let Some((at, id)) = header(&table.rows)
        .filter(|&(at, _)| table.rows[..at].iter().all(|row| ends(row).is_none()))
    else {
        return Fit::No;
    };
    let names = &table.rows[at].cells;
    let data = &table.rows[at + 1..];
    let ids: HashSet<&String> = data.iter().filter_map(|row| row.cells.get(id)).collect();
    let is_known = |name: &String| Scope::Node.key(name) != Ok(None) || plain(name) == "color";
    // A column that names nodes makes it a table of edges, as in id,parent.
    let is_of_nodes = |column: usize| {
        2 * data
            .iter()
            .filter(|row| row.cells.get(column).is_some_and(|cell| ids.contains(cell)))
            .count()
            > data.len()
    };
    let others = || (0..names.len()).filter(|&column| column != id && !names[column].is_empty());
    match others().all(|column| is_known(&names[column])) {
        _ if data.is_empty() => Fit::Conceivable,
        _ if others().any(|column| {
            matches!(
                Scope::Node.key(&names[column]),
                Ok(Some("colours" | "strategy" | "bonuses"))
            )
        }) =>
        {
            Fit::Sure
        }
        _ if ids.len() < data.len() || at > 0 && table.rows[at - 1].cells.len() == names.len() => {
            Fit::Conceivable
        }
        true => Fit::Sure,
        false if others().any(|column| !is_known(&names[column]) && is_of_nodes(column)) => {
            Fit::Possible
        }
        false
            if names.iter().any(|name| plain(name) == "label")
                && others().any(|column| is_known(&names[column])) =>
        {
            Fit::Sure
        }
        false => Fit::Likely,
    }
}

pub fn read(sample: &Sample, draft: &mut Draft) -> Result<()> {
    let rows = sample.table()?.hand_over(draft);
    let (at, id) = header(rows).ok_or(Error::new(
        "a table of nodes needs a header with a column id, like id,colours",
    ))?;
    rows[at + 1..]
        .iter()
        .try_for_each(|row| on_line(row.line, node(draft, &rows[at].cells, id, &row.cells)))
}

fn node(draft: &mut Draft, names: &[String], id: usize, cells: &[String]) -> Result<()> {
    if cells.len() > names.len() {
        let found = count(cells.len(), "cell");
        let wanted = names.len();
        return Err(Error::new(format!(
            "this row has {found}, and the header {wanted}; a list of colours needs quotes"
        )));
    }
    let id_cell = cells.get(id).map_or("", String::as_str);
    let node = draft.declare(id_cell)?;
    let mut facts = NodeFacts::default();
    let mut bonuses = Vec::new();
    let mut describe = || {
        for (_, (name, cell)) in names
            .iter()
            .zip(cells)
            .enumerate()
            .filter(|&(at, (name, cell))| at != id && !name.is_empty() && !cell.is_empty())
        {
            let colour = name
                .get(..5)
                .filter(|word| word.eq_ignore_ascii_case("bonus"))
                .and_then(|_| name[5..].strip_prefix(['_', ' ', ':', '.']));
            match colour {
                Some(colour) => {
                    bonuses.extend((cell != "0").then(|| (colour.trim().into(), cell.into())))
                }
                None if Scope::Node.key(name)? == Some("colours") => {
                    facts.colours = Some(list(cell).map(Into::into).collect())
                }
                None if Scope::Node.key(name)? == Some("bonuses") => {
                    let pair = |item| {
                        str::rsplit_once(item, [':', '=', '+'])
                            .map(|(name, bonus)| (bare(name).into(), bare(bonus).into()))
                    };
                    let pairs = inside(cell)
                        .split([',', ';', '|'])
                        .filter(|item| !item.trim().is_empty())
                        .map(pair)
                        .collect::<Option<Vec<_>>>();
                    bonuses.extend(pairs.ok_or(Error::new("write bonuses like red:1; blue:2"))?);
                }
                None => draft.node_attribute(&mut facts, name, Value::Text(cell))?,
            }
        }
        draft.describe(
            node,
            NodeFacts {
                bonuses: std::mem::take(&mut bonuses),
                ..std::mem::take(&mut facts)
            },
        )
    };
    describe().map_err(|error| error.within(format!("node {}", quote(id_cell))))
}

/// `red, blue`, `{red; blue}`, `['red', 'blue']`, or with no other separator `red blue`.
fn list(cell: &str) -> impl Iterator<Item = &str> {
    let has_marks = cell.contains([',', ';', '|', '"', '\'']);
    inside(cell)
        .split(move |c: char| ",;|".contains(c) || (!has_marks && c.is_whitespace()))
        .map(bare)
        .filter(|name| !name.is_empty())
}

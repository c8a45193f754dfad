//! A table with a row for each node: its id, and perhaps a label, colours, a strategy, bonuses and
//! a position.

use super::brackets::{unbracketed, unquoted};
use super::heading::{HEADER_WITHIN, named_ends};
use super::table::{Row, normalised};
use super::{Fit, Sample, on_line};
use crate::display::{count, quote};
use crate::error::{Error, Result};
use crate::game::Node;
use crate::reading::draft::{Draft, NodeFacts, Scope, Value};
use std::collections::HashSet;

/// Names for the column of ids, the best first.
const ID_NAMES: [&str; 7] = ["id", "nodeid", "node", "player", "vertex", "name", "label"];
/// The characters that separate the items of a list within one cell.
const LIST_SEPARATORS: [char; 3] = [',', ';', '|'];

/// A table's rows, split at its header.
struct NodeTable<'a> {
    /// The rows above the header.
    titles: &'a [Row],
    /// The header's cells.
    names: &'a [String],
    id_column: usize,
    data: &'a [Row],
}

impl<'a> NodeTable<'a> {
    /// `None` if none of the first rows is a header of nodes.
    fn new(rows: &'a [Row]) -> Option<Self> {
        for (index, row) in rows.iter().enumerate().take(HEADER_WITHIN) {
            if let Some(id_column) = id_column(&row.cells)
                && named_ends(&row.cells).is_none()
            {
                return Some(Self {
                    titles: &rows[..index],
                    names: &row.cells,
                    id_column,
                    data: &rows[index + 1..],
                });
            }
        }
        None
    }

    /// The columns that have a name, other than that of the ids.
    fn attribute_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.names.len())
            .filter(|&column| column != self.id_column && !self.names[column].is_empty())
    }

    fn attribute_names(&self) -> impl Iterator<Item = &String> {
        self.attribute_columns().map(|column| &self.names[column])
    }

    /// The cells of a column, in the rows that reach it.
    fn cells_in(&self, column: usize) -> impl Iterator<Item = &String> {
        self.data
            .iter()
            .filter_map(move |row| row.cells.get(column))
    }
}

/// The column of the ids: the one with one of the [`ID_NAMES`], or else the first column, if a
/// later one holds colours, strategies or bonuses.
fn id_column(names: &[String]) -> Option<usize> {
    for id_name in ID_NAMES {
        if let Some(column) = names.iter().position(|name| normalised(name) == id_name) {
            return Some(column);
        }
    }
    names
        .iter()
        .skip(1)
        .any(|name| is_game_attribute(name))
        .then_some(0)
}

/// Whether the name is that of an attribute specific to games, unlike a label or a position.
fn is_game_attribute(name: &str) -> bool {
    matches!(
        Scope::Node.key(name),
        Ok(Some("colours" | "strategy" | "bonuses"))
    )
}

/// Whether this is the name of an attribute of nodes, or a misspelling of one.
fn is_node_attribute(name: &str) -> bool {
    let is_foreign = Scope::Node.key(name) == Ok(None);
    !is_foreign || normalised(name) == "color"
}

/// The fit depends on what the header names, and on whether each row has an id of its own.
pub fn fit(sample: &Sample) -> Fit {
    let Some(table) = sample
        .table()
        .ok()
        .and_then(|table| NodeTable::new(&table.rows))
    else {
        return Fit::No;
    };
    let is_under_edge_header = table
        .titles
        .iter()
        .any(|row| named_ends(&row.cells).is_some());
    if is_under_edge_header {
        return Fit::No;
    }
    if table.data.is_empty() {
        return Fit::Conceivable;
    }
    if table.attribute_names().any(|name| is_game_attribute(name)) {
        return Fit::Sure;
    }
    let ids: HashSet<&String> = table.cells_in(table.id_column).collect();
    let row_above = table.titles.last();
    let header_is_amid_data = row_above.is_some_and(|row| row.cells.len() == table.names.len());
    let ids_repeat_or_are_missing = ids.len() < table.data.len();
    if ids_repeat_or_are_missing || header_is_amid_data {
        return Fit::Conceivable;
    }
    if table.attribute_names().all(|name| is_node_attribute(name)) {
        return Fit::Sure;
    }
    // A column that mostly names nodes suggests a table of edges, as in `id,parent`.
    for column in table.attribute_columns() {
        let nodes = table.cells_in(column).filter(|cell| ids.contains(cell));
        if !is_node_attribute(&table.names[column]) && 2 * nodes.count() > table.data.len() {
            return Fit::Possible;
        }
    }
    let has_label = table.names.iter().any(|name| normalised(name) == "label");
    if has_label && table.attribute_names().any(|name| is_node_attribute(name)) {
        Fit::Sure
    } else {
        Fit::Likely
    }
}

pub fn read(sample: &Sample, draft: &mut Draft) -> Result<()> {
    let table = sample.table()?;
    table.report_doubt(draft);
    let Some(table) = NodeTable::new(&table.rows) else {
        return Err(Error::new(
            "a table of nodes needs a header with a column id, like id,colours",
        ));
    };
    for row in table.data {
        on_line(row.line, read_node(draft, &table, &row.cells))?;
    }
    Ok(())
}

fn read_node(draft: &mut Draft, table: &NodeTable, cells: &[String]) -> Result<()> {
    if cells.len() > table.names.len() {
        return Err(Error::new(format!(
            "this row has {}, and the header {}; a list of colours needs quotes",
            count(cells.len(), "cell"),
            table.names.len()
        )));
    }
    // A row loses the empty cells at its end, so an id past the end is an empty one.
    let id = cells.get(table.id_column).map_or("", String::as_str);
    let node = draft.declare(id)?;
    describe(draft, node, table, cells).map_err(|error| error.within(format!("node {}", quote(id))))
}

fn describe(draft: &mut Draft, node: Node, table: &NodeTable, cells: &[String]) -> Result<()> {
    let mut facts = NodeFacts::default();
    for column in table
        .attribute_columns()
        .take_while(|&column| column < cells.len())
    {
        if !cells[column].is_empty() {
            read_cell(draft, &mut facts, &table.names[column], &cells[column])?;
        }
    }
    draft.describe(node, facts)
}

/// Adds a cell to the facts. `name` is that of its column.
fn read_cell<'a>(
    draft: &mut Draft,
    facts: &mut NodeFacts<'a>,
    name: &'a str,
    cell: &'a str,
) -> Result<()> {
    if let Some(colour) = bonus_colour(name) {
        if cell != "0" {
            facts.bonuses.push((colour.into(), cell.into()));
        }
        return Ok(());
    }
    match Scope::Node.key(name)? {
        Some("colours") => facts.colours = Some(colour_list(cell).map(Into::into).collect()),
        Some("bonuses") => read_bonuses(facts, cell)?,
        _ => draft.node_attribute(facts, name, Value::Text(cell))?,
    }
    Ok(())
}

/// The colour in the name of a column like `bonus_red`.
fn bonus_colour(name: &str) -> Option<&str> {
    let (word, colour) = name.split_once(['_', ' ', ':', '.'])?;
    word.eq_ignore_ascii_case("bonus").then_some(colour.trim())
}

/// Reads a cell like `red:1; blue:2`.
fn read_bonuses<'a>(facts: &mut NodeFacts<'a>, cell: &'a str) -> Result<()> {
    let items = unbracketed(cell).split(LIST_SEPARATORS);
    for item in items.filter(|item| !item.trim().is_empty()) {
        let Some((colour, bonus)) = item.rsplit_once([':', '=', '+']) else {
            return Err(Error::new("write bonuses like red:1; blue:2"));
        };
        facts
            .bonuses
            .push((unquoted(colour).into(), unquoted(bonus).into()));
    }
    Ok(())
}

/// The names in `red, blue`, `{red; blue}`, `['red', 'blue']`, or with no other separator
/// `red blue`.
fn colour_list(cell: &str) -> impl Iterator<Item = &str> {
    let spaces_separate = !cell.contains(LIST_SEPARATORS) && !cell.contains(['"', '\'']);
    unbracketed(cell)
        .split(move |c: char| {
            LIST_SEPARATORS.contains(&c) || (spaces_separate && c.is_whitespace())
        })
        .map(unquoted)
        .filter(|name| !name.is_empty())
}

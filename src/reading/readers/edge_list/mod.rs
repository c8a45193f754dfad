//! Edge lists as NetworkX and spreadsheets write them: source, target and perhaps a weight, a row
//! per edge.

mod columns;
mod doubts;
mod fit;

pub use fit::fit;

use super::brackets::python_entries;
use super::heading::Heading;
use super::table::{Delimiter, Row, Table, normalised};
use super::{Sample, on_line};
use crate::display::count;
use crate::error::{Error, MissingChoice, Result};
use crate::reading::draft::{Draft, EdgeFacts, Value};
use columns::{Columns, Role};
use doubts::doubt_guessed_columns;

pub fn read(sample: &Sample, draft: &mut Draft) -> Result<()> {
    let table = sample.table()?;
    table.report_doubt(draft);
    let heading = Heading::new(&table.rows, &draft.choices)?;
    for doubt in &heading.doubts {
        draft.add_doubt(doubt.clone());
    }
    let columns = match heading.header_row {
        Some(header) => on_line(header.line, Columns::new(&heading, draft))?,
        None => Columns::new(&heading, draft)?,
    };
    if let Some(why) = table.undirected_reason {
        draft.doubt(format!("the graph was read as undirected, since {why}"));
    }
    for row in heading.data {
        // A file that was concatenated from several repeats its header.
        if heading
            .header_row
            .is_some_and(|header| header.cells == row.cells)
        {
            continue;
        }
        let added = read_edge(draft, table, &heading, &columns, &row.cells);
        on_line(row.line, added)?;
    }
    if heading.has_header
        && let Some(column) = columns.weight_column()
    {
        note_empty_weights(draft, heading.data, column);
    }
    if !heading.ends_are_certain {
        doubt_guessed_columns(draft, sample.text, &heading);
    }
    Ok(())
}

fn read_edge(
    draft: &mut Draft,
    table: &Table,
    heading: &Heading,
    columns: &Columns,
    cells: &[String],
) -> Result<()> {
    if cells.len() < 2 || cells.len() > columns.max_width {
        return Err(wrong_width(cells, table.delimiter));
    }
    let source = end_in(cells, heading.ends.source)?;
    let target = end_in(cells, heading.ends.target)?;
    let mut facts = EdgeFacts::default();
    let mut directed = table.undirected_reason.is_none();
    for (role, cell) in columns.roles.iter().zip(cells) {
        match role {
            // NetworkX writes an edge's attributes as a Python dictionary.
            Role::Weight(_) | Role::Other(_) if cell.starts_with('{') && !heading.has_header => {
                for (name, value) in python_entries(cell) {
                    draft.edge_attribute(&mut facts, name, Value::Text(&value))?;
                }
            }
            Role::Weight(key) => {
                let weight = table.with_decimal_point(cell)?;
                draft.edge_attribute(&mut facts, key, Value::Text(&weight))?;
            }
            Role::Other(name) => draft.edge_attribute(&mut facts, name, Value::Text(cell))?,
            Role::Directedness => directed = !means_undirected(cell),
            Role::End | Role::Ignored => {}
        }
    }
    let source = draft.mention(source)?;
    let target = draft.mention(target)?;
    draft.edge(source, target, facts, directed)
}

fn end_in(cells: &[String], column: usize) -> Result<&str> {
    match cells.get(column) {
        Some(id) if !id.is_empty() => Ok(id),
        _ => Err(Error::new(
            "read as an edge list, this row has an empty source or target",
        )),
    }
}

fn means_undirected(cell: &str) -> bool {
    matches!(
        normalised(cell).as_str(),
        "undirected" | "mutual" | "false" | "no"
    )
}

/// The error for a row with too few cells, or too many.
fn wrong_width(cells: &[String], delimiter: Delimiter) -> Error {
    let filled = cells.iter().filter(|cell| !cell.is_empty()).count();
    let cause = format!(
        "read as an edge list, a row needs a source, a target and perhaps a weight, but this \
         has {}",
        count(filled, "cell")
    );
    if cells.len() < 2 {
        return Error::new(cause);
    }
    let advice = if delimiter == Delimiter::COMMA {
        "a decimal comma needs quotes here, and more columns need a header"
    } else {
        "more columns need a header"
    };
    Error::new(format!("{cause}; {advice}")).for_lack_of(MissingChoice::Ends)
}

fn note_empty_weights(draft: &mut Draft, rows: &[Row], column: usize) {
    let lacks_weight = |row: &&Row| row.cells.get(column).is_none_or(String::is_empty);
    if let Some(first) = rows.iter().find(lacks_weight) {
        draft.note(format!(
            "{} with an empty weight got weight 1; the first is line {}",
            count(rows.iter().filter(lacks_weight).count(), "row"),
            first.line
        ));
    }
}

//! An adjacency matrix, with or without names along its sides. The entry in row `i` and column `j`
//! is the edge `i → j`.

mod fit;
mod layout;

pub use fit::fit;

use super::table::{Delimiter, Table, normalised};
use super::{Sample, on_line};
use crate::display::{count, quote};
use crate::error::{Error, Result};
use crate::game::Node;
use crate::reading::choices::Direction;
use crate::reading::draft::Draft;
use crate::reading::remarks::Remedy;
use layout::{Matrix, is_zero};
use std::collections::HashSet;

pub fn read(sample: &Sample, draft: &mut Draft) -> Result<()> {
    let table = sample.table()?;
    table.report_doubt(draft);
    let Some(matrix) = Matrix::new(&table.rows, draft.choices.header) else {
        return Err(Error::new("a matrix needs two columns or more"));
    };
    let ids = column_ids(&matrix);
    check_sides_agree(&matrix, &ids)?;
    let nodes: Vec<Node> = ids
        .iter()
        .map(|id| draft.mention(id))
        .collect::<Result<_>>()?;
    for (index, row) in matrix.rows.iter().enumerate() {
        let source = if matrix.has_row_names {
            draft.known(&row.cells[0])?
        } else {
            nodes[index]
        };
        let entries = matrix.entries_of(row);
        let result = read_row(draft, table, source, entries, &nodes, matrix.rows.len());
        on_line(row.line, result)?;
    }
    doubt_direction(draft, &matrix);
    let mut note = String::from("read as a matrix: each row holds the edges out of its node");
    if matrix.column_names.is_none() && !matrix.has_row_names {
        note += ", and its nodes are numbered from 1";
    }
    draft.note(note);
    Ok(())
}

/// Adds the edge that an entry stands for. In a matrix, 0 is no edge at all.
pub fn add_entry(
    draft: &mut Draft,
    source: Node,
    target: Node,
    cell: &str,
    directed: bool,
) -> Result<()> {
    if is_zero(cell) {
        return Ok(());
    }
    let weight = if cell.eq_ignore_ascii_case("true") {
        "1"
    } else {
        cell
    };
    let facts = draft.facts_from_weight(weight)?;
    draft.edge(source, target, facts, directed)
}

/// The id of each column's node.
fn column_ids(matrix: &Matrix) -> Vec<String> {
    if let Some(names) = matrix.column_names {
        names.to_vec()
    } else if matrix.has_row_names {
        matrix.row_names().cloned().collect()
    } else {
        (1..=matrix.rows.len())
            .map(|number| number.to_string())
            .collect()
    }
}

/// Checks that the rows and the columns stand for the same nodes.
fn check_sides_agree(matrix: &Matrix, column_ids: &[String]) -> Result<()> {
    let columns: HashSet<&String> = column_ids.iter().collect();
    if matrix.has_row_names
        && let Some(stray) = matrix
            .rows
            .iter()
            .find(|row| !columns.contains(&row.cells[0]))
    {
        let cause = format!(
            "read as a matrix, the row {} has no column of that name, as an adjacency matrix would",
            quote(&stray.cells[0])
        );
        return on_line(stray.line, Err(Error::new(cause)));
    }
    let n = matrix.rows.len();
    let repeats_a_row =
        matrix.has_row_names && matrix.row_names().collect::<HashSet<_>>().len() < n;
    if columns.len() != n || repeats_a_row {
        return Err(Error::new(format!(
            "read as a matrix, this has {} and {} of different names",
            count(n, "row"),
            count(columns.len(), "column")
        )));
    }
    Ok(())
}

/// Adds the edges out of one node. The matrix has `n` rows.
fn read_row(
    draft: &mut Draft,
    table: &Table,
    source: Node,
    entries: &[String],
    targets: &[Node],
    n: usize,
) -> Result<()> {
    // Empty cells at the end of a row have been dropped, so a row may be short. Only where spaces
    // separate the cells can none be empty.
    let is_short = entries.len() < n && table.delimiter == Delimiter::Space;
    if is_short || entries.len() > n {
        return Err(Error::new(format!(
            "read as a matrix of {}, this row has {}",
            count(n, "row"),
            count(entries.len(), "cell")
        )));
    }
    let directed = true;
    for (cell, &target) in entries.iter().zip(targets) {
        let cell = table.with_decimal_point(cell)?;
        add_entry(draft, source, target, &cell, directed)?;
    }
    Ok(())
}

/// Adds a doubt if the top left cell is like `to\from`, which suggests that the rows are the
/// targets.
fn doubt_direction(draft: &mut Draft, matrix: &Matrix) {
    let Some(row_above) = matrix.row_above else {
        return;
    };
    let corner = &row_above.cells[0];
    if matches!(normalised(corner).as_str(), "tofrom" | "targetsource")
        && draft.choices.direction == Direction::AsWritten
    {
        let what = format!(
            "the rows were read as sources, but {} could mean the opposite",
            quote(corner)
        );
        draft.doubt_with_remedy(what, Remedy::Reverse);
    }
}

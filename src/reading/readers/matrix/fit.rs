//! Telling an adjacency matrix from other tables, above all from a short edge list.

use super::layout::{Matrix, is_entry, is_zero};
use crate::reading::readers::heading::{has_header_words, named_ends};
use crate::reading::readers::table::{MAX_EDGE_CELLS, is_number};
use crate::reading::readers::{Fit, Sample};
use std::collections::HashSet;

pub fn fit(sample: &Sample) -> Fit {
    let Ok(table) = sample.table() else {
        return Fit::No;
    };
    let Some(matrix) = Matrix::new(&table.rows, None) else {
        return Fit::No;
    };
    // With the same names on both sides it is a matrix, even if reading it will fail.
    if has_same_names_on_both_sides(&matrix) {
        return Fit::Sure;
    }
    let n = matrix.rows.len();
    if n < 2 || !matrix.entry_rows().flatten().all(|cell| is_entry(cell)) {
        return Fit::Conceivable;
    }
    if let Some(names) = matrix.column_names {
        if named_ends(names).is_some() {
            return Fit::Conceivable;
        }
        if matrix.has_row_names {
            return fit_with_names_on_both_sides(&matrix, names);
        }
    }
    if matrix.entry_rows().all(|row| row.len() == n) {
        fit_of_square(&matrix)
    } else if is_square_with_blanks(&matrix) {
        Fit::Likely
    } else {
        Fit::Conceivable
    }
}

/// Whether all names but at most one label both a row and a column, and the entries are mostly
/// numbers.
fn has_same_names_on_both_sides(matrix: &Matrix) -> bool {
    let n = matrix.rows.len();
    let columns: HashSet<&String> = matrix.column_names.unwrap_or_default().iter().collect();
    let shared: HashSet<&String> = matrix
        .row_names()
        .filter(|name| columns.contains(name) && !is_number(name))
        .collect();
    if shared.len() < 2 || shared.len() + 1 < n.max(columns.len()) {
        return false;
    }
    // A short edge list can have that by chance, but its second column holds names.
    let second_cells = matrix.rows.iter().map(|row| row.cells.get(1));
    let second_entries = second_cells.filter(|cell| cell.is_none_or(|cell| is_entry(cell)));
    let numbers = matrix.entry_rows().flatten().filter(|cell| is_number(cell));
    2 * second_entries.count() >= n && 2 * numbers.count() >= n * shared.len()
}

fn fit_with_names_on_both_sides(matrix: &Matrix, column_names: &[String]) -> Fit {
    let columns: HashSet<&String> = column_names.iter().collect();
    if matrix.row_names().all(|name| columns.contains(name)) {
        return Fit::Sure;
    }
    // The names of the rows and columns differ. If the table still has the shape of a matrix, it is
    // read as one, so that the user gets the error about that difference.
    let width = column_names.len();
    let is_rectangle = width > 1 && matrix.entry_rows().all(|row| row.len() == width);
    Fit::Likely.when(is_rectangle && !has_header_words(column_names))
}

fn fit_of_square(matrix: &Matrix) -> Fit {
    if matrix.column_names.is_some_and(has_header_words) {
        return Fit::Conceivable;
    }
    let n = matrix.rows.len();
    let has_zero_diagonal = has_zero_diagonal(matrix);
    if matrix.has_row_names || (n > MAX_EDGE_CELLS && has_zero_diagonal) {
        return Fit::Sure;
    }
    if n > MAX_EDGE_CELLS {
        return Fit::Likely;
    }
    // Two or three columns could also be an edge list. A zero diagonal speaks against that: with
    // three columns, the last edge would have weight 0. So do ids that are written as floats.
    let diagonal_suggests_matrix =
        has_zero_diagonal && (n == MAX_EDGE_CELLS || matrix.column_names.is_some());
    let mut would_be_ids = matrix.entry_rows().flat_map(|row| &row[..2]);
    if diagonal_suggests_matrix
        || would_be_ids.any(|cell| cell.ends_with(".0") || cell.contains("e+"))
    {
        Fit::Likely
    } else if n == MAX_EDGE_CELLS || matrix.entry_rows().flatten().any(|cell| is_zero(cell)) {
        Fit::Possible
    } else {
        Fit::Conceivable
    }
}

/// Whether it is a square in which zeros are left empty, so that some rows end early.
fn is_square_with_blanks(matrix: &Matrix) -> bool {
    let n = matrix.rows.len();
    n > MAX_EDGE_CELLS
        && has_zero_diagonal(matrix)
        && matrix.entry_rows().all(|row| row.len() <= n)
        && matrix.entry_rows().flatten().any(String::is_empty)
}

fn has_zero_diagonal(matrix: &Matrix) -> bool {
    let mut diagonal = matrix
        .entry_rows()
        .enumerate()
        .filter_map(|(i, row)| row.get(i));
    diagonal.all(|cell| is_zero(cell))
}

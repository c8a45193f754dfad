//! Telling an adjacency matrix from other tables, above all from a short edge list.

use super::layout::{Matrix, is_entry, is_zero};
use crate::reading::readers::heading::{has_header_words, named_ends};
use crate::reading::readers::table::{MAX_EDGE_CELLS, is_number};
use crate::reading::readers::{Fit, Sample};
use std::collections::HashSet;

/// A square of at least this size has rows too wide for a plain edge list.
const MIN_SIZE_UNLIKE_EDGES: usize = MAX_EDGE_CELLS + 1;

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
        // A header with a source and a target belongs to an edge list.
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
    let longer_side = n.max(columns.len());
    let shares_nearly_all = shared.len() >= 2 && shared.len() + 1 >= longer_side;
    if !shares_nearly_all {
        return false;
    }
    // A short edge list can have that by chance, but its second column holds names.
    let second_cells = matrix.rows.iter().map(|row| row.cells.get(1));
    let second_entries = second_cells.filter(|cell| cell.is_none_or(|cell| is_entry(cell)));
    let second_column_is_mostly_entries = 2 * second_entries.count() >= n;
    let numbers = matrix.entry_rows().flatten().filter(|cell| is_number(cell));
    let is_mostly_numbers = 2 * numbers.count() >= n * shared.len();
    second_column_is_mostly_entries && is_mostly_numbers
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
    if matrix.has_row_names {
        Fit::Sure
    } else if matrix.rows.len() < MIN_SIZE_UNLIKE_EDGES {
        fit_of_small_square(matrix)
    } else if has_zero_diagonal(matrix) {
        Fit::Sure
    } else {
        Fit::Likely
    }
}

/// The fit of a square of size 2 or 3 without row names, whose rows could also be edges.
fn fit_of_small_square(matrix: &Matrix) -> Fit {
    let has_three_columns = matrix.rows.len() == 3;
    // With three columns, a zero diagonal would give the last edge weight 0. With two, it counts
    // only under a header.
    let diagonal_suggests_matrix =
        has_zero_diagonal(matrix) && (has_three_columns || matrix.column_names.is_some());
    // Entries are often written as floats, and the ids of nodes are not.
    let mut would_be_ids = matrix.entry_rows().flat_map(|row| &row[..2]);
    let has_float_for_id = would_be_ids.any(|cell| cell.ends_with(".0") || cell.contains("e+"));
    let has_zero = matrix.entry_rows().flatten().any(|cell| is_zero(cell));
    if diagonal_suggests_matrix || has_float_for_id {
        Fit::Likely
    } else if has_three_columns || has_zero {
        Fit::Possible
    } else {
        Fit::Conceivable
    }
}

/// Whether it is a square in which zeros are left empty, so that some rows end early.
fn is_square_with_blanks(matrix: &Matrix) -> bool {
    let n = matrix.rows.len();
    n >= MIN_SIZE_UNLIKE_EDGES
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

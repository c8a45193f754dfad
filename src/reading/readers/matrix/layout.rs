//! Which cells of a table are a matrix's entries, and which are names along its sides.

use crate::game::Exact;
use crate::reading::readers::table::{MAX_EDGE_CELLS, Row, counts_from, is_number};
use std::collections::HashSet;

/// A table seen as a matrix. It need not be square.
pub struct Matrix<'a> {
    /// The rows that hold entries.
    pub rows: &'a [Row],
    /// The header or title just above those rows.
    pub row_above: Option<&'a Row>,
    /// The header's cells, without the one above the names of the rows.
    pub column_names: Option<&'a [String]>,
    /// Whether each row begins with its name.
    pub has_row_names: bool,
}

impl<'a> Matrix<'a> {
    /// `has_header` is the user's choice of whether the first row holds names, if one was made.
    /// Returns `None` if no row has two cells.
    pub fn new(rows: &'a [Row], has_header: Option<bool>) -> Option<Self> {
        // A row of one cell at the top is a title, or the number of nodes.
        let start = rows.iter().position(|row| row.cells.len() > 1)?;
        let first = &rows[start].cells[..];
        let rest = &rows[start + 1..];

        // The corner is the header's cell above the names of the rows.
        let has_corner = first.len() == rest.len() + 1 || first[0].is_empty();
        let names = if has_corner { &first[1..] } else { first };
        let rows_repeat_names = rows_repeat_names(names, rest);
        let has_header = has_header.unwrap_or_else(|| {
            let names_the_rows = rows_repeat_names && could_be_names(first, rest);
            let has_words = first[1..].iter().any(|cell| !is_entry(cell));
            names_the_rows || has_words || numbers_the_columns(first, rest)
        });

        let first_entry_row = if has_header { start + 1 } else { start };
        let (above, rows) = rows.split_at(first_entry_row);
        let rows_begin_with_words = rows.iter().all(|row| !is_entry(&row.cells[0]));
        Some(Self {
            rows,
            row_above: above.last(),
            column_names: has_header.then_some(names),
            has_row_names: (has_header && rows_repeat_names) || rows_begin_with_words,
        })
    }

    /// The cells of a row, without its name.
    pub fn entries_of(&self, row: &'a Row) -> &'a [String] {
        if self.has_row_names {
            &row.cells[1..]
        } else {
            &row.cells
        }
    }

    /// The entries, row by row.
    pub fn entry_rows(&self) -> impl Iterator<Item = &'a [String]> {
        self.rows.iter().map(|row| self.entries_of(row))
    }

    /// The first cell of each row, which is its name if rows have names.
    pub fn row_names(&self) -> impl Iterator<Item = &'a String> {
        self.rows.iter().map(|row| &row.cells[0])
    }
}

/// Whether there is a row for each name, and every row begins with one of them.
fn rows_repeat_names(names: &[String], rows: &[Row]) -> bool {
    if names.len() != rows.len() {
        return false;
    }
    let distinct: HashSet<&String> = names.iter().collect();
    // A first cell that is a number may be an entry that equals a name by chance, unless the row
    // has a cell to spare.
    let surely_has_name = |row: &Row| row.cells.len() > names.len() || !is_number(&row.cells[0]);
    distinct.len() == names.len()
        && rows.iter().all(|row| distinct.contains(&row.cells[0]))
        && rows.iter().any(surely_has_name)
}

/// Whether the first row could hold the names of the columns. If it begins with a number, it must
/// lack the corner cell, and the other rows must begin with its cells in the same order.
fn could_be_names(first: &[String], rest: &[Row]) -> bool {
    if !is_number(&first[0]) {
        return true;
    }
    let n = rest.len();
    let is_row_of =
        |(row, name): (&Row, &String)| row.cells[0] == *name && row.cells.len() == n + 1;
    first.len() == n && rest.iter().zip(first).all(is_row_of)
}

/// Whether the first row only counts the columns, from 0 or from 1.
fn numbers_the_columns(first: &[String], rest: &[Row]) -> bool {
    let n = rest.len();
    if first.len() != n || !(counts_from(0, first) || counts_from(1, first)) {
        return false;
    }
    // Rows that are too wide for edges belong to a matrix. Rows that are just as wide as weighted
    // edges do only if their diagonal is 0.
    let is_zero_at = |i: usize| rest[i].cells.get(i).is_some_and(|cell| is_zero(cell));
    n > MAX_EDGE_CELLS || (n == MAX_EDGE_CELLS && (0..n).all(is_zero_at))
}

fn is_blank(cell: &str) -> bool {
    matches!(cell, "" | "-" | "." | "–" | "NA" | "NaN" | "nan")
}

/// Whether the cell can be an entry: a number, a truth value or a blank.
pub fn is_entry(cell: &str) -> bool {
    is_blank(cell)
        || is_number(cell)
        || cell.eq_ignore_ascii_case("true")
        || cell.eq_ignore_ascii_case("false")
}

/// Whether the entry stands for no edge.
pub fn is_zero(cell: &str) -> bool {
    if is_blank(cell) || cell.eq_ignore_ascii_case("false") {
        return true;
    }
    let weight = Exact::weight_or_zero(&cell.replacen(',', ".", 1));
    weight.is_ok_and(|weight| weight.numerator() == 0)
}

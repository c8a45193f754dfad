//! A row of a table, and what its cells look like.

use crate::game::Exact;

/// The most cells in a row of a plain edge list: a source, a target and a weight.
pub const MAX_EDGE_CELLS: usize = 3;

/// A row that has at least one cell.
#[derive(Clone, Debug)]
pub struct Row {
    /// Its line in the text, counted from 1.
    pub line: usize,
    /// Trimmed, and without empty ones at the end.
    pub cells: Vec<String>,
}

/// Whether the cell is a number, perhaps with a decimal comma.
pub fn is_number(cell: &str) -> bool {
    cell.contains(|c: char| c.is_ascii_digit()) && Exact::is_numeral(&cell.replacen(',', ".", 1))
}

/// Whether the cell can follow the ends of an edge: a number, or a dictionary of attributes.
pub fn is_edge_data(cell: &str) -> bool {
    cell.starts_with('{') || is_number(cell)
}

/// Whether the cells are the numbers `first`, `first + 1`, and so on.
pub fn counts_from<'a>(first: usize, cells: impl IntoIterator<Item = &'a String>) -> bool {
    (first..)
        .zip(cells)
        .all(|(number, cell)| cell.parse() == Ok(number))
}

/// The cell in lower case, with only its letters and digits.
pub fn normalised(cell: &str) -> String {
    cell.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

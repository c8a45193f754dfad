//! Telling the titles, counts and headers at the top of a table from its first edge.

use super::column_names::{has_header_words, named_ends};
use crate::display::quote;
use crate::reading::readers::table::{Row, counts_from, is_edge_data, is_number};
use crate::reading::remarks::{Doubt, Remedy};
use std::collections::HashSet;

/// A header is looked for in this many rows.
pub const HEADER_WITHIN: usize = 10;
/// The most rows that are left out on a guess.
const MAX_GUESSED_ROWS: usize = 5;

/// The rows above a table's first edge.
#[derive(Default)]
pub struct Preamble {
    /// How many rows there are.
    pub length: usize,
    /// Whether the last of these rows names the source and target columns, and so is surely a
    /// header.
    pub has_sure_header: bool,
    pub doubts: Vec<Doubt>,
}

impl Preamble {
    /// `has_header` is the user's choice of whether the table has a header, if one was made.
    pub fn find(rows: &[Row], has_header: Option<bool>) -> Self {
        let mut preamble = Self::default();
        if has_header == Some(false) {
            return preamble;
        }
        let mut first_rows = rows.iter().take(HEADER_WITHIN);
        let user_says_header = has_header == Some(true);
        if let Some(header) = first_rows.position(|row| named_ends(&row.cells).is_some()) {
            preamble.length = header + 1;
            preamble.has_sure_header = true;
            if !user_says_header {
                preamble.doubt_titles(&rows[..header], &rows[header]);
            }
        } else if user_says_header {
            // The header is the first row that is not a title of one cell.
            if let Some(header) = rows.iter().position(|row| row.cells.len() > 1) {
                preamble.length = header + 1;
            }
        } else {
            preamble.guess(rows);
        }
        preamble
    }

    /// Adds a doubt for each title that is as wide as the header, since it could be an edge.
    fn doubt_titles(&mut self, titles: &[Row], header: &Row) {
        for title in titles {
            if title.cells.len() == header.cells.len() {
                self.doubt(title, "a title");
            }
        }
    }

    /// Leaves out rows from the top while they are unlike edges.
    fn guess(&mut self, rows: &[Row]) {
        for (index, row) in rows.iter().enumerate().take(MAX_GUESSED_ROWS) {
            let below = &rows[index + 1..];
            match judge(&row.cells, below) {
                Verdict::Edge => return,
                Verdict::EdgeOr(other) => {
                    if index == 0 {
                        self.doubt(row, &format!("an edge, but could be {other}"));
                    }
                    return;
                }
                Verdict::NoEdge(what) => self.doubt(row, &format!("{what}, and not as an edge")),
            }
            self.length += 1;
            // The data begins right after a header. There is a row below, since the last row of all
            // is judged an edge.
            if is_header_of(row, &below[0]) {
                return;
            }
        }
    }

    fn doubt(&mut self, row: &Row, reading: &str) {
        let content = quote(row.cells.join(" ").trim());
        let what = format!("line {}, {content}, was taken as {reading}", row.line);
        self.doubts.push(Doubt::with_remedy(what, Remedy::Header));
    }
}

/// Whether a row that is not an edge is the header of the next row, rather than a title. A header
/// may lack its corner, the cell above a column of row names, or leave that cell empty.
fn is_header_of(row: &Row, next: &Row) -> bool {
    let has_empty_corner = row.cells[0].is_empty();
    let covers_next_row = next.cells.len() <= row.cells.len() + 1;
    has_empty_corner || (covers_next_row && has_header_words(&row.cells))
}

/// What a row is taken for.
enum Verdict {
    Edge,
    /// An edge, though it could also be what the text describes, such as "a header".
    EdgeOr(&'static str),
    /// Not an edge, but what the text describes.
    NoEdge(&'static str),
}

/// Judges a row by comparing it with those below it. The last row of all is always an edge.
fn judge(cells: &[String], below: &[Row]) -> Verdict {
    const HEADER: &str = "a header";
    let Some(last) = below.last() else {
        return Verdict::Edge;
    };
    if cells.len() == 1 {
        return Verdict::NoEdge("a title or a count");
    }
    // The cell above an index is left empty, or pandas fills it with `Unnamed: 0`.
    if cells[0].is_empty() || cells[0].starts_with("Unnamed") {
        return Verdict::NoEdge(HEADER);
    }
    let nodes = || nodes_below(cells, below);
    if cells.iter().all(|cell| is_number(cell)) && nodes().all(|node| is_number(node)) {
        return judge_counts(cells, below);
    }
    // If one of its first two cells is a node in a later row, it is an edge, even if its weight is
    // invalid.
    if nodes().any(|node| cells[..2].contains(node)) {
        return Verdict::Edge;
    }
    // The last row is surely an edge, so it shows where edges have their weights. Text in such a
    // place suggests a header.
    if let Some(third) = cells.get(2) {
        let last_has_text_for_weight = last.cells.get(2).is_some_and(|cell| !is_edge_data(cell));
        if !is_edge_data(third) && !last_has_text_for_weight {
            return Verdict::NoEdge("a title or header");
        }
        let last_has_data_after_ends = last.cells.iter().skip(2).any(|cell| is_edge_data(cell));
        if !has_edge_data(cells) && last_has_data_after_ends {
            return Verdict::NoEdge(HEADER);
        }
    }
    // pandas numbers the columns that have no names.
    if counts_from(0, cells) {
        return Verdict::NoEdge(HEADER);
    }
    if has_edge_data(cells) {
        return Verdict::Edge;
    }
    // The row is all text. It is a header if it has the words of one, or no text follows it.
    let mut cells_below = below.iter().flat_map(|row| &row.cells);
    if has_header_words(cells) || cells_below.all(|cell| is_edge_data(cell)) {
        return Verdict::NoEdge(HEADER);
    }
    // Neither end occurs again. That is suspicious if other nodes do, or if the last row is wider.
    let other_nodes_recur = nodes().collect::<HashSet<_>>().len() < nodes().count();
    if other_nodes_recur || last.cells.len() > cells.len() {
        return Verdict::EdgeOr(HEADER);
    }
    Verdict::Edge
}

/// The first two cells of each row below, except where that repeats the row being judged.
fn nodes_below<'a>(cells: &'a [String], below: &'a [Row]) -> impl Iterator<Item = &'a String> {
    below
        .iter()
        .filter(move |row| row.cells != cells)
        .flat_map(|row| row.cells.iter().take(2))
}

/// Whether any of the cells is a number, or a dictionary of attributes.
fn has_edge_data(cells: &[String]) -> bool {
    cells.iter().any(|cell| is_edge_data(cell))
}

/// Judges a row of numbers. Many programs write the numbers of nodes and edges first.
fn judge_counts(cells: &[String], below: &[Row]) -> Verdict {
    const COUNTS: &str = "the numbers of nodes and edges";
    let numbers: Option<Vec<usize>> = cells.iter().map(|cell| cell.parse().ok()).collect();
    let (nodes, edges) = match numbers.as_deref() {
        Some(&[nodes, edges]) => (nodes, edges),
        // The size of a square sparse matrix, and the number of its entries.
        Some(&[rows, columns, entries]) if rows == columns => (rows, entries),
        _ => return Verdict::Edge,
    };
    if edges != below.len() || !has_ids_within(below, nodes) {
        return Verdict::Edge;
    }
    // The numbers match the rows below. They are taken as counts if they would also make an odd
    // edge. With only an edge or two below, an odd width or a new node says too little.
    let would_be_loop = cells[0] == cells[1];
    let has_own_width = edges > 1 && below.iter().all(|row| row.cells.len() != cells.len());
    let would_be_new_node = edges > 2 && edges > nodes;
    if would_be_loop || has_own_width || would_be_new_node {
        Verdict::NoEdge(COUNTS)
    } else {
        Verdict::EdgeOr(COUNTS)
    }
}

/// Whether the numbers at the ends of the edges suit a graph of `n` nodes.
fn has_ids_within(edges: &[Row], n: usize) -> bool {
    let ids: HashSet<usize> = edges
        .iter()
        .flat_map(|row| row.cells.iter().take(2))
        .filter_map(|cell| cell.parse().ok())
        .collect();
    ids.len() <= n && ids.iter().all(|&id| id <= n)
}

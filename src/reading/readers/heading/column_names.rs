//! What the names in a header say about its columns.

use crate::reading::readers::table::normalised;

const SOURCE_NAMES: [&str; 7] = [
    "source",
    "from",
    "src",
    "tail",
    "origin",
    "node1",
    "startnode",
];
const TARGET_NAMES: [&str; 8] = [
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
const INDEX_NAMES: [&str; 9] = [
    "id", "index", "x", "row", "edge", "no", "nr", "num", "number",
];
/// Pairs of column names that probably mean source and target. They are not certain: they could be
/// the names of two nodes, or leave the direction open.
const LIKELY_PAIRS: [(&str, &str); 18] = [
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
/// Words that are common in headers, and rare as the names of nodes.
const HEADER_WORDS: [&str; 12] = [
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

/// The columns that hold the ends of the edges.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Ends {
    pub source: usize,
    pub target: usize,
}

/// The columns of the ends, if the cells name them beyond doubt.
pub fn named_ends(cells: &[String]) -> Option<Ends> {
    Some(Ends {
        source: find_column(cells, &SOURCE_NAMES)?,
        target: find_column(cells, &TARGET_NAMES)?,
    })
}

/// The columns of the ends, if the cells have one of the likely pairs of names.
pub fn likely_ends(cells: &[String]) -> Option<Ends> {
    LIKELY_PAIRS.iter().find_map(|&(source_name, target_name)| {
        let source = find_column(cells, &[source_name])?;
        let target = find_column(cells, &[target_name])?;
        // These say which way an edge goes, whichever column comes first.
        let gives_direction = matches!(source_name, "sender" | "follower" | "citing");
        (source < target || gives_direction).then_some(Ends { source, target })
    })
}

/// Whether any of the cells is a word that heads columns.
pub fn has_header_words(cells: &[String]) -> bool {
    named_ends(cells).is_some()
        || likely_ends(cells).is_some()
        || cells.iter().any(|cell| is_header_word(cell))
}

/// Whether a column of this name may only number the rows.
pub fn is_index_name(cell: &str) -> bool {
    INDEX_NAMES.contains(&normalised(cell).as_str())
}

/// Whether a header's cell gives no name. pandas fills such a cell with `Unnamed: 0`.
pub fn is_unnamed(cell: &str) -> bool {
    matches!(normalised(cell).as_str(), "" | "unnamed0")
}

fn is_header_word(cell: &str) -> bool {
    let cell = normalised(cell);
    // A word may have a suffix, as in `user_id` or `node_a`.
    HEADER_WORDS
        .iter()
        .any(|word| matches!(cell.strip_prefix(word), Some("" | "id" | "a" | "b")))
}

/// The first column that has one of these names.
fn find_column(cells: &[String], names: &[&str]) -> Option<usize> {
    cells.iter().position(|cell| {
        let cell = normalised(cell);
        names.iter().any(|name| is_called(&cell, name))
    })
}

/// Whether the cell is the name, perhaps with one of the endings. A single letter takes no ending.
fn is_called(cell: &str, name: &str) -> bool {
    match cell.strip_prefix(name) {
        Some("") => true,
        Some(ending) => name.len() > 1 && ENDINGS.contains(&ending),
        None => false,
    }
}

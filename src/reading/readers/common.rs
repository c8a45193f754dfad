//! What several readers need.

use crate::display::count;
use crate::error::{Error, Result};
use crate::reading::draft::Draft;

/// A file that gives only the number of its nodes may ask for this many, plus [`NODES_PER_BYTE`]
/// for each of its bytes.
const BASE_NODE_LIMIT: usize = 100_000;
const NODES_PER_BYTE: usize = 10;

/// The lines that are not blank, trimmed, each with its number counted from 1.
pub fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.is_empty())
}

/// Adds the line number to the error, if the result is one.
pub fn on_line<T>(line: usize, result: Result<T>) -> Result<T> {
    result.map_err(|error| error.within(format!("line {line}")))
}

/// Declares nodes `1` to `n`, for formats that give only the number of nodes. `n` is limited by the
/// length of `text`, so that a short file cannot exhaust the memory.
pub fn declare_numbered_nodes(draft: &mut Draft, n: usize, text: &str) -> Result<()> {
    if n > BASE_NODE_LIMIT + NODES_PER_BYTE * text.len() {
        return Err(Error::too_large(format!(
            "{} are far more than a file of this length can use",
            count(n, "node")
        )));
    }
    for number in 1..=n {
        draft.declare(&number.to_string())?;
    }
    Ok(())
}

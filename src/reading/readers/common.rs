//! What several readers need.

use crate::display::count;
use crate::error::{Error, Result};
use crate::reading::draft::Draft;

/// A file that only counts its nodes may ask for this many, and for so many more with each byte.
const FREE_NODES: usize = 100_000;
const NODES_PER_BYTE: usize = 10;

/// The lines that are not blank, trimmed, with their numbers.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.is_empty())
}

/// Gives an error its line as a place.
pub fn on_line<T>(line: usize, result: Result<T>) -> Result<T> {
    result.map_err(|error| error.within(format!("line {line}")))
}

/// Declares nodes `1` to `n`, for formats that only count them. A short file must not ask for all
/// the memory there is.
pub fn numbered_nodes(draft: &mut Draft, n: usize, text: &str) -> Result<()> {
    if n > FREE_NODES + NODES_PER_BYTE * text.len() {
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

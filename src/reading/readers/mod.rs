//! A file for each format that is read. Each says how well a text fits it, and none takes whatever
//! is left.

mod adjacency;
mod brackets;
mod cytoscape;
pub mod dimacs;
mod dot;
mod dot_lexer;
mod edge_list;
pub mod foreign;
mod gml;
mod graphml;
pub mod heading;
pub mod json;
mod konect;
mod matrix;
mod matrix_market;
mod mermaid;
pub mod names;
pub mod node_table;
mod pajek;
mod recognition;
mod sample;
mod table;
pub mod text;
mod text_lexer;
mod tgf;

pub use recognition::recognise;
pub use sample::Sample;

use super::draft::Draft;
use super::format::InputFormat;
use crate::display::count;
use crate::error::{Error, Result};

/// A file that only counts its nodes may ask for this many, and for so many more with each byte.
const FREE_NODES: usize = 100_000;
const NODES_PER_BYTE: usize = 10;

/// How sure a format is that a text is its own, from the least to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    No,
    /// Only if the file's extension says so.
    Conceivable,
    /// It would be refused, but that is likely the error to show if nothing else fits.
    Faulty,
    Possible,
    Likely,
    /// No other reading is worth naming.
    Sure,
}

impl Fit {
    /// This fit if the condition holds, and otherwise [`Fit::No`].
    fn when(self, holds: bool) -> Self {
        if holds { self } else { Self::No }
    }
}

/// How well a text fits a format.
fn fit(format: InputFormat, sample: &Sample) -> Fit {
    match format {
        InputFormat::Cytoscape => cytoscape::fit(sample.text),
        InputFormat::Json => json::fit(sample.text),
        InputFormat::Graphml => graphml::fit(sample.text),
        InputFormat::Dot => dot::fit(sample.text),
        InputFormat::Gml => gml::fit(sample.text),
        InputFormat::Mermaid => mermaid::fit(sample.text),
        InputFormat::Pajek => pajek::fit(sample.text),
        InputFormat::MatrixMarket => matrix_market::fit(sample.text),
        InputFormat::Dimacs => dimacs::fit(sample.text),
        InputFormat::Konect => konect::fit(sample.text),
        InputFormat::Tgf => tgf::fit(sample.text),
        InputFormat::Matrix => matrix::fit(sample),
        InputFormat::Adjacency => adjacency::fit(sample),
        InputFormat::Text => text::fit(sample.text),
        InputFormat::Nodes => node_table::fit(sample),
        InputFormat::Edges => edge_list::fit(sample),
    }
}

/// Reads a text into the draft, in the given format.
pub fn read(format: InputFormat, sample: &Sample, draft: &mut Draft) -> Result<()> {
    match format {
        InputFormat::Cytoscape => cytoscape::read(sample.text, draft),
        InputFormat::Json => json::read(sample.text, draft),
        InputFormat::Graphml => graphml::read(sample.text, draft),
        InputFormat::Dot => dot::read(sample.text, draft),
        InputFormat::Gml => gml::read(sample.text, draft),
        InputFormat::Mermaid => mermaid::read(sample.text, draft),
        InputFormat::Pajek => pajek::read(sample.text, draft),
        InputFormat::MatrixMarket => matrix_market::read(sample.text, draft),
        InputFormat::Dimacs => dimacs::read(sample.text, draft),
        InputFormat::Konect => konect::read(sample.text, draft),
        InputFormat::Tgf => tgf::read(sample.text, draft),
        InputFormat::Matrix => matrix::read(sample, draft),
        InputFormat::Adjacency => adjacency::read(sample, draft),
        InputFormat::Text => text::read(sample.text, draft),
        InputFormat::Nodes => node_table::read(sample, draft),
        InputFormat::Edges => edge_list::read(sample, draft),
    }
}

/// The lines that are not blank, trimmed, with their numbers.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.is_empty())
}

/// Gives an error its line as a place.
fn on_line<T>(line: usize, result: Result<T>) -> Result<T> {
    result.map_err(|error| error.within(format!("line {line}")))
}

/// Declares nodes `1` to `n`, for formats that only count them. A short file must not ask for all
/// the memory there is.
fn numbered_nodes(draft: &mut Draft, n: usize, text: &str) -> Result<()> {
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

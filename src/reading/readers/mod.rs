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
mod table;
pub mod text;
mod text_lexer;
mod tgf;

use super::draft::Draft;
use crate::display::count;
use crate::error::{Error, ErrorKind, Result, by_name};
use std::cell::OnceCell;
use table::Table;

/// How sure a format is that a text is its own.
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
    fn when(self, holds: bool) -> Self {
        if holds { self } else { Self::No }
    }
}

pub struct Reader {
    /// For `--from`.
    pub name: &'static str,
    /// For a sentence.
    pub title: &'static str,
    extensions: &'static [&'static str],
    /// Whether it goes by [`Sample::table`].
    pub is_table: bool,
    fit: fn(&Sample) -> Fit,
    pub read: fn(&Sample, &mut Draft) -> Result<()>,
}

macro_rules! reader {
    ($name:literal, $title:literal, $extensions:expr, text $module:ident) => {
        reader!(
            $name,
            $title,
            $extensions,
            false,
            |sample| $module::fit(sample.text),
            |sample, draft| $module::read(sample.text, draft)
        )
    };
    ($name:literal, $title:literal, $extensions:expr, table $module:ident) => {
        reader!(
            $name,
            $title,
            $extensions,
            true,
            $module::fit,
            $module::read
        )
    };
    ($name:literal, $title:literal, $extensions:expr, $is_table:literal, $fit:expr, $read:expr) => {
        Reader {
            name: $name,
            title: $title,
            extensions: &$extensions,
            is_table: $is_table,
            fit: $fit,
            read: $read,
        }
    };
}

/// Of two that fit equally well, the earlier is taken.
pub static READERS: [Reader; 16] = [
    reader!("cytoscape", "Cytoscape's JSON", ["cyjs"], text cytoscape),
    reader!("json", "node-link JSON", ["json"], text json),
    reader!("graphml", "GraphML", ["graphml"], text graphml),
    reader!("dot", "DOT", ["dot", "gv"], text dot),
    reader!("gml", "GML", ["gml"], text gml),
    reader!("mermaid", "a Mermaid flowchart", ["mmd", "mermaid"], text mermaid),
    reader!("pajek", "Pajek", ["net", "paj"], text pajek),
    reader!("matrix-market", "Matrix Market", ["mtx"], text matrix_market),
    reader!("dimacs", "DIMACS CNF", ["cnf"], text dimacs),
    reader!("konect", "a KONECT file", ["konect"], text konect),
    reader!("tgf", "TGF", ["tgf"], text tgf),
    reader!("matrix", "an adjacency matrix", ["mat", "matrix"], table matrix),
    reader!("adjacency", "an adjacency list", ["adjlist", "adj"], table adjacency),
    reader!("text", "the text form", [], text text),
    reader!("nodes", "a table of nodes", ["nodes"], table node_table),
    reader!("edges", "an edge list", ["edgelist", "edges", "el", "ncol"], table edge_list),
];

impl Reader {
    pub fn named(name: &str) -> Result<&'static Self> {
        by_name(&READERS.each_ref(), |reader| reader.name, "format", name)
    }

    /// Whether it makes nodes as its edges name them, so that a table of nodes can go before it.
    pub fn takes_node_table(&self) -> bool {
        matches!(
            self.name,
            "edges" | "adjacency" | "matrix" | "text" | "konect"
        )
    }
}

/// A text whose format is being recognised. It is split into cells once at most.
pub struct Sample<'a> {
    pub text: &'a str,
    extension: String,
    table: OnceCell<Result<Table>>,
}

impl<'a> Sample<'a> {
    pub fn new(text: &'a str, file_name: &str) -> Self {
        let extension = file_name
            .rsplit_once('.')
            .map_or("", |(_, extension)| extension)
            .to_ascii_lowercase();
        Self {
            text,
            extension,
            table: OnceCell::new(),
        }
    }

    pub fn table(&self) -> Result<&Table> {
        self.table
            .get_or_init(|| Table::split(self.text))
            .as_ref()
            .map_err(Error::clone)
    }
}

/// The format that fits best. If another is plausible too, the draft gets a doubt that names both.
pub fn recognise(sample: &Sample, draft: &mut Draft) -> Result<&'static Reader> {
    foreign::refuse_by_content(sample.text)?;
    let mut fits = Vec::new();
    for reader in &READERS {
        match (reader.fit)(sample) {
            Fit::Sure if !reader.is_table && reader.name != "text" => return Ok(reader),
            fit => fits.push((reader, fit)),
        }
    }
    foreign::refuse_by_extension(&sample.extension)?;
    let has_extension = |reader: &Reader| reader.extensions.contains(&sample.extension.as_str());
    fits.sort_by_cached_key(|&(_, fit)| -(fit as i64));
    let named = fits.iter().find(|&&(reader, fit)| {
        has_extension(reader)
            && (!matches!(fit, Fit::No | Fit::Faulty) || fits[0].1 < Fit::Possible)
    });
    match (named, &fits[..]) {
        (Some(&(reader, _)), &[(best, fit), ..]) if fit < Fit::Sure || best.name == reader.name => {
            Ok(reader)
        }
        (_, &[(best, fit), (rival, rival_fit), ..]) if fit >= Fit::Faulty => {
            if fit < Fit::Sure && rival_fit >= Fit::Possible {
                let what = format!(
                    "this was read as {}, but could also be {}",
                    best.title, rival.title
                );
                draft.doubt_with_remedy(
                    what,
                    format!("--from {} or --from {}", best.name, rival.name),
                );
            }
            Ok(best)
        }
        _ => Err(unrecognised(sample)),
    }
}

fn unrecognised(sample: &Sample) -> Error {
    let row = match sample.table() {
        Ok(table) => table
            .rows
            .iter()
            .find(|row| !(2..=3).contains(&row.cells.len())),
        Err(error) => return error,
    };
    let why = row.map_or(String::new(), |row| {
        format!(
            " (an edge list has 2 or 3 cells to a row, or a header, and line {} has {})",
            row.line,
            count(row.cells.len(), "cell")
        )
    });
    Error::of_kind(
        ErrorKind::UnknownFormat,
        format!(
            "this is in none of the formats that are read{why}; if it is meant to be, name the format with --from"
        ),
    )
}

/// The lines that are not blank, trimmed, with their numbers.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.is_empty())
}

fn on_line<T>(line: usize, result: Result<T>) -> Result<T> {
    result.map_err(|error| error.within(format!("line {line}")))
}

/// Nodes `1` to `n`, for formats that only count them. A short file must not ask for all the memory
/// there is.
fn numbered_nodes(draft: &mut Draft, n: usize, text: &str) -> Result<()> {
    if n > 100_000 + 10 * text.len() {
        return Err(Error::new(format!(
            "{} are far more than a file of this length can use",
            count(n, "node")
        )));
    }
    (1..=n).try_for_each(|number| draft.declare(&number.to_string()).map(drop))
}

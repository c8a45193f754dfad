//! What stands above the edges of a table, and which column holds what.

mod column_names;
mod preamble;

pub use column_names::{Ends, has_header_words, named_ends};
pub use preamble::HEADER_WITHIN;

use super::table::{MAX_EDGE_CELLS, Row, counts_from, is_edge_data, is_number, normalised};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::reading::choices::Choices;
use crate::reading::remarks::{Doubt, Remedy};
use column_names::{is_index_name, is_unnamed, likely_ends};
use preamble::Preamble;

/// The most columns that an error names.
const MAX_LISTED_COLUMNS: usize = 20;
/// An index is a first column that only numbers the rows. A table with one also needs two ends.
const MIN_WIDTH_WITH_INDEX: usize = 3;
/// In fewer rows than this, the sources may well count up by chance.
const MIN_ROWS_TO_SUSPECT_INDEX: usize = 4;

/// The layout of an edge list.
pub struct Heading<'a> {
    /// The rows that hold edges.
    pub data: &'a [Row],
    /// For each column, what the header says, or else its number.
    pub names: Vec<String>,
    pub has_header: bool,
    /// The header, as it stands in the file.
    pub header_row: Option<&'a Row>,
    /// Whether the header says which columns are the ends.
    pub header_names_ends: bool,
    /// Whether the columns of the ends were named by the header or chosen by the user, and not
    /// guessed.
    pub ends_are_certain: bool,
    pub ends: Ends,
    /// Whether the first column only numbers the rows.
    pub has_index: bool,
    pub doubts: Vec<Doubt>,
}

impl<'a> Heading<'a> {
    /// Follows the user's choices, then the header, and guesses the rest.
    pub fn new(rows: &'a [Row], choices: &Choices) -> Result<Self> {
        let preamble = Preamble::find(rows, choices.header);
        let (above, data) = rows.split_at(preamble.length);
        let width = data.iter().map(|row| row.cells.len()).max().unwrap_or(0);

        let header = header_cells(above, data)
            .filter(|cells| preamble.has_sure_header || could_name_columns(cells, width));
        let has_header = header.is_some();
        let header_row = if has_header { above.last() } else { None };
        let has_index = match &header {
            Some(cells) => has_index_under_header(cells, data),
            None => has_index_without_header(data, width),
        };
        let names = header.unwrap_or_else(|| column_numbers(width));

        let named = named_ends(&names);
        let mut heading = Self {
            data,
            has_header,
            header_row,
            header_names_ends: named.is_some(),
            ends_are_certain: named.is_some(),
            ends: named.unwrap_or_else(|| guess_ends(&names, has_index)),
            names,
            has_index,
            doubts: preamble.doubts,
        };
        if let Some(source) = &choices.source
            && let Some(target) = &choices.target
        {
            heading.choose_ends(source, target)?;
        }
        if !heading.ends_are_certain {
            heading.doubt_ends();
        }
        // A first column that turned out to be an end is no index, even if it counts the rows.
        if heading.is_end(0) {
            heading.has_index = false;
        }
        Ok(heading)
    }

    /// Finds a column by its name, or by its number from 1.
    pub fn find_column(&self, name: &str) -> Option<usize> {
        let is_named = |own: &String| own.eq_ignore_ascii_case(name.trim());
        if let Some(column) = self.names.iter().position(is_named) {
            return Some(column);
        }
        if let Ok(number) = name.parse::<usize>()
            && (1..=self.names.len()).contains(&number)
        {
            return Some(number - 1);
        }
        None
    }

    /// Like [`Self::find_column`], but a missing column is an error that lists those there are.
    pub fn column(&self, name: &str) -> Result<usize> {
        if let Some(column) = self.find_column(name) {
            return Ok(column);
        }
        let listed = self.names.iter().take(MAX_LISTED_COLUMNS);
        let names: Vec<String> = listed.map(|name| quote(name)).collect();
        Err(Error::new(format!(
            "there is no column {}; there are {}",
            quote(name),
            names.join(", ")
        )))
    }

    /// Whether the column holds the sources or the targets.
    pub fn is_end(&self, column: usize) -> bool {
        column == self.ends.source || column == self.ends.target
    }

    /// Whether the column only numbers the rows.
    pub fn is_index(&self, column: usize) -> bool {
        self.has_index && column == 0
    }

    fn choose_ends(&mut self, source: &str, target: &str) -> Result<()> {
        self.ends = Ends {
            source: self.column(source)?,
            target: self.column(target)?,
        };
        self.ends_are_certain = true;
        Ok(())
    }

    /// Adds a doubt if the ends could well be in other columns than those guessed.
    fn doubt_ends(&mut self) {
        if self.has_index || self.names.len() > MAX_EDGE_CELLS {
            let index = if self.has_index {
                "the first column was taken as an index of rows, and "
            } else {
                ""
            };
            let source = quote(&self.names[self.ends.source]);
            let target = quote(&self.names[self.ends.target]);
            let what =
                format!("{index}the edges were read from column {source} to column {target}");
            self.doubts.push(Doubt::with_remedy(what, Remedy::Ends));
        } else if !self.has_header && could_have_index(self.data) {
            let what = "the first column was read as the sources, but it counts the rows like an \
                        index";
            self.doubts
                .push(Doubt::with_remedy(what, Remedy::EndsOrIndex));
        }
    }
}

/// The cells of the last row above the data, unless that is a title.
fn header_cells(above: &[Row], data: &[Row]) -> Option<Vec<String>> {
    let row = above.last().filter(|row| row.cells.len() > 1)?;
    let mut cells = row.cells.clone();
    // The language R writes no header cell above the column of row names.
    let lacks_corner = !data.is_empty()
        && data.iter().all(|row| row.cells.len() == cells.len() + 1)
        && first_column_counts(data)
        && !is_edge_data(&cells[0]);
    if lacks_corner {
        cells.insert(0, String::new());
    }
    Some(cells)
}

fn could_name_columns(cells: &[String], width: usize) -> bool {
    cells.len() >= width && !cells.iter().all(|cell| is_number(cell))
}

/// Names for a table without a header. There are always enough for the two ends.
fn column_numbers(width: usize) -> Vec<String> {
    (1..=width.max(2))
        .map(|number| number.to_string())
        .collect()
}

/// Whether the first column counts the rows, from 0 or from 1.
fn first_column_counts(rows: &[Row]) -> bool {
    let column = || rows.iter().map(|row| &row.cells[0]);
    counts_from(0, column()) || counts_from(1, column())
}

/// Whether the first column has no name, or has the name of an index and counts the rows.
fn has_index_under_header(header: &[String], data: &[Row]) -> bool {
    if header.len() < MIN_WIDTH_WITH_INDEX || data.is_empty() {
        return false;
    }
    is_unnamed(&header[0]) || (is_index_name(&header[0]) && first_column_counts(data))
}

/// Whether the first column counts the rows, and the rows cannot be a source, a target and a
/// weight: some are too wide for that, or all have a name in the place of the weight.
fn has_index_without_header(data: &[Row], width: usize) -> bool {
    if width < MIN_WIDTH_WITH_INDEX || data.len() < 2 || !first_column_counts(data) {
        return false;
    }
    let third_cell_is_name = |row: &Row| row.cells.get(2).is_some_and(|cell| !is_edge_data(cell));
    width > MAX_EDGE_CELLS || data.iter().all(third_cell_is_name)
}

/// Whether three columns of whole numbers could be an index and two ends. The sources of a path or
/// a cycle also count up, but there most edges start where the previous one ended.
fn could_have_index(data: &[Row]) -> bool {
    let third_cell_is_integer = |row: &Row| {
        row.cells
            .get(2)
            .is_some_and(|cell| cell.parse::<usize>().is_ok())
    };
    if data.len() < MIN_ROWS_TO_SUSPECT_INDEX
        || !first_column_counts(data)
        || !data.iter().all(third_cell_is_integer)
    {
        return false;
    }
    let joined = data
        .windows(2)
        .filter(|pair| pair[0].cells.get(1) == pair[1].cells.first());
    2 * joined.count() < data.len()
}

/// A likely pair of names, or else the first two columns that are neither index nor weights.
fn guess_ends(names: &[String], has_index: bool) -> Ends {
    if let Some(ends) = likely_ends(names) {
        return ends;
    }
    let first = if has_index { 1 } else { 0 };
    let mut free = (first..names.len()).filter(|&column| normalised(&names[column]) != "weight");
    // Where too few columns are free, an end falls back on its usual column.
    let source = free.next().unwrap_or(0);
    let target = free.next().unwrap_or(1);
    Ends { source, target }
}

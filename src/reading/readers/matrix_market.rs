//! Matrix Market: a sparse or a dense matrix, whose entry in row `i` and column `j` is the edge
//! from `i` to `j`.

use super::{Fit, declare_numbered_nodes, matrix, numbered_lines, on_line};
use crate::display::{quote, thousands};
use crate::error::{Error, Result};
use crate::reading::draft::{Draft, EdgeFacts};

const FORMAT_NAME: &str = "MatrixMarket";

/// What the first line says, as in `%%MatrixMarket matrix coordinate real general`.
#[derive(Clone, Copy)]
struct Banner {
    /// Whether each entry comes with its row and column.
    is_sparse: bool,
    /// False for a symmetric matrix, which is an undirected graph and lists only its lower half.
    directed: bool,
}

/// What the first line after the comments says.
struct Size {
    /// The number of rows, and of columns.
    n: usize,
    entries: u128,
}

pub fn fit(text: &str) -> Fit {
    let Some(banner) = text.trim_start().strip_prefix('%') else {
        return Fit::No;
    };
    let name = banner.trim_start_matches('%').get(..FORMAT_NAME.len());
    Fit::Sure.when(name.is_some_and(|name| name.eq_ignore_ascii_case(FORMAT_NAME)))
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let Some((banner_number, banner_line)) = numbered_lines(text).next() else {
        return on_line(1, Err(Banner::unsupported("")));
    };
    let banner = on_line(banner_number, Banner::parse(banner_line))?;

    let mut rows = numbered_lines(text).filter(|(_, line)| !line.starts_with('%'));
    let Some((size_number, size_line)) = rows.next() else {
        return on_line(banner_number, Err(Size::expected()));
    };
    let size = on_line(size_number, Size::parse(size_line, banner))?;
    on_line(size_number, declare_numbered_nodes(draft, size.n, text))?;
    on_line(size_number, size.check_entries(rows.clone().count()))?;

    if banner.is_sparse {
        for (number, line) in rows {
            on_line(number, read_sparse_entry(draft, line, banner.directed))?;
        }
    } else {
        for ((number, line), cell) in rows.zip(dense_cells(size.n, banner.directed)) {
            on_line(number, read_dense_entry(draft, line, cell, banner.directed))?;
        }
    }
    Ok(())
}

impl Banner {
    fn parse(line: &str) -> Result<Self> {
        let line = line.to_ascii_lowercase();
        let words: Vec<&str> = line.split_whitespace().collect();
        if let [_, "matrix", layout, field, symmetry] = words[..]
            && matches!(layout, "coordinate" | "array")
            && matches!(field, "real" | "double" | "integer" | "pattern")
            && matches!(symmetry, "general" | "symmetric")
        {
            return Ok(Self {
                is_sparse: layout == "coordinate",
                directed: symmetry == "general",
            });
        }
        Err(Self::unsupported(&line))
    }

    /// The error for finding this text in place of a banner that can be read.
    fn unsupported(found: &str) -> Error {
        Error::new(format!(
            "expected a real, integer or pattern matrix that is general or symmetric, \
             but found {}",
            quote(found)
        ))
    }
}

impl Size {
    /// `rows columns`, and for a sparse matrix `rows columns entries`.
    fn parse(line: &str, banner: Banner) -> Result<Self> {
        let numbers: Option<Vec<usize>> = line
            .split_whitespace()
            .map(|word| word.parse().ok())
            .collect();
        match numbers.as_deref() {
            Some(&[rows, columns, ..]) if rows != columns => Err(Error::new(format!(
                "the matrix is {rows} × {columns}, and that of a graph is square"
            ))),
            Some(&[n, _, entries]) if banner.is_sparse => Ok(Self {
                n,
                entries: entries as u128,
            }),
            Some(&[n, _]) if !banner.is_sparse => Ok(Self {
                n,
                entries: dense_entries(n as u128, banner.directed),
            }),
            _ => Err(Self::expected()),
        }
    }

    /// The error for a size that is missing or malformed.
    fn expected() -> Error {
        Error::new("expected the numbers of rows, columns and, if it is sparse, entries")
    }

    fn check_entries(&self, found: usize) -> Result<()> {
        let found = found as u128;
        if found != self.entries {
            return Err(Error::new(format!(
                "this promises {} entries, but {} follow",
                thousands(self.entries),
                thousands(found)
            )));
        }
        Ok(())
    }
}

/// How many entries a dense matrix lists.
fn dense_entries(n: u128, directed: bool) -> u128 {
    if directed { n * n } else { n * (n + 1) / 2 }
}

/// The row and column of each entry that a dense matrix lists. It goes column by column.
fn dense_cells(n: usize, directed: bool) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(move |column| {
        let first_row = if directed { 0 } else { column };
        (first_row..n).map(move |row| (row, column))
    })
}

fn read_dense_entry(
    draft: &mut Draft,
    line: &str,
    (row, column): (usize, usize),
    directed: bool,
) -> Result<()> {
    if line.contains(char::is_whitespace) {
        return Err(Error::new("expected one value"));
    }
    matrix::add_entry(draft, row, column, line, directed)
}

/// `row column value`, or just `row column` in a `pattern` matrix, which has no values.
fn read_sparse_entry(draft: &mut Draft, line: &str, directed: bool) -> Result<()> {
    let words: Vec<&str> = line.split_whitespace().collect();
    let facts = match words[..] {
        [_, _] => EdgeFacts::default(),
        [_, _, value] => draft.facts_from_weight(value)?,
        _ => return Err(Error::new("expected a row, a column and a value")),
    };
    let source = draft.known(words[0])?;
    let target = draft.known(words[1])?;
    draft.edge(source, target, facts, directed)
}

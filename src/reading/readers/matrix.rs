//! An adjacency matrix, with or without names along its sides. The entry in row `i` and column `j`
//! is the edge `i → j`.

use super::heading::{ends, has_header_words};
use super::table::{Row, is_number, plain};
use super::{Fit, Sample, on_line};
use crate::display::{count, quote};
use crate::error::{Error, Result};
use crate::game::{Exact, Node};
use crate::reading::choices::Direction;
use crate::reading::draft::Draft;
use std::collections::HashSet;

struct Matrix<'a> {
    rows: &'a [Row],
    /// The names above the columns, if there are any.
    names: Option<&'a [String]>,
    /// Whether each row begins with its name.
    has_row_names: bool,
}

fn is_blank(cell: &str) -> bool {
    matches!(cell, "" | "-" | "." | "–" | "NA" | "NaN" | "nan")
}

fn is_entry(cell: &str) -> bool {
    is_blank(cell)
        || is_number(cell)
        || cell.eq_ignore_ascii_case("true")
        || cell.eq_ignore_ascii_case("false")
}

fn is_zero(cell: &str) -> bool {
    is_blank(cell)
        || cell.eq_ignore_ascii_case("false")
        || Exact::weight_or_zero(&cell.replacen(',', ".", 1))
            .is_ok_and(|weight| weight.numerator() == 0)
}

impl<'a> Matrix<'a> {
    /// `header` is the user's word on whether the first row holds names.
    fn new(rows: &'a [Row], header: Option<bool>) -> Option<Self> {
        // A title, or the number of nodes.
        let rows = &rows[rows.iter().position(|row| row.cells.len() > 1)?..];
        let (first, rest) = rows.split_first()?;
        let names = &first.cells
            [usize::from(first.cells.len() == rest.len() + 1 || first.cells[0].is_empty())..];
        let are_repeated = names.len() == rest.len() && {
            let set: HashSet<&String> = names.iter().collect();
            set.len() == names.len()
                && rest.iter().all(|row| set.contains(&row.cells[0]))
                && rest
                    .iter()
                    .any(|row| row.cells.len() > names.len() || !is_number(&row.cells[0]))
        };
        // A first row of numbers is one of names only if it lacks the corner, and the rows bear it
        // out.
        let is_borne_out = rest
            .iter()
            .zip(names)
            .all(|(row, name)| row.cells[0] == *name && row.cells.len() == rest.len() + 1);
        let has_corner =
            !is_number(&first.cells[0]) || (first.cells.len() == rest.len() && is_borne_out);
        let is_words = !first.cells.iter().skip(1).all(|cell| is_entry(cell));
        let is_counted = first.cells.len() == rest.len()
            && (0..=1).any(|from| {
                first
                    .cells
                    .iter()
                    .zip(from..)
                    .all(|(cell, number): (_, usize)| cell.parse() == Ok(number))
            });
        // Three such rows could be edges, unless their diagonal is 0.
        let is_hollow = || {
            rest.iter()
                .enumerate()
                .all(|(at, row)| row.cells.get(at).is_some_and(|cell| is_zero(cell)))
        };
        let is_numbered = is_counted && (rest.len() > 3 || (rest.len() == 3 && is_hollow()));
        let has_header = header.unwrap_or((are_repeated && has_corner) || is_words || is_numbered);
        let rows = if has_header { rest } else { rows };
        let has_row_names =
            (has_header && are_repeated) || rows.iter().all(|row| !is_entry(&row.cells[0]));
        Some(Self {
            rows,
            names: has_header.then_some(names),
            has_row_names,
        })
    }

    fn entries(&self, row: &'a Row) -> &'a [String] {
        &row.cells[usize::from(self.has_row_names)..]
    }

    fn row_names(&self) -> impl Iterator<Item = &'a String> {
        self.rows.iter().map(|row| &row.cells[0])
    }
}

pub fn fit(sample: &Sample) -> Fit {
    let Some(matrix) = sample
        .table()
        .ok()
        .and_then(|table| Matrix::new(&table.rows, None))
    else {
        return Fit::No;
    };
    let n = matrix.rows.len();
    let entries = || matrix.rows.iter().map(|row| matrix.entries(row));
    // The same names along both sides make it one, whatever else is wrong with it.
    let names: HashSet<&String> = matrix.names.into_iter().flatten().collect();
    let shared = matrix
        .row_names()
        .filter(|name| names.contains(name) && !is_number(name))
        .collect::<HashSet<_>>()
        .len();
    // A short edge list can have that by chance, but its second column holds names.
    let second_entries = matrix
        .rows
        .iter()
        .filter(|row| row.cells.get(1).is_none_or(|cell| is_entry(cell)))
        .count();
    if shared > 1
        && 2 * second_entries >= n
        && shared + 1 >= n.max(names.len())
        && 2 * entries().flatten().filter(|cell| is_number(cell)).count() >= n * shared
    {
        return Fit::Sure;
    }
    if n < 2 || !entries().flatten().all(|cell| is_entry(cell)) {
        return Fit::Conceivable;
    }
    let is_square = entries().all(|row| row.len() == n);
    let is_hollow = entries()
        .enumerate()
        .all(|(at, row)| row.get(at).is_none_or(|cell| is_zero(cell)));
    let header = |names: &[String]| Row {
        line: 0,
        cells: names.to_vec(),
    };
    match matrix.names {
        Some(names) if ends(&header(names)).is_some() => Fit::Conceivable,
        Some(columns) if matrix.has_row_names => {
            // Where the two sides differ, reading it says so.
            let is_wide = columns.len() > 1
                && entries().all(|row| row.len() == columns.len())
                && !has_header_words(&header(columns));
            if matrix.row_names().all(|name| names.contains(name)) {
                Fit::Sure
            } else {
                Fit::Likely.when(is_wide)
            }
        }
        _ if !is_square => Fit::Likely
            .when(
                is_hollow
                    && n > 3
                    && entries().all(|row| row.len() <= n)
                    && entries().flatten().any(String::is_empty),
            )
            .max(Fit::Conceivable),
        Some(names) if has_header_words(&header(names)) => Fit::Conceivable,
        _ if (n > 3 && is_hollow) || matrix.has_row_names => Fit::Sure,
        _ if n > 3 => Fit::Likely,
        // As an edge list, its last row would weigh nothing; or its ids would be fractions.
        _ if (n == 3 || matrix.names.is_some()) && is_hollow
            || entries().any(|row| {
                row[..2]
                    .iter()
                    .any(|cell| cell.ends_with(".0") || cell.contains("e+"))
            }) =>
        {
            Fit::Likely
        }
        _ if n == 3 || entries().flatten().any(|cell| is_zero(cell)) => Fit::Possible,
        _ => Fit::Conceivable,
    }
}

pub fn read(sample: &Sample, draft: &mut Draft) -> Result<()> {
    let table = sample.table()?;
    let matrix = Matrix::new(table.hand_over(draft), draft.choices.header)
        .ok_or(Error::new("a matrix needs two columns or more"))?;
    let n = matrix.rows.len();
    let columns: Vec<String> = match matrix.names {
        Some(names) => names.to_vec(),
        None if matrix.has_row_names => matrix.row_names().cloned().collect(),
        None => (1..=n).map(|number| number.to_string()).collect(),
    };
    let known: HashSet<&String> = columns.iter().collect();
    if let Some(row) = matrix
        .rows
        .iter()
        .find(|row| matrix.has_row_names && !known.contains(&row.cells[0]))
    {
        let cause = format!(
            "read as a matrix, the row {} has no column of that name, as an adjacency matrix would",
            quote(&row.cells[0])
        );
        return on_line(row.line, Err(Error::new(cause)));
    }
    if known.len() != n
        || (matrix.has_row_names && matrix.row_names().collect::<HashSet<_>>().len() != n)
    {
        return Err(Error::new(format!(
            "read as a matrix, this has {} and {} of different names",
            count(n, "row"),
            count(known.len(), "column")
        )));
    }
    let nodes = columns
        .iter()
        .map(|name| draft.mention(name))
        .collect::<Result<Vec<_>>>()?;
    for (row, &usual) in matrix.rows.iter().zip(&nodes) {
        let entries = matrix.entries(row);
        let mut edges = || {
            if entries.len() > n || (entries.len() < n && table.delimiter.is_none()) {
                return Err(Error::new(format!(
                    "read as a matrix of {}, this row has {}",
                    count(n, "row"),
                    count(entries.len(), "cell")
                )));
            }
            let source = if matrix.has_row_names {
                draft.known(&row.cells[0])?
            } else {
                usual
            };
            entries.iter().zip(&nodes).try_for_each(|(cell, &target)| {
                entry(draft, source, target, &table.number(cell)?, true)
            })
        };
        on_line(row.line, edges())?;
    }
    let corner = table.rows[..table.rows.len() - n]
        .last()
        .map_or("", |row| &row.cells[0]);
    if matches!(plain(corner).as_str(), "tofrom" | "targetsource")
        && draft.choices.direction == Direction::default()
    {
        draft.doubt_with_remedy(
            format!(
                "the rows were read as sources, but {} could mean the opposite",
                quote(corner)
            ),
            "--reverse",
        );
    }
    let naming = if matrix.names.is_none() && !matrix.has_row_names {
        ", and its nodes are numbered from 1"
    } else {
        ""
    };
    draft.note(format!(
        "read as a matrix: each row holds the edges out of its node{naming}"
    ));
    Ok(())
}

/// In a matrix, 0 is no edge at all.
pub fn entry(
    draft: &mut Draft,
    source: Node,
    target: Node,
    cell: &str,
    directed: bool,
) -> Result<()> {
    if is_zero(cell) {
        return Ok(());
    }
    let facts = draft.weighed(if cell.eq_ignore_ascii_case("true") {
        "1"
    } else {
        cell
    })?;
    draft.edge(source, target, facts, directed)
}

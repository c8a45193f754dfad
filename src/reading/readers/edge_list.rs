//! Edge lists as NetworkX and spreadsheets write them: source, target and perhaps a weight, a row
//! per edge.

use super::brackets::python_entries;
use super::heading::{Ends, Heading, named_ends};
use super::table::{Delimiter, MAX_EDGE_CELLS, Row, Table, is_edge_data, is_number, normalised};
use super::{Fit, Sample, numbered_lines, on_line};
use crate::display::{count, quote};
use crate::error::{Error, MissingChoice, Result};
use crate::reading::choices::{Choices, NO_WEIGHTS};
use crate::reading::draft::{Draft, EdgeFacts, Value};
use crate::reading::remarks::Remedy;
use std::ops::Range;

/// Where the weights are if nothing says otherwise.
const THIRD_COLUMN: usize = 2;
/// Numbers that look like years rather than weights.
const YEARS: Range<u64> = 1900..2100;
/// Seconds since 1970, from 1995 to 2049.
const UNIX_TIMES: Range<u64> = 800_000_000..2_500_000_000;
/// Targets with these names suggest that the table gives the colours of nodes, and not edges.
const COLOUR_WORDS: [&str; 6] = ["red", "blue", "green", "yellow", "black", "white"];

/// What a column holds, apart from the ends.
enum Role {
    /// An end, an index that only numbers the rows, or a column without a name.
    Skipped,
    /// The weights, under this key.
    Weight(String),
    /// Whether the edge is directed: Gephi's `Type`, or `directed`.
    Directedness,
    /// The attribute with this name.
    Other(String),
}

pub fn fit(sample: &Sample) -> Fit {
    let Ok(table) = sample.table() else {
        return Fit::No;
    };
    let Ok(heading) = Heading::new(&table.rows, &Choices::default()) else {
        return Fit::No;
    };
    if heading.ends_are_certain {
        return Fit::Sure;
    }
    let rows = heading.data;
    let allows_any_columns = heading.has_header || heading.has_index;
    let max_width = if allows_any_columns {
        heading.names.len()
    } else {
        MAX_EDGE_CELLS
    };
    let is_edge = |row: &&Row| (2..=max_width).contains(&row.cells.len());
    let edges = rows.iter().filter(is_edge).count();
    if edges == 0 {
        return Fit::Conceivable;
    }
    // A row like `1: 2` belongs to an adjacency list or the text form.
    if rows.iter().any(|row| row.cells[0].ends_with(':')) {
        return Fit::Faulty;
    }
    let third_is_edge_data_or_absent = |row: &Row| {
        row.cells
            .get(THIRD_COLUMN)
            .is_none_or(|cell| is_edge_data(cell))
    };
    if edges == rows.len() && (allows_any_columns || rows.iter().all(third_is_edge_data_or_absent))
    {
        Fit::Likely
    } else if 2 * edges >= rows.len() {
        Fit::Faulty
    } else {
        Fit::Conceivable
    }
}

pub fn read(sample: &Sample, draft: &mut Draft) -> Result<()> {
    let table = sample.table()?;
    table.report_doubt(draft);
    let heading = Heading::new(&table.rows, &draft.choices)?;
    for doubt in &heading.doubts {
        draft.add_doubt(doubt.clone());
    }
    let row_above = table.rows[..table.rows.len() - heading.data.len()].last();
    let header_line = row_above.map_or(1, |row| row.line);
    let roles = on_line(header_line, roles(&heading, draft))?;
    if let Some(why) = table.undirected_reason {
        draft.doubt(format!("the graph was read as undirected, since {why}"));
    }
    for row in heading.data {
        // A file that was concatenated from several repeats its header.
        let is_header = heading.has_header && row_above.is_some_and(|top| top.cells == row.cells);
        if !is_header {
            on_line(
                row.line,
                read_edge(draft, table, &heading, &roles, &row.cells),
            )?;
        }
    }
    if heading.has_header {
        note_empty_weights(draft, heading.data, &roles);
    }
    if !heading.ends_are_certain {
        doubt_times_as_weights(draft, &heading);
        doubt_colours_as_targets(draft, &heading);
        if !heading.has_header {
            doubt_header_in_comment(draft, sample.text, &heading);
        }
    }
    Ok(())
}

/// The role of each column that a row may have.
fn roles(heading: &Heading, draft: &Draft) -> Result<Vec<Role>> {
    let is_taken = |column| heading.is_end(column) || (heading.has_index && column == 0);
    let others: Vec<usize> = (0..heading.names.len())
        .filter(|&column| !is_taken(column))
        .collect();
    let chosen = draft.choices.weight.as_deref();
    // There are extra columns, and neither a header nor the user says what they hold. Only a
    // source, a target and a weight get a role, so that `read_edge` refuses any wider row.
    if others.len() > 1 && chosen.is_none() && !heading.has_header && !heading.ends_are_certain {
        return Ok(vec![
            Role::Skipped,
            Role::Skipped,
            Role::Weight("weight".into()),
        ]);
    }
    let weight_column = match chosen {
        Some(NO_WEIGHTS) => None,
        Some(name) => heading.column(name).ok(),
        None => implied_weight_column(heading, &others),
    };
    let mut roles = Vec::new();
    for (column, name) in heading.names.iter().enumerate() {
        let role = if Some(column) == weight_column {
            Role::Weight(chosen.unwrap_or("weight").into())
        } else if is_taken(column) || name.is_empty() {
            Role::Skipped
        } else if matches!(normalised(name).as_str(), "type" | "directed") {
            Role::Directedness
        } else if draft.edge_key(name)? == Some("weight") {
            Role::Weight(name.clone())
        } else {
            Role::Other(name.clone())
        };
        roles.push(role);
    }
    Ok(roles)
}

/// If there is only one other column, it holds the weights whatever it is called. But a header that
/// names the ends is expected to name the weights too.
fn implied_weight_column(heading: &Heading, others: &[usize]) -> Option<usize> {
    let &[column] = others else {
        return None;
    };
    if heading.header_names_ends {
        return None;
    }
    let has_number = |row: &Row| row.cells.get(column).is_none_or(|cell| is_number(cell));
    (!heading.has_header || heading.data.iter().all(has_number)).then_some(column)
}

fn read_edge(
    draft: &mut Draft,
    table: &Table,
    heading: &Heading,
    roles: &[Role],
    cells: &[String],
) -> Result<()> {
    if cells.len() < 2 || cells.len() > roles.len() {
        return Err(wrong_width(cells, table.delimiter));
    }
    let source = end_in(cells, heading.ends.source)?;
    let target = end_in(cells, heading.ends.target)?;
    let mut facts = EdgeFacts::default();
    let mut directed = table.undirected_reason.is_none();
    for (role, cell) in roles.iter().zip(cells) {
        match role {
            // NetworkX writes an edge's attributes as a Python dictionary.
            Role::Weight(_) | Role::Other(_) if cell.starts_with('{') && !heading.has_header => {
                for (name, value) in python_entries(cell) {
                    draft.edge_attribute(&mut facts, name, Value::Text(&value))?;
                }
            }
            Role::Weight(key) => {
                let weight = table.with_decimal_point(cell)?;
                draft.edge_attribute(&mut facts, key, Value::Text(&weight))?;
            }
            Role::Other(name) => draft.edge_attribute(&mut facts, name, Value::Text(cell))?,
            Role::Directedness => directed = !means_undirected(cell),
            Role::Skipped => {}
        }
    }
    let source = draft.mention(source)?;
    let target = draft.mention(target)?;
    draft.edge(source, target, facts, directed)
}

fn end_in(cells: &[String], column: usize) -> Result<&str> {
    match cells.get(column) {
        Some(id) if !id.is_empty() => Ok(id),
        _ => Err(Error::new(
            "read as an edge list, this row has an empty source or target",
        )),
    }
}

fn means_undirected(cell: &str) -> bool {
    matches!(
        normalised(cell).as_str(),
        "undirected" | "mutual" | "false" | "no"
    )
}

/// The error for a row with too few cells, or too many.
fn wrong_width(cells: &[String], delimiter: Delimiter) -> Error {
    let filled = cells.iter().filter(|cell| !cell.is_empty()).count();
    let cause = format!(
        "read as an edge list, a row needs a source, a target and perhaps a weight, but this \
         has {}",
        count(filled, "cell")
    );
    if cells.len() < 2 {
        return Error::new(cause);
    }
    let advice = if delimiter == Delimiter::COMMA {
        "a decimal comma needs quotes here, and more columns need a header"
    } else {
        "more columns need a header"
    };
    Error::new(format!("{cause}; {advice}")).for_lack_of(MissingChoice::Ends)
}

fn note_empty_weights(draft: &mut Draft, rows: &[Row], roles: &[Role]) {
    let Some(column) = roles
        .iter()
        .position(|role| matches!(role, Role::Weight(_)))
    else {
        return;
    };
    let lacks_weight = |row: &&Row| row.cells.get(column).is_none_or(String::is_empty);
    if let Some(first) = rows.iter().find(lacks_weight) {
        draft.note(format!(
            "{} with an empty weight got weight 1; the first is line {}",
            count(rows.iter().filter(lacks_weight).count(), "row"),
            first.line
        ));
    }
}

fn doubt_times_as_weights(draft: &mut Draft, heading: &Heading) {
    let third_is_weight = draft.choices.weight.is_none()
        && heading.names.len() == MAX_EDGE_CELLS
        && !heading.has_index;
    if third_is_weight && column_is_all(heading.data, THIRD_COLUMN, is_time) {
        draft.doubt_with_remedy(
            "the third column was read as weights, but looks like years or times",
            Remedy::WeightColumn(THIRD_COLUMN),
        );
    }
}

fn doubt_colours_as_targets(draft: &mut Draft, heading: &Heading) {
    let Ends { source, target } = heading.ends;
    if column_is_all(heading.data, target, starts_with_colour)
        && !column_is_all(heading.data, source, starts_with_colour)
    {
        let first = quote(&heading.data[0].cells[target]);
        draft.doubt(format!(
            "the targets, like {first}, look like colours; a table of nodes needs a header like \
             id,colours"
        ));
    }
}

/// A comment above the rows may name the columns in another order.
fn doubt_header_in_comment(draft: &mut Draft, text: &str, heading: &Heading) {
    let comments = numbered_lines(text).take_while(|(_, line)| line.starts_with(['#', '%']));
    for (line, comment) in comments {
        let words: Vec<String> = comment
            .split(|c: char| !c.is_alphanumeric() && c != '_')
            .filter(|word| !word.is_empty())
            .map(String::from)
            .collect();
        if let Some(ends) = named_ends(&words)
            && ends != heading.ends
            && words.len() == heading.names.len()
        {
            let Ends { source, target } = ends;
            let what = format!(
                "the comment on line {line} could be a header, with the ends in other columns"
            );
            draft.doubt_with_remedy(what, Remedy::EndsIn { source, target });
        }
    }
}

/// Whether there are rows, and each has a cell in this column that passes the test.
fn column_is_all(rows: &[Row], column: usize, test: fn(&str) -> bool) -> bool {
    let passes = |row: &Row| row.cells.get(column).is_some_and(|cell| test(cell));
    !rows.is_empty() && rows.iter().all(passes)
}

fn is_time(cell: &str) -> bool {
    cell.parse()
        .is_ok_and(|number| YEARS.contains(&number) || UNIX_TIMES.contains(&number))
}

fn starts_with_colour(cell: &str) -> bool {
    let first_word = cell.split([',', ';', ' ']).next().unwrap_or(cell);
    COLOUR_WORDS.contains(&normalised(first_word).as_str())
}

//! Edge lists as NetworkX and spreadsheets write them: source, target and perhaps a weight, a row
//! per edge.

use super::brackets::python_entries;
use super::heading::{Heading, ends};
use super::table::{Row, Table, is_number, plain};
use super::{Fit, Sample, lines, on_line};
use crate::display::{count, quote};
use crate::error::{Error, Result};
use crate::reading::choices::{Choices, NO_WEIGHTS};
use crate::reading::draft::{Draft, EdgeFacts, Value};

/// What a column holds.
enum Role {
    /// An end, the index, or nothing.
    Spent,
    /// Under this key.
    Weight(String),
    /// Gephi's `Type`, or `directed`.
    Kind,
    Other(String),
}

pub fn fit(sample: &Sample) -> Fit {
    let Ok(heading) = sample
        .table()
        .and_then(|table| Heading::new(&table.rows, &Choices::default()))
    else {
        return Fit::No;
    };
    let width = if heading.has_header || heading.index.is_some() {
        heading.names.len()
    } else {
        3
    };
    let is_edge = |row: &&Row| (2..=width).contains(&row.cells.len());
    let has_weight = |row: &Row| {
        row.cells
            .get(2)
            .is_none_or(|cell| is_number(cell) || cell.starts_with('{'))
    };
    match heading.data.iter().filter(is_edge).count() {
        _ if heading.is_plain => Fit::Sure,
        0 => Fit::Conceivable,
        _ if heading.data.iter().any(|row| row.cells[0].ends_with(':')) => Fit::Faulty,
        all if all == heading.data.len()
            && (heading.has_header
                || heading.index.is_some()
                || heading.data.iter().all(has_weight)) =>
        {
            Fit::Likely
        }
        some if 2 * some >= heading.data.len() => Fit::Faulty,
        _ => Fit::Conceivable,
    }
}

pub fn read(sample: &Sample, draft: &mut Draft) -> Result<()> {
    let table = sample.table()?;
    let heading = Heading::new(table.hand_over(draft), &draft.choices)?;
    for doubt in heading.doubts.clone() {
        draft.doubt_with_remedy(doubt.what, doubt.remedy);
    }
    let header = table.rows[..table.rows.len() - heading.data.len()].last();
    let roles = on_line(header.map_or(1, |row| row.line), roles(&heading, draft))?;
    if let Some(why) = table.undirected {
        draft.doubt(format!("the graph was read as undirected, since {why}"));
    }
    // Files that were joined repeat their header.
    for row in heading
        .data
        .iter()
        .filter(|row| header.is_none_or(|header| header.cells != row.cells || !heading.has_header))
    {
        on_line(row.line, edge(draft, table, &heading, &roles, &row.cells))?;
    }
    let column = roles
        .iter()
        .position(|role| matches!(role, Role::Weight(_)))
        .filter(|_| heading.has_header);
    let lacks_weight =
        |row: &&Row| column.is_some_and(|at| row.cells.get(at).is_none_or(String::is_empty));
    if let Some(row) = heading.data.iter().find(lacks_weight) {
        let rows = count(heading.data.iter().filter(lacks_weight).count(), "row");
        draft.note(format!(
            "{rows} with an empty weight got weight 1; the first is line {}",
            row.line
        ));
    }
    suspect(draft, &heading);
    commented_header(draft, sample.text, &heading);
    Ok(())
}

fn roles(heading: &Heading, draft: &Draft) -> Result<Vec<Role>> {
    let is_spent =
        |at: usize| at == heading.source || at == heading.target || Some(at) == heading.index;
    let others: Vec<usize> = (0..heading.names.len())
        .filter(|&at| !is_spent(at))
        .collect();
    let (weight, key) = match draft.choices.weight.as_deref() {
        Some(NO_WEIGHTS) => (None, NO_WEIGHTS),
        Some(chosen) => (heading.column(chosen).ok(), chosen),
        // Unless a header names the ends, it is not asked what the only other column is.
        None if !heading.names_ends && others.len() == 1 => {
            let is_numeric = heading
                .data
                .iter()
                .all(|row| row.cells.get(others[0]).is_none_or(|cell| is_number(cell)));
            (
                (is_numeric || !heading.has_header).then_some(others[0]),
                "weight",
            )
        }
        None if heading.has_header || heading.is_plain || others.is_empty() => (None, "weight"),
        None => {
            return Ok((0..3)
                .map(|at| {
                    if at == 2 {
                        Role::Weight("weight".into())
                    } else {
                        Role::Spent
                    }
                })
                .collect());
        }
    };
    let role = |(at, name): (usize, &String)| {
        Ok(match plain(name).as_str() {
            _ if Some(at) == weight => Role::Weight(key.into()),
            _ if is_spent(at) || name.is_empty() => Role::Spent,
            "type" | "directed" => Role::Kind,
            _ if draft.edge_key(name)? == Some("weight") => Role::Weight(name.clone()),
            _ => Role::Other(name.clone()),
        })
    };
    heading.names.iter().enumerate().map(role).collect()
}

fn edge(
    draft: &mut Draft,
    table: &Table,
    heading: &Heading,
    roles: &[Role],
    cells: &[String],
) -> Result<()> {
    let cell = |at: usize| cells.get(at).filter(|cell| !cell.is_empty());
    if cells.len() < 2 || cells.len() > roles.len() {
        let hint = match table.delimiter {
            _ if cells.len() < 2 => "",
            Some(b',') => {
                "; a decimal comma needs quotes here, and more columns need a header or --ends"
            }
            _ => "; more columns need a header or --ends",
        };
        let found = count(cells.iter().filter(|cell| !cell.is_empty()).count(), "cell");
        let cause = format!(
            "read as an edge list, a row needs a source, a target and perhaps a weight, but this has {found}{hint}"
        );
        return Err(Error::new(cause));
    }
    let (source, target) = cell(heading.source)
        .zip(cell(heading.target))
        .ok_or(Error::new(
            "read as an edge list, this row has an empty source or target",
        ))?;
    let mut facts = EdgeFacts::default();
    let mut directed = table.undirected.is_none();
    for (role, cell) in roles.iter().zip(cells) {
        match role {
            Role::Weight(_) | Role::Other(_) if cell.starts_with('{') && !heading.has_header => {
                for (name, value) in python_entries(cell) {
                    draft.edge_attribute(&mut facts, name, Value::Text(&value))?;
                }
            }
            Role::Weight(key) => {
                draft.edge_attribute(&mut facts, key, Value::Text(&table.number(cell)?))?
            }
            Role::Other(name) => draft.edge_attribute(&mut facts, name, Value::Text(cell))?,
            Role::Kind => {
                directed = !matches!(
                    plain(cell).as_str(),
                    "undirected" | "mutual" | "false" | "no"
                )
            }
            Role::Spent => {}
        }
    }
    let source = draft.mention(source)?;
    let target = draft.mention(target)?;
    draft.edge(source, target, facts, directed)
}

/// Signs that a table without a header is not what it was read as.
fn suspect(draft: &mut Draft, heading: &Heading) {
    let all = |at: usize, holds: &dyn Fn(&str) -> bool| {
        heading
            .data
            .iter()
            .all(|row| row.cells.get(at).is_some_and(|cell| holds(cell)))
    };
    if heading.is_plain || heading.data.is_empty() {
        return;
    }
    let is_time = |cell: &str| {
        matches!(
            cell.parse::<u64>(),
            Ok(1900..2100 | 800_000_000..2_500_000_000)
        )
    };
    if draft.choices.weight.is_none()
        && heading.names.len() == 3
        && heading.index.is_none()
        && all(2, &is_time)
    {
        draft.doubt_with_remedy(
            "the third column was read as weights, but looks like years or times",
            format!("--weight 3 or --weight {NO_WEIGHTS}"),
        );
    }
    let is_hue = |cell: &str| {
        matches!(
            plain(cell.split([',', ';', ' ']).next().unwrap_or(cell)).as_str(),
            "red" | "blue" | "green" | "yellow" | "black" | "white"
        )
    };
    if all(heading.target, &is_hue) && !all(heading.source, &is_hue) {
        let first = quote(&heading.data[0].cells[heading.target]);
        draft.doubt(format!(
            "the targets, like {first}, look like colours; a table of nodes needs a header like id,colours"
        ));
    }
}

/// A comment above the rows may name the columns in another order.
fn commented_header(draft: &mut Draft, text: &str, heading: &Heading) {
    let comments = lines(text).take_while(|(_, line)| line.starts_with(['#', '%']));
    for (line, comment) in comments.filter(|_| !heading.is_plain && !heading.has_header) {
        let words = comment
            .split(|c: char| !c.is_alphanumeric() && c != '_')
            .filter(|word| !word.is_empty());
        let row = Row {
            line,
            cells: words.map(String::from).collect(),
        };
        if let Some((source, target)) =
            ends(&row).filter(|&ends| ends != (heading.source, heading.target))
            && row.cells.len() == heading.names.len()
        {
            let what = format!(
                "the comment on line {line} could be a header, with the ends in other columns"
            );
            draft.doubt_with_remedy(what, format!("--ends {},{}", source + 1, target + 1));
        }
    }
}

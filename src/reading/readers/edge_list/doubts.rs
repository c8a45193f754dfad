//! Signs that the columns of an edge list were guessed wrongly.

use super::columns::THIRD_COLUMN;
use crate::display::quote;
use crate::reading::draft::Draft;
use crate::reading::readers::heading::{Ends, Heading, named_ends};
use crate::reading::readers::numbered_lines;
use crate::reading::readers::table::{Row, normalised};
use crate::reading::remarks::Remedy;
use std::ops::Range;

/// Numbers that look like years rather than weights.
const YEARS: Range<u64> = 1900..2100;
/// Seconds since 1970, from 1995 to 2049.
const UNIX_TIMES: Range<u64> = 800_000_000..2_500_000_000;
/// Targets with these names suggest that the table gives the colours of nodes, and not edges.
const COLOUR_WORDS: [&str; 6] = ["red", "blue", "green", "yellow", "black", "white"];

/// Adds a doubt to the draft for each sign. `text` is the whole file, with its comments.
pub fn doubt_guessed_columns(draft: &mut Draft, text: &str, heading: &Heading) {
    doubt_times_as_weights(draft, heading);
    doubt_colours_as_targets(draft, heading);
    if !heading.has_header {
        doubt_header_in_comment(draft, text, heading);
    }
}

fn doubt_times_as_weights(draft: &mut Draft, heading: &Heading) {
    let third_is_last = heading.names.len() == THIRD_COLUMN + 1;
    let third_is_weight = third_is_last && !heading.has_index && draft.choices.weight.is_none();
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

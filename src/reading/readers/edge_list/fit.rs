//! Telling an edge list from other tables.

use super::columns::THIRD_COLUMN;
use crate::reading::choices::Choices;
use crate::reading::readers::heading::Heading;
use crate::reading::readers::table::{MAX_EDGE_CELLS, Row, is_edge_data};
use crate::reading::readers::{Fit, Sample};

/// A header that names the source and the target settles the matter. Otherwise the fit depends on
/// how many rows look like edges: it is likely if all do, and faulty if at least half have the
/// width of an edge, since the rest are then probably mistakes to report.
pub fn fit(sample: &Sample) -> Fit {
    let Ok(table) = sample.table() else {
        return Fit::No;
    };
    let Ok(heading) = Heading::new(&table.rows, &Choices::default()) else {
        return Fit::No;
    };
    if heading.header_names_ends {
        return Fit::Sure;
    }
    let rows = heading.data;
    let of_edge_width = rows
        .iter()
        .filter(|row| has_edge_width(row, &heading))
        .count();
    if of_edge_width == 0 {
        return Fit::Conceivable;
    }
    // A row like `1: 2` has the width of an edge, but belongs to an adjacency list or the text
    // form. Those formats should win, if they fit.
    if rows.iter().any(|row| row.cells[0].ends_with(':')) {
        return Fit::Faulty;
    }
    if rows.iter().all(|row| looks_like_edge(row, &heading)) {
        Fit::Likely
    } else if 2 * of_edge_width >= rows.len() {
        Fit::Faulty
    } else {
        Fit::Conceivable
    }
}

/// Whether the table has neither a header nor an index column. Its rows must then be just a
/// source, a target and perhaps a weight.
fn is_plain(heading: &Heading) -> bool {
    !heading.has_header && !heading.has_index
}

fn has_edge_width(row: &Row, heading: &Heading) -> bool {
    let max_width = if is_plain(heading) {
        MAX_EDGE_CELLS
    } else {
        heading.names.len()
    };
    (2..=max_width).contains(&row.cells.len())
}

fn looks_like_edge(row: &Row, heading: &Heading) -> bool {
    let third_cell = row.cells.get(THIRD_COLUMN);
    let has_text_for_weight =
        is_plain(heading) && third_cell.is_some_and(|cell| !is_edge_data(cell));
    has_edge_width(row, heading) && !has_text_for_weight
}

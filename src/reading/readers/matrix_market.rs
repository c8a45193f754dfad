//! Matrix Market: a sparse or a dense matrix, whose entry in row `i` and column `j` is the edge
//! from `i` to `j`.

use super::{Fit, lines, matrix, numbered_nodes, on_line};
use crate::display::{quote, thousands};
use crate::error::{Error, Result};
use crate::reading::draft::{Draft, EdgeFacts};

pub fn fit(text: &str) -> Fit {
    let banner = text.trim_start().trim_start_matches('%').get(..12);
    Fit::Sure.when(
        text.trim_start().starts_with('%')
            && banner.is_some_and(|word| word.eq_ignore_ascii_case("MatrixMarket")),
    )
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let (first, banner) = lines(text)
        .next()
        .map_or((1, String::new()), |(number, line)| {
            (number, line.to_ascii_lowercase())
        });
    let (is_sparse, directed) = match banner.split_whitespace().collect::<Vec<_>>()[..] {
        [
            _,
            "matrix",
            layout @ ("coordinate" | "array"),
            "real" | "double" | "integer" | "pattern",
            symmetry @ ("general" | "symmetric"),
        ] => (layout == "coordinate", symmetry == "general"),
        _ => {
            let cause = format!(
                "expected a real, integer or pattern matrix that is general or symmetric, but found {}",
                quote(&banner)
            );
            return on_line(first, Err(Error::new(cause)));
        }
    };
    let mut rows = lines(text).filter(|(_, line)| !line.starts_with('%'));
    let (number, sizes) = rows.next().unwrap_or((first, ""));
    let (n, promised) = match sizes
        .split_whitespace()
        .map(|size| size.parse().ok())
        .collect::<Option<Vec<usize>>>()
        .as_deref()
    {
        Some(&[n, m, ..]) if n != m => on_line(
            number,
            Err(Error::new(format!(
                "the matrix is {n} × {m}, and that of a graph is square"
            ))),
        )?,
        Some(&[n, _, entries]) if is_sparse => (n, entries as u128),
        Some(&[n, _]) if !is_sparse => (
            n,
            if directed {
                (n as u128).pow(2)
            } else {
                n as u128 * (n as u128 + 1) / 2
            },
        ),
        _ => on_line(
            number,
            Err(Error::new(
                "expected the numbers of rows, columns and, if it is sparse, entries",
            )),
        )?,
    };
    on_line(number, numbered_nodes(draft, n, text))?;
    let found = rows.clone().count() as u128;
    if found != promised {
        return on_line(
            number,
            Err(Error::new(format!(
                "this promises {} entries, but {} follow",
                thousands(promised),
                thousands(found)
            ))),
        );
    }
    // A dense matrix goes column by column, and a symmetric one gives only its lower half.
    let mut cells = (0..n)
        .flat_map(|column| (if directed { 0 } else { column }..n).map(move |row| (row, column)));
    rows.try_for_each(|(number, line)| {
        let mut entry = || match (
            &line.split_whitespace().collect::<Vec<_>>()[..],
            cells.next(),
        ) {
            ([value], Some((row, column))) if !is_sparse => {
                matrix::entry(draft, row, column, value, directed)
            }
            ([row, column], _) if is_sparse => draft.edge(
                draft.known(row)?,
                draft.known(column)?,
                EdgeFacts::default(),
                directed,
            ),
            ([row, column, value], _) if is_sparse => {
                let facts = draft.weighed(value)?;
                draft.edge(draft.known(row)?, draft.known(column)?, facts, directed)
            }
            _ => Err(Error::new(if is_sparse {
                "expected a row, a column and a value"
            } else {
                "expected one value"
            })),
        };
        on_line(number, entry())
    })
}

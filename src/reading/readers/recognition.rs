//! Telling which format a text is in, from how well each one fits and from the file's extension.

use super::dispatch::fit;
use super::sample::Sample;
use super::{Fit, foreign};
use crate::display::count;
use crate::error::{Error, ErrorKind, MissingChoice, Result};
use crate::reading::draft::Draft;
use crate::reading::format::InputFormat;
use crate::reading::remarks::Remedy;
use std::cmp::Reverse;

#[derive(Clone, Copy)]
struct Candidate {
    format: InputFormat,
    fit: Fit,
}

/// The format that fits best. If another is plausible too, the draft gets a doubt that names both.
pub fn recognise(sample: &Sample, draft: &mut Draft) -> Result<InputFormat> {
    foreign::refuse_by_content(sample.text)?;
    let mut ranking = Vec::new();
    for format in InputFormat::ALL {
        let fit = fit(format, sample);
        // Most formats have a signature, like `digraph {`, that settles the matter. Tables and the
        // text form have none, so the extension may yet show a format that is not read.
        let has_signature = !format.is_table() && format != InputFormat::Text;
        if fit == Fit::Sure && has_signature {
            return Ok(format);
        }
        ranking.push(Candidate { format, fit });
    }
    foreign::refuse_by_extension(&sample.extension)?;

    // The sort is stable, so equal fits stay in the order of preference.
    ranking.sort_by_key(|candidate| Reverse(candidate.fit));
    if let Some(format) = by_extension(&ranking, &sample.extension) {
        return Ok(format);
    }
    let best = ranking[0];
    let rival = ranking[1];
    if best.fit < Fit::Faulty {
        return Err(unrecognised(sample));
    }
    if best.fit < Fit::Sure && rival.fit >= Fit::Possible {
        doubt_format(draft, best.format, rival.format);
    }
    Ok(best.format)
}

/// The format that the extension names, unless the content fits another much better. `ranking` has
/// the best fit first.
fn by_extension(ranking: &[Candidate], extension: &str) -> Option<InputFormat> {
    let best = ranking[0];
    let named = ranking
        .iter()
        .find(|candidate| candidate.format.extensions().contains(&extension))?;
    let fails_where_another_fits =
        matches!(named.fit, Fit::No | Fit::Faulty) && best.fit >= Fit::Possible;
    let another_is_sure = best.fit == Fit::Sure && best.format != named.format;
    if fails_where_another_fits || another_is_sure {
        return None;
    }
    Some(named.format)
}

fn doubt_format(draft: &mut Draft, used: InputFormat, rival: InputFormat) {
    let what = format!(
        "this was read as {}, but could also be {}",
        used.title(),
        rival.title()
    );
    draft.doubt_with_remedy(what, Remedy::Format { used, rival });
}

/// The error for a text that fits no format. Most such texts are meant as edge lists, so the error
/// says why this one is not an edge list.
fn unrecognised(sample: &Sample) -> Error {
    let table = match sample.table() {
        Ok(table) => table,
        Err(error) => return error,
    };
    let mut cause = String::from("this is in none of the formats that are read");
    let odd_row = table
        .rows
        .iter()
        .find(|row| !matches!(row.cells.len(), 2 | 3));
    if let Some(row) = odd_row {
        cause += &format!(
            " (an edge list has 2 or 3 cells to a row, or a header, and line {} has {})",
            row.line,
            count(row.cells.len(), "cell")
        );
    }
    Error::of_kind(ErrorKind::UnknownFormat, cause).for_lack_of(MissingChoice::Format)
}

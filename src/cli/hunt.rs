//! `coordgame hunt`.

use super::arguments::{self, Target};
use super::io::{self, Done, Status};
use crate::display::{count, thousands};
use crate::error::{Error, Result};
use crate::families::Recipe;
use crate::game::Document;
use crate::paths::open_chain::Rule;
use crate::search::hunt::{Claim, Hunt};
use crate::search::{Monitor, Progress};
use crate::writing;
use rayon::prelude::*;
use std::io::Write;
use std::ops::Range;

/// Games tried between two reports of progress.
const BATCH: u64 = 1 << 14;

/// The lowest number whose game is a counterexample, with that game shrunk. Uses all cores.
fn first_counterexample(
    hunt: &Hunt,
    numbers: Range<u64>,
    monitor: Monitor,
) -> Option<(u64, Document)> {
    let total = Some(numbers.end - numbers.start);
    for start in numbers.clone().step_by(BATCH as usize) {
        _ = monitor(Progress {
            total,
            ..Progress::open("games", start - numbers.start)
        });
        let end = start.saturating_add(BATCH).min(numbers.end);
        let found = (start..end)
            .into_par_iter()
            .find_map_first(|number| Some((number, hunt.counterexample(number)?)));
        if let Some((number, document)) = found {
            return Some((number, hunt.shrink(document)));
        }
    }
    None
}

fn numbers(arguments: &arguments::Hunt, size: Option<u64>) -> Result<Range<u64>> {
    let parse = |text: &str| {
        let (start, end) = text.split_once("..")?;
        Some(start.trim().parse().ok()?..end.trim().parse().ok()?)
            .filter(|range: &Range<u64>| !range.is_empty())
    };
    let given = arguments
        .seeds
        .as_deref()
        .map(|text| parse(text).ok_or(Error::at("--seeds", "write a range like 0..1000")));
    match (given.transpose()?, size) {
        (given, _) if !arguments.exhaustive => Ok(given.unwrap_or(0..100_000)),
        (_, None) => Err(Error::at(
            "--exhaustive",
            "there are too many such games to list; take smaller numbers, and one size of cycle",
        )),
        (Some(range), Some(size)) if range.start >= size => {
            Err(Error::at("--seeds", format!("the list ends at {size}")))
        }
        (given, Some(size)) => Ok(given.map_or(0..size, |range| range.start..range.end.min(size))),
    }
}

pub fn hunt(out: &mut io::Out, arguments: &arguments::Hunt, json: bool) -> Done {
    let &arguments::Hunt {
        exhaustive,
        colours,
        nodes,
        in_degree,
        cycles,
        ..
    } = arguments;
    let sizes = Recipe::parse_sizes(arguments.sizes.as_deref().unwrap_or(if exhaustive {
        "3"
    } else {
        "3-5"
    }))?;
    let claim = match arguments.target {
        Target::Conjecture => Claim::Conjecture { nodes, in_degree },
        Target::Mu => Claim::Mu {
            cycles,
            sizes,
            rule: Rule::amended_if(!arguments.published),
        },
    };
    let hunt = Hunt {
        claim,
        colours,
        exhaustive,
    };
    let size = hunt.size()?;
    let range = numbers(arguments, size)?;
    let find = io::watched(|monitor| first_counterexample(&hunt, range.clone(), monitor));
    let covered = range.start..find.as_ref().map_or(range.end, |(number, _)| number + 1);
    let saved = find.as_ref().and_then(|(_, document)| {
        let game = writing::json::write(document);
        let written = std::fs::File::create_new(&arguments.out)
            .and_then(|mut file| file.write_all(game.as_bytes()));
        let lost = |error| {
            io::say(
                "note",
                format!(
                    "the find could not be saved as {} ({error}), so here it is:\n{game}",
                    io::place(&arguments.out)
                ),
            )
        };
        written
            .map_err(lost)
            .ok()
            .map(|()| io::place(&arguments.out))
    });
    let tried = covered.end - covered.start;
    let size = size.filter(|_| exhaustive);
    if json {
        let found = find.as_ref().map(|(number, _)| number);
        let report = serde_json::json!({
            "games": hunt.describe(), "exhaustive": exhaustive, "start": covered.start, "end": covered.end,
            "complete": size == Some(tried), "found": found, "saved": saved,
        });
        io::json(out, &report)?;
        return Ok(Status::Answered);
    }
    let start = covered.start;
    let end = covered.end;
    let tried = thousands(tried.into());
    match size {
        Some(size) => writeln!(
            out,
            "Tried {tried} of all {} (places {start}..{end}): {}.",
            thousands(size.into()),
            hunt.describe()
        )?,
        None => writeln!(
            out,
            "Tried {tried} at random (seeds {start}..{end}): {}.",
            hunt.describe()
        )?,
    }
    match find {
        None => writeln!(out, "No counterexample among them.")?,
        Some((number, document)) => {
            let saved = saved.map_or(String::new(), |file| format!(" and saved as {file}"));
            writeln!(
                out,
                "Number {number} is a counterexample, shrunk to {}{saved}.",
                count(document.nodes.len(), "node")
            )?;
        }
    }
    Ok(Status::Answered)
}

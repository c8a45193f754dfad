//! `coordgame hunt`: a search for a counterexample, on all cores.

use super::arguments::{self, Target};
use super::input::file_name;
use super::output::{self, CommandResult, Out, Status};
use super::progress::with_progress_bar;
use crate::display::{count, thousands};
use crate::error::{Error, Result};
use crate::families::Recipe;
use crate::game::Document;
use crate::paths::open_chain::Rule;
use crate::search::hunt::{Claim, Hunt};
use crate::search::{Monitor, Progress};
use crate::writing;
use rayon::prelude::*;
use serde_json::{Value, json};
use std::fs::File;
use std::io::{self, Write};
use std::ops::Range;
use std::path::Path;

/// The number of games that are tried between two reports of progress.
const BATCH: u64 = 1 << 14;
const DEFAULT_SEEDS: Range<u64> = 0..100_000;

/// A game that refutes the claim.
struct Counterexample {
    /// The seed or the place in the list that it came from.
    number: u64,
    /// The game after shrinking.
    document: Document,
}

/// What a hunt covered, and what came of it.
struct Findings {
    /// The seeds, or the places in the exhaustive list, that were tried.
    tried: Range<u64>,
    /// For an exhaustive hunt, how many games the whole list has.
    list_length: Option<u64>,
    counterexample: Option<Counterexample>,
    /// The name of the file that the counterexample was written to.
    saved_as: Option<String>,
}

pub fn hunt(out: &mut Out, arguments: &arguments::Hunt, json: bool) -> CommandResult {
    let hunt = Hunt {
        claim: claim(arguments)?,
        colours: arguments.colours,
        exhaustive: arguments.exhaustive,
    };
    let size = hunt.size()?;
    let numbers = numbers_to_try(arguments, size)?;
    let found = with_progress_bar(|monitor| first_counterexample(&hunt, numbers.clone(), monitor));
    let mut findings = Findings {
        tried: numbers,
        list_length: if arguments.exhaustive { size } else { None },
        counterexample: found,
        saved_as: None,
    };
    if let Some(counterexample) = &findings.counterexample {
        findings.tried.end = counterexample.number + 1;
        findings.saved_as = save(&counterexample.document, &arguments.out);
    }
    if json {
        output::json(out, &report(&hunt, &findings))?;
    } else {
        print_findings(out, &hunt, &findings)?;
    }
    Ok(Status::Answered)
}

fn claim(arguments: &arguments::Hunt) -> Result<Claim> {
    let default_sizes = if arguments.exhaustive { "3" } else { "3-5" };
    let sizes = Recipe::parse_sizes(arguments.sizes.as_deref().unwrap_or(default_sizes))?;
    Ok(match arguments.target {
        Target::Conjecture => Claim::Conjecture {
            nodes: arguments.nodes,
            in_degree: arguments.in_degree,
        },
        Target::Mu => Claim::Mu {
            cycles: arguments.cycles,
            sizes,
            rule: Rule::amended_if(!arguments.published),
        },
    })
}

/// The seeds, or the places in the exhaustive list. `size` is the length of that list, or `None` if
/// there is no such list.
fn numbers_to_try(arguments: &arguments::Hunt, size: Option<u64>) -> Result<Range<u64>> {
    let given = arguments.seeds.as_deref().map(parse_range).transpose()?;
    if !arguments.exhaustive {
        return Ok(given.unwrap_or(DEFAULT_SEEDS));
    }
    let Some(size) = size else {
        let cause = "there are too many such games to list; take smaller numbers, and one size of \
                     cycle";
        return Err(Error::too_large(cause).within("--exhaustive"));
    };
    let Some(given) = given else {
        return Ok(0..size);
    };
    if given.start >= size {
        return Err(Error::at("--seeds", format!("the list ends at {size}")));
    }
    Ok(given.start..given.end.min(size))
}

fn parse_range(text: &str) -> Result<Range<u64>> {
    if let Some((start, end)) = text.split_once("..")
        && let Ok(start) = start.trim().parse()
        && let Ok(end) = end.trim().parse()
        && start < end
    {
        Ok(start..end)
    } else {
        Err(Error::at("--seeds", "write a range like 0..1000"))
    }
}

/// The counterexample with the lowest number. Each batch is shared among all cores.
fn first_counterexample(
    hunt: &Hunt,
    numbers: Range<u64>,
    monitor: Monitor,
) -> Option<Counterexample> {
    let total = Some(numbers.end - numbers.start);
    for start in numbers.clone().step_by(BATCH as usize) {
        monitor(Progress {
            total,
            ..Progress::without_total("games", start - numbers.start)
        });
        let end = start.saturating_add(BATCH).min(numbers.end);
        let found = (start..end)
            .into_par_iter()
            .find_map_first(|number| Some((number, hunt.counterexample(number)?)));
        if let Some((number, document)) = found {
            let document = hunt.shrink(document);
            return Some(Counterexample { number, document });
        }
    }
    None
}

/// Writes the game to a new file, and returns that file's name. If this fails, the game goes into a
/// note, so that it is not lost.
fn save(document: &Document, path: &Path) -> Option<String> {
    let game = writing::json::write(document);
    let name = file_name(path);
    let written = File::create_new(path).and_then(|mut file| file.write_all(game.as_bytes()));
    if let Err(error) = written {
        output::note(format!(
            "the find could not be saved as {name} ({error}), so here it is:\n{game}"
        ));
        return None;
    }
    Some(name)
}

fn report(hunt: &Hunt, findings: &Findings) -> Value {
    let Range { start, end } = findings.tried;
    json!({
        "games": hunt.describe(),
        "exhaustive": hunt.exhaustive,
        "start": start,
        "end": end,
        "complete": findings.list_length == Some(end - start),
        "found": findings.counterexample.as_ref().map(|found| found.number),
        "saved": findings.saved_as,
    })
}

fn print_findings(out: &mut Out, hunt: &Hunt, findings: &Findings) -> io::Result<()> {
    let Range { start, end } = findings.tried;
    let tried = thousands((end - start).into());
    let games = hunt.describe();
    if let Some(length) = findings.list_length {
        let all = thousands(length.into());
        writeln!(
            out,
            "Tried {tried} of all {all} (places {start}..{end}): {games}."
        )?;
    } else {
        writeln!(
            out,
            "Tried {tried} at random (seeds {start}..{end}): {games}."
        )?;
    }
    let Some(Counterexample { number, document }) = &findings.counterexample else {
        return writeln!(out, "No counterexample among them.");
    };
    let nodes = count(document.nodes.len(), "node");
    write!(
        out,
        "Number {number} is a counterexample, shrunk to {nodes}"
    )?;
    if let Some(name) = &findings.saved_as {
        write!(out, " and saved as {name}")?;
    }
    writeln!(out, ".")
}

//! All of a user's games in one file.

use super::autosaves::Autosaves;
use crate::display::count;
use crate::error::{Error, Result};
use crate::reading;
use crate::writing;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use std::collections::HashSet;

const FORMAT: &str = "coordgame-collection";
const VERSION: u64 = 1;

/// The file's JSON.
#[derive(Serialize, Deserialize)]
struct Collection {
    format: String,
    version: u64,
    /// Game files, as they were stored.
    games: Vec<Box<RawValue>>,
}

pub fn is_collection(text: &str) -> bool {
    reading::is_marked(text, FORMAT)
}

/// The collection that holds these game files.
pub fn write(files: impl IntoIterator<Item = String>) -> String {
    let games = files.into_iter().filter_map(|file| as_json(&file));
    let collection = Collection {
        format: FORMAT.into(),
        version: VERSION,
        games: games.collect(),
    };
    serde_json::to_string_pretty(&collection).unwrap_or_default() + "\n"
}

/// The game file as a JSON value. A damaged file is wrapped in a JSON string, so that nothing is
/// lost.
fn as_json(file: &str) -> Option<Box<RawValue>> {
    RawValue::from_string(file.trim().into())
        .or_else(|_| serde_json::value::to_raw_value(file))
        .ok()
}

/// The game files in a collection.
fn read(text: &str) -> Result<Vec<String>> {
    let collection: Collection =
        serde_json::from_str(text).map_err(|error| Error::new(error.to_string()))?;
    let version = collection.version;
    if version != VERSION {
        let cause = format!("this release reads version {VERSION}, not {version}");
        return Err(Error::at("version", cause));
    }
    let files = collection.games.iter().map(|game| game.get().to_string());
    Ok(files.collect())
}

/// Adds the games that this browser lacks, and returns a report for the user. A game that cannot be
/// read does not stop the others.
pub fn restore(text: &str, autosaves: &mut Autosaves) -> Result<Vec<String>> {
    let files = read(text)?;
    // Games are compared as this release writes them, whatever the spacing of their files.
    let mut known: HashSet<String> = autosaves
        .files()
        .iter()
        .filter_map(|file| reading::read_json(file).ok())
        .map(|model| writing::json::write(&model.document))
        .collect();

    let mut added = 0;
    let mut already_here = 0;
    let mut failures = Vec::new();
    for (number, file) in (1..).zip(&files) {
        let document = match reading::read_json(file) {
            Ok(model) => model.document,
            Err(error) => {
                failures.push(format!("Game {number} was left out: {error}"));
                continue;
            }
        };
        let canonical = writing::json::write(&document);
        if known.contains(&canonical) {
            already_here += 1;
        } else {
            autosaves.add(&document, &canonical);
            known.insert(canonical);
            added += 1;
        }
    }

    let added = count(added, "game");
    let mut report = vec![format!("Added {added}; {already_here} here already.")];
    report.extend(failures);
    Ok(report)
}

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

#[derive(Serialize, Deserialize)]
struct Collection {
    format: String,
    version: u64,
    /// Game files, as they were stored.
    games: Vec<Box<RawValue>>,
}

pub fn is_collection(text: &str) -> bool {
    crate::reading::is_marked(text, FORMAT)
}

/// A stored file that is damaged goes in as a string, so that nothing is lost.
pub fn write(files: impl IntoIterator<Item = String>) -> String {
    let raw = |file: String| {
        RawValue::from_string(file.trim().into())
            .or_else(|_| serde_json::value::to_raw_value(&file))
            .ok()
    };
    let collection = Collection {
        format: FORMAT.into(),
        version: VERSION,
        games: files.into_iter().filter_map(raw).collect(),
    };
    serde_json::to_string_pretty(&collection).unwrap_or_default() + "\n"
}

fn read(text: &str) -> Result<Vec<String>> {
    let Collection { version, games, .. } =
        serde_json::from_str(text).map_err(|error| Error::new(error.to_string()))?;
    if version != VERSION {
        return Err(Error::at(
            "version",
            format!("this release reads version {VERSION}, not {version}"),
        ));
    }
    Ok(games.iter().map(|game| game.get().to_string()).collect())
}

/// Adds the games that this browser lacks, and says what it did. One that cannot be read does not
/// stop the others.
pub fn restore(text: &str, autosaves: &mut Autosaves) -> Result<Vec<String>> {
    let files = read(text)?;
    let canonical = |file: &str| {
        reading::read_json(file).map(|model| (writing::json::write(&model.document), model))
    };
    let mut known: HashSet<String> = autosaves
        .files()
        .iter()
        .filter_map(|file| Some(canonical(file).ok()?.0))
        .collect();
    let mut added = 0;
    let mut faults = Vec::new();
    for (number, file) in (1..).zip(&files) {
        match canonical(file) {
            Ok((file, model)) if known.insert(file.clone()) => {
                autosaves.add(&model.document, &file);
                added += 1;
            }
            Ok(_) => {}
            Err(error) => faults.push(format!("Game {number} was left out: {error}")),
        }
    }
    let said = format!(
        "Added {}; {} here already.",
        count(added, "game"),
        files.len() - added - faults.len()
    );
    Ok([vec![said], faults].concat())
}

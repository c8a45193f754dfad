//! The games that are saved in the browser's storage. Each game has a key of its own. Its value is
//! an [`Entry`] as one line of JSON, followed by the game file.

use crate::error::{Error, Result};
use crate::game::Document;
use crate::reading;
use crate::shape::Model;
use crate::studio::store::Store;
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::rc::Rc;

const KEY_PREFIX: &str = "coordgame:game:";

/// What is known of a saved game without reading its file.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Entry {
    /// Not stored, since the key holds it.
    #[serde(skip)]
    pub id: String,
    pub title: String,
    pub nodes: usize,
    /// When it was saved, in milliseconds since 1970.
    pub saved: u64,
    /// Counts the saves, so that a save by another tab is noticed even within the same millisecond.
    revision: u64,
}

/// The user's games, by their ids.
pub struct Autosaves {
    store: Rc<dyn Store>,
    /// By id, the values that the store refused because it is full or switched off. They are lost
    /// when the tab closes.
    unstored: BTreeMap<String, String>,
    /// The stored entry of the open game, as this tab last saw it.
    last_seen: Option<Entry>,
}

impl Autosaves {
    pub fn new(store: Rc<dyn Store>) -> Self {
        Self {
            store,
            unstored: BTreeMap::new(),
            last_seen: None,
        }
    }

    /// Whether some game would be lost with the tab.
    pub fn has_unstored_games(&self) -> bool {
        !self.unstored.is_empty()
    }

    /// The games that have nodes, the latest first.
    pub fn recent(&self) -> Vec<Entry> {
        let mut entries: Vec<Entry> = self
            .ids()
            .into_iter()
            .filter_map(|id| self.entry(id))
            .filter(|entry| entry.nodes > 0)
            .collect();
        entries.sort_by_key(|entry| Reverse(entry.saved));
        entries
    }

    /// The game files of [`Self::recent`], the earliest first.
    pub fn files(&self) -> Vec<String> {
        let earliest_first = self.recent().into_iter().rev();
        earliest_first
            .filter_map(|entry| self.file(&entry.id))
            .collect()
    }

    /// Reads a game, which is the open one from then on.
    pub fn load(&mut self, id: &str) -> Result<Model> {
        let Some(value) = self.value(id) else {
            return Err(Error::new(
                "this browser has no such saved game; to send a game, use Share",
            ));
        };
        let file = file_in(&value).unwrap_or_default();
        let model = reading::read_json(file).map_err(|error| error.within("the saved game"))?;
        self.last_seen = self.stored_entry(id);
        Ok(model)
    }

    /// Saves the open game, and returns its id. The game gets a new id if it had none, or if
    /// another tab has saved under its id in the meantime.
    pub fn save(&mut self, id: Option<&str>, document: &Document, file: &str) -> String {
        let now = self.store.now();
        let id = match id {
            Some(id) if !self.was_saved_by_another_tab(id) => id.to_string(),
            _ => self.unused_id(now),
        };
        let last_revision = self.stored_entry(&id).map_or(0, |entry| entry.revision);
        let entry = Entry {
            id: String::new(),
            title: document.title.clone(),
            nodes: document.nodes.len(),
            saved: now,
            revision: last_revision + 1,
        };
        let first_line = serde_json::to_string(&entry).unwrap_or_default();
        let value = format!("{first_line}\n{file}");

        let is_stored = self.store.set(&key(&id), &value);
        if is_stored {
            self.unstored.remove(&id);
            self.last_seen = Some(entry);
        } else {
            self.unstored.insert(id.clone(), value);
        }
        id
    }

    /// Saves a game that is not the open one.
    pub fn add(&mut self, document: &Document, file: &str) {
        let open_entry = self.last_seen.take();
        self.save(None, document, file);
        self.last_seen = open_entry;
    }

    pub fn forget(&mut self, id: &str) {
        self.unstored.remove(id);
        self.store.remove(&key(id));
    }

    fn ids(&self) -> Vec<String> {
        let keys = self.store.keys();
        let only_stored = keys
            .iter()
            .filter_map(|key| key.strip_prefix(KEY_PREFIX))
            .filter(|&id| !self.unstored.contains_key(id))
            .map(String::from);
        only_stored.chain(self.unstored.keys().cloned()).collect()
    }

    /// An id is the time in hexadecimal, or the first number after it that is free.
    fn unused_id(&self, now: u64) -> String {
        (now..)
            .map(|number| format!("{number:x}"))
            .find(|id| self.value(id).is_none())
            .unwrap_or_default()
    }

    fn was_saved_by_another_tab(&self, id: &str) -> bool {
        let stored = self.stored_entry(id);
        stored.is_some() && stored != self.last_seen
    }

    /// The game's latest value. A value that the store refused is newer than the one that it holds.
    fn value(&self, id: &str) -> Option<String> {
        match self.unstored.get(id) {
            Some(value) => Some(value.clone()),
            None => self.store.get(&key(id)),
        }
    }

    fn entry(&self, id: String) -> Option<Entry> {
        let entry = entry_in(&self.value(&id)?)?;
        Some(Entry { id, ..entry })
    }

    fn file(&self, id: &str) -> Option<String> {
        file_in(&self.value(id)?).map(String::from)
    }

    /// The entry as other tabs see it, without its id.
    fn stored_entry(&self, id: &str) -> Option<Entry> {
        entry_in(&self.store.get(&key(id))?)
    }
}

fn key(id: &str) -> String {
    format!("{KEY_PREFIX}{id}")
}

fn entry_in(value: &str) -> Option<Entry> {
    serde_json::from_str(value.lines().next()?).ok()
}

fn file_in(value: &str) -> Option<&str> {
    let (_entry, file) = value.split_once('\n')?;
    Some(file)
}

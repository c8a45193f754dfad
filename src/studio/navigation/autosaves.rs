//! Autosaves. Each game has a key of its own; its value is a line of JSON about it, then the game
//! file.

use crate::error::{Error, Result};
use crate::game::Document;
use crate::reading;
use crate::shape::Model;
use crate::studio::store::Store;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

const PREFIX: &str = "coordgame:game:";

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Entry {
    #[serde(skip)]
    pub id: String,
    pub title: String,
    pub nodes: usize,
    pub saved: u64,
    revision: u64,
}

pub struct Autosaves {
    store: Rc<dyn Store>,
    /// What the store refused. It lasts as long as the tab.
    memory: BTreeMap<String, String>,
    /// The stored entry of the open game, as this tab last saw it.
    seen: Option<Entry>,
}

fn entry(value: &str) -> Option<Entry> {
    serde_json::from_str(value.lines().next()?).ok()
}

impl Autosaves {
    pub fn new(store: Rc<dyn Store>) -> Self {
        Self {
            store,
            memory: BTreeMap::new(),
            seen: None,
        }
    }

    /// Whether some game would be lost with the tab.
    pub fn is_failing(&self) -> bool {
        !self.memory.is_empty()
    }

    fn value(&self, id: &str) -> Option<String> {
        self.memory
            .get(id)
            .cloned()
            .or_else(|| self.store.get(&format!("{PREFIX}{id}")))
    }

    fn stored(&self, id: &str) -> Option<Entry> {
        entry(&self.store.get(&format!("{PREFIX}{id}"))?)
    }

    /// The games that have nodes, the latest first.
    pub fn recent(&self) -> Vec<Entry> {
        let stored = self
            .store
            .keys()
            .into_iter()
            .filter_map(|key| key.strip_prefix(PREFIX).map(String::from));
        let ids = stored
            .filter(|id| !self.memory.contains_key(id))
            .chain(self.memory.keys().cloned());
        let mut entries: Vec<Entry> = ids
            .filter_map(|id| {
                Some(Entry {
                    id: id.clone(),
                    ..entry(&self.value(&id)?)?
                })
            })
            .filter(|entry| entry.nodes > 0)
            .collect();
        entries.sort_by_cached_key(|entry| (entry.saved as i64).saturating_neg());
        entries
    }

    /// The game files of [`Self::recent`], the earliest first.
    pub fn files(&self) -> Vec<String> {
        let file = |entry: Entry| Some(self.value(&entry.id)?.split_once('\n')?.1.to_string());
        self.recent().into_iter().rev().filter_map(file).collect()
    }

    /// Saves a game that is not the open one.
    pub fn add(&mut self, document: &Document, file: &str) {
        let seen = self.seen.take();
        self.save(None, document, file);
        self.seen = seen;
    }

    pub fn load(&mut self, id: &str) -> Result<Model> {
        let value = self.value(id).ok_or(Error::new(
            "this browser has no such saved game; to send a game, use Share",
        ))?;
        let model = reading::read_json(value.split_once('\n').unwrap_or_default().1)
            .map_err(|error| error.within("the saved game"))?;
        self.seen = self.stored(id);
        Ok(model)
    }

    /// Returns the id that the game now has: a new one if it had none, or if another tab has saved
    /// over it since.
    pub fn save(&mut self, id: Option<&str>, document: &Document, file: &str) -> String {
        let saved = self.store.now();
        let id = match id.filter(|id| {
            self.stored(id)
                .is_none_or(|stored| Some(stored) == self.seen)
        }) {
            Some(id) => id.to_string(),
            None => (saved..)
                .map(|number| format!("{number:x}"))
                .find(|id| self.value(id).is_none())
                .unwrap_or_default(),
        };
        let revision = self.stored(&id).map_or(1, |stored| stored.revision + 1);
        let entry = Entry {
            id: String::new(),
            title: document.title.clone(),
            nodes: document.nodes.len(),
            saved,
            revision,
        };
        let value = format!(
            "{}\n{file}",
            serde_json::to_string(&entry).unwrap_or_default()
        );
        if self.store.set(&format!("{PREFIX}{id}"), &value) {
            self.memory.remove(&id);
            self.seen = Some(entry);
        } else {
            self.memory.insert(id.clone(), value);
        }
        id
    }

    pub fn forget(&mut self, id: &str) {
        self.memory.remove(id);
        self.store.remove(&format!("{PREFIX}{id}"));
    }
}

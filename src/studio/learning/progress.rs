//! How far the reader is with each lesson. Lessons and screens go by their titles, so a revised
//! lesson keeps its ticks.

use crate::studio::store::Store;
use crate::teaching::lesson::Lesson;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

const PREFIX: &str = "coordgame:lesson:";

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
struct Record {
    /// The screen last open.
    at: Option<String>,
    done: BTreeSet<String>,
    /// Whether the reader has turned down the offer to take it.
    declined: bool,
}

/// A record, as it bears on the lesson's screens today.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Standing {
    pub at: Option<usize>,
    pub done: Vec<bool>,
    pub declined: bool,
}

impl Standing {
    pub fn screens_done(&self) -> usize {
        self.done.iter().filter(|&&done| done).count()
    }
}

pub struct Progress {
    store: Rc<dyn Store>,
    /// What the store refused. It lasts as long as the tab.
    memory: HashMap<String, Record>,
}

/// The screen's title, and a number too if an earlier screen has the same.
fn name(lesson: &Lesson, index: usize) -> String {
    let title = &lesson.screens[index].title;
    match lesson.screens[..index]
        .iter()
        .filter(|screen| screen.title == *title)
        .count()
    {
        0 => title.clone(),
        earlier => format!("{title} ({})", earlier + 1),
    }
}

impl Progress {
    pub fn new(store: Rc<dyn Store>) -> Self {
        Self {
            store,
            memory: HashMap::new(),
        }
    }

    fn record(&self, lesson: &Lesson) -> Record {
        let stored =
            || serde_json::from_str(&self.store.get(&format!("{PREFIX}{}", lesson.title))?).ok();
        self.memory
            .get(&lesson.title)
            .cloned()
            .or_else(stored)
            .unwrap_or_default()
    }

    /// The record is read afresh, since another tab may have added to it.
    fn change(&mut self, lesson: &Lesson, change: impl FnOnce(&mut Record)) {
        let mut record = self.record(lesson);
        change(&mut record);
        if self.store.set(
            &format!("{PREFIX}{}", lesson.title),
            &serde_json::to_string(&record).unwrap_or_default(),
        ) {
            self.memory.remove(&lesson.title);
        } else {
            self.memory.insert(lesson.title.clone(), record);
        }
    }

    pub fn standing(&self, lesson: &Lesson) -> Standing {
        let Record { at, done, declined } = self.record(lesson);
        let names: Vec<String> = (0..lesson.screens.len())
            .map(|index| name(lesson, index))
            .collect();
        Standing {
            at: names.iter().position(|name| Some(name) == at.as_ref()),
            done: names.iter().map(|name| done.contains(name)).collect(),
            declined,
        }
    }

    pub fn visit(&mut self, lesson: &Lesson, index: usize, is_done: bool) {
        self.change(lesson, |record| {
            record.at = Some(name(lesson, index));
            record.declined = false;
            record.done.extend(is_done.then(|| name(lesson, index)));
        });
    }

    pub fn decline(&mut self, lesson: &Lesson) {
        self.change(lesson, |record| record.declined = true);
    }

    pub fn forget(&mut self, lesson: &Lesson) {
        self.change(lesson, |record| *record = Record::default());
    }
}

//! How far the reader is with each lesson. Lessons and screens are stored by their titles, so
//! that progress survives a revision of the lesson.

use crate::studio::store::Store;
use crate::teaching::lesson::{Lesson, former};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

/// What is stored for a lesson. Screens are identified by [`screen_name`].
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
struct Record {
    /// The screen last open.
    at: Option<String>,
    done: BTreeSet<String>,
}

/// The reader's progress in one lesson. Screens are identified by their indices.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LessonProgress {
    /// The screen last open.
    pub at: Option<usize>,
    /// Per screen, whether it is done.
    pub done: Vec<bool>,
}

impl LessonProgress {
    pub fn screens_done(&self) -> usize {
        self.done.iter().filter(|&&done| done).count()
    }

    /// How many screens the lesson has.
    pub fn screen_count(&self) -> usize {
        self.done.len()
    }
}

/// The records of all lessons.
pub struct Progress {
    store: Rc<dyn Store>,
    /// The records that the store refused, by the lesson's title. They last as long as the tab.
    unsaved: HashMap<String, Record>,
}

impl Progress {
    pub fn new(store: Rc<dyn Store>) -> Self {
        Self {
            store,
            unsaved: HashMap::new(),
        }
    }

    pub fn in_lesson(&self, lesson: &Lesson) -> LessonProgress {
        let record = self.load(lesson);
        let names: Vec<String> = (0..lesson.screens.len())
            .map(|index| screen_name(lesson, index))
            .collect();
        let last_open = record.at.as_ref();
        LessonProgress {
            at: names.iter().position(|name| Some(name) == last_open),
            done: names
                .iter()
                .map(|name| record.done.contains(name))
                .collect(),
        }
    }

    /// Records that the reader is on this screen. A screen that was done once stays done.
    pub fn visit(&mut self, lesson: &Lesson, index: usize, is_done: bool) {
        let name = screen_name(lesson, index);
        let mut record = self.load(lesson);
        if is_done {
            record.done.insert(name.clone());
        }
        record.at = Some(name);

        self.save(lesson, record);
    }

    pub fn forget(&mut self, lesson: &Lesson) {
        self.save(lesson, Record::default());
    }

    /// Reads the store afresh each time, since another tab may have added to the record.
    fn load(&self, lesson: &Lesson) -> Record {
        if let Some(record) = self.unsaved.get(&lesson.title) {
            return record.clone();
        }
        if let Some(record) = self.read(&lesson.title) {
            return record;
        }
        match self.read(former::TITLE) {
            Some(record) => carried_over(&record, lesson),
            None => Record::default(),
        }
    }

    /// `None` if nothing is stored. A damaged record counts as an empty one.
    fn read(&self, title: &str) -> Option<Record> {
        let json = self.store.get(&store_key(title))?;
        Some(serde_json::from_str(&json).unwrap_or_default())
    }

    fn save(&mut self, lesson: &Lesson, record: Record) {
        let json = serde_json::to_string(&record).unwrap_or_default();
        let is_saved = self.store.set(&store_key(&lesson.title), &json);
        if is_saved {
            self.unsaved.remove(&lesson.title);
        } else {
            self.unsaved.insert(lesson.title.clone(), record);
        }
    }
}

fn store_key(title: &str) -> String {
    format!("coordgame:lesson:{title}")
}

/// What a record of the [`former`] screens says about this lesson. A screen is done if all that it
/// stands for were.
fn carried_over(former: &Record, lesson: &Lesson) -> Record {
    let mut record = Record::default();
    let mut unfinished = BTreeSet::new();
    for screen in former::SCREENS
        .iter()
        .filter(|screen| lesson.is(screen.lesson))
    {
        if former.at.as_deref() == Some(screen.title) {
            record.at = Some(screen.successor.into());
        }
        if former.done.contains(screen.title) {
            record.done.insert(screen.successor.into());
        } else {
            unfinished.insert(screen.successor);
        }
    }
    record
        .done
        .retain(|title| !unfinished.contains(title.as_str()));
    record
}

/// The name under which a screen is stored: its title, with a number added if an earlier screen has
/// the same title.
fn screen_name(lesson: &Lesson, index: usize) -> String {
    let title = &lesson.screens[index].title;
    let occurrence = lesson.screens[..=index]
        .iter()
        .filter(|screen| screen.title == *title)
        .count();
    if occurrence == 1 {
        title.clone()
    } else {
        format!("{title} ({occurrence})")
    }
}

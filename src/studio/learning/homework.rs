//! A student's first answer to each exercise of a sheet. It is stored, so that reloading gives no
//! second try.

use crate::studio::store::Store;
use crate::teaching::results;
use crate::teaching::results::Student;
use crate::teaching::sheet::Sheet;
use serde::{Deserialize, Serialize};

fn store_key(sheet: &Sheet) -> String {
    format!("coordgame:sheet:{}", sheet.code())
}

/// What is stored for a sheet.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
struct Record {
    /// The student's name.
    name: String,
    /// For each exercise, the first answer, encoded as in [`results`].
    answers: Vec<Option<String>>,
}

/// A sheet, and what the student has done of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Homework {
    pub sheet: Sheet,
    record: Record,
}

impl Homework {
    pub(super) fn load(sheet: Sheet, store: &dyn Store) -> Self {
        let stored = store
            .get(&store_key(&sheet))
            .and_then(|text| serde_json::from_str(&text).ok());
        let mut record: Record = stored.unwrap_or_default();
        record.answers.resize(sheet.count(), None);
        Self { sheet, record }
    }

    /// Stores the record. If another tab has answered an exercise in the meantime, that answer came
    /// first and is kept.
    fn save(&mut self, store: &dyn Store) {
        let stored = Self::load(self.sheet.clone(), store).record;
        for (answer, earlier) in self.record.answers.iter_mut().zip(stored.answers) {
            if earlier.is_some() {
                *answer = earlier;
            }
        }
        let json = serde_json::to_string(&self.record).unwrap_or_default();
        store.set(&store_key(&self.sheet), &json);
    }

    /// Keeps the answer, unless the exercise has one already.
    pub(super) fn record_answer(&mut self, index: usize, answer: String, store: &dyn Store) {
        if !self.is_answered(index) {
            self.record.answers[index] = Some(answer);
        }
        self.save(store);
    }

    pub(super) fn set_name(&mut self, name: String, store: &dyn Store) {
        self.record.name = name;
        self.save(store);
    }

    /// Removes the name and all answers, from the store too.
    pub(super) fn forget(&mut self, store: &dyn Store) {
        store.remove(&store_key(&self.sheet));
        *self = Self::load(self.sheet.clone(), store);
    }

    pub fn name(&self) -> &str {
        &self.record.name
    }

    /// For each exercise, the first answer in its encoded form.
    pub fn answers(&self) -> &[Option<String>] {
        &self.record.answers
    }

    pub fn is_answered(&self, index: usize) -> bool {
        self.record.answers[index].is_some()
    }

    /// The answers so far, marked as the lecturer's page will mark them.
    pub fn marked(&self) -> Option<Student> {
        let class = results::mark(&self.result()).classes.pop()?;
        class.students.into_iter().next()
    }

    /// The name and the answers, encoded as the string that the student submits.
    pub fn result(&self) -> String {
        results::encode_result(&self.record.name, &self.sheet, &self.record.answers)
    }
}

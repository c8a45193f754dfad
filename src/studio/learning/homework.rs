//! A student's first answer to each exercise of a sheet. It is stored, so that reloading gives no
//! second try.

use crate::studio::store::Store;
use crate::teaching::hand_in;
use crate::teaching::sheet::Sheet;
use serde::{Deserialize, Serialize};

const PREFIX: &str = "coordgame:sheet:";

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
struct Record {
    name: String,
    answers: Vec<Option<String>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Homework {
    pub sheet: Sheet,
    record: Record,
}

impl Homework {
    pub(super) fn load(sheet: Sheet, store: &dyn Store) -> Self {
        let stored = store
            .get(&format!("{PREFIX}{}", sheet.code()))
            .and_then(|text| serde_json::from_str(&text).ok());
        let mut record: Record = stored.unwrap_or_default();
        record.answers.resize(sheet.count(), None);
        Self { sheet, record }
    }

    /// What another tab has answered in the meantime is kept.
    fn save(&mut self, store: &dyn Store) {
        let stored = Self::load(self.sheet.clone(), store).record.answers;
        for (answer, earlier) in self.record.answers.iter_mut().zip(stored) {
            *answer = earlier.or(answer.take());
        }
        store.set(
            &format!("{PREFIX}{}", self.sheet.code()),
            &serde_json::to_string(&self.record).unwrap_or_default(),
        );
    }

    pub(super) fn note(&mut self, index: usize, answer: String, store: &dyn Store) {
        self.record.answers[index].get_or_insert(answer);
        self.save(store);
    }

    pub(super) fn sign(&mut self, name: String, store: &dyn Store) {
        self.record.name = name;
        self.save(store);
    }

    pub(super) fn forget(&mut self, store: &dyn Store) {
        store.remove(&format!("{PREFIX}{}", self.sheet.code()));
        *self = Self::load(self.sheet.clone(), store);
    }

    pub fn name(&self) -> &str {
        &self.record.name
    }

    pub fn is_answered(&self, index: usize) -> bool {
        self.record.answers[index].is_some()
    }

    pub fn result(&self) -> String {
        hand_in::encode_result(&self.record.name, &self.sheet, &self.record.answers)
    }
}

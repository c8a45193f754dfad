//! A sheet of exercises. Its kinds, its length and its seed always give the same sheet.

use super::exercise::{Exercise, Kind};
use crate::error::{Error, Result};
use crate::random::Random;
use crate::shape::Model;

const MAX_EXERCISES: usize = 30;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sheet {
    /// They take turns.
    kinds: Vec<Kind>,
    count: usize,
    seed: u64,
}

impl Default for Sheet {
    fn default() -> Self {
        Self {
            kinds: vec![Kind::Grade, Kind::Mu, Kind::Case, Kind::Component],
            count: 8,
            seed: 1,
        }
    }
}

impl Sheet {
    pub fn new(kinds: Vec<Kind>, count: usize, seed: u64) -> Result<Self> {
        if kinds.is_empty() || kinds.len() > Kind::ALL.len() {
            return Err(Error::new(format!(
                "a sheet needs 1 to {} kinds of exercise",
                Kind::ALL.len()
            )));
        }
        if !(1..=MAX_EXERCISES).contains(&count) {
            return Err(Error::new(format!(
                "a sheet has 1 to {MAX_EXERCISES} exercises, not {count}"
            )));
        }
        Ok(Self { kinds, count, seed })
    }

    pub fn kinds(&self) -> &[Kind] {
        &self.kinds
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// Tells it from every other sheet: `gmsp-8-1`.
    pub fn code(&self) -> String {
        format!(
            "{}-{}-{}",
            self.kinds
                .iter()
                .map(|kind| kind.letter())
                .collect::<String>(),
            self.count,
            self.seed
        )
    }

    pub fn from_code(code: &str) -> Option<Self> {
        let [kinds, count, seed] = code.split('-').collect::<Vec<_>>()[..] else {
            return None;
        };
        let kinds = kinds
            .chars()
            .map(|letter| Kind::ALL.into_iter().find(|kind| kind.letter() == letter));
        Self::new(
            kinds.collect::<Option<_>>()?,
            count.parse().ok()?,
            seed.parse().ok()?,
        )
        .ok()
    }

    /// Counted from 0.
    pub fn exercise(&self, index: usize) -> Result<(Exercise, Model)> {
        let mut random = Random::new(self.seed);
        let seed = std::iter::repeat_with(|| random.below(1 << 30))
            .nth(index)
            .unwrap_or(0);
        Exercise::generate(self.kinds[index % self.kinds.len()], seed as u64)
    }

    pub fn exercises(&self) -> Result<Vec<(Exercise, Model)>> {
        (0..self.count).map(|index| self.exercise(index)).collect()
    }
}

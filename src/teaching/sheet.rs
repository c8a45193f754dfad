//! A homework sheet.

use super::exercise::{Exercise, Kind, draw_seed};
use crate::error::{Error, Result};
use crate::random::Random;
use crate::shape::Model;

const MAX_KINDS: usize = Kind::ALL.len();
const MAX_EXERCISES: usize = 30;

/// A list of exercises. The same kinds, count and seed always give the same ones.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sheet {
    /// The exercises cycle through these kinds.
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
        if !(1..=MAX_KINDS).contains(&kinds.len()) {
            return Err(Error::new(format!(
                "a sheet needs 1 to {MAX_KINDS} kinds of exercise"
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

    /// The number of exercises.
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// The code that identifies the sheet in links, results and the store, such as `gmsp-8-1`: a
    /// letter for each kind, the number of exercises, and the seed.
    pub fn code(&self) -> String {
        let letters: String = self.kinds.iter().map(|kind| kind.letter()).collect();
        format!("{letters}-{}-{}", self.count, self.seed)
    }

    pub fn from_code(code: &str) -> Option<Self> {
        let parts: Vec<&str> = code.split('-').collect();
        let [letters, count, seed] = parts[..] else {
            return None;
        };
        let kinds: Option<Vec<Kind>> = letters.chars().map(Kind::from_letter).collect();
        Self::new(kinds?, count.parse().ok()?, seed.parse().ok()?).ok()
    }

    /// The exercise at this index, and its game.
    pub fn exercise(&self, index: usize) -> Result<(Exercise, Model)> {
        // The exercises take their seeds in turn from one generator.
        let mut random = Random::new(self.seed);
        for _ in 0..index {
            draw_seed(&mut random);
        }
        let kind = self.kinds[index % self.kinds.len()];
        Exercise::generate(kind, draw_seed(&mut random))
    }
}

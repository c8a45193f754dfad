//! Seeded choices that are the same on every platform.
//!
//! Seeds are stored in URLs and command lines, so the numbers that a seed gives must never change.
//! Tests check this.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};
use std::collections::BTreeSet;

/// A stream of random numbers.
pub struct Random(ChaCha8Rng);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// A number in `0..bound`, drawn in 64 bits since `usize` is narrower on wasm.
    pub fn below(&mut self, bound: usize) -> usize {
        (self.0.next_u64() % bound as u64) as usize
    }

    /// A number in `low..=high`.
    pub fn between(&mut self, low: usize, high: usize) -> usize {
        low + self.below(high - low + 1)
    }

    /// `count` different numbers of `0..bound`, ascending (Floyd's sampling).
    pub fn sample(&mut self, count: usize, bound: usize) -> Vec<usize> {
        let count = count.min(bound);
        let mut chosen = BTreeSet::new();
        for top in bound - count..bound {
            let drawn = self.below(top + 1);
            let is_new = chosen.insert(drawn);
            if !is_new {
                chosen.insert(top);
            }
        }
        chosen.into_iter().collect()
    }
}

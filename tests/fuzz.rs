//! Seeded damage to a file of every format. No reader may panic, or allocate out of proportion to
//! its input.
//!
//! This is a program of its own, with one test, because it counts all that is allocated.
#![cfg(not(target_arch = "wasm32"))]

use coordgame::{Format, Game};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};
use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<std::alloc::System> = &INSTRUMENTED_SYSTEM;

/// How many damaged files are tried, unless the environment variable `FUZZ_ROUNDS` is set.
const DEFAULT_ROUNDS: u64 = 40_000;
/// The bytes that reading any file may allocate, since a short one may declare 100,000 nodes.
const BASE_ALLOWANCE: usize = 64 << 20;
/// The further bytes that reading may allocate for each byte of the file.
const ALLOWANCE_PER_BYTE: usize = 2_000;

const MAX_EDITS: usize = 4;
/// An edit replaces fewer bytes than this.
const SPAN_BOUND: usize = 12;
/// An edit copies fewer bytes than this from another file.
const EXCERPT_BOUND: usize = 30;
/// The number of copies when an edit repeats a span, to make long lines and deep nesting.
const REPEATS: usize = 300;
/// Pieces of text that mean something in one format or another.
const TOKENS: [&str; 24] = [
    "\"",
    "'",
    "\n",
    ",",
    ";",
    " ",
    "\t",
    "#",
    "{",
    "}",
    "[",
    "]",
    "(",
    ")",
    "->",
    "--",
    "=",
    ":",
    "é",
    "→",
    "0",
    "99999999999",
    "&",
    "|",
];

#[test]
fn damaged_files_are_refused_or_give_a_sound_game() {
    let samples = samples();
    let rounds = match std::env::var("FUZZ_ROUNDS") {
        Ok(rounds) => rounds.parse().unwrap(),
        Err(_) => DEFAULT_ROUNDS,
    };
    for seed in 0..rounds {
        let file = Fuzzer::new(seed, &samples).damaged_file();
        check_reading(&file, seed);
    }
}

/// The files in the fixture of imports, without the line that heads each.
fn samples() -> Vec<&'static [u8]> {
    let mut samples = Vec::new();
    for case in include_str!("fixtures/imports.txt").split("\n=== ").skip(1) {
        let (_heading, file) = case.split_once('\n').unwrap();
        samples.push(file.as_bytes());
    }
    samples
}

/// Reading must not panic or allocate too much, and a game that it gives must survive being saved.
fn check_reading(file: &[u8], seed: u64) {
    let case = format!("seed {seed}: {}", String::from_utf8_lossy(file));
    let region = Region::new(ALLOCATOR);
    let Ok(result) = std::panic::catch_unwind(|| Game::read(file)) else {
        panic!("{case}");
    };
    let allocated = region.change().bytes_allocated;
    let allowance = BASE_ALLOWANCE + ALLOWANCE_PER_BYTE * file.len();
    assert!(allocated < allowance, "{case}");

    if let Ok(game) = result {
        let saved = game.write(Format::Json).unwrap();
        let saved_again = Game::read(&saved).unwrap().write(Format::Json).unwrap();
        assert_eq!(saved_again, saved, "{case}");
    }
}

/// Makes damaged copies of the samples.
struct Fuzzer<'a> {
    random: ChaCha8Rng,
    samples: &'a [&'a [u8]],
}

impl<'a> Fuzzer<'a> {
    fn new(seed: u64, samples: &'a [&'a [u8]]) -> Self {
        Self {
            random: ChaCha8Rng::seed_from_u64(seed),
            samples,
        }
    }

    fn damaged_file(&mut self) -> Vec<u8> {
        let mut file = self.pick(self.samples).to_vec();
        let edits = 1 + self.below(MAX_EDITS);
        for _ in 0..edits {
            self.edit(&mut file);
        }
        file
    }

    /// Puts new bytes in the place of a short span of the file, or before it.
    fn edit(&mut self, file: &mut Vec<u8>) {
        let start = self.below(file.len() + 1);
        let other_file = self.pick(self.samples);
        let end = file.len().min(start + self.below(SPAN_BOUND));
        let new_bytes = self.new_bytes(&file[start..end], other_file);
        let replaces_span = self.below(2) == 0;
        if replaces_span {
            file.splice(start..end, new_bytes);
        } else {
            file.splice(start..start, new_bytes);
        }
    }

    /// The bytes that an edit inserts. The wider an arm's range, the more often it is chosen.
    fn new_bytes(&mut self, span: &[u8], other_file: &[u8]) -> Vec<u8> {
        match self.below(40) {
            0 => span.repeat(REPEATS),
            1 => vec![self.below(256) as u8],
            2..10 => self.excerpt(other_file).to_vec(),
            10..18 => Vec::new(),
            _ => self.pick(&TOKENS).into(),
        }
    }

    fn excerpt<'f>(&mut self, file: &'f [u8]) -> &'f [u8] {
        let start = self.below(file.len());
        let end = file.len().min(start + self.below(EXCERPT_BOUND));
        &file[start..end]
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    fn below(&mut self, bound: usize) -> usize {
        self.random.next_u32() as usize % bound
    }
}

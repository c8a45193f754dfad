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

/// A short file may declare 100,000 nodes.
const BASE: usize = 64 << 20;
const PER_BYTE: usize = 2_000;
const PIECES: [&str; 24] = [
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
    let cases = include_str!("fixtures/imports.txt").split("\n=== ").skip(1);
    let samples: Vec<&[u8]> = cases
        .map(|case| case.split_once('\n').unwrap().1.as_bytes())
        .collect();
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(40_000, |rounds| rounds.parse().unwrap());
    for seed in 0..rounds {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let mut below = |bound: usize| random.next_u32() as usize % bound;
        let mut bytes = samples[below(samples.len())].to_vec();
        for _ in 0..=below(4) {
            let at = below(bytes.len() + 1);
            let other = samples[below(samples.len())];
            let span = at..bytes.len().min(at + below(12));
            let new = match below(40) {
                0 => bytes[span.clone()].repeat(300),
                1 => vec![below(256) as u8],
                2..10 => other[below(other.len())..]
                    .iter()
                    .copied()
                    .take(below(30))
                    .collect(),
                10..18 => Vec::new(),
                _ => PIECES[below(PIECES.len())].into(),
            };
            bytes.splice(if below(2) == 0 { span } else { at..at }, new);
        }
        let region = Region::new(ALLOCATOR);
        let shown = String::from_utf8_lossy(&bytes);
        let read = std::panic::catch_unwind(|| Game::read(&bytes))
            .unwrap_or_else(|_| panic!("seed {seed}: {shown}"));
        assert!(
            region.change().bytes_allocated < BASE + PER_BYTE * bytes.len(),
            "seed {seed}: {shown}"
        );
        if let Ok(game) = read {
            let file = game.write(Format::Json).unwrap();
            assert_eq!(
                Game::read(&file).unwrap().write(Format::Json).unwrap(),
                file,
                "seed {seed}: {shown}"
            );
        }
    }
}

//! The whole crate through its public interface, against brute force and the paper's own values.
#![cfg(not(target_arch = "wasm32"))]

mod bad_input;
mod building;
mod chains;
#[path = "../common/mod.rs"]
mod common;
mod components;
mod equilibria;
mod formats;
mod paper;
mod paths;
mod payoffs;
mod proof;

use common::plain;
use coordgame::{Format, Game, Grade, JointStrategy, Row, Run};
use proptest::test_runner::{Config, RngSeed};

/// Each grade, with its name in the naive definitions.
const GRADES: [(Grade, &str); 5] = [
    (Grade::UPlus, "U+"),
    (Grade::Plus, "+"),
    (Grade::UMinus, "U-"),
    (Grade::Minus, "-"),
    (Grade::Query, "?"),
];

/// A game of the gallery.
fn example(name: &str) -> Game {
    Game::example(name).unwrap()
}

/// A game from text in any format.
fn parse(text: &str) -> Game {
    Game::read(text).unwrap()
}

/// The reverse of [`as_plain`].
fn load(game: &plain::Game) -> Game {
    parse(&game.to_json())
}

/// The game as the naive definitions take it.
fn as_plain(game: &Game) -> plain::Game {
    plain::Game::from_json(&game.write(Format::Json).unwrap())
}

/// The joint strategy as the naive definitions take it.
fn colours(game: &Game, s: &JointStrategy) -> plain::JointStrategy {
    game.nodes().map(|node| s.colour(node).index()).collect()
}

/// The joint strategies along the path.
fn frames(game: &Game, run: &Run) -> Vec<plain::JointStrategy> {
    run.strategies().map(|s| colours(game, &s)).collect()
}

/// The grades of a row, as the naive definitions write them.
fn grades(row: Row) -> Vec<&'static str> {
    let written = |grade: Grade| {
        let found = GRADES.iter().find(|&&(known, _)| known == grade);
        let (_, text) = found.expect("there are five grades");
        *text
    };
    row.grades().map(written).collect()
}

/// The message of a refusal.
#[track_caller]
fn refusal<T>(result: coordgame::Result<T>) -> String {
    match result {
        Ok(_) => panic!("it was not refused"),
        Err(error) => error.to_string(),
    }
}

#[track_caller]
fn assert_contains(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in {text:?}");
}

/// Settings under which proptest tries the same cases every time.
fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

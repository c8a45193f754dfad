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
mod proof;

use common::plain;
use coordgame::{Format, Game, JointStrategy, Run};
use proptest::test_runner::{Config, RngSeed};

fn example(name: &str) -> Game {
    Game::example(name).unwrap()
}

fn parse(text: &str) -> Game {
    Game::read(text).unwrap()
}

fn load(game: &plain::Game) -> Game {
    parse(&game.to_json())
}

/// The game as the naive definitions take it.
fn as_plain(game: &Game) -> plain::Game {
    plain::Game::from_json(&game.write(Format::Json).unwrap())
}

fn colours(game: &Game, s: &JointStrategy) -> plain::JointStrategy {
    game.nodes().map(|node| s.colour(node).index()).collect()
}

/// The joint strategies along the path.
fn frames(game: &Game, run: &Run) -> Vec<plain::JointStrategy> {
    run.strategies().map(|s| colours(game, &s)).collect()
}

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

//! Every construction: each step profits, the end is what it claims, and the theorem's bound holds.

use crate::common::samples::{Class, any_game, of_class};
use crate::common::{naive, plain};
use crate::{as_plain, example, frames, load};
use coordgame::{Algorithm, Outcome, Plan};

/// Who may take a step.
#[derive(Clone, Copy, PartialEq)]
enum Movers {
    SingleNodes,
    Coalitions,
}

use Movers::{Coalitions, SingleNodes};

/// Checks the algorithm's path on the game, unless it does not apply. Says whether it applied.
fn check_if_applicable(
    plain: &plain::Game,
    algorithm: Algorithm,
    movers: Movers,
    seed: u64,
) -> bool {
    let game = load(plain);
    let plan = Plan::new(algorithm)
        .with_coalitions(movers == Coalitions)
        .with_seed(seed);
    let Ok(run) = game.run(plan) else {
        return false;
    };
    let place = format!("{algorithm:?}, seed {seed}");
    let path = frames(&game, &run);
    let length = run.steps().len();
    let last = &path[length];
    assert!(naive::is_improvement_path(plain, &path), "{place}");
    if movers == SingleNodes {
        assert!(run.steps().all(|step| step.moves().len() == 1), "{place}");
    }
    if let Some(bound) = run.bound() {
        assert!(length as u128 <= bound, "{place}");
    }
    assert_eq!(run.strategies().last(), Some(run.last()), "{place}");
    match run.outcome() {
        Outcome::Nash if movers == SingleNodes => assert!(naive::is_nash(plain, last), "{place}"),
        Outcome::Strong => assert_eq!(naive::smallest_coalition(plain, last), None, "{place}"),
        Outcome::Loop { since, .. } => {
            assert_eq!(run.bound(), None, "{place}");
            assert!(since < length, "{place}");
            assert_eq!(&path[since], last, "{place}");
        }
        outcome => panic!("{place}: {outcome:?}"),
    }
    true
}

/// Like [`check_if_applicable`], for an algorithm that must apply.
fn check(plain: &plain::Game, algorithm: Algorithm, movers: Movers, seed: u64) {
    let has_applied = check_if_applicable(plain, algorithm, movers, seed);
    assert!(has_applied, "{algorithm:?}, seed {seed}");
}

/// Checks the theorem on those of the cycles that it applies to, and counts them.
fn check_cycles(
    theorem: Algorithm,
    movers: Movers,
    cycles: impl Iterator<Item = plain::Game>,
) -> usize {
    let mut checked = 0;
    for (seed, cycle) in (0..).zip(cycles) {
        if check_if_applicable(&cycle, theorem, movers, seed) {
            checked += 1;
        }
    }
    checked
}

#[test]
fn theorems_on_cycles_keep_their_bounds() {
    for theorem in [
        Algorithm::Theorem3,
        Algorithm::Theorem5,
        Algorithm::Theorem7,
        Algorithm::Theorem9,
    ] {
        let max_nodes = 12;
        let max_extras = 5;
        let long = (0..8_000).map(|seed| of_class(Class::Cycle, seed, max_nodes, max_extras));
        let checked = check_cycles(theorem, SingleNodes, long);
        assert!(checked > 500, "{theorem:?}");

        // Checking a strong equilibrium tries every joint strategy, so these cycles are short.
        let max_nodes = 5;
        let max_extras = 4;
        let short = (0..3_000).map(|seed| of_class(Class::Cycle, seed, max_nodes, max_extras));
        let checked = check_cycles(theorem, Coalitions, short);
        assert!(checked > 200, "{theorem:?}");
    }
}

#[test]
fn dags_and_two_colours_keep_their_bounds() {
    for (class, algorithm) in [
        (Class::Dag, Algorithm::Dag),
        (Class::TwoColours, Algorithm::TwoColours),
    ] {
        for seed in 0..800 {
            let max_nodes = 25;
            let max_extras = 20;
            let large = of_class(class, seed, max_nodes, max_extras);
            check(&large, algorithm, SingleNodes, seed);

            let max_nodes = 7;
            let max_extras = 8;
            let small = of_class(class, seed, max_nodes, max_extras);
            check(&small, algorithm, Coalitions, seed);
        }
    }
}

#[test]
fn schedules_without_a_guarantee_end_or_loop() {
    let max_nodes = 6;
    for seed in 0..1_000 {
        let game = any_game(seed, max_nodes);
        let movers = if seed % 2 == 0 {
            Coalitions
        } else {
            SingleNodes
        };
        for algorithm in [Algorithm::Auto, Algorithm::RoundRobin, Algorithm::Random] {
            check(&game, algorithm, movers, seed);
        }
        check_if_applicable(&game, Algorithm::Clockwise, movers, seed);
    }
    // These games have no equilibrium, so the path must loop.
    for name in ["example-1", "example-6", "figure-13"] {
        let game = as_plain(&example(name));
        let seed = 1;
        check(&game, Algorithm::Random, SingleNodes, seed);
    }
}

#[test]
fn round_robin_gives_every_node_its_turn_in_order() {
    let max_nodes = 12;
    for seed in 0..500 {
        let plain = any_game(seed, max_nodes);
        let game = load(&plain);
        let run = game.run(Plan::new(Algorithm::RoundRobin)).unwrap();
        let moves = run.steps().flat_map(|step| step.moves());
        let mut turns = (0..plain.nodes.len()).cycle();
        for (s, change) in frames(&game, &run).iter().zip(moves) {
            let next = turns
                .find(|&i| !naive::is_best_response(&plain, s, i))
                .unwrap();
            assert_eq!(next, change.node().index(), "seed {seed}");
            assert_eq!(s[next], change.from().index(), "seed {seed}");
        }
    }
}

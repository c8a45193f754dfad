//! Every construction: each step profits, the end is what it claims, and the theorem's bound holds.

use super::naive;
use super::samples::{any_game, frames, of_family};
use crate::families::Family;
use crate::paths::{self, Algorithm, Outcome, Plan, Reason};
use crate::shape::Model;
use std::collections::BTreeSet;

/// Whether the algorithm applied.
fn check(model: &Model, algorithm: Algorithm, strong: bool, seed: u64) -> bool {
    let Ok(run) = paths::run(model, Plan { algorithm, strong, seed, ..Plan::default() }) else { return false };
    let (game, frames, place) = (&model.document, frames(&run), format!("{algorithm:?}, seed {seed}"));
    assert!(frames.windows(2).all(|pair| naive::is_profitable(game, &pair[0], &pair[1])), "{place}");
    assert!(strong || run.steps.iter().all(|step| step.len() == 1), "{place}");
    assert!(run.bound.is_none_or(|bound| run.len() as u128 <= bound), "{place}");
    match run.outcome {
        Outcome::Nash => assert!(!strong && naive::is_nash(game, &run.last), "{place}"),
        Outcome::Strong => assert_eq!(naive::smallest_coalition(game, &run.last), None, "{place}"),
        Outcome::Loop { since } => {
            assert!(run.bound.is_none() && since < run.len() && frames[since] == run.last, "{place}")
        }
        Outcome::Limit => panic!("{place}"),
    }
    true
}

#[test]
fn theorems_on_cycles_keep_their_bounds() {
    for theorem in [Algorithm::Theorem3, Algorithm::Theorem5, Algorithm::Theorem7, Algorithm::Theorem9] {
        let long = (0..8_000).filter(|&seed| check(&of_family(Family::Cycle, seed, 12, 5), theorem, false, seed));
        let strong = (0..3_000).filter(|&seed| check(&of_family(Family::Cycle, seed, 5, 4), theorem, true, seed));
        assert!(long.count() > 500 && strong.count() > 200, "{theorem:?}");
    }
}

#[test]
fn update_scenarios_of_theorem_7_are_among_the_ten() {
    let ten = ["", "i", "o", "ii", "io", "oi", "oo", "ioi", "ioo", "ooi", "iooi"];
    let scenario = |seed| {
        let run = paths::run(
            &of_family(Family::Cycle, seed, 8, 3),
            Plan { algorithm: Algorithm::Theorem7, ..Plan::default() },
        )
        .ok()?;
        let letter = |reason: &Reason| {
            if let Reason::Phase(_, update) = reason { update.map(|update| update.letter()) } else { None }
        };
        Some(run.reasons.iter().filter_map(letter).collect::<String>())
    };
    let seen: BTreeSet<String> = (0..20_000).filter_map(scenario).collect();
    assert!(seen.len() > 4 && seen.iter().all(|scenario| ten.contains(&scenario.as_str())), "{seen:?}");
}

#[test]
fn dags_and_two_colours_keep_their_bounds() {
    for (family, algorithm) in [(Family::Dag, Algorithm::Dag), (Family::TwoColours, Algorithm::TwoColours)] {
        for seed in 0..800 {
            assert!(check(&of_family(family, seed, 25, 20), algorithm, false, seed));
            assert!(check(&of_family(family, seed, 7, 8), algorithm, true, seed));
        }
    }
}

#[test]
fn schedules_without_a_guarantee_end_or_loop() {
    for (seed, strong) in (0..1_000).map(|seed| (seed, seed % 2 == 0)) {
        let model = any_game(seed, 6);
        assert!(
            [Algorithm::Auto, Algorithm::RoundRobin, Algorithm::Random]
                .iter()
                .all(|&algorithm| check(&model, algorithm, strong, seed))
        );
        check(&model, Algorithm::Clockwise, strong, seed);
    }
    for name in ["example-1", "example-6", "figure-13"] {
        assert!(check(&super::samples::example(name), Algorithm::Random, false, 1));
    }
}

#[test]
fn round_robin_gives_every_node_its_turn_in_order() {
    for seed in 0..500 {
        let model = any_game(seed, 12);
        let run = paths::run(&model, Plan { algorithm: Algorithm::RoundRobin, ..Plan::default() }).unwrap();
        let mut turns = model.game.nodes().cycle();
        for (s, step) in frames(&run).iter().zip(run.steps.iter()) {
            assert_eq!(
                turns.find(|&i| !naive::is_best_response(&model.document, s, i)),
                Some(step[0].node),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn payoffs_are_exact() {
    for seed in 0..500 {
        let Model { document, game, .. } = any_game(seed, 12);
        let s = document.start();
        for i in game.nodes() {
            assert_eq!(game.exact_payoff(&s, i).to_string(), naive::payoff(&document, &s, i).to_string());
            assert_eq!(game.plays_best_response(&s, i), naive::is_best_response(&document, &s, i));
        }
    }
    let tie = super::samples::parse("x: a* b\n1: b\n2: b\n3: a\n1 -> x : 0.1\n2 -> x : 0.2\n3 -> x : 0.3");
    assert!(tie.game.is_nash(&tie.document.start()));
}

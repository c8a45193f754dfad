//! Every construction: each step profits, the end is what it claims, and the theorem's bound holds.

use crate::common::samples::{Class, any_game, of_class};
use crate::common::{naive, plain};
use crate::{as_plain, example, frames, load, parse};
use coordgame::{Algorithm, Outcome, Plan};

/// Whether the algorithm applied.
fn check(plain: &plain::Game, algorithm: Algorithm, strong: bool, seed: u64) -> bool {
    let game = load(plain);
    let Ok(run) = game.run(Plan::new(algorithm).with_coalitions(strong).with_seed(seed)) else {
        return false;
    };
    let frames = frames(&game, &run);
    let length = run.steps().len();
    let place = format!("{algorithm:?}, seed {seed}");
    assert!(
        frames
            .windows(2)
            .all(|pair| naive::is_profitable(plain, &pair[0], &pair[1])),
        "{place}"
    );
    assert!(
        strong || run.steps().all(|step| step.moves().len() == 1),
        "{place}"
    );
    assert!(
        run.bound().is_none_or(|bound| length as u128 <= bound),
        "{place}"
    );
    assert_eq!(run.strategies().last(), Some(run.last()), "{place}");
    match run.outcome() {
        Outcome::Nash => {
            assert!(!strong, "{place}");
            assert!(naive::is_nash(plain, &frames[length]), "{place}");
        }
        Outcome::Strong => assert_eq!(
            naive::smallest_coalition(plain, &frames[length]),
            None,
            "{place}"
        ),
        Outcome::Loop { since, .. } => {
            assert!(
                run.bound().is_none() && since < length && frames[since] == frames[length],
                "{place}"
            )
        }
        _ => panic!("{place}"),
    }
    true
}

#[test]
fn theorems_on_cycles_keep_their_bounds() {
    for theorem in [
        Algorithm::Theorem3,
        Algorithm::Theorem5,
        Algorithm::Theorem7,
        Algorithm::Theorem9,
    ] {
        let long = (0..8_000)
            .filter(|&seed| check(&of_class(Class::Cycle, seed, 12, 5), theorem, false, seed));
        let strong = (0..3_000)
            .filter(|&seed| check(&of_class(Class::Cycle, seed, 5, 4), theorem, true, seed));
        assert!(long.count() > 500, "{theorem:?}");
        assert!(strong.count() > 200, "{theorem:?}");
    }
}

#[test]
fn dags_and_two_colours_keep_their_bounds() {
    for (class, algorithm) in [
        (Class::Dag, Algorithm::Dag),
        (Class::TwoColours, Algorithm::TwoColours),
    ] {
        for seed in 0..800 {
            assert!(check(
                &of_class(class, seed, 25, 20),
                algorithm,
                false,
                seed
            ));
            assert!(check(&of_class(class, seed, 7, 8), algorithm, true, seed));
        }
    }
}

#[test]
fn schedules_without_a_guarantee_end_or_loop() {
    for (seed, strong) in (0..1_000).map(|seed| (seed, seed % 2 == 0)) {
        let game = any_game(seed, 6);
        assert!(
            [Algorithm::Auto, Algorithm::RoundRobin, Algorithm::Random]
                .iter()
                .all(|&algorithm| check(&game, algorithm, strong, seed))
        );
        check(&game, Algorithm::Clockwise, strong, seed);
    }
    for name in ["example-1", "example-6", "figure-13"] {
        assert!(check(
            &as_plain(&example(name)),
            Algorithm::Random,
            false,
            1
        ));
    }
}

#[test]
fn round_robin_gives_every_node_its_turn_in_order() {
    for seed in 0..500 {
        let plain = any_game(seed, 12);
        let game = load(&plain);
        let run = game.run(Plan::new(Algorithm::RoundRobin)).unwrap();
        let mut turns = (0..plain.nodes.len()).cycle();
        for (s, moved) in frames(&game, &run)
            .iter()
            .zip(run.steps().flat_map(|step| step.moves()))
        {
            let next = turns
                .find(|&i| !naive::is_best_response(&plain, s, i))
                .unwrap();
            assert_eq!(next, moved.node().index(), "seed {seed}");
            assert_eq!(s[next], moved.from().index(), "seed {seed}");
        }
    }
}

#[test]
fn payoffs_are_exact() {
    for seed in 0..500 {
        let plain = any_game(seed, 12);
        let game = load(&plain);
        for node in game.nodes() {
            let payoff = game.start().payoff(node);
            let i = node.index();
            assert_eq!(
                (payoff.numerator(), payoff.denominator()),
                naive::payoff(&plain, &plain.start(), i).into()
            );
            assert_eq!(
                game.start().better_response(node).is_none(),
                naive::is_best_response(&plain, &plain.start(), i)
            );
        }
    }
    assert!(
        parse("x: a* b\n1: b\n2: b\n3: a\n1 -> x : 0.1\n2 -> x : 0.2\n3 -> x : 0.3")
            .start()
            .is_nash()
    );
}

//! The small games that show the proof, and chains that break its conditions.
//!
//! A row of a run's table has the [grade](coordgame::Grade) of each cycle and the measure of
//! progress [μ](coordgame::Mu). The guard is the first component of μ, and NBR is the first
//! unsettled cycle.

use crate::common::samples::{Dice, chain, with_extras};
use crate::common::{naive, plain};
use crate::{as_plain, example, frames, grades, load};
use coordgame::{Algorithm, Case, Component, Game, Outcome, Plan, Row, Rule, Run};

/// Each row of the example's amended run, as its case, its grades and μ.
fn table(name: &str) -> Vec<String> {
    let game = example(name);
    let plan = Plan::new(Algorithm::OpenChain)
        .with_rule(Rule::Amended)
        .with_anyway(true);
    let line = |row: Row| {
        let state = format!("{} {}", grades(row).join(" "), row.mu());
        match row.case() {
            Some(case) => format!("{case}: {state}"),
            None => state,
        }
    };
    game.run(plan).unwrap().rows().map(line).collect()
}

#[test]
fn a_catch_is_followed_by_a_wave() {
    let expected = [
        "+ - (0, 0, 2, −2)",
        "catch: U- + (0, 1, 0, −1)",
        "wave: U+ + (3, 0, 0, 0)",
    ];
    assert_eq!(table("catch"), expected);
}

#[test]
fn one_bonus_or_one_weight_makes_the_guard_fall() {
    let expected = [
        "U+ - (1, 0, 2, −2)",
        "- U+ (0, 1, 0, −1)",
        "+ U+ (3, 0, 0, 0)",
    ];
    assert_eq!(table("bonus-breaks-the-wall"), expected);
    assert_eq!(table("weight-breaks-the-wall"), expected);
}

#[test]
fn waves_run_back_to_the_first_cycle_from_each_cycle() {
    let game = example("waves");
    let run = game.run(Plan::default()).unwrap();
    let nbr: Vec<_> = run.rows().filter_map(|row| row.nbr()).collect();
    assert_eq!(nbr, [1, 2, 1, 3, 2, 1, 4, 3, 2, 1]);
    assert_eq!(run.steps().len(), 16);
    assert!(run.rows().skip(1).all(|row| row.case() == Some(Case::Wave)));
}

#[test]
fn a_repair_can_loop_in_a_game_that_has_an_equilibrium() {
    let game = example("repair-never-ends");
    for rule in [Rule::Published, Rule::Amended] {
        let plan = Plan::default().with_rule(rule).with_anyway(true);
        let run = game.run(plan).unwrap();
        let Outcome::Loop { since, .. } = run.outcome() else {
            panic!("{rule:?}: {:?}", run.outcome());
        };
        let last_row = run.rows().last().unwrap();
        assert!(since >= last_row.after());
        assert_eq!(last_row.nbr(), Some(2));
    }
    assert!(!naive::nash_equilibria(&as_plain(&game)).is_empty());
}

/// Checks the steps, the grades and the outcome of a run of Algorithm 1.
fn check_run(plain: &plain::Game, game: &Game, run: &Run, rule: Rule, seed: u64) {
    let path = frames(game, run);
    assert!(naive::is_improvement_path(plain, &path), "seed {seed}");
    for row in run.rows() {
        let s = &path[row.after()];
        let expected = naive::grades(plain, &plain.cycles, s, rule == Rule::Amended);
        assert_eq!(grades(row), expected, "seed {seed}");
    }
    let last = &path[run.steps().len()];
    if let Outcome::Loop { since, .. } = run.outcome() {
        assert!(since < run.steps().len(), "seed {seed}");
        assert_eq!(&path[since], last, "seed {seed}");
    } else {
        assert_ne!(run.outcome(), Outcome::Limit, "seed {seed}");
        assert!(naive::is_nash(plain, last), "seed {seed}");
    }
}

#[test]
fn run_anyway_a_chain_still_takes_profitable_steps_to_an_equilibrium_or_a_loop() {
    let mut loops = 0;
    let mut fallen_guards = 0;
    let max_cycles = 4;
    let max_size = 4;
    let max_extras = 12;
    for seed in 0..20_000 {
        // The seed is inverted so that the extras do not repeat the draws that made the chain.
        let dice = &mut Dice::new(!seed);
        let plain = with_extras(chain(seed, max_cycles, max_size), dice, max_extras);
        let game = load(&plain);
        let rule = if seed % 2 == 0 {
            Rule::Amended
        } else {
            Rule::Published
        };
        let plan = Plan::new(Algorithm::OpenChain)
            .with_rule(rule)
            .with_coalitions(seed % 5 == 0)
            .with_max_steps(10_000);
        let run = game.run(plan.with_anyway(true)).unwrap();
        check_run(&plain, &game, &run, rule, seed);

        let meets_conditions = game.run(plan).is_ok();
        assert_eq!(run.bound().is_some(), meets_conditions, "seed {seed}");
        if !meets_conditions {
            assert!(run.rows().all(|row| row.case().is_none()), "seed {seed}");
        }
        if let Outcome::Loop { .. } = run.outcome() {
            loops += 1;
        }
        let guards = run.rows().map(|row| row.mu().get(Component::Guard));
        if !guards.is_sorted() {
            fallen_guards += 1;
        }
    }
    assert!(loops > 0);
    assert!(fallen_guards > 100, "{fallen_guards}");
}

//! Algorithm 1 on open chains, compared with the naive implementation. μ is its measure of progress
//! ([`coordgame::Mu`]), and the guard is the first component of μ.

use crate::common::naive;
use crate::common::samples::{Dice, chain, chain_of};
use crate::{assert_contains, frames, grades, load, parse, refusal};
use coordgame::{Algorithm, Outcome, Plan, Rule, Run};

const MAX_CYCLES: usize = 8;
const MAX_CYCLE_SIZE: usize = 6;

/// The moves and the table of a run, as the naive Algorithm 1 returns them.
fn moves_and_rows(run: &Run) -> (Vec<naive::Move>, Vec<naive::Row>) {
    let moves = run
        .steps()
        .flat_map(|step| step.moves())
        .map(|change| (change.node().index(), change.to().index()))
        .collect();
    let rows = run
        .rows()
        .map(|row| (row.after(), grades(row), row.mu().to_array()))
        .collect();
    (moves, rows)
}

#[test]
fn algorithm_1_makes_the_moves_and_grades_of_the_naive_one() {
    let mut has_seen_mu_fall = false;
    for seed in 0..3_000 {
        let plain = chain(seed, MAX_CYCLES, MAX_CYCLE_SIZE);
        let game = load(&plain);
        let m = plain.cycles.len();
        let v = plain.cycles.iter().map(Vec::len).max().unwrap();
        for rule in [Rule::Published, Rule::Amended] {
            let run = game.run(Plan::default().with_rule(rule)).unwrap();
            let expected = naive::algorithm_1(&plain, &plain.cycles, rule == Rule::Amended);
            assert_eq!(moves_and_rows(&run), expected, "seed {seed}");

            let path = frames(&game, &run);
            assert!(naive::is_improvement_path(&plain, &path), "seed {seed}");
            assert!(naive::is_nash(&plain, path.last().unwrap()), "seed {seed}");
            assert!(run.steps().len() <= 3 * v * m.pow(3), "seed {seed}");
            if !run.rows().is_sorted_by(|a, b| a.mu() < b.mu()) {
                has_seen_mu_fall = true;
            }
        }
    }
    assert!(
        has_seen_mu_fall,
        "the sample should hold chains on which the published μ falls"
    );
}

#[test]
fn the_amended_mu_rises_and_the_guard_never_falls() {
    for seed in 0..30_000 {
        let game = load(&chain(seed, MAX_CYCLES, MAX_CYCLE_SIZE));
        let run = game.run(Plan::default().with_rule(Rule::Amended)).unwrap();
        for (before, after) in run.rows().zip(run.rows().skip(1)) {
            assert!(after.mu() > before.mu(), "seed {seed}");
            assert!(after.guard() >= before.guard(), "seed {seed}");
            assert_eq!(after.repaired(), before.nbr(), "seed {seed}");
        }
    }
}

#[test]
fn coalitions_take_a_chain_to_a_strong_equilibrium() {
    let cycles = 4;
    let max_size = 3;
    let colours = 4;
    let colours_per_node = Some(2);
    let mut coalitions = 0;
    for seed in 0..3_000 {
        let dice = &mut Dice::new(seed);
        let plain = chain_of(dice, cycles, max_size, colours, colours_per_node);
        let game = load(&plain);
        let run = game.run(Plan::default().with_coalitions(true)).unwrap();
        let path = frames(&game, &run);
        assert!(naive::is_improvement_path(&plain, &path), "seed {seed}");
        let smallest = naive::smallest_coalition(&plain, path.last().unwrap());
        assert_eq!(run.outcome(), Outcome::Strong, "seed {seed}");
        assert_eq!(smallest, None, "seed {seed}");
        assert!(run.steps().len() as u128 <= run.bound().unwrap());
        coalitions += run.steps().filter(|step| step.moves().len() > 1).count();
    }
    assert!(coalitions > 10);
}

#[test]
fn a_chain_is_labelled_from_the_end_that_comes_first() {
    let game = parse("a -> b -> link -> a\nlink -> c -> d -> link");
    let names: Vec<Vec<&str>> = game
        .cycles()
        .unwrap()
        .iter()
        .map(|cycle| cycle.iter().map(|&node| game.node_name(node)).collect())
        .collect();
    assert_eq!(names, [["link", "a", "b"], ["c", "d", "link"]]);
    assert_eq!(parse("a -> b -> c -> a").cycles(), None);
}

#[test]
fn a_near_miss_names_the_node_or_edge_at_fault() {
    let two_triangles = "1 -> 2 -> 3 -> 1 -> 4 -> 5 -> 1\n";
    for (extra, expected) in [
        ("5 -> 6", "node \"5\": it has 1 edge in and 2 out"),
        (
            "3 -> 6 -> 3",
            "node \"3\": it has edges both to and from node \"6\"",
        ),
        ("2 -> 6 -> 7 -> 2\n3 -> 8 -> 9 -> 3", "do not form a row"),
        ("4 -> 5", "edge \"4\" → \"5\": its weight is 2, not 1"),
        ("2: a b+1", "node \"2\": it has a bonus"),
    ] {
        let game = parse(&format!("{two_triangles}{extra}"));
        let error = refusal(game.run(Plan::new(Algorithm::OpenChain)));
        assert_contains(&error, expected);
        assert_contains(&error, "What does apply");
    }
}

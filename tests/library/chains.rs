//! Open chains: Algorithm 1 beside the naive one.

use crate::common::naive;
use crate::common::samples::{Dice, chain, chain_of};
use crate::{frames, load, parse};
use coordgame::{Algorithm, Grade, Outcome, Plan, Row, Rule};

/// As the naive definitions write them.
pub fn grades(row: Row) -> Vec<&'static str> {
    let ascii = |grade: Grade| {
        ["U+", "+", "U-", "-", "?"]
            .into_iter()
            .find(|text| text.replace('-', "−") == grade.to_string())
    };
    row.grades().filter_map(ascii).collect()
}

#[test]
fn algorithm_1_makes_the_moves_and_grades_of_the_naive_one() {
    let mut falls = 0;
    for (seed, rule) in (0..3_000).flat_map(|seed| [(seed, Rule::Published), (seed, Rule::Amended)])
    {
        let plain = chain(seed, 8, 6);
        let game = load(&plain);
        let run = game.run(Plan::default().with_rule(rule)).unwrap();
        let moves: Vec<_> = run
            .steps()
            .flat_map(|step| step.moves())
            .map(|at| (at.node().index(), at.to().index()))
            .collect();
        let rows: Vec<_> = run
            .rows()
            .map(|row| (row.after(), grades(row), row.mu().to_array()))
            .collect();
        falls += rows
            .windows(2)
            .filter(|pair| pair[1].2 <= pair[0].2)
            .count();
        assert_eq!(
            (moves, rows),
            naive::algorithm_1(&plain, &plain.cycles, rule == Rule::Amended),
            "seed {seed}"
        );
        let frames = frames(&game, &run);
        assert!(
            frames
                .windows(2)
                .all(|pair| naive::is_profitable(&plain, &pair[0], &pair[1])),
            "seed {seed}"
        );
        let v = plain.cycles.iter().map(Vec::len).max().unwrap();
        assert!(
            naive::is_nash(&plain, &frames[run.steps().len()]),
            "seed {seed}"
        );
        assert!(
            run.steps().len() <= 3 * v * plain.cycles.len().pow(3),
            "seed {seed}"
        );
    }
    assert!(
        falls > 0,
        "the sample should hold chains on which the published μ falls"
    );
}

#[test]
fn the_amended_mu_rises_and_the_guard_never_falls() {
    for seed in 0..30_000 {
        let game = load(&chain(seed, 8, 6));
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
    let mut coalitions = 0;
    for seed in 0..3_000 {
        let plain = chain_of(&mut Dice::new(seed), 4, 3, 4, Some(2));
        let game = load(&plain);
        let run = game.run(Plan::default().with_coalitions(true)).unwrap();
        let frames = frames(&game, &run);
        assert!(
            frames
                .windows(2)
                .all(|pair| naive::is_profitable(&plain, &pair[0], &pair[1])),
            "seed {seed}"
        );
        let smallest = naive::smallest_coalition(&plain, &frames[run.steps().len()]);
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
    let names = |cycle: Vec<_>| {
        cycle
            .into_iter()
            .map(|node| game.node_name(node))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        game.cycles()
            .unwrap()
            .into_iter()
            .map(names)
            .collect::<Vec<_>>(),
        [["link", "a", "b"], ["c", "d", "link"]]
    );
    assert_eq!(parse("a -> b -> c -> a").cycles(), None);
}

#[test]
fn a_near_miss_names_the_node_or_edge_at_fault() {
    let two = "1 -> 2 -> 3 -> 1 -> 4 -> 5 -> 1\n";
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
        let error = parse(&format!("{two}{extra}"))
            .run(Plan::new(Algorithm::OpenChain))
            .map(drop)
            .unwrap_err()
            .to_string();
        assert!(error.contains(expected), "{error}");
        assert!(error.contains("What does apply"), "{error}");
    }
}

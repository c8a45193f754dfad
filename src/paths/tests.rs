use super::open_chain::Rule;
use super::open_chain::transitions::{TRANSITIONS, matching};
use super::*;
use crate::random::Random;
use crate::testing::samples::{Class, of_class};
use crate::testing::{chain, example, frames, parse};
use std::collections::BTreeSet;

#[test]
fn seeking_in_any_order_gives_the_same_frames() {
    let path = run(&example("slow-chain"), Plan::default()).unwrap();
    let frames = frames(&path);
    let mut cursor = Cursor::new(&path);
    let mut random = Random::new(1);
    for frame in (0..200).map(|_| random.below(frames.len())) {
        cursor.seek(&path, frame);
        assert_eq!(cursor.s, frames[frame]);
    }
}

#[test]
fn update_scenarios_of_theorem_7_are_among_the_ten() {
    let ten = [
        "", "i", "o", "ii", "io", "oi", "oo", "ioi", "ioo", "ooi", "iooi",
    ];
    let scenario = |seed| {
        let run = run(
            &parse(&of_class(Class::Cycle, seed, 8, 3).to_json()),
            Plan {
                algorithm: Algorithm::Theorem7,
                ..Plan::default()
            },
        )
        .ok()?;
        let letter = |reason: &Reason| {
            if let Reason::Phase(_, update) = reason {
                update.map(|update| update.letter())
            } else {
                None
            }
        };
        Some(run.reasons.iter().filter_map(letter).collect::<String>())
    };
    let seen: BTreeSet<String> = (0..20_000).filter_map(scenario).collect();
    assert!(seen.len() > 4, "{seen:?}");
    assert!(
        seen.iter().all(|scenario| ten.contains(&scenario.as_str())),
        "{seen:?}"
    );
}

#[test]
fn figure_6_is_right_against_the_appendix() {
    let mut seen = BTreeSet::new();
    for seed in 0..6_000 {
        let table = run(&chain(seed, 6, 5), Plan::default())
            .unwrap()
            .table
            .unwrap();
        for (row, at) in
            (0..table.rows.len()).filter_map(|row| Some((row, TRANSITIONS[matching(&table, row)?])))
        {
            if at.figure == 6 && at.case.len() == 2 {
                seen.insert((
                    at.case,
                    table
                        .grade(row, table.rows[row].iteration.as_ref().unwrap().j)
                        .ascii(),
                ));
            }
        }
    }
    assert_eq!(
        seen.into_iter().collect::<Vec<_>>(),
        [("oi", "+"), ("oi", "U+"), ("oo", "+")]
    );
}

#[test]
fn every_amended_iteration_is_in_figures_4_to_8() {
    for seed in 0..30_000 {
        let table = run(&chain(seed, 8, 6), Plan::default().with_rule(Rule::Amended))
            .unwrap()
            .table
            .unwrap();
        assert!(
            (1..table.rows.len()).all(|row| matching(&table, row).is_some()),
            "seed {seed}"
        );
    }
}

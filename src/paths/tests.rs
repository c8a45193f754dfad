//! Tests of what the public interface does not show: the cursor, update scenarios, and Lemma 12.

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
    for _ in 0..200 {
        let frame = random.below(frames.len());
        cursor.seek(&path, frame);
        assert_eq!(cursor.s, frames[frame]);
    }
}

/// The kinds of the special nodes' moves in the second phase, as letters: see [`Update`].
fn update_scenario(path: &Run) -> String {
    let mut letters = String::new();
    for reason in &path.reasons {
        if let Reason::Phase(_, Some(update)) = reason {
            letters.push(update.letter());
        }
    }
    letters
}

#[test]
fn update_scenarios_of_theorem_7_are_among_the_ten() {
    let scenarios_in_proof = [
        "i", "o", "ii", "io", "oi", "oo", "ioi", "ioo", "ooi", "iooi",
    ];
    let max_nodes = 8;
    let max_extras = 3;
    let mut seen = BTreeSet::new();
    for seed in 0..20_000 {
        let model = parse(&of_class(Class::Cycle, seed, max_nodes, max_extras).to_json());
        if let Ok(path) = run(&model, Plan::new(Algorithm::Theorem7)) {
            seen.insert(update_scenario(&path));
        }
    }
    assert!(seen.len() > 4, "{seen:?}");
    // A path that ends in phase 1 has an empty scenario.
    seen.remove("");
    for scenario in seen {
        assert!(
            scenarios_in_proof.contains(&scenario.as_str()),
            "{scenario}"
        );
    }
}

/// Figure 6 and the paper's appendix disagree on the grade that the scenarios `oi` and `oo` leave
/// the repaired cycle with.
#[test]
fn figure_6_is_right_against_the_appendix() {
    let max_cycles = 6;
    let max_size = 5;
    let mut seen = BTreeSet::new();
    for seed in 0..6_000 {
        let path = run(&chain(seed, max_cycles, max_size), Plan::default()).unwrap();
        let table = path.table.unwrap();
        for row in 0..table.rows.len() {
            let Some(index) = matching(&table, row) else {
                continue;
            };
            let transition = TRANSITIONS[index];
            if transition.figure == 6 && transition.scenario.len() == 2 {
                let j = table.rows[row].iteration.as_ref().unwrap().j;
                seen.insert((transition.scenario, table.grade(row, j).ascii()));
            }
        }
    }
    let in_figure_6 = [("oi", "+"), ("oi", "U+"), ("oo", "+")];
    assert_eq!(seen, BTreeSet::from(in_figure_6));
}

#[test]
fn every_amended_iteration_is_in_figures_4_to_8() {
    let plan = Plan::default().with_rule(Rule::Amended);
    let max_cycles = 8;
    let max_size = 6;
    for seed in 0..30_000 {
        let model = chain(seed, max_cycles, max_size);
        let table = run(&model, plan).unwrap().table.unwrap();
        for row in 1..table.rows.len() {
            assert!(matching(&table, row).is_some(), "seed {seed}, row {row}");
        }
    }
}

//! Exercises are marked as the naive definitions say, and a seed always gives the same exercise.

use super::answer_key::{current_exercise, possible_answers};
use super::feedback;
use crate::studio::Studio;
use crate::studio::testing::open;
use crate::teaching::exercise::Kind;
use crate::teaching::grade_rows;
use std::collections::BTreeSet;

fn open_exercise(kind: Kind, seed: u64) -> Studio {
    open(&format!("exercise={}&seed={seed}", kind.name()))
}

/// Gives every wrong answer and then the right one, which it returns as text.
fn check_marking(kind: Kind, seed: u64) -> String {
    let mut studio = open_exercise(kind, seed);
    let (right, wrong): (Vec<_>, Vec<_>) = possible_answers(&mut studio)
        .into_iter()
        .partition(|answer| answer.is_right);
    assert_eq!(right.len(), 1, "{kind:?} {seed}");

    for answer in wrong {
        studio.must(answer.message);
        let response = feedback(&studio);
        assert!(!response.right, "{kind:?} {seed}: {response:?}");
        let highlights = response.nodes.len() + response.cycles.len();
        assert!(highlights > 0, "{kind:?} {seed}: {response:?}");
    }

    let solution = &right[0].message;
    studio.must(solution.clone());
    let response = feedback(&studio);
    assert!(response.right, "{kind:?} {seed}: {response:?}");
    format!("{solution:?}")
}

#[test]
fn exercises_accept_just_what_the_naive_definitions_give() {
    for kind in Kind::ALL {
        let mut solutions = BTreeSet::new();
        for seed in 0..25 {
            solutions.insert(check_marking(kind, seed));
        }
        // Answers vary with the seed, but the message that checks a recolouring holds no colours.
        if kind != Kind::Recolour {
            assert!(solutions.len() >= 3, "{solutions:?}");
        }
    }
}

/// The open exercise as a line of the fixture.
fn fixture_line(studio: &Studio) -> String {
    let exercise = current_exercise(studio);
    let content = if exercise.rows.is_empty() {
        studio.text().trim().replace('\n', "; ")
    } else {
        let rows: Vec<String> = exercise.rows.iter().map(grade_rows::printed).collect();
        rows.join("; ") + ";"
    };
    let kind = exercise.kind.name();
    let cycle = exercise.cycle.index();
    let target = exercise.target.ascii();
    format!("{kind} {cycle} {target} {content}\n")
}

#[test]
fn a_seed_gives_the_exercise_that_it_always_gave() {
    let pinned = include_str!("../../../../tests/fixtures/exercises-7.txt");
    for kind in Kind::ALL {
        let line = fixture_line(&open_exercise(kind, 7));
        assert!(pinned.contains(&line), "{line}");
    }
}

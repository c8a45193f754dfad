use super::{feedback, move_to};
use crate::game::{Colour, Deviation, profitable_coalition};
use crate::paths::open_chain::{Case, Component, Grade};
use crate::studio::Studio;
use crate::studio::learning::{Activity, LearningMessage};
use crate::studio::testing::open;
use crate::teaching::candidate_measure::Quantity;
use crate::teaching::exercise::{Answer, Exercise, Kind};
use crate::teaching::question::Pick;
use crate::testing::{as_plain, naive};
use std::collections::BTreeSet;

fn exercise(studio: &Studio) -> Exercise {
    let Activity::Exercise { exercise, .. } = &**studio.learning().activity() else {
        panic!("an exercise")
    };
    exercise.clone()
}

/// Every answer, and whether the naive definitions make it right.
pub fn answers(studio: &mut Studio) -> Vec<(LearningMessage, bool)> {
    let Exercise {
        kind,
        cycle: j,
        target,
        rows: paper,
        ..
    } = exercise(studio);
    let pick = LearningMessage::Pick;
    let answer = LearningMessage::Answer;
    if kind == Kind::Flaw {
        let ascii = |row: usize| {
            paper[row]
                .iter()
                .map(|grade| grade.ascii())
                .collect::<Vec<_>>()
        };
        let is_possible = |row: usize| {
            let j = ascii(row - 1)
                .iter()
                .position(|grade| !grade.ends_with('+'))
                .unwrap();
            ["sweep", "wave", "catch"]
                .iter()
                .any(|case| naive::allows(case, j, &ascii(row - 1), &ascii(row)))
        };
        return (1..paper.len())
            .map(|row| (pick(Pick::Row(row)), !is_possible(row)))
            .collect();
    }
    let game = as_plain(studio.document());
    let cycles = studio.model().shape.chain().unwrap().labelling();
    let s = game.start();
    let (moves, rows) = naive::algorithm_1(&game, &cycles, false);
    match kind {
        Kind::NextMove => (0..s.len())
            .map(|i| (pick(Pick::Node(i)), i == moves[0].0))
            .collect(),
        Kind::Grade => Grade::ALL
            .map(|grade| {
                (
                    pick(Pick::Grade(grade)),
                    grade.ascii() == rows[0].1[j.index()],
                )
            })
            .into(),
        Kind::Mu => {
            let mu = |wrong| {
                Answer::Mu(
                    [0, 1, 2, 3].map(|at| (rows[0].2[at] + i64::from(at == wrong)).to_string()),
                )
            };
            (0..5)
                .map(|wrong| (answer(mu(wrong)), wrong == 4))
                .collect()
        }
        Kind::Case => {
            let j = -rows[0].2[3] as usize - 1;
            let case = match rows[0].1[j] {
                "?" => Case::Sweep,
                _ if moves[..rows[1].0]
                    .iter()
                    .all(|&(_, colour)| colour == s[cycles[j][0]]) =>
                {
                    Case::Wave
                }
                _ => Case::Catch,
            };
            [Case::Sweep, Case::Wave, Case::Catch]
                .map(|said| (pick(Pick::Case(said)), said == case))
                .into()
        }
        Kind::Component => {
            let risen = (0..4).find(|&at| rows[0].2[at] != rows[1].2[at]);
            (0..4)
                .map(|at| {
                    (
                        pick(Pick::Quantity(Quantity::OfMu(Component::ALL[at]))),
                        Some(at) == risen,
                    )
                })
                .collect()
        }
        Kind::Recolour => {
            assert_ne!(rows[0].1[j.index()], target.ascii());
            let mut all = naive::joint_strategies(&game).into_iter();
            let goal =
                all.find(|s| naive::grades(&game, &cycles, s, false)[j.index()] == target.ascii());
            for (i, colour) in goal.unwrap().into_iter().enumerate() {
                move_to(studio, vec![i], Colour::new(colour));
            }
            vec![(answer(Answer::Colours), true)]
        }
        _ => {
            let whole =
                profitable_coalition(&studio.model().game, &crate::testing::colours(&s)).unwrap();
            let alone = Deviation {
                members: whole.members[..1].into(),
                ..whole
            };
            assert!(naive::is_nash(&game, &s));
            vec![
                (answer(Answer::Coalition(whole)), true),
                (answer(Answer::Coalition(alone)), false),
            ]
        }
    }
}

#[test]
fn exercises_accept_just_what_the_naive_definitions_give() {
    for kind in Kind::ALL {
        let mut solutions = BTreeSet::new();
        for seed in 0..25 {
            let mut studio = open(&format!("exercise={}&seed={seed}", kind.name()));
            let mut answers = answers(&mut studio);
            answers.sort_by_key(|&(_, right)| right);
            assert_eq!(
                answers.iter().filter(|(_, right)| *right).count(),
                1,
                "{kind:?} {seed}"
            );
            for (answer, right) in answers {
                solutions.extend(right.then(|| format!("{answer:?}")));
                studio.must(answer);
                let said = feedback(&studio);
                let points = !said.nodes.is_empty() || !said.cycles.is_empty();
                assert!(said.right == right, "{kind:?} {seed}: {said:?}");
                assert!(right || points, "{kind:?} {seed}: {said:?}");
            }
        }
        assert!(
            solutions.len() >= 3 || kind == Kind::Recolour,
            "{solutions:?}"
        );
    }
}

#[test]
fn a_seed_gives_the_exercise_that_it_always_gave() {
    let line = |kind: Kind| {
        let studio = open(&format!("exercise={}&seed=7", kind.name()));
        let Exercise {
            cycle,
            target,
            rows,
            ..
        } = exercise(&studio);
        let paper: String = rows
            .iter()
            .map(|row| crate::teaching::grade_rows::printed(row) + "; ")
            .collect();
        let game = if rows.is_empty() {
            studio.text().trim().replace('\n', "; ")
        } else {
            paper.trim().into()
        };
        format!(
            "{} {} {} {game}\n",
            kind.name(),
            cycle.index(),
            target.ascii()
        )
    };
    let pinned = include_str!("../../../../tests/fixtures/exercises-7.txt");
    let changed: String = Kind::ALL
        .map(line)
        .into_iter()
        .filter(|line| !pinned.contains(line))
        .collect();
    assert!(changed.is_empty(), "{changed}");
}

//! A reader who goes through a lesson, and gets each task wrong before getting it right.

use super::{current_screen, feedback, feedback_text, move_to};
use crate::game::{Deviation, profitable_coalition};
use crate::paths::open_chain::Grades;
use crate::studio::Studio;
use crate::studio::learning::LearningMessage;
use crate::studio::playback::Step;
use crate::teaching::adversary::{Adversary, AdversaryAction, Goal};
use crate::teaching::assembly::Assembly;
use crate::teaching::facts::Facts;
use crate::teaching::grade_rows;
use crate::teaching::laws::allows;
use crate::teaching::lesson::{Challenge, Part};
use crate::teaching::question::Pick;

/// The reader gives up on reaching a task's facts after so many steps or moves.
const MAX_MOVES: usize = 100;

/// The feedback to a right answer must be longer than this, in bytes.
const MIN_CONFIRMATION_LENGTH: usize = 10;

/// The feedback to a wrong answer must be longer than this, in bytes, so that it holds a reason.
const MIN_REFUSAL_LENGTH: usize = 20;

/// Does every task from the open screen to the last.
pub fn play_through(studio: &mut Studio) {
    loop {
        let screen = current_screen(studio).clone();
        for _ in screen.tasks() {
            play_task(studio);
            studio.must(LearningMessage::NextTask);
        }
        let title = &screen.script().title;
        assert!(
            studio.learning().lesson_progress().done[screen.index],
            "{title}"
        );
        if screen.is_last() {
            return;
        }
        studio.must(LearningMessage::TurnTo(screen.index + 1));
    }
}

fn play_task(studio: &mut Studio) {
    assert!(!is_solved(studio));
    match challenge(studio) {
        Challenge::Unchecked => panic!("a task that cannot be done"),
        Challenge::Reach { .. } if current_screen(studio).shows(Part::Steps) => {
            step_until_solved(studio);
        }
        Challenge::Reach { .. } => move_until_solved(studio),
        Challenge::Ask { .. } | Challenge::Choose(_) => try_every_pick(studio),
        Challenge::Adversary(game) => win_as_adversary(studio, &game),
        Challenge::Proof(assembly) => assemble_proof(studio, &assembly),
    }
    let title = &current_screen(studio).script().title;
    assert!(is_solved(studio), "{title}");
    assert!(feedback(studio).right, "{title}");
    assert!(
        feedback_text(studio).len() > MIN_CONFIRMATION_LENGTH,
        "{title}"
    );
}

fn challenge(studio: &Studio) -> Challenge {
    let task = current_screen(studio).task().expect("a task");
    task.challenge.clone()
}

fn is_solved(studio: &Studio) -> bool {
    current_screen(studio).is_solved()
}

/// Checks that the last answer was refused, and with a reason.
fn assert_refused(studio: &Studio) {
    let text = feedback_text(studio);
    assert!(!feedback(studio).right, "{text}");
    assert!(text.len() > MIN_REFUSAL_LENGTH, "{text}");
}

fn step_until_solved(studio: &mut Studio) {
    for _ in 0..MAX_MOVES {
        if is_solved(studio) {
            return;
        }
        studio.must(Step::Next);
    }
}

fn move_until_solved(studio: &mut Studio) {
    // The lesson on 3-SAT asks for this move first.
    if let Some(variable) = studio.document().node("x1")
        && let Some(false_colour) = studio.document().colour("⊥")
    {
        move_to(studio, vec![variable], false_colour);
    }
    for _ in 0..MAX_MOVES {
        if is_solved(studio) {
            return;
        }
        let Some(deviation) = profitable_deviation(studio) else {
            return;
        };
        move_to(studio, deviation.members, deviation.colour);
    }
}

/// A move of one node if there is one, and otherwise of a coalition.
fn profitable_deviation(studio: &Studio) -> Option<Deviation> {
    let game = &studio.model().game;
    let s = studio.frame().s();
    for i in game.nodes() {
        if let Some(colour) = game.improvement(s, i, None) {
            let members = vec![i];
            return Some(Deviation { colour, members });
        }
    }
    profitable_coalition(game, s)
}

/// Gives every wrong answer, and then a right one.
fn try_every_pick(studio: &mut Studio) {
    let screen = current_screen(studio).clone();
    let facts = Facts {
        model: studio.model(),
        run: studio.frame().run(),
        frame: 0,
    };
    let horizon = screen.horizon().unwrap_or(facts.run.len());
    let (right, wrong): (Vec<Pick>, Vec<Pick>) = screen
        .picks()
        .into_iter()
        .partition(|&pick| screen.mark(facts, pick).unwrap().unwrap().right);
    assert!(!wrong.is_empty());
    for pick in wrong {
        studio.must(LearningMessage::Pick(pick));
        assert_refused(studio);
        assert!(!is_solved(studio));
        assert_eq!(studio.frame().horizon(), horizon);
    }
    studio.must(LearningMessage::Pick(right[0]));
}

/// Plays a row that repairs nothing, and then rows that lead to the goal.
fn win_as_adversary(studio: &mut Studio, game: &Adversary) {
    let start = game.last();
    play_row(studio, start);
    assert_refused(studio);

    let rows = grade_rows::all(start.len());
    let mut falls = rows
        .iter()
        .filter(|row| row.measure().mu < start.measure().mu);
    while !is_solved(studio) {
        let row = match game.goal {
            Goal::Blocked(_) => falls.next(),
            Goal::Without(law) => falls.find(|row| allows(start, row, Some(law))),
            Goal::Lasts(_) => slowest_repair(studio, &rows),
        };
        play_row(studio, row.unwrap());
    }
}

/// Of the rows that the adversary may play next, the one with the lowest μ.
fn slowest_repair<'a>(studio: &Studio, rows: &'a [Grades]) -> Option<&'a Grades> {
    let Challenge::Adversary(game) = challenge(studio) else {
        panic!("the task is not the adversary's");
    };
    rows.iter()
        .filter(|row| allows(game.last(), row, None))
        .min_by_key(|row| row.measure().mu)
}

fn play_row(studio: &mut Studio, row: &Grades) {
    for j in row.cycle_indices() {
        studio.must(LearningMessage::Adversary(AdversaryAction::Set(j, row[j])));
    }
    studio.must(LearningMessage::Adversary(AdversaryAction::Play));
}

/// Tries each step that cannot come first, and then places the true steps in order.
fn assemble_proof(studio: &mut Studio, assembly: &Assembly) {
    for (index, step) in assembly.steps.iter().enumerate() {
        if !step.is_true() || !step.needs.is_empty() {
            studio.must(LearningMessage::PlaceProofStep(index));
            assert_refused(studio);
        }
    }
    for (index, step) in assembly.steps.iter().enumerate() {
        if step.is_true() {
            assert!(!is_solved(studio));
            studio.must(LearningMessage::PlaceProofStep(index));
        }
    }
}

//! The answers, with the worker's part played at once.

use super::{AnswersMessage, rows};
use crate::studio::Studio;
use crate::studio::chrome::{ChromeMessage, Mode, Tab};
use crate::studio::editor::EditorMessage;
use crate::studio::message::{Effect, Message};
use crate::studio::navigation::NavigationMessage;
use crate::studio::searches::{Job, Reply};
use crate::studio::testing::open;

fn job_in(effects: Vec<Effect>) -> Option<Job> {
    effects.into_iter().find_map(|effect| match effect {
        Effect::Answer(job) => Some(job),
        _ => None,
    })
}

/// Sends the message, and replies to each question that follows.
fn reply_to_all(studio: &mut Studio, message: impl Into<Message>, reply: impl Fn(&Job) -> Reply) {
    let mut effects = studio.must(message);
    while let Some(job) = job_in(effects) {
        effects = studio.must(AnswersMessage::Hear(reply(&job)));
    }
}

fn answered(fragment: &str) -> Studio {
    let mut studio = open("");
    let arrive = NavigationMessage::Arrive(fragment.into());
    reply_to_all(&mut studio, arrive, |job| job.answer(&drop));
    studio
}

fn texts(studio: &Studio) -> Vec<String> {
    let answers = rows(studio).into_iter().map(|row| row.answer);
    answers.map(Option::unwrap).collect()
}

fn press_button_of_row(studio: &mut Studio, row: usize) {
    let action = rows(studio).swap_remove(row).action.unwrap();
    studio.must(action.message);
}

#[test]
fn example_1_has_no_equilibrium_and_no_theorem() {
    let expected = [
        "None, of 64 colourings",
        "No path ever settles",
        "None",
        "7",
    ];
    assert_eq!(texts(&answered("example=example-1")), expected);
}

#[test]
fn example_27_has_equilibria_that_play_cannot_reach() {
    let texts = texts(&answered("example=example-27"));
    assert!(texts[0].starts_with("213 of"), "{}", texts[0]);
    assert_eq!(texts[1], "No path ever settles");
}

#[test]
fn where_the_run_loops_and_another_path_ends_that_path_is_shown() {
    let mut studio = answered("example=example-2");
    assert!(texts(&studio)[1].starts_with("Another path settles"));
    press_button_of_row(&mut studio, 1);
    assert!(studio.model().game.is_nash(&studio.frame().run().last));
}

#[test]
fn show_goes_through_the_equilibria() {
    let mut studio = answered("example=example-2");
    let mut seen = Vec::new();
    for _ in 0..2 {
        press_button_of_row(&mut studio, 0);
        assert!(studio.model().game.is_nash(studio.frame().s()));
        seen.push(studio.frame().s().to_vec());
    }
    assert_ne!(seen[0], seen[1]);
}

#[test]
fn a_search_that_runs_out_of_time_claims_nothing() {
    let mut studio = open("");
    let arrive = NavigationMessage::Arrive("example=example-1".into());
    reply_to_all(&mut studio, arrive, |_| Reply::cancelled());
    let texts = texts(&studio);
    for row in [0, 1, 3] {
        assert_eq!(texts[row], "Needs a longer search");
    }
}

#[test]
fn an_edit_stops_the_search_under_way_and_asks_about_the_new_game() {
    let mut studio = open("example=example-1");
    let effects = studio.must(EditorMessage::Type("1: a b\n2: a b\n1 -> 2".into()));
    assert!(effects.contains(&Effect::CancelAnswer));
    assert_eq!(job_in(effects).unwrap().game, studio.editor().file());
    assert_eq!(rows(&studio)[0].answer, None);
}

#[test]
fn nothing_is_asked_until_the_answers_are_on_show() {
    let mut studio = open("example=figure-3");
    assert_eq!(
        job_in(studio.must(ChromeMessage::Mode(Mode::Presenting))),
        None
    );
    assert_eq!(job_in(studio.must(ChromeMessage::Mode(Mode::Normal))), None);
    assert!(job_in(studio.must(ChromeMessage::Tab(Tab::Answers))).is_some());
}

//! A lecturer's lesson file opens, or is refused with the place and the cause of its fault.

use super::reader::play_through;
use super::{current_screen, lesson_file, lesson_with_screen};
use crate::studio::importing::ImportMessage;
use crate::studio::learning::LearningMessage;
use crate::studio::testing::{address, open};
use crate::teaching::lesson::{BUILT_IN, BuiltIn, former};

#[track_caller]
fn assert_file_is_refused(file: ImportMessage, cause: &str) {
    let refusal = open("").refusal(file);
    assert!(refusal.contains(cause), "{refusal}");
}

#[test]
fn a_lesson_file_of_version_1_still_opens() {
    const SCREENS: usize = 21;
    let text = include_str!("../../../../tests/fixtures/version-1.lesson.json");
    let mut studio = open("");
    studio.must(lesson_file(text));
    play_through(&mut studio);
    assert_eq!(current_screen(&studio).index, SCREENS - 1);
}

fn title_at(fragment: &str) -> String {
    current_screen(&open(fragment)).script().title.clone()
}

#[test]
fn a_released_link_opens_the_screen_that_makes_the_same_point() {
    for (number, former) in (1..).zip(&former::SCREENS) {
        assert_eq!(
            title_at(&format!("screen={number}&lesson=grades")),
            former.successor
        );
    }
    assert_eq!(title_at("screen=13&lesson=grades"), "A wall stops it");
    assert_eq!(title_at("screen=25&lesson=grades"), "A catch");
    assert_eq!(title_at("lesson=grades"), "The theorem");
}

#[test]
fn the_address_of_every_screen_opens_that_screen() {
    for BuiltIn { name, .. } in BUILT_IN {
        let mut studio = open(&format!("lesson={name}"));
        for index in 0..current_screen(&studio).lesson.screens.len() {
            let link = address(studio.must(LearningMessage::TurnTo(index)));
            assert_eq!(current_screen(&open(&link)).index, index, "{link}");
        }
    }
}

#[test]
fn a_lecturers_lesson_opens_from_a_file_and_its_faults_are_named() {
    // The node is called `*`, which is also a mark in the text form and in a lesson's text.
    let text = r#"{
        "format": "coordgame-lesson",
        "version": 1,
        "title": "Mine",
        "games": {"g": ["\"*\": a b*", "2: a", "2 -> \"*\""]},
        "screens": [{"game": "g", "text": "{name *} earns {payoff *}", "claims": {"nash": "no"}}]
    }"#;
    let mut studio = open("");
    let mut assert_edit_is_refused = |from: &str, to: &str, cause: &str| {
        let refusal = studio.refusal(lesson_file(&text.replace(from, to)));
        assert!(refusal.contains(cause), "{refusal}");
    };
    assert_edit_is_refused("\"no\"", "\"yes\"", "screen 1: it claims");
    assert_edit_is_refused("payoff *", "payoff 9", "no node \"9\"");
    assert_edit_is_refused("claims", "clams", "unknown field");

    let link = address(studio.must(lesson_file(text)));
    let reopened = open(&link);
    let (_, shown) = &current_screen(&reopened).text[0];
    assert_eq!(shown, "* earns 0");
}

#[test]
fn a_task_that_cannot_be_done_is_refused_with_its_place() {
    let faulty_tasks = [
        (
            r#"{"ask": "who"}"#,
            "screen 1, task 1: there is no question \"who\"",
        ),
        (r#"{"ask": "grade 9"}"#, "there is no cycle 9"),
        (
            r#"{"ask": "grade 1", "options": ["+", "?"]}"#,
            "has no right answer",
        ),
        (
            r#"{"ask": "grade 1", "options": ["x"]}"#,
            "options: \"x\" is no answer",
        ),
        (
            r#"{"ask": "nbr", "see": "end"}, {"ask": "mover"}"#,
            "task 2: the run has no move",
        ),
        (
            r#"{"ask": "mover"}, {"ask": "nbr", "see": "0"}"#,
            "cannot go back",
        ),
        (r#"{"ask": "component"}"#, "has no right answer"),
        (r#"{"task": "?"}"#, "exactly one of"),
        (
            r#"{"choices": [{"text": "a", "wrong": "no"}]}"#,
            "every choice is wrong",
        ),
        (
            r#"{"proof": [{"text": "a", "needs": [0]}]}"#,
            "step 1: it may need only",
        ),
        (
            r#"{"adversary": {"start": "+ -", "goal": {"lasts": 9}}}"#,
            "cannot be reached",
        ),
        (
            r#"{"adversary": {"start": "- - - - -", "goal": {"lasts": 1}}}"#,
            "at most 4 grades",
        ),
    ];
    for (tasks, cause) in faulty_tasks {
        let screen =
            format!(r#"{{"game": "waves", "show": ["straight", "grades"], "tasks": [{tasks}]}}"#);
        assert_file_is_refused(lesson_with_screen(&screen), cause);
    }
}

#[test]
fn a_screen_that_cannot_be_shown_is_refused() {
    let faulty_screens = [
        (
            r#"{"rows": ["+ -", "- +"], "tasks": [{"ask": "flaw"}]}"#,
            "has no right answer",
        ),
        (
            r#"{"rows": ["+ -", "- + +"]}"#,
            "rows, row 2: it is not as long",
        ),
        (
            r#"{"game": "example-2", "show": ["straight"]}"#,
            "only a run of Algorithm 1",
        ),
        (
            r#"{"game": "slow-chain", "show": ["straight", "odometer"]}"#,
            "at most 4 cycles",
        ),
        (r#"{"text": "Nothing"}"#, "names no game"),
    ];
    for (screen, cause) in faulty_screens {
        assert_file_is_refused(lesson_with_screen(screen), cause);
    }
}

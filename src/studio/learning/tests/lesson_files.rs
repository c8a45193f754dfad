//! A lecturer's lesson file opens, or is refused with the place and the cause of its fault.

use super::reader::play_through;
use super::{current_screen, lesson_file, lesson_with_screen};
use crate::studio::importing::ImportMessage;
use crate::studio::testing::{address, open};

#[track_caller]
fn assert_file_is_refused(file: ImportMessage, cause: &str) {
    let refusal = open("").refusal(file);
    assert!(refusal.contains(cause), "{refusal}");
}

#[test]
fn a_lesson_file_and_the_links_of_version_1_still_open() {
    // The fixture is version 1 of the lesson `grades`, so links to any of its screens may exist.
    const SCREENS: usize = 21;
    let text = include_str!("../../../../tests/fixtures/version-1.lesson.json");
    let mut studio = open("");
    studio.must(lesson_file(text));
    play_through(&mut studio);
    assert_eq!(current_screen(&studio).index, SCREENS - 1);

    for number in 1..=SCREENS {
        let studio = open(&format!("screen={number}&lesson=grades"));
        assert_eq!(current_screen(&studio).index, number - 1);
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

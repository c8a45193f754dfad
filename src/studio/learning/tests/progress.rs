//! Progress in a lesson is stored, and shared between tabs.

use super::{current_screen, move_to};
use crate::game::Colour;
use crate::studio::learning::LearningMessage;
use crate::studio::testing::Browser;
use crate::studio::{Store, Studio};

/// Checks that a new tab offers the course from this screen, with so many screens done.
#[track_caller]
fn assert_course_is_offered(browser: &Browser, screen: Option<usize>, screens_done: usize) {
    let studio = browser.tab("");
    let progress = studio.learning().lesson_progress();
    assert_eq!(progress.at, screen);
    assert_eq!(progress.screens_done(), screens_done);
}

/// The course's first task is to move node 4 to red.
fn solve_first_screen(studio: &mut Studio) {
    let node_4 = 3;
    let red = Colour::new(0);
    move_to(studio, vec![node_4], red);
}

#[test]
fn a_reader_comes_back_where_they_left_off() {
    let browser = Browser::default();
    assert_course_is_offered(&browser, None, 0);
    let mut first = browser.tab("lesson=grades");
    let mut second = browser.tab("lesson=grades");

    solve_first_screen(&mut first);
    second.must(LearningMessage::TurnTo(4));
    assert_course_is_offered(&browser, Some(4), 1);

    second.must(LearningMessage::StartAfresh);
    assert_eq!(current_screen(&second).index, 0);
    assert_course_is_offered(&browser, Some(0), 0);
}

#[test]
fn the_released_format_of_progress_is_read_and_a_damaged_record_is_ignored() {
    let browser = Browser::default();
    let key = "coordgame:lesson:Why Algorithm 1 stops";
    let record = r#"{
        "at": "One move upsets another",
        "done": ["Everyone wants to match", "Gone"],
        "declined": false
    }"#;
    browser.set(key, record);
    assert_course_is_offered(&browser, Some(1), 1);
    browser.set(key, "[");
    assert_course_is_offered(&browser, None, 0);
}

#[test]
fn with_no_storage_progress_lasts_as_long_as_the_tab() {
    let browser = Browser::default();
    browser.is_full.set(true);
    let mut studio = browser.tab("lesson=grades");
    solve_first_screen(&mut studio);
    studio.must(LearningMessage::TurnTo(1));
    assert_eq!(studio.learning().lesson_progress().screens_done(), 1);
}

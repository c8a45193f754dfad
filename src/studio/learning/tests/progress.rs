//! Progress in a lesson is stored, and shared between tabs.

use super::{current_screen, move_to};
use crate::game::Colour;
use crate::studio::learning::LearningMessage;
use crate::studio::testing::Browser;
use crate::studio::{Store, Studio};
use crate::teaching::lesson::Lesson;

/// Checks that a new tab offers the course from this screen, with so many screens done.
#[track_caller]
fn assert_course_is_offered(browser: &Browser, screen: Option<usize>, screens_done: usize) {
    let studio = browser.tab("");
    let progress = studio.learning().lesson_progress();
    assert_eq!(progress.at, screen);
    assert_eq!(progress.screens_done(), screens_done);
}

/// The task of the course's second screen is to move node 4 to red.
fn solve_second_screen(studio: &mut Studio) {
    let node_4 = 3;
    let red = Colour::new(0);
    move_to(studio, vec![node_4], red);
}

#[test]
fn a_reader_comes_back_where_they_left_off() {
    let browser = Browser::default();
    assert_course_is_offered(&browser, None, 0);
    let mut first = browser.tab("screen=2&lesson=idea");
    let mut second = browser.tab("screen=2&lesson=idea");

    solve_second_screen(&mut first);
    second.must(LearningMessage::TurnTo(4));
    assert_course_is_offered(&browser, Some(4), 1);

    second.must(LearningMessage::StartAfresh);
    assert_eq!(current_screen(&second).index, 0);
    assert_course_is_offered(&browser, Some(0), 0);
}

const FORMER_KEY: &str = "coordgame:lesson:Why Algorithm 1 stops";

/// The titles of the screens that are done, and of the one at which the first view resumes.
fn carried_over(record: &str) -> (Vec<String>, Option<String>) {
    let browser = Browser::default();
    browser.set(FORMER_KEY, record);
    let studio = browser.tab("");
    let place = studio.learning().place_to_resume();
    let mut done = Vec::new();
    let mut resumed = None;
    for name in ["idea", "grades"] {
        let lesson = Lesson::built_in(name).unwrap();
        let progress = studio.learning().progress_in(&lesson);
        for (index, screen) in lesson.screens.into_iter().enumerate() {
            if place == Some((name, index)) {
                resumed = Some(screen.title.clone());
            }
            if progress.done[index] {
                done.push(screen.title);
            }
        }
    }
    assert_eq!(browser.get(FORMER_KEY).as_deref(), Some(record));
    (done, resumed)
}

#[test]
fn released_progress_leads_to_the_screens_that_make_the_same_points() {
    let (done, resumed) = carried_over(
        r#"{"at": "U+ is a wall", "done": ["Everyone wants to match", "Gone"], "declined": false}"#,
    );
    assert_eq!(done, ["Everyone wants to match"]);
    assert_eq!(resumed.unwrap(), "A wall stops it");

    // Of the two screens on waves, only one is done.
    let (done, resumed) = carried_over(
        r#"{"at": "An odometer", "done": ["A wave", "A catch", "A catch after a promise"]}"#,
    );
    assert_eq!(done, ["A catch"]);
    assert_eq!(resumed.unwrap(), "Every value of μ");
}

#[test]
fn a_damaged_record_is_ignored() {
    assert_eq!(carried_over("["), (Vec::new(), None));
}

#[test]
fn with_no_storage_progress_lasts_as_long_as_the_tab() {
    let browser = Browser::default();
    browser.is_full.set(true);
    let mut studio = browser.tab("screen=2&lesson=idea");
    solve_second_screen(&mut studio);
    studio.must(LearningMessage::TurnTo(1));
    assert_eq!(studio.learning().lesson_progress().screens_done(), 1);
}

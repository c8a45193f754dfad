use super::{move_to, reading};
use crate::game::Colour;
use crate::studio::learning::LearningMessage;
use crate::studio::testing::Browser;
use crate::studio::{Store, Studio};

/// The screen that the course is offered at, and how many are done.
fn offer(studio: &Studio) -> Option<(Option<usize>, usize)> {
    studio
        .learning()
        .invitation()
        .map(|standing| (standing.at, standing.screens_done()))
}

#[test]
fn a_reader_comes_back_where_they_left_off() {
    let browser = Browser::default();
    assert_eq!(offer(&browser.tab("")), Some((None, 0)));
    let mut first = browser.tab("lesson=grades");
    let mut second = browser.tab("lesson=grades");
    assert_eq!(offer(&first), None);
    move_to(&mut first, vec![3], Colour::new(0));
    second.must(LearningMessage::TurnTo(4));
    assert_eq!(offer(&browser.tab("")), Some((Some(4), 1)));

    browser.tab("").must(LearningMessage::Decline);
    assert_eq!(offer(&browser.tab("")), None);
    second.must(LearningMessage::StartAfresh);
    assert_eq!(reading(&second).index, 0);
    assert_eq!(offer(&browser.tab("")), Some((Some(0), 0)));
}

#[test]
fn progress_as_first_stored_is_read_and_a_damaged_record_is_passed_over() {
    let browser = Browser::default();
    let key = "coordgame:lesson:Why Algorithm 1 stops";
    browser.set(key, r#"{"at":"One move upsets another","done":["Everyone wants to match","Gone"],"declined":false}"#);
    assert_eq!(offer(&browser.tab("")), Some((Some(1), 1)));
    browser.set(key, "[");
    assert_eq!(offer(&browser.tab("")), Some((None, 0)));
}

#[test]
fn with_no_storage_progress_lasts_as_long_as_the_tab() {
    let browser = Browser::default();
    browser.is_full.set(true);
    let mut studio = browser.tab("lesson=grades");
    move_to(&mut studio, vec![3], Colour::new(0));
    studio.must(LearningMessage::TurnTo(1));
    assert_eq!(studio.learning().standing().screens_done(), 1);
}

//! Searches, asked as the page asks them.

use super::*;
use crate::studio::Studio;
use crate::studio::editor::Edit;
use crate::studio::playback::PlaybackMessage;
use crate::studio::testing::{ask_worker, open};
use crate::studio::worker::{self, Request};

fn ask(studio: &mut Studio, question: Question) -> Reply {
    let Some(Effect::Search(job)) = studio.must(SearchMessage::Ask(question)).pop() else {
        panic!("a search")
    };
    match ask_worker(&Request::Search(job)) {
        worker::Reply::Search(reply) => reply,
        other => panic!("a search's reply, not {other:?}"),
    }
}

fn latest_verdict(studio: &Studio, question: Question) -> String {
    let search = studio.searches().latest(|asked| asked == question);
    search.unwrap().reply.verdict()
}

#[test]
fn a_cancelled_search_says_so_and_ignores_a_late_answer() {
    let mut studio = open("example=example-1");
    let question = Question::Equilibria {
        strong: false,
        all: true,
    };
    let reply = ask(&mut studio, question);
    assert_eq!(reply.verdict(), "No Nash equilibrium exists.");
    studio.must(SearchMessage::Cancel);
    studio.must(SearchMessage::Hear(reply));
    assert!(latest_verdict(&studio, question).starts_with("Stopped"));
}

#[test]
fn the_shortest_path_can_be_stepped_through() {
    let mut studio = open("example=example-4");
    let example_steps = studio.frame().run().len();
    let Reply::Analysis(analysis) = ask(&mut studio, Question::Analysis) else {
        panic!("an analysis")
    };
    let walk = analysis.shortest.unwrap();
    studio.must(PlaybackMessage::Visit(walk.clone()));
    assert_eq!(crate::testing::frames(studio.frame().run()), walk);
    let shortest_steps = walk.len() - 1;
    assert!(shortest_steps < example_steps);
}

#[test]
fn a_search_outlives_a_new_title_but_not_a_new_colour() {
    let mut studio = open("example=example-1");
    studio.must(SearchMessage::Ask(Question::Strength));
    let effects = studio.must(Edit::Title("Mine".into()));
    assert!(!effects.contains(&Effect::CancelSearch));
    let effects = studio.must(Edit::AddColour("d".into()));
    assert!(effects.contains(&Effect::CancelSearch));
    assert!(studio.searches().latest(|_| true).is_none());
}

#[test]
fn an_answer_stays_while_other_questions_are_asked() {
    let mut studio = open("example=example-27");
    let count = Question::Count { strong: false };
    for question in [count, Question::Welfare] {
        let reply = ask(&mut studio, question);
        studio.must(SearchMessage::Hear(reply));
    }
    assert_eq!(
        latest_verdict(&studio, count),
        "The game has exactly 213 Nash equilibria."
    );
    assert!(latest_verdict(&studio, Question::Welfare).starts_with("The price of anarchy is"));
}

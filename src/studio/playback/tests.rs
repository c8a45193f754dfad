//! Tests of playback, through the whole studio.

use super::*;
use crate::game::{Colour, Node, Point};
use crate::paths::open_chain::{Component, Rule};
use crate::reading;
use crate::search::reach;
use crate::shape::CycleIndex;
use crate::studio::editor::{Edit, EditorMessage};
use crate::studio::export::Export;
use crate::studio::navigation::Source;
use crate::studio::testing::{address, open};
use crate::studio::{Effect, Studio};
use crate::words::story;
use crate::writing::Format;
use comparison::Difference;
use std::collections::BTreeSet;

/// The picture and the unsettled nodes after this step.
fn view_after(studio: &mut Studio, step: Step) -> (String, BTreeSet<Node>) {
    studio.must(step);
    (studio.picture(), studio.frame().unsettled().clone())
}

/// The text of the file that this export downloads.
fn exported(studio: &mut Studio, export: Export) -> String {
    let effects = studio.must(export);
    let [Effect::Download(download)] = &effects[..] else {
        panic!("expected one download")
    };
    download.files[0].text.clone()
}

fn first_difference(studio: &Studio) -> Option<Difference> {
    let compared = studio.playback().compared().unwrap();
    compared.comparison.difference.clone()
}

#[test]
fn going_back_shows_exactly_what_going_forward_did() {
    const STEPS: usize = 53;
    let mut studio = open("example=slow-chain");
    let mut forward = vec![view_after(&mut studio, Step::To(0))];
    for _ in 0..STEPS {
        forward.push(view_after(&mut studio, Step::Next));
    }
    for expected in forward[..STEPS].iter().rev() {
        assert_eq!(view_after(&mut studio, Step::Previous), *expected);
    }
}

#[test]
fn stepping_by_iteration_stops_at_the_rows_and_playing_stops_at_the_end() {
    let mut studio = open("frame=1&example=figure-3");
    studio.must(PlaybackMessage::Pace(Pace {
        by_iteration: true,
        ..Pace::default()
    }));
    for (step, frame, is_playing) in [
        (Step::Next, 2, false),
        (Step::Next, 4, false),
        (Step::Previous, 2, false),
        (Step::Toggle, 4, true),
        (Step::Tick, 5, false),
    ] {
        studio.must(step);
        assert_eq!(studio.frame().number(), frame);
        assert_eq!(studio.playback().pace().playing, is_playing);
    }
}

#[test]
fn a_move_by_hand_is_judged_and_the_algorithm_takes_over() {
    let mut studio = open("frame=2&example=figure-3");
    let blue = Colour::new(1);
    studio.must(CanvasMessage::Select(Selection::node(2)));
    studio.must(PlaybackMessage::Move(blue));
    assert_eq!(
        story::step(studio.model(), studio.frame().run(), 1, studio.frame().s()),
        "[1,3] moves red → blue: payoff 1 → 0. That is not profitable: [1,3] does not gain."
    );

    studio.must(Step::Last);
    assert!(studio.frame().unsettled().is_empty());

    // The move was no edit, so the game keeps its start.
    assert!(!studio.editor().can_undo());
    let file = exported(&mut studio, Export::Game(Format::Json));
    let document = reading::read_json(&file).unwrap().document;
    assert_eq!(document.start(), open("").frame().s());
}

#[test]
fn an_algorithm_outside_its_class_is_refused_with_the_reason() {
    let mut studio = open("example=example-6");
    studio.must(PlaybackMessage::Plan(Plan {
        algorithm: Algorithm::TwoColours,
        ..studio.playback().plan()
    }));
    let refusal = studio.frame().recording().refusal.as_ref().unwrap();
    assert_eq!(refusal.to_string(), "the game uses 3 colours");
}

#[test]
fn a_grade_lights_the_nodes_that_decide_it() {
    let mut studio = open("");
    studio.must(PlaybackMessage::Explain(Focus::Grade(CycleIndex::FIRST)));
    assert_eq!(studio.scene().spotlight().nodes, [1, 2, 0]);
    assert_eq!(studio.scene().spotlight().cycles, [CycleIndex::FIRST]);

    studio.must(PlaybackMessage::Explain(Focus::Mu(Component::Promise)));
    assert_eq!(
        studio.scene().explanation().unwrap().verdict,
        "Cycle 1 is −, and cycle 2, still in the prefix, is U+."
    );
}

#[test]
fn algorithm_1_goes_on_when_an_edit_breaks_its_conditions_and_is_bounded_again_after_undo() {
    let mut studio = open("example=catch");
    studio.must(CanvasMessage::Select(Selection::edge(0)));
    let fragment = address(studio.must(Edit::Weigh("2".into())));
    assert!(fragment.starts_with("algorithm=open-chain&anyway=1&saved="));
    assert!(studio.frame().run().table.is_some());
    assert_eq!(studio.frame().run().bound, None);

    let fragment = address(studio.must(EditorMessage::Undo));
    assert!(fragment.starts_with("saved="));
    assert_eq!(studio.playback().plan(), Plan::default());
    assert_eq!(studio.frame().run().bound, Some(72));
}

#[test]
fn a_link_spells_out_whether_algorithm_1_is_run_anyway() {
    assert_eq!(
        open("example=bonus-breaks-the-wall").link(),
        "algorithm=open-chain&anyway=1&example=bonus-breaks-the-wall"
    );

    let refused = open("anyway=0&example=bonus-breaks-the-wall");
    assert!(refused.frame().recording().refusal.is_some());
    assert_eq!(refused.frame().run().algorithm, Algorithm::TwoColours);

    let reopened = open(&refused.link());
    assert_eq!(reopened.playback().plan(), refused.playback().plan());
}

#[test]
fn the_pace_of_a_lesson_ends_with_it() {
    let mut studio = open("example=slow-chain");
    let own = Pace {
        by_iteration: true,
        speed: 2.0,
        playing: false,
    };
    studio.must(PlaybackMessage::Pace(own));
    studio.must(NavigationMessage::Go(Source::Lesson("strong".into())));
    studio.must(LearningMessage::TurnTo(3));
    assert_ne!(studio.playback().pace(), own);

    studio.must(PlaybackMessage::Pace(Pace { speed: 4.0, ..own }));
    studio.must(NavigationMessage::Go(Source::Home));
    assert_eq!(studio.playback().pace(), own);
}

#[test]
fn a_step_pauses_on_the_question_and_the_link_keeps_that() {
    let mut studio = open("ask=component&example=waves");
    for (step, frame, is_asking, shown) in [
        (Step::Next, 0, true, 0),
        (Step::Next, 1, false, 1),
        (Step::Next, 1, true, 1),
        (Step::Previous, 1, false, 1),
        (Step::Next, 1, true, 1),
        (Step::Next, 3, false, 3),
        (Step::To(0), 0, false, 3),
        (Step::Last, 3, false, 3),
    ] {
        studio.must(step);
        assert_eq!(studio.frame().number(), frame);
        assert_eq!(studio.playback().pause().is_some(), is_asking);
        assert_eq!(studio.playback().position().shown, shown);
    }
    assert_eq!(studio.link(), "ask=component&frame=3&example=waves");
}

#[test]
fn a_comparison_of_the_rules_names_the_first_grade_that_differs() {
    let difference = first_difference(&open("compare=rules&example=mu-dip")).unwrap();
    assert_eq!(difference.frame, 2);
    assert_eq!(
        difference.text,
        "Cycle 1 is ? on the left, and + on the right."
    );
    assert_eq!(first_difference(&open("compare=rules&example=waves")), None);
}

#[test]
fn the_rules_are_compared_only_for_algorithm_1() {
    let mut studio = open("example=example-2");
    let refusal = studio.refusal(NavigationMessage::Compare(Some(Rival::Rule)));
    assert!(refusal.contains("only for Algorithm 1"));
}

#[test]
fn the_runs_before_and_after_an_edit_step_together_to_the_end_of_the_longer() {
    let mut studio = open("example=catch");
    let green = studio.document().colour("green").unwrap();
    studio.must(CanvasMessage::Select(Selection::node(0)));
    studio.must(Edit::Offer(green, false));
    // Moving a node does not count as the last edit.
    studio.must(Edit::Nudge(Point::new(9.0, 9.0)));
    let earlier = studio
        .playback()
        .last_edit()
        .map(|edit| edit.model_before.clone());
    studio.must(NavigationMessage::Compare(earlier.map(Rival::Game)));

    let mut reopened = open(&studio.link());
    let difference = first_difference(&reopened).unwrap();
    assert_eq!(difference.frame, 2);
    assert_eq!(
        difference.text,
        "On the left green is taken by [1,1]; on the right the run has ended."
    );

    reopened.must(Step::Last);
    assert_eq!(reopened.playback().position().frame, 3);
    assert_eq!(reopened.frame().number(), 1);
}

#[test]
fn the_worker_makes_slides_of_the_very_run_that_the_page_shows() {
    let mut studio = open("example=mu-dip");
    let amended = Plan::default().with_rule(Rule::Amended);
    studio.must(PlaybackMessage::Plan(amended));
    studio.must(Step::To(1));
    let last_move = reach::moves(&studio.model().game, studio.frame().s()).last();
    let (i, colour) = last_move.unwrap();
    studio.must(PlaybackMessage::MoveNode(i, colour));

    let expected = Format::Beamer
        .show(studio.model(), studio.frame().run(), Default::default())
        .unwrap();
    let slides = Export::Beamer {
        excerpt: Default::default(),
        is_grey: false,
    };
    assert_eq!(exported(&mut studio, slides), expected);
}

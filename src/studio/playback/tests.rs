use super::*;
use crate::game::Colour;
use crate::paths::Algorithm;
use crate::paths::open_chain::Component;
use crate::shape::CycleIndex;
use crate::studio::Effect;
use crate::studio::editor::{Edit, EditorMessage};
use crate::studio::export::{Download, Export};
use crate::studio::navigation::Source;
use crate::studio::testing::{address, open};
use crate::words::story;
use crate::writing::Format;

#[test]
fn going_back_shows_exactly_what_going_forward_did() {
    let mut studio = open("example=slow-chain");
    let mut look = |step| {
        studio.must(step);
        (studio.picture(), studio.frame().unsettled().clone())
    };
    let forward: Vec<_> = (0..=53)
        .map(|frame| look(if frame == 0 { Step::To(0) } else { Step::Next }))
        .collect();
    assert!(
        forward[..53]
            .iter()
            .rev()
            .all(|seen| *seen == look(Step::Previous))
    );
}

#[test]
fn stepping_by_iteration_stops_at_the_rows_and_playing_stops_at_the_end() {
    let mut studio = open("frame=1&example=figure-3");
    studio.must(PlaybackMessage::Pace(Pace {
        by_iteration: true,
        ..Pace::default()
    }));
    let seen = [
        Step::Next,
        Step::Next,
        Step::Previous,
        Step::Toggle,
        Step::Tick,
    ]
    .map(|step| {
        studio.must(step);
        (studio.frame().number(), studio.playback().pace().playing)
    });
    assert_eq!(
        seen,
        [(2, false), (4, false), (2, false), (4, true), (5, false)]
    );
}

#[test]
fn a_move_by_hand_is_judged_and_the_algorithm_takes_over() {
    let mut studio = open("frame=2&example=figure-3");
    studio.must(CanvasMessage::Select(Selection::node(2)));
    studio.must(PlaybackMessage::Move(Colour::new(1)));
    let told = story::step(studio.model(), studio.frame().run(), 1, studio.frame().s());
    assert_eq!(
        told,
        "[1,3] moves red → blue: payoff 1 → 0. That is not profitable: [1,3] does not gain."
    );
    studio.must(Step::Last);
    assert!(studio.frame().unsettled().is_empty());
    assert!(!studio.editor().can_undo());
    let [Effect::Download(Download { files, .. })] = &studio.must(Export::Game(Format::Json))[..]
    else {
        panic!("one download")
    };
    assert_eq!(
        crate::reading::read_json(&files[0].text)
            .unwrap()
            .document
            .start(),
        open("").frame().s()
    );
}

#[test]
fn an_algorithm_outside_its_class_is_refused_with_the_reason() {
    let mut studio = open("example=example-6");
    studio.must(PlaybackMessage::Plan(Plan {
        algorithm: Algorithm::TwoColours,
        ..studio.playback().plan()
    }));
    assert_eq!(
        studio
            .frame()
            .recording()
            .refusal
            .as_ref()
            .unwrap()
            .to_string(),
        "the game uses 3 colours"
    );
}

#[test]
fn a_grade_lights_the_nodes_that_decide_it() {
    let mut studio = open("");
    studio.must(PlaybackMessage::Explain(Focus::Grade(CycleIndex::new(0))));
    assert_eq!(studio.scene().spotlight().nodes, vec![1, 2, 0]);
    assert_eq!(studio.scene().spotlight().cycles, vec![CycleIndex::FIRST]);
    studio.must(PlaybackMessage::Explain(Focus::Mu(Component::Promise)));
    assert_eq!(
        studio.scene().explanation().unwrap().verdict,
        "Cycle 1 is −, and cycle 2, still in the prefix, is U+."
    );
}

#[test]
fn algorithm_1_goes_on_when_an_edit_breaks_its_conditions_and_is_bounded_again_when_that_is_undone()
{
    let mut studio = open("example=catch");
    studio.must(CanvasMessage::Select(Selection::edge(0)));
    assert!(
        address(studio.must(Edit::Weigh("2".into())))
            .starts_with("algorithm=open-chain&anyway=1&saved=")
    );
    assert!(studio.frame().run().table.is_some());
    assert!(studio.frame().run().bound.is_none());
    assert!(address(studio.must(EditorMessage::Undo)).starts_with("saved="));
    assert_eq!(studio.playback().plan(), Plan::default());
    assert_eq!(studio.frame().run().bound, Some(72));
}

#[test]
fn a_link_without_the_flag_runs_what_it_always_ran() {
    let link = open("example=bonus-breaks-the-wall").link();
    assert_eq!(
        link,
        "algorithm=open-chain&anyway=1&example=bonus-breaks-the-wall"
    );
    let refused = open("anyway=0&example=bonus-breaks-the-wall");
    assert!(refused.frame().recording().refusal.is_some());
    assert!(refused.frame().run().algorithm == Algorithm::TwoColours);
    assert_eq!(
        open(&refused.link()).playback().plan(),
        refused.playback().plan()
    );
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
    let mut after = |step: Step| {
        studio.must(step);
        (
            studio.frame().number(),
            studio.playback().pause().is_some(),
            studio.playback().position().shown,
        )
    };
    let seen = [
        Step::Next,
        Step::Next,
        Step::Next,
        Step::Previous,
        Step::Next,
        Step::Next,
        Step::To(0),
        Step::Last,
    ]
    .map(&mut after);
    let asking = [
        (0, true, 0),
        (1, false, 1),
        (1, true, 1),
        (1, false, 1),
        (1, true, 1),
    ];
    assert_eq!(
        seen[..],
        [&asking[..], &[(3, false, 3), (0, false, 3), (3, false, 3)]].concat()
    );
    assert_eq!(studio.link(), "ask=component&frame=3&example=waves");
}

#[test]
fn two_runs_step_together_to_the_end_of_the_longer_and_name_their_first_difference() {
    let difference = |studio: &crate::studio::Studio| {
        let difference = studio
            .playback()
            .compared()
            .unwrap()
            .comparison
            .difference
            .clone();
        difference.map(|difference| (difference.frame, difference.text))
    };
    assert_eq!(
        difference(&open("compare=rules&example=mu-dip")),
        Some((2, "Cycle 1 is ? on the left, and + on the right.".into()))
    );
    assert_eq!(difference(&open("compare=rules&example=waves")), None);
    assert!(
        open("example=example-2")
            .refusal(NavigationMessage::Compare(Some(Rival::Rule)))
            .contains("only for Algorithm 1")
    );

    let mut studio = open("example=catch");
    let green = studio.document().colour("green").unwrap();
    studio.must(CanvasMessage::Select(Selection::node(0)));
    studio.must(crate::studio::editor::Edit::Offer(green, false));
    studio.must(crate::studio::editor::Edit::Nudge(crate::game::Point::new(
        9.0, 9.0,
    )));
    studio.must(NavigationMessage::Compare(
        studio.editor().before_last_edit().cloned().map(Rival::Game),
    ));
    let mut again = open(&studio.link());
    assert_eq!(
        difference(&again),
        Some((
            2,
            "On the left green is taken by [1,1]; on the right the run has ended.".into()
        ))
    );
    again.must(Step::Last);
    assert_eq!(again.playback().position().frame, 3);
    assert_eq!(again.frame().number(), 1);
}

#[test]
fn the_worker_makes_slides_of_the_very_run_that_the_page_shows() {
    let mut studio = open("example=mu-dip");
    studio.must(PlaybackMessage::Plan(
        Plan::default().with_rule(crate::Rule::Amended),
    ));
    studio.must(Step::To(1));
    let (i, colour) = crate::search::reach::moves(&studio.model().game, studio.frame().s())
        .last()
        .unwrap();
    studio.must(PlaybackMessage::MoveNode(i, colour));
    let expected = Format::Beamer
        .show(studio.model(), studio.frame().run(), Default::default())
        .unwrap();
    let [Effect::Download(made)] = &studio.must(Export::Beamer {
        excerpt: Default::default(),
        is_grey: false,
    })[..] else {
        panic!("one download")
    };
    assert_eq!(made.files[0].text, expected);
}

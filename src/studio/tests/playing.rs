use super::open;
use crate::drawing::svg;
use crate::paths::{Algorithm, Plan};
use crate::studio::inquiry::{Question, Reply};
use crate::studio::playback::Pace;
use crate::studio::{Action, Effect, Export, Focus, Selection, Step, Studio};
use crate::words::story;

#[test]
fn going_back_shows_exactly_what_going_forward_did() {
    let mut studio = open("example=slow-chain");
    let mut look = |step| {
        studio.must(Action::Step(step));
        (svg::document(&studio.figure(&studio.spotlight())), studio.playback.unsettled.clone())
    };
    let forward: Vec<_> = (0..=53).map(|frame| look(if frame == 0 { Step::To(0) } else { Step::Next })).collect();
    assert!(forward[..53].iter().rev().all(|seen| *seen == look(Step::Previous)));
}

#[test]
fn stepping_by_iteration_stops_at_the_rows_and_playing_stops_at_the_end() {
    let mut studio = open("frame=1&example=figure-3");
    studio.must(Action::Pace(Pace { by_iteration: true, ..Pace::default() }));
    let seen = [Step::Next, Step::Next, Step::Previous, Step::Toggle, Step::Tick].map(|step| {
        studio.must(Action::Step(step));
        (studio.playback.frame(), studio.pace.playing)
    });
    assert_eq!(seen, [(2, false), (4, false), (2, false), (4, true), (5, false)]);
}

#[test]
fn a_move_by_hand_is_judged_and_the_algorithm_takes_over() {
    let mut studio = open("frame=2&example=figure-3");
    studio.must(Action::Select(Selection::node(2)));
    studio.must(Action::Move(1));
    let told = story::step(&studio.model, &studio.playback.run, 1, studio.playback.s());
    assert_eq!(told, "[1,3] moves red → blue: payoff 1 → 0. That is not profitable: [1,3] does not gain.");
    studio.must(Action::Step(Step::Last));
    assert!(studio.playback.unsettled.is_empty() && !studio.history.can_undo());
    studio.take_effects();
    studio.must(Action::Export(Export::Game(crate::formats::Format::Json)));
    let [Effect::Download { text, .. }] = &studio.take_effects()[..] else { panic!("one download") };
    assert_eq!(crate::formats::read_json(text).unwrap().document.start(), open("").playback.s());
}

#[test]
fn an_algorithm_outside_its_class_is_refused_with_the_reason() {
    let mut studio = open("example=example-6");
    studio.must(Action::Plan(Plan { algorithm: Algorithm::TwoColours, ..studio.plan }));
    assert_eq!(studio.playback.refusal.as_ref().unwrap().to_string(), "the game uses 3 colours");
}

#[test]
fn a_grade_lights_the_nodes_that_decide_it() {
    let mut studio = open("");
    studio.must(Action::Explain { frame: 0, focus: Some(Focus::Grade(0)) });
    assert_eq!((studio.spotlight().nodes, studio.spotlight().cycles), (vec![1, 2, 0], vec![0]));
    studio.must(Action::Explain { frame: 0, focus: Some(Focus::Mu(crate::paths::open_chain::Component::Promise)) });
    assert_eq!(studio.explanation().unwrap().verdict, "Cycle 1 is −, and cycle 2, still in the prefix, is U+.");
}

fn ask(studio: &mut Studio, question: Question) -> Reply {
    studio.must(Action::Ask(question));
    let Some(Effect::Search(job)) = studio.take_effects().pop() else { panic!("a search") };
    job.answer(&drop)
}

#[test]
fn a_cancelled_search_says_so_and_ignores_a_late_answer() {
    let mut studio = open("example=example-1");
    let reply = ask(&mut studio, Question::Equilibria { strong: false, all: true });
    assert!(matches!(&reply, Reply::Equilibria { verdict, .. } if verdict == "No Nash equilibrium exists."));
    studio.must(Action::Cancel);
    studio.must(Action::Hear(reply));
    assert!(matches!(&studio.inquiry.asked, Some((_, Reply::Failed(why))) if why.contains("Stopped")));
}

#[test]
fn the_shortest_path_can_be_stepped_through() {
    let mut studio = open("example=example-4");
    let Reply::Analysis(analysis) = ask(&mut studio, Question::Analysis) else { panic!("an analysis") };
    let walk = analysis.shortest.unwrap();
    studio.must(Action::Visit(walk.clone()));
    assert!(crate::checks::samples::frames(&studio.playback.run) == walk && walk.len() - 1 < 13);
}

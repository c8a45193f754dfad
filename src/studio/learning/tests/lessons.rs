//! The built-in lessons can be done, and tasks are marked and reveal the run as they should.

use super::reader::play_through;
use super::{current_screen, feedback_text, lesson_with_screen, move_to};
use crate::game::Colour;
use crate::paths::{self, Plan};
use crate::shape::{CycleIndex, Model};
use crate::studio::learning::LearningMessage;
use crate::studio::playback::{Focus, PlaybackMessage, Step};
use crate::studio::testing::open;
use crate::teaching::candidate_measure::CandidateMeasure;
use crate::teaching::facts::Facts;
use crate::teaching::glossary::Finder;
use crate::teaching::lesson::{BUILT_IN, BuiltIn, COURSE, Lesson, PROOF};
use crate::teaching::question::{Pick, Question, QuestionContext};
use crate::testing::{naive, parse, samples};
use serde_json::Value;

#[test]
fn every_task_of_every_lesson_refuses_wrong_answers_and_takes_a_right_one() {
    for BuiltIn { name, file } in BUILT_IN {
        Lesson::read(file).unwrap_or_else(|error| panic!("{name}: {error}"));
        play_through(&mut open(&format!("lesson={name}")));
    }
}

/// Whether a node shared by two cycles is the second node of the later one. Only then can the
/// published and the amended grades differ.
fn has_link_as_second_node(model: &Model) -> bool {
    let Some(chain) = model.shape.chain() else {
        return false;
    };
    chain.cycle_indices().any(|j| chain.rules_can_differ_on(j))
}

#[test]
fn only_the_amendment_has_a_link_as_a_second_node() {
    for built_in in [COURSE, PROOF] {
        let lesson = Lesson::built_in(built_in.name).unwrap();
        for chapter in lesson.chapters() {
            for index in chapter.screens {
                let model = lesson.prepare(index).unwrap().model;
                assert_eq!(
                    has_link_as_second_node(&model),
                    chapter.title == "The amendment"
                );
            }
        }
    }
}

/// The texts in a part of a lesson's file that a reader sees, but for the replies to wrong answers.
fn texts(json: &Value, key: &str) -> Vec<String> {
    match json {
        Value::String(text) if ["title", "text", "task", "then", "knows"].contains(&key) => {
            vec![text.clone()]
        }
        Value::Array(items) => items.iter().flat_map(|item| texts(item, key)).collect(),
        Value::Object(fields) => fields
            .iter()
            .flat_map(|(key, value)| texts(value, key))
            .collect(),
        _ => Vec::new(),
    }
}

fn text_of(lesson: BuiltIn) -> String {
    let json: Value = serde_json::from_str(lesson.file).unwrap();
    texts(&json["screens"], "screens").join(" ")
}

#[test]
fn the_course_and_the_proof_stay_short() {
    let words = |lesson| text_of(lesson).split_whitespace().count();
    assert!(words(COURSE) <= 1_300);
    assert!(words(PROOF) <= 2_600);

    let text = text_of(COURSE);
    let stretches = Finder::default().split(&text);
    let terms: Vec<_> = stretches
        .iter()
        .filter(|stretch| stretch.term.is_some())
        .collect();
    // `U+` and `U−` are marks, and are explained where they are drawn.
    let names = terms.iter().filter(|term| !term.text.starts_with('U'));
    assert!(names.count() <= 10, "{terms:?}");

    let course = Lesson::built_in(COURSE.name).unwrap();
    assert!(course.screens.len() <= 12);
    for index in 0..course.screens.len() {
        assert!(course.prepare(index).unwrap().tasks.len() <= 1);
    }
}

#[test]
fn what_is_known_grows_whether_a_task_is_done_or_skipped() {
    let mut studio = open("screen=3&lesson=idea");
    assert_eq!(current_screen(&studio).known.len(), 1);
    assert!(current_screen(&studio).learnt().is_empty());
    studio.tap(studio.pixel("2,2"));
    assert_eq!(current_screen(&studio).learnt().len(), 1);

    studio.must(LearningMessage::TurnTo(4));
    assert_eq!(current_screen(&studio).known.len(), 3);
}

#[test]
fn the_run_is_concealed_until_the_answer_and_then_plays_only_that_far() {
    let screen = r#"{
        "game": "waves",
        "frame": "i1",
        "show": ["straight", "steps", "mu"],
        "tasks": [{"ask": "last-mover"}, {"ask": "nbr"}]
    }"#;
    let mut studio = open("");
    studio.must(lesson_with_screen(screen));

    // No way of moving on gets past the question.
    studio.must(Step::Last);
    studio.must(PlaybackMessage::Seek(9));
    studio.must(PlaybackMessage::ExplainAt {
        frame: 9,
        focus: Focus::Grade(CycleIndex::FIRST),
    });
    move_to(&mut studio, vec![0], Colour::new(1));
    assert_eq!(studio.frame().number(), 1);
    assert!(!studio.frame().recording().is_detour);

    // A wrong answer goes back to the frame that was asked about.
    studio.must(Step::To(0));
    studio.tap(studio.pixel("2,2"));
    assert_eq!(
        feedback_text(&studio),
        "[2,2] takes blue, but after that [1,1] can do better."
    );
    assert_eq!(studio.frame().number(), 1);

    // The right one plays the repair, and no more.
    studio.tap(studio.pixel("1,1"));
    for _ in 0..5 {
        studio.must(Step::Tick);
    }
    assert_eq!(studio.frame().number(), 3);
    assert!(!studio.playback().pace().playing);

    studio.must(LearningMessage::NextTask);
    studio.tap(studio.pixel("2,2"));
    assert_eq!(
        feedback_text(&studio),
        "Cycle 2 is settled: it needs no repair."
    );
    studio.tap(studio.pixel("1,2"));
    assert!(current_screen(&studio).is_done());
}

/// The numbers of the cycles that are right answers, with 0 for "none".
fn right_cycles(question: Question, facts: Facts) -> Vec<i64> {
    let context = QuestionContext {
        facts,
        candidate: CandidateMeasure::None,
        rows: &[],
    };
    question
        .picks(context)
        .into_iter()
        .filter(|&pick| question.mark(context, pick).unwrap().right)
        .map(|pick| match pick {
            Pick::Cycle(j) => j.number() as i64,
            _ => 0,
        })
        .collect()
}

/// Checks that the right answers to the questions about the components of μ are those in `mu`.
fn assert_right_answers_give_mu(facts: Facts, mu: [i64; 4]) {
    let [guard, promise, prefix, minus_nbr] = mu;
    assert_eq!(right_cycles(Question::Nbr, facts), [-minus_nbr]);
    assert_eq!(right_cycles(Question::Guard, facts), [guard]);
    let promising = right_cycles(Question::Promise, facts);
    if promise == 1 {
        assert!(promising.iter().any(|&number| number > 0));
    } else {
        assert_eq!(promising, [0]);
        assert_eq!(right_cycles(Question::Prefix, facts), [prefix]);
    }
}

#[test]
fn questions_about_the_grades_agree_with_the_naive_mu() {
    const MAX_CYCLES: usize = 6;
    const MAX_CYCLE_SIZE: usize = 4;
    for seed in 0..1_500 {
        let plain = samples::chain(seed, MAX_CYCLES, MAX_CYCLE_SIZE);
        let model = &parse(&plain.to_json());
        let run = &paths::run(model, Plan::default()).unwrap();
        let amended = false;
        let (_, rows) = naive::algorithm_1(&plain, &plain.cycles, amended);
        for pair in rows.windows(2) {
            let (frame, _, _) = pair[0];
            let (_, _, [guard, _, _, minus_nbr]) = pair[1];
            if minus_nbr != 0 {
                let facts = Facts { model, run, frame };
                assert_eq!(right_cycles(Question::NextNbr, facts), [-minus_nbr]);
                assert_eq!(right_cycles(Question::NextGuard, facts), [guard]);
            }
        }
        for (frame, _, mu) in rows {
            let [.., minus_nbr] = mu;
            let is_equilibrium = minus_nbr == 0;
            if !is_equilibrium {
                assert_right_answers_give_mu(Facts { model, run, frame }, mu);
            }
        }
    }
}

use super::*;
use crate::game::profitable_coalition;
use crate::paths::open_chain::Grade;
use crate::studio::Studio;
use crate::studio::playback::PlaybackMessage;
use crate::studio::testing::{address, open};
use crate::teaching::exercise::{Answer, Feedback, Kind};
use crate::teaching::lesson::{BUILT_IN, BuiltIn, Lesson};
use crate::testing::{as_plain, naive};

fn reading(studio: &Studio) -> &LessonScreen {
    studio.learning().activity().screen().expect("a lesson")
}

fn move_to(studio: &mut Studio, nodes: Vec<usize>, colour: usize) {
    studio.must(CanvasMessage::Select(Selection::nodes(nodes)));
    studio.must(PlaybackMessage::Move(colour));
}

/// Does the task with what the screen offers: its options, its steps, or moves by hand.
fn attempt(studio: &mut Studio) {
    let screen = reading(studio).script();
    let (options, can_step) = (screen.options.clone(), screen.show.contains(&Part::Steps));
    let right: Vec<_> = options
        .into_iter()
        .filter(|option| {
            let was_done = reading(studio).praise.is_some();
            studio.must(LearningMessage::Choose(option.clone()));
            !was_done && reading(studio).praise.is_some()
        })
        .collect();
    if let Some((variable, no)) =
        studio.document().node("x1").zip(studio.document().colour("⊥")).filter(|_| right.is_empty() && !can_step)
    {
        move_to(studio, vec![variable], no);
    }
    for _ in 0..100 {
        let (game, s) = (&studio.model().game, studio.frame().s());
        let alone = game
            .nodes()
            .find_map(|i| Some(crate::game::Deviation { colour: game.improvement(s, i, None)?, members: vec![i] }));
        match alone.or_else(|| profitable_coalition(game, s)) {
            _ if reading(studio).praise.is_some() => return,
            _ if can_step => _ = studio.must(Step::Next),
            Some(deviation) => move_to(studio, deviation.members, deviation.colour),
            None => return,
        }
    }
}

#[test]
fn every_lesson_can_be_played_through_and_its_claims_hold() {
    for BuiltIn { name, file } in BUILT_IN {
        let screens = Lesson::read(file).unwrap_or_else(|error| panic!("{name}: {error}")).screens.len();
        let mut studio = open(&format!("lesson={name}"));
        for index in 0..screens {
            let screen = reading(&studio).script();
            let (title, has_task) = (screen.title.clone(), !screen.until.is_empty() || !screen.options.is_empty());
            assert!(reading(&studio).index == index && reading(&studio).praise.is_none(), "{title}");
            attempt(&mut studio);
            let praise = reading(&studio).praise.iter().flatten().map(|(_, text)| text.as_str()).collect::<String>();
            assert_eq!(has_task, praise.len() > 10, "{title}");
            (0..100)
                .take_while(|_| {
                    studio.must(LearningMessage::PageDown);
                    reading(&studio).index == index
                })
                .count();
        }
    }
}

#[test]
fn a_lecturers_lesson_opens_from_a_file_and_its_faults_are_named() {
    let lesson = r#"{"format": "coordgame-lesson", "version": 1, "title": "Mine", "games": {"g": ["\"*\": a b*", "2: a", "2 -> \"*\""]},
        "screens": [{"game": "g", "text": "{name *} earns {payoff *}", "claims": {"nash": "no"}}]}"#;
    let file = |text: String| NavigationMessage::Open { name: "mine.json".into(), bytes: text.into_bytes() };
    let mut studio = open("");
    for (from, to, cause) in [
        ("\"no\"", "\"yes\"", "screen 1: it claims"),
        ("payoff *", "payoff 9", "no node \"9\""),
        ("claims", "clams", "unknown field"),
    ] {
        assert!(studio.refusal(file(lesson.replace(from, to))).contains(cause), "{cause}");
    }
    let link = address(studio.must(file(lesson.into())));
    assert_eq!(reading(&open(&link)).text[0].1, "* earns 0");
}

fn mark(studio: &mut Studio, answer: Answer) -> Feedback {
    studio.must(LearningMessage::Answer(answer));
    if let Activity::Exercise { feedback: Some(feedback), .. } = &**studio.learning().activity() {
        feedback.clone()
    } else {
        panic!("feedback")
    }
}

#[test]
fn exercises_accept_just_what_the_naive_definitions_give() {
    for (kind, seed) in Kind::ALL.into_iter().flat_map(|kind| (0..25).map(move |seed| (kind, seed))) {
        let mut studio = open(&format!("exercise={}&seed={seed}", kind.name()));
        let Activity::Exercise { exercise, .. } = &**studio.learning().activity() else { panic!("an exercise") };
        let (game, cycles, j, target) = (
            as_plain(studio.document()),
            studio.model().shape.chain().unwrap().labelling(),
            exercise.cycle,
            exercise.target,
        );
        let (s, (moves, rows)) = (game.start(), naive::algorithm_1(&game, &cycles, false));
        let answers: Vec<(Answer, bool)> = match kind {
            Kind::NextMove => (0..s.len()).map(|i| (Answer::Node(i), i == moves[0].0)).collect(),
            Kind::Grade => Grade::ALL.map(|grade| (Answer::Grade(grade), grade.ascii() == rows[0].1[j])).into(),
            Kind::Mu => (0..5)
                .map(|wrong| {
                    (
                        Answer::Mu([0, 1, 2, 3].map(|at| (rows[0].2[at] + i64::from(at == wrong)).to_string())),
                        wrong == 4,
                    )
                })
                .collect(),
            Kind::Recolour => {
                assert!(!mark(&mut studio, Answer::Colours).right);
                let goal = naive::joint_strategies(&game)
                    .into_iter()
                    .find(|s| naive::grades(&game, &cycles, s, false)[j] == target.ascii());
                for (i, colour) in goal.unwrap().into_iter().enumerate() {
                    move_to(&mut studio, vec![i], colour);
                }
                vec![(Answer::Colours, true)]
            }
            Kind::Coalition => {
                let whole = profitable_coalition(&studio.model().game, &s).unwrap();
                let alone = crate::game::Deviation { members: whole.members[..1].into(), ..whole };
                assert!(naive::is_nash(&game, &s));
                vec![(Answer::Coalition(whole), true), (Answer::Coalition(alone), false)]
            }
        };
        for (answer, right) in answers {
            let feedback = mark(&mut studio, answer);
            assert!(
                feedback.right == right && (right || !feedback.nodes.is_empty() || !feedback.cycles.is_empty()),
                "{kind:?} {seed}: {feedback:?}"
            );
        }
    }
}

#[test]
fn a_seed_gives_the_exercise_that_it_always_gave() {
    let exercise = |kind: Kind| {
        let studio = open(&format!("exercise={}&seed=7", kind.name()));
        let Activity::Exercise { exercise, .. } = &**studio.learning().activity() else { panic!("an exercise") };
        format!(
            "{} {} {} {}\n",
            kind.name(),
            exercise.cycle,
            exercise.target.ascii(),
            studio.text().trim().replace('\n', "; ")
        )
    };
    assert_eq!(Kind::ALL.map(exercise).concat(), include_str!("../../../tests/fixtures/exercises-7.txt"));
}

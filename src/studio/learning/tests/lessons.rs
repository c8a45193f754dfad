use super::{feedback, move_to, reading, said};
use crate::game::{Colour, Deviation, profitable_coalition};
use crate::paths::open_chain::Grades;
use crate::shape::CycleIndex;
use crate::studio::Studio;
use crate::studio::importing::ImportMessage;
use crate::studio::learning::LearningMessage;
use crate::studio::playback::{Focus, PlaybackMessage, Step};
use crate::studio::testing::{address, open};
use crate::teaching::adversary::{Adversary, AdversaryAction, Goal};
use crate::teaching::grade_rows;
use crate::teaching::laws::allows;
use crate::teaching::lesson::{BUILT_IN, BuiltIn, COURSE, Challenge, Lesson, Part};
use crate::teaching::question::Pick;

fn challenge(studio: &Studio) -> Challenge {
    reading(studio).task().expect("a task").challenge.clone()
}

fn file(text: &str) -> ImportMessage {
    crate::studio::testing::file("mine.json", text)
}

fn lesson(screen: &str) -> ImportMessage {
    file(&format!(
        r#"{{"format": "coordgame-lesson", "version": 1, "title": "Mine", "screens": [{screen}]}}"#
    ))
}

fn assert_refused(studio: &Studio) {
    assert!(!feedback(studio).right, "{}", said(studio));
    assert!(said(studio).len() > 20, "{}", said(studio));
}

/// With the steps, or else with moves by hand.
fn reach(studio: &mut Studio) {
    let can_step = reading(studio).shows(Part::Steps);
    if let Some((variable, no)) = studio
        .document()
        .node("x1")
        .zip(studio.document().colour("⊥"))
        .filter(|_| !can_step)
    {
        move_to(studio, vec![variable], no);
    }
    for _ in 0..100 {
        let game = &studio.model().game;
        let s = studio.frame().s();
        let alone = game.nodes().find_map(|i| {
            Some(Deviation {
                colour: game.improvement(s, i, None)?,
                members: vec![i],
            })
        });
        match alone.or_else(|| profitable_coalition(game, s)) {
            _ if reading(studio).is_solved() => return,
            _ if can_step => _ = studio.must(Step::Next),
            Some(deviation) => move_to(studio, deviation.members, deviation.colour),
            None => return,
        }
    }
}

/// Gives every wrong answer, and then a right one.
fn pick(studio: &mut Studio) {
    let screen = reading(studio).clone();
    let facts = crate::teaching::facts::Facts {
        model: studio.model(),
        run: studio.frame().run(),
        frame: 0,
    };
    let (right, wrong): (Vec<Pick>, Vec<Pick>) = screen
        .picks()
        .into_iter()
        .partition(|&pick| screen.mark(facts, pick).unwrap().unwrap().right);
    assert!(!wrong.is_empty());
    for pick in wrong {
        studio.must(LearningMessage::Pick(pick));
        assert_refused(studio);
        assert!(!reading(studio).is_solved());
        assert!(
            Some(studio.frame().horizon()) == screen.horizon().or(Some(studio.frame().run().len()))
        );
    }
    studio.must(LearningMessage::Pick(right[0]));
}

fn play_row(studio: &mut Studio, row: &Grades) {
    for (j, &grade) in row.cycle_indices().zip(row.iter()) {
        studio.must(LearningMessage::Oppose(AdversaryAction::Set(j, grade)));
    }
    studio.must(LearningMessage::Oppose(AdversaryAction::Play));
}

fn oppose(studio: &mut Studio, game: &Adversary) {
    let rows = grade_rows::all(game.draft.len());
    let start = game.last();
    play_row(studio, start);
    assert_refused(studio);
    let mut falls = rows
        .iter()
        .filter(|row| row.measure().mu < start.measure().mu);
    while !reading(studio).is_solved() {
        let Challenge::Adversary(now) = challenge(studio) else {
            panic!("the adversary")
        };
        let row = match game.goal {
            Goal::Blocked(_) => falls.next(),
            Goal::Without(law) => falls.find(|row| allows(start, row, Some(law))),
            Goal::Lasts(_) => rows
                .iter()
                .filter(|row| allows(now.last(), row, None))
                .min_by_key(|row| row.measure().mu),
        };
        play_row(studio, row.unwrap());
    }
}

fn play_task(studio: &mut Studio) {
    assert!(!reading(studio).is_solved());
    match challenge(studio) {
        Challenge::Unchecked => panic!("a task that cannot be done"),
        Challenge::Reach { .. } => reach(studio),
        Challenge::Ask { .. } | Challenge::Choose(_) => pick(studio),
        Challenge::Adversary(game) => oppose(studio, &game),
        Challenge::Proof(assembly) => {
            let steps = || assembly.steps.iter().enumerate();
            for (at, _) in
                steps().filter(|(_, step)| step.refutation.is_some() || !step.needs.is_empty())
            {
                studio.must(LearningMessage::Place(at));
                assert_refused(studio);
            }
            for (at, _) in steps().filter(|(_, step)| step.refutation.is_none()) {
                assert!(!reading(studio).is_solved());
                studio.must(LearningMessage::Place(at));
            }
        }
    }
    assert!(
        reading(studio).is_solved(),
        "{}",
        reading(studio).script().title
    );
    assert!(feedback(studio).right, "{}", reading(studio).script().title);
    assert!(
        said(studio).len() > 10,
        "{}",
        reading(studio).script().title
    );
}

fn play_through(studio: &mut Studio) {
    loop {
        let screen = reading(studio).clone();
        for _ in screen.tasks() {
            play_task(studio);
            studio.must(LearningMessage::NextTask);
        }
        assert!(
            studio.learning().standing().done[screen.index],
            "{}",
            screen.script().title
        );
        if screen.is_last() {
            return;
        }
        studio.must(LearningMessage::TurnTo(screen.index + 1));
    }
}

#[test]
fn every_task_of_every_lesson_refuses_wrong_answers_and_takes_a_right_one() {
    for BuiltIn { name, file } in BUILT_IN {
        Lesson::read(file).unwrap_or_else(|error| panic!("{name}: {error}"));
        play_through(&mut open(&format!("lesson={name}")));
    }
}

#[test]
fn a_lesson_file_and_the_links_of_version_1_still_open() {
    let mut studio = open("");
    studio.must(file(include_str!(
        "../../../../tests/fixtures/version-1.lesson.json"
    )));
    play_through(&mut studio);
    assert_eq!(reading(&studio).index, 20);
    for screen in 1..=21 {
        assert_eq!(
            reading(&open(&format!("screen={screen}&lesson=grades"))).index,
            screen - 1
        );
    }
}

#[test]
fn the_course_has_small_games_and_few_tasks_that_are_only_stepping() {
    let course = Lesson::read(COURSE.file).unwrap();
    let mut tasks = 0;
    let mut stepping = 0;
    for (index, script) in course.screens.iter().enumerate() {
        let screen = course.prepare(index).unwrap();
        assert!(
            screen.model.game.colours_used().len() <= 3,
            "{}",
            script.title
        );
        assert!(screen.model.game.n() <= 10, "{}", script.title);
        tasks += screen.tasks.len();
        stepping += usize::from(script.show.contains(&Part::Steps) && !script.conceals_run());
        // The last chapter says so.
        let has_link_second = screen
            .model
            .shape
            .chain()
            .is_some_and(|chain| chain.cycle_indices().any(|j| chain.down_link(j) == Some(1)));
        assert!(
            !has_link_second || course.chapters().last().unwrap().screens.contains(&index),
            "{}",
            script.title
        );
    }
    assert!(4 * stepping <= tasks);
}

#[test]
fn the_run_is_concealed_until_the_answer_and_then_plays_only_that_far() {
    let mut studio = open("");
    studio.must(lesson(r#"{"game": "waves", "frame": "i1", "show": ["straight", "steps", "mu"], "tasks": [{"ask": "last-mover"}, {"ask": "nbr"}]}"#));
    studio.must(Step::Last);
    studio.must(PlaybackMessage::Seek(9));
    studio.must(PlaybackMessage::ExplainAt {
        frame: 9,
        focus: Focus::Grade(CycleIndex::new(0)),
    });
    move_to(&mut studio, vec![0], Colour::new(1));
    assert_eq!(studio.frame().number(), 1);
    assert!(!studio.frame().recording().is_detour);

    studio.must(Step::To(0));
    studio.tap(studio.pixel("2,2"));
    assert_eq!(
        said(&studio).as_str(),
        "[2,2] takes blue, but after that [1,1] can do better."
    );
    assert_eq!(studio.frame().number(), 1);
    studio.tap(studio.pixel("1,1"));
    for _ in 0..5 {
        studio.must(Step::Tick);
    }
    assert_eq!(studio.frame().number(), 3);
    assert!(!studio.playback().pace().playing);

    studio.must(LearningMessage::NextTask);
    studio.tap(studio.pixel("2,2"));
    assert_eq!(said(&studio), "Cycle 2 is settled: it needs no repair.");
    studio.tap(studio.pixel("1,2"));
    assert!(reading(&studio).is_done());
}

#[test]
fn questions_about_the_grades_agree_with_the_naive_mu() {
    use crate::teaching::facts::Facts;
    use crate::teaching::question::{Question, QuestionContext};
    use crate::testing::{naive, parse, samples};
    for seed in 0..1_500 {
        let plain = samples::chain(seed, 6, 4);
        let model = parse(&plain.to_json());
        let run = crate::paths::run(&model, crate::paths::Plan::default()).unwrap();
        let (_, rows) = naive::algorithm_1(&plain, &plain.cycles, false);
        for (frame, _, [guard, promise, prefix, minus_nbr]) in
            rows.into_iter().filter(|row| row.2[3] != 0)
        {
            let subject = QuestionContext {
                facts: Facts {
                    model: &model,
                    run: &run,
                    frame,
                },
                candidate: Default::default(),
                rows: &[],
            };
            let right = |question: Question| {
                let picks = question
                    .picks(subject)
                    .into_iter()
                    .filter(|&pick| question.mark(subject, pick).unwrap().right);
                picks
                    .map(|pick| {
                        if let Pick::Cycle(j) = pick {
                            j.number() as i64
                        } else {
                            0
                        }
                    })
                    .collect::<Vec<_>>()
            };
            assert_eq!(right(Question::Nbr), vec![-minus_nbr]);
            assert_eq!(right(Question::Guard), vec![guard]);
            assert!(promise == 1 || right(Question::Prefix) == [prefix]);
            assert_eq!(
                right(Question::Promise).iter().map(|&j| j.min(1)).max(),
                Some(promise)
            );
        }
    }
}

#[test]
fn a_lecturers_lesson_opens_from_a_file_and_its_faults_are_named() {
    let text = r#"{"format": "coordgame-lesson", "version": 1, "title": "Mine", "games": {"g": ["\"*\": a b*", "2: a", "2 -> \"*\""]},
        "screens": [{"game": "g", "text": "{name *} earns {payoff *}", "claims": {"nash": "no"}}]}"#;
    let mut studio = open("");
    for (from, to, cause) in [
        ("\"no\"", "\"yes\"", "screen 1: it claims"),
        ("payoff *", "payoff 9", "no node \"9\""),
        ("claims", "clams", "unknown field"),
    ] {
        assert!(
            studio
                .refusal(file(&text.replace(from, to)))
                .contains(cause),
            "{cause}"
        );
    }
    let link = address(studio.must(file(text)));
    assert_eq!(reading(&open(&link)).text[0].1, "* earns 0");
}

#[test]
fn a_task_that_cannot_be_done_is_refused_with_its_place() {
    let on_waves = |task: &str| {
        format!(r#"{{"game": "waves", "show": ["straight", "grades"], "tasks": [{task}]}}"#)
    };
    let mut studio = open("");
    for (screen, cause) in [
        (
            on_waves(r#"{"ask": "who"}"#),
            "screen 1, task 1: there is no question \"who\"",
        ),
        (on_waves(r#"{"ask": "grade 9"}"#), "there is no cycle 9"),
        (
            on_waves(r#"{"ask": "grade 1", "options": ["+", "?"]}"#),
            "has no right answer",
        ),
        (
            on_waves(r#"{"ask": "grade 1", "options": ["x"]}"#),
            "options: \"x\" is no answer",
        ),
        (
            on_waves(r#"{"ask": "nbr", "see": "end"}, {"ask": "mover"}"#),
            "task 2: the run has no move",
        ),
        (
            on_waves(r#"{"ask": "mover"}, {"ask": "nbr", "see": "0"}"#),
            "cannot go back",
        ),
        (on_waves(r#"{"ask": "component"}"#), "has no right answer"),
        (on_waves(r#"{"task": "?"}"#), "exactly one of"),
        (
            on_waves(r#"{"choices": [{"text": "a", "wrong": "no"}]}"#),
            "every choice is wrong",
        ),
        (
            on_waves(r#"{"proof": [{"text": "a", "needs": [0]}]}"#),
            "step 1: it may need only",
        ),
        (
            on_waves(r#"{"adversary": {"start": "+ -", "goal": {"lasts": 9}}}"#),
            "cannot be reached",
        ),
        (
            on_waves(r#"{"adversary": {"start": "- - - - -", "goal": {"lasts": 1}}}"#),
            "at most 4 grades",
        ),
        (
            r#"{"rows": ["+ -", "- +"], "tasks": [{"ask": "flaw"}]}"#.into(),
            "has no right answer",
        ),
        (
            r#"{"rows": ["+ -", "- + +"]}"#.into(),
            "rows, row 2: it is not as long",
        ),
        (
            r#"{"game": "example-2", "show": ["straight"]}"#.into(),
            "only a run of Algorithm 1",
        ),
        (
            r#"{"game": "slow-chain", "show": ["straight", "odometer"]}"#.into(),
            "at most 4 cycles",
        ),
        (r#"{"text": "Nothing"}"#.into(), "names no game"),
    ] {
        let refusal = studio.refusal(lesson(&screen));
        assert!(refusal.contains(cause), "{refusal}");
    }
}

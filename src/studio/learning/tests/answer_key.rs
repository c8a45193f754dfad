//! Right and wrong answers to an exercise. They are judged by `naive`, the tests' direct
//! transcription of the paper's definitions, and not by the code under test.

use super::move_to;
use crate::game::{Colour, Deviation, profitable_coalition};
use crate::paths::open_chain::{Case, Component, Grade, Grades};
use crate::shape::CycleIndex;
use crate::studio::Studio;
use crate::studio::learning::{Activity, LearningMessage};
use crate::teaching::candidate_measure::Quantity;
use crate::teaching::exercise::{Answer, Exercise, Kind};
use crate::teaching::grade_rows::ascii;
use crate::teaching::question::{CASES, Pick};
use crate::testing::{as_plain, colours, naive, plain};

pub struct PossibleAnswer {
    /// The message that gives this answer.
    pub message: LearningMessage,
    pub is_right: bool,
}

impl PossibleAnswer {
    fn pick(pick: Pick, is_right: bool) -> Self {
        let message = LearningMessage::Pick(pick);
        Self { message, is_right }
    }

    fn right(answer: Answer) -> Self {
        Self {
            message: LearningMessage::Answer(answer),
            is_right: true,
        }
    }

    fn wrong(answer: Answer) -> Self {
        Self {
            message: LearningMessage::Answer(answer),
            is_right: false,
        }
    }
}

pub fn current_exercise(studio: &Studio) -> Exercise {
    match &**studio.learning().activity() {
        Activity::Exercise { exercise, .. } => exercise.clone(),
        _ => panic!("no exercise is open"),
    }
}

/// Right and wrong answers to the open exercise. For a recolouring, this moves the nodes to a
/// solution, and the only answer is to check it.
pub fn possible_answers(studio: &mut Studio) -> Vec<PossibleAnswer> {
    let exercise = current_exercise(studio);
    match exercise.kind {
        Kind::NextMove => NaiveChain::of(studio).next_move_answers(),
        Kind::Grade => NaiveChain::of(studio).grade_answers(exercise.cycle),
        Kind::Mu => NaiveChain::of(studio).mu_answers(),
        Kind::Case => NaiveChain::of(studio).case_answers(),
        Kind::Component => NaiveChain::of(studio).component_answers(),
        Kind::Flaw => flaw_answers(&exercise.rows),
        Kind::Coalition => coalition_answers(studio),
        Kind::Recolour => {
            let solution = NaiveChain::of(studio).recolouring(exercise.cycle, exercise.target);
            for (i, colour) in solution.into_iter().enumerate() {
                move_to(studio, vec![i], Colour::new(colour));
            }
            vec![PossibleAnswer::right(Answer::Colours)]
        }
    }
}

/// An exercise's chain, in the types that `naive` takes.
struct NaiveChain {
    game: plain::Game,
    cycles: Vec<Vec<usize>>,
}

impl NaiveChain {
    fn of(studio: &Studio) -> Self {
        Self {
            game: as_plain(studio.document()),
            cycles: studio.model().shape.chain().unwrap().labelling(),
        }
    }

    /// The moves and the rows of Algorithm 1, under the published rule.
    fn run(&self) -> (Vec<(usize, usize)>, Vec<naive::Row>) {
        let amended = false;
        naive::algorithm_1(&self.game, &self.cycles, amended)
    }

    fn grades(&self, s: &[usize]) -> Vec<&'static str> {
        let amended = false;
        naive::grades(&self.game, &self.cycles, s, amended)
    }

    fn next_move_answers(&self) -> Vec<PossibleAnswer> {
        let (moves, _) = self.run();
        let (mover, _) = moves[0];
        (0..self.game.start().len())
            .map(|i| PossibleAnswer::pick(Pick::Node(i), i == mover))
            .collect()
    }

    fn grade_answers(&self, j: CycleIndex) -> Vec<PossibleAnswer> {
        let right = self.grades(&self.game.start())[j.index()];
        Grade::ALL
            .map(|grade| PossibleAnswer::pick(Pick::Grade(grade), grade.ascii() == right))
            .into()
    }

    /// Four wrong answers, each with one component of μ too high by 1, and then the right one.
    fn mu_answers(&self) -> Vec<PossibleAnswer> {
        let mu = naive::mu(&self.grades(&self.game.start()));
        let typed = |mu: [i64; 4]| Answer::Mu(mu.map(|component| component.to_string()));
        let mut answers = Vec::new();
        for index in 0..mu.len() {
            let mut wrong = mu;
            wrong[index] += 1;
            answers.push(PossibleAnswer::wrong(typed(wrong)));
        }
        answers.push(PossibleAnswer::right(typed(mu)));
        answers
    }

    fn case_answers(&self) -> Vec<PossibleAnswer> {
        let start = self.game.start();
        let grades = self.grades(&start);
        let j = first_unsettled(&grades);
        let first_nodes_colour = start[self.cycles[j][0]];
        let (moves, rows) = self.run();
        let (end_of_repair, _, _) = rows[1];
        let repair = &moves[..end_of_repair];
        let right = if grades[j] == "?" {
            Case::Sweep
        } else if repair.iter().all(|&(_, to)| to == first_nodes_colour) {
            Case::Wave
        } else {
            Case::Catch
        };
        CASES
            .map(|case| PossibleAnswer::pick(Pick::Case(case), case == right))
            .into()
    }

    fn component_answers(&self) -> Vec<PossibleAnswer> {
        let (_, rows) = self.run();
        let (_, _, mu_before) = rows[0];
        let (_, _, mu_after) = rows[1];
        let risen = (0..mu_before.len()).find(|&index| mu_before[index] != mu_after[index]);
        let mut answers = Vec::new();
        for (index, component) in Component::ALL.into_iter().enumerate() {
            let pick = Pick::Quantity(Quantity::OfMu(component));
            answers.push(PossibleAnswer::pick(pick, Some(index) == risen));
        }
        answers
    }

    /// Colours that give cycle `j` the target, which it must not have at the start.
    fn recolouring(&self, j: CycleIndex, target: Grade) -> plain::JointStrategy {
        let has_target = |s: &[usize]| self.grades(s)[j.index()] == target.ascii();
        assert!(!has_target(&self.game.start()));
        let all = naive::joint_strategies(&self.game);
        all.into_iter().find(|s| has_target(s)).unwrap()
    }
}

/// The index of the first cycle that is graded neither `+` nor `U+`.
fn first_unsettled(grades: &[&str]) -> usize {
    grades
        .iter()
        .position(|grade| !grade.ends_with('+'))
        .unwrap()
}

/// An answer for each row. It is right if no repair could lead into that row.
fn flaw_answers(rows: &[Grades]) -> Vec<PossibleAnswer> {
    let mut answers = Vec::new();
    for row in 1..rows.len() {
        let before = ascii(&rows[row - 1]);
        let after = ascii(&rows[row]);
        let j = first_unsettled(&before);
        let is_possible = CASES
            .iter()
            .any(|case| naive::allows(case.name(), j, &before, &after));
        answers.push(PossibleAnswer::pick(Pick::Row(row), !is_possible));
    }
    answers
}

/// A profitable coalition, and one of its members alone, which cannot gain at a Nash equilibrium.
fn coalition_answers(studio: &Studio) -> Vec<PossibleAnswer> {
    let game = as_plain(studio.document());
    let start = game.start();
    assert!(naive::is_nash(&game, &start));
    let whole = profitable_coalition(&studio.model().game, &colours(&start)).unwrap();
    let alone = Deviation {
        colour: whole.colour,
        members: vec![whole.members[0]],
    };
    vec![
        PossibleAnswer::right(Answer::Coalition(whole)),
        PossibleAnswer::wrong(Answer::Coalition(alone)),
    ]
}

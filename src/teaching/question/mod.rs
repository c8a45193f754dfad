//! Questions about a run that are answered on the picture. The run itself marks them, and says what
//! decides.

mod cycles;
mod moves;
mod repairs;

use super::candidate_measure::{CandidateMeasure, Quantity};
use super::facts::Facts;
use super::feedback::Feedback;
use super::odometer::{self, Odometer};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::Node;
use crate::paths::open_chain::{Case, Grade, Grades, Mu};
use crate::shape::{CycleIndex, Model};
use crate::words;

/// Cycles count from 0. "Next" is from the frame at which the question is asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    /// Who moves next.
    Mover,
    /// Who moves last in the next repair.
    LastMover,
    Nbr,
    Guard,
    /// Where the prefix ends.
    Prefix,
    /// Which cycle makes the promise.
    Promise,
    Grade(CycleIndex),
    /// The grade of the cycle after the next repair.
    NextGrade(CycleIndex),
    /// Of the next repair.
    Case,
    /// Which one the next repair raises.
    Component,
    /// Which of the repairs so far does not raise the candidate.
    Failure,
    /// Which repair of a run on paper is impossible.
    Flaw,
    /// Which value of μ is the next above the present one.
    NextValue,
}

/// The kind of thing that answers a question.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Node,
    Cycle,
    Grade,
    Case,
    Quantity,
    Row,
    Value,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pick {
    Node(Node),
    Cycle(CycleIndex),
    NoCycle,
    Grade(Grade),
    Case(Case),
    Quantity(Quantity),
    /// The repair that leads into this row.
    Row(usize),
    Value(Mu),
    /// One of the answers that an author wrote.
    Choice(usize),
}

/// What a question is about.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub facts: Facts<'a>,
    pub candidate: CandidateMeasure,
    /// A run on paper.
    pub rows: &'a [Grades],
}

impl Question {
    /// As lesson files have it: `mover`, `grade 2`.
    pub fn parse(text: &str) -> Option<Self> {
        let cycle = |word: &str| CycleIndex::from_number(word.parse().ok()?);
        Some(match text.split_whitespace().collect::<Vec<_>>()[..] {
            ["mover"] => Self::Mover,
            ["last-mover"] => Self::LastMover,
            ["nbr"] => Self::Nbr,
            ["guard"] => Self::Guard,
            ["prefix"] => Self::Prefix,
            ["promise"] => Self::Promise,
            ["grade", j] => Self::Grade(cycle(j)?),
            ["next-grade", j] => Self::NextGrade(cycle(j)?),
            ["case"] => Self::Case,
            ["component"] => Self::Component,
            ["failure"] => Self::Failure,
            ["flaw"] => Self::Flaw,
            ["next-value"] => Self::NextValue,
            _ => return None,
        })
    }

    pub fn target(self) -> Target {
        match self {
            Self::Mover | Self::LastMover => Target::Node,
            Self::Nbr | Self::Guard | Self::Prefix | Self::Promise => Target::Cycle,
            Self::Grade(_) | Self::NextGrade(_) => Target::Grade,
            Self::Case => Target::Case,
            Self::Component => Target::Quantity,
            Self::NextValue => Target::Value,
            Self::Failure | Self::Flaw => Target::Row,
        }
    }

    /// The cycle that it names.
    pub fn cycle(self) -> Option<CycleIndex> {
        if let Self::Grade(j) | Self::NextGrade(j) = self {
            Some(j)
        } else {
            None
        }
    }

    /// All that could be answered.
    pub fn picks(
        self,
        Subject {
            facts,
            candidate,
            rows,
        }: Subject,
    ) -> Vec<Pick> {
        let cycles = CycleIndex::all(facts.model.shape.chain().map_or(0, |chain| chain.m()))
            .map(Pick::Cycle);
        match self {
            Self::Mover | Self::LastMover => facts.model.game.nodes().map(Pick::Node).collect(),
            Self::Nbr | Self::Prefix => cycles.collect(),
            Self::Guard | Self::Promise => cycles.chain([Pick::NoCycle]).collect(),
            Self::Grade(_) | Self::NextGrade(_) => Grade::ALL.map(Pick::Grade).into(),
            Self::Case => [Case::Sweep, Case::Wave, Case::Catch]
                .map(Pick::Case)
                .into(),
            Self::Component => candidate
                .quantities()
                .iter()
                .copied()
                .map(Pick::Quantity)
                .collect(),
            Self::Failure => (1..=facts
                .run
                .table
                .as_ref()
                .map_or(0, |table| table.row_at(facts.frame)))
                .map(Pick::Row)
                .collect(),
            Self::NextValue if cycles.len() > odometer::MAX_CYCLES => Vec::new(),
            Self::NextValue => Odometer::new(cycles.len())
                .values()
                .map(Pick::Value)
                .collect(),
            Self::Flaw => (1..rows.len()).map(Pick::Row).collect(),
        }
    }

    /// The frame that shows the answer.
    pub fn shown_at(self, facts: Facts) -> usize {
        match self {
            Self::Mover => facts.run.len().min(facts.frame + 1),
            Self::LastMover | Self::NextGrade(_) | Self::Case | Self::Component => {
                facts.end_of_repair()
            }
            _ => facts.frame,
        }
    }

    /// Fails if the question makes no sense here, or the pick is no answer to it.
    pub fn mark(self, subject: Subject, pick: Pick) -> Result<Feedback> {
        let facts = subject.facts;
        let cycle = if let Pick::Cycle(j) = pick {
            Some(j)
        } else {
            None
        };
        match (self, pick) {
            _ if !self.picks(subject).contains(&pick) => Err(Error::new(format!(
                "{} does not answer this question",
                quote(&pick.label(facts.model))
            ))),
            (Self::Mover, Pick::Node(i)) => moves::mover(facts, i),
            (Self::LastMover, Pick::Node(i)) => moves::last_mover(facts, i),
            (Self::Nbr, Pick::Cycle(j)) => cycles::nbr(facts, j),
            (Self::Guard, _) => cycles::guard(facts, cycle),
            (Self::Prefix, Pick::Cycle(j)) => cycles::prefix(facts, j),
            (Self::Promise, _) => cycles::promise(facts, cycle),
            (Self::Grade(j), Pick::Grade(said)) => cycles::grade(facts, j, said, ""),
            (Self::NextGrade(j), Pick::Grade(said)) => cycles::grade(
                Facts {
                    frame: facts.end_of_repair(),
                    ..facts
                },
                j,
                said,
                " after the repair",
            ),
            (Self::NextValue, Pick::Value(said)) => cycles::next_value(facts, said),
            (Self::Case, Pick::Case(said)) => repairs::case(facts, said),
            (Self::Component, Pick::Quantity(said)) => repairs::component(subject, said),
            (Self::Failure, Pick::Row(row)) => repairs::failure(subject, row),
            (Self::Flaw, Pick::Row(row)) => repairs::flaw(subject.rows, row),
            _ => Err(Error::new("that does not answer this question")),
        }
    }
}

impl Pick {
    /// For its button.
    pub fn label(self, model: &Model) -> String {
        match self {
            Self::Node(i) => words::name(model, i),
            Self::Cycle(j) => format!("cycle {j}"),
            Self::NoCycle => "none".into(),
            Self::Grade(grade) => grade.symbol().into(),
            Self::Case(case) => case.name().into(),
            Self::Quantity(quantity) => quantity.name().into(),
            Self::Row(row) => format!("row {row}"),
            Self::Value(mu) => mu.to_string(),
            Self::Choice(at) => format!("answer {}", at + 1),
        }
    }
}

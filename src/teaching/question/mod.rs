//! Questions about a run that are answered by picking something in the picture. Both the verdict
//! and its reason are computed from the run.
//!
//! A repair is one iteration of Algorithm 1, which settles the first unsettled cycle (NBR). The
//! guard, the promise and the prefix are the other
//! [components](crate::paths::open_chain::Component) of the measure μ.

mod context;
mod cycles;
mod forecasts;
mod moves;
mod repairs;

pub use context::QuestionContext;

use super::candidate_measure::Quantity;
use super::facts::Facts;
use super::feedback::Feedback;
use super::mu_grid::{self, MuGrid};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::Node;
use crate::paths::open_chain::{Case, Grade, Mu};
use crate::shape::{CycleIndex, Model};
use crate::words;

/// The three cases, in the order in which they are offered as answers.
pub const CASES: [Case; 3] = [Case::Sweep, Case::Wave, Case::Catch];

/// What is asked. "Next" counts from the frame at which the question is asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    /// Who moves next.
    Mover,
    /// Who moves last in the next repair.
    LastMover,
    /// Which cycle is NBR.
    Nbr,
    /// Which cycle is the guard.
    Guard,
    /// Which cycle is NBR after the next repair.
    NextNbr,
    /// Which cycle is the guard after the next repair.
    NextGuard,
    /// Where the prefix ends.
    Prefix,
    /// Which cycle makes the promise.
    Promise,
    /// The present grade of the cycle.
    Grade(CycleIndex),
    /// The grade of the cycle after the next repair.
    NextGrade(CycleIndex),
    /// Whether the next repair is a sweep, a wave or a catch.
    Case,
    /// Which component of the measure the next repair raises.
    Component,
    /// Which of the repairs so far does not raise the candidate measure.
    Failure,
    /// Which repair of a run on paper (rows of grades with no game behind them) is impossible.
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

/// An answer that is given with one click.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pick {
    Node(Node),
    Cycle(CycleIndex),
    /// The answer that no cycle is the one asked for.
    NoCycle,
    Grade(Grade),
    Case(Case),
    Quantity(Quantity),
    /// The repair that leads into this row.
    Row(usize),
    Value(Mu),
    /// The index of one of the answers that an author wrote.
    Choice(usize),
}

impl Question {
    /// Reads a question as lesson files have it: `mover`, `grade 2`.
    pub fn parse(text: &str) -> Option<Self> {
        let cycle = |word: &str| CycleIndex::from_number(word.parse().ok()?);
        let parts: Vec<&str> = text.split_whitespace().collect();
        Some(match parts[..] {
            ["mover"] => Self::Mover,
            ["last-mover"] => Self::LastMover,
            ["nbr"] => Self::Nbr,
            ["guard"] => Self::Guard,
            ["next-nbr"] => Self::NextNbr,
            ["next-guard"] => Self::NextGuard,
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
            Self::Nbr
            | Self::Guard
            | Self::NextNbr
            | Self::NextGuard
            | Self::Prefix
            | Self::Promise => Target::Cycle,
            Self::Grade(_) | Self::NextGrade(_) => Target::Grade,
            Self::Case => Target::Case,
            Self::Component => Target::Quantity,
            Self::NextValue => Target::Value,
            Self::Failure | Self::Flaw => Target::Row,
        }
    }

    /// The cycle that the question is about, if it names one.
    pub fn cycle(self) -> Option<CycleIndex> {
        match self {
            Self::Grade(j) | Self::NextGrade(j) => Some(j),
            _ => None,
        }
    }

    /// All possible answers, right or wrong. Students' results hold positions in this list, so its
    /// order must not change.
    pub fn picks(self, context: QuestionContext) -> Vec<Pick> {
        let facts = context.facts;
        let m = facts.model.shape.chain().map_or(0, |chain| chain.m());
        let cycles = CycleIndex::all(m).map(Pick::Cycle);
        match self {
            Self::Mover | Self::LastMover => facts.model.game.nodes().map(Pick::Node).collect(),
            Self::Nbr | Self::NextNbr | Self::Prefix => cycles.collect(),
            Self::Guard | Self::NextGuard | Self::Promise => {
                cycles.chain([Pick::NoCycle]).collect()
            }
            Self::Grade(_) | Self::NextGrade(_) => Grade::ALL.map(Pick::Grade).into(),
            Self::Case => CASES.map(Pick::Case).into(),
            Self::Component => {
                let quantities = context.candidate.quantities();
                quantities.iter().copied().map(Pick::Quantity).collect()
            }
            Self::Failure => match &facts.run.table {
                Some(table) => (1..=table.row_at(facts.frame)).map(Pick::Row).collect(),
                None => Vec::new(),
            },
            Self::NextValue if m > mu_grid::MAX_CYCLES => Vec::new(),
            Self::NextValue => MuGrid::new(m).values().map(Pick::Value).collect(),
            Self::Flaw => (1..context.rows.len()).map(Pick::Row).collect(),
        }
    }

    /// The frame to which the run must play to show the answer.
    pub fn shown_at(self, facts: Facts) -> usize {
        match self {
            Self::Mover => facts.run.len().min(facts.frame + 1),
            Self::LastMover
            | Self::NextNbr
            | Self::NextGuard
            | Self::NextGrade(_)
            | Self::Case
            | Self::Component => facts.end_of_repair(),
            _ => facts.frame,
        }
    }

    /// Judges an answer. Fails if the question makes no sense here, or the pick is no answer to it.
    pub fn mark(self, context: QuestionContext, pick: Pick) -> Result<Feedback> {
        let facts = context.facts;
        if !self.picks(context).contains(&pick) {
            let label = quote(&pick.label(facts.model));
            return Err(Error::new(format!("{label} does not answer this question")));
        }
        match (self, pick) {
            (Self::Mover, Pick::Node(i)) => moves::mover(facts, i),
            (Self::LastMover, Pick::Node(i)) => moves::last_mover(facts, i),
            (Self::Nbr, Pick::Cycle(j)) => cycles::nbr(facts, j),
            (Self::Guard, Pick::Cycle(j)) => cycles::guard(facts, Some(j)),
            (Self::Guard, Pick::NoCycle) => cycles::guard(facts, None),
            (Self::NextNbr, Pick::Cycle(j)) => forecasts::next_nbr(facts, j),
            (Self::NextGuard, Pick::Cycle(j)) => forecasts::next_guard(facts, Some(j)),
            (Self::NextGuard, Pick::NoCycle) => forecasts::next_guard(facts, None),
            (Self::Prefix, Pick::Cycle(j)) => cycles::prefix(facts, j),
            (Self::Promise, Pick::Cycle(j)) => cycles::promise(facts, Some(j)),
            (Self::Promise, Pick::NoCycle) => cycles::promise(facts, None),
            (Self::Grade(j), Pick::Grade(grade)) => cycles::grade(facts, j, grade),
            (Self::NextGrade(j), Pick::Grade(grade)) => cycles::next_grade(facts, j, grade),
            (Self::NextValue, Pick::Value(mu)) => cycles::next_value(facts, mu),
            (Self::Case, Pick::Case(case)) => repairs::case(facts, case),
            (Self::Component, Pick::Quantity(quantity)) => repairs::component(context, quantity),
            (Self::Failure, Pick::Row(row)) => repairs::failure(context, row),
            (Self::Flaw, Pick::Row(row)) => repairs::flaw(context.rows, row),
            _ => Err(Error::new("that does not answer this question")),
        }
    }
}

impl Pick {
    /// The text of its button.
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
            Self::Choice(index) => format!("answer {}", index + 1),
        }
    }
}

//! How a lecturer has the run shown to a class.

use super::frame::{Frame, Stride};
use crate::error::{Result, by_name};
use crate::shape::CycleIndex;

/// The lecturer's settings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Staging {
    /// Whether the frames that have not been on show yet are hidden.
    pub hides: bool,
    /// The question that the class is asked before a step is shown.
    pub pause: Option<Pause>,
}

/// A question for the class, which is asked before a step is shown. A repair is an iteration of
/// Algorithm 1, which settles one cycle of the chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pause {
    /// Who moves next.
    Mover,
    /// Which grades the next repair gives.
    Grade,
    /// Which component of μ, the measure of progress, the next repair raises.
    Component,
}

impl Staging {
    /// Whether the rest of the run is hidden. It always is when questions are asked, since it would
    /// give away the answers.
    pub fn conceals(self) -> bool {
        self.hides || self.pause.is_some()
    }
}

impl Pause {
    pub const ALL: [Self; 3] = [Self::Mover, Self::Grade, Self::Component];

    /// Its name in URLs.
    pub fn name(self) -> &'static str {
        match self {
            Self::Mover => "mover",
            Self::Grade => "grade",
            Self::Component => "component",
        }
    }

    pub fn named(name: &str) -> Result<Self> {
        by_name(&Self::ALL, Self::name, "question", name)
    }

    /// Its name in the lecturer's list.
    pub fn title(self) -> &'static str {
        match self {
            Self::Mover => "Ask who moves",
            Self::Grade => "Ask which grade",
            Self::Component => "Ask which component",
        }
    }

    /// The text of the question, or `None` if there is nothing to ask at this frame. A question
    /// about a repair is asked only before its first move.
    pub fn question(self, frame: &Frame) -> Option<String> {
        if frame.is_last() {
            return None;
        }
        let question = match self {
            Self::Mover => "Who moves next, and to which colour?".into(),
            Self::Grade => grade_question(repair_starting_at(frame)?),
            Self::Component => {
                let j = repair_starting_at(frame)?;
                format!("Cycle {j} is repaired next. Which component of μ will rise?")
            }
        };
        Some(question)
    }

    /// How far to step to show the answer. A repair's answer is known only when the repair ends.
    pub(super) fn stride_to_answer(self) -> Stride {
        match self {
            Self::Mover => Stride::Step,
            Self::Grade | Self::Component => Stride::Iteration,
        }
    }
}

/// The cycle whose repair starts with the next step: NBR, the first cycle that is not settled.
fn repair_starting_at(frame: &Frame) -> Option<CycleIndex> {
    frame.row_ending_here()?.measure.nbr
}

fn grade_question(j: CycleIndex) -> String {
    match j.previous() {
        Some(left) => {
            format!("Cycle {j} is repaired next. Which grades will it and cycle {left} get?")
        }
        None => "Cycle 1 is repaired next. Which grade will it get?".into(),
    }
}

//! A finished path, and a cursor that moves along it.

use super::algorithm::Algorithm;
use super::components::Part;
use super::open_chain::Table;
use super::recorder::{Move, Reason};
use crate::game::{JointStrategy, Lists};

/// How a path ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// At a Nash equilibrium.
    Nash,
    /// At a strong equilibrium; only a path with coalitions says so.
    Strong,
    /// At a joint strategy that it has been at before.
    #[non_exhaustive]
    Loop {
        /// The number of steps after which it was there.
        since: usize,
    },
    /// At the most steps that the plan allows.
    Limit,
}

impl Outcome {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Nash => "nash",
            Self::Strong => "strong",
            Self::Loop { .. } => "loop",
            Self::Limit => "limit",
        }
    }
}

/// A path, stored as its changes. Frame `t` is the joint strategy after `t` steps.
#[derive(Clone, Debug)]
pub struct Run {
    /// The construction that ran: never [`Algorithm::Auto`] or [`Algorithm::Cycle`].
    pub algorithm: Algorithm,
    /// The theorem's bound on the length.
    pub bound: Option<u128>,
    pub outcome: Outcome,
    pub start: JointStrategy,
    pub last: JointStrategy,
    /// Per step, its moves: one, or one for each member of a coalition.
    pub steps: Lists<Move>,
    /// Per step, why it was taken.
    pub reasons: Vec<Reason>,
    /// If Algorithm 1 ran, its table of the cycles' grades and its measure of progress.
    pub table: Option<Table>,
    /// The components of [`Algorithm::Components`], in their order.
    pub parts: Vec<Part>,
}

impl Run {
    /// The number of steps.
    pub fn len(&self) -> usize {
        self.reasons.len()
    }

    /// The move of this step, counted from 0. For a coalition's step, it is the first member's
    /// move.
    pub fn first_move(&self, step: usize) -> Move {
        self.steps[step][0]
    }
}

/// The joint strategy at one frame of a run.
///
/// A move holds both its old and its new colour, so the cursor goes either way with one assignment
/// per move. Even on the longest runs that costs far less than painting the screen, so no snapshots
/// are kept.
#[derive(Clone, Debug)]
pub struct Cursor {
    pub frame: usize,
    pub s: JointStrategy,
}

impl Cursor {
    pub fn new(run: &Run) -> Self {
        Self {
            frame: 0,
            s: run.start.clone(),
        }
    }

    /// Goes to the frame, or to the last one if the run is shorter.
    pub fn seek(&mut self, run: &Run, frame: usize) {
        let frame = frame.min(run.len());
        if frame >= self.frame {
            for change in run.steps.span(self.frame, frame) {
                self.s[change.node] = change.to;
            }
        } else {
            for change in run.steps.span(frame, self.frame).iter().rev() {
                self.s[change.node] = change.from;
            }
        }
        self.frame = frame;
    }
}

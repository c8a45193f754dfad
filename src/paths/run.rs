//! A recorded path, the recorder that the constructions write to, and a cursor that moves along it.

use super::Algorithm;
use super::cycle::Update;
use super::open_chain::Table;
use crate::game::{Colour, Deviation, Game, JointStrategy, Lists, Node};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    pub node: Node,
    pub from: Colour,
    pub to: Colour,
}

/// Why the construction took a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// The node's turn in the schedule.
    Turn,
    /// A turn in a phase of a proof; for the nodes whose updates make the scenario, also the kind of update.
    Phase(u8, Option<Update>),
    /// A turn in line 6 of Algorithm 1, with the kind of update for a link node.
    Repair(Option<Update>),
    /// A coalition deviates from a Nash equilibrium.
    Coalition,
    Hand,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Nash,
    Strong,
    /// The last joint strategy is also the one after `since` steps.
    Loop {
        since: usize,
    },
    Limit,
}

impl Outcome {
    pub fn name(self) -> &'static str {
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
    pub steps: Lists<Move>,
    pub reasons: Vec<Reason>,
    /// The grades and μ of Algorithm 1.
    pub table: Option<Table>,
}

impl Run {
    /// The number of steps.
    pub fn len(&self) -> usize {
        self.reasons.len()
    }
}

/// The joint strategy at one frame of a run.
///
/// Moves carry both colours, so the cursor walks either way at one store per move. That is far
/// below the cost of painting a frame even for the longest runs, so there are no checkpoints.
#[derive(Clone, Debug)]
pub struct Cursor {
    pub frame: usize,
    pub s: JointStrategy,
}

impl Cursor {
    pub fn new(run: &Run) -> Self {
        Self { frame: 0, s: run.start.clone() }
    }

    pub fn seek(&mut self, run: &Run, frame: usize) {
        let frame = frame.min(run.len());
        if frame >= self.frame {
            run.steps.span(self.frame, frame).iter().for_each(|step| self.s[step.node] = step.to);
        } else {
            run.steps.span(frame, self.frame).iter().rev().for_each(|step| self.s[step.node] = step.from);
        }
        self.frame = frame;
    }
}

/// Why a construction ended before an equilibrium.
#[derive(Clone, Copy, Debug)]
pub enum Stop {
    Loop { since: usize },
    Limit,
}

pub type Ending = Result<(), Stop>;

/// The path so far: the paper's `ρ`, with `s = last(ρ)`.
pub struct Recorder<'a> {
    pub game: &'a Game,
    pub s: JointStrategy,
    pub steps: Lists<Move>,
    start: JointStrategy,
    reasons: Vec<Reason>,
    max_steps: usize,
}

impl<'a> Recorder<'a> {
    pub fn new(game: &'a Game, s: &[Colour], max_steps: usize) -> Self {
        Self { game, s: s.to_vec(), steps: Lists::default(), start: s.to_vec(), reasons: Vec::new(), max_steps }
    }

    pub fn len(&self) -> usize {
        self.reasons.len()
    }

    pub fn play(&mut self, node: Node, colour: Colour, reason: Reason) -> Ending {
        self.step(&[node], colour, reason)
    }

    pub fn deviate(&mut self, deviation: &Deviation, reason: Reason) -> Ending {
        self.step(&deviation.members, deviation.colour, reason)
    }

    fn step(&mut self, members: &[Node], to: Colour, reason: Reason) -> Ending {
        if self.len() >= self.max_steps {
            return Err(Stop::Limit);
        }
        self.steps.push(members.iter().map(|&node| Move { node, from: std::mem::replace(&mut self.s[node], to), to }));
        self.reasons.push(reason);
        Ok(())
    }

    pub fn finish(self, algorithm: Algorithm, bound: Option<u128>, outcome: Outcome, table: Option<Table>) -> Run {
        let Self { start, s: last, steps, reasons, .. } = self;
        Run { algorithm, bound, outcome, start, last, steps, reasons, table }
    }
}

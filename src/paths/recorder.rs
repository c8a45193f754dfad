//! The steps of a path, and the recorder that every construction writes them to.

use crate::game::{Colour, Deviation, Game, JointStrategy, Lists, Node, profitable_coalition};

/// A letter of an update scenario (Theorem 7).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Update {
    /// To the colour of the node's predecessor.
    Inner,
    /// To another colour, for its bonus.
    Outer,
}

impl Update {
    pub fn of(inner: bool) -> Self {
        if inner { Self::Inner } else { Self::Outer }
    }

    pub fn letter(self) -> char {
        if self == Self::Inner { 'i' } else { 'o' }
    }
}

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
    /// A turn in a phase of a proof; for the nodes whose updates make the scenario, also the kind
    /// of update.
    Phase(u8, Option<Update>),
    /// A turn in line 6 of Algorithm 1, with the kind of update for a link node.
    Repair(Option<Update>),
    /// A coalition deviates from a Nash equilibrium.
    Coalition,
    Hand,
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
    pub reasons: Vec<Reason>,
    max_steps: usize,
}

impl<'a> Recorder<'a> {
    pub fn new(game: &'a Game, s: &[Colour], max_steps: usize) -> Self {
        Self {
            game,
            s: s.to_vec(),
            steps: Lists::default(),
            reasons: Vec::new(),
            max_steps,
        }
    }

    pub fn len(&self) -> usize {
        self.reasons.len()
    }

    pub fn steps_left(&self) -> usize {
        self.max_steps - self.len()
    }

    pub fn play(&mut self, node: Node, colour: Colour, reason: Reason) -> Ending {
        self.step(&[node], colour, reason)
    }

    pub fn deviate(&mut self, deviation: &Deviation, reason: Reason) -> Ending {
        self.step(&deviation.members, deviation.colour, reason)
    }

    /// Lets a maximal coalition deviate, and says whether there was one.
    pub fn coalition_step(&mut self) -> Result<bool, Stop> {
        let Some(deviation) = profitable_coalition(self.game, &self.s) else {
            return Ok(false);
        };
        self.deviate(&deviation, Reason::Coalition)?;
        Ok(true)
    }

    fn step(&mut self, members: &[Node], to: Colour, reason: Reason) -> Ending {
        if self.len() >= self.max_steps {
            return Err(Stop::Limit);
        }
        self.steps.push(members.iter().map(|&node| Move {
            node,
            from: std::mem::replace(&mut self.s[node], to),
            to,
        }));
        self.reasons.push(reason);
        Ok(())
    }
}

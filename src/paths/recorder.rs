//! The steps of a path, and the recorder that every construction writes them to.

use crate::game::{Colour, Deviation, Game, JointStrategy, Lists, Node};

/// The kind of a move on a cycle. The proof of Theorem 7 writes the kinds of certain nodes' moves
/// as a string of letters, which it calls an *update scenario*.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Update {
    /// To the colour of the node's predecessor.
    Inner,
    /// To another colour, for its bonus.
    Outer,
}

impl Update {
    /// The kind of a move to `colour` by a node whose predecessor holds `inner`.
    pub fn of(colour: Colour, inner: Colour) -> Self {
        if colour == inner {
            Self::Inner
        } else {
            Self::Outer
        }
    }

    pub fn letter(self) -> char {
        match self {
            Self::Inner => 'i',
            Self::Outer => 'o',
        }
    }
}

/// One node's change of colour.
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
    /// A turn in the numbered phase of a proof. A move that belongs to the update scenario also has
    /// its kind.
    Phase(u8, Option<Update>),
    /// A turn while Algorithm 1 repairs a cycle (its line 6). The move of a node that links two
    /// cycles also has its kind.
    Repair(Option<Update>),
    /// A coalition deviates from a Nash equilibrium.
    Coalition,
    /// The user made the move.
    Hand,
}

/// Why a construction ended before an equilibrium.
#[derive(Clone, Copy, Debug)]
pub enum Stop {
    /// The path is back at the joint strategy that it had after `since` steps.
    Loop { since: usize },
    /// The path has the most steps that are allowed.
    Limit,
}

/// How a construction, or a part of one, ended: `Ok` if it ran to its end.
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

    /// The number of steps.
    pub fn len(&self) -> usize {
        self.reasons.len()
    }

    pub fn steps_left(&self) -> usize {
        self.max_steps - self.len()
    }

    /// Adds a step of one node.
    pub fn play(&mut self, node: Node, colour: Colour, reason: Reason) -> Ending {
        self.step(&[node], colour, reason)
    }

    /// Gives the node a turn: it moves to a best response, unless it plays one already.
    pub fn best_respond(&mut self, node: Node) -> Ending {
        match self.game.improvement(&self.s, node, None) {
            Some(colour) => self.play(node, colour, Reason::Turn),
            None => Ok(()),
        }
    }

    /// Adds a step of a coalition.
    pub fn deviate(&mut self, deviation: &Deviation, reason: Reason) -> Ending {
        self.step(&deviation.members, deviation.colour, reason)
    }

    fn step(&mut self, members: &[Node], to: Colour, reason: Reason) -> Ending {
        if self.len() >= self.max_steps {
            return Err(Stop::Limit);
        }
        self.steps.push([]);
        for &node in members {
            let from = self.s[node];
            self.steps.push_to_last(Move { node, from, to });
            self.s[node] = to;
        }
        self.reasons.push(reason);
        Ok(())
    }
}

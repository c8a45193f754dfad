//! The vertices and edges of the improvement graph.
//!
//! A vertex is the index of a joint strategy. Edges are not stored, but computed when asked for.

use super::deviations::for_each_deviation;
use crate::display::thousands;
use crate::error::{Error, Result};
use crate::game::{Colour, Game, JointStrategy, Node};
use crate::paths::components::has_potential;
use crate::search::monitor::Monitor;
use std::cmp::Ordering;
use std::ops::ControlFlow;

/// The most joint strategies that are analysed.
pub const MAX_JOINT_STRATEGIES: usize = 1 << 21;

/// The joint strategies of a game, numbered in mixed radix with the first node varying fastest.
pub struct Space<'a> {
    pub(super) game: &'a Game,
    pub(super) monitor: Monitor<'a>,
    /// The nodes that have more than one colour. Each is a digit of the index.
    free: Vec<Node>,
    /// The place value of each of those digits.
    strides: Vec<usize>,
    /// The number of joint strategies.
    pub size: usize,
}

impl<'a> Space<'a> {
    /// Fails if the game has more than [`MAX_JOINT_STRATEGIES`].
    pub fn new(game: &'a Game, monitor: Monitor<'a>) -> Result<Self> {
        let free = game.free_nodes();
        let mut strides = Vec::new();
        let mut size = 1usize;
        for &i in &free {
            strides.push(size);
            size = size.saturating_mul(game.offers(i).len());
            if size > MAX_JOINT_STRATEGIES {
                return Err(too_many_joint_strategies(game));
            }
        }
        Ok(Self {
            game,
            monitor,
            free,
            strides,
            size,
        })
    }

    /// The joint strategy with this index.
    pub fn strategy(&self, mut index: usize) -> JointStrategy {
        let game = self.game;
        let mut s: JointStrategy = game.nodes().map(|i| game.offers(i)[0].colour).collect();
        for &i in &self.free {
            let offers = game.offers(i);
            s[i] = offers[index % offers.len()].colour;
            index /= offers.len();
        }
        s
    }

    /// The reverse of [`Self::strategy`].
    pub fn index(&self, s: &[Colour]) -> usize {
        let mut index = 0;
        for (&i, stride) in self.free.iter().zip(&self.strides) {
            let offers = self.game.offers(i);
            let digit = offers.iter().position(|offer| offer.colour == s[i]);
            index += digit.unwrap_or(0) * stride;
        }
        index
    }

    /// The vertices to which the profitable deviation of a single player leads from this one.
    pub fn successors(&self, index: usize) -> Vec<usize> {
        self.neighbours(index, Ordering::Greater)
    }

    /// The vertices from which the profitable deviation of a single player leads to this one.
    pub(super) fn predecessors(&self, index: usize) -> Vec<usize> {
        self.neighbours(index, Ordering::Less)
    }

    /// The joint strategies that differ from this one in a single node, where that node's payoff
    /// compares to its payoff here as `wanted`.
    fn neighbours(&self, index: usize, wanted: Ordering) -> Vec<usize> {
        let s = self.strategy(index);
        let mut neighbours = Vec::new();
        for (&i, &stride) in self.free.iter().zip(&self.strides) {
            let offers = self.game.offers(i);
            let payoff = self.game.payoff(&s, i);
            let own_digit = index / stride % offers.len();
            let without_digit = index - own_digit * stride;
            for (digit, offer) in offers.iter().enumerate() {
                if self.game.payoff_for(&s, i, offer.colour).cmp(&payoff) == wanted {
                    neighbours.push(without_digit + digit * stride);
                }
            }
        }
        neighbours
    }

    /// The vertices to which the profitable deviation of a coalition leads from this one.
    pub(super) fn c_successors(&self, index: usize) -> Vec<usize> {
        self.c_successors_or_goal(index, |_| false)
    }

    /// Like [`Self::c_successors`], but stops at the first successor that is a goal, and then
    /// returns only that one.
    pub(super) fn c_successors_or_goal(
        &self,
        index: usize,
        is_goal: impl Fn(usize) -> bool,
    ) -> Vec<usize> {
        let mut successors = Vec::new();
        let flow = for_each_deviation(self.game, &self.free, &self.strategy(index), |s| {
            let next = self.index(s);
            if is_goal(next) {
                return ControlFlow::Break(next);
            }
            successors.push(next);
            ControlFlow::Continue(())
        });
        match flow {
            ControlFlow::Break(goal) => vec![goal],
            ControlFlow::Continue(()) => successors,
        }
    }
}

fn too_many_joint_strategies(game: &Game) -> Error {
    let limit = thousands(MAX_JOINT_STRATEGIES as u128);
    let mut cause =
        format!("the game has more than {limit} joint strategies, the most that can be analysed");
    if has_potential(game) {
        cause += "; but by its symmetric weights, it has the FIP";
    }
    Error::too_large(cause)
}

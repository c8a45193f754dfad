//! Small strongly connected components that no other node listens to, such as the gadgets of Theorem 36.
//!
//! When one equilibrium is wanted, the solver need not see them. It is told only under which colours of their
//! neighbours they cannot settle, and they are settled afterwards.

use super::sieve::Domains;
use crate::game::{Colour, Game, JointStrategy, Lists, Node};

/// The most colourings of a sink's own nodes, and of its neighbours outside.
const MAX_OWN: usize = 4_096;
const MAX_OUTSIDE: usize = 32;

pub struct Sink {
    pub nodes: Vec<Node>,
    /// Its neighbours outside that have a choice.
    pub inputs: Vec<Node>,
    /// Per node, those whose best response is known once it and the nodes before it have their colours.
    decided: Lists<Node>,
}

fn colourings(nodes: &[Node], domains: &Domains) -> usize {
    nodes.iter().fold(1, |count: usize, &i| count.saturating_mul(domains[i].len()))
}

impl Sink {
    /// `nodes` is a component, sorted.
    pub fn new(game: &Game, domains: &Domains, nodes: Vec<Node>) -> Option<Self> {
        let place = |i: Node| nodes.binary_search(&i).ok();
        let is_closed = nodes.iter().flat_map(|&i| game.outgoing(i)).all(|arc| place(arc.node).is_some());
        if !is_closed || nodes.len() > 64 || colourings(&nodes, domains) > MAX_OWN {
            return None;
        }
        let neighbours = nodes.iter().flat_map(|&i| game.incoming(i)).map(|arc| arc.node);
        let mut inputs: Vec<Node> = neighbours.filter(|&j| place(j).is_none() && domains[j].len() > 1).collect();
        inputs.sort_unstable();
        inputs.dedup();
        let latest = |(at, &i): (usize, &Node)| {
            (game.incoming(i).iter().filter_map(|arc| place(arc.node)).fold(at, usize::max), i)
        };
        let decided = Lists::grouped(nodes.len(), nodes.iter().enumerate().map(latest));
        (colourings(&inputs, domains) <= MAX_OUTSIDE).then_some(Self { nodes, inputs, decided })
    }

    /// Gives its nodes best responses to one another and to the rest of `s`, if that can be done.
    pub fn settle(&self, game: &Game, domains: &Domains, s: &mut JointStrategy) -> bool {
        self.settle_from(0, game, domains, s)
    }

    fn settle_from(&self, at: usize, game: &Game, domains: &Domains, s: &mut JointStrategy) -> bool {
        self.nodes.get(at).is_none_or(|&i| {
            domains[i].iter().any(|&colour| {
                s[i] = colour;
                self.decided[at].iter().all(|&j| game.plays_best_response(s, j))
                    && self.settle_from(at + 1, game, domains, s)
            })
        })
    }

    /// The colourings of its inputs under which it has no equilibrium. `s` must keep to the domains, and is changed.
    pub fn dead_ends(&self, game: &Game, domains: &Domains, s: &mut JointStrategy) -> Vec<Vec<Colour>> {
        let try_out = |mut number: usize| {
            for &j in &self.inputs {
                (s[j], number) = (domains[j][number % domains[j].len()], number / domains[j].len());
            }
            (!self.settle(game, domains, s)).then(|| self.inputs.iter().map(|&j| s[j]).collect())
        };
        (0..colourings(&self.inputs, domains)).filter_map(try_out).collect()
    }
}

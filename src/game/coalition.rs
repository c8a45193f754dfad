//! Profitable deviations of coalitions (Algorithm 2).
//!
//! A deviation is *profitable* if every member gains by it. `p_i(s)` is the payoff of node `i` in
//! the joint strategy `s`, and line numbers are those of the paper's listing.

use super::{Amount, Colour, Game, Node};
use std::collections::VecDeque;

/// A coalition whose members all switch to one colour.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Deviation {
    pub colour: Colour,
    pub members: Vec<Node>,
}

/// What a deviation does to the payoff of one member.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PayoffChange {
    pub node: Node,
    pub before: Amount,
    pub after: Amount,
}

impl PayoffChange {
    pub fn is_gain(&self) -> bool {
        self.after > self.before
    }
}

impl Deviation {
    /// The payoff of each member in `s`, and after all of them have switched.
    pub fn payoffs(&self, game: &Game, s: &[Colour]) -> Vec<PayoffChange> {
        let mut after = s.to_vec();
        for &i in &self.members {
            after[i] = self.colour;
        }
        self.members
            .iter()
            .map(|&node| PayoffChange {
                node,
                before: game.payoff(s, node),
                after: game.payoff(&after, node),
            })
            .collect()
    }
}

/// A player that Algorithm 2 removes from the coalition in line 4.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dropout {
    pub node: Node,
    /// `p_a(s')`: its payoff if all those still in the coalition switched. It is at most `p_a(s)`.
    pub payoff_after: Amount,
}

/// Algorithm 2: the maximal coalition that can profitably deviate from `s` to `colour`, and the
/// players that were removed on the way, in order. It takes `O(nl + |E|)` time for `n` nodes
/// and `l` colours.
///
/// As in the paper, `A` is the coalition, and `s'` is `s` after all of `A` have switched.
pub fn algorithm_2(game: &Game, s: &[Colour], colour: Colour) -> (Deviation, Vec<Dropout>) {
    // Line 1. Unlike the paper, this leaves out the nodes that already hold the colour, since they
    // would not deviate.
    let mut in_a: Vec<bool> = game
        .nodes()
        .map(|i| s[i] != colour && game.allows(i, colour))
        .collect();

    // `p_i(s)` and `p_i(s')` for each member, and a queue of the members that do not gain.
    let mut before = vec![0; game.n()];
    let mut after = vec![0; game.n()];
    let mut not_gaining = VecDeque::new();
    for i in game.nodes().filter(|&i| in_a[i]) {
        before[i] = game.payoff(s, i);
        after[i] = game.bonus(i, colour) + game.support(i, |j| in_a[j] || s[j] == colour);
        if after[i] <= before[i] {
            not_gaining.push_back(i);
        }
    }

    // Lines 2 and 3: while the deviation is not profitable, choose a member that does not gain.
    let mut dropouts = Vec::new();
    while let Some(a) = not_gaining.pop_front() {
        // Line 4. In `s'` this lowers the payoffs of the successors of `a`, and no others.
        in_a[a] = false;
        dropouts.push(Dropout {
            node: a,
            payoff_after: after[a],
        });
        for arc in game.outgoing(a).iter().filter(|arc| in_a[arc.node]) {
            let i = arc.node;
            let was_gaining = after[i] > before[i];
            after[i] -= arc.weight;
            if was_gaining && after[i] <= before[i] {
                not_gaining.push_back(i);
            }
        }
    }

    // Line 5.
    let members = game.nodes().filter(|&i| in_a[i]).collect();
    (Deviation { colour, members }, dropouts)
}

/// A profitable deviation from `s`, or `None` if `s` is a strong equilibrium.
///
/// One colour at a time is enough: the members of a profitable coalition who move to one colour
/// also profit if only they move.
pub fn profitable_coalition(game: &Game, s: &[Colour]) -> Option<Deviation> {
    for colour in game.colours_used() {
        let (deviation, _) = algorithm_2(game, s, colour);
        if !deviation.members.is_empty() {
            return Some(deviation);
        }
    }
    None
}

//! Profitable deviations of coalitions (Algorithm 2).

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

/// A candidate that Algorithm 2 removes in line 4, since `hoped` is no more than its payoff in `s`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dropout {
    pub node: Node,
    pub hoped: Amount,
}

/// Algorithm 2: the maximal coalition that can profitably deviate from `s` to `colour`, and those
/// who left it.
///
/// Line 1 leaves out the players that hold the colour already, as they do not deviate.
/// `O(nl + |E|)`.
pub fn algorithm_2(game: &Game, s: &[Colour], colour: Colour) -> (Deviation, Vec<Dropout>) {
    let mut in_a: Vec<bool> = game
        .nodes()
        .map(|i| s[i] != colour && game.allows(i, colour))
        .collect();
    let mut payoffs = vec![(0, 0); game.n()];
    let mut doomed = VecDeque::new();
    for i in game.nodes().filter(|&i| in_a[i]) {
        let now = game.payoff(s, i);
        let hoped = game.bonus(i, colour) + game.support(i, |j| in_a[j] || s[j] == colour);
        payoffs[i] = (now, hoped);
        if hoped <= now {
            doomed.push_back(i);
        }
    }
    let mut dropouts = Vec::new();
    while let Some(a) = doomed.pop_front() {
        in_a[a] = false;
        dropouts.push(Dropout {
            node: a,
            hoped: payoffs[a].1,
        });
        for arc in game.outgoing(a).iter().filter(|arc| in_a[arc.node]) {
            let (now, hoped) = &mut payoffs[arc.node];
            if *hoped > *now && *hoped - arc.weight <= *now {
                doomed.push_back(arc.node);
            }
            *hoped -= arc.weight;
        }
    }
    (
        Deviation {
            colour,
            members: game.nodes().filter(|&i| in_a[i]).collect(),
        },
        dropouts,
    )
}

/// A profitable deviation from `s`, or `None` if `s` is a strong equilibrium.
///
/// One colour at a time is enough: the members of a profitable coalition who move to one colour
/// also profit if only they move.
pub fn profitable_coalition(game: &Game, s: &[Colour]) -> Option<Deviation> {
    let maximal = |colour| algorithm_2(game, s, colour).0;
    game.colours_used()
        .into_iter()
        .map(maximal)
        .find(|deviation| !deviation.members.is_empty())
}

//! A game as a constraint satisfaction problem.
//!
//! Each node is a variable, whose domain is the colours that it may choose. Each node also has one
//! constraint, on itself and its predecessors: that it plays a best response. The solutions are the
//! Nash equilibria.

use crate::game::{Amount, Arc, Colour, Game, JointStrategy, Lists, Node};
use std::ops::Range;

/// A colour in a node's domain, with what it pays the node whatever the free nodes do.
#[derive(Clone, Copy, Debug, Default)]
pub struct Choice {
    pub colour: Colour,
    pub bonus: Amount,
}

/// The domains and constraints of a game. Nodes have the same numbers as in the game.
///
/// A node is *free* if it has several colours and has not been merged into another.
pub struct Problem {
    /// Per node, its choices, sorted by colour.
    pub domains: Lists<Choice>,
    /// Per node, the edges from its predecessors. After presolving, only free nodes have edges, and
    /// merging may have made self-loops. Those pay a node for keeping the colour that it has.
    pub incoming: Lists<Arc>,
    /// Per node, the one that it was merged into and whose colour it always has, or else itself.
    pub representative: Vec<Node>,
}

/// Where the colour is in the domain.
pub fn position_in(domain: &[Choice], colour: Colour) -> Option<usize> {
    domain
        .binary_search_by_key(&colour, |choice| choice.colour)
        .ok()
}

/// For each colour that both domains have, its position in `a` and its position in `b`.
pub fn common_colours<'a>(
    a: &'a [Choice],
    b: &'a [Choice],
) -> impl Iterator<Item = (usize, usize)> + 'a {
    // The colours of the shorter domain are looked up in the longer one.
    let is_swapped = a.len() > b.len();
    let (short, long) = if is_swapped { (b, a) } else { (a, b) };
    (0..short.len()).filter_map(move |in_short| {
        let in_long = position_in(long, short[in_short].colour)?;
        if is_swapped {
            Some((in_long, in_short))
        } else {
            Some((in_short, in_long))
        }
    })
}

/// The most that any colour of the domain pays by itself.
pub fn greatest_bonus(domain: &[Choice]) -> Amount {
    domain.iter().map(|choice| choice.bonus).max().unwrap_or(0)
}

impl Problem {
    /// The game as it is, with nothing simplified.
    pub fn new(game: &Game) -> Self {
        let mut domains = Lists::default();
        let mut incoming = Lists::default();
        let mut domain = Vec::new();
        for i in game.nodes() {
            domain.extend(game.offers(i).iter().map(|offer| Choice {
                colour: offer.colour,
                bonus: game.bonus_of(i, offer),
            }));
            domain.sort_unstable_by_key(|choice| choice.colour);
            domains.push(domain.drain(..));
            incoming.push(game.incoming(i).iter().copied());
        }
        Self {
            domains,
            incoming,
            representative: game.nodes().collect(),
        }
    }

    /// The number of nodes, free or not.
    pub fn n(&self) -> usize {
        self.representative.len()
    }

    pub fn nodes(&self) -> Range<Node> {
        0..self.n()
    }

    pub fn is_free(&self, i: Node) -> bool {
        self.representative[i] == i && self.domains[i].len() > 1
    }

    pub fn free_nodes(&self) -> Vec<Node> {
        self.nodes().filter(|&i| self.is_free(i)).collect()
    }

    /// The joint strategy in which every node has the first colour of its domain.
    pub fn first_colours(&self) -> JointStrategy {
        self.domains.iter().map(|domain| domain[0].colour).collect()
    }

    /// Gives each merged node the colour of its representative.
    pub fn colour_merged_nodes(&self, s: &mut [Colour]) {
        for (i, &representative) in self.representative.iter().enumerate() {
            s[i] = s[representative];
        }
    }

    /// The other nodes that have an edge into `i`.
    pub fn predecessors(&self, i: Node) -> impl Iterator<Item = Node> {
        let sources = self.incoming[i].iter().map(|arc| arc.node);
        sources.filter(move |&j| j != i)
    }

    /// The variables of a free node's constraint: itself, and then its predecessors.
    pub fn scope(&self, i: Node) -> Vec<Node> {
        std::iter::once(i).chain(self.predecessors(i)).collect()
    }

    /// The total weight of the edges into `i`.
    pub fn incoming_weight(&self, i: Node) -> Amount {
        self.incoming[i].iter().map(|arc| arc.weight).sum()
    }

    /// What the choice pays node `i`, given its predecessors' colours in `s`.
    fn payoff_for(&self, s: &[Colour], i: Node, choice: &Choice) -> Amount {
        let support: Amount = self.incoming[i]
            .iter()
            .filter(|arc| s[arc.node] == choice.colour)
            .map(|arc| arc.weight)
            .sum();
        choice.bonus + support
    }

    /// Whether the node's constraint holds.
    pub fn plays_best_response(&self, s: &[Colour], i: Node) -> bool {
        self.payoff_if_best_response(s, i).is_some()
    }

    /// The node's payoff, or `None` if another colour would pay it more.
    pub fn payoff_if_best_response(&self, s: &[Colour], i: Node) -> Option<Amount> {
        let domain = &self.domains[i];
        let payoff = match position_in(domain, s[i]) {
            Some(position) => self.payoff_for(s, i, &domain[position]),
            None => 0,
        };
        let can_gain = domain
            .iter()
            .any(|choice| choice.colour != s[i] && self.payoff_for(s, i, choice) > payoff);
        if can_gain { None } else { Some(payoff) }
    }

    /// The colours with which the node's constraint would hold, given the other nodes' colours in
    /// `s`. The node's own colour in `s` makes no difference.
    ///
    /// There is always one, since a self-loop only adds to the colour that the node holds.
    pub fn best_responses(&self, s: &[Colour], i: Node) -> impl DoubleEndedIterator<Item = Colour> {
        let self_loop = self.incoming[i].iter().find(|arc| arc.node == i);
        let loop_weight = self_loop.map_or(0, |arc| arc.weight);
        let payoff_without_loop = move |choice: &Choice| {
            let payoff = self.payoff_for(s, i, choice);
            if s[i] == choice.colour {
                payoff - loop_weight
            } else {
                payoff
            }
        };
        let domain = &self.domains[i];
        let best = domain.iter().map(payoff_without_loop).max().unwrap_or(0);
        // The colour that the node takes earns the self-loop, and no colour that it could move to
        // does. So it may fall short of the best by that weight.
        domain
            .iter()
            .filter(move |choice| payoff_without_loop(choice) + loop_weight >= best)
            .map(|choice| choice.colour)
    }
}

//! "Every node plays a best response", reduced to the nodes and colours that are really in
//! question.
//!
//! Colours that are never a best response go, to a fixed point. Nodes that are left with one colour
//! become bonuses of their successors. A node that can only copy its one predecessor becomes that
//! predecessor. The solutions of what is left correspond one to one to the Nash equilibria.

use super::sieve::Sieve;
use crate::game::{Amount, Arc, Colour, Game, JointStrategy, Lists, Node};

/// Merging can make more nodes copies, but seldom for long.
const MERGE_ROUNDS: usize = 8;

/// A colour, with what it pays the node whatever the free nodes do.
#[derive(Clone, Copy, Debug, Default)]
pub struct Choice {
    pub colour: Colour,
    pub bonus: Amount,
}

/// Nodes keep their numbers. Only the free ones have edges; one from a node to itself pays it for
/// staying as it is.
pub struct System {
    /// Per node, sorted by colour.
    pub choices: Lists<Choice>,
    pub incoming: Lists<Arc>,
    /// Per node, the one whose colour it always has; mostly itself.
    pub leader: Vec<Node>,
}

/// The places of the colours that two sorted lists share.
pub fn shared<'a>(
    a: &'a [Choice],
    b: &'a [Choice],
) -> impl Iterator<Item = (usize, usize)> + Clone + 'a {
    let is_swapped = a.len() > b.len();
    let (short, long) = if is_swapped { (b, a) } else { (a, b) };
    short.iter().enumerate().filter_map(move |(at, choice)| {
        let other = place(long, choice.colour)?;
        Some(if is_swapped { (other, at) } else { (at, other) })
    })
}

pub fn place(choices: &[Choice], colour: Colour) -> Option<usize> {
    choices
        .binary_search_by_key(&colour, |choice| choice.colour)
        .ok()
}

impl System {
    /// The game as it is.
    pub fn whole(game: &Game) -> Self {
        let mut choices = Lists::default();
        let mut own = Vec::new();
        for i in game.nodes() {
            own.extend(game.offers(i).iter().map(|offer| Choice {
                colour: offer.colour,
                bonus: game.bonus_of(i, offer),
            }));
            own.sort_unstable_by_key(|choice| choice.colour);
            choices.push(own.drain(..));
        }
        Self {
            choices,
            incoming: game
                .nodes()
                .map(|i| game.incoming(i).iter().copied())
                .collect(),
            leader: game.nodes().collect(),
        }
    }

    pub fn reduced(game: &Game) -> Self {
        let whole = Self::whole(game);
        let mut system = Self {
            choices: Sieve::new(&whole).survivors(),
            ..whole
        }
        .tidied();
        for _ in 0..MERGE_ROUNDS {
            if !system.merge_copies() {
                break;
            }
            system = system.tidied();
        }
        system
    }

    pub fn nodes(&self) -> std::ops::Range<Node> {
        0..self.leader.len()
    }

    pub fn is_free(&self, i: Node) -> bool {
        self.leader[i] == i && self.choices[i].len() > 1
    }

    pub fn free_nodes(&self) -> Vec<Node> {
        self.nodes().filter(|&i| self.is_free(i)).collect()
    }

    /// Every node on its first colour. That is final for those with only one.
    pub fn first(&self) -> JointStrategy {
        self.choices
            .iter()
            .map(|choices| choices[0].colour)
            .collect()
    }

    /// Gives the copies the colours of their leaders.
    pub fn complete(&self, s: &mut [Colour]) {
        for (i, &leader) in self.leader.iter().enumerate() {
            s[i] = s[leader];
        }
    }

    /// The free node and those on which its best responses depend, each once.
    pub fn scope(&self, i: Node) -> Vec<Node> {
        std::iter::once(i)
            .chain(
                self.incoming[i]
                    .iter()
                    .map(|arc| arc.node)
                    .filter(|&j| j != i),
            )
            .collect()
    }

    fn payoff(&self, s: &[Colour], i: Node, choice: &Choice) -> Amount {
        choice.bonus
            + self.incoming[i]
                .iter()
                .filter(|arc| s[arc.node] == choice.colour)
                .map(|arc| arc.weight)
                .sum::<Amount>()
    }

    pub fn is_content(&self, s: &[Colour], i: Node) -> bool {
        self.payoff_if_content(s, i).is_some()
    }

    pub fn payoff_if_content(&self, s: &[Colour], i: Node) -> Option<Amount> {
        let choices = &self.choices[i];
        let now = place(choices, s[i]).map_or(0, |at| self.payoff(s, i, &choices[at]));
        choices
            .iter()
            .all(|choice| choice.colour == s[i] || self.payoff(s, i, choice) <= now)
            .then_some(now)
    }

    /// The colours with which the node would be content, whichever it has now. There is always one,
    /// since an edge to itself only adds to the colour that it holds.
    pub fn contenting(&self, s: &[Colour], i: Node) -> impl DoubleEndedIterator<Item = Colour> {
        let own = self.incoming[i]
            .iter()
            .find(|arc| arc.node == i)
            .map_or(0, |arc| arc.weight);
        let without_own = move |choice: &Choice| {
            self.payoff(s, i, choice) - if s[i] == choice.colour { own } else { 0 }
        };
        let best = self.choices[i].iter().map(without_own).max().unwrap_or(0);
        self.choices[i]
            .iter()
            .filter(move |choice| without_own(choice) + own >= best)
            .map(|choice| choice.colour)
    }

    /// With edges from leaders only, parallel ones merged, and those that cannot matter or cannot
    /// change gone.
    fn tidied(self) -> Self {
        let mut choices = Lists::default();
        let mut incoming = Lists::default();
        let mut own = Vec::new();
        let mut arcs = Vec::<Arc>::new();
        for i in self.nodes() {
            own.extend_from_slice(&self.choices[i]);
            for &Arc { node, weight } in self.incoming[i].iter().filter(|_| self.is_free(i)) {
                let (node, theirs) = (self.leader[node], &self.choices[self.leader[node]]);
                match shared(&self.choices[i], theirs).next() {
                    Some((at, _)) if theirs.len() == 1 => own[at].bonus += weight,
                    Some(_) => arcs.push(Arc { node, weight }),
                    None => {}
                }
            }
            arcs.sort_unstable_by_key(|arc| arc.node);
            arcs.dedup_by(|later, first| {
                first.weight += if later.node == first.node {
                    later.weight
                } else {
                    0
                };
                later.node == first.node
            });
            choices.push(own.drain(..));
            incoming.push(arcs.drain(..));
        }
        Self {
            choices,
            incoming,
            leader: self.leader,
        }
    }

    /// Says whether it found any.
    fn merge_copies(&mut self) -> bool {
        let mut has_merged = false;
        for i in self.nodes() {
            if let &[Arc { node, weight }] = &self.incoming[i] {
                let leader = self.find(node);
                if leader != i && self.must_copy(i, leader, weight) {
                    self.leader[i] = leader;
                    has_merged = true;
                }
            }
        }
        for i in self.nodes() {
            self.leader[i] = self.find(i);
        }
        has_merged
    }

    fn find(&mut self, mut i: Node) -> Node {
        while self.leader[i] != i {
            self.leader[i] = self.leader[self.leader[i]];
            i = self.leader[i];
        }
        i
    }

    /// Whatever colour the leader has, the node can take it, and that beats the greatest bonus.
    fn must_copy(&self, i: Node, leader: Node, weight: Amount) -> bool {
        let own = &self.choices[i];
        let theirs = &self.choices[leader];
        let greatest = own.iter().map(|choice| choice.bonus).max().unwrap_or(0);
        shared(own, theirs)
            .filter(|&(at, _)| own[at].bonus + weight > greatest)
            .count()
            == theirs.len()
    }
}

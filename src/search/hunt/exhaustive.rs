//! Numbering all games of one size.
//!
//! A number is read in mixed radix, and each digit makes one choice, such as a node's colours or
//! its predecessors. So any game of the list is made without those before it. Isomorphic games are
//! not merged.

use super::claim::Claim;
use crate::families::{CycleShape, colour_names, open_chain};
use crate::game::{Colour, Document, Edge, Player};

/// The most nodes, since all sets of nodes are listed to choose a node's predecessors.
const MAX_NODES: usize = 11;
/// The most colours, since all sets of colours are listed to choose a node's colours.
const MAX_COLOURS: usize = 10;

/// A set of nodes or of colours, with a bit for each.
type BitSet = usize;

/// The length of the list, or `None` if it does not fit in 64 bits. There is also no list for too
/// many nodes or colours, or for chains whose cycles vary in size.
pub fn count_games(claim: Claim, colours: usize) -> Option<u64> {
    let has_list = match claim {
        Claim::Conjecture { nodes, .. } => nodes <= MAX_NODES,
        Claim::Mu {
            sizes: (low, high), ..
        } => low == high,
    };
    if !has_list || colours > MAX_COLOURS {
        return None;
    }
    // Every game takes the same radices, so making any one of them counts them all.
    let mut digits = Digits::of(0);
    game_from_digits(claim, colours, &mut digits);
    digits.combinations
}

/// The game with this number in the list.
pub fn game(claim: Claim, colours: usize, number: u64) -> Document {
    game_from_digits(claim, colours, &mut Digits::of(number))
}

/// The game that the digits describe. It takes as many of them as it needs.
fn game_from_digits(claim: Claim, colours: usize, digits: &mut Digits) -> Document {
    let mut document = match claim {
        Claim::Conjecture { nodes, in_degree } => graph(nodes, in_degree, colours, digits),
        Claim::Mu {
            cycles,
            sizes: (size, _),
            ..
        } => chain(cycles, size, colours, digits),
    };
    document.colours = colour_names(colours);
    document
}

/// A game of `n` nodes, in which the digits choose each node's predecessors and colours.
fn graph(n: usize, in_degree: usize, colours: usize, digits: &mut Digits) -> Document {
    let nonempty_colour_sets = (1 << colours) - 1;
    let mut document = Document::default();
    for i in 0..n {
        let predecessor_sets: Vec<BitSet> = (0..1 << n)
            .filter(|&set| !contains(set, i) && set.count_ones() as usize <= in_degree)
            .collect();
        for j in members(digits.choose(&predecessor_sets)) {
            document.edges.push(Edge::unit(j, i));
        }
        // The set 0 is empty, and is skipped.
        let colour_set = 1 + digits.take(nonempty_colour_sets);
        let id = (i + 1).to_string();
        document.nodes.push(player(id, colour_set));
    }
    document
}

/// An open chain, in which the digits choose each cycle's down-link (the position of the node that
/// it shares with the cycle before it), and then each node's colours and the one that it starts on.
fn chain(cycles: usize, size: usize, colours: usize, digits: &mut Digits) -> Document {
    let mut shapes = Vec::new();
    for j in 0..cycles {
        // The first cycle has no down-link, so it takes no digit, and its 1 is ignored.
        let down_link = if j == 0 { 1 } else { 1 + digits.take(size - 1) };
        shapes.push(CycleShape { size, down_link });
    }
    let mut sets_with_start = Vec::new();
    for colour_set in 1..1 << colours {
        sets_with_start.extend(members(colour_set).map(|start| (colour_set, start)));
    }
    let mut document = open_chain(&shapes);
    for node in &mut document.nodes {
        let (colour_set, start) = digits.choose(&sets_with_start);
        *node = player(std::mem::take(&mut node.id), colour_set);
        node.strategy = Colour::new(start);
    }
    document
}

fn player(id: String, colour_set: BitSet) -> Player {
    Player::new(id, members(colour_set).map(Colour::new))
}

fn contains(set: BitSet, member: usize) -> bool {
    (set >> member) & 1 == 1
}

fn members(set: BitSet) -> impl Iterator<Item = usize> {
    let bits = (BitSet::BITS - set.leading_zeros()) as usize;
    (0..bits).filter(move |&member| contains(set, member))
}

/// A number from which digits are taken in mixed radix, the least significant first.
struct Digits {
    /// What is left of the number after the digits taken so far.
    rest: u64,
    /// The product of the radices so far, or `None` if it has overflowed.
    combinations: Option<u64>,
}

impl Digits {
    fn of(number: u64) -> Self {
        Self {
            rest: number,
            combinations: Some(1),
        }
    }

    /// The next digit, which is below `radix`.
    fn take(&mut self, radix: usize) -> usize {
        let radix = radix as u64;
        let digit = self.rest % radix;
        self.rest /= radix;
        self.combinations = self.combinations.and_then(|count| count.checked_mul(radix));
        digit as usize
    }

    /// The option that the next digit picks.
    fn choose<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.take(options.len())]
    }
}

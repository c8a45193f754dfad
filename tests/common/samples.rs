//! Seeded random games.

use super::plain::{Edge, Game, Node, Offer, Payoff, Player};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

pub struct Dice(ChaCha8Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.0.next_u64() % bound as u64) as usize
    }

    pub fn between(&mut self, low: usize, high: usize) -> usize {
        low + self.below(high - low + 1)
    }

    /// Up to `count` of the items, in their order.
    fn some(&mut self, count: usize, items: impl Iterator<Item = usize>) -> Vec<usize> {
        let mut items: Vec<usize> = items.collect();
        while items.len() > count {
            items.remove(self.below(items.len()));
        }
        items
    }

    /// The larger of two throws, since a node with one colour never moves.
    fn many(&mut self, most: usize) -> usize {
        self.between(1, most).max(self.between(1, most))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    Any,
    Cycle,
    Dag,
    TwoColours,
}

/// `offered` is the number of colours at each node; without it, that is drawn for each.
fn coloured(
    dice: &mut Dice,
    n: usize,
    arcs: Vec<(Node, Node)>,
    colours: usize,
    offered: Option<usize>,
) -> Game {
    let player = |i: Node| {
        let count = offered.unwrap_or_else(|| dice.many(colours));
        let offers: Vec<Offer> = dice
            .some(count, 0..colours)
            .into_iter()
            .map(|colour| Offer { colour, bonus: 0 })
            .collect();
        Player {
            id: (i + 1).to_string(),
            strategy: offers[dice.below(count)].colour,
            offers,
        }
    };
    Game {
        colours: ('a'..).take(colours).map(String::from).collect(),
        nodes: (0..n).map(player).collect(),
        edges: arcs
            .into_iter()
            .map(|(source, target)| Edge {
                source,
                target,
                weight: 1.into(),
            })
            .collect(),
        cycles: Vec::new(),
    }
}

/// Gives fractional weights to up to `most` edges, and bonuses to up to `most` nodes.
pub fn with_extras(mut game: Game, dice: &mut Dice, most: usize) -> Game {
    let weights = dice.between(0, most);
    let bonuses = dice.between(0, most);
    for edge in dice.some(weights, 0..game.edges.len()) {
        game.edges[edge].weight =
            Payoff::new(dice.between(2, 4) as u128, [1, 1, 3, 10][dice.below(4)]);
    }
    for i in dice.some(bonuses, 0..game.nodes.len()) {
        let at = dice.below(game.nodes[i].offers.len());
        game.nodes[i].offers[at].bonus = dice.between(1, 3) as u64;
    }
    game
}

pub fn of_class(class: Class, seed: u64, max_nodes: usize, extras: usize) -> Game {
    let dice = &mut Dice::new(seed);
    let n = dice.between(2, max_nodes);
    let in_degree = dice.between(1, 4);
    let mut arcs = Vec::new();
    for i in 0..n {
        let degree = dice.many(in_degree);
        let sources = match class {
            Class::Cycle => vec![(i + n - 1) % n],
            Class::Dag => dice.some(degree, 0..i),
            Class::Any | Class::TwoColours => dice.some(degree, (0..n).filter(|&j| j != i)),
        };
        arcs.extend(sources.into_iter().map(|j| (j, i)));
    }
    let colours = if class == Class::TwoColours {
        2
    } else {
        dice.between(2, 4)
    };
    with_extras(coloured(dice, n, arcs, colours, None), dice, extras)
}

pub fn any_game(seed: u64, max_nodes: usize) -> Game {
    let classes = [
        Class::Any,
        Class::Cycle,
        Class::Any,
        Class::Dag,
        Class::TwoColours,
    ];
    of_class(
        classes[seed as usize % 5],
        seed,
        max_nodes,
        [0, 3, 20][seed as usize % 3],
    )
}

/// A labelled open chain of `m` cycles, without weights or bonuses.
pub fn chain_of(
    dice: &mut Dice,
    m: usize,
    max_size: usize,
    colours: usize,
    offered: Option<usize>,
) -> Game {
    let mut cycles = Vec::<Vec<Node>>::new();
    let mut n = 0;
    for _ in 0..m {
        let own = dice.between(3, max_size) - usize::from(n > 0);
        let mut cycle: Vec<Node> = (n..n + own).collect();
        if let Some(below) = cycles.last() {
            cycle.insert(dice.between(1, own), below[0]);
        }
        cycles.push(cycle);
        n += own;
    }
    let arcs = cycles
        .iter()
        .flat_map(|cycle| (0..cycle.len()).map(|k| (cycle[k], cycle[(k + 1) % cycle.len()])))
        .collect();
    Game {
        cycles,
        ..coloured(dice, n, arcs, colours, offered)
    }
}

pub fn chain(seed: u64, max_cycles: usize, max_size: usize) -> Game {
    let dice = &mut Dice::new(seed);
    let m = dice.between(2, max_cycles);
    let size = dice.between(3, max_size);
    let colours = dice.between(2, 5);
    chain_of(dice, m, size, colours, None)
}

//! Seeded random games.

use super::plain::{Edge, Game, Node, Offer, Payoff, Player};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

/// A stream of random numbers, separate from the crate's.
pub struct Dice(ChaCha8Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// A number in `0..bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        (self.0.next_u64() % bound as u64) as usize
    }

    /// A number in `low..=high`.
    pub fn between(&mut self, low: usize, high: usize) -> usize {
        low + self.below(high - low + 1)
    }

    /// Up to `count` of the items, in their order.
    fn pick(&mut self, count: usize, items: impl Iterator<Item = usize>) -> Vec<usize> {
        let mut items: Vec<usize> = items.collect();
        while items.len() > count {
            items.remove(self.below(items.len()));
        }
        items
    }

    /// A number in `1..=most`. It is the larger of two throws, since a node with one colour, or
    /// with few edges, makes for a dull game.
    fn larger_of_two(&mut self, most: usize) -> usize {
        self.between(1, most).max(self.between(1, most))
    }
}

/// A kind of game to draw.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    Any,
    Cycle,
    Dag,
    TwoColours,
}

fn unit_edge(source: Node, target: Node) -> Edge {
    Edge {
        source,
        target,
        weight: 1.into(),
    }
}

/// A game on this graph, with random colour sets and a random start.
///
/// `offered` is the number of colours at each node; without it, that is drawn for each.
fn coloured(
    dice: &mut Dice,
    n: usize,
    edges: Vec<Edge>,
    colours: usize,
    offered: Option<usize>,
) -> Game {
    let mut nodes = Vec::new();
    for number in 1..=n {
        let count = offered.unwrap_or_else(|| dice.larger_of_two(colours));
        let own_colours = dice.pick(count, 0..colours);
        let offers = own_colours.iter().map(|&colour| Offer { colour, bonus: 0 });
        nodes.push(Player {
            id: number.to_string(),
            offers: offers.collect(),
            strategy: own_colours[dice.below(count)],
        });
    }
    Game {
        colours: ('a'..).take(colours).map(String::from).collect(),
        nodes,
        edges,
        cycles: Vec::new(),
    }
}

/// Gives random weights to up to `most` edges, and bonuses to up to `most` nodes.
pub fn with_extras(mut game: Game, dice: &mut Dice, most: usize) -> Game {
    /// 1 is listed twice, so that it is drawn half of the time.
    const DENOMINATORS: [u128; 4] = [1, 1, 3, 10];
    let weights = dice.between(0, most);
    let bonuses = dice.between(0, most);
    for edge in dice.pick(weights, 0..game.edges.len()) {
        let numerator = dice.between(2, 4) as u128;
        let denominator = DENOMINATORS[dice.below(DENOMINATORS.len())];
        game.edges[edge].weight = Payoff::new(numerator, denominator);
    }
    for i in dice.pick(bonuses, 0..game.nodes.len()) {
        let offers = &mut game.nodes[i].offers;
        let chosen = dice.below(offers.len());
        offers[chosen].bonus = dice.between(1, 3) as u64;
    }
    game
}

/// A game of this class with 2 to `max_nodes` nodes. Up to `max_extras` edges get a random weight,
/// and up to `max_extras` nodes a bonus.
pub fn of_class(class: Class, seed: u64, max_nodes: usize, max_extras: usize) -> Game {
    let dice = &mut Dice::new(seed);
    let n = dice.between(2, max_nodes);
    let max_in_degree = dice.between(1, 4);
    let mut edges = Vec::new();
    for i in 0..n {
        let degree = dice.larger_of_two(max_in_degree);
        let sources = match class {
            Class::Cycle => vec![(i + n - 1) % n],
            Class::Dag => dice.pick(degree, 0..i),
            Class::Any | Class::TwoColours => dice.pick(degree, (0..n).filter(|&j| j != i)),
        };
        edges.extend(sources.into_iter().map(|j| unit_edge(j, i)));
    }
    let colours = if class == Class::TwoColours {
        2
    } else {
        dice.between(2, 4)
    };
    let game = coloured(dice, n, edges, colours, None);
    with_extras(game, dice, max_extras)
}

/// A game with 2 to `max_nodes` nodes. Successive seeds go through every class, and through having
/// no, a few and many weights and bonuses.
pub fn any_game(seed: u64, max_nodes: usize) -> Game {
    /// `Any` is listed twice, so that unrestricted games come twice as often as each other class.
    const CLASSES: [Class; 5] = [
        Class::Any,
        Class::Cycle,
        Class::Any,
        Class::Dag,
        Class::TwoColours,
    ];
    const EXTRAS: [usize; 3] = [0, 3, 20];
    let class = CLASSES[seed as usize % CLASSES.len()];
    let extras = EXTRAS[seed as usize % EXTRAS.len()];
    of_class(class, seed, max_nodes, extras)
}

/// A labelled open chain of `m` cycles of 3 to `max_size` nodes, without weights or bonuses.
///
/// `offered` is the number of colours at each node; without it, that is drawn for each.
pub fn chain_of(
    dice: &mut Dice,
    m: usize,
    max_size: usize,
    colours: usize,
    offered: Option<usize>,
) -> Game {
    let mut cycles: Vec<Vec<Node>> = Vec::new();
    let mut edges = Vec::new();
    let mut n = 0;
    for _ in 0..m {
        let size = dice.between(3, max_size);
        let new_nodes = if cycles.is_empty() { size } else { size - 1 };
        let mut cycle: Vec<Node> = (n..n + new_nodes).collect();
        n += new_nodes;
        if let Some(previous_cycle) = cycles.last() {
            // A cycle shares its first node with the next cycle, in which it may be any but the
            // first.
            let shared_node = previous_cycle[0];
            let position = dice.between(1, new_nodes);
            cycle.insert(position, shared_node);
        }
        edges.extend((0..size).map(|k| unit_edge(cycle[k], cycle[(k + 1) % size])));
        cycles.push(cycle);
    }
    Game {
        cycles,
        ..coloured(dice, n, edges, colours, offered)
    }
}

/// Like [`chain_of`], with 2 to `max_cycles` cycles and 2 to 5 colours.
pub fn chain(seed: u64, max_cycles: usize, max_size: usize) -> Game {
    let dice = &mut Dice::new(seed);
    let m = dice.between(2, max_cycles);
    let size = dice.between(3, max_size);
    let colours = dice.between(2, 5);
    chain_of(dice, m, size, colours, None)
}

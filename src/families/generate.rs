//! Seeded random games. The same recipe gives the same game on every platform and in every release,
//! so no random draw here may be added, dropped or moved.

use super::parts::{CycleShape, check_range, colour_names, open_chain};
use crate::error::{Error, Result, by_name};
use crate::game::{Colour, Document, Edge, Exact, Node, Player};
use crate::random::Random;

/// The fewest nodes in a cycle of a chain.
const MIN_CYCLE_SIZE: usize = 3;
/// Colours are named by the letters `a` to `z`.
const MAX_COLOURS: usize = 26;
const MAX_WEIGHT: usize = 1_000_000_000;
/// The limit on edges is the limit on nodes times this.
const EDGE_LIMIT_FACTOR: usize = 10;

/// A kind of game that can be generated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Chain,
    Cycle,
    Dag,
    TwoColours,
    BoundedInDegree,
}

impl Family {
    pub const ALL: [Self; 5] = [
        Self::Chain,
        Self::Cycle,
        Self::Dag,
        Self::TwoColours,
        Self::BoundedInDegree,
    ];

    /// The name on the command line and in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Chain => "chain",
            Self::Cycle => "cycle",
            Self::Dag => "dag",
            Self::TwoColours => "two-colours",
            Self::BoundedInDegree => "in-degree",
        }
    }

    /// The name that people are shown.
    pub fn title(self) -> &'static str {
        match self {
            Self::Chain => "Open chain",
            Self::Cycle => "Simple cycle",
            Self::Dag => "DAG",
            Self::TwoColours => "Two colours",
            Self::BoundedInDegree => "Bounded in-degree",
        }
    }

    /// The reverse of [`Self::name`].
    pub fn named(name: &str) -> Result<Self> {
        by_name(&Self::ALL, Self::name, "family", name)
    }
}

/// The parameters and the seed that determine a random game.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recipe {
    pub family: Family,
    pub seed: u64,
    /// The number of nodes, or for a chain the number of cycles.
    pub count: usize,
    /// For a chain, the least and the greatest size of a cycle.
    pub sizes: (usize, usize),
    pub colours: usize,
    /// How many colours each node is offered; `None` draws the number per node.
    pub offered: Option<usize>,
    /// For graphs other than chains and cycles, the most edges into a node.
    pub in_degree: usize,
    /// How many edges get a weight from 2 to `max_weight`.
    pub weighted: usize,
    pub max_weight: usize,
    /// How many nodes get a bonus, which is below `max_weight`.
    pub bonuses: usize,
}

impl Recipe {
    /// A recipe for a sparse game in three colours, with no weights or bonuses.
    pub fn new(family: Family, count: usize, seed: u64) -> Self {
        Self {
            family,
            seed,
            count,
            sizes: (3, 5),
            colours: 3,
            offered: None,
            in_degree: 2,
            weighted: 0,
            max_weight: 4,
            bonuses: 0,
        }
    }

    /// Reads `4` or `3-6`.
    pub fn parse_sizes(text: &str) -> Result<(usize, usize)> {
        let parse = |size: &str| {
            let hint = "write a number like 4, or a range like 3-6";
            size.trim().parse().map_err(|_| Error::at("sizes", hint))
        };
        let (low, high) = text.split_once(['-', '–']).unwrap_or((text, text));
        Ok((parse(low)?, parse(high)?))
    }

    /// Fails if a number is out of range, or the game could have more than `max_nodes` nodes.
    pub fn generate(&self, max_nodes: usize) -> Result<Document> {
        self.check(max_nodes)?;
        let random = &mut Random::new(self.seed);
        let mut document = match self.family {
            Family::Chain => self.draw_chain(random),
            _ => self.draw_graph(random),
        };
        document.title = format!("{}, seed {}", self.family.title(), self.seed);
        self.draw_colours(&mut document, random);
        self.draw_weights(&mut document, random);
        self.draw_bonuses(&mut document, random);
        Ok(document)
    }

    fn check(&self, max_nodes: usize) -> Result<()> {
        if self.family == Family::Chain {
            let (low, high) = self.sizes;
            check_range("sizes", low, MIN_CYCLE_SIZE..=max_nodes / 2)?;
            check_range("sizes", high, low..=max_nodes / 2)?;
            // Each cycle after the first shares one of its nodes.
            let max_cycles = (max_nodes - 1) / (high - 1);
            check_range("cycles", self.count, 2..=max_cycles)?;
        } else {
            check_range("nodes", self.count, 2..=max_nodes)?;
            let max_in_degree = EDGE_LIMIT_FACTOR * max_nodes / self.count;
            check_range("in-degree", self.in_degree, 1..=max_in_degree)?;
        }
        check_range("colours", self.colours, 1..=MAX_COLOURS)?;
        if let Some(offered) = self.offered {
            check_range("offered", offered, 1..=self.colours)?;
        }
        check_range("max-weight", self.max_weight, 2..=MAX_WEIGHT)
    }

    fn draw_chain(&self, random: &mut Random) -> Document {
        let (low, high) = self.sizes;
        let mut shapes = Vec::new();
        for _ in 0..self.count {
            let size = random.between(low, high);
            let down_link = random.between(1, size - 1);
            shapes.push(CycleShape { size, down_link });
        }
        open_chain(&shapes)
    }

    /// The graph of any family but chains.
    fn draw_graph(&self, random: &mut Random) -> Document {
        let mut document = Document::default();
        for i in 0..self.count {
            let id = (i + 1).to_string();
            document.nodes.push(Player::new(id, [Colour::FIRST]));
            for j in self.draw_predecessors(i, random) {
                document.edges.push(Edge::unit(j, i));
            }
        }
        document
    }

    fn draw_predecessors(&self, i: Node, random: &mut Random) -> Vec<Node> {
        let n = self.count;
        // A cycle does not use this number. It is drawn anyway, since skipping the draw would
        // change the game that each seed gives.
        let in_degree = larger_of_two_draws(self.in_degree, random);
        match self.family {
            Family::Cycle => vec![(i + n - 1) % n],
            Family::Dag => random.sample(in_degree, i),
            _ => {
                let skipping_i = |j| if j < i { j } else { j + 1 };
                let among_others = random.sample(in_degree, n - 1);
                among_others.into_iter().map(skipping_i).collect()
            }
        }
    }

    /// Gives each node its colours, and one of them to start on.
    fn draw_colours(&self, document: &mut Document, random: &mut Random) {
        let colours = match self.family {
            Family::TwoColours => 2,
            _ => self.colours,
        };
        document.colours = colour_names(colours);
        for node in &mut document.nodes {
            let offered = match self.offered {
                Some(offered) => offered,
                None => larger_of_two_draws(colours, random),
            };
            let own_colours = random.sample(offered, colours).into_iter().map(Colour::new);
            *node = Player::new(std::mem::take(&mut node.id), own_colours);
            node.strategy = node.offers[random.below(node.offers.len())].colour;
        }
    }

    fn draw_weights(&self, document: &mut Document, random: &mut Random) {
        for edge in random.sample(self.weighted, document.edges.len()) {
            let weight = random.between(2, self.max_weight);
            document.edges[edge].weight = Exact::whole(weight as u128);
        }
    }

    fn draw_bonuses(&self, document: &mut Document, random: &mut Random) {
        for node in random.sample(self.bonuses, document.nodes.len()) {
            let offers = &mut document.nodes[node].offers;
            let chosen = random.below(offers.len());
            offers[chosen].bonus = random.between(1, self.max_weight - 1) as u64;
        }
    }
}

/// A number from 1 to `max` that is seldom 1. That makes games more interesting, since a node with
/// one colour never moves, and a node with one predecessor mostly copies it.
fn larger_of_two_draws(max: usize, random: &mut Random) -> usize {
    let first = random.between(1, max);
    let second = random.between(1, max);
    first.max(second)
}

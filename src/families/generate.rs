//! Seeded random games. The same recipe gives the same game on every platform and in every release.

use crate::display::thousands;
use crate::error::{Error, Result, by_name};
use crate::game::{Colour, Document, Edge, Exact, Node, Player};
use crate::random::Random;
use crate::shape::{CycleIndex, Place};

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

    pub fn name(self) -> &'static str {
        match self {
            Self::Chain => "chain",
            Self::Cycle => "cycle",
            Self::Dag => "dag",
            Self::TwoColours => "two-colours",
            Self::BoundedInDegree => "in-degree",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Chain => "Open chain",
            Self::Cycle => "Simple cycle",
            Self::Dag => "DAG",
            Self::TwoColours => "Two colours",
            Self::BoundedInDegree => "Bounded in-degree",
        }
    }

    pub fn named(name: &str) -> Result<Self> {
        by_name(&Self::ALL, Self::name, "family", name)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recipe {
    pub family: Family,
    pub seed: u64,
    /// The number of nodes; for a chain, of cycles.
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
    /// How many nodes get a bonus.
    pub bonuses: usize,
}

impl Recipe {
    pub fn new(family: Family, count: usize, seed: u64) -> Self {
        let sizes = (3, 5);
        let offered = None;
        Self {
            family,
            seed,
            count,
            sizes,
            colours: 3,
            offered,
            in_degree: 2,
            weighted: 0,
            max_weight: 4,
            bonuses: 0,
        }
    }

    /// Reads `4` or `3-6`.
    pub fn parse_sizes(text: &str) -> Result<(usize, usize)> {
        let (low, high) = text.split_once(['-', '–']).unwrap_or((text, text));
        let sizes = low.trim().parse().ok().zip(high.trim().parse().ok());
        sizes.ok_or_else(|| Error::at("sizes", "write a number like 4, or a range like 3-6"))
    }

    fn check(&self, max_nodes: usize) -> Result<()> {
        let chain = self.family == Family::Chain;
        let within = |name, value: usize, low: usize, high: usize| match value {
            _ if (low..=high).contains(&value) => Ok(()),
            _ => Err(Error::at(
                name,
                format!(
                    "{value} is not between {low} and {}",
                    thousands(high as u128)
                ),
            )),
        };
        if chain {
            within("sizes", self.sizes.0, 3, max_nodes / 2)?;
            within("sizes", self.sizes.1, self.sizes.0, max_nodes / 2)?;
            within(
                "cycles",
                self.count,
                2,
                (max_nodes - 1) / (self.sizes.1 - 1),
            )?;
        } else {
            within("nodes", self.count, 2, max_nodes)?;
            within("in-degree", self.in_degree, 1, 10 * max_nodes / self.count)?;
        }
        within("colours", self.colours, 1, 26)?;
        within("offered", self.offered.unwrap_or(1), 1, self.colours)?;
        within("max-weight", self.max_weight, 2, 1_000_000_000)
    }

    /// Fails if a number is out of range, or the game could have more than `max_nodes` nodes.
    pub fn generate(&self, max_nodes: usize) -> Result<Document> {
        self.check(max_nodes)?;
        let random = &mut Random::new(self.seed);
        let mut document = if self.family == Family::Chain {
            self.chain(random)
        } else {
            self.graph(random)
        };
        let colours = if self.family == Family::TwoColours {
            2
        } else {
            self.colours
        };
        document.title = format!("{}, seed {}", self.family.title(), self.seed);
        document.colours = colour_names(colours);
        for node in &mut document.nodes {
            // The larger of two draws, since nodes with one colour never move.
            let offered = self
                .offered
                .unwrap_or_else(|| random.between(1, colours).max(random.between(1, colours)));
            *node = Player::new(
                std::mem::take(&mut node.id),
                random.sample(offered, colours).into_iter().map(Colour::new),
            );
            node.strategy = node.offers[random.below(node.offers.len())].colour;
        }
        for edge in random.sample(self.weighted, document.edges.len()) {
            document.edges[edge].weight = Exact::whole(random.between(2, self.max_weight) as u128);
        }
        for node in random.sample(self.bonuses, document.nodes.len()) {
            let offers = &mut document.nodes[node].offers;
            let chosen = random.below(offers.len());
            offers[chosen].bonus = random.between(1, self.max_weight - 1) as u64;
        }
        Ok(document)
    }

    fn chain(&self, random: &mut Random) -> Document {
        let cycle = |_| {
            let size = random.between(self.sizes.0, self.sizes.1);
            (size, random.between(1, size - 1))
        };
        open_chain(&(0..self.count).map(cycle).collect::<Vec<_>>())
    }

    fn graph(&self, random: &mut Random) -> Document {
        let n = self.count;
        let mut edges = Vec::new();
        for i in 0..n {
            let degree = random
                .between(1, self.in_degree)
                .max(random.between(1, self.in_degree));
            let sources = match self.family {
                Family::Cycle => vec![(i + n - 1) % n],
                Family::Dag => random.sample(degree, i),
                _ => random
                    .sample(degree, n - 1)
                    .into_iter()
                    .map(|j| j + usize::from(j >= i))
                    .collect(),
            };
            edges.extend(sources.into_iter().map(|j| Edge::unit(j, i)));
        }
        Document {
            nodes: (1..=n)
                .map(|id| Player::new(id.to_string(), [Colour::FIRST]))
                .collect(),
            edges,
            ..Document::default()
        }
    }
}

/// `a`, `b`, `c`, …
pub fn colour_names(count: usize) -> Vec<String> {
    ('a'..='z').take(count).map(String::from).collect()
}

/// A labelled chain in one colour, from each cycle's size and the position of its down-link,
/// counted from 0.
pub fn open_chain(cycles: &[(usize, usize)]) -> Document {
    let mut document = Document {
        colours: colour_names(1),
        ..Document::default()
    };
    let mut labelling: Vec<Vec<Node>> = Vec::new();
    for (j, &(size, down_link)) in cycles.iter().enumerate() {
        let node = |k| match labelling.last() {
            Some(below) if k == down_link => below[0],
            _ => {
                document.nodes.push(Player::new(
                    Place {
                        j: CycleIndex::new(j),
                        k,
                    }
                    .id(),
                    [Colour::FIRST],
                ));
                document.nodes.len() - 1
            }
        };
        let cycle: Vec<Node> = (0..size).map(node).collect();
        document
            .edges
            .extend((0..size).map(|k| Edge::unit(cycle[k], cycle[(k + 1) % size])));
        labelling.push(cycle);
    }
    Document {
        chain: Some(labelling),
        ..document
    }
}

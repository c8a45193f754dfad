//! Hunts for counterexamples: to Conjecture 1, and to "μ rises at every iteration".

use super::{Space, UNWATCHED};
use crate::display::count;
use crate::error::{Error, Result};
use crate::families::{CycleShape, Family, Recipe, colour_names, open_chain};
use crate::game::{Colour, Document, Edge, Game, JointStrategy, Player};
use crate::paths::open_chain::Rule;
use crate::paths::{self, Algorithm, Plan};
use crate::shape::Model;

/// The claim that a hunt tries to refute, and on which games.
#[derive(Clone, Copy, Debug)]
pub enum Claim {
    /// A game without weights or bonuses is c-weakly acyclic.
    Conjecture { nodes: usize, in_degree: usize },
    /// On an open chain, every iteration of Algorithm 1 raises μ.
    Mu {
        cycles: usize,
        sizes: (usize, usize),
        rule: Rule,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Hunt {
    pub claim: Claim,
    pub colours: usize,
    /// Whether a number picks a game from the list of all of this size, or seeds a random one.
    pub exhaustive: bool,
}

/// Takes digits off a number in mixed radix, and multiplies the radices up.
struct Digits {
    rest: u64,
    space: Option<u64>,
}

impl Digits {
    fn next(&mut self, radix: usize) -> usize {
        let digit = self.rest % radix as u64;
        self.rest /= radix as u64;
        self.space = self.space.and_then(|space| space.checked_mul(radix as u64));
        digit as usize
    }
}

fn members(set: usize) -> impl Iterator<Item = usize> {
    (0..usize::BITS as usize - set.leading_zeros() as usize).filter(move |bit| set >> bit & 1 == 1)
}

impl Hunt {
    /// How many games the exhaustive list has; `None` if they cannot be numbered in 64 bits. Checks
    /// the sizes.
    pub fn size(&self) -> Result<Option<u64>> {
        self.recipe(0).generate(10_000)?;
        match self.claim {
            Claim::Conjecture { nodes, .. }
                if (self.colours as f64).powi(nodes as i32)
                    > super::MAX_JOINT_STRATEGIES as f64 =>
            {
                Err(Error::new(
                    "games of this size have too many joint strategies to analyse; take fewer nodes or colours",
                ))
            }
            Claim::Conjecture { nodes: 12.., .. } => Ok(None),
            Claim::Mu {
                sizes: (low, high), ..
            } if low != high => Ok(None),
            _ if self.colours > 10 => Ok(None),
            _ => Ok(self.listed(0).1),
        }
    }

    /// The games that the numbers stand for, in words.
    pub fn describe(&self) -> String {
        let colours = count(self.colours, "colour");
        match self.claim {
            Claim::Conjecture { nodes, in_degree } => format!(
                "games of {nodes} nodes with in-degree at most {in_degree}, colour sets from {colours}, \
                 no weights or bonuses; each checked from every joint strategy"
            ),
            Claim::Mu {
                cycles,
                sizes: (low, high),
                rule,
            } => format!(
                "open chains of {cycles} cycles of {} nodes, colour sets from {colours}, each with one initial \
                 joint strategy; {} rule",
                if low == high {
                    low.to_string()
                } else {
                    format!("{low} to {high}")
                },
                if rule == Rule::Amended {
                    "amended"
                } else {
                    "published"
                }
            ),
        }
    }

    fn recipe(&self, seed: u64) -> Recipe {
        let colours = self.colours;
        match self.claim {
            Claim::Conjecture { nodes, in_degree } => Recipe {
                colours,
                in_degree,
                ..Recipe::new(Family::BoundedInDegree, nodes, seed)
            },
            Claim::Mu { cycles, sizes, .. } => Recipe {
                colours,
                sizes,
                ..Recipe::new(Family::Chain, cycles, seed)
            },
        }
    }

    /// Game `number` of the exhaustive list, and the length of the list. Isomorphic games are not
    /// merged.
    fn listed(&self, number: u64) -> (Document, Option<u64>) {
        let mut digits = Digits {
            rest: number,
            space: Some(1),
        };
        let sets = 1..1usize << self.colours;
        let mut document = Document::default();
        match self.claim {
            Claim::Conjecture { nodes, in_degree } => {
                for i in 0..nodes {
                    let allowed =
                        |&set: &usize| set >> i & 1 == 0 && set.count_ones() as usize <= in_degree;
                    let neighbours: Vec<usize> = (0..1 << nodes).filter(allowed).collect();
                    document.edges.extend(
                        members(neighbours[digits.next(neighbours.len())])
                            .map(|j| Edge::unit(j, i)),
                    );
                    document.nodes.push(Player::new(
                        (i + 1).to_string(),
                        members(1 + digits.next(sets.len())).map(Colour::new),
                    ));
                }
            }
            Claim::Mu {
                cycles,
                sizes: (v, _),
                ..
            } => {
                let shape: Vec<_> = (0..cycles)
                    .map(|j| CycleShape {
                        size: v,
                        down_link: if j == 0 { 1 } else { 1 + digits.next(v - 1) },
                    })
                    .collect();
                let options: Vec<_> = sets
                    .flat_map(|set| members(set).map(move |colour| (set, colour)))
                    .collect();
                document = open_chain(&shape);
                for node in &mut document.nodes {
                    let (set, strategy) = options[digits.next(options.len())];
                    *node = Player {
                        strategy: Colour::new(strategy),
                        ..Player::new(std::mem::take(&mut node.id), members(set).map(Colour::new))
                    };
                }
            }
        }
        (
            Document {
                colours: colour_names(self.colours),
                ..document
            },
            digits.space,
        )
    }

    fn game(&self, number: u64) -> Option<Document> {
        if self.exhaustive {
            Some(self.listed(number).0)
        } else {
            self.recipe(number).generate(10_000).ok()
        }
    }

    /// If the game is a counterexample, the joint strategy that shows it.
    fn refutes(&self, document: Document) -> Option<JointStrategy> {
        match self.claim {
            Claim::Conjecture { .. } => Space::new(&Game::new(&document).ok()?, UNWATCHED)
                .ok()?
                .c_trap(0)
                .ok()?,
            Claim::Mu { rule, .. } => {
                let model = Model::edited(document).ok()?;
                let plan = Plan {
                    algorithm: Algorithm::OpenChain,
                    rule,
                    ..Plan::default()
                };
                let run = paths::run(&model, plan).ok()?;
                let table = run.table.as_ref()?;
                let mut cursor = paths::Cursor::new(&run);
                cursor.seek(&run, table.rows[table.failures().next()? - 1].after);
                Some(cursor.s)
            }
        }
    }

    /// The game with this number, if it is a counterexample.
    pub fn counterexample(&self, number: u64) -> Option<Document> {
        self.refutes(self.game(number)?)?;
        self.game(number)
    }

    /// Takes away nodes, edges and colours for as long as a counterexample is left.
    pub fn shrink(&self, mut document: Document) -> Document {
        loop {
            if let Some(s) = self.refutes(document.clone()) {
                document.set_start(&s);
            }
            match smaller(&document)
                .into_iter()
                .find(|candidate| self.refutes(candidate.clone()).is_some())
            {
                Some(candidate) => document = candidate,
                None => {
                    return Document {
                        title: "Counterexample".into(),
                        ..document
                    };
                }
            }
        }
    }
}

/// The games one simplification away.
fn smaller(document: &Document) -> Vec<Document> {
    let mut candidates = Vec::new();
    let mut add = |change: &dyn Fn(&mut Document)| {
        let mut candidate = document.clone();
        change(&mut candidate);
        candidates.push(candidate);
    };
    if let Some(cycles) = &document.chain {
        for kept in [&cycles[1..], &cycles[..cycles.len() - 1]] {
            add(&|game| game.retain_nodes(|i| kept.iter().any(|cycle| cycle.contains(&i))));
        }
        for (j, cycle) in cycles.iter().enumerate() {
            for k in 1..cycle.len() {
                add(&|game| {
                    game.edges
                        .push(Edge::unit(cycle[k - 1], cycle[(k + 1) % cycle.len()]));
                    if let Some(cycles) = &mut game.chain {
                        cycles[j].remove(k);
                    }
                    game.retain_nodes(|i| i != cycle[k]);
                });
            }
        }
    } else {
        for gone in 0..document.nodes.len() {
            add(&|game| game.retain_nodes(|i| i != gone));
        }
        for gone in 0..document.edges.len() {
            add(&|game| _ = game.edges.remove(gone));
        }
    }
    for (i, node) in document.nodes.iter().enumerate() {
        for gone in (0..node.offers.len()).filter(|&at| node.offers[at].colour != node.strategy) {
            add(&|game| _ = game.nodes[i].offers.remove(gone));
        }
    }
    candidates
}

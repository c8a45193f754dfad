//! Hunts for counterexamples to a [`Claim`]: the paper's Conjecture 1, or that its measure of
//! progress, μ, rises at every iteration of Algorithm 1.
//!
//! A hunt gives each game of some size a number, so that a caller can divide the numbers among
//! threads, and find a game again. Each game is checked on its own.

mod claim;
mod exhaustive;
mod shrink;

pub use claim::Claim;

use super::improvement::MAX_JOINT_STRATEGIES;
use crate::display::count;
use crate::error::{Error, Result};
use crate::families::{Family, Recipe};
use crate::game::Document;
use crate::paths::open_chain::Rule;

/// The most nodes of a random game.
const MAX_NODES: usize = 10_000;

/// A claim, and the games on which it is checked.
#[derive(Clone, Copy, Debug)]
pub struct Hunt {
    pub claim: Claim,
    pub colours: usize,
    /// If true, a number is an index into the list of all games of this size. Otherwise it is the
    /// seed of a random game.
    pub exhaustive: bool,
}

impl Hunt {
    /// How many games the exhaustive list has, or `None` if they cannot be numbered in 64 bits.
    /// Fails if games of this size cannot be generated or checked.
    pub fn size(&self) -> Result<Option<u64>> {
        // Generating a game, from any seed, checks that the sizes are in range.
        self.random_game(0)?;
        if let Claim::Conjecture { nodes, .. } = self.claim {
            let joint_strategies = (self.colours as f64).powi(nodes as i32);
            if joint_strategies > MAX_JOINT_STRATEGIES as f64 {
                return Err(Error::too_large(
                    "games of this size have too many joint strategies to analyse; \
                     take fewer nodes or colours",
                ));
            }
        }
        Ok(exhaustive::count_games(self.claim, self.colours))
    }

    /// The games that the numbers stand for, in words.
    pub fn describe(&self) -> String {
        let colours = count(self.colours, "colour");
        match self.claim {
            Claim::Conjecture { nodes, in_degree } => format!(
                "games of {nodes} nodes with in-degree at most {in_degree}, \
                 colour sets from {colours}, no weights or bonuses; \
                 each checked from every joint strategy"
            ),
            Claim::Mu {
                cycles,
                sizes: (low, high),
                rule,
            } => {
                let sizes = if low == high {
                    low.to_string()
                } else {
                    format!("{low} to {high}")
                };
                let rule = match rule {
                    Rule::Amended => "amended",
                    Rule::Published => "published",
                };
                format!(
                    "open chains of {cycles} cycles of {sizes} nodes, colour sets from {colours}, \
                     each with one initial joint strategy; {rule} rule"
                )
            }
        }
    }

    /// The game with this number, if it is a counterexample.
    pub fn counterexample(&self, number: u64) -> Option<Document> {
        // The check consumes the game. Counterexamples are rare, so generating one again is cheaper
        // than cloning every game.
        match self.claim.witness_against(self.game(number)?) {
            Some(_) => self.game(number),
            None => None,
        }
    }

    /// Takes away nodes, edges and colours for as long as a counterexample is left.
    pub fn shrink(&self, counterexample: Document) -> Document {
        let mut document = shrink::shrink(self.claim, counterexample);
        document.title = "Counterexample".into();
        document
    }

    fn game(&self, number: u64) -> Option<Document> {
        if self.exhaustive {
            Some(exhaustive::game(self.claim, self.colours, number))
        } else {
            // A size that cannot be generated is reported by `size`.
            self.random_game(number).ok()
        }
    }

    fn random_game(&self, seed: u64) -> Result<Document> {
        let recipe = match self.claim {
            Claim::Conjecture { nodes, in_degree } => Recipe {
                colours: self.colours,
                in_degree,
                ..Recipe::new(Family::BoundedInDegree, nodes, seed)
            },
            Claim::Mu { cycles, sizes, .. } => Recipe {
                colours: self.colours,
                sizes,
                ..Recipe::new(Family::Chain, cycles, seed)
            },
        };
        recipe.generate(MAX_NODES)
    }
}

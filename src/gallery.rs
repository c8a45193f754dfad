//! The games of the paper, and small chains for the classroom. Their names are in URLs, so they
//! never change.

use crate::error::{Result, by_name};
use crate::paths::{Algorithm, Plan};
use crate::reading;
use crate::shape::Model;

/// A game of the gallery, with the text of its file.
#[derive(Clone, Copy, Debug)]
pub struct Example {
    pub name: &'static str,
    pub json: &'static str,
}

/// The examples with these names, each with its file from `www/games` compiled in.
macro_rules! examples {
    ($($name:literal),*) => {
        &[$(Example {
            name: $name,
            json: include_str!(concat!("../www/games/", $name, ".json")),
        }),*]
    };
}

/// Open chains without bonuses and with equal weights, as Theorem 15 requires. The web page opens
/// the first of them on a first visit.
pub const CHAINS: &[Example] = examples![
    "figure-3",
    "walls",
    "waves",
    "catch",
    "slow-chain",
    "mu-dip"
];

/// Chains that break a condition of Theorem 15.
pub const BROKEN_CHAINS: &[Example] = examples![
    "bonus-breaks-the-wall",
    "weight-breaks-the-wall",
    "repair-never-ends"
];

/// The paper's games that are not open chains.
pub const OTHERS: &[Example] = examples![
    "example-1",
    "example-2",
    "example-4",
    "example-6",
    "example-8",
    "example-25",
    "example-27",
    "figure-12",
    "figure-13",
    "figure-14"
];

impl Example {
    pub fn all() -> Vec<Self> {
        [CHAINS, BROKEN_CHAINS, OTHERS].concat()
    }

    pub fn named(name: &str) -> Result<Self> {
        by_name(&Self::all(), |example| example.name, "example", name)
    }

    pub fn model(self) -> Result<Model> {
        reading::read_json(self.json)
    }

    /// The algorithm and options that show what the example is meant to show.
    pub fn plan(self) -> Plan {
        if BROKEN_CHAINS.iter().any(|chain| chain.name == self.name) {
            return Plan::new(Algorithm::OpenChain).with_anyway(true);
        }
        match self.name {
            "example-2" => Plan::new(Algorithm::RoundRobin),
            "example-4" | "example-8" => Plan::new(Algorithm::Clockwise),
            "example-25" => Plan::default().with_coalitions(true),
            _ => Plan::default(),
        }
    }
}

//! The games of the paper, and two more chains. Their names are in URLs, so they never change.

use crate::error::{Result, by_name};
use crate::formats;
#[cfg(feature = "web")]
use crate::paths::{Algorithm, Plan};
use crate::shape::Model;

#[derive(Clone, Copy, Debug)]
pub struct Example {
    pub name: &'static str,
    /// The path that shows the example's point.
    #[cfg(feature = "web")]
    algorithm: Algorithm,
    #[cfg(feature = "web")]
    strong: bool,
    pub json: &'static str,
}

macro_rules! example {
    ($name:literal, $algorithm:ident, $strong:literal) => {
        Example {
            name: $name,
            #[cfg(feature = "web")]
            algorithm: Algorithm::$algorithm,
            #[cfg(feature = "web")]
            strong: $strong,
            json: include_str!(concat!("../www/games/", $name, ".json")),
        }
    };
}

pub const EXAMPLES: [Example; 13] = [
    example!("figure-3", Auto, false),
    example!("slow-chain", Auto, false),
    example!("mu-dip", Auto, false),
    example!("example-1", Auto, false),
    example!("example-2", RoundRobin, false),
    example!("example-4", Clockwise, false),
    example!("example-6", Auto, false),
    example!("example-8", Clockwise, false),
    example!("example-25", Auto, true),
    example!("example-27", Auto, false),
    example!("figure-12", Auto, false),
    example!("figure-13", Auto, false),
    example!("figure-14", Auto, false),
];

impl Example {
    pub fn named(name: &str) -> Result<Self> {
        by_name(&EXAMPLES, |example| example.name, "example", name)
    }

    pub fn model(self) -> Result<Model> {
        formats::read_json(self.json)
    }

    #[cfg(feature = "web")]
    pub fn plan(self) -> Plan {
        Plan { algorithm: self.algorithm, strong: self.strong, ..Plan::default() }
    }
}

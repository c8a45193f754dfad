//! Serde for the public types that travel to the worker. Deriving it on the types themselves would
//! make this encoding part of the crate's interface. See <https://serde.rs/remote-derive.html>.

use crate::paths::open_chain::Rule;
use crate::paths::{Algorithm, Plan};
use crate::writing::Format;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
#[serde(remote = "Plan")]
pub struct PlanDef {
    #[serde(with = "AlgorithmDef")]
    algorithm: Algorithm,
    strong: bool,
    #[serde(with = "RuleDef")]
    rule: Rule,
    anyway: bool,
    seed: u64,
    max_steps: usize,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Rule")]
enum RuleDef {
    Published,
    Amended,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Algorithm")]
enum AlgorithmDef {
    Auto,
    OpenChain,
    Cycle,
    Theorem3,
    Theorem5,
    Theorem7,
    Theorem9,
    Clockwise,
    Dag,
    TwoColours,
    RoundRobin,
    Random,
    Components,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Format")]
pub enum FormatDef {
    Json,
    Dot,
    GraphMl,
    Nfg,
    Svg,
    Tikz,
    Text,
    Polymatrix,
    Beamer,
}

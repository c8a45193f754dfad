//! The parts of the page that a screen can show.

use serde::Deserialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Part {
    /// The timeline, and the story of each step.
    Steps,
    /// The cycle being repaired, with its link bonuses.
    Cycle,
    Grades,
    Table,
    Nbr,
    Guard,
    Prefix,
    Mu,
    Code,
    Plot,
    Figures,
    Rule,
    Sandbox,
    #[serde(rename = "algorithm-2")]
    Algorithm2,
    Search,
    /// The chain lies straight, over its history.
    Straight,
    /// The case of each iteration, and the sentence that says why μ rose.
    Cases,
    /// All values of μ, in place of the history.
    Odometer,
}

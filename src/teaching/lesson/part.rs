//! The parts of the page that a screen can show.

use serde::Deserialize;

/// A part of the page, as `show` names it in a lesson file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Part {
    /// The timeline, and the story of each step.
    Steps,
    /// The cycle being repaired, with its link bonuses.
    Cycle,
    Grades,
    /// The table of the grades after each iteration.
    Table,
    Nbr,
    Guard,
    Prefix,
    Mu,
    /// The algorithm's listing.
    Code,
    Plot,
    /// Figures 4 to 8 of the paper.
    Figures,
    /// The switch between the published and the amended rule.
    Rule,
    Sandbox,
    #[serde(rename = "algorithm-2")]
    Algorithm2,
    /// The search for equilibria.
    Search,
    /// The chain is drawn in a straight line, above the history of its grades.
    Straight,
    /// The case of each iteration, and the sentence that says why μ rose.
    Cases,
    /// All values of μ, in place of the history.
    Odometer,
}

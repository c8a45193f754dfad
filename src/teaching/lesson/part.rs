//! The parts of the page that a screen can show.

use serde::Deserialize;

/// A part of the page, as `show` names it in a lesson file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Part {
    /// The timeline, and the story of each step.
    Steps,
    /// The cycle being repaired, with the edges into it from its neighbours, which act as bonuses.
    Cycle,
    /// The grade of each cycle.
    Grades,
    /// The table of the grades after each iteration.
    Table,
    /// The mark on NBR, the first unsettled cycle.
    Nbr,
    /// The mark on the guard, the last `U+` before NBR.
    Guard,
    /// The wall after the guard, without the guard's name and number.
    Wall,
    /// The payoff of every node.
    Payoffs,
    /// The shading of the prefix, the leading cycles that μ counts.
    Prefix,
    /// μ, the measure of progress.
    Mu,
    /// The algorithm's listing.
    Code,
    Plot,
    /// Figures 4 to 8 of the paper.
    Figures,
    /// The switch between the published and the amended rule.
    Rule,
    /// A row of grades that the reader can change freely.
    Sandbox,
    #[serde(rename = "algorithm-2")]
    Algorithm2,
    /// The search for equilibria.
    Search,
    /// The chain is drawn in a straight line, above the history of its grades.
    Straight,
    /// The case of each iteration, and the sentence that says why μ rose.
    Cases,
    /// A grid of all the values of μ, in place of the history.
    Odometer,
}

//! The social optimum, the best and the worst Nash equilibrium, and the prices of anarchy and
//! stability.
//!
//! Each starts with variable elimination on the terms of the welfare. The nodes that it leaves are
//! the *core*. For the optimum, the core goes to branch and bound. For the two equilibria, the
//! colourings of the core are enumerated, once for both. Either search can take time exponential in
//! the size of the core.

use super::branch_and_bound::maximise;
use super::objective::{Among, Bounds, Objective, Score};
use crate::game::{Colour, Game, JointStrategy, Node};
use crate::search::effort::Effort;
use crate::search::elimination::{Elimination, Semiring};
use crate::search::monitor::{Monitor, Stopped};
use crate::search::portfolio::Portfolio;
use crate::search::presolve::presolve;
use crate::search::problem::Problem;
use crate::search::verdict::Verdict;
use num_bigint::BigUint;
use num_rational::Ratio;
use std::cmp::Reverse;

/// A joint strategy with its social welfare.
pub struct Witness {
    pub s: JointStrategy,
    pub welfare: Ratio<BigUint>,
}

/// The three joint strategies that decide the prices of anarchy and stability.
pub struct Prices {
    pub optimum: Witness,
    /// The Nash equilibrium of the greatest welfare, if there is any.
    pub best: Option<Witness>,
    /// The Nash equilibrium of the least welfare, if there is any.
    pub worst: Option<Witness>,
}

impl Prices {
    /// The optimum's welfare divided by that of the worst equilibrium. It is `None` if there is no
    /// equilibrium, or the worst has a welfare of 0.
    pub fn of_anarchy(&self) -> Option<Ratio<BigUint>> {
        self.optimum_over(self.worst.as_ref()?)
    }

    /// The optimum's welfare divided by that of the best equilibrium. It is `None` if there is no
    /// equilibrium, or the best has a welfare of 0.
    pub fn of_stability(&self) -> Option<Ratio<BigUint>> {
        self.optimum_over(self.best.as_ref()?)
    }

    fn optimum_over(&self, equilibrium: &Witness) -> Option<Ratio<BigUint>> {
        if equilibrium.welfare.numer().is_zero() {
            return None;
        }
        Some(&self.optimum.welfare / &equilibrium.welfare)
    }
}

/// Finds the social optimum, and the best and the worst Nash equilibrium.
pub fn prices(game: &Game, monitor: Monitor) -> Result<Prices, Stopped> {
    prices_with(game, Effort::default(), monitor)
}

/// A joint strategy with the most welfare.
pub fn optimum(game: &Game, monitor: Monitor) -> Result<Witness, Stopped> {
    social_optimum(game, Effort::default(), monitor)
}

/// The same as [`prices`], with a given effort.
pub fn prices_with(game: &Game, effort: Effort, monitor: Monitor) -> Result<Prices, Stopped> {
    let optimum = social_optimum(game, effort, monitor)?;
    let (best, worst) = best_and_worst_equilibria(game, effort, monitor)?.unzip();
    Ok(Prices {
        optimum,
        best,
        worst,
    })
}

fn social_optimum(game: &Game, effort: Effort, monitor: Monitor) -> Result<Witness, Stopped> {
    // Presolving would lose the joint strategies that are not equilibria.
    let problem = Problem::new(game);
    let objective = Objective::new(game, &problem, Among::AllJointStrategies);
    let nodes = problem.free_nodes();
    let scopes = objective.scopes();
    let terms = |number, s: &[Colour]| objective.value(number, s);
    let limit = effort.counting_table_limit;
    let elimination = Elimination::run(&problem, &nodes, scopes, &terms, limit, monitor)?;

    // Every joint strategy is allowed here, so the constant is never `None`.
    let mut total = elimination.constant.clone().unwrap_or_default().max;
    let mut s = problem.first_colours();
    for part in elimination.independent_parts() {
        total += maximise(&problem, &elimination, &part, &mut s, monitor)?;
    }
    elimination.back_substitute(&mut s, prefer_highest);
    let welfare = objective.welfare(total);
    Ok(Witness { s, welfare })
}

fn best_and_worst_equilibria(
    game: &Game,
    effort: Effort,
    monitor: Monitor,
) -> Result<Option<(Witness, Witness)>, Stopped> {
    let problem = presolve(game);
    let objective = Objective::new(game, &problem, Among::NashEquilibria);
    let nodes = problem.free_nodes();
    let scopes = objective.scopes();
    let terms = |number, s: &[Colour]| objective.value(number, s);
    let limit = effort.counting_table_limit;
    let elimination = Elimination::run(&problem, &nodes, scopes, &terms, limit, monitor)?;
    let Some(mut total) = elimination.constant.clone() else {
        return Ok(None);
    };

    let mut portfolio = Portfolio::new(&problem, effort, monitor);
    let mut best = problem.first_colours();
    let mut worst = problem.first_colours();
    for part in elimination.independent_parts() {
        let folded = portfolio.fold(&part.nodes, Extremes::default(), |extremes, s| {
            let score = elimination.product(part.factors.iter().copied(), s);
            extremes.include(score, &part.nodes, s)
        });
        let extremes = folded.finished()?;
        let Some(bounds) = extremes.score else {
            return Ok(None);
        };
        total.max += bounds.max;
        total.min += bounds.min;
        for (index, &i) in part.nodes.iter().enumerate() {
            best[i] = extremes.best[index];
            worst[i] = extremes.worst[index];
        }
    }

    elimination.back_substitute(&mut best, prefer_highest);
    elimination.back_substitute(&mut worst, prefer_lowest);
    let witness = |mut s: JointStrategy, numerator| {
        problem.colour_merged_nodes(&mut s);
        let welfare = objective.welfare(numerator);
        Witness { s, welfare }
    };
    Ok(Some((witness(best, total.max), witness(worst, total.min))))
}

/// A key that is greatest for the allowed colouring of the highest welfare.
fn prefer_highest(score: Score) -> Option<BigUint> {
    score.map(|bounds| bounds.max)
}

/// A key that is greatest for the allowed colouring of the lowest welfare.
fn prefer_lowest(score: Score) -> Option<Reverse<BigUint>> {
    score.map(|bounds| Reverse(bounds.min))
}

/// The best and the worst colouring so far of one part of the core, each with a colour per node of
/// that part.
#[derive(Clone, Default)]
struct Extremes {
    score: Score,
    best: Vec<Colour>,
    worst: Vec<Colour>,
}

impl Extremes {
    /// Takes account of the colouring that `s` gives the part's `nodes`, which has this score.
    fn include(&mut self, score: Score, nodes: &[Node], s: &[Colour]) -> Verdict {
        let Some(Bounds { max, min }) = &score else {
            return Verdict::Rejected;
        };
        let colouring = || nodes.iter().map(|&i| s[i]).collect();
        let so_far = self.score.as_ref();
        if so_far.is_none_or(|so_far| *max > so_far.max) {
            self.best = colouring();
        }
        if so_far.is_none_or(|so_far| *min < so_far.min) {
            self.worst = colouring();
        }
        self.score.add(score);
        Verdict::Accepted
    }
}

//! Counting equilibria without listing them.
//!
//! For Nash equilibria, variable elimination sums nodes out while that is cheap, which settles
//! trees, chains and many small components. The nodes that are left fall into independent parts,
//! whose counts multiply. Only the colourings of each part are enumerated, which can take
//! exponential time. Strong equilibria are all enumerated, though not kept.

use super::effort::Effort;
use super::elimination::{Elimination, Semiring, Values};
use super::monitor::{Monitor, Stopped};
use super::portfolio::Portfolio;
use super::presolve::presolve;
use super::verdict::Verdict;
use crate::game::{Colour, Game};
use num_bigint::BigUint;

/// The number of Nash equilibria, or of strong ones.
pub fn count(game: &Game, strong: bool, monitor: Monitor) -> Result<BigUint, Stopped> {
    if strong {
        count_strong(game, Effort::default(), monitor)
    } else {
        count_nash(game, Effort::default(), monitor)
    }
}

/// Enumerates the strong equilibria, to count them.
pub fn count_strong(game: &Game, effort: Effort, monitor: Monitor) -> Result<BigUint, Stopped> {
    let problem = presolve(game);
    let mut portfolio = Portfolio::new(&problem, effort, monitor).only_strong(game);
    let counted = portfolio.fold(&problem.free_nodes(), BigUint::ZERO, |count, _| {
        *count += 1u8;
        Verdict::Accepted
    });
    counted.finished()
}

/// Counts the Nash equilibria by variable elimination, and enumerates only the nodes that it
/// leaves.
pub fn count_nash(game: &Game, effort: Effort, monitor: Monitor) -> Result<BigUint, Stopped> {
    let problem = presolve(game);
    let nodes = problem.free_nodes();
    let scopes = nodes.iter().map(|&i| (i, problem.scope(i)));
    // 1 where the node's constraint holds, and 0 elsewhere.
    let indicator = |i, s: &[Colour]| BigUint::from(problem.plays_best_response(s, i));
    let limit = effort.counting_table_limit;
    let elimination = Elimination::run(&problem, &nodes, scopes, &indicator, limit, monitor)?;

    let mut portfolio = Portfolio::new(&problem, effort, monitor);
    let mut count = elimination.constant.clone();
    for mut part in elimination.independent_parts() {
        if count.is_zero() {
            break;
        }
        // The factors that are not tables are indicators. They can be dropped, since the portfolio
        // visits only colourings for which they are 1.
        part.factors
            .retain(|factor| matches!(factor.values, Values::Table(_)));
        let counted = portfolio.fold(&part.nodes, BigUint::ZERO, |count, s| {
            // The number of ways to colour the eliminated nodes that depend on this part.
            let extensions = elimination.product(part.factors.iter().copied(), s);
            if extensions.is_zero() {
                return Verdict::Rejected;
            }
            *count += extensions;
            Verdict::Accepted
        });
        count *= counted.finished()?;
    }
    Ok(count)
}

//! Finding one or all Nash or strong equilibria.

use super::coalitions::core_of;
use super::encoding::{Encoding, SPELT_OUT};
use super::sat::Lit;
use super::{Monitor, Progress, Stopped};
use crate::game::{Game, JointStrategy, Node, profitable_coalition};
use crate::paths::{self, Algorithm, Outcome, Plan};
use crate::shape::{Model, components};
use std::collections::VecDeque;

/// Without a limit, the list stops at this many colours in all, to stay within memory.
const MAX_CELLS: usize = 20_000_000;
/// When the limit is reached in a game up to this size, one more solve tells whether the list is complete.
const SMALL: usize = 64;
/// The solver slows as it is told to avoid more equilibria, so after this many the search splits in two.
const SPLIT_AT: usize = 512;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Query {
    pub strong: bool,
    pub limit: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// There are no others. Only this says, with an empty list, that none exists.
    Complete,
    /// The caller's limit was reached.
    Limit,
    /// The list grew too large to hold.
    TooMany,
    /// The monitor stopped the search.
    Stopped,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    /// Sorted.
    pub equilibria: Vec<JointStrategy>,
    pub end: End,
}

pub fn equilibria(model: &Model, query: Query, monitor: Monitor) -> Found {
    if query.limit == Some(1)
        && model.game.n() > SMALL
        && let Some(s) = by_local_search(model, query.strong)
    {
        return Found { equilibria: vec![s], end: End::Limit };
    }
    by_solver(&model.game, query, SPELT_OUT, monitor)
}

/// An equilibrium from the paper's constructions where one applies, or else from settling the strongly
/// connected components one after another. `None` proves nothing.
fn by_local_search(model: &Model, strong: bool) -> Option<JointStrategy> {
    if Algorithm::Auto.check(model) != Ok(Algorithm::RoundRobin) {
        let run = paths::run(model, Plan { strong, ..Plan::default() }).ok()?;
        return (run.outcome != Outcome::Limit).then_some(run.last);
    }
    let (game, mut s) = (&model.game, model.document.start());
    for component in components(game) {
        settle(game, &mut s, &component)?;
    }
    (!strong || profitable_coalition(game, &s).is_none()).then_some(s)
}

/// Best responses within one component, given up after a few moves per node.
fn settle(game: &Game, s: &mut JointStrategy, component: &[Node]) -> Option<()> {
    let mut pending: VecDeque<Node> = component.iter().copied().collect();
    let mut moves_left = 8 * component.len();
    while let Some(i) = pending.pop_front() {
        if let Some(colour) = game.improvement(s, i, None) {
            moves_left = moves_left.checked_sub(1)?;
            s[i] = colour;
            pending.extend(game.outgoing(i).iter().map(|arc| arc.node).filter(|j| component.binary_search(j).is_ok()));
        }
    }
    Some(())
}

fn by_solver(game: &Game, query: Query, spelt_out: usize, monitor: Monitor) -> Found {
    let limit = query.limit.unwrap_or(MAX_CELLS / game.n().max(20));
    let wanted = limit.saturating_add(usize::from(game.n() <= SMALL));
    let mut found = Vec::new();
    let end = match enumerate(game, Encoding::new(game, spelt_out, monitor), query.strong, wanted, &mut found, monitor)
    {
        Err(Stopped) if found.len() < limit => End::Stopped,
        Ok(()) if found.len() < wanted => End::Complete,
        _ if query.limit.is_some() => End::Limit,
        _ => End::TooMany,
    };
    found.truncate(limit);
    found.sort_unstable();
    Found { equilibria: found, end }
}

/// Adds equilibria to `found` until there are `wanted` or no more.
fn enumerate(
    game: &Game,
    mut encoding: Encoding,
    strong: bool,
    wanted: usize,
    found: &mut Vec<JointStrategy>,
    monitor: Monitor,
) -> Result<(), Stopped> {
    // Each part of the space: the literals that mark it off, and the equilibria already found in it.
    let mut parts: Vec<(Vec<Lit>, Vec<usize>)> = vec![(Vec::new(), Vec::new())];
    while let Some((fixed, mut known)) = parts.pop() {
        let scope = encoding.sat.literal();
        let assumptions = [&[scope], &fixed[..]].concat();
        known.iter().for_each(|&index| encoding.exclude(&found[index], scope));
        while known.len() < SPLIT_AT && found.len() < wanted && encoding.sat.solve(&assumptions)? {
            let s = encoding.model();
            if let Some(deviation) = strong.then(|| profitable_coalition(game, &s)).flatten() {
                encoding.exclude_deviation(&s, &core_of(game, &s, deviation));
            } else {
                encoding.exclude(&s, scope);
                known.push(found.len());
                found.push(s);
            }
            if !monitor(Progress { what: "equilibria", done: found.len() as u64, total: None }) {
                return Err(Stopped);
            }
        }
        encoding.sat.clause([!scope]);
        if known.len() == SPLIT_AT && found.len() < wanted {
            let sample = &found[known[0]];
            let agreeing = |i: Node| known.iter().filter(|&&index| found[index][i] == sample[i]).count();
            // Never all of them, as they differ; and never none, as the sample agrees with itself.
            let i = game.nodes().min_by_key(|&i| agreeing(i).abs_diff(SPLIT_AT / 2)).unwrap_or(0);
            let literal = encoding.holds(i, sample[i]);
            let (with, without) = known.iter().partition(|&&index| found[index][i] == sample[i]);
            parts.extend(
                [(literal, with), (!literal, without)].map(|(side, known)| ([&fixed[..], &[side]].concat(), known)),
            );
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::checks::{naive, samples};
    use crate::search::UNWATCHED;

    #[test]
    fn linear_constraints_give_what_brute_force_gives() {
        for seed in 0..600 {
            let model = samples::any_game(seed, 7);
            let found = by_solver(&model.game, Query::default(), 0, UNWATCHED);
            assert_eq!(found.equilibria, naive::nash_equilibria(&model.document), "seed {seed}");
        }
    }

    #[test]
    fn linear_constraints_and_clauses_agree_on_games_too_large_for_brute_force() {
        use crate::families::{Family, Recipe};
        for seed in 0..40 {
            let base = Recipe::new(Family::BoundedInDegree, 40, seed);
            let recipe = Recipe { colours: 4, offered: Some(2), in_degree: 7, weighted: 999, max_weight: 50, ..base };
            let game = Game::new(&recipe.generate(99).unwrap()).unwrap();
            let [linear, clauses] = [0, 7].map(|spelt_out| by_solver(&game, Query::default(), spelt_out, UNWATCHED));
            assert_eq!(linear, clauses, "seed {seed}");
            assert!(linear.equilibria.iter().all(|s| game.is_nash(s)));
        }
    }
}

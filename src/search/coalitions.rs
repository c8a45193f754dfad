//! Finding small profitable coalitions: groups of nodes that all gain by moving together. A joint
//! strategy is a *k-equilibrium* if it has no such coalition of at most k nodes.
//!
//! For each colour, Algorithm 2 gives the maximal coalition that profits by moving to it, and every
//! other such coalition is a subset of that one. A greedy pass looks for a subset that is small
//! enough. If it finds none, the SAT solver decides, which can take exponential time.

use super::monitor::{Monitor, Stopped};
use super::sat::{Lit, Sat, Term};
use crate::game::{Amount, Colour, Deviation, Game, Node, algorithm_2};
use std::collections::BTreeSet;

/// The greedy pass is run from at most this many members of a coalition.
const MAX_GREEDY_STARTS: usize = 16;

/// A profitable coalition of at most `k` players, or `None` if `s` is a k-equilibrium.
pub fn coalition_within(
    game: &Game,
    s: &[Colour],
    k: usize,
    monitor: Monitor,
) -> Result<Option<Deviation>, Stopped> {
    if k == 0 {
        return Ok(None);
    }
    for i in game.nodes() {
        if let Some(colour) = game.improvement(s, i, None) {
            let members = vec![i];
            return Ok(Some(Deviation { colour, members }));
        }
    }
    if k == 1 {
        return Ok(None);
    }
    for colour in game.colours_used() {
        let (maximal, _) = algorithm_2(game, s, colour);
        if maximal.members.is_empty() {
            continue;
        }
        let greedy = profitable_subset(game, s, &maximal);
        if greedy.members.len() <= k {
            return Ok(Some(greedy));
        }
        if let Some(exact) = subset_within(game, s, &maximal, k, monitor)? {
            return Ok(Some(exact));
        }
    }
    Ok(None)
}

/// A profitable coalition of the least size; `s` is a k-equilibrium for every smaller `k`.
pub fn smallest_coalition(
    game: &Game,
    s: &[Colour],
    monitor: Monitor,
) -> Result<Option<Deviation>, Stopped> {
    let mut smallest = None;
    let mut k = game.n();
    while let Some(deviation) = coalition_within(game, s, k, monitor)? {
        k = deviation.members.len() - 1;
        smallest = Some(deviation);
    }
    Ok(smallest)
}

/// A subset of a profitable coalition that profits on its own. It is found greedily, so it need not
/// be the smallest.
pub fn profitable_subset(game: &Game, s: &[Colour], deviation: &Deviation) -> Deviation {
    let starts = deviation.members.iter().take(MAX_GREEDY_STARTS);
    let smallest = starts
        .map(|&start| grow_subset(game, s, deviation, start))
        .min_by_key(BTreeSet::len)
        .unwrap_or_default();
    Deviation {
        colour: deviation.colour,
        members: smallest.into_iter().collect(),
    }
}

/// Grows a subset of the coalition from the member `start`, by adding predecessors that are members
/// too, until every node in the subset gains.
fn grow_subset(game: &Game, s: &[Colour], deviation: &Deviation, start: Node) -> BTreeSet<Node> {
    let colour = deviation.colour;
    let mut subset = BTreeSet::from([start]);
    let mut unchecked = vec![start];
    while let Some(i) = unchecked.pop() {
        let before = game.payoff(s, i);
        let support = game.support(i, |j| s[j] == colour || subset.contains(&j));
        let mut after = game.bonus(i, colour) + support;
        for arc in game.incoming(i) {
            if after > before {
                break;
            }
            let is_member = deviation.members.binary_search(&arc.node).is_ok();
            if is_member && !subset.contains(&arc.node) {
                subset.insert(arc.node);
                unchecked.push(arc.node);
                after += arc.weight;
            }
        }
    }
    subset
}

/// Asks the SAT solver for at most `k` members of the `maximal` coalition who profit on their own.
fn subset_within(
    game: &Game,
    s: &[Colour],
    maximal: &Deviation,
    k: usize,
    monitor: Monitor,
) -> Result<Option<Deviation>, Stopped> {
    let colour = maximal.colour;
    let candidates = &maximal.members;
    let mut sat = Sat::new(monitor);
    // Per candidate, whether it joins the subset.
    let joins: Vec<Lit> = sat.new_literals(candidates.len());

    // A candidate who joins must still gain after losing the edges from those who do not.
    for (&i, &i_joins) in candidates.iter().zip(&joins) {
        let mut payoff_if_all_join = game.payoff_for(s, i, colour);
        let mut losses = Vec::new();
        for arc in game.incoming(i) {
            if let Ok(index) = candidates.binary_search(&arc.node) {
                payoff_if_all_join += arc.weight;
                losses.push(Term::new(!joins[index], arc.weight));
            }
        }
        let greatest_gain = payoff_if_all_join - game.payoff(s, i);
        // Amounts are integers, so a strict gain is one of at least 1.
        sat.add_at_most_if(i_joins, losses, greatest_gain - 1);
    }

    // At most `k` join, and at least one.
    let size = joins.iter().map(|&literal| Term::new(literal, 1)).collect();
    sat.add_at_most_if(sat.always(), size, k as Amount);
    sat.add_clause(joins.iter().copied());

    if !sat.solve(&[])? {
        return Ok(None);
    }
    let members = (0..candidates.len())
        .filter(|&index| sat.is_true(joins[index]))
        .map(|index| candidates[index])
        .collect();
    Ok(Some(Deviation { colour, members }))
}

//! Small profitable coalitions: the witnesses against a k-equilibrium.

use super::sat::{Lit, Sat};
use super::{Monitor, Stopped};
use crate::game::{Colour, Deviation, Game, Node, algorithm_2};
use std::collections::BTreeSet;

/// A part of a profitable coalition that still profits on its own, found greedily.
pub(super) fn core_of(game: &Game, s: &[Colour], deviation: Deviation) -> Deviation {
    let Deviation { colour, members } = deviation;
    let grown_from = |seed: Node| {
        let mut core = BTreeSet::from([seed]);
        let mut needy = vec![seed];
        while let Some(i) = needy.pop() {
            let mut hoped =
                game.bonus(i, colour) + game.support(i, |j| s[j] == colour || core.contains(&j));
            let now = game.payoff(s, i);
            for arc in game.incoming(i) {
                if hoped <= now && members.binary_search(&arc.node).is_ok() && core.insert(arc.node)
                {
                    hoped += arc.weight;
                    needy.push(arc.node);
                }
            }
        }
        core
    };
    let smallest = members
        .iter()
        .take(16)
        .map(|&seed| grown_from(seed))
        .min_by_key(BTreeSet::len);
    Deviation {
        colour,
        members: smallest.into_iter().flatten().collect(),
    }
}

/// A profitable coalition of at most `k` players, or `None` if `s` is a k-equilibrium.
pub fn coalition_within(
    game: &Game,
    s: &[Colour],
    k: usize,
    monitor: Monitor,
) -> Result<Option<Deviation>, Stopped> {
    if let Some(i) = game.unsettled(s).next().filter(|_| k >= 1) {
        return Ok(game.improvement(s, i, None).map(|colour| Deviation {
            colour,
            members: vec![i],
        }));
    }
    for colour in game.colours_used().into_iter().filter(|_| k > 1) {
        // Every coalition that profits by moving to this colour is part of the maximal one.
        let (maximal, _) = algorithm_2(game, s, colour);
        let candidates = maximal.members.clone();
        let core = core_of(game, s, maximal);
        if candidates.is_empty() {
            continue;
        }
        if core.members.len() <= k {
            return Ok(Some(core));
        }
        let mut sat = Sat::new(monitor);
        let joins: Vec<Lit> = candidates.iter().map(|_| sat.literal()).collect();
        let joins_of = |node| candidates.binary_search(&node).ok().map(|at| joins[at]);
        for (&i, &joined) in candidates.iter().zip(&joins) {
            let absent: Vec<_> = game
                .incoming(i)
                .iter()
                .filter_map(|arc| Some((!joins_of(arc.node)?, arc.weight)))
                .collect();
            let hoped = game.payoff_for(s, i, colour) + game.support(i, |j| joins_of(j).is_some());
            sat.at_most_if(joined, absent, hoped - game.payoff(s, i) - 1);
        }
        sat.at_most_if(
            sat.yes,
            joins.iter().map(|&joined| (joined, 1)).collect(),
            k as u128,
        );
        sat.clause(joins.iter().copied());
        if sat.solve(&[])? {
            let members = candidates
                .iter()
                .zip(&joins)
                .filter(|&(_, &joined)| sat.holds(joined));
            return Ok(Some(Deviation {
                colour,
                members: members.map(|(&i, _)| i).collect(),
            }));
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
    let mut best = None;
    let mut k = game.n();
    while let Some(deviation) = coalition_within(game, s, k, monitor)? {
        k = deviation.members.len() - 1;
        best = Some(deviation);
    }
    Ok(best)
}

//! The answers that the naive definitions give, in the forms that these tests compare.

use crate::game::JointStrategy;
use crate::testing::{colours, naive, plain};

pub fn joint_strategies(game: &plain::Game) -> Vec<JointStrategy> {
    let all = naive::joint_strategies(game);
    all.iter().map(|s| colours(s)).collect()
}

pub fn nash_equilibria(game: &plain::Game) -> Vec<JointStrategy> {
    let all = naive::nash_equilibria(game);
    all.iter().map(|s| colours(s)).collect()
}

pub fn strong_equilibria(game: &plain::Game) -> Vec<JointStrategy> {
    naive::nash_equilibria(game)
        .iter()
        .filter(|s| naive::smallest_coalition(game, s).is_none())
        .map(|s| colours(s))
        .collect()
}

/// What holds of the improvement paths of a game.
pub struct Paths {
    pub all_are_finite: bool,
    pub one_ends_from_every_start: bool,
    /// The length of the shortest path from the initial joint strategy that ends.
    pub shortest: Option<usize>,
}

/// The paths on which at most `max_movers` players move at a time.
pub fn paths(game: &plain::Game, max_movers: usize) -> Paths {
    let all = naive::joint_strategies(game);
    let is_step =
        |s, next| naive::movers(s, next).len() <= max_movers && naive::is_profitable(game, s, next);
    let successors: Vec<Vec<usize>> = all
        .iter()
        .map(|s| (0..all.len()).filter(|&to| is_step(s, &all[to])).collect())
        .collect();

    // Each round takes account of paths that are one step longer. One round per joint strategy is
    // enough, since no path without a cycle has more steps than there are joint strategies.
    let mut is_finite = vec![false; all.len()];
    let mut distances = vec![None; all.len()];
    for _ in 0..all.len() {
        for (from, targets) in successors.iter().enumerate() {
            is_finite[from] = targets.iter().all(|&to| is_finite[to]);
            distances[from] = if targets.is_empty() {
                Some(0)
            } else {
                let nearest = targets.iter().filter_map(|&to| distances[to]).min();
                nearest.map(|distance| distance + 1)
            };
        }
    }
    let start = all.iter().position(|s| *s == game.start()).unwrap();
    Paths {
        all_are_finite: !is_finite.contains(&false),
        one_ends_from_every_start: !distances.contains(&None),
        shortest: distances[start],
    }
}

/// The paths on which any coalition may move.
pub fn c_paths(game: &plain::Game) -> Paths {
    paths(game, usize::MAX)
}

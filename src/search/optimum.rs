//! The best colours for nodes that are too closely knit to be summed out, by branch and bound.

use super::elimination::{Elimination, Factor, advance};
use super::objective::Score;
use super::system::System;
use super::{Monitor, Progress, Stopped};
use crate::game::{Colour, JointStrategy, Node};
use num_bigint::BigUint;
use std::cmp::Reverse;

/// A factor counts at its last node. Until the node before that has a colour, it counts with the
/// most that it can give to each colour of the last, over the colours still open to the others.
struct Summand {
    /// As depths in the order, ascending.
    depths: Vec<usize>,
    /// `levels[k]` is for when the first `k` nodes have colours: by their places, and then by that
    /// of the last node.
    levels: Vec<Vec<BigUint>>,
}

struct Search<'a> {
    system: &'a System,
    order: Vec<Node>,
    summands: Vec<Summand>,
    /// Per depth, the summands in which its node is not the last, with its place in each.
    touched: Vec<Vec<(usize, usize)>>,
    /// Per depth and choice, the most that the summands which end there can give.
    hopes: Vec<Vec<BigUint>>,
    /// Per depth, the choice that is being tried.
    places: Vec<usize>,
}

impl Search<'_> {
    fn width(&self, depth: usize) -> usize {
        self.system.choices[self.order[depth]].len()
    }

    /// Updates the hopes for the choice at this depth, or takes that back.
    fn apply(&mut self, depth: usize, is_undone: bool) {
        for &(summand, k) in &self.touched[depth] {
            let Summand { depths, levels } = &self.summands[summand];
            let last = depths[depths.len() - 1];
            let row = |k: usize| {
                self.width(last)
                    * depths[..k].iter().fold(0, |index, &depth| {
                        index * self.width(depth) + self.places[depth]
                    })
            };
            let before = &levels[k][row(k)..];
            let after = &levels[k + 1][row(k + 1)..];
            let (gone, come) = if is_undone {
                (after, before)
            } else {
                (before, after)
            };
            for ((hope, gone), come) in self.hopes[last].iter_mut().zip(gone).zip(come) {
                *hope += come;
                *hope -= gone;
            }
        }
    }

    /// The choices at this depth, with the most promising last.
    fn choices(&self, depth: usize) -> Vec<usize> {
        let mut choices: Vec<usize> = (0..self.width(depth)).rev().collect();
        choices.sort_by(|&a, &b| self.hopes[depth][a].cmp(&self.hopes[depth][b]));
        choices
    }

    /// As if the choices at each depth took equally long.
    fn progress(&self, untried: &[Vec<usize>], steps: u64) -> Progress {
        let share = untried
            .iter()
            .enumerate()
            .rev()
            .fold(0.0, |share, (depth, untried)| {
                (share + (self.width(depth) - untried.len() - 1) as f64) / self.width(depth) as f64
            });
        Progress {
            estimate: Some(share),
            ..Progress::open("colourings tried for the optimum", steps)
        }
    }

    fn bound(&self, depth: usize) -> BigUint {
        let decided = (0..=depth).map(|above| &self.hopes[above][self.places[above]]);
        decided
            .chain(
                self.hopes[depth + 1..]
                    .iter()
                    .filter_map(|hopes| hopes.iter().max()),
            )
            .sum()
    }
}

/// Writes the best colours of `nodes` into `s`, and returns the sum of the factors there.
pub fn branch_and_bound(
    system: &System,
    left: &Elimination<Score>,
    nodes: &[Node],
    factors: &[&Factor<Score>],
    s: &mut JointStrategy,
    monitor: Monitor,
) -> Result<BigUint, Stopped> {
    let order = by_ties(nodes, factors);
    let mut depth_of = vec![0; s.len()];
    for (depth, &i) in order.iter().enumerate() {
        depth_of[i] = depth;
    }
    let touched = vec![Vec::new(); order.len()];
    let places = vec![0; order.len()];
    let hopes = order
        .iter()
        .map(|&i| vec![BigUint::ZERO; system.choices[i].len()])
        .collect();
    let mut search = Search {
        system,
        order,
        summands: Vec::new(),
        touched,
        hopes,
        places,
    };
    for &factor in factors {
        let mut depths: Vec<usize> = factor.scope.iter().map(|&i| depth_of[i]).collect();
        depths.sort_unstable();
        let levels = levels(&search, left, factor, &depths, s);
        for (hope, most) in search.hopes[depths[depths.len() - 1]]
            .iter_mut()
            .zip(&levels[0])
        {
            *hope += most;
        }
        for (k, &depth) in depths[..depths.len() - 1].iter().enumerate() {
            search.touched[depth].push((search.summands.len(), k));
        }
        search.summands.push(Summand { depths, levels });
    }

    let mut best = None;
    let mut steps = 0u64;
    let mut untried = vec![search.choices(0)];
    while let Some(depth) = untried.len().checked_sub(1) {
        let Some(at) = untried[depth].pop() else {
            untried.pop();
            if depth > 0 {
                search.apply(depth - 1, true);
            }
            continue;
        };
        if steps.is_multiple_of(1_024) && !monitor(search.progress(&untried, steps)) {
            return Err(Stopped);
        }
        steps += 1;
        search.places[depth] = at;
        search.apply(depth, false);
        let bound = Some(search.bound(depth));
        if bound > best && depth + 1 < nodes.len() {
            untried.push(search.choices(depth + 1));
            continue;
        }
        if bound > best {
            best = bound;
            for (&i, &at) in search.order.iter().zip(&search.places) {
                s[i] = system.choices[i][at].colour;
            }
        }
        search.apply(depth, true);
    }
    Ok(best.unwrap_or_default())
}

/// Each next node is the one that shares most factors with those before it.
fn by_ties(nodes: &[Node], factors: &[&Factor<Score>]) -> Vec<Node> {
    let local = |i: &Node| nodes.binary_search(i).unwrap_or(0);
    let mut neighbours = vec![Vec::new(); nodes.len()];
    for factor in factors {
        for i in &factor.scope {
            neighbours[local(i)].extend(factor.scope.iter().map(local));
        }
    }
    let mut ties = vec![0; nodes.len()];
    let mut open = Vec::from_iter(0..nodes.len());
    let mut order = Vec::new();
    while let Some(at) =
        (0..open.len()).max_by_key(|&at| (ties[open[at]], neighbours[open[at]].len(), Reverse(at)))
    {
        let next = open.swap_remove(at);
        order.push(nodes[next]);
        for &other in &neighbours[next] {
            ties[other] += 1;
        }
    }
    order
}

fn levels(
    search: &Search,
    left: &Elimination<Score>,
    factor: &Factor<Score>,
    depths: &[usize],
    s: &mut [Colour],
) -> Vec<Vec<BigUint>> {
    let fastest_first: Vec<Node> = depths
        .iter()
        .rev()
        .map(|&depth| search.order[depth])
        .collect();
    let mut places = vec![0; depths.len()];
    let mut full = Vec::new();
    loop {
        full.push(left.product([factor], s).unwrap_or_default().most);
        if !advance(search.system, &fastest_first, &mut places, s) {
            break;
        }
    }
    let row = search.width(depths[depths.len() - 1]);
    let mut levels = vec![full];
    for &depth in depths[..depths.len() - 1].iter().rev() {
        let blocks = levels[0].chunks(row * search.width(depth));
        let most = blocks.flat_map(|block| {
            (0..row).filter_map(move |at| block[at..].iter().step_by(row).max().cloned())
        });
        levels.insert(0, most.collect());
    }
    levels
}

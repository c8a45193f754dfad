//! Maximising a sum of factors by depth-first branch and bound.
//!
//! A *factor* is a function of the colours of a few nodes. The nodes get their colours in a fixed
//! order, and a node's *depth* is its place in that order. Each factor is charged to its deepest
//! node. For each colour of that node, the factor's bound is its maximum over all colours of its
//! other nodes that are not yet assigned. A branch is cut if the sum of those bounds cannot beat
//! the best colouring so far.
//!
//! The bounds are looked up in tables, which take a small multiple of the factors' own memory. The
//! time is exponential in the number of nodes at worst.

use super::objective::Score;
use super::order::most_connected_order;
use crate::game::{Colour, Node};
use crate::search::elimination::{Elimination, Factor, Part};
use crate::search::monitor::{Monitor, Progress, Stopped, report};
use crate::search::odometer::Odometer;
use crate::search::problem::Problem;
use num_bigint::BigUint;

const STEPS_PER_REPORT: u64 = 1_024;

/// Writes the best colours of the part's nodes into `s`, and returns the sum of its factors there.
/// At the start, `s` must have those nodes on their first colours.
pub fn maximise(
    problem: &Problem,
    elimination: &Elimination<Score>,
    part: &Part<Score>,
    s: &mut [Colour],
    monitor: Monitor,
) -> Result<BigUint, Stopped> {
    let mut search = Search::new(problem, most_connected_order(part));
    let mut depth_of = vec![0; problem.n()];
    for (depth, &i) in search.order.iter().enumerate() {
        depth_of[i] = depth;
    }
    for &factor in &part.factors {
        let mut depths: Vec<usize> = factor.scope.iter().map(|&i| depth_of[i]).collect();
        depths.sort_unstable();
        let values = search.tabulate(elimination, factor, &depths, s);
        search.add_factor(depths, values);
    }
    search.run(s, monitor)
}

/// The upper bounds of one factor, at each stage of the assignment of its nodes.
struct FactorBounds {
    /// The depths of its nodes, ascending.
    depths: Vec<usize>,
    /// `tables[k]` applies when its first `k` nodes are assigned. It has a row for each colouring
    /// of those, and in each row a bound for each colour of its deepest node.
    tables: Vec<Vec<BigUint>>,
}

/// A node's place in a factor: the factor's index, and how many of the factor's nodes
/// come earlier.
#[derive(Clone, Copy)]
struct Occurrence {
    factor: usize,
    rank: usize,
}

/// Whether a node is being given a colour, or that assignment is being undone.
#[derive(Clone, Copy)]
enum Change {
    Assign,
    Unassign,
}

/// The state of the search. Colours are given by their positions in the domains.
struct Search<'a> {
    problem: &'a Problem,
    order: Vec<Node>,
    factors: Vec<FactorBounds>,
    /// Per depth, the factors that depend on the node at that depth and on some deeper node.
    occurrences: Vec<Vec<Occurrence>>,
    /// Per depth and colour, the most that the factors charged to that node can give.
    bounds: Vec<Vec<BigUint>>,
    /// Per depth, the position of the colour that is being tried.
    assignment: Vec<usize>,
}

impl<'a> Search<'a> {
    /// A search with no factors yet.
    fn new(problem: &'a Problem, order: Vec<Node>) -> Self {
        let bounds = order
            .iter()
            .map(|&i| vec![BigUint::ZERO; problem.domains[i].len()])
            .collect();
        Self {
            problem,
            factors: Vec::new(),
            occurrences: vec![Vec::new(); order.len()],
            bounds,
            assignment: vec![0; order.len()],
            order,
        }
    }

    fn domain_size(&self, depth: usize) -> usize {
        self.problem.domains[self.order[depth]].len()
    }

    /// The factor's value for each colouring of its nodes, with the deepest varying fastest.
    fn tabulate(
        &self,
        elimination: &Elimination<Score>,
        factor: &Factor<Score>,
        depths: &[usize],
        s: &mut [Colour],
    ) -> Vec<BigUint> {
        let deepest_first: Vec<Node> = depths.iter().rev().map(|&d| self.order[d]).collect();
        let mut odometer = Odometer::new(self.problem, &deepest_first);
        let mut values = Vec::new();
        loop {
            // The product of a single factor is its entry for `s`. A colouring that the factor rules
            // out has no entry, and counts as 0.
            let entry = elimination.product([factor], s);
            values.push(entry.unwrap_or_default().max);
            if !odometer.advance(s) {
                return values;
            }
        }
    }

    /// Adds a factor on the nodes at these ascending depths, with its values from
    /// [`Self::tabulate`].
    fn add_factor(&mut self, depths: Vec<usize>, values: Vec<BigUint>) {
        let deepest = depths[depths.len() - 1];
        let earlier = &depths[..depths.len() - 1];
        let row_length = self.domain_size(deepest);
        let mut tables = vec![values];
        for &depth in earlier.iter().rev() {
            let coarser = maxima_of_rows(&tables[0], row_length, self.domain_size(depth));
            tables.insert(0, coarser);
        }
        for (bound, most) in self.bounds[deepest].iter_mut().zip(&tables[0]) {
            *bound += most;
        }
        let factor = self.factors.len();
        for (rank, &depth) in earlier.iter().enumerate() {
            self.occurrences[depth].push(Occurrence { factor, rank });
        }
        self.factors.push(FactorBounds { depths, tables });
    }

    /// Writes the best colouring into `s`, and returns its value.
    fn run(&mut self, s: &mut [Colour], monitor: Monitor) -> Result<BigUint, Stopped> {
        let mut best: Option<BigUint> = None;
        let mut steps = 0u64;
        // Per depth down to the current one, the positions that are yet to be tried.
        let mut untried = vec![self.positions_by_bound(0)];
        while !untried.is_empty() {
            let depth = untried.len() - 1;
            let Some(position) = untried[depth].pop() else {
                untried.pop();
                if depth > 0 {
                    self.update_bounds(depth - 1, Change::Unassign);
                }
                continue;
            };
            if steps.is_multiple_of(STEPS_PER_REPORT) {
                report(monitor, self.progress(&untried, steps))?;
            }
            steps += 1;

            self.assignment[depth] = position;
            self.update_bounds(depth, Change::Assign);
            let bound = self.upper_bound(depth);
            if best.as_ref().is_none_or(|best| bound > *best) {
                if depth + 1 < self.order.len() {
                    untried.push(self.positions_by_bound(depth + 1));
                    continue;
                }
                // With all nodes assigned, the bound is the value.
                best = Some(bound);
                for (&i, &position) in self.order.iter().zip(&self.assignment) {
                    s[i] = self.problem.domains[i][position].colour;
                }
            }
            self.update_bounds(depth, Change::Unassign);
        }
        Ok(best.unwrap_or_default())
    }

    /// Moves each factor on the node at this depth from one of its tables to the next, or back.
    fn update_bounds(&mut self, depth: usize, change: Change) {
        for &Occurrence { factor, rank } in &self.occurrences[depth] {
            let FactorBounds { depths, tables } = &self.factors[factor];
            let deepest = depths[depths.len() - 1];
            let row_length = self.domain_size(deepest);
            // The factor's bounds, given the colours of its first `count` nodes.
            let row_given_first = |count: usize| {
                let start = self.row_number(&depths[..count]) * row_length;
                &tables[count][start..start + row_length]
            };
            let without_node = row_given_first(rank);
            let with_node = row_given_first(rank + 1);
            let (old_row, new_row) = match change {
                Change::Assign => (without_node, with_node),
                Change::Unassign => (with_node, without_node),
            };
            for ((bound, old), new) in self.bounds[deepest].iter_mut().zip(old_row).zip(new_row) {
                *bound += new;
                *bound -= old;
            }
        }
    }

    /// The number of the current colouring of the nodes at these depths, in mixed radix.
    fn row_number(&self, depths: &[usize]) -> usize {
        let mut row = 0;
        for &depth in depths {
            row = row * self.domain_size(depth) + self.assignment[depth];
        }
        row
    }

    /// The positions in the domain of the node at this depth, with the most promising last.
    fn positions_by_bound(&self, depth: usize) -> Vec<usize> {
        // Reversed, so that of equal bounds the first colour is tried first.
        let mut positions: Vec<usize> = (0..self.domain_size(depth)).rev().collect();
        positions.sort_by_key(|&position| &self.bounds[depth][position]);
        positions
    }

    /// The most that a colouring can give which agrees with the assignment down to this depth.
    fn upper_bound(&self, depth: usize) -> BigUint {
        let assigned = (0..=depth).map(|d| &self.bounds[d][self.assignment[d]]);
        let unassigned = self.bounds[depth + 1..]
            .iter()
            .filter_map(|bounds| bounds.iter().max());
        assigned.chain(unassigned).sum()
    }

    /// The progress so far. Its estimate assumes that the colours of a node take equally long.
    fn progress(&self, untried: &[Vec<usize>], steps: u64) -> Progress {
        // From the deepest node up. At each node one colour is in progress, and `share` says how
        // much of the search below that colour is done.
        let mut share = 0.0;
        for (depth, waiting) in untried.iter().enumerate().rev() {
            let finished = self.domain_size(depth) - waiting.len() - 1;
            share = (share + finished as f64) / self.domain_size(depth) as f64;
        }
        Progress {
            estimate: Some(share),
            ..Progress::without_total("colourings tried for the optimum", steps)
        }
    }
}

/// Replaces each run of `rows_per_group` rows by one row, which has the maximum of each column.
fn maxima_of_rows(table: &[BigUint], row_length: usize, rows_per_group: usize) -> Vec<BigUint> {
    let mut maxima = Vec::new();
    for group in table.chunks(row_length * rows_per_group) {
        for column in 0..row_length {
            let entries = group[column..].iter().step_by(row_length);
            maxima.push(entries.max().cloned().unwrap_or_default());
        }
    }
    maxima
}

//! Going through the equilibria, or through their colours on some nodes: by backtracking if that goes well, and
//! otherwise with the solver.

use super::backtrack::{self, PATIENCE, Verdict};
use super::coalitions::core_of;
use super::encoding::{Encoding, Thresholds, USUAL};
use super::sat::Lit;
use super::sieve::Sieve;
use super::system::System;
use super::{Monitor, Progress, Stopped};
use crate::game::{Colour, Game, Node, profitable_coalition};

/// The solver slows as it is told to avoid more equilibria, so after this many the search splits in two.
const SPLIT_AT: usize = 512;

/// How hard each method is tried. Tests vary it, to reach all of them on small games.
#[derive(Clone, Copy)]
pub struct Effort {
    pub patience: u64,
    pub thresholds: Thresholds,
    /// The most entries of a table in which nodes are summed out: for deciding existence, and for counting.
    pub small_table: usize,
    pub large_table: usize,
}

impl Default for Effort {
    fn default() -> Self {
        Self { patience: PATIENCE, thresholds: USUAL, small_table: 256, large_table: 1 << 16 }
    }
}

pub struct Enumerator<'a> {
    system: &'a System,
    sieve: Sieve<'a>,
    /// If only strong equilibria are wanted, their game.
    strong: Option<&'a Game>,
    effort: Effort,
    monitor: Monitor<'a>,
}

impl<'a> Enumerator<'a> {
    pub fn new(system: &'a System, strong: Option<&'a Game>, effort: Effort, monitor: Monitor<'a>) -> Self {
        Self { system, sieve: Sieve::new(system), strong, effort, monitor }
    }

    /// Shows `visit`, once each, all colourings of the sorted `nodes` that some equilibrium has, and perhaps others
    /// unless they are all the free ones. A change of method begins again from `start`.
    pub fn fold<T: Clone>(
        &mut self,
        nodes: &[Node],
        start: T,
        visit: &dyn Fn(&mut T, &[Colour]) -> Verdict,
    ) -> (T, Result<(), Stopped>) {
        let (system, strong, mut sum, mut s) = (self.system, self.strong, start.clone(), self.system.first());
        let order = backtrack::order(system, nodes);
        let ended =
            backtrack::each(system, &mut self.sieve, &order, self.effort.patience, self.monitor, &mut |colours| {
                let Some(game) = strong else { return visit(&mut sum, colours) };
                s.copy_from_slice(colours);
                system.complete(&mut s);
                if profitable_coalition(game, &s).is_some() { Verdict::Refused } else { visit(&mut sum, &s) }
            });
        if ended != Ok(false) {
            return (sum, ended.map(drop));
        }
        sum = start;
        let ended = self.by_solver(nodes, &mut |s| visit(&mut sum, s));
        (sum, ended)
    }

    fn by_solver(&self, nodes: &[Node], visit: &mut dyn FnMut(&[Colour]) -> Verdict) -> Result<(), Stopped> {
        let (mut encoding, mut done) = (Encoding::whole(self.system, self.effort.thresholds, self.monitor), 0);
        // Each part of the space: the literals that mark it off, and the colourings already found in it.
        let mut parts: Vec<(Vec<Lit>, Vec<Vec<Colour>>)> = vec![(Vec::new(), Vec::new())];
        while let Some((fixed, mut known)) = parts.pop() {
            let scope = encoding.sat.literal();
            let assumptions = [&[scope], &fixed[..]].concat();
            for colours in &known {
                encoding.exclude(nodes, colours, scope);
            }
            while known.len() < SPLIT_AT && encoding.sat.solve(&assumptions)? {
                let s = encoding.model();
                if let Some((game, deviation)) =
                    self.strong.and_then(|game| Some((game, profitable_coalition(game, &s)?)))
                {
                    encoding.exclude_deviation(game, &s, &core_of(game, &s, deviation));
                } else if visit(&s) == Verdict::Enough {
                    return Ok(());
                } else {
                    known.push(nodes.iter().map(|&i| s[i]).collect());
                    encoding.exclude(nodes, &known[known.len() - 1], scope);
                    done += 1;
                }
                if !(self.monitor)(Progress { what: "equilibria", done, total: None }) {
                    return Err(Stopped);
                }
            }
            encoding.sat.clause([!scope]);
            if known.len() == SPLIT_AT {
                let agreeing = |at: usize| known.iter().filter(|colours| colours[at] == known[0][at]).count();
                // Never all of them, as they differ; and never none, as the first agrees with itself.
                let at = (0..nodes.len())
                    .min_by_key(|&at| (agreeing(at) == SPLIT_AT, agreeing(at).abs_diff(SPLIT_AT / 2)))
                    .unwrap_or(0);
                let (colour, literal) = (known[0][at], encoding.holds(nodes[at], known[0][at]));
                let (with, without) = known.into_iter().partition(|colours| colours[at] == colour);
                parts.extend(
                    [(literal, with), (!literal, without)].map(|(side, known)| ([&fixed[..], &[side]].concat(), known)),
                );
            }
        }
        Ok(())
    }
}

//! Going through the equilibria, or through their colours on some nodes.
//!
//! Backtracking and the solver are each hopeless on games that the other finds easy. So
//! backtracking has a head start, and if it stalls they take turns until one has finished.

use super::backtrack::{Backtracker, Verdict, Visit};
use super::coalitions::core_of;
use super::encoding::{Encoding, Thresholds, USUAL};
use super::sat::Lit;
use super::sieve::Sieve;
use super::system::System;
use super::{Monitor, Progress, Stopped, existence};
use crate::game::{Colour, Game, JointStrategy, Node, profitable_coalition};
use std::cell::{Cell, RefCell};

/// The solver slows as it is told to avoid more equilibria, so after this many the search splits in
/// two.
const SPLIT_AT: usize = 512;

/// How hard each method is tried. Tests vary it, to reach all of them on small games.
#[derive(Clone, Copy)]
pub struct Effort {
    /// The dead ends that backtracking puts up with before the solver starts.
    pub patience: u64,
    pub thresholds: Thresholds,
    /// The most entries of a table in which nodes are summed out: for deciding existence, and for
    /// counting.
    pub small_table: usize,
    pub large_table: usize,
}

impl Default for Effort {
    fn default() -> Self {
        Self {
            patience: 3_000,
            thresholds: USUAL,
            small_table: 256,
            large_table: 1 << 16,
        }
    }
}

impl Effort {
    /// The dead ends of one turn of backtracking. Where nodes have many predecessors the solver
    /// learns little from its own, so backtracking gets most of the time; elsewhere the solver
    /// does.
    fn turn(self, system: &System, nodes: &[Node]) -> u64 {
        let edges: usize = nodes.iter().map(|&i| system.incoming[i].len()).sum();
        if edges > 4 * nodes.len() {
            2 * self.patience
        } else {
            self.patience.div_ceil(100)
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Backtracking,
    Solver,
}

type Solve<'a> = &'a mut dyn FnMut(Monitor) -> Result<(), Stopped>;

pub struct Enumerator<'a> {
    system: &'a System,
    sieve: Sieve<'a>,
    /// If only strong equilibria are wanted, their game.
    strong: Option<&'a Game>,
    /// An equilibrium that is known already.
    guide: Option<&'a [Colour]>,
    effort: Effort,
    monitor: Monitor<'a>,
}

impl<'a> Enumerator<'a> {
    pub fn new(
        system: &'a System,
        strong: Option<&'a Game>,
        effort: Effort,
        monitor: Monitor<'a>,
    ) -> Self {
        Self {
            system,
            sieve: Sieve::new(system),
            strong,
            guide: None,
            effort,
            monitor,
        }
    }

    pub fn guided_by(self, guide: Option<&'a [Colour]>) -> Self {
        Self { guide, ..self }
    }

    /// One Nash equilibrium, or the knowledge that there is none. Here the solver starts.
    pub fn one(&mut self) -> Result<Option<JointStrategy>, Stopped> {
        let system = self.system;
        let effort = self.effort;
        let mut found = None::<JointStrategy>;
        let mut solved = None;
        let mut keep = |s: &[Colour]| {
            system.complete(found.insert(s.to_vec()));
            Verdict::Enough
        };
        let winner = self.race(&system.free_nodes(), 0, &mut keep, &mut |monitor| {
            existence::one(system, effort, monitor).map(|s| solved = s)
        })?;
        Ok(if winner == Method::Solver {
            solved
        } else {
            found
        })
    }

    /// Shows `visit`, once each, all colourings of the sorted `nodes` that some equilibrium has,
    /// and perhaps others unless they are all the free ones. Each method begins from `start`.
    pub fn fold<T: Clone>(
        &mut self,
        nodes: &[Node],
        start: T,
        visit: &dyn Fn(&mut T, &[Colour]) -> Verdict,
    ) -> (T, Result<(), Stopped>) {
        let mut first = start.clone();
        let mut second = start;
        let winner = self.each(nodes, &mut |s| visit(&mut first, s), &mut |s| {
            visit(&mut second, s)
        });
        (
            if winner == Ok(Method::Solver) {
                second
            } else {
                first
            },
            winner.map(drop),
        )
    }

    fn each(
        &mut self,
        nodes: &[Node],
        by_backtracking: Visit,
        by_solver: Visit,
    ) -> Result<Method, Stopped> {
        let system = self.system;
        let strong = self.strong;
        let effort = self.effort;
        let mut s = self.system.first();
        let mut filtered = |colours: &[Colour]| {
            let Some(game) = strong else {
                return by_backtracking(colours);
            };
            s.copy_from_slice(colours);
            system.complete(&mut s);
            if profitable_coalition(game, &s).is_some() {
                Verdict::Refused
            } else {
                by_backtracking(&s)
            }
        };
        // The solver finds out much sooner that there is none if it need not be ready to list them.
        self.race(
            nodes,
            effort.patience,
            &mut filtered,
            &mut |monitor| match existence::one(system, effort, monitor)? {
                Some(_) => solve_all(
                    Encoding::whole(system, effort.thresholds, monitor),
                    nodes,
                    strong,
                    monitor,
                    by_solver,
                ),
                None => Ok(()),
            },
        )
    }

    /// After its head start, backtracking has a turn whenever the solver reports its progress.
    fn race(
        &mut self,
        nodes: &[Node],
        head_start: u64,
        visit: Visit,
        solve: Solve,
    ) -> Result<Method, Stopped> {
        let system = self.system;
        let monitor = self.monitor;
        let mut backtracker = Backtracker::new(system, &mut self.sieve, nodes, self.guide);
        if backtracker.go_on(head_start, monitor, visit)? {
            return Ok(Method::Backtracking);
        }
        let turn = self.effort.turn(system, nodes);
        let rival = RefCell::new((backtracker, visit));
        let has_won = Cell::new(Ok(false));
        let solved = solve(&|progress| {
            let (backtracker, visit) = &mut *rival.borrow_mut();
            if has_won.get() == Ok(false) {
                has_won.set(backtracker.go_on(turn, monitor, visit));
            }
            has_won.get() == Ok(false) && monitor(progress)
        });
        if has_won.get()? {
            Ok(Method::Backtracking)
        } else {
            solved.map(|()| Method::Solver)
        }
    }
}

fn solve_all(
    mut encoding: Encoding,
    nodes: &[Node],
    strong: Option<&Game>,
    monitor: Monitor,
    visit: Visit,
) -> Result<(), Stopped> {
    let mut models = 0u64;
    // Each part of the space: the literals that mark it off, and the colourings already found in
    // it.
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
                strong.and_then(|game| Some((game, profitable_coalition(game, &s)?)))
            {
                encoding.exclude_deviation(game, &s, &core_of(game, &s, deviation));
            } else if visit(&s) == Verdict::Enough {
                return Ok(());
            } else {
                known.push(nodes.iter().map(|&i| s[i]).collect());
                encoding.exclude(nodes, &known[known.len() - 1], scope);
            }
            models += 1;
            if models.is_multiple_of(32) && !monitor(Progress::open("colourings tried", models)) {
                return Err(Stopped);
            }
        }
        encoding.sat.clause([!scope]);
        if known.len() == SPLIT_AT {
            let agreeing = |at: usize| {
                known
                    .iter()
                    .filter(|colours| colours[at] == known[0][at])
                    .count()
            };
            // Never all of them, as they differ; and never none, as the first agrees with itself.
            let at = (0..nodes.len())
                .min_by_key(|&at| {
                    (
                        agreeing(at) == SPLIT_AT,
                        agreeing(at).abs_diff(SPLIT_AT / 2),
                    )
                })
                .unwrap_or(0);
            let colour = known[0][at];
            let literal = encoding.holds(nodes[at], known[0][at]);
            let (with, without) = known.into_iter().partition(|colours| colours[at] == colour);
            parts.extend(
                [(literal, with), (!literal, without)]
                    .map(|(side, known)| ([&fixed[..], &[side]].concat(), known)),
            );
        }
    }
    Ok(())
}

//! Running backtracking and the SAT solver in turns, until one of them has finished.
//!
//! Each is hopeless on some games that the other finds easy. They share one thread: whenever the
//! solver reports its progress, backtracking gets a turn. Turns are counted in dead ends and not in
//! seconds, so a game always gets the same answer.

use super::all_sat::for_each_model;
use super::backtracking::{Backtracker, Status};
use super::effort::Effort;
use super::existence::find_equilibrium;
use super::monitor::{Monitor, Progress, Stopped};
use super::problem::Problem;
use super::propagation::Propagator;
use super::sat::encode_equilibria;
use super::verdict::Verdict;
use crate::game::{Colour, Game, JointStrategy, Node, profitable_coalition};
use std::cell::{Cell, RefCell};

/// A game is *dense* if its nodes have more predecessors than this on average. The solver then
/// learns little from its conflicts.
const DENSE_IN_DEGREE: usize = 4;
/// On a dense game, a turn of backtracking is [`Effort::head_start`] times this many dead ends.
const LONG_TURN_FACTOR: u64 = 2;
/// On any other game, a turn of backtracking is [`Effort::head_start`] divided by this.
const SHORT_TURN_DIVISOR: u64 = 100;

/// The method that finished first. Backtracking has given its answer to a visitor, while the solver
/// returns one.
enum Winner<T> {
    Backtracking,
    Solver(T),
}

/// The result of [`Portfolio::fold`].
pub struct Folded<T> {
    pub value: T,
    /// Whether the monitor stopped the search, so that the value covers only some colourings.
    pub was_stopped: bool,
}

impl<T> Folded<T> {
    /// The value, unless the search was stopped.
    pub fn finished(self) -> Result<T, Stopped> {
        if self.was_stopped {
            Err(Stopped)
        } else {
            Ok(self.value)
        }
    }
}

/// A search of one presolved problem by both methods.
pub struct Portfolio<'a> {
    problem: &'a Problem,
    propagator: Propagator<'a>,
    /// If only strong equilibria are wanted, the game in which coalitions are looked for.
    strong_in: Option<&'a Game>,
    hint: Option<&'a [Colour]>,
    effort: Effort,
    monitor: Monitor<'a>,
}

impl<'a> Portfolio<'a> {
    /// A search for Nash equilibria.
    pub fn new(problem: &'a Problem, effort: Effort, monitor: Monitor<'a>) -> Self {
        Self {
            problem,
            propagator: Propagator::new(problem),
            strong_in: None,
            hint: None,
            effort,
            monitor,
        }
    }

    /// Makes [`Self::fold`] visit only the strong equilibria of the problem's game.
    pub fn only_strong(mut self, game: &'a Game) -> Self {
        self.strong_in = Some(game);
        self
    }

    /// Makes backtracking start at an equilibrium that is known already.
    pub fn with_hint(mut self, hint: Option<&'a [Colour]>) -> Self {
        self.hint = hint;
        self
    }

    /// One Nash equilibrium, or `None` if there is none. Backtracking gets no head start here.
    pub fn find_one(&mut self) -> Result<Option<JointStrategy>, Stopped> {
        let problem = self.problem;
        let effort = self.effort;
        let mut by_backtracking = None;
        let keep = |colours: &[Colour]| {
            let mut s = colours.to_vec();
            problem.colour_merged_nodes(&mut s);
            by_backtracking = Some(s);
            Verdict::Enough
        };
        let solve = |monitor: Monitor| find_equilibrium(problem, effort, monitor);
        let head_start = 0;
        match self.race(&problem.free_nodes(), head_start, keep, solve)? {
            Winner::Backtracking => Ok(by_backtracking),
            Winner::Solver(by_solver) => Ok(by_solver),
        }
    }

    /// Folds `visit` over the distinct colourings that the sorted `nodes` have in equilibria. If
    /// `nodes` are only some of the free nodes, `visit` may also get colourings that are part of no
    /// equilibrium.
    ///
    /// Each method folds into its own copy of `start`, and the winner's is returned.
    pub fn fold<T: Clone>(
        &mut self,
        nodes: &[Node],
        start: T,
        visit: impl Fn(&mut T, &[Colour]) -> Verdict,
    ) -> Folded<T> {
        let problem = self.problem;
        let strong_in = self.strong_in;
        let effort = self.effort;

        let mut by_backtracking = start.clone();
        let mut s = problem.first_colours();
        let visit_by_backtracking = |colours: &[Colour]| {
            let Some(game) = strong_in else {
                return visit(&mut by_backtracking, colours);
            };
            s.copy_from_slice(colours);
            problem.colour_merged_nodes(&mut s);
            match profitable_coalition(game, &s) {
                Some(_) => Verdict::Rejected,
                None => visit(&mut by_backtracking, &s),
            }
        };

        let solve = |monitor: Monitor| {
            let mut by_solver = start;
            // Existence is decided first, since its smaller encoding proves much sooner that there
            // is no equilibrium.
            if find_equilibrium(problem, effort, monitor)?.is_some() {
                let encoding = encode_equilibria(problem, effort.thresholds, monitor);
                let visit_model = |s: &[Colour]| visit(&mut by_solver, s);
                for_each_model(encoding, nodes, strong_in, monitor, visit_model)?;
            }
            Ok(by_solver)
        };

        let winner = self.race(nodes, effort.head_start, visit_by_backtracking, solve);
        let was_stopped = winner.is_err();
        let value = match winner {
            Ok(Winner::Solver(by_solver)) => by_solver,
            Ok(Winner::Backtracking) | Err(Stopped) => by_backtracking,
        };
        Folded { value, was_stopped }
    }

    /// Backtracks for `head_start` dead ends, and then takes turns with `solve`.
    fn race<T>(
        &mut self,
        nodes: &[Node],
        head_start: u64,
        mut visit: impl FnMut(&[Colour]) -> Verdict,
        solve: impl FnOnce(Monitor) -> Result<T, Stopped>,
    ) -> Result<Winner<T>, Stopped> {
        let monitor = self.monitor;
        let turn = self.dead_ends_per_turn(nodes);
        let mut backtracker =
            Backtracker::new(self.problem, &mut self.propagator, nodes, self.hint);
        if backtracker.resume(head_start, monitor, &mut visit)? == Status::Finished {
            return Ok(Winner::Backtracking);
        }

        // Backtracking takes its turns inside the monitor that the solver calls, and stops the
        // solver if it finishes. A monitor is an `Fn`, so the state is in cells.
        let take_turn = RefCell::new(|| backtracker.resume(turn, monitor, &mut visit));
        let status = Cell::new(Ok(Status::Paused));
        let backtracking_goes_on = || status.get() == Ok(Status::Paused);
        let solver_monitor = |progress: Progress| {
            if backtracking_goes_on() {
                status.set(take_turn.borrow_mut()());
            }
            // The solver stops when this is false.
            backtracking_goes_on() && monitor(progress)
        };
        let answer = solve(&solver_monitor);
        match status.get()? {
            // The solver was stopped on purpose, so its answer is not needed.
            Status::Finished => Ok(Winner::Backtracking),
            Status::Paused => answer.map(Winner::Solver),
        }
    }

    /// Gives backtracking most of the time on dense games, and the solver most of it on the others.
    fn dead_ends_per_turn(&self, nodes: &[Node]) -> u64 {
        let edges: usize = nodes.iter().map(|&i| self.problem.incoming[i].len()).sum();
        if edges > DENSE_IN_DEGREE * nodes.len() {
            self.effort.head_start * LONG_TURN_FACTOR
        } else {
            self.effort.head_start.div_ceil(SHORT_TURN_DIVISOR)
        }
    }
}

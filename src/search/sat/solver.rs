//! The SAT solver BatSat, joined to linear constraints and a monitor.

use super::linear::{LinearTheory, Term, total_weight};
use crate::game::Amount;
use crate::search::monitor::{Monitor, Progress, Stopped};
use batsat::{Callbacks, ClauseKind, Lit, Solver, SolverInterface, SolverOpts, lbool};

/// The conflicts between two calls of the monitor. The portfolio runs backtracking at each call, so
/// this is also the length of the solver's turn.
const CONFLICTS_PER_REPORT: u64 = 256;

/// Reports the solver's conflicts to a monitor, and stops the solver if the monitor says so.
struct Reporter<'a> {
    monitor: Monitor<'a>,
    conflicts: u64,
    is_stopped: bool,
}

impl Callbacks for Reporter<'_> {
    fn on_new_clause(&mut self, _: &[Lit], kind: ClauseKind) {
        // Every clause that the solver was not given comes from a conflict.
        if kind == ClauseKind::Axiom {
            return;
        }
        self.conflicts += 1;
        if self.conflicts.is_multiple_of(CONFLICTS_PER_REPORT) {
            let goes_on = (self.monitor)(Progress::without_total("dead ends", self.conflicts));
            if !goes_on {
                self.is_stopped = true;
            }
        }
    }

    fn stop(&self) -> bool {
        self.is_stopped
    }
}

/// An incremental solver for clauses and linear constraints.
pub struct Sat<'a> {
    solver: Solver<Reporter<'a>>,
    linear: LinearTheory,
    /// Reused for each clause, to save allocations.
    clause_buffer: Vec<Lit>,
    always: Lit,
}

impl<'a> Sat<'a> {
    pub fn new(monitor: Monitor<'a>) -> Self {
        let reporter = Reporter {
            monitor,
            conflicts: 0,
            is_stopped: false,
        };
        let mut solver = Solver::new(SolverOpts::default(), reporter);
        let always = Lit::new(solver.new_var_default(), true);
        solver.add_clause_reuse(&mut vec![always]);
        Self {
            solver,
            linear: LinearTheory::default(),
            clause_buffer: Vec::new(),
            always,
        }
    }

    /// The literal that is true in every model.
    pub fn always(&self) -> Lit {
        self.always
    }

    /// The literal that is false in every model.
    pub fn never(&self) -> Lit {
        !self.always
    }

    /// Whether the literal is [`Self::always`] or [`Self::never`].
    pub fn is_constant(&self, literal: Lit) -> bool {
        literal.var() == self.always.var()
    }

    /// The positive literal of a new variable.
    pub fn new_literal(&mut self) -> Lit {
        Lit::new(self.solver.new_var_default(), true)
    }

    pub fn new_literals(&mut self, count: usize) -> Vec<Lit> {
        (0..count).map(|_| self.new_literal()).collect()
    }

    pub fn add_clause(&mut self, literals: impl IntoIterator<Item = Lit>) {
        self.clause_buffer.clear();
        self.clause_buffer.extend(literals);
        self.solver.add_clause_reuse(&mut self.clause_buffer);
    }

    /// Requires that, if `condition` is true, the weights of the true terms add up to at most
    /// `bound`. Call it before the first solve.
    pub fn add_at_most_if(&mut self, condition: Lit, mut terms: Vec<Term>, bound: Amount) {
        let total = total_weight(&terms);
        if total > bound {
            // The bound is raised to `total`, which the terms alone cannot exceed. The condition
            // becomes a term that weighs the difference, so if it is true, only `bound` is left for
            // the others.
            terms.push(Term::new(condition, total - bound));
            self.linear.add_at_most(terms, total);
        }
    }

    /// Whether there is a model in which the assumptions are true. [`Self::is_true`] then reads it.
    pub fn solve(&mut self, assumptions: &[Lit]) -> Result<bool, Stopped> {
        let answer = self.solver.solve_limited_th(&mut self.linear, assumptions);
        if answer == lbool::UNDEF {
            Err(Stopped)
        } else {
            Ok(answer == lbool::TRUE)
        }
    }

    /// The literal's value in the latest model.
    pub fn is_true(&self, literal: Lit) -> bool {
        self.solver.value_lit(literal) == lbool::TRUE
    }
}

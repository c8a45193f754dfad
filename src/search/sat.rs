//! The SAT solver, with linear constraints and a monitor.

use super::linear::Linear;
use super::{Monitor, Progress, Stopped};
use crate::game::Amount;
pub use batsat::Lit;
use batsat::{Callbacks, ClauseKind, Solver, SolverInterface, SolverOpts, lbool};

struct Watch<'a> {
    monitor: Monitor<'a>,
    conflicts: u64,
    stopped: bool,
}

impl Callbacks for Watch<'_> {
    fn on_new_clause(&mut self, _: &[Lit], kind: ClauseKind) {
        if kind != ClauseKind::Axiom {
            self.conflicts += 1;
            if self.conflicts.is_multiple_of(256) {
                self.stopped |= !(self.monitor)(Progress::open("dead ends", self.conflicts));
            }
        }
    }

    fn stop(&self) -> bool {
        self.stopped
    }
}

pub struct Sat<'a> {
    solver: Solver<Watch<'a>>,
    linear: Linear,
    clause: Vec<Lit>,
    /// A literal that is always true.
    pub yes: Lit,
}

impl<'a> Sat<'a> {
    pub fn new(monitor: Monitor<'a>) -> Self {
        let mut solver = Solver::new(
            SolverOpts::default(),
            Watch {
                monitor,
                conflicts: 0,
                stopped: false,
            },
        );
        let yes = Lit::new(solver.new_var_default(), true);
        solver.add_clause_reuse(&mut vec![yes]);
        Self {
            solver,
            linear: Linear::default(),
            clause: Vec::new(),
            yes,
        }
    }

    pub fn literal(&mut self) -> Lit {
        Lit::new(self.solver.new_var_default(), true)
    }

    pub fn clause(&mut self, literals: impl IntoIterator<Item = Lit>) {
        self.clause.clear();
        self.clause.extend(literals);
        self.solver.add_clause_reuse(&mut self.clause);
    }

    /// If `guard` holds, the weights of the true terms add up to at most `bound`. Call it before
    /// the first solve.
    pub fn at_most_if(&mut self, guard: Lit, mut terms: Vec<(Lit, Amount)>, bound: Amount) {
        let total: Amount = terms.iter().map(|&(_, weight)| weight).sum();
        if total > bound {
            terms.push((guard, total - bound));
            self.linear.at_most(terms, total);
        }
    }

    /// Whether the constraints can be met; if so, [`Self::holds`] reads the model.
    pub fn solve(&mut self, assumptions: &[Lit]) -> Result<bool, Stopped> {
        match self.solver.solve_limited_th(&mut self.linear, assumptions) {
            answer if answer == lbool::UNDEF => Err(Stopped),
            answer => Ok(answer == lbool::TRUE),
        }
    }

    pub fn holds(&self, literal: Lit) -> bool {
        self.solver.value_lit(literal) == lbool::TRUE
    }
}

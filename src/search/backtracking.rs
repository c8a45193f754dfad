//! Enumerating the solutions of a problem by backtracking.
//!
//! Each decision restricts a node to one half of its domain, and is followed by propagation. A
//! node's *activity* is a score that grows with the conflicts that the node is involved in. The
//! next decision is on the node with the highest activity per remaining colour, much as in the
//! dom/wdeg heuristic.
//!
//! The time is exponential at worst, and the memory linear, since no clauses are learnt. Where
//! equilibria are plentiful, or the game has no structure to learn, this is many times quicker than
//! a SAT solver.

use super::monitor::{Monitor, Progress, Stopped, report};
use super::problem::Problem;
use super::propagation::{Half, Propagator};
use super::variable_order::variable_order;
use super::verdict::Verdict;
use crate::game::{Colour, Node};

/// Each solution adds this many dead ends to the budget, so that a search that finds solutions is
/// not paused.
const DEAD_ENDS_PER_SOLUTION: u64 = 150;
/// A decision compares only this many nodes of [`Backtracker::order`], starting at the first that
/// is not fixed. That keeps its cost independent of the size of the game.
const WINDOW: usize = 256;
/// A conflict at a node adds this much to that node's activity. For comparison, it adds a total of
/// 1 to the activities of the node's predecessors.
const CONFLICT_NODE_ACTIVITY: f64 = 0.25;
const STEPS_PER_REPORT: u64 = 1_024;
/// Deeper decisions make no visible difference to the estimate of progress.
const ESTIMATE_DEPTH: usize = 16;

/// Why [`Backtracker::resume`] returned.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    /// All colourings have been visited, or the visitor has answered [`Verdict::Enough`].
    Finished,
    /// The budget of dead ends is spent.
    Paused,
}

/// The restriction of one node to half of its domain.
struct Decision {
    node: Node,
    half: Half,
    /// Whether the other half has been searched already.
    is_second_try: bool,
    /// How many nodes at the start of [`Backtracker::order`] were fixed before this decision.
    fixed_prefix: usize,
    /// The state of the propagator before this decision.
    checkpoint: usize,
}

/// A search that can be paused and resumed. When dropped, it leaves the propagator as it found it.
pub struct Backtracker<'a, 'p> {
    problem: &'p Problem,
    propagator: &'a mut Propagator<'p>,
    /// The nodes to be coloured, as [`variable_order`] arranged them. The order never changes.
    order: Vec<Node>,
    /// A joint strategy whose colours are tried first.
    hint: Option<&'p [Colour]>,
    /// Per node, its activity, which grows with the conflicts at it and at its successors.
    activity: Vec<f64>,
    decisions: Vec<Decision>,
    /// Whether the latest decision led to a conflict.
    is_dead_end: bool,
    steps: u64,
}

impl<'a, 'p> Backtracker<'a, 'p> {
    /// A search for the colourings of the sorted `nodes` that propagation does not refute. If those
    /// are all the free nodes, the colourings are the equilibria.
    ///
    /// If `hint` is an equilibrium, it is found first, with no dead end, and then those near it.
    pub fn new(
        problem: &'p Problem,
        propagator: &'a mut Propagator<'p>,
        nodes: &[Node],
        hint: Option<&'p [Colour]>,
    ) -> Self {
        let mut backtracker = Self {
            problem,
            propagator,
            order: variable_order(problem, nodes),
            hint,
            activity: vec![0.0; problem.n()],
            decisions: Vec::new(),
            is_dead_end: false,
            steps: 0,
        };
        // Until there are conflicts, the nodes with most influence on others go first.
        for &i in nodes {
            backtracker.bump_predecessors(i);
        }
        backtracker
    }

    /// Calls `visit` with further colourings, until the search ends or has spent its `budget` of
    /// dead ends.
    pub fn resume(
        &mut self,
        mut budget: u64,
        monitor: Monitor,
        mut visit: impl FnMut(&[Colour]) -> Verdict,
    ) -> Result<Status, Stopped> {
        while budget > 0 {
            if self.steps.is_multiple_of(STEPS_PER_REPORT) {
                report(monitor, self.progress())?;
            }
            self.steps += 1;
            if self.is_dead_end {
                budget -= 1;
            } else if let Some(decision) = self.next_decision() {
                self.decide(decision);
                continue;
            } else {
                // Every node is fixed, so the colouring is complete.
                match visit(self.propagator.colours()) {
                    Verdict::Accepted => budget += DEAD_ENDS_PER_SOLUTION,
                    Verdict::Rejected => budget -= 1,
                    Verdict::Enough => return Ok(Status::Finished),
                }
            }
            // The branch has ended, in a conflict or in a complete colouring.
            match self.backtrack() {
                Some(alternative) => self.decide(alternative),
                None => return Ok(Status::Finished),
            }
        }
        Ok(Status::Paused)
    }

    /// What to try next, or `None` if every node is fixed (has one colour left).
    fn next_decision(&self) -> Option<Decision> {
        let known_fixed = self.decisions.last().map_or(0, |last| last.fixed_prefix);
        let fixed_prefix = (known_fixed..self.order.len())
            .find(|&index| !self.propagator.is_fixed(self.order[index]))?;
        let node = self.most_active(&self.order[fixed_prefix..]);
        let half = match self.hint {
            Some(hint) => self.propagator.half_with(node, hint[node]),
            None => Half::Lower,
        };
        Some(Decision {
            node,
            half,
            is_second_try: false,
            fixed_prefix,
            checkpoint: self.propagator.checkpoint(),
        })
    }

    /// Of the first [`WINDOW`] candidates, the node that is not fixed and has the highest activity
    /// per remaining colour. The earliest wins a tie. The first candidate must not be fixed.
    fn most_active(&self, candidates: &[Node]) -> Node {
        let score = |i: Node| self.activity[i] / self.propagator.domain_size(i) as f64;
        let mut best = candidates[0];
        let mut best_score = score(best);
        for &i in &candidates[1..candidates.len().min(WINDOW)] {
            if !self.propagator.is_fixed(i) && score(i) > best_score {
                best = i;
                best_score = score(i);
            }
        }
        best
    }

    /// Makes the decision, and propagates it.
    fn decide(&mut self, decision: Decision) {
        let outcome = self.propagator.keep_half(decision.node, decision.half);
        self.decisions.push(decision);
        self.is_dead_end = outcome.is_err();
        if let Err(conflict) = outcome {
            self.activity[conflict.node] += CONFLICT_NODE_ACTIVITY;
            self.bump_predecessors(conflict.node);
        }
    }

    /// Undoes decisions back to the latest that has an untried half, and returns that alternative.
    fn backtrack(&mut self) -> Option<Decision> {
        while let Some(decision) = self.decisions.pop() {
            self.propagator.undo_to(decision.checkpoint);
            if !decision.is_second_try {
                return Some(Decision {
                    half: decision.half.other(),
                    is_second_try: true,
                    ..decision
                });
            }
        }
        None
    }

    /// Adds a total of 1 to the activities of the node's predecessors, in proportion to the weights
    /// of their edges.
    fn bump_predecessors(&mut self, i: Node) {
        let total = self.problem.incoming_weight(i) as f64;
        for arc in &self.problem.incoming[i] {
            self.activity[arc.node] += arc.weight as f64 / total;
        }
    }

    /// The progress so far. Its estimate assumes that the two halves of each decision take equally
    /// long.
    fn progress(&self) -> Progress {
        let mut share = 0.0;
        for decision in self.decisions.iter().take(ESTIMATE_DEPTH).rev() {
            if decision.is_second_try {
                share += 1.0;
            }
            share /= 2.0;
        }
        Progress {
            estimate: Some(share),
            ..Progress::without_total("colourings tried", self.steps)
        }
    }
}

impl Drop for Backtracker<'_, '_> {
    fn drop(&mut self) {
        if let Some(first) = self.decisions.first() {
            self.propagator.undo_to(first.checkpoint);
        }
    }
}

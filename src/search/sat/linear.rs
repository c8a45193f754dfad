//! Linear (pseudo-Boolean) constraints, as a theory inside the SAT solver.
//!
//! Each constraint keeps the sum of its true terms. A term that would take the sum past the bound
//! is propagated as false, and the reason is worked out only if the solver asks for it. Unlike a
//! translation to clauses, this takes memory in proportion to the terms, whatever their weights.

use crate::game::Amount;
use batsat::{Lit, Theory, TheoryArg, lbool};
use std::cmp::Reverse;

/// A weight that counts if its literal is true.
#[derive(Clone, Copy)]
pub struct Term {
    pub literal: Lit,
    pub weight: Amount,
}

impl Term {
    pub fn new(literal: Lit, weight: Amount) -> Self {
        Self { literal, weight }
    }

    /// The same weight, counted if the literal is false.
    pub fn negated(&self) -> Self {
        Self::new(!self.literal, self.weight)
    }
}

/// The sum of the terms if all are true.
pub fn total_weight(terms: &[Term]) -> Amount {
    terms.iter().map(|term| term.weight).sum()
}

/// The requirement that the weights of the true terms add up to at most `bound`.
struct Constraint {
    /// Heaviest first.
    terms: Vec<Term>,
    bound: Amount,
    /// The indices of the true terms, in the order in which they became true.
    true_terms: Vec<usize>,
    /// The weight of the true terms.
    sum: Amount,
}

impl Constraint {
    /// A smallest set of literals, among the first `count` that became true, whose weights together
    /// with `extra` exceed the bound.
    fn explain(&self, count: usize, extra: Amount) -> Vec<Lit> {
        let mut heaviest_first = self.true_terms[..count].to_vec();
        // The terms are stored heaviest first, so sorting their indices sorts them by weight.
        heaviest_first.sort_unstable();
        let mut literals = Vec::with_capacity(count);
        let mut sum = extra;
        for index in heaviest_first {
            if sum > self.bound {
                break;
            }
            literals.push(self.terms[index].literal);
            sum += self.terms[index].weight;
        }
        literals
    }

    /// For a violated constraint, a clause that follows from it and is false.
    fn conflict_clause(&self) -> Vec<Lit> {
        let no_extra_weight = 0;
        let too_heavy = self.explain(self.true_terms.len(), no_extra_weight);
        too_heavy.into_iter().map(|literal| !literal).collect()
    }
}

/// Where a literal occurs: the index of a constraint, and that of a term in it.
#[derive(Clone, Copy, Default)]
struct Occurrence {
    constraint: usize,
    term: usize,
}

/// Why a literal was propagated.
#[derive(Clone, Copy, Default)]
struct Reason {
    /// The term that would have exceeded the bound.
    ruled_out: Occurrence,
    /// How many terms of its constraint were true at the time.
    true_count: usize,
}

/// Per literal, its occurrences.
#[derive(Default)]
struct Occurrences(Vec<Vec<Occurrence>>);

impl Occurrences {
    fn of(&self, literal: Lit) -> &[Occurrence] {
        match self.0.get(index_of(literal)) {
            Some(occurrences) => occurrences,
            None => &[],
        }
    }

    fn add(&mut self, literal: Lit, occurrence: Occurrence) {
        let index = index_of(literal);
        if self.0.len() <= index {
            self.0.resize_with(index + 1, Vec::new);
        }
        self.0[index].push(occurrence);
    }
}

/// All linear constraints of one solver.
#[derive(Default)]
pub struct LinearTheory {
    constraints: Vec<Constraint>,
    occurrences: Occurrences,
    /// The start of the solver's trail (its true literals, in the order of assignment), as far as
    /// the constraints' sums include it.
    trail: Vec<Lit>,
    /// Per decision level, the length of `trail` at its start.
    level_starts: Vec<usize>,
    /// Per literal, the reason for its latest propagation.
    reasons: Vec<Reason>,
    /// The latest explanation, which the solver borrows.
    explanation: Vec<Lit>,
}

fn index_of(literal: Lit) -> usize {
    literal.idx() as usize
}

impl LinearTheory {
    /// Requires that the weights of the true terms add up to at most `bound`.
    ///
    /// Call it before the first solve. No literal may repeat, and no weight may exceed the bound.
    pub fn add_at_most(&mut self, mut terms: Vec<Term>, bound: Amount) {
        terms.sort_by_key(|term| Reverse(term.weight));
        let constraint = self.constraints.len();
        for (term, &Term { literal, .. }) in terms.iter().enumerate() {
            self.occurrences
                .add(literal, Occurrence { constraint, term });
            // Propagation makes terms false, so it is the negation that needs room for a reason.
            let negation = index_of(!literal);
            if self.reasons.len() <= negation {
                self.reasons.resize(negation + 1, Reason::default());
            }
        }
        self.constraints.push(Constraint {
            terms,
            bound,
            true_terms: Vec::new(),
            sum: 0,
        });
    }

    /// Adds a literal that has become true to the sums.
    fn assign(&mut self, literal: Lit) {
        self.trail.push(literal);
        for occurrence in self.occurrences.of(literal) {
            let constraint = &mut self.constraints[occurrence.constraint];
            constraint.true_terms.push(occurrence.term);
            constraint.sum += constraint.terms[occurrence.term].weight;
        }
    }

    /// Makes false the terms that no longer fit in the constraints of a literal just assigned.
    /// Fails with a conflict clause if one of them is violated.
    fn propagate(&mut self, assigned: Lit, solver: &mut TheoryArg) -> Result<(), Vec<Lit>> {
        for &occurrence in self.occurrences.of(assigned) {
            let constraint = &self.constraints[occurrence.constraint];
            let Some(slack) = constraint.bound.checked_sub(constraint.sum) else {
                return Err(constraint.conflict_clause());
            };
            for (term, &Term { literal, weight }) in constraint.terms.iter().enumerate() {
                if weight <= slack {
                    // The terms are stored heaviest first, so all the rest fit too.
                    break;
                }
                if solver.value(literal.var()) == lbool::UNDEF {
                    self.reasons[index_of(!literal)] = Reason {
                        ruled_out: Occurrence { term, ..occurrence },
                        true_count: constraint.true_terms.len(),
                    };
                    solver.propagate(!literal);
                }
            }
        }
        Ok(())
    }
}

impl Theory for LinearTheory {
    fn partial_check(&mut self, solver: &mut TheoryArg) {
        if self.constraints.is_empty() {
            return;
        }
        while let Some(&literal) = solver.model().get(self.trail.len()) {
            self.assign(literal);
            if let Err(clause) = self.propagate(literal, solver) {
                // A costly conflict is one that BatSat should keep as a clause, to avoid finding it
                // again.
                let is_costly = false;
                solver.raise_conflict(&clause, is_costly);
                return;
            }
        }
    }

    fn final_check(&mut self, solver: &mut TheoryArg) {
        self.partial_check(solver);
    }

    fn explain_propagation(&mut self, literal: Lit) -> &[Lit] {
        let reason = self.reasons[index_of(literal)];
        let constraint = &self.constraints[reason.ruled_out.constraint];
        let weight = constraint.terms[reason.ruled_out.term].weight;
        self.explanation = constraint.explain(reason.true_count, weight);
        &self.explanation
    }

    fn create_level(&mut self) {
        self.level_starts.push(self.trail.len());
    }

    fn pop_levels(&mut self, count: usize) {
        if count == 0 {
            return;
        }
        let levels_kept = self.level_starts.len() - count;
        let literals_kept = self.level_starts[levels_kept];
        self.level_starts.truncate(levels_kept);
        for literal in self.trail.drain(literals_kept..) {
            for occurrence in self.occurrences.of(literal) {
                let constraint = &mut self.constraints[occurrence.constraint];
                constraint.true_terms.pop();
                constraint.sum -= constraint.terms[occurrence.term].weight;
            }
        }
    }

    fn n_levels(&self) -> usize {
        self.level_starts.len()
    }
}

//! Linear constraints over literals, checked inside the SAT solver.
//!
//! They cost memory in proportion to their terms, whatever the size of the weights.

use crate::game::Amount;
use batsat::{Lit, Theory, TheoryArg, lbool};

/// The weights of the true literals add up to at most a bound.
struct Constraint {
    /// Heaviest first.
    terms: Vec<(Lit, Amount)>,
    bound: Amount,
    /// The terms that are true, in the order in which they became so, and their sum.
    active: Vec<usize>,
    sum: Amount,
}

#[derive(Default)]
pub struct Linear {
    constraints: Vec<Constraint>,
    /// Per literal, the constraints and terms in which it stands.
    watches: Vec<Vec<(usize, usize)>>,
    /// The part of the solver's trail that has been counted, and its length at each decision level.
    seen: Vec<Lit>,
    levels: Vec<usize>,
    /// Per literal propagated: the constraint, the term ruled out, and how many terms were active.
    reasons: Vec<(usize, usize, usize)>,
    explanation: Vec<Lit>,
}

fn slot(lit: Lit) -> usize {
    lit.idx() as usize
}

impl Linear {
    /// Call it before the first solve. No variable may repeat with one sign, and no weight may pass
    /// the bound.
    pub fn at_most(&mut self, mut terms: Vec<(Lit, Amount)>, bound: Amount) {
        terms.sort_by_cached_key(|&(_, weight)| std::cmp::Reverse(weight));
        for (term, &(lit, _)) in terms.iter().enumerate() {
            let slots = self.watches.len().max((slot(lit) | 1) + 1);
            self.watches.resize_with(slots, Vec::new);
            self.reasons.resize(slots, (0, 0, 0));
            self.watches[slot(lit)].push((self.constraints.len(), term));
        }
        self.constraints.push(Constraint {
            terms,
            bound,
            active: Vec::new(),
            sum: 0,
        });
    }
}

impl Constraint {
    /// Of the first `count` active terms, few enough that with `extra` they still pass the bound.
    fn culprits(&self, count: usize, extra: Amount) -> Vec<Lit> {
        let mut active = self.active[..count].to_vec();
        active.sort_unstable();
        let mut sum = extra;
        let needed = active
            .into_iter()
            .map(|term| self.terms[term])
            .take_while(|&(_, weight)| {
                let short = sum <= self.bound;
                sum += weight;
                short
            });
        needed.map(|(lit, _)| lit).collect()
    }
}

impl Theory for Linear {
    fn partial_check(&mut self, solver: &mut TheoryArg) {
        while let Some(&lit) = solver
            .model()
            .get(self.seen.len())
            .filter(|_| !self.constraints.is_empty())
        {
            self.seen.push(lit);
            let watches = self.watches.get(slot(lit)).map_or(&[][..], Vec::as_slice);
            for &(index, term) in watches {
                let constraint = &mut self.constraints[index];
                constraint.active.push(term);
                constraint.sum += constraint.terms[term].1;
            }
            for &(index, _) in watches {
                let constraint = &self.constraints[index];
                let Some(room) = constraint.bound.checked_sub(constraint.sum) else {
                    let clause: Vec<Lit> = constraint
                        .culprits(constraint.active.len(), 0)
                        .into_iter()
                        .map(|l| !l)
                        .collect();
                    return solver.raise_conflict(&clause, false);
                };
                for (term, &(heavy, _)) in constraint
                    .terms
                    .iter()
                    .enumerate()
                    .take_while(|(_, term)| term.1 > room)
                {
                    if solver.value(heavy.var()) == lbool::UNDEF {
                        self.reasons[slot(!heavy)] = (index, term, constraint.active.len());
                        solver.propagate(!heavy);
                    }
                }
            }
        }
    }

    fn final_check(&mut self, solver: &mut TheoryArg) {
        self.partial_check(solver);
    }

    fn explain_propagation(&mut self, lit: Lit) -> &[Lit] {
        let (index, term, count) = self.reasons[slot(lit)];
        let constraint = &self.constraints[index];
        self.explanation = constraint.culprits(count, constraint.terms[term].1);
        &self.explanation
    }

    fn create_level(&mut self) {
        self.levels.push(self.seen.len());
    }

    fn pop_levels(&mut self, count: usize) {
        let Some(kept) = self.levels.drain(self.levels.len() - count..).next() else {
            return;
        };
        for lit in self.seen.drain(kept..) {
            for &(index, term) in self.watches.get(slot(lit)).into_iter().flatten() {
                let constraint = &mut self.constraints[index];
                constraint.active.pop();
                constraint.sum -= constraint.terms[term].1;
            }
        }
    }

    fn n_levels(&self) -> usize {
        self.levels.len()
    }
}

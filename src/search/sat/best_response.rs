//! "This node plays a best response", as constraints for the SAT solver.
//!
//! If a node has few colours, they are compared pair by pair. With many colours that would be
//! quadratic, so the node's payoff gets variables of its own: no colour pays more than that payoff,
//! and the node's own colour pays no less. The payoff is in the order encoding (a literal "at least
//! v" for each value v) if the node has few predecessors, and otherwise in binary.
//!
//! For `l` colours, the size of a whole game is `O(l(n + |E|))`, up to the digits of the weights.

use super::encoding::{Encoding, Thresholds};
use super::linear::{Term, total_weight};
use super::solver::Sat;
use crate::game::{Amount, Arc, Colour, Node};
use crate::search::monitor::Monitor;
use crate::search::problem::{Choice, Problem, greatest_bonus};
use batsat::Lit;
use std::cmp::Reverse;

/// An encoding whose models are exactly the Nash equilibria.
pub fn encode_equilibria<'a>(
    problem: &'a Problem,
    thresholds: Thresholds,
    monitor: Monitor<'a>,
) -> Encoding<'a> {
    let nodes = problem.free_nodes();
    let mut encoding = Encoding::new(problem, &nodes, thresholds, monitor);
    for i in nodes {
        require_best_response(&mut encoding, i);
    }
    encoding
}

/// Adds the constraint of node `i`, whose predecessors must be encoded too.
pub fn require_best_response(encoding: &mut Encoding, i: Node) {
    let problem = encoding.problem;
    let domain = &problem.domains[i];
    if domain.len() <= encoding.thresholds.pairwise_colours {
        for own in domain {
            for rival in domain.iter().filter(|rival| rival.colour != own.colour) {
                compare_pair(encoding, i, own, rival);
            }
        }
    } else if problem.incoming[i].len() <= encoding.thresholds.clausal_predecessors {
        compare_with_ordered_payoff(encoding, i);
    } else {
        compare_with_binary_payoff(encoding, i);
    }
}

/// What the predecessors of `i` pay it for a colour: a term for each that can have that colour.
fn support(encoding: &Encoding, i: Node, colour: Colour) -> Vec<Term> {
    encoding.problem.incoming[i]
        .iter()
        .map(|arc| Term::new(encoding.has_colour(arc.node, colour), arc.weight))
        .filter(|term| term.literal != encoding.sat.never())
        .collect()
}

/// Requires that, if `i` has the colour `own`, then `rival` would pay it no more.
fn compare_pair(encoding: &mut Encoding, i: Node, own: &Choice, rival: &Choice) {
    let has_own = encoding.has_colour(i, own.colour);
    let best_payoff = own.bonus + total_weight(&support(encoding, i, own.colour));
    // The lead of `own` when all predecessors favour it, which is the most that it can lose.
    let Some(lead) = best_payoff.checked_sub(rival.bonus) else {
        // The rival's bonus alone pays more than `own` ever can.
        encoding.sat.add_clause([!has_own]);
        return;
    };
    // A self-loop is no loss, since it always pays for the colour that the node has.
    let mut losses: Vec<Loss> = encoding.problem.incoming[i]
        .iter()
        .filter(|arc| arc.node != i)
        .filter_map(|arc| Loss::over(encoding, arc, own.colour, rival.colour))
        .collect();
    if losses.len() <= encoding.thresholds.clausal_predecessors {
        losses.sort_by_key(|loss| Reverse(loss.total()));
        let mut clause = vec![!has_own];
        forbid_excess(&mut encoding.sat, &losses, lead, NO_STEP_YET, &mut clause);
    } else {
        let terms = losses.iter().flat_map(Loss::terms).collect();
        encoding.sat.add_at_most_if(has_own, terms, lead);
    }
}

/// How one predecessor can cut the lead of a node's own colour over a rival colour. The lead falls
/// by the edge's weight if the predecessor lacks the node's colour, and by as much again if it has
/// the rival. Each of these falls is a *step*.
struct Loss {
    /// For each of the one or two steps, the literal that is true if it happens. The second implies
    /// the first.
    steps: Vec<Lit>,
    per_step: Amount,
}

impl Loss {
    /// The loss along one edge, or `None` if the colour of its source makes no difference.
    fn over(encoding: &Encoding, arc: &Arc, own: Colour, rival: Colour) -> Option<Self> {
        let lacks_own = !encoding.has_colour(arc.node, own);
        let has_rival = encoding.has_colour(arc.node, rival);
        let mut steps = vec![lacks_own, has_rival];
        steps.retain(|&step| !encoding.sat.is_constant(step));
        if steps.is_empty() {
            return None;
        }
        let mut per_step = arc.weight;
        if lacks_own == has_rival {
            // The source has just these two colours, so it takes both steps at once.
            steps.pop();
            per_step *= 2;
        }
        Some(Self { steps, per_step })
    }

    fn total(&self) -> Amount {
        self.per_step * self.steps.len() as Amount
    }

    fn terms(&self) -> impl Iterator<Item = Term> {
        self.steps
            .iter()
            .map(|&step| Term::new(step, self.per_step))
    }
}

/// The smallest of no steps, which any real step replaces.
const NO_STEP_YET: Amount = Amount::MAX;

/// Adds a clause for each minimal set of steps that together lose more than `lead`.
///
/// Each call decides how many steps of the first loss are in the set. `clause` has the negations of
/// the steps chosen so far, of which the smallest loses `smallest_step`. `lead` is what those steps
/// have left of the original lead.
fn forbid_excess(
    sat: &mut Sat,
    losses: &[Loss],
    lead: Amount,
    smallest_step: Amount,
    clause: &mut Vec<Lit>,
) {
    let Some((loss, rest)) = losses.split_first() else {
        return;
    };
    let smallest_with_this = smallest_step.min(loss.per_step);
    let mut lost = 0;
    for &step in &loss.steps {
        lost += loss.per_step;
        clause.push(!step);
        if lost <= lead {
            // The lead still holds, so the set needs steps of the other losses too.
            forbid_excess(sat, rest, lead - lost, smallest_with_this, clause);
        } else if lost - lead <= smallest_with_this {
            // The set is minimal: without any one of its steps, the lead would hold.
            sat.add_clause(clause.iter().copied());
        }
        clause.pop();
    }
    // The sets that have no step of this loss.
    forbid_excess(sat, rest, lead, smallest_step, clause);
}

/// What a colour pays when a certain subset of the predecessors has it.
struct Case<'a> {
    choice: &'a Choice,
    support: &'a [Term],
    /// Bit `k` is set if the predecessor of `support[k]` has the colour.
    subset: usize,
}

impl Case<'_> {
    fn is_in_subset(&self, index: usize) -> bool {
        (self.subset >> index) & 1 == 1
    }

    /// The terms of the predecessors that have the colour.
    fn present(&self) -> impl Iterator<Item = Term> {
        (0..self.support.len())
            .filter(|&index| self.is_in_subset(index))
            .map(|index| self.support[index])
    }

    /// The terms of the predecessors that do not.
    fn absent(&self) -> impl Iterator<Item = Term> {
        (0..self.support.len())
            .filter(|&index| !self.is_in_subset(index))
            .map(|index| self.support[index])
    }

    fn payoff(&self) -> Amount {
        self.choice.bonus + self.present().map(|term| term.weight).sum::<Amount>()
    }
}

/// Uses a literal "the payoff is at least this" for each value that the payoff of `i` can have.
fn compare_with_ordered_payoff(encoding: &mut Encoding, i: Node) {
    let domain = &encoding.problem.domains[i];
    let supports: Vec<Vec<Term>> = domain
        .iter()
        .map(|choice| support(encoding, i, choice.colour))
        .collect();
    let mut cases = Vec::new();
    for (choice, support) in domain.iter().zip(&supports) {
        cases.extend((0..1 << support.len()).map(|subset| Case {
            choice,
            support,
            subset,
        }));
    }

    let mut payoffs: Vec<Amount> = cases.iter().map(Case::payoff).collect();
    payoffs.sort_unstable();
    payoffs.dedup();
    let at_least = encoding.sat.new_literals(payoffs.len());
    for pair in at_least.windows(2) {
        // A payoff that reaches one value also reaches the value below it.
        encoding.sat.add_clause([pair[0], !pair[1]]);
    }

    for case in &cases {
        let payoff = case.payoff();
        let rank = payoffs.partition_point(|&other| other < payoff);
        // If all of the subset have the colour, the payoff is at least what the colour then pays.
        let one_lacks_it = case.present().map(|term| !term.literal);
        encoding
            .sat
            .add_clause(one_lacks_it.chain([at_least[rank]]));
        // If the node has the colour and no others outside the subset do, the payoff is no more.
        if let Some(&is_more) = at_least.get(rank + 1) {
            let has_own = encoding.has_colour(i, case.choice.colour);
            let another_has_it = case.absent().map(|term| term.literal);
            encoding
                .sat
                .add_clause(another_has_it.chain([!has_own, !is_more]));
        }
    }
}

/// Uses a literal for each binary digit of the payoff of `i`.
fn compare_with_binary_payoff(encoding: &mut Encoding, i: Node) {
    let domain = &encoding.problem.domains[i];
    let greatest_payoff = greatest_bonus(domain) + encoding.problem.incoming_weight(i);
    let mut digits = Vec::new();
    for power in 0..Amount::BITS - greatest_payoff.leading_zeros() {
        digits.push(Term::new(encoding.sat.new_literal(), 1 << power));
    }
    for choice in domain {
        let support = support(encoding, i, choice.colour);

        // Always, bonus + support ≤ payoff. A term cannot be subtracted, so it is negated instead,
        // and its weight is added to the bound.
        let mut terms = support.clone();
        terms.extend(digits.iter().map(Term::negated));
        let bound = total_weight(&digits) - choice.bonus;
        let always = encoding.sat.always();
        encoding.sat.add_at_most_if(always, terms, bound);

        // If the node has this colour, payoff ≤ bonus + support.
        let mut terms: Vec<Term> = support.iter().map(Term::negated).collect();
        terms.extend(&digits);
        let bound = choice.bonus + total_weight(&support);
        let has_own = encoding.has_colour(i, choice.colour);
        encoding.sat.add_at_most_if(has_own, terms, bound);
    }
}

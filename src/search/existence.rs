//! Finding one Nash equilibrium with the SAT solver, or proving that there is none.
//!
//! The question is NP-complete, so the solver is given as little of it as possible. [`Sinks`],
//! which are nodes that influence no others, are set aside, and variable elimination takes out the
//! nodes that have few neighbours. A model of what is left is then extended to the eliminated
//! nodes, and last to the sinks.

use super::effort::Effort;
use super::elimination::{Elimination, Values};
use super::monitor::{Monitor, Stopped};
use super::odometer::Odometer;
use super::problem::Problem;
use super::sat::{Encoding, require_best_response};
use super::sinks::Sinks;
use super::verdict::Verdict;
use crate::game::{Colour, JointStrategy, Node};

/// A solution of the presolved problem, or `None` if it has none.
pub fn find_equilibrium(
    problem: &Problem,
    effort: Effort,
    monitor: Monitor,
) -> Result<Option<JointStrategy>, Stopped> {
    let sinks = Sinks::of(problem);
    let nodes = &sinks.remaining;
    let scopes = nodes.iter().map(|&i| (i, problem.scope(i)));
    let constraint = |i, s: &[Colour]| problem.plays_best_response(s, i);
    let limit = effort.existence_table_limit;
    let elimination = Elimination::run(problem, nodes, scopes, &constraint, limit, monitor)?;
    let may_have_solution = elimination.constant;
    if !may_have_solution {
        return Ok(None);
    }

    let mut encoding = Encoding::new(problem, &elimination.core, effort.thresholds, monitor);
    let mut s = problem.first_colours();
    for factor in &elimination.factors {
        match &factor.values {
            Values::Function(i) => require_best_response(&mut encoding, *i),
            Values::Table(table) => require_table(&mut encoding, &factor.scope, table, &mut s),
        }
    }
    if !encoding.sat.solve(&[])? {
        return Ok(None);
    }

    let mut s = encoding.model();
    // Each eliminated node takes a colour that is allowed, since `true` is greater than `false`.
    elimination.back_substitute(&mut s, |is_allowed| is_allowed);
    let mut found = None;
    sinks.for_each_extension(&s, |s| {
        found = Some(s.to_vec());
        Verdict::Enough
    });
    Ok(found)
}

/// Blocks each colouring of `scope` that the table does not allow. `s` is scratch space, which has
/// every node on its first colour both before and after the call.
fn require_table(encoding: &mut Encoding, scope: &[Node], table: &[bool], s: &mut [Colour]) {
    let mut odometer = Odometer::new(encoding.problem, scope);
    for &is_allowed in table {
        if !is_allowed {
            let colours: Vec<Colour> = scope.iter().map(|&i| s[i]).collect();
            encoding.block_colours(scope, &colours, encoding.sat.always());
        }
        odometer.advance(s);
    }
}

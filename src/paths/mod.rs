//! Improvement paths: a file per construction in the paper, all recording into one kind of [`Run`].

mod choice;
mod clockwise;
pub mod components;
pub mod cycle;
mod dag;
pub mod open_chain;
mod plan;
mod recorder;
mod run;
mod schedule;
#[cfg(test)]
mod tests;
mod two_colours;
mod visits;

pub use choice::Guarantee;
pub use choice::{Algorithm, Bound, TABLE_1};
pub use plan::{DEFAULT_MAX_STEPS, Plan};
pub use recorder::{Move, Reason, Update};
pub use run::{Cursor, Outcome, Run};

use crate::error::{Error, Result};
use crate::game::{Colour, Deviation};
use crate::shape::{Model, Shape};
use open_chain::{Algorithm1, Breach};
use recorder::{Recorder, Stop};

/// The path from the document's initial joint strategy. Fails if the game is outside the
/// algorithm's class.
pub fn run(model: &Model, plan: Plan) -> Result<Run> {
    run_from(model, plan, &model.document.start(), &[])
}

/// The path that starts at `s` with the moves `by_hand`, profitable or not, and goes on as the plan
/// says.
pub fn run_from(model: &Model, plan: Plan, s: &[Colour], by_hand: &[Deviation]) -> Result<Run> {
    let breaches = if plan.forces_algorithm_1(model) {
        Breach::find(model)
    } else {
        Vec::new()
    };
    let algorithm = match plan.algorithm {
        _ if !breaches.is_empty() => Algorithm::OpenChain,
        // Whether it applies can depend on the start, and so shows only on the way.
        Algorithm::Components => Algorithm::Components,
        chosen => chosen.resolve(model)?,
    };
    let (mut parts, mut bound) = match algorithm {
        Algorithm::Components => (components::survey(&model.game, plan.strong), None),
        _ => (
            Vec::new(),
            algorithm
                .bound(model, plan.strong)
                .filter(|_| breaches.is_empty()),
        ),
    };
    let mut path = Recorder::new(&model.game, s, plan.max_steps);
    let mut table = None;
    let ending = match (algorithm, &model.shape) {
        (Algorithm::OpenChain, Shape::Chain(chain)) => {
            let mut algorithm_1 = Algorithm1::new(&path, chain, plan.rule, breaches);
            let ending = algorithm_1.run(&mut path, by_hand, plan.strong);
            table = Some(algorithm_1.table);
            ending
        }
        (_, shape) => by_hand
            .iter()
            .try_for_each(|step| path.deviate(step, Reason::Hand))
            .and_then(|()| match (algorithm, shape) {
                (Algorithm::Dag, Shape::Dag(order)) => dag::run(&mut path, order),
                (Algorithm::TwoColours, _) => two_colours::run(&mut path, plan.strong),
                (Algorithm::Components, _) => components::run(&mut path, &mut parts, plan.strong),
                (Algorithm::RoundRobin, _) => schedule::round_robin(&mut path, plan.strong),
                (Algorithm::Random, _) => schedule::random(&mut path, plan.strong, plan.seed),
                (_, Shape::Cycle(order)) => cycle::run(
                    &mut path,
                    order,
                    algorithm,
                    &|i| cycle::is_special(&model.game, algorithm, i),
                    plan.strong,
                ),
                _ => unreachable!("`resolve` checked the shape"),
            }),
    };
    if algorithm == Algorithm::Components {
        bound = match components::bound(model, &parts) {
            Err(why) if ending.is_ok() => {
                return Err(Error::not_applicable(format!(
                    "components does not apply: {why}"
                )));
            }
            sum => sum.unwrap_or_default(),
        };
    }
    let outcome = match ending {
        Ok(()) if plan.strong => Outcome::Strong,
        Ok(()) => Outcome::Nash,
        Err(Stop::Loop { since }) => Outcome::Loop { since },
        Err(Stop::Limit) => Outcome::Limit,
    };
    let Recorder {
        s: last,
        steps,
        reasons,
        ..
    } = path;
    Ok(Run {
        algorithm,
        bound,
        outcome,
        start: s.to_vec(),
        last,
        steps,
        reasons,
        table,
        parts,
    })
}

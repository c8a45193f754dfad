//! Improvement paths: sequences of steps in each of which every node that moves gains. Each
//! construction in the paper has a file, and all of them produce a [`Run`].

mod algorithm;
mod choice;
mod clockwise;
pub mod components;
pub mod cycle;
mod dag;
mod guarantees;
mod loops;
pub mod open_chain;
mod plan;
mod recorder;
mod run;
mod schedule;
#[cfg(test)]
mod tests;
mod two_colours;

pub use algorithm::Algorithm;
pub use choice::StepBounds;
pub use guarantees::{Bound, Guarantee, TABLE_1};
pub use plan::{DEFAULT_MAX_STEPS, Plan};
pub use recorder::{Move, Reason, Update};
pub use run::{Cursor, Outcome, Run};

use crate::error::{Error, Result};
use crate::game::{Colour, Deviation};
use crate::shape::{Model, Shape};
use components::Part;
use open_chain::Algorithm1;
use recorder::{Ending, Recorder, Stop};

/// The path from the document's initial joint strategy. Fails if the game is outside the
/// algorithm's class.
pub fn run(model: &Model, plan: Plan) -> Result<Run> {
    run_from(model, plan, &model.document.start(), &[])
}

/// The path that starts at `s` with the moves `by_hand`, profitable or not, and goes on as the plan
/// says.
pub fn run_from(model: &Model, plan: Plan, s: &[Colour], by_hand: &[Deviation]) -> Result<Run> {
    // Algorithm 1 can be forced to run on a chain whose bonuses or weights breach its conditions.
    let breaches = plan.ignored_breaches(model);
    let is_forced = !breaches.is_empty();
    let algorithm = match plan.algorithm {
        Algorithm::Auto | Algorithm::OpenChain if is_forced => Algorithm::OpenChain,
        // Whether this algorithm applies can depend on the start, so it is checked during the run.
        Algorithm::Components => Algorithm::Components,
        chosen => chosen.resolve(model)?,
    };

    let mut path = Recorder::new(&model.game, s, plan.max_steps);
    let mut table = None;
    let mut parts = Vec::new();
    if algorithm == Algorithm::Components {
        parts = components::survey(&model.game, plan.strong);
    }
    let ending = if let Some(chain) = model.shape.chain()
        && algorithm == Algorithm::OpenChain
    {
        let mut algorithm_1 = Algorithm1::new(&path, chain, plan.rule, breaches);
        let ending = algorithm_1.run(&mut path, by_hand, plan.strong);
        table = Some(algorithm_1.table);
        ending
    } else {
        let plan = Plan { algorithm, ..plan };
        construct(&mut path, &model.shape, plan, by_hand, &mut parts)
    };

    let bound = if is_forced {
        None
    } else if algorithm == Algorithm::Components {
        bound_of_parts(model, &parts, ending)?
    } else {
        algorithm.bound(model, plan.strong)
    };
    Ok(Run {
        algorithm,
        bound,
        outcome: outcome(ending, plan.strong),
        start: s.to_vec(),
        last: path.s,
        steps: path.steps,
        reasons: path.reasons,
        table,
        parts,
    })
}

/// Makes the moves `by_hand`, and runs the plan's construction, which must suit the shape.
/// Algorithm 1 is run separately, since its table also needs a row for each move by hand.
fn construct(
    path: &mut Recorder,
    shape: &Shape,
    plan: Plan,
    by_hand: &[Deviation],
    parts: &mut [Part],
) -> Ending {
    for deviation in by_hand {
        path.deviate(deviation, Reason::Hand)?;
    }
    match (plan.algorithm, shape) {
        (Algorithm::Dag, Shape::Dag(order)) => dag::run(path, order),
        (Algorithm::TwoColours, _) => two_colours::run(path, plan.strong),
        (Algorithm::Components, _) => components::run(path, parts, plan.strong),
        (Algorithm::RoundRobin, _) => schedule::round_robin(path, plan.strong),
        (Algorithm::Random, _) => schedule::random(path, plan.strong, plan.seed),
        (theorem, Shape::Cycle(order)) => {
            let game = path.game;
            let is_special = |i| cycle::is_special(game, theorem, i);
            cycle::run(path, order, theorem, &is_special, plan.strong)
        }
        _ => unreachable!("`resolve` checked the shape"),
    }
}

/// The bound on a run through these components. Fails if the run stopped at one that no theorem
/// covers.
fn bound_of_parts(model: &Model, parts: &[Part], ending: Ending) -> Result<Option<u128>> {
    match components::bound(model, parts) {
        Ok(bound) => Ok(bound),
        // The step limit came first, so the path is sound as far as it goes.
        Err(_) if ending.is_err() => Ok(None),
        Err(why) => Err(Error::not_applicable(format!(
            "components does not apply: {why}"
        ))),
    }
}

fn outcome(ending: Ending, strong: bool) -> Outcome {
    match ending {
        Ok(()) if strong => Outcome::Strong,
        Ok(()) => Outcome::Nash,
        Err(Stop::Loop { since }) => Outcome::Loop { since },
        Err(Stop::Limit) => Outcome::Limit,
    }
}

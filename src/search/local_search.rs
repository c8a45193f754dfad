//! Looking for one equilibrium by following an improvement path. Failure proves nothing.
//!
//! If one of the paper's constructions applies, its path is followed to the end. Otherwise the
//! nodes play best responses, one strongly connected component after another, and a component that
//! does not settle is perturbed at random and tried again. That takes a bounded number of moves per
//! node.

use super::work_queue::WorkQueue;
use crate::game::{Colour, Game, JointStrategy, Node};
use crate::paths::{self, Algorithm, Outcome, Plan};
use crate::random::Random;
use crate::shape::{Model, components};

/// After this many turns per node, the search assumes that the best responses go round in a cycle.
const TURNS_PER_NODE: usize = 12;
/// A component of up to this many nodes is not restarted, since the exact search is quicker.
const SMALL_COMPONENT: usize = 64;
const MAX_RESTARTS: usize = 60;
/// The k-th restart of a component recolours each node with probability `k / PERTURBATION_STEPS`.
const PERTURBATION_STEPS: usize = 8;

/// A Nash equilibrium, or a strong one, if one is easily reached from the initial joint strategy.
pub fn local_search(model: &Model, strong: bool) -> Option<JointStrategy> {
    if let Some(s) = by_construction(model, strong) {
        return Some(s);
    }
    let nash = by_best_responses(model)?;
    if strong {
        by_coalitions(model, &nash)
    } else {
        Some(nash)
    }
}

/// The end of the path that the paper constructs, if the game is in one of its classes.
fn by_construction(model: &Model, strong: bool) -> Option<JointStrategy> {
    let algorithm = Algorithm::Auto.check(model).ok()?;
    // Round robin is the fallback for a game that no construction covers.
    if algorithm == Algorithm::RoundRobin {
        return None;
    }
    let plan = Plan {
        algorithm,
        strong,
        ..Plan::default()
    };
    let run = paths::run(model, plan).ok()?;
    (run.outcome != Outcome::Limit).then_some(run.last)
}

/// A Nash equilibrium, from settling the strongly connected components in topological order.
fn by_best_responses(model: &Model) -> Option<JointStrategy> {
    let game = &model.game;
    let mut s = model.document.start();
    let mut random = Random::new(0);
    for component in &components(game) {
        let mut restarts = 0;
        loop {
            let has_settled = settle(game, &mut s, component);
            if has_settled {
                break;
            }
            if component.len() <= SMALL_COMPONENT || restarts == MAX_RESTARTS {
                return None;
            }
            perturb(game, &mut s, component, restarts, &mut random);
            restarts += 1;
        }
    }
    Some(s)
}

/// A strong equilibrium, from letting coalitions deviate from a Nash equilibrium.
fn by_coalitions(model: &Model, nash: &[Colour]) -> Option<JointStrategy> {
    let plan = Plan {
        algorithm: Algorithm::RoundRobin,
        strong: true,
        max_steps: TURNS_PER_NODE * model.game.n(),
        ..Plan::default()
    };
    let run = paths::run_from(model, plan, nash, &[]).ok()?;
    (run.outcome == Outcome::Strong).then_some(run.last)
}

/// Plays best responses within a sorted component, and returns whether they came to an end.
fn settle(game: &Game, s: &mut [Colour], component: &[Node]) -> bool {
    let mut queue = WorkQueue::new(component.len(), 0..component.len());
    for _ in 0..TURNS_PER_NODE * component.len() {
        let Some(index) = queue.pop() else { break };
        let i = component[index];
        let Some(colour) = game.improvement(s, i, None) else {
            continue;
        };
        s[i] = colour;
        for arc in game.outgoing(i) {
            if let Ok(successor) = component.binary_search(&arc.node) {
                queue.push(successor);
            }
        }
    }
    queue.is_empty()
}

/// Gives one random colour to a random share of the component. The share grows with the number of
/// earlier `restarts`. All get the same colour, since a colour that many nodes hold tends to stay.
fn perturb(
    game: &Game,
    s: &mut [Colour],
    component: &[Node],
    restarts: usize,
    random: &mut Random,
) {
    let offers = game.offers(component[random.below(component.len())]);
    let colour = offers[random.below(offers.len())].colour;
    for &i in component {
        if !game.allows(i, colour) {
            continue;
        }
        // The probability is `(restarts + 1) / PERTURBATION_STEPS`, until that reaches 1.
        let is_recoloured = random.below(PERTURBATION_STEPS) <= restarts;
        if is_recoloured {
            s[i] = colour;
        }
    }
}

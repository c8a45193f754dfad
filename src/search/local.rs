//! Looking for one equilibrium by best responses, before any solver is asked. Failure proves
//! nothing.

use crate::game::{Game, JointStrategy, Node};
use crate::paths::{self, Algorithm, Outcome, Plan};
use crate::random::Random;
use crate::shape::Model;
use std::collections::VecDeque;

/// Turns per node after which a component is taken to loop.
const PATIENCE: usize = 12;
/// How often a large component that loops is shaken up. For small ones the solver is quicker.
const SHAKES: usize = 60;
const LARGE: usize = 64;

/// From the paper's constructions, if one applies.
pub fn by_construction(model: &Model, strong: bool) -> Option<JointStrategy> {
    let algorithm = Algorithm::Auto
        .check(model)
        .ok()
        .filter(|&algorithm| algorithm != Algorithm::RoundRobin)?;
    let run = paths::run(
        model,
        Plan {
            algorithm,
            strong,
            ..Plan::default()
        },
    )
    .ok()?;
    (run.outcome != Outcome::Limit).then_some(run.last)
}

/// From settling the strongly connected components one after another.
pub fn by_components(
    model: &Model,
    components: &[Vec<Node>],
    strong: bool,
) -> Option<JointStrategy> {
    let game = &model.game;
    let mut s = model.document.start();
    let mut random = Random::new(0);
    for component in components {
        let mut shakes = if component.len() > LARGE {
            0..SHAKES
        } else {
            0..0
        };
        while !settle(game, &mut s, component) {
            // A colour that many hold tends to stay, so one colour floods a part of the component
            // that grows.
            let shake = shakes.next()?;
            let seed = component[random.below(component.len())];
            let colour = game.offers(seed)[random.below(game.offers(seed).len())].colour;
            for &i in component
                .iter()
                .filter(|&&i| game.allows(i, colour) && random.below(8) <= shake)
            {
                s[i] = colour;
            }
        }
    }
    if !strong {
        return Some(s);
    }
    let plan = Plan {
        algorithm: Algorithm::RoundRobin,
        strong,
        max_steps: PATIENCE * game.n(),
        ..Plan::default()
    };
    paths::run_from(model, plan, &s, &[])
        .ok()
        .filter(|run| run.outcome == Outcome::Strong)
        .map(|run| run.last)
}

/// Best responses within one component, which is sorted. Says whether they came to an end.
fn settle(game: &Game, s: &mut JointStrategy, component: &[Node]) -> bool {
    let mut pending: VecDeque<usize> = (0..component.len()).collect();
    let mut is_pending = vec![true; component.len()];
    for _ in 0..PATIENCE * component.len() {
        let Some(at) = pending.pop_front() else { break };
        is_pending[at] = false;
        if let Some(colour) = game.improvement(s, component[at], None) {
            s[component[at]] = colour;
            let successors = game
                .outgoing(component[at])
                .iter()
                .filter_map(|arc| component.binary_search(&arc.node).ok());
            pending
                .extend(successors.filter(|&next| !std::mem::replace(&mut is_pending[next], true)));
        }
    }
    pending.is_empty()
}

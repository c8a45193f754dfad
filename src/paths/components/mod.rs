//! A construction beyond the paper's: the strongly connected components are *settled*, that is,
//! brought to an equilibrium, one after another in topological order.
//!
//! Moves in a later component never change payoffs in an earlier one, so the paths join up and
//! their bounds add. The same holds with coalitions (`strong`): if a coalition profits, then its
//! members in the earliest component that it touches also profit by moving alone.

mod cover;
pub mod potential;
mod spread;

pub use cover::{Cover, Theorem};

use super::open_chain::{Algorithm1, Rule};
use super::recorder::{Ending, Recorder};
use super::{cycle, schedule, two_colours};
use crate::error::{Error, Result};
use crate::game::{Colour, Deviation, Game, Node, Subgame};
use crate::shape::{Chain, Model, components, is_symmetric, simple_cycle};
use spread::Earlier;
use std::ops::Range;

/// The most steps that [`survey_from`] takes to find where the earlier components end.
const MAX_SURVEY_STEPS: usize = 1_000_000;

/// The value of [`Part::steps`] until the run reaches the component. It lies after every real step.
const NOT_REACHED: Range<usize> = usize::MAX..usize::MAX;

/// A strongly connected component, and its share of a run.
#[derive(Clone, Debug)]
pub struct Part {
    /// Sorted.
    pub nodes: Vec<Node>,
    /// The theorem that settles it, or why there is none.
    pub cover: std::result::Result<Cover, String>,
    /// Whether that theorem applies whatever colours the earlier components end on, and not only to
    /// the colours that they reach from this start.
    pub is_certain: bool,
    /// The steps of the run that move this component's nodes. Until the run reaches the component,
    /// this is an empty range after every real step.
    pub steps: Range<usize>,
}

/// The components in topological order, each with the theorem that covers it from every start, if
/// there is one.
pub fn survey(game: &Game, strong: bool) -> Vec<Part> {
    let part = |nodes: Vec<Node>| {
        let cover = Cover::find(game, &nodes, Earlier::Unknown, strong);
        Part {
            nodes,
            is_certain: cover.is_ok(),
            cover,
            steps: NOT_REACHED,
        }
    };
    components(game).into_iter().map(part).collect()
}

/// Like [`survey`], but a component that no theorem covers from every start is judged by the
/// colours that the earlier components reach from `s`.
pub fn survey_from(game: &Game, s: &[Colour], strong: bool) -> Vec<Part> {
    let mut parts = survey(game, strong);
    if let Some(last) = parts.iter().rposition(|part| !part.is_certain) {
        let mut path = Recorder::new(game, s, MAX_SURVEY_STEPS);
        // If the steps run out, the parts that were not reached keep their first verdict.
        let _ending = run(&mut path, &mut parts[..=last], strong);
    }
    parts
}

/// The sum of the bounds, or `None` if it overflows. Fails at the first component that no theorem
/// covers.
pub fn bound(model: &Model, parts: &[Part]) -> Result<Option<u128>> {
    let mut total = Some(0u128);
    for part in parts {
        let cover = part.cover.as_ref().map_err(|why| {
            let size = part.nodes.len();
            let node = model.document.node_place(part.nodes[0]);
            let place = format!("the component of {size} nodes that holds {node}");
            Error::not_applicable(why).within(place)
        })?;
        total = total.and_then(|sum| sum.checked_add(cover.bound?));
    }
    Ok(total)
}

/// The [`bound`] on the path from the document's initial joint strategy.
pub(super) fn bound_from_start(model: &Model, strong: bool) -> Result<Option<u128>> {
    let parts = survey_from(&model.game, &model.document.start(), strong);
    bound(model, &parts)
}

/// Whether each component has an exact potential, which makes every improvement path finite.
pub fn has_potential(game: &Game) -> bool {
    components(game)
        .iter()
        .all(|nodes| nodes.len() == 1 || is_symmetric(&Subgame::isolated(game, nodes).game))
}

/// Settles the components, up to the first that is not covered. Each costs what its theorem's
/// construction does, and a pass or two over its edges.
pub(super) fn run(path: &mut Recorder, parts: &mut [Part], strong: bool) -> Ending {
    for part in parts {
        if !part.is_certain {
            part.cover = Cover::find(path.game, &part.nodes, Earlier::Settled(&path.s), strong);
        }
        let Ok(cover) = &part.cover else {
            break;
        };
        let first_step = path.len();
        let ending = settle(path, &part.nodes, &cover.theorem, strong);
        part.steps = first_step..path.len();
        ending?;
    }
    Ok(())
}

/// Runs the theorem's construction on the component as a game by itself, and copies its steps.
fn settle(path: &mut Recorder, nodes: &[Node], theorem: &Theorem, strong: bool) -> Ending {
    let subgame = match theorem {
        Theorem::OneNode => return path.best_respond(nodes[0]),
        // A chain is covered only if each node's colours all have the same effective bonus (its own
        // plus what earlier nodes pay), so both the bonuses and the earlier nodes are left out.
        Theorem::Chain => Subgame::isolated(path.game, nodes),
        _ => Subgame::with_others_fixed(path.game, nodes, &path.s),
    };
    let start = subgame.restrict(&path.s);
    let mut inner = Recorder::new(&subgame.game, &start, path.steps_left());
    let ending = match theorem {
        Theorem::Cycle(cycle_theorem, special) => {
            // The order is read from the component's own edges, without those from outside.
            let cycle = Subgame::isolated(path.game, nodes).game;
            let order = simple_cycle(&cycle).expect("`Cover::find` saw a cycle");
            let is_special = |i| special.contains(&i);
            cycle::run(&mut inner, &order, *cycle_theorem, &is_special, strong)
        }
        Theorem::TwoColours => two_colours::run(&mut inner, strong),
        Theorem::Chain => {
            let chain = Chain::detect(&subgame.game).expect("`Cover::find` saw a chain");
            let no_breaches = Vec::new();
            let no_moves_by_hand = &[];
            let mut algorithm_1 = Algorithm1::new(&inner, &chain, Rule::Amended, no_breaches);
            algorithm_1.run(&mut inner, no_moves_by_hand, strong)
        }
        Theorem::Symmetric => schedule::round_robin(&mut inner, strong),
        Theorem::OneNode => unreachable!("a single node was settled above"),
    };
    for (moves, &reason) in inner.steps.iter().zip(&inner.reasons) {
        let deviation = Deviation {
            // All the moves of one step are to the same colour.
            colour: subgame.colours[moves[0].to.index()],
            members: moves.iter().map(|change| nodes[change.node]).collect(),
        };
        path.deviate(&deviation, reason)?;
    }
    ending
}

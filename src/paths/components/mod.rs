//! Beyond the paper's classes: the strongly connected components are settled one after another.
//!
//! Later moves never change earlier payoffs, so the paths join up and their bounds add. The same
//! holds with coalitions: in the earliest component that a profitable one meets, its members there
//! profit on their own.

mod cover;
pub mod potential;

pub use cover::{Cover, Theorem};

use super::open_chain::{Algorithm1, Rule};
use super::recorder::{Ending, Reason, Recorder};
use super::{cycle, schedule, two_colours};
use crate::error::{Error, Result};
use crate::game::{Colour, Deviation, Game, Node};
use crate::shape::{Chain, Model, components, simple_cycle};
use cover::{Component, is_symmetric};
use std::ops::Range;

#[derive(Clone, Debug)]
pub struct Part {
    /// Sorted.
    pub nodes: Vec<Node>,
    /// The theorem that settles it, or why there is none.
    pub cover: std::result::Result<Cover, String>,
    /// Whether that is so however the earlier components end, and not only as they do from this
    /// start.
    pub is_certain: bool,
    /// The steps of the run that are its own; beyond all steps until the run has come to it.
    pub steps: Range<usize>,
}

/// The components in their order, with what holds of each from every start.
pub fn survey(game: &Game, strong: bool) -> Vec<Part> {
    let part = |nodes: Vec<Node>| {
        let cover = Component {
            game,
            nodes: &nodes,
            s: None,
        }
        .cover(strong);
        Part {
            is_certain: cover.is_ok(),
            cover,
            nodes,
            steps: usize::MAX..usize::MAX,
        }
    };
    components(game).into_iter().map(part).collect()
}

/// The same, but a component that is not certain is judged by where the earlier ones end from this
/// start.
pub fn survey_from(game: &Game, s: &[Colour], strong: bool) -> Vec<Part> {
    /// Steps that are spent on finding that out.
    const MOST: usize = 1_000_000;
    let mut parts = survey(game, strong);
    if let Some(last) = parts.iter().rposition(|part| !part.is_certain) {
        _ = run(
            &mut Recorder::new(game, s, MOST),
            &mut parts[..=last],
            strong,
        );
    }
    parts
}

/// The sum of the bounds, or the first component that is not covered.
pub fn bound(model: &Model, parts: &[Part]) -> Result<Option<u128>> {
    parts
        .iter()
        .try_fold(Some(0u128), |sum, part| match &part.cover {
            Ok(cover) => Ok(sum
                .zip(cover.bound)
                .and_then(|(sum, bound)| sum.checked_add(bound))),
            Err(why) => {
                let node = model.document.node_place(part.nodes[0]);
                let size = part.nodes.len();
                Err(Error::at(
                    format!("the component of {size} nodes that holds {node}"),
                    why,
                ))
            }
        })
}

pub(super) fn bound_from_start(model: &Model, strong: bool) -> Result<Option<u128>> {
    bound(
        model,
        &survey_from(&model.game, &model.document.start(), strong),
    )
}

/// Whether every improvement path is finite, for the reason that each component has an exact
/// potential.
pub fn has_potential(game: &Game) -> bool {
    components(game)
        .iter()
        .all(|nodes| nodes.len() == 1 || is_symmetric(&game.restricted(nodes, None).0))
}

/// Settles the components, up to the first that is not covered.
pub(super) fn run(path: &mut Recorder, parts: &mut [Part], strong: bool) -> Ending {
    for part in parts {
        if !part.is_certain {
            part.cover = Component {
                game: path.game,
                nodes: &part.nodes,
                s: Some(&path.s),
            }
            .cover(strong);
        }
        let (Ok(cover), first) = (&part.cover, path.len()) else {
            break;
        };
        let ending = settle(path, &part.nodes, &cover.theorem, strong);
        part.steps = first..path.len();
        ending?;
    }
    Ok(())
}

/// The theorem's own construction runs on the component as a game by itself, and its steps are
/// copied.
fn settle(path: &mut Recorder, nodes: &[Node], theorem: &Theorem, strong: bool) -> Ending {
    if let &[i] = nodes {
        return path
            .game
            .improvement(&path.s, i, None)
            .map_or(Ok(()), |colour| path.play(i, colour, Reason::Turn));
    }
    // A chain has no effective bonuses, so it can do without the earlier nodes.
    let (game, colours) = path.game.restricted(
        nodes,
        Some(&path.s[..]).filter(|_| *theorem != Theorem::Chain),
    );
    let own = nodes
        .iter()
        .map(|&i| colours.binary_search(&path.s[i]).unwrap_or(0));
    let start: Vec<Colour> = own
        .chain(0..game.n() - nodes.len())
        .map(Colour::new)
        .collect();
    let mut inner = Recorder::new(&game, &start, path.steps_left());
    let ending = match theorem {
        Theorem::Cycle(theorem, special) => {
            let order = simple_cycle(&path.game.restricted(nodes, None).0).unwrap_or_default();
            cycle::run(
                &mut inner,
                &order,
                *theorem,
                &|i| special.contains(&i),
                strong,
            )
        }
        Theorem::TwoColours => two_colours::run(&mut inner, strong),
        Theorem::Chain => Chain::detect(&game).map_or(Ok(()), |chain| {
            Algorithm1::new(&inner, &chain, Rule::Amended, Vec::new()).run(&mut inner, &[], strong)
        }),
        Theorem::Symmetric | Theorem::OneNode => schedule::round_robin(&mut inner, false),
    };
    for (moves, &reason) in inner.steps.iter().zip(&inner.reasons) {
        let members = moves.iter().map(|step| nodes[step.node]).collect();
        path.deviate(
            &Deviation {
                colour: colours[moves[0].to.index()],
                members,
            },
            reason,
        )?;
    }
    ending
}

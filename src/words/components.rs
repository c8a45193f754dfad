//! Sentences on the strongly connected components of a game. A theorem "covers" a component if it
//! guarantees a path that settles it, which means bringing it to an equilibrium.

use super::names::{equilibrium_kind, node_phrase};
use crate::display::{count, steps, thousands};
use crate::game::Node;
use crate::paths::components::{Part, Theorem};
use crate::paths::{Algorithm, Outcome, Reason, Run};
use crate::shape::Model;

/// What is said of a game in which every component has symmetric weights.
pub const FINITE: &str = "Every improvement path is finite: inside each component the weights are \
                          symmetric, and that gives an exact potential.";

/// The kind of a component and its theorem, short enough for a tag in the picture.
pub fn theorem(theorem: &Theorem, strong: bool) -> &'static str {
    match theorem {
        Theorem::OneNode => "a single node",
        Theorem::Cycle(Algorithm::Theorem3, _) => "cycle, Theorem 3",
        Theorem::Cycle(Algorithm::Theorem5, _) => "cycle, Theorem 5",
        Theorem::Cycle(Algorithm::Theorem7, _) => "cycle, Theorem 7",
        Theorem::Cycle(..) => "cycle, Theorem 9",
        Theorem::TwoColours if strong => "two colours, Theorem 26",
        Theorem::TwoColours => "two colours, Theorem 24",
        Theorem::Chain if strong => "open chain, Theorem 23",
        Theorem::Chain => "open chain, Theorem 15",
        Theorem::Symmetric => "symmetric weights",
    }
}

/// The components of more than one node, each with its number, from 1.
pub fn numbered(parts: &[Part]) -> impl Iterator<Item = (usize, &Part)> {
    (1..).zip(parts.iter().filter(|part| part.nodes.len() > 1))
}

/// One sentence on a component: its nodes, and what settles it in how many steps.
pub fn line(model: &Model, number: usize, part: &Part, strong: bool) -> String {
    let nodes = node_phrase(model, &part.nodes);
    let cover = match &part.cover {
        Ok(cover) => cover,
        Err(why) => return format!("Component {number}, {nodes}: not covered: {why}."),
    };
    let theorem = theorem(&cover.theorem, strong);
    let bound = match cover.bound {
        Some(bound) => format!("at most {}", steps(bound)),
        None => "finitely many steps".into(),
    };
    let condition = if part.is_certain {
        ""
    } else {
        ", given where the earlier ones end from this start"
    };
    format!("Component {number}, {nodes}: {theorem}; {bound}{condition}.")
}

/// What is guaranteed when a theorem covers every component.
pub fn guarantee(bound: u128, strong: bool) -> String {
    let kind = equilibrium_kind(strong);
    let bound = thousands(bound);
    format!(
        "Each is covered, so this run reaches a {kind} equilibrium. Their bounds add up to {bound}."
    )
}

/// What the potential of these nodes is, and what follows from it.
pub fn potential(model: &Model, nodes: &[Node]) -> String {
    if nodes.len() == model.game.n() {
        return "The weights of the pairs that share a colour, each pair once, plus the bonuses. \
                One node's move raises it by that node's gain, so such moves cannot loop. \
                A coalition's move can lower it."
            .into();
    }
    let nodes = node_phrase(model, nodes);
    format!(
        "The weights of the pairs of {nodes} that share a colour, each pair once, plus the \
         bonuses, with what earlier components pay in. One node's move raises it by that node's \
         gain, so such moves cannot loop while the earlier components stay as they are. \
         A coalition's move can lower it."
    )
}

/// One sentence on all the components that are a single node, if there are any.
pub fn singles(parts: &[Part]) -> Option<String> {
    let singles = parts.len() - numbered(parts).count();
    let nodes = count(singles, "node");
    match singles {
        0 => None,
        1 => Some(format!("{nodes} on no cycle: at most one step.")),
        _ => Some(format!("{nodes} on no cycle: at most one step each.")),
    }
}

/// The component in which the step that led to `frame` was made.
pub fn mover(run: &Run, frame: usize) -> Option<&Part> {
    let step = frame.checked_sub(1)?;
    let finished = run.parts.partition_point(|part| part.steps.end <= step);
    run.parts
        .get(finished)
        .filter(|part| part.steps.contains(&step))
}

/// Says what the step that led to `frame` does towards settling its component.
pub fn step(run: &Run, frame: usize) -> Option<String> {
    let cover = mover(run, frame)?.cover.as_ref().ok()?;
    let sentence = match &cover.theorem {
        Theorem::OneNode => {
            "It is on no cycle, and all before it are settled, so it never moves again.".into()
        }
        Theorem::Symmetric => {
            "Its component is symmetric, so the potential rises by that gain.".into()
        }
        other => {
            let kind = theorem(other, run.outcome == Outcome::Strong);
            match run.reasons[frame - 1] {
                Reason::Phase(phase, _) => format!("Its component ({kind}) is in phase {phase}."),
                _ => format!("Its component ({kind}) is being settled."),
            }
        }
    };
    Some(sentence)
}

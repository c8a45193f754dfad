//! Naming the components of a game, and what settles each.

use super::called;
use crate::display::{count, steps};
use crate::paths::components::{Cover, Part, Theorem};
use crate::paths::{Algorithm, Reason, Run};
use crate::shape::Model;

pub const FINITE: &str = "Every improvement path is finite: inside each component the weights are symmetric, and that gives an exact potential.";

/// Short enough for a tag in the picture.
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

/// The components of more than one node. They are numbered from 1; single nodes are not.
pub fn numbered(parts: &[Part]) -> impl Iterator<Item = (usize, &Part)> {
    (1..).zip(parts.iter().filter(|part| part.nodes.len() > 1))
}

pub fn line(model: &Model, number: usize, part: &Part, strong: bool) -> String {
    let verdict = match &part.cover {
        Ok(Cover {
            theorem: which,
            bound,
        }) => {
            let bound = bound.map_or("finitely many steps".into(), |bound| {
                format!("at most {}", steps(bound))
            });
            let when = if part.is_certain {
                ""
            } else {
                ", given where the earlier ones end from this start"
            };
            format!("{}; {bound}{when}", theorem(which, strong))
        }
        Err(why) => format!("not covered: {why}"),
    };
    format!(
        "Component {number}, {}: {verdict}.",
        called(model, part.nodes.iter().copied(), false)
    )
}

pub fn promise(bound: u128, strong: bool) -> String {
    let kind = if strong { "strong" } else { "Nash" };
    format!(
        "Each is covered, so this run reaches a {kind} equilibrium. Their bounds add up to {}.",
        crate::display::thousands(bound)
    )
}

/// What the potential of these nodes is, and what follows from it.
pub fn potential(model: &Model, nodes: &[crate::game::Node]) -> String {
    let (whose, fed, when) = if nodes.len() < model.game.n() {
        let whose = format!(" of {}", called(model, nodes.iter().copied(), false));
        (
            whose,
            ", with what earlier components pay in",
            " while the earlier components stay as they are",
        )
    } else {
        (String::new(), "", "")
    };
    format!(
        "The weights of the pairs{whose} that share a colour, each pair once, plus the bonuses{fed}. One node's move \
         raises it by that node's gain, so such moves cannot loop{when}. A coalition's move can lower it."
    )
}

pub fn singles(parts: &[Part]) -> Option<String> {
    let singles = parts.len() - numbered(parts).count();
    let each = if singles == 1 { "" } else { " each" };
    (singles > 0).then(|| {
        format!(
            "{} on no cycle: at most one step{each}.",
            count(singles, "node")
        )
    })
}

/// The component that takes the step into `frame`.
pub fn mover(run: &Run, frame: usize) -> Option<&Part> {
    let step = frame.checked_sub(1)?;
    run.parts
        .get(run.parts.partition_point(|part| part.steps.end <= step))
        .filter(|part| part.steps.contains(&step))
}

pub fn step(run: &Run, frame: usize) -> Option<String> {
    let cover = mover(run, frame)?.cover.as_ref().ok()?;
    let what = theorem(&cover.theorem, run.outcome == crate::paths::Outcome::Strong);
    Some(match (&cover.theorem, run.reasons[frame - 1]) {
        (Theorem::OneNode, _) => {
            "It is on no cycle, and all before it are settled, so it never moves again.".into()
        }
        (Theorem::Symmetric, _) => {
            "Its component is symmetric, so the potential rises by that gain.".into()
        }
        (_, Reason::Phase(phase, _)) => format!("Its component ({what}) is in phase {phase}."),
        _ => format!("Its component ({what}) is being settled."),
    })
}

//! The values that the proof of a construction keeps track of.

use crate::game::{Colour, Node};
use crate::paths::cycle::{is_special, renaming};
use crate::paths::{Algorithm, Reason, Run};
use crate::shape::{Model, Shape};
use crate::words::names::{name, names};
use std::ops::Range;

/// The most nodes of a DAG's order that are shown at once.
const MAX_SHOWN: usize = 16;

/// A value with its name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact {
    pub name: &'static str,
    pub value: String,
}

/// What the proof keeps track of after `frame` steps of the run. `s` is the joint strategy at that
/// point.
pub fn bookkeeping(model: &Model, run: &Run, frame: usize, s: &[Colour]) -> Vec<Fact> {
    if run.algorithm == Algorithm::RoundRobin {
        let value = names(model, model.game.nodes());
        return vec![Fact {
            name: "Order of turns",
            value,
        }];
    }
    match &model.shape {
        Shape::Cycle(order) if run.algorithm.family() == Algorithm::Cycle => {
            cycle_facts(model, run, frame, order)
        }
        Shape::Dag(order) if run.algorithm == Algorithm::Dag => {
            let mover = frame.checked_sub(1).map(|step| run.first_move(step).node);
            dag_facts(model, s, order, mover)
        }
        _ => Vec::new(),
    }
}

/// How the theorem numbers the nodes of the cycle, and the update [`scenario`] if the theorem uses
/// one.
fn cycle_facts(model: &Model, run: &Run, frame: usize, order: &[Node]) -> Vec<Fact> {
    let theorem = run.algorithm;
    let renamed = renaming(order, theorem, |i| is_special(&model.game, theorem, i));
    let mut facts = vec![Fact {
        name: "Nodes 1 to n",
        value: names(model, renamed.into_iter()),
    }];
    if matches!(theorem, Algorithm::Theorem7 | Algorithm::Theorem9) {
        facts.push(Fact {
            name: "Update scenario",
            value: scenario(&run.reasons[..frame]),
        });
    }
    facts
}

/// The update scenario of these steps, such as `[oi]`. It has a letter for each move that the proof
/// counts as an update: `i` (inner) if the node took its predecessor's colour, and `o` (outer) if
/// it took another.
fn scenario(reasons: &[Reason]) -> String {
    let mut letters = String::new();
    for reason in reasons {
        if let Reason::Phase(_, Some(update)) = reason {
            letters.push(update.letter());
        }
    }
    if letters.is_empty() {
        "none yet".into()
    } else {
        format!("[{letters}]")
    }
}

/// The topological order, and the payoffs in that order. `mover` is the node that has just moved.
fn dag_facts(model: &Model, s: &[Colour], order: &[Node], mover: Option<Node>) -> Vec<Fact> {
    let mover_index = order.iter().position(|&i| Some(i) == mover).unwrap_or(0);
    let shown = shown_range(mover_index, order.len());

    let nodes = tuple(order, shown.clone(), |i| name(model, i));
    let payoffs = tuple(order, shown, |i| {
        let arrow = if Some(i) == mover { "↑" } else { "" };
        format!("{}{arrow}", model.game.exact_payoff(s, i))
    });
    let potential = format!(
        "{payoffs}: the payoffs in that order. A move raises one and leaves all before it alone, \
         so the list rises as in a dictionary."
    );
    vec![
        Fact {
            name: "Order",
            value: nodes,
        },
        Fact {
            name: "Potential",
            value: potential,
        },
    ]
}

/// At most [`MAX_SHOWN`] indices of a list of this length, centred on `middle` as far as the ends
/// of the list allow.
fn shown_range(middle: usize, length: usize) -> Range<usize> {
    let centred_end = middle + MAX_SHOWN / 2;
    let end = centred_end.max(MAX_SHOWN).min(length);
    end.saturating_sub(MAX_SHOWN)..end
}

/// An entry for each node that is shown, and an ellipsis for the rest: `(…, a, b, …)`.
fn tuple(order: &[Node], shown: Range<usize>, entry: impl Fn(Node) -> String) -> String {
    let before = if shown.start > 0 { "…, " } else { "" };
    let after = if shown.end < order.len() { ", …" } else { "" };
    let entries: Vec<String> = order[shown].iter().map(|&i| entry(i)).collect();
    format!("({before}{}{after})", entries.join(", "))
}

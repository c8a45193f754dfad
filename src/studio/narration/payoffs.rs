//! What a node earns, and from whom.

use crate::game::{Colour, Node};
use crate::paths::Move;
use crate::shape::Model;
use crate::words::node_phrase;

/// Such as "It earns 0 with b, and would earn 1 with a, from node 7."
pub fn temptation(model: &Model, s: &[Colour], i: Node, better: Colour) -> String {
    let game = &model.game;
    let now = game.exact_payoff(s, i);
    let then = game.exact(i, game.payoff_for(s, i, better));
    let current = model.document.colour_name(s[i]);
    let other = model.document.colour_name(better);
    let sources = sources(model, s, i, better);
    format!("It earns {now} with {current}, and would earn {then} with {other}{sources}.")
}

/// Such as "It earned 0 with b, and now earns 1, from node 7." `s` is the joint strategy after the
/// move.
pub fn gain(model: &Model, s: &[Colour], step: Move) -> String {
    let game = &model.game;
    let i = step.node;
    let before = game.exact(i, game.payoff_for(s, i, step.from));
    let now = game.exact_payoff(s, i);
    let old = model.document.colour_name(step.from);
    let sources = sources(model, s, i, step.to);
    format!("It earned {before} with {old}, and now earns {now}{sources}.")
}

/// What pays node `i` for this colour, after a comma. It is empty if nothing does.
fn sources(model: &Model, s: &[Colour], i: Node, colour: Colour) -> String {
    let predecessors = model.game.incoming(i).iter().map(|arc| arc.node);
    let matching: Vec<Node> = predecessors.filter(|&j| s[j] == colour).collect();
    let nodes = node_phrase(model, &matching);
    let has_bonus = model.game.bonus(i, colour) > 0;
    match (matching.is_empty(), has_bonus) {
        (true, false) => String::new(),
        (true, true) => ", from its bonus".into(),
        (false, false) => format!(", from {nodes}"),
        (false, true) => format!(", from its bonus and {nodes}"),
    }
}

//! Short labels for the selection, and for the colours that its nodes could take.

use crate::display::count;
use crate::game::{Colour, Node};
use crate::shape::Model;
use crate::studio::canvas::Intent;
use crate::studio::selection::Selection;
use crate::words;

/// What the selected nodes would earn with one colour.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Prospect {
    /// The payoff of a single node, or how many of several would gain.
    pub text: String,
    /// Whether every selected node may take the colour, and at least one does not have it yet.
    pub possible: bool,
    /// Whether every node that would change its colour would gain.
    pub profits: bool,
}

pub fn prospect(model: &Model, s: &[Colour], selection: &Selection, colour: Colour) -> Prospect {
    let game = &model.game;
    let Ok(deviation) = selection.deviation(model, s, colour) else {
        return Prospect::default();
    };
    let changes = deviation.payoffs(game, s);
    let movers = changes.len();
    let gainers = changes.iter().filter(|change| change.is_gain()).count();
    let possible = movers > 0;
    let profits = possible && gainers == movers;

    let text = if let [i] = selection.nodes[..] {
        match changes.first() {
            None => game.exact_payoff(s, i).to_string(),
            Some(change) => game.exact(i, change.after).to_string(),
        }
    } else if movers == 0 {
        "now".into()
    } else if profits {
        "all gain".into()
    } else {
        format!("{gainers} of {movers} gain")
    };
    Prospect {
        text,
        possible,
        profits,
    }
}

/// The hint for a chip, a letter on the ring of node `i`: what a click on it would
/// do.
pub fn chip_hint(model: &Model, s: &[Colour], i: Node, colour: Colour, intent: Intent) -> String {
    let game = &model.game;
    let name = model.document.colour_name(colour);
    match intent {
        Intent::Start if s[i] == colour => format!("It starts on {name}"),
        Intent::Start => format!("Start on {name}"),
        Intent::Move if s[i] == colour => format!("It is {name} now"),
        Intent::Move => {
            let before = game.exact_payoff(s, i);
            let after = game.exact(i, game.payoff_for(s, i, colour));
            format!("Move to {name}: payoff {before} → {after}")
        }
    }
}

/// A name for the selection.
pub fn selection_title(model: &Model, selection: &Selection) -> String {
    match (&selection.nodes[..], &selection.edges[..]) {
        (&[i], []) => format!("Node {}", words::name(model, i)),
        ([], &[index]) => {
            let edge = model.document.edges[index];
            let source = words::name(model, edge.source);
            let target = words::name(model, edge.target);
            format!("Edge {source} → {target}")
        }
        (nodes, []) => format!("Nodes {}", words::names(model, nodes.iter().copied())),
        ([], edges) => count(edges.len(), "edge"),
        (nodes, edges) => {
            let nodes = count(nodes.len(), "node");
            let edges = count(edges.len(), "edge");
            format!("{nodes}, {edges}")
        }
    }
}

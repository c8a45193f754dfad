//! The caption under the graph, which says what has just happened.

use crate::display::count;
use crate::game::{Colour, algorithm_2};
use crate::paths::Outcome;
use crate::studio::playback::Focus;
use crate::studio::scene::Scene;
use crate::teaching::lesson::Part;
use crate::words::{self, answers, story};

const HOW_TO_ADD_NODES: &str =
    "Click the canvas to add a node, or take the Cycle tool (C) for three.";
const HOW_TO_ADD_EDGES: &str =
    "Drag from a node's rim to draw an edge. Right-click or hold anything for its menu.";
const HOW_TO_READ_A_CHAIN: &str = "A node's payoff is 1 for each arrow in from its own colour; \
    a ! means that it could earn more.";

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Caption {
    pub headline: String,
    pub details: Vec<String>,
}

/// The caption for the thing that the user has asked to have explained, or else for the current
/// frame.
pub fn caption(scene: &Scene) -> Caption {
    if let Some(explanation) = scene.explanation() {
        return Caption {
            headline: format!("{}. {}", explanation.title, explanation.verdict),
            details: vec![explanation.definition.into()],
        };
    }
    if let Some(Focus::Coalition { colour, dropped }) = scene.focus {
        return algorithm_2_caption(scene, colour, dropped);
    }
    frame_caption(scene)
}

/// Whether the current frame is in the middle of a repair, which is an iteration of Algorithm 1.
pub fn is_repairing(scene: &Scene) -> bool {
    let frame = &scene.frame;
    let Some((table, row)) = frame.completed_row() else {
        return false;
    };
    table.rows[row].frame < frame.number() && !frame.is_last()
}

fn frame_caption(scene: &Scene) -> Caption {
    let frame = &scene.frame;
    let mut details = Vec::new();
    let headline = if scene.model.game.n() == 0 {
        details.push(HOW_TO_ADD_EDGES.into());
        HOW_TO_ADD_NODES.into()
    } else if frame.number() == 0 || scene.awaits_answer() {
        situation(scene)
    } else {
        story::step(&scene.model, frame.run(), frame.number(), frame.s())
    };

    if !scene.is_straight() {
        details.extend(proof_remarks(scene));
    } else if let Some(remark) = straight_chain_remark(scene) {
        details.push(remark);
    }
    if tells_outcome(scene) {
        details.push(story::outcome(frame.run()));
    }
    Caption { headline, details }
}

/// The headline when there is no step to describe: which nodes can do better, and which cycle is
/// repaired first.
fn situation(scene: &Scene) -> String {
    // Without the marks, finding who can do better is left to the student.
    if !scene.shown().marks {
        return String::new();
    }
    let frame = &scene.frame;
    let unsettled = frame.unsettled();
    let is_hidden_by_lecturer = frame.is_concealed() && scene.activity.is_free();
    if is_hidden_by_lecturer && !unsettled.is_empty() {
        return "The start.".into();
    }

    let mut text = if unsettled.is_empty() {
        "Every node plays a best response: this is a Nash equilibrium.".to_string()
    } else {
        let nodes: Vec<_> = unsettled.iter().copied().collect();
        let nodes = words::opening_node_phrase(&scene.model, &nodes);
        format!("{nodes} can do better.")
    };
    if frame.number() == 0
        && scene.activity.shows(Part::Cycle)
        && let Some(j) = frame.cycle()
    {
        text += &format!(" Cycle {j} is the first unsettled one, so it is repaired first.");
    }
    text
}

/// Sentences that relate the current step to the paper's proof.
fn proof_remarks(scene: &Scene) -> Vec<String> {
    let frame = &scene.frame;
    let ended_row = if frame.ends_iteration() {
        frame.completed_row()
    } else {
        None
    };

    let mut lines = Vec::new();
    if frame.number() > 0 && scene.activity.shows(Part::Figures) {
        if let Some(reason) = story::reason(&scene.model, frame.run(), frame.number()) {
            lines.push(reason);
        }
        if let Some((table, row)) = ended_row
            && let Some(iteration) = story::iteration(table, row)
        {
            lines.push(iteration);
        }
    }
    if scene.activity.shows(Part::Mu) {
        if let Some((table, row)) = ended_row {
            lines.push(story::progress(table, row));
        } else if is_repairing(scene) {
            lines.push("μ is compared when the iteration ends, not at each move.".into());
        }
    }
    lines
}

/// At most one remark, for a chain that is drawn in a straight line. It needs no more, since the
/// argument about μ is shown under it.
fn straight_chain_remark(scene: &Scene) -> Option<String> {
    let frame = &scene.frame;
    if is_repairing(scene)
        && let Some(j) = frame.cycle()
    {
        let waiting = if scene.activity.shows(Part::Mu) {
            "; grades and μ wait for its end"
        } else {
            ""
        };
        return Some(format!("The repair of cycle {j} goes on{waiting}."));
    }
    if frame.number() == 0 && scene.activity.is_free() && frame.run().bound.is_some() {
        return Some(HOW_TO_READ_A_CHAIN.into());
    }
    None
}

/// Whether the caption says how the run has ended.
fn tells_outcome(scene: &Scene) -> bool {
    let frame = &scene.frame;
    let has_ended = frame.number() > 0 && frame.is_last();
    let argument_tells_it =
        scene.is_straight() && matches!(frame.run().outcome, Outcome::Loop { .. });
    has_ended && scene.activity.shows(Part::Steps) && !argument_tells_it && !scene.awaits_answer()
}

/// The caption while Algorithm 2 looks for a coalition that gains by moving to `colour`, after
/// `dropped` candidates have dropped out.
fn algorithm_2_caption(scene: &Scene, colour: Colour, dropped: usize) -> Caption {
    let model = &*scene.model;
    let s = scene.frame.s();
    let (deviation, dropouts) = algorithm_2(&model.game, s, colour);
    let candidates = deviation.members.len() + dropouts.len() - dropped;

    let headline = if dropped == 0 {
        let nodes = count(candidates, "node");
        let colour_name = model.document.colour_name(colour);
        format!("Algorithm 2 starts with the {nodes} that could switch to {colour_name}.")
    } else {
        story::dropout(model, s, colour, dropouts[dropped - 1])
    };
    let detail = if dropped < dropouts.len() {
        let candidates = count(candidates, "candidate");
        format!("{candidates} left, and not all would gain.")
    } else if candidates == 0 {
        "Nobody is left: no coalition profits by moving to this colour.".into()
    } else {
        let gains = answers::deviation(model, s, &deviation);
        format!("All who are left gain: {gains}.")
    };
    Caption {
        headline,
        details: vec![detail],
    }
}

//! The caption for something that the user has asked to have explained.

use super::caption::{Caption, Tone};
use crate::display::count;
use crate::game::{Colour, algorithm_2};
use crate::studio::Scene;
use crate::studio::playback::Focus;
use crate::words::{answers, story};

pub fn caption(scene: &Scene) -> Option<Caption> {
    if let Some(Focus::Coalition { colour, dropped }) = scene.focus {
        return Some(algorithm_2_caption(scene, colour, dropped));
    }
    let explanation = scene.explanation()?;
    let mut caption = Caption::new(explanation.title);
    caption.add(Tone::Plain, explanation.verdict);
    caption.add(Tone::Aside, explanation.definition);
    Some(caption)
}

/// The caption while Algorithm 2 looks for a coalition that gains by moving to `colour`, after
/// `dropped` candidates have dropped out.
fn algorithm_2_caption(scene: &Scene, colour: Colour, dropped: usize) -> Caption {
    let model = &*scene.model;
    let s = scene.frame.s();
    let (deviation, dropouts) = algorithm_2(&model.game, s, colour);
    let candidates = deviation.members.len() + dropouts.len() - dropped;

    let event = if dropped == 0 {
        let nodes = count(candidates, "node");
        let colour_name = model.document.colour_name(colour);
        format!("It starts with the {nodes} that could switch to {colour_name}.")
    } else {
        story::dropout(model, s, colour, dropouts[dropped - 1])
    };
    let state = if dropped < dropouts.len() {
        let candidates = count(candidates, "candidate");
        format!("{candidates} left, and not all would gain.")
    } else if candidates == 0 {
        "Nobody is left: no coalition profits by moving to this colour.".into()
    } else {
        let gains = answers::deviation(model, s, &deviation);
        format!("All who are left gain: {gains}.")
    };
    let mut caption = Caption::new("Algorithm 2");
    caption.add(Tone::Plain, event);
    caption.add(Tone::Plain, state);
    caption
}

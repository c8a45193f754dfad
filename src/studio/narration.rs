//! What is said about the current frame, under the graph and to screen readers.

use super::playback::Focus;
use super::scene::Scene;
use super::selection::Selection;
use crate::display::count;
use crate::game::{Colour, PayoffChange, algorithm_2};
use crate::shape::Model;
use crate::teaching::lesson::Part;
use crate::words::{self, answers, story};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Caption {
    pub headline: String,
    pub details: Vec<String>,
}

/// What the selected nodes would earn with one colour.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Prospect {
    pub said: String,
    /// Whether all may take the colour, and some have yet to.
    pub possible: bool,
    pub profits: bool,
}

pub fn prospect(model: &Model, s: &[Colour], selection: &Selection, colour: Colour) -> Prospect {
    let game = &model.game;
    let Ok(deviation) = selection.deviation(model, s, colour) else { return Prospect::default() };
    let payoffs = deviation.payoffs(game, s);
    let gainers = payoffs.iter().filter(|change| change.is_gain()).count();
    let (possible, profits) = (!payoffs.is_empty(), gainers > 0 && gainers == payoffs.len());
    let said = match (&selection.nodes[..], &payoffs[..]) {
        (&[i], []) => format!("{} now", game.exact_payoff(s, i)),
        (_, &[PayoffChange { node: i, after, .. }]) if selection.nodes.len() == 1 => {
            format!("{}{}", game.exact(i, after), if profits { ", a gain" } else { "" })
        }
        (_, []) => "now".into(),
        _ if profits => "all gain".into(),
        _ => format!("{gainers} of {} gain", payoffs.len()),
    };
    Prospect { said, possible, profits }
}

pub fn caption(scene: &Scene) -> Caption {
    if let Some(why) = scene.explanation() {
        return Caption { headline: format!("{}. {}", why.title, why.verdict), details: vec![why.definition.into()] };
    }
    if let Some(Focus::Coalition { colour, dropped }) = scene.focus {
        return algorithm_2_caption(scene, colour, dropped);
    }
    let (model, run, frame) = (&*scene.model, scene.frame.run(), scene.frame.number());
    let (headline, mut details) = match frame {
        _ if model.game.n() == 0 => (
            "Click the canvas to add nodes.".into(),
            vec!["Then take the edge tool, and drag from one node to another.".into()],
        ),
        0 => (opening(scene), Vec::new()),
        _ => (story::step(model, run, frame, scene.frame.s()), Vec::new()),
    };
    if frame > 0 && scene.activity.shows(Part::Figures) {
        details.extend(story::reason(model, run, frame));
    }
    if let Some((table, row)) = scene.frame.row().filter(|&(table, row)| table.rows[row].iteration.is_some()) {
        let is_done = table.rows[row].after == frame;
        details.extend(story::iteration(table, row).filter(|_| is_done && scene.activity.shows(Part::Figures)));
        if scene.activity.shows(Part::Mu) {
            details.push(if is_done {
                story::progress(table, row)
            } else {
                "μ is compared when the iteration ends, not at each move.".into()
            });
        }
    }
    if frame > 0 && scene.frame.is_last() && scene.activity.shows(Part::Steps) {
        details.push(story::outcome(run));
    }
    Caption { headline, details }
}

fn opening(scene: &Scene) -> String {
    let unsettled = scene.frame.unsettled();
    let start = match unsettled.len() {
        _ if !scene.shown().marks => return String::new(),
        0 => "Every node plays a best response: this is a Nash equilibrium.".into(),
        _ => format!("{} can do better.", words::called(&scene.model, unsettled.iter().copied(), true)),
    };
    let next = scene.frame.cycle().filter(|_| scene.activity.shows(Part::Cycle));
    next.map_or(start.clone(), |j| {
        format!("{start} Cycle {} is the first unsettled one, so it is repaired first.", j + 1)
    })
}

fn algorithm_2_caption(scene: &Scene, colour: Colour, dropped: usize) -> Caption {
    let (model, s) = (&*scene.model, scene.frame.s());
    let (deviation, dropouts) = algorithm_2(&model.game, s, colour);
    let left = deviation.members.len() + dropouts.len() - dropped;
    let headline = match dropped.checked_sub(1) {
        None => format!(
            "Algorithm 2 starts with the {} that could switch to {}.",
            count(left, "node"),
            model.document.colour_name(colour)
        ),
        Some(latest) => story::dropout(model, s, colour, dropouts[latest]),
    };
    let detail = match left {
        _ if dropped < dropouts.len() => format!("{} left, and not all would gain.", count(left, "candidate")),
        0 => "Nobody is left: no coalition profits by moving to this colour.".into(),
        _ => format!("All who are left gain: {}.", answers::deviation(model, s, &deviation)),
    };
    Caption { headline, details: vec![detail] }
}

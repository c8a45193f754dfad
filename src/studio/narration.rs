//! What is said about the current frame, under the graph and to screen readers.

use super::commands::Intent;
use super::playback::Focus;
use super::scene::Scene;
use super::selection::Selection;
use crate::display::count;
use crate::game::{Colour, Node, PayoffChange, algorithm_2};
use crate::paths::Outcome;
use crate::shape::Model;
use crate::teaching::lesson::Part;
use crate::words::sentence::Sentence;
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
    let Ok(deviation) = selection.deviation(model, s, colour) else {
        return Prospect::default();
    };
    let payoffs = deviation.payoffs(game, s);
    let gainers = payoffs.iter().filter(|change| change.is_gain()).count();
    let possible = !payoffs.is_empty();
    let profits = gainers > 0 && gainers == payoffs.len();
    let said = match (&selection.nodes[..], &payoffs[..]) {
        (&[i], []) => format!("{} now", game.exact_payoff(s, i)),
        (_, &[PayoffChange { node: i, after, .. }]) if selection.nodes.len() == 1 => {
            format!(
                "{}{}",
                game.exact(i, after),
                if profits { ", a gain" } else { "" }
            )
        }
        (_, []) => "now".into(),
        _ if profits => "all gain".into(),
        _ => format!("{gainers} of {} gain", payoffs.len()),
    };
    Prospect {
        said,
        possible,
        profits,
    }
}

/// What a click on a node's chip would do.
pub fn taking(model: &Model, s: &[Colour], i: Node, colour: Colour, intent: Intent) -> String {
    let game = &model.game;
    let name = model.document.colour_name(colour);
    match intent {
        Intent::Start if s[i] == colour => format!("It starts on {name}"),
        Intent::Start => format!("Edit: start on {name}"),
        Intent::Move if s[i] == colour => format!("It is {name} now"),
        Intent::Move => {
            format!(
                "Move to {name}: payoff {} → {}",
                game.exact_payoff(s, i),
                game.exact(i, game.payoff_for(s, i, colour))
            )
        }
    }
}

/// A name for the selection.
pub fn selected(model: &Model, selection: &Selection) -> String {
    match (&selection.nodes[..], &selection.edges[..]) {
        (&[i], []) => format!("Node {}", words::name(model, i)),
        ([], &[edge]) => {
            let edge = model.document.edges[edge];
            format!(
                "Edge {} → {}",
                words::name(model, edge.source),
                words::name(model, edge.target)
            )
        }
        (nodes, []) => format!("Nodes {}", words::names(model, nodes.iter().copied())),
        ([], edges) => count(edges.len(), "edge"),
        (nodes, edges) => format!(
            "{}, {}",
            count(nodes.len(), "node"),
            count(edges.len(), "edge")
        ),
    }
}

pub fn caption(scene: &Scene) -> Caption {
    if let Some(why) = scene.explanation() {
        return Caption {
            headline: format!("{}. {}", why.title, why.verdict),
            details: vec![why.definition.into()],
        };
    }
    if let Some(Focus::Coalition { colour, dropped }) = scene.focus {
        return algorithm_2_caption(scene, colour, dropped);
    }
    let model = &*scene.model;
    let run = scene.frame.run();
    let frame = scene.frame.number();
    let is_held = scene.activity.is_asking() && scene.frame.is_at_horizon();
    let (headline, mut details) = match frame {
        _ if model.game.n() == 0 => (
            "Click the canvas to add a node, or take the Cycle tool (C) for three.".into(),
            vec!["Drag from a node's rim to draw an edge. Right-click or hold anything for its menu.".into()],
        ),
        _ if frame == 0 || is_held => (opening(scene), Vec::new()),
        _ => (story::step(model, run, frame, scene.frame.s()), Vec::new()),
    };
    if scene.layout.strip.is_none() {
        details.extend(bookkeeping(scene));
    } else if let Some(j) = scene.frame.cycle().filter(|_| is_repairing(scene)) {
        let waiting = if scene.activity.shows(Part::Mu) {
            "; grades and μ wait for its end"
        } else {
            ""
        };
        details.push(format!("The repair of cycle {j} goes on{waiting}."));
    } else if frame == 0 && scene.activity.is_free() && run.bound.is_some() {
        details.push(
            "A node's payoff is 1 for each arrow in from its own colour; a ! means that it could earn more.".into(),
        );
    }
    let is_told = scene.layout.strip.is_some() && matches!(run.outcome, Outcome::Loop { .. });
    if frame > 0
        && scene.frame.is_last()
        && scene.activity.shows(Part::Steps)
        && !is_told
        && !is_held
    {
        details.push(story::outcome(run));
    }
    Caption { headline, details }
}

/// Whether an iteration has begun and not ended.
pub fn is_repairing(scene: &Scene) -> bool {
    !scene.frame.is_last()
        && scene
            .frame
            .completed()
            .is_some_and(|(table, row)| table.rows[row].after < scene.frame.number())
}

/// Where the step stands in the paper's proof.
fn bookkeeping(scene: &Scene) -> Vec<String> {
    let frame = &scene.frame;
    let activity = &scene.activity;
    let mut said = Vec::new();
    let ended = frame.completed().filter(|_| frame.ends_iteration());
    if frame.number() > 0 && activity.shows(Part::Figures) {
        said.extend(story::reason(&scene.model, frame.run(), frame.number()));
        said.extend(ended.and_then(|(table, row)| story::iteration(table, row)));
    }
    match ended {
        _ if !activity.shows(Part::Mu) => {}
        Some((table, row)) => said.push(story::progress(table, row)),
        None if is_repairing(scene) => {
            said.push("μ is compared when the iteration ends, not at each move.".into())
        }
        None => {}
    }
    said
}

/// What stands under a straight chain until the next iteration ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Argument {
    pub label: String,
    pub sentence: Sentence,
    /// Whether the next repair has begun since.
    pub is_past: bool,
}

pub fn argument(scene: &Scene) -> Option<Argument> {
    let run = scene.frame.run();
    let (table, row) = scene.frame.completed()?;
    let is_past = is_repairing(scene);
    let plain = |label: &str, text: &str| {
        let mut sentence = Sentence::default();
        sentence.say(text);
        Argument {
            label: label.into(),
            sentence,
            is_past,
        }
    };
    Some(match scene.reason() {
        _ if scene.frame.is_last() && matches!(run.outcome, Outcome::Loop { .. }) => {
            plain("Loop", &story::outcome(run))
        }
        Some(sentence) => {
            let uncovered = if table.fails_to_rise(row) {
                "μ fails"
            } else {
                "Unproved"
            };
            let label = table
                .case(row)
                .map_or(uncovered.into(), |case| format!("A {case}"));
            Argument {
                label: if is_past {
                    "The repair before".into()
                } else {
                    label
                },
                sentence,
                is_past,
            }
        }
        None if is_past || !scene.activity.is_free() => return None,
        None if row > 0 => plain(
            "Afresh",
            "Algorithm 1 starts again from these colours, so μ is not compared with the row before.",
        ),
        None => plain(
            "The claim",
            "Algorithm 1 repairs the first unsettled cycle, NBR, again and again. It must stop if every repair raises \
             μ, whose four numbers are compared from the left, like words in a dictionary.",
        ),
    })
}

fn opening(scene: &Scene) -> String {
    let unsettled = scene.frame.unsettled();
    let start = match unsettled.len() {
        _ if !scene.shown().marks => return String::new(),
        1.. if scene.frame.is_concealed() && scene.activity.is_free() => {
            return "The start.".into();
        }
        0 => "Every node plays a best response: this is a Nash equilibrium.".into(),
        _ => format!(
            "{} can do better.",
            words::called(&scene.model, unsettled.iter().copied(), true)
        ),
    };
    let next = scene
        .frame
        .cycle()
        .filter(|_| scene.activity.shows(Part::Cycle) && scene.frame.number() == 0);
    next.map_or(start.clone(), |j| {
        format!("{start} Cycle {j} is the first unsettled one, so it is repaired first.")
    })
}

fn algorithm_2_caption(scene: &Scene, colour: Colour, dropped: usize) -> Caption {
    let model = &*scene.model;
    let s = scene.frame.s();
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
        _ if dropped < dropouts.len() => {
            format!("{} left, and not all would gain.", count(left, "candidate"))
        }
        0 => "Nobody is left: no coalition profits by moving to this colour.".into(),
        _ => format!(
            "All who are left gain: {}.",
            answers::deviation(model, s, &deviation)
        ),
    };
    Caption {
        headline,
        details: vec![detail],
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::studio::playback::{PlaybackMessage, Step};
    use crate::studio::testing::open;
    use std::fmt::Write;

    /// All that is said at each step of the run that this link opens.
    fn captions(link: &str) -> String {
        let mut studio = open(link);
        let mut said = String::new();
        loop {
            let scene = studio.scene();
            let caption = caption(&scene);
            writeln!(said, "Step {}: {}", scene.frame.number(), caption.headline).unwrap();
            for detail in caption.details {
                writeln!(said, "    {detail}").unwrap();
            }
            if let Some(argument) = argument(&scene) {
                writeln!(said, "    [{}] {}", argument.label, argument.sentence).unwrap();
            }
            if scene.frame.is_last() {
                return said;
            }
            studio.must(PlaybackMessage::Step(Step::Next));
        }
    }

    #[test]
    fn captions_of_a_chain() {
        insta::assert_snapshot!(captions("example=figure-3"));
    }

    #[test]
    fn captions_of_a_fall_of_mu() {
        insta::assert_snapshot!(captions("example=mu-dip"));
    }

    #[test]
    fn captions_of_a_cycle() {
        insta::assert_snapshot!(captions("example=example-6"));
    }

    #[test]
    fn captions_of_a_coalition() {
        insta::assert_snapshot!(captions("example=example-25"));
    }
}

//! The caption of a frame, which says what has just happened.

use super::caption::{Caption, Paragraph, Tone};
use super::{explanation, payoffs};
use crate::display::count;
use crate::game::Node;
use crate::paths::Reason;
use crate::paths::open_chain::Table;
use crate::studio::Scene;
use crate::teaching::lesson::Part;
use crate::words::{opening_node_phrase, story};

/// A heading names at most this many nodes, and otherwise counts them.
const MAX_NAMED: usize = 3;
const RESTART: &str =
    "Algorithm 1 starts again from these colours, so μ is not compared with the row before.";

/// The lecturer's question, what the user has asked to have explained, or else what has happened in
/// the current frame.
pub fn caption(scene: &Scene) -> Caption {
    let frame = &scene.frame;
    if let Some(question) = scene.pause.and_then(|pause| pause.question(frame)) {
        return Caption::new(question);
    }
    if let Some(caption) = explanation::caption(scene) {
        return caption;
    }
    // A lesson's own text says how things stand.
    let is_still = frame.number() == 0 || scene.awaits_answer();
    if is_still && scene.activity.screen().is_some() {
        return Caption::default();
    }
    if is_still {
        let mut caption = situation(scene);
        let note = &scene.model.document.description;
        if scene.activity.is_free() && !frame.is_concealed() && !note.is_empty() {
            caption.add(Tone::Aside, note);
        }
        return caption;
    }

    let mut caption = repair(scene).unwrap_or_else(|| step(scene));
    let has_history = frame.run().table.is_some();
    // A chain has more to say than there is room for, so its remarks wait under the details.
    if scene.activity.asks_for(Part::Figures) || (scene.activity.is_free() && !has_history) {
        for remark in proof_remarks(scene) {
            caption.add(Tone::Aside, remark);
        }
    }
    if frame.is_last() && scene.activity.shows(Part::Steps) {
        caption.add(Tone::Verdict, story::outcome(frame.run()));
    }
    caption
}

/// Whether the current frame is in the middle of a repair, which is an iteration of Algorithm 1.
pub fn is_repairing(scene: &Scene) -> bool {
    let frame = &scene.frame;
    let Some((table, row)) = frame.completed_row() else {
        return false;
    };
    table.rows[row].frame < frame.number() && !frame.is_last()
}

/// Who can do better, when there is no step to describe.
fn situation(scene: &Scene) -> Caption {
    let model = &*scene.model;
    let frame = &scene.frame;
    // Without the marks, finding who can do better is left to the student.
    if !scene.shown().marks {
        return Caption::default();
    }
    let unsettled: Vec<Node> = frame.unsettled().iter().copied().collect();
    if unsettled.is_empty() {
        let coalition_moves_next = scene.activity.is_free() && frame.number() < frame.last_known();
        let heading = if coalition_moves_next {
            "Nobody can do better alone"
        } else {
            "Nobody can do better"
        };
        let mut caption = Caption::new(heading);
        caption.add(
            Tone::Plain,
            "Every node plays a best response: this is a Nash equilibrium.",
        );
        return caption;
    }
    if frame.is_concealed() && scene.activity.is_free() {
        return Caption::new("The start");
    }

    let who = if unsettled.len() <= MAX_NAMED {
        opening_node_phrase(model, &unsettled)
    } else {
        count(unsettled.len(), "node")
    };
    let mut caption = Caption::new(format!("{who} can do better"));
    if frame.number() == 0
        && scene.activity.shows(Part::Cycle)
        && let Some(j) = frame.cycle()
    {
        let text = format!("Cycle {j} is the first unsettled one, so it is repaired first.");
        caption.add(Tone::Plain, text);
    } else if scene.activity.is_free()
        && let Some(text) = first_temptation(scene)
    {
        caption.add(Tone::Plain, text);
    }
    caption
}

/// What the node that moves first stands to gain.
fn first_temptation(scene: &Scene) -> Option<String> {
    let model = &*scene.model;
    let frame = &scene.frame;
    let &[step] = frame.run().steps.iter().next()? else {
        return None;
    };
    let temptation = payoffs::temptation(model, frame.s(), step.node, step.to);
    if frame.unsettled().len() == 1 && frame.unsettled().contains(&step.node) {
        return Some(temptation);
    }
    let who = opening_node_phrase(model, &[step.node]);
    Some(format!("{who} moves first. {temptation}"))
}

/// Who has just moved, and what they gain.
fn step(scene: &Scene) -> Caption {
    let model = &*scene.model;
    let frame = &scene.frame;
    let is_by_hand = frame.run().reasons[frame.number() - 1] == Reason::Hand;
    let mut caption = match *frame.moves() {
        [step] => {
            let who = opening_node_phrase(model, &[step.node]);
            let colour = model.document.colour_name(step.to);
            let mut caption = Caption::new(format!("{who} takes {colour}"));
            let mut text = payoffs::gain(model, frame.s(), step);
            if is_by_hand {
                text += " ";
                text += &story::verdict_on_step(model, frame.run(), frame.number(), frame.s());
            }
            caption.add(Tone::Plain, text);
            caption
        }
        _ => {
            let mut caption = Caption::new("A coalition");
            caption.add(
                Tone::Plain,
                story::step(model, frame.run(), frame.number(), frame.s()),
            );
            caption
        }
    };

    if let Some((table, row)) = frame.completed_row()
        && scene.activity.shows(Part::Mu)
    {
        if is_repairing(scene) {
            if let Some(j) = frame.cycle() {
                let text =
                    format!("The repair of cycle {j} goes on. Grades and μ wait for its end.");
                caption.add(Tone::Aside, text);
            }
        } else if frame.ends_iteration() {
            caption.add(Tone::Aside, story::progress(table, row));
        } else if scene.activity.is_free() && !frame.is_last() {
            caption.add(Tone::Aside, RESTART);
        }
    }
    caption
}

/// At the end of a repair: which case of the proof it was, and why μ rose.
fn repair(scene: &Scene) -> Option<Caption> {
    let frame = &scene.frame;
    if !frame.ends_iteration() || !scene.tells_reason() {
        return None;
    }
    let (table, row) = frame.completed_row()?;
    let mut caption = Caption::new(case_name(table, row));
    caption.paragraphs.push(Paragraph {
        tone: Tone::Plain,
        sentence: scene.reason()?,
    });
    let last_move = story::step(&scene.model, frame.run(), frame.number(), frame.s());
    caption.add(Tone::Aside, last_move);
    Some(caption)
}

/// Which case of the proof covers the iteration into this row, or that none does.
fn case_name(table: &Table, row: usize) -> String {
    match table.case(row) {
        Some(case) => format!("A {case}"),
        None if table.fails_to_rise(row) => "μ fails to rise".into(),
        None => "Beyond the proof".into(),
    }
}

/// Sentences that relate the current step to the paper's proof.
pub fn proof_remarks(scene: &Scene) -> Vec<String> {
    let frame = &scene.frame;
    let mut remarks = Vec::new();
    if frame.number() > 0 {
        remarks.extend(story::reason(&scene.model, frame.run(), frame.number()));
    }
    if frame.ends_iteration()
        && let Some((table, row)) = frame.completed_row()
    {
        remarks.extend(story::iteration(table, row));
    }
    remarks
}

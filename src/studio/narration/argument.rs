//! The argument under a chain that is drawn in a straight line. It says why the last repair (an
//! iteration of Algorithm 1) raised μ, the measure of progress.

use super::caption::is_repairing;
use crate::paths::Outcome;
use crate::paths::open_chain::Table;
use crate::studio::scene::Scene;
use crate::words::sentence::Sentence;
use crate::words::story;

const CLAIM: &str = "Algorithm 1 repairs the first unsettled cycle, NBR, again and again. It must \
    stop if every repair raises μ, whose four numbers are compared from the left, like words in a \
    dictionary.";
const RESTART: &str =
    "Algorithm 1 starts again from these colours, so μ is not compared with the row before.";

/// The text that is shown under the chain until the next iteration ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Argument {
    pub label: String,
    pub sentence: Sentence,
    /// Whether the next repair has begun, so that the sentence is about the previous one.
    pub is_past: bool,
}

impl Argument {
    /// An argument about the present frame, whose text points at no node or cycle.
    fn plain(label: &str, text: &str) -> Self {
        let mut sentence = Sentence::default();
        sentence.say(text);
        Self {
            label: label.into(),
            sentence,
            is_past: false,
        }
    }
}

/// `None` if the run has no table of grades, or there is nothing to say at this frame.
pub fn argument(scene: &Scene) -> Option<Argument> {
    let run = scene.frame.run();
    let (table, row) = scene.frame.completed_row()?;
    if scene.frame.is_last() && matches!(run.outcome, Outcome::Loop { .. }) {
        return Some(Argument::plain("Loop", &story::outcome(run)));
    }

    let is_past = is_repairing(scene);
    if let Some(sentence) = scene.reason() {
        let label = if is_past {
            "The repair before".into()
        } else {
            case_label(table, row)
        };
        return Some(Argument {
            label,
            sentence,
            is_past,
        });
    }

    // No iteration led to this row, so Algorithm 1 starts at it.
    if is_past || !scene.activity.is_free() {
        None
    } else if row == 0 {
        Some(Argument::plain("The claim", CLAIM))
    } else {
        Some(Argument::plain("Afresh", RESTART))
    }
}

/// Which case of the proof covers the iteration into this row, or that none does.
fn case_label(table: &Table, row: usize) -> String {
    match table.case(row) {
        Some(case) => format!("A {case}"),
        None if table.fails_to_rise(row) => "μ fails".into(),
        None => "Unproved".into(),
    }
}

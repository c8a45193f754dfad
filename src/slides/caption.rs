//! What is said about a frame.

use super::deck::Deck;
use super::stage::{cycle_under_repair, strategy_at};
use crate::display::count;
use crate::game::Node;
use crate::paths::open_chain::Table;
use crate::words::{argument, opening_node_phrase, story};

/// A caption names at most this many nodes that can do better, and otherwise counts them.
const MAX_NAMED: usize = 3;

/// The words beside a picture.
pub struct Caption {
    pub heading: String,
    /// A sentence that follows the text if there is room.
    pub aside: Option<String>,
    pub text: String,
}

impl Deck<'_> {
    /// The caption of a frame as one paragraph. `previous` is the frame of the picture before it.
    /// The caption tells of the step, if just one was taken since then; of why the progress measure
    /// μ rose, if an iteration of Algorithm 1 ends here; and of the outcome, if the run ends here.
    pub fn caption(&self, previous: Option<usize>, frame: usize) -> String {
        let mut sentences = Vec::new();
        sentences.extend(self.last_step(previous, frame));
        if let Some((table, row)) = self.iteration_ending_at(frame) {
            sentences.extend(table.case(row).map(|case| format!("A {case}.")));
        }
        sentences.extend(self.argument(frame));
        sentences.extend(self.outcome(frame));
        sentences.join(" ")
    }

    /// Like [`Self::caption`], under a heading, and never without text.
    pub(super) fn headed_caption(&self, previous: Option<usize>, frame: usize) -> Caption {
        let mut aside = self.last_step(previous, frame);
        let mut sentences = Vec::new();
        match self.argument(frame) {
            Some(argument) => sentences.push(argument),
            None => sentences.extend(aside.take()),
        }
        sentences.extend(self.outcome(frame));
        if sentences.is_empty() {
            sentences.push(self.situation(frame));
        }
        Caption {
            heading: self.heading(frame),
            aside,
            text: sentences.join(" "),
        }
    }

    fn heading(&self, frame: usize) -> String {
        if frame == 0 {
            return "At the start".into();
        }
        if let Some((table, row)) = self.iteration_ending_at(frame) {
            return match table.case(row) {
                Some(case) => format!("Step {frame}: a {case}"),
                None if table.fails_to_rise(row) => format!("Step {frame}: μ fails to rise"),
                None => format!("Step {frame}: beyond the proof"),
            };
        }
        match cycle_under_repair(self.run, frame) {
            Some(j) => format!("Step {frame}: repairing cycle {j}"),
            None => format!("Step {frame}"),
        }
    }

    /// The step that led to the frame, unless others were taken since the previous picture.
    fn last_step(&self, previous: Option<usize>, frame: usize) -> Option<String> {
        let is_one_step = frame > 0 && previous.is_none_or(|previous| previous + 1 == frame);
        if !is_one_step {
            return None;
        }
        let s = strategy_at(self.run, frame);
        Some(story::step(&self.model, self.run, frame, &s))
    }

    /// The table and its row, if an iteration ends at this frame.
    fn iteration_ending_at(&self, frame: usize) -> Option<(&Table, usize)> {
        let table = self.run.table.as_ref()?;
        let row = table.row_at(frame);
        let ends_here = table.rows[row].frame == frame && table.rows[row].iteration.is_some();
        ends_here.then_some((table, row))
    }

    /// Why μ rose, if an iteration ends at this frame.
    fn argument(&self, frame: usize) -> Option<String> {
        let (_, row) = self.iteration_ending_at(frame)?;
        Some(argument::reason(&self.model, self.run, row)?.to_string())
    }

    fn outcome(&self, frame: usize) -> Option<String> {
        (frame == self.run.len()).then(|| story::outcome(self.run))
    }

    /// Who can do better, for a frame with nothing else to tell.
    fn situation(&self, frame: usize) -> String {
        let game = &self.model.game;
        let s = strategy_at(self.run, frame);
        let can_do_better = |&i: &Node| !game.plays_best_response(&s, i);
        let unsettled: Vec<Node> = game.nodes().filter(can_do_better).collect();
        let mut text = match unsettled.len() {
            0 => "No node can do better alone.".into(),
            1..=MAX_NAMED => {
                let who = opening_node_phrase(&self.model, &unsettled);
                format!("{who} can do better.")
            }
            many => format!("{} can do better.", count(many, "node")),
        };
        if let Some(table) = &self.run.table
            && let Some(j) = table.rows[table.row_at(frame)].measure.nbr
        {
            text += &format!(" Cycle {j} is the first unsettled one.");
        }
        text
    }
}

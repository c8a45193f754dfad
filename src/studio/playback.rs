//! A run and the frame on show.

use crate::error::{Error, Result};
use crate::game::{Colour, Deviation, Node};
use crate::paths::open_chain::Table;
use crate::paths::{self, Algorithm, Cursor, Plan, Run};
use crate::shape::Model;
use std::collections::BTreeSet;

/// The page stops a run here, to stay responsive.
pub const MAX_STEPS: usize = 200_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pace {
    pub playing: bool,
    pub by_iteration: bool,
    /// Steps a second.
    pub speed: f64,
}

impl Default for Pace {
    fn default() -> Self {
        Self { playing: false, by_iteration: false, speed: 1.0 }
    }
}

pub struct Playback {
    pub run: Run,
    /// Why the chosen algorithm was passed over for the automatic one.
    pub refusal: Option<Error>,
    /// The first steps of the run, if the user made them.
    pub by_hand: Vec<Deviation>,
    /// Whether the run is other than the algorithm's own from the initial joint strategy.
    pub is_detour: bool,
    /// The nodes that do not play a best response at this frame.
    pub unsettled: BTreeSet<Node>,
    /// The rows of the table in which μ does not rise.
    pub failures: Vec<usize>,
    cursor: Cursor,
}

impl Playback {
    pub fn new(model: &Model, plan: Plan, s: &[Colour], by_hand: Vec<Deviation>) -> Result<Self> {
        let refusal = plan.algorithm.check(model).err();
        let algorithm = if refusal.is_some() { Algorithm::Auto } else { plan.algorithm };
        let run = paths::run_from(model, Plan { algorithm, max_steps: MAX_STEPS, ..plan }, s, &by_hand)?;
        Ok(Self {
            refusal,
            is_detour: !by_hand.is_empty() || s != model.document.start(),
            by_hand,
            unsettled: model.game.unsettled(s).collect(),
            failures: run.table.iter().flat_map(Table::failures).collect(),
            cursor: Cursor::new(&run),
            run,
        })
    }

    pub fn frame(&self) -> usize {
        self.cursor.frame
    }

    pub fn s(&self) -> &[Colour] {
        &self.cursor.s
    }

    pub fn is_at_end(&self) -> bool {
        self.frame() == self.run.len()
    }

    /// Costs the moves passed over, and the best responses of the nodes that they touch.
    pub fn seek(&mut self, model: &Model, frame: usize) {
        let (game, from) = (&model.game, self.frame());
        self.cursor.seek(&self.run, frame);
        let (s, to) = (&self.cursor.s, self.cursor.frame);
        let moves = self.run.steps.span(from.min(to), from.max(to));
        if 4 * moves.len() > game.n() {
            self.unsettled = game.unsettled(s).collect();
            return;
        }
        for i in moves.iter().flat_map(|step| game.affected(step.node)).collect::<BTreeSet<Node>>() {
            if game.plays_best_response(s, i) {
                self.unsettled.remove(&i)
            } else {
                self.unsettled.insert(i)
            };
        }
    }

    /// The next frame, or the end of the iteration under way.
    pub fn next(&self, by_iteration: bool) -> usize {
        let table = self.run.table.as_ref().filter(|_| by_iteration);
        table.and_then(|table| Some(table.rows[table.row_of_step(self.frame() + 1)?].after)).unwrap_or(self.frame() + 1)
    }

    pub fn previous(&self, by_iteration: bool) -> usize {
        let before = self.frame().saturating_sub(1);
        self.run.table.as_ref().filter(|_| by_iteration).map_or(before, |table| table.rows[table.row_at(before)].after)
    }

    /// The table, with the row that the step into this frame belongs to.
    pub fn row(&self) -> Option<(&Table, usize)> {
        let table = self.run.table.as_ref()?;
        Some((table, table.row_of_step(self.frame()).unwrap_or(table.rows.len() - 1)))
    }

    /// The cycle that this frame's step repairs; where Algorithm 1 is about to start, the one that it will repair.
    pub fn cycle(&self) -> Option<usize> {
        let (table, row) = self.row()?;
        table.rows[row]
            .iteration
            .as_ref()
            .map(|iteration| iteration.j)
            .or(table.rows[row].measure.nbr.map(|nbr| nbr - 1))
    }
}

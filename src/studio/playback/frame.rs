//! One frame of a run: the joint strategy after so many steps.

use super::recording::Recording;
use crate::game::{Colour, Game, Node};
use crate::paths::open_chain::Table;
use crate::paths::{Cursor, Move, Run};
use crate::shape::CycleIndex;
use crate::studio::shared::Shared;
use std::collections::BTreeSet;

#[derive(Clone, Debug)]
pub struct Frame {
    recording: Shared<Recording>,
    cursor: Cursor,
    unsettled: BTreeSet<Node>,
    /// While the rest of the run is concealed, the last frame that may be seen.
    horizon: Option<usize>,
    /// Whether what has not been on show is concealed, though it may be stepped to.
    is_veiled: bool,
    /// The last frame that has been on show.
    furthest: usize,
}

impl Frame {
    /// The first frame.
    pub fn new(game: &Game, recording: Recording) -> Self {
        let cursor = Cursor::new(&recording.run);
        let unsettled = game.unsettled(&recording.run.start).collect();
        Self {
            recording: Shared::new(recording),
            cursor,
            unsettled,
            horizon: None,
            is_veiled: false,
            furthest: 0,
        }
    }

    /// Costs the moves passed over, and the best responses of the nodes that they touch.
    pub(super) fn seek(&mut self, game: &Game, number: usize) {
        let run = &self.recording.run;
        let from = self.cursor.frame;
        self.cursor.seek(
            run,
            self.horizon.map_or(number, |horizon| horizon.min(number)),
        );
        let s = &self.cursor.s;
        let to = self.cursor.frame;
        self.furthest = self.furthest.max(to);
        let moves = run.steps.span(from.min(to), from.max(to));
        if 4 * moves.len() > game.n() {
            self.unsettled = game.unsettled(s).collect();
            return;
        }
        for i in moves
            .iter()
            .flat_map(|step| game.affected(step.node))
            .collect::<BTreeSet<Node>>()
        {
            if game.plays_best_response(s, i) {
                self.unsettled.remove(&i);
            } else {
                self.unsettled.insert(i);
            }
        }
    }

    pub(super) fn conceal_after(&mut self, game: &Game, horizon: usize, number: usize) {
        self.horizon = Some(horizon);
        self.seek(game, number);
    }

    /// Drawing the veil hides all after this frame, seen or not.
    pub(super) fn veil(&mut self, on: bool) {
        (self.is_veiled, self.furthest) = (on, self.number());
    }

    pub fn has_horizon(&self) -> bool {
        self.horizon.is_some()
    }

    pub fn is_concealed(&self) -> bool {
        self.has_horizon() || self.is_veiled
    }

    /// The last frame that may be seen.
    pub fn horizon(&self) -> usize {
        self.horizon.unwrap_or(self.run().len())
    }

    /// The last frame whose row the table may show. One that is only being played towards is not
    /// yet known.
    pub fn known(&self) -> usize {
        if self.is_concealed() {
            self.furthest
        } else {
            self.run().len()
        }
    }

    pub fn is_at_horizon(&self) -> bool {
        self.number() == self.horizon()
    }

    pub fn recording(&self) -> &Shared<Recording> {
        &self.recording
    }

    pub fn run(&self) -> &Run {
        &self.recording.run
    }

    /// The steps taken so far.
    pub fn number(&self) -> usize {
        self.cursor.frame
    }

    pub fn s(&self) -> &[Colour] {
        &self.cursor.s
    }

    /// The nodes that do not play a best response.
    pub fn unsettled(&self) -> &BTreeSet<Node> {
        &self.unsettled
    }

    pub fn is_last(&self) -> bool {
        self.number() == self.run().len()
    }

    /// The moves of the step into this frame.
    pub fn moves(&self) -> &[Move] {
        self.number()
            .checked_sub(1)
            .map_or(&[], |step| &self.run().steps[step])
    }

    /// The next frame, or the end of the iteration under way.
    pub(super) fn next(&self, by_iteration: bool) -> usize {
        let table = self.run().table.as_ref().filter(|_| by_iteration);
        let next = self.number() + 1;
        table
            .and_then(|table| Some(table.rows[table.row_of_step(next)?].after))
            .unwrap_or(next)
    }

    pub(super) fn previous(&self, by_iteration: bool) -> usize {
        let table = self.run().table.as_ref().filter(|_| by_iteration);
        let before = self.number().saturating_sub(1);
        table.map_or(before, |table| table.rows[table.row_at(before)].after)
    }

    /// The table, with the row that the step into this frame belongs to.
    pub fn row(&self) -> Option<(&Table, usize)> {
        let table = self.run().table.as_ref()?;
        Some((
            table,
            table
                .row_of_step(self.number())
                .unwrap_or(table.rows.len() - 1),
        ))
    }

    /// The cycle that this frame's step repairs; where Algorithm 1 is about to start, the one that
    /// it will repair.
    pub fn cycle(&self) -> Option<CycleIndex> {
        let (table, row) = self.row()?;
        let row = &table.rows[row];
        // A repair that never ends has no row of its own.
        let iteration = row
            .iteration
            .as_ref()
            .filter(|_| row.after >= self.number());
        iteration.map(|iteration| iteration.j).or(row.measure.nbr)
    }

    /// The table, with the last row that is true already.
    pub fn completed(&self) -> Option<(&Table, usize)> {
        let table = self.run().table.as_ref()?;
        Some((table, table.row_at(self.number())))
    }

    /// Whether the step into this frame was the last of an iteration.
    pub fn ends_iteration(&self) -> bool {
        let row = self.completed().map(|(table, row)| &table.rows[row]);
        row.is_some_and(|row| row.after == self.number() && row.iteration.is_some())
    }
}

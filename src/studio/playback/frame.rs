//! One frame of a run: the joint strategy after so many steps.

use super::recording::Recording;
use crate::game::{Colour, Game, Node};
use crate::paths::open_chain::{Row, Table};
use crate::paths::{Cursor, Move, Run};
use crate::shape::CycleIndex;
use crate::studio::shared::Shared;
use std::collections::BTreeSet;

/// A seek that passes over more moves than one for so many nodes checks every node afresh, which is
/// then quicker than finding those that the moves affect.
const NODES_PER_MOVE: usize = 4;

/// How far one step forwards or back goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stride {
    Step,
    /// To the end of an iteration, if Algorithm 1 is running.
    Iteration,
}

/// A place in a run, and how much of the run the user may see from there.
#[derive(Clone, Debug)]
pub struct Frame {
    recording: Shared<Recording>,
    cursor: Cursor,
    unsettled: BTreeSet<Node>,
    /// While a lesson conceals the rest of the run, the last frame that may be stepped to.
    horizon: Option<usize>,
    /// Whether what has not been on show is concealed, though it may be stepped to.
    hides_unseen: bool,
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
            hides_unseen: false,
            furthest: 0,
        }
    }

    /// Goes to this frame, or to the horizon if that comes first. It costs the moves passed over,
    /// and the best responses of the nodes that they affect.
    pub(super) fn seek(&mut self, game: &Game, number: usize) {
        let from = self.number();
        let to = number.min(self.horizon()).min(self.run().len());
        self.cursor.seek(&self.recording.run, to);
        self.furthest = self.furthest.max(to);
        self.update_unsettled(game, from.min(to), from.max(to));
    }

    /// After the cursor has passed over the steps between these two frames, in either direction.
    fn update_unsettled(&mut self, game: &Game, earlier: usize, later: usize) {
        let s = &self.cursor.s;
        let moves = self.recording.run.steps.span(earlier, later);
        if NODES_PER_MOVE * moves.len() > game.n() {
            self.unsettled = game.unsettled(s).collect();
            return;
        }
        let affected: BTreeSet<Node> = moves
            .iter()
            .flat_map(|step| game.affected(step.node))
            .collect();
        for i in affected {
            if game.plays_best_response(s, i) {
                self.unsettled.remove(&i);
            } else {
                self.unsettled.insert(i);
            }
        }
    }

    pub(super) fn conceal_after(&mut self, horizon: usize) {
        self.horizon = Some(horizon);
    }

    /// All after this frame counts as unseen again.
    pub(super) fn set_hides_unseen(&mut self, hides_unseen: bool) {
        self.hides_unseen = hides_unseen;
        self.furthest = self.number();
    }

    pub fn has_horizon(&self) -> bool {
        self.horizon.is_some()
    }

    /// Whether a lesson or the lecturer keeps the rest of the run out of sight.
    pub fn is_concealed(&self) -> bool {
        self.has_horizon() || self.hides_unseen
    }

    /// The last frame that may be stepped to.
    pub fn horizon(&self) -> usize {
        self.horizon.unwrap_or(self.run().len())
    }

    /// The last frame whose row the table may show. In a concealed run, a frame is not known until
    /// it has been on show.
    pub fn last_known(&self) -> usize {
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

    /// The joint strategy at this frame.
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
        match self.number() {
            0 => &[],
            number => &self.run().steps[number - 1],
        }
    }

    /// The next frame, or the end of the iteration under way.
    pub(super) fn next(&self, stride: Stride) -> usize {
        let next = self.number() + 1;
        if stride == Stride::Iteration
            && let Some(table) = &self.run().table
            && let Some(row) = table.row_of_step(next)
        {
            return table.rows[row].frame;
        }
        next
    }

    /// The previous frame, or the end of the iteration before.
    pub(super) fn previous(&self, stride: Stride) -> usize {
        let previous = self.number().saturating_sub(1);
        if stride == Stride::Iteration
            && let Some(table) = &self.run().table
        {
            return table.rows[table.row_at(previous)].frame;
        }
        previous
    }

    /// The table, with the row that the step into this frame belongs to. A step of an iteration
    /// that was cut short gets the last row.
    pub fn current_row(&self) -> Option<(&Table, usize)> {
        let table = self.run().table.as_ref()?;
        let last_row = table.rows.len() - 1;
        let row = table.row_of_step(self.number()).unwrap_or(last_row);
        Some((table, row))
    }

    /// The cycle that this frame's step repairs; where Algorithm 1 is about to start, the one that
    /// it will repair.
    pub fn cycle(&self) -> Option<CycleIndex> {
        let (table, row) = self.current_row()?;
        let row = &table.rows[row];
        // A repair that never ends has no row of its own.
        let is_own_row = row.frame >= self.number();
        match &row.iteration {
            Some(iteration) if is_own_row => Some(iteration.j),
            _ => row.measure.nbr,
        }
    }

    /// The table, with the last row that has been completed by this frame.
    pub fn completed_row(&self) -> Option<(&Table, usize)> {
        let table = self.run().table.as_ref()?;
        Some((table, table.row_at(self.number())))
    }

    /// The row that is completed at this very frame. In the middle of an iteration there is none.
    pub(super) fn row_ending_here(&self) -> Option<&Row> {
        let (table, row) = self.completed_row()?;
        let row = &table.rows[row];
        (row.frame == self.number()).then_some(row)
    }

    /// Whether the step into this frame was the last of an iteration.
    pub fn ends_iteration(&self) -> bool {
        self.row_ending_here()
            .is_some_and(|row| row.iteration.is_some())
    }
}

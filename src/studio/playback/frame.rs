//! One frame of a run: the joint strategy after a number of steps.
//!
//! A run of Algorithm 1 also has a [`Table`], with a row of grades for the start and for the end of
//! each iteration. An iteration repairs one cycle of the chain, and may take several steps.

use super::recording::Recording;
use crate::game::{Colour, Game, Node};
use crate::paths::open_chain::{Row, Table};
use crate::paths::{Cursor, Move, Run};
use crate::shape::CycleIndex;
use crate::studio::shared::Shared;
use std::collections::BTreeSet;

/// If a seek passes over more than one move per this many nodes, it checks every node again. That
/// is then quicker than finding the nodes that the moves affect.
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
    /// The nodes that do not play a best response.
    unsettled: BTreeSet<Node>,
    /// While a lesson conceals the rest of the run, the last frame that may be stepped to.
    horizon: Option<usize>,
    /// Whether the lecturer hides the frames that have not been on show yet. They may still be
    /// stepped to.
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

    /// Goes to this frame, but no further than [`Self::horizon`]. The time taken grows with the
    /// number of moves passed over.
    pub(super) fn seek(&mut self, game: &Game, number: usize) {
        let from = self.number();
        let to = number.min(self.horizon()).min(self.run().len());
        self.cursor.seek(&self.recording.run, to);
        self.furthest = self.furthest.max(to);
        self.update_unsettled(game, from.min(to), from.max(to));
    }

    /// Updates the unsettled nodes, after the cursor has gone from one of these frames to the
    /// other.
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

    /// Turns the hiding on or off. Every frame after this one counts as unseen again.
    pub(super) fn set_hides_unseen(&mut self, hides_unseen: bool) {
        self.hides_unseen = hides_unseen;
        self.furthest = self.number();
    }

    /// Whether a lesson limits how far the run may be stepped.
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

    /// The frame's number, which is the number of steps taken so far.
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

    /// The cycle that the step into this frame repairs. At a frame where Algorithm 1 is about to
    /// start, it is the cycle that will be repaired first.
    pub fn cycle(&self) -> Option<CycleIndex> {
        let (table, row) = self.current_row()?;
        let row = &table.rows[row];
        // An iteration that was cut short has no row of its own, and gets the row before it. That
        // row's NBR, the first unsettled cycle, is then the one being repaired.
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

    /// NBR in the last row that has been completed: the cycle that is being repaired, or is next.
    pub fn nbr(&self) -> Option<CycleIndex> {
        let (table, row) = self.completed_row()?;
        table.rows[row].measure.nbr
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

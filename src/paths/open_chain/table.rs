//! The table of a run of Algorithm 1, stored as changes from row to row.
//!
//! A row has the [`Grade`] of each cycle, which says how far the cycle is from being settled, and
//! the measure of progress μ ([`Mu`]), which each iteration should raise. A *frame* is a point in
//! the run, given by the number of steps so far.

use super::case::Case;
use super::conditions::Breach;
use super::grade::{Grade, Rule};
use super::measure::{Component, Grades, Measure, Mu};
use crate::game::Lists;
use crate::shape::CycleIndex;
use std::sync::OnceLock;

/// One pass of Algorithm 1's while loop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Iteration {
    /// The cycle repaired.
    pub j: CycleIndex,
    /// The moves of the nodes that it shares with other cycles: `i` (inner) for a move to the
    /// predecessor's colour, and `o` (outer) for any other. A cycle graded `U−` starts with an
    /// `i`, and one graded `−` with an `o`: that is how `[j,1]` came by its colour. So `"oi"` is
    /// the repair of a `−` in which one shared node made an inner move.
    pub scenario: String,
    /// The case of the proof that μ rises, or `None` if the proof does not cover the iteration.
    pub case: Option<Case>,
}

/// The state of a run at its start, or after an iteration, a coalition or a move by hand.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// The number of steps so far.
    pub frame: usize,
    pub measure: Measure,
    /// The iteration that led to this row. It is `None` at frame 0, after a coalition and after a
    /// move by hand.
    pub iteration: Option<Iteration>,
}

/// An entry in the history of one cycle: from this row on it has this grade.
#[derive(Clone, Copy, Debug, Default)]
struct Regrading {
    row: usize,
    grade: Grade,
}

/// The grades of every cycle in every row, as in Figure 9.
#[derive(Clone, Debug)]
pub struct Table {
    pub rule: Rule,
    /// Where the game breaks the conditions of Theorem 15, if it was run anyway.
    pub breaches: Vec<Breach>,
    pub rows: Vec<Row>,
    /// Per row, the cycles whose grade differs from the row before; all of them in row 0.
    pub changes: Lists<(CycleIndex, Grade)>,
    /// The same changes per cycle, built when a cell is first looked up.
    histories: OnceLock<Lists<Regrading>>,
}

impl Table {
    pub(super) fn new(rule: Rule, breaches: Vec<Breach>, grades: &Grades) -> Self {
        let rows = vec![Row {
            frame: 0,
            measure: grades.measure(),
            iteration: None,
        }];
        let mut changes = Lists::default();
        changes.push(grades.cycle_indices().map(|j| (j, grades[j])));
        Self {
            rule,
            breaches,
            rows,
            changes,
            histories: OnceLock::new(),
        }
    }

    /// The number of cycles, which the paper calls `m`.
    pub fn m(&self) -> usize {
        // Row 0 lists every cycle.
        self.changes[0].len()
    }

    pub fn cycle_indices(
        &self,
    ) -> impl DoubleEndedIterator<Item = CycleIndex> + ExactSizeIterator + Clone + use<> {
        CycleIndex::all(self.m())
    }

    /// The grade of cycle `j` in this row. It takes `O(log rows)` time.
    pub fn grade(&self, row: usize, j: CycleIndex) -> Grade {
        let (grade, _) = self.grade_until(row, j);
        grade
    }

    /// The grade of cycle `j` in this row, and the row in which it next changes. If it never
    /// changes again, that is the number of rows.
    pub fn grade_until(&self, row: usize, j: CycleIndex) -> (Grade, usize) {
        let histories = self.histories.get_or_init(|| self.changes_by_cycle());
        let history = &histories[j.index()];
        let next = history.partition_point(|change| change.row <= row);
        let until = match history.get(next) {
            Some(change) => change.row,
            None => self.rows.len(),
        };
        (history[next - 1].grade, until)
    }

    fn changes_by_cycle(&self) -> Lists<Regrading> {
        let entries = self.changes.iter().enumerate().flat_map(|(row, changes)| {
            changes
                .iter()
                .map(move |&(j, grade)| (j.index(), Regrading { row, grade }))
        });
        Lists::grouped(self.m(), entries)
    }

    pub fn grades(&self, row: usize) -> impl ExactSizeIterator<Item = Grade> + '_ {
        self.cycle_indices().map(move |j| self.grade(row, j))
    }

    /// The last row completed at this frame.
    pub fn row_at(&self, frame: usize) -> usize {
        self.rows.partition_point(|row| row.frame <= frame) - 1
    }

    /// The first row at or after this frame: it ends the iteration that the frame is part of.
    /// `None` if a loop or the step limit stopped the run within that iteration.
    pub fn row_of_step(&self, frame: usize) -> Option<usize> {
        let row = self.rows.partition_point(|row| row.frame < frame);
        (row < self.rows.len()).then_some(row)
    }

    /// The case of the iteration that led to this row.
    pub fn case(&self, row: usize) -> Option<Case> {
        self.rows[row].iteration.as_ref()?.case
    }

    /// The first component of μ that the iteration that led to this row changed.
    pub fn deciding_component(&self, row: usize) -> Option<Component> {
        if !self.is_iteration(row) {
            return None;
        }
        self.mu(row).deciding_component(self.mu(row - 1))
    }

    /// Whether this row's iteration failed to raise μ, though Lemma 14 says that each one does.
    pub fn fails_to_rise(&self, row: usize) -> bool {
        self.is_iteration(row) && self.mu(row) <= self.mu(row - 1)
    }

    fn is_iteration(&self, row: usize) -> bool {
        self.rows[row].iteration.is_some()
    }

    fn mu(&self, row: usize) -> Mu {
        self.rows[row].measure.mu
    }

    /// The rows in which μ fails to rise.
    pub fn failures(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.rows.len()).filter(|&row| self.fails_to_rise(row))
    }

    /// The cycles whose grade changed in this row's iteration, other than the repaired cycle and
    /// its two neighbours. Lemma 12 does not allow for such changes.
    pub fn far_changes(&self, row: usize) -> Vec<CycleIndex> {
        let Some(iteration) = &self.rows[row].iteration else {
            return Vec::new();
        };
        self.changes[row]
            .iter()
            .map(|&(j, _)| j)
            .filter(|j| j.distance(iteration.j) > 1)
            .collect()
    }
}

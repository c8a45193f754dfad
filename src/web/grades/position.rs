//! Where a run stands in its table of grades.

use crate::studio::Shared;
use crate::studio::playback::{Focus, Frame, Recording};

/// The rows of a run's table that correspond to the current frame, which is the point of the run
/// that is on screen. An iteration has one row, but may take several steps.
#[derive(Clone, PartialEq)]
pub struct TablePosition {
    pub recording: Shared<Recording>,
    /// The row of the iteration under way.
    pub current: usize,
    /// The row of the last iteration that has ended.
    pub completed: usize,
    /// How many rows may be seen.
    pub count: usize,
    /// Whether a lesson or the lecturer hides the rest of the run.
    pub is_concealed: bool,
    /// What is being explained in the current row.
    pub focus: Option<Focus>,
}

impl TablePosition {
    /// `None` if the run has no table.
    pub fn of(frame: &Frame, focus: Option<Focus>) -> Option<Self> {
        let (table, current) = frame.current_row()?;
        let (_, completed) = frame.completed_row()?;
        // While the rest of the run is hidden, the table ends at the furthest frame yet shown.
        let last_known = table.row_at(frame.last_known());
        let current = current.min(last_known);
        let is_at_end_of_row = table.rows[current].frame == frame.number();
        Some(Self {
            recording: frame.recording().clone(),
            current,
            completed,
            count: last_known + 1,
            is_concealed: frame.is_concealed(),
            focus: if is_at_end_of_row { focus } else { None },
        })
    }
}

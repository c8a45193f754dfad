//! Where a run stands in its table of grades.

use crate::studio::Shared;
use crate::studio::playback::{Focus, Frame, Recording};

/// The rows of a run's table that correspond to the current frame, which is the point of the run
/// that is on screen. An iteration has one row, but may take several steps.
#[derive(Clone, PartialEq)]
pub struct TablePosition {
    pub recording: Shared<Recording>,
    /// The row of the last iteration that has ended.
    pub current: usize,
    /// The number of steps into the run. Each step brings the current row back into sight.
    pub frame: usize,
    /// How many rows may be seen.
    pub count: usize,
    /// What is being explained in the current row.
    pub focus: Option<Focus>,
}

impl TablePosition {
    /// `None` if the run has no table.
    pub fn of(frame: &Frame, focus: Option<Focus>) -> Option<Self> {
        let (table, current) = frame.completed_row()?;
        Some(Self {
            recording: frame.recording().clone(),
            current,
            frame: frame.number(),
            // While the rest of the run is hidden, the table ends at the furthest frame yet shown.
            count: table.row_at(frame.last_known()) + 1,
            focus,
        })
    }
}

//! The settings that decide which method a search uses where.

use super::sat::Thresholds;

/// The limits at which a search changes from one method to another. Tests vary them, so that small
/// games reach every method.
#[derive(Clone, Copy)]
pub struct Effort {
    /// The dead ends that backtracking may meet before the SAT solver starts.
    pub head_start: u64,
    /// The sizes at which the SAT encoding changes.
    pub thresholds: Thresholds,
    /// The most colourings that eliminating one node may go through, when deciding existence.
    pub existence_table_limit: usize,
    /// The same limit for counts and welfare. It is higher, since there each node that is not
    /// eliminated costs much more to search.
    pub counting_table_limit: usize,
}

impl Default for Effort {
    fn default() -> Self {
        Self {
            head_start: 3_000,
            thresholds: Thresholds::default(),
            existence_table_limit: 256,
            counting_table_limit: 1 << 16,
        }
    }
}

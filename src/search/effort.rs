//! The settings that decide which method a search uses where.

use super::sat::Thresholds;

/// How far each method is taken. Tests vary it, to reach all of them on small games.
#[derive(Clone, Copy)]
pub struct Effort {
    /// The dead ends that backtracking may meet before the SAT solver starts.
    pub head_start: u64,
    pub thresholds: Thresholds,
    /// The most colourings that eliminating one node may go through, when deciding existence.
    pub existence_table_limit: usize,
    /// The same for counts and welfare, where the nodes that are left cost much more.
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

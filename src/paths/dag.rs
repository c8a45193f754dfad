//! Weighted DAGs with bonuses (Theorem 18).

use super::recorder::{Ending, Reason, Recorder};
use crate::game::Node;

/// One turn for each node, in topological order. `O(nl + |E|)` (Theorem 34).
///
/// The path has at most `n` steps, not the paper's `n − 1`: a source with a bonus can move too.
/// On a DAG every Nash equilibrium is strong, so this is a c-improvement path as well.
pub(super) fn run(path: &mut Recorder, order: &[Node]) -> Ending {
    for &i in order {
        if let Some(colour) = path.game.improvement(&path.s, i, None) {
            path.play(i, colour, Reason::Turn)?;
        }
    }
    Ok(())
}

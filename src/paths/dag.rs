//! Weighted DAGs with bonuses (Theorem 18).

use super::recorder::{Ending, Recorder};
use crate::game::Node;

/// One turn for each node, in topological order. `O(nl + |E|)` (Theorem 34).
///
/// The path has at most `n` steps, not the paper's `n − 1`: a source with a bonus can move too.
/// On a DAG every Nash equilibrium is strong, so this is a c-improvement path as well.
pub(super) fn run(path: &mut Recorder, order: &[Node]) -> Ending {
    for &i in order {
        path.best_respond(i)?;
    }
    Ok(())
}

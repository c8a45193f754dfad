//! Weighted DAGs with bonuses (Theorem 18).

use super::recorder::{Ending, Recorder};
use crate::game::Node;

/// Gives each node one turn, in topological order. It takes `O(nl + |E|)` time for `n` nodes and
/// `l` colours (Theorem 34).
///
/// The path has at most `n` steps, not the paper's `n − 1`: a source with a bonus can move too.
/// On a DAG every Nash equilibrium is strong, so no coalition needs to move afterwards.
pub(super) fn run(path: &mut Recorder, order: &[Node]) -> Ending {
    for &i in order {
        path.best_respond(i)?;
    }
    Ok(())
}

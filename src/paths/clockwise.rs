//! Taking turns round a cycle, for a simple cycle and for a cycle of a chain.

use super::recorder::{Ending, Stop};
use crate::game::Node;

/// Gives turns clockwise from position `first` until every node of the cycle plays a best response.
///
/// `turn` gets the number of the turn, the node and its predecessor, and says whether the node
/// moved. After one round only the successor of the last mover can be unsettled, so the first pass
/// ends it.
pub(super) fn clockwise(
    cycle: &[Node],
    first: usize,
    mut turn: impl FnMut(usize, Node, Node) -> Result<bool, Stop>,
) -> Ending {
    let n = cycle.len();
    let mut number = 0;
    let mut at = first;
    let mut predecessor = cycle[(first + n - 1) % n];
    while turn(number, cycle[at], predecessor)? || number < n {
        number += 1;
        predecessor = cycle[at];
        at = if at + 1 == n { 0 } else { at + 1 };
    }
    Ok(())
}

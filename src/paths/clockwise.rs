//! Taking turns round a cycle, for a simple cycle and for a cycle of a chain.

use super::recorder::{Ending, Stop};
use crate::game::Node;

/// A node's chance to move.
#[derive(Clone, Copy)]
pub(super) struct Turn {
    /// How many turns came before it, whether or not their nodes moved.
    pub number: usize,
    pub node: Node,
    /// The node before it on the cycle.
    pub predecessor: Node,
}

/// Gives turns in the direction of the edges, from `first_position` on, until every node of the
/// cycle plays a best response. `take_turn` says whether the node moved.
///
/// After one round, only the successor of the last mover can fail to play a best response. So from
/// then on, the first node that does not move ends the loop.
pub(super) fn clockwise(
    cycle: &[Node],
    first_position: usize,
    mut take_turn: impl FnMut(Turn) -> Result<bool, Stop>,
) -> Ending {
    let n = cycle.len();
    let mut position = first_position;
    let mut turn = Turn {
        number: 0,
        node: cycle[position],
        predecessor: cycle[(position + n - 1) % n],
    };
    loop {
        let has_moved = take_turn(turn)?;
        if !has_moved && turn.number >= n {
            return Ok(());
        }
        position = if position + 1 == n { 0 } else { position + 1 };
        turn = Turn {
            number: turn.number + 1,
            node: cycle[position],
            predecessor: turn.node,
        };
    }
}

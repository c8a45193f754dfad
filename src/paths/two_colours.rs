//! Games with two colours (Theorems 24 and 26): first all moves to one colour, then all moves to
//! the other.

use super::recorder::{Ending, Reason, Recorder};
use crate::game::{Colour, Game, Node, algorithm_2};
use std::collections::VecDeque;

/// Takes at most `2n` steps. The time is `O(n + |E|)`, or `O(n² + n|E|)` if `strong` lets
/// coalitions move (Theorem 35).
pub(super) fn run(path: &mut Recorder, strong: bool) -> Ending {
    for (phase, colour) in (1..).zip(path.game.colours_used()) {
        let reason = Reason::Phase(phase, None);
        if strong {
            move_coalitions(path, colour, reason)?;
        } else {
            move_single_nodes(path, colour, reason)?;
        }
    }
    Ok(())
}

/// A phase of Theorem 24: nodes switch to `colour` for as long as one gains by it.
fn move_single_nodes(path: &mut Recorder, colour: Colour, reason: Reason) -> Ending {
    /// Stands for the loss of a node that holds the colour already or may not take it. It is
    /// negative so that the node is never updated or queued.
    const CANNOT_SWITCH: i128 = -1;

    let game = path.game;
    // Per node, the payoff that it would lose by switching. A node is queued when its loss turns
    // negative, that is, into a gain. From then on the loss is not updated.
    let mut losses = vec![CANNOT_SWITCH; game.n()];
    let mut gaining = VecDeque::new();
    for i in game.nodes() {
        if path.s[i] != colour && game.allows(i, colour) {
            losses[i] = loss_by_switching(game, &path.s, i, colour);
            if losses[i] < 0 {
                gaining.push_back(i);
            }
        }
    }
    while let Some(i) = gaining.pop_front() {
        path.play(i, colour, reason)?;
        for arc in game.outgoing(i) {
            let loss = &mut losses[arc.node];
            let is_undecided = *loss >= 0;
            if is_undecided {
                // The edge stops paying for the one colour, and starts paying for the other.
                *loss -= 2 * arc.weight as i128;
                if *loss < 0 {
                    gaining.push_back(arc.node);
                }
            }
        }
    }
    Ok(())
}

/// The payoff that node `i` would lose by switching to `colour`, which it does not hold.
fn loss_by_switching(game: &Game, s: &[Colour], i: Node, colour: Colour) -> i128 {
    let mut staying = game.bonus(i, s[i]);
    let mut switching = game.bonus(i, colour);
    for arc in game.incoming(i) {
        if s[arc.node] == colour {
            switching += arc.weight;
        } else {
            staying += arc.weight;
        }
    }
    staying as i128 - switching as i128
}

/// A phase of Theorem 26: maximal coalitions switch to `colour` for as long as one gains by it.
fn move_coalitions(path: &mut Recorder, colour: Colour, reason: Reason) -> Ending {
    loop {
        let (deviation, _) = algorithm_2(path.game, &path.s, colour);
        if deviation.members.is_empty() {
            return Ok(());
        }
        path.deviate(&deviation, reason)?;
    }
}

//! Games with two colours (Theorems 24 and 26): first all moves to one colour, then all moves to
//! the other.

use super::recorder::{Ending, Reason, Recorder};
use crate::game::{Arc, Colour, algorithm_2};
use std::collections::VecDeque;

/// At most `2n` steps, in time `O(n + |E|)`, or `O(n² + n|E|)` with coalitions (Theorem 35).
pub(super) fn run(path: &mut Recorder, strong: bool) -> Ending {
    for (phase, colour) in (1..).zip(path.game.colours_used()) {
        let reason = Reason::Phase(phase, None);
        if strong {
            coalitions(path, colour, reason)?
        } else {
            single_moves(path, colour, reason)?
        }
    }
    Ok(())
}

fn single_moves(path: &mut Recorder, colour: Colour, reason: Reason) -> Ending {
    let game = path.game;
    // Per node, by how much staying beats switching. It is negative once the node is listed, or if
    // it cannot switch.
    let mut leads = vec![-1; game.n()];
    let mut list = VecDeque::new();
    for i in game
        .nodes()
        .filter(|&i| path.s[i] != colour && game.allows(i, colour))
    {
        let pull = |arc: &Arc| {
            if path.s[arc.node] == colour {
                -(arc.weight as i128)
            } else {
                arc.weight as i128
            }
        };
        leads[i] = game.bonus(i, path.s[i]) as i128 - game.bonus(i, colour) as i128
            + game.incoming(i).iter().map(pull).sum::<i128>();
        list.extend((leads[i] < 0).then_some(i));
    }
    while let Some(i) = list.pop_front() {
        path.play(i, colour, reason)?;
        for arc in game.outgoing(i) {
            if leads[arc.node] >= 0 {
                leads[arc.node] -= 2 * arc.weight as i128;
                list.extend((leads[arc.node] < 0).then_some(arc.node));
            }
        }
    }
    Ok(())
}

fn coalitions(path: &mut Recorder, colour: Colour, reason: Reason) -> Ending {
    loop {
        let (deviation, _) = algorithm_2(path.game, &path.s, colour);
        if deviation.members.is_empty() {
            return Ok(());
        }
        path.deviate(&deviation, reason)?;
    }
}

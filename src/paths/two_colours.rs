//! Games with two colours (Theorems 24 and 26): first all moves to one colour, then all moves to the other.

use super::run::{Ending, Reason, Recorder};
use crate::game::{Amount, Colour, algorithm_2};
use std::collections::VecDeque;

/// At most `2n` steps, in time `O(n + |E|)`, or `O(n² + n|E|)` with coalitions (Theorem 35).
pub(super) fn run(path: &mut Recorder, strong: bool) -> Ending {
    for (phase, colour) in (1..).zip(path.game.colours_used()) {
        let reason = Reason::Phase(phase, None);
        if strong { coalitions(path, colour, reason)? } else { single_moves(path, colour, reason)? }
    }
    Ok(())
}

fn single_moves(path: &mut Recorder, colour: Colour, reason: Reason) -> Ending {
    let game = path.game;
    // For each node that could still switch: its payoff where it is, and at `colour`.
    let pair = |i| (game.payoff(&path.s, i), game.payoff_for(&path.s, i, colour));
    let mut waiting: Vec<Option<(Amount, Amount)>> =
        game.nodes().map(|i| (path.s[i] != colour && game.allows(i, colour)).then(|| pair(i))).collect();
    let profits = |&mut (stay, go): &mut (Amount, Amount)| go > stay;
    let mut list: VecDeque<_> = game.nodes().filter(|&i| waiting[i].take_if(profits).is_some()).collect();
    while let Some(i) = list.pop_front() {
        path.play(i, colour, reason)?;
        for arc in game.outgoing(i) {
            waiting[arc.node] = waiting[arc.node].map(|(stay, go)| (stay - arc.weight, go + arc.weight));
            if waiting[arc.node].take_if(profits).is_some() {
                list.push_back(arc.node);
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

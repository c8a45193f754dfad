//! Schedules for any game. No theorem bounds them, and they may loop.

use super::loops::LoopDetector;
use super::recorder::{Ending, Move, Reason, Recorder, Stop};
use crate::game::{Node, profitable_coalition};
use crate::random::Random;
use std::collections::BTreeSet;

/// A random schedule can leave a loop, so it is stopped only after this many returns to one joint
/// strategy.
const RANDOM_RETURNS: u8 = 8;

/// Best responses in the order of the nodes, round and round.
///
/// It loops when a joint strategy recurs with the same node next in turn: from there it would
/// repeat for ever.
pub(super) fn round_robin(path: &mut Recorder, strong: bool) -> Ending {
    let mut loops = LoopDetector::new(path);
    let mut next_in_turn = 0;
    follow(path, strong, |path, candidates| {
        let chosen = candidates.next_move(path, next_in_turn);
        next_in_turn = match chosen {
            Some(change) => change.node + 1,
            // No node can gain. If a coalition deviates, the turns start again at the first node.
            None => 0,
        };
        loops.check_at_turn(path, next_in_turn)?;
        Ok(chosen)
    })
}

/// Best responses of nodes drawn from the seed.
pub(super) fn random(path: &mut Recorder, strong: bool, seed: u64) -> Ending {
    let mut loops = LoopDetector::with_max_returns(path, RANDOM_RETURNS);
    let mut random = Random::new(seed);
    follow(path, strong, |path, candidates| {
        loops.check(path)?;
        let drawn = random.below(path.game.n().max(1));
        Ok(candidates.next_move(path, drawn))
    })
}

/// Makes the moves that `choose` picks, until it has none. If `strong`, a coalition then deviates
/// if one can, and `choose` is asked again.
fn follow(
    path: &mut Recorder,
    strong: bool,
    mut choose: impl FnMut(&Recorder, &mut Candidates) -> Result<Option<Move>, Stop>,
) -> Ending {
    let game = path.game;
    let mut candidates = Candidates {
        nodes: game.unsettled(&path.s).collect(),
    };
    loop {
        if let Some(change) = choose(path, &mut candidates)? {
            path.play(change.node, change.to, Reason::Turn)?;
        } else if strong && let Some(deviation) = profitable_coalition(game, &path.s) {
            path.deviate(&deviation, Reason::Coalition)?;
        } else {
            return Ok(());
        }
        let latest_step = &path.steps[path.len() - 1];
        for change in latest_step {
            candidates.nodes.extend(game.affected(change.node));
        }
    }
}

/// The nodes that might not play a best response. Each is looked at only when its turn comes, so
/// that a node with many neighbours is not reconsidered at each of their moves.
struct Candidates {
    nodes: BTreeSet<Node>,
}

impl Candidates {
    /// The best response of the first node that can do better, searching from `start` and wrapping
    /// around. The nodes that it looks at cease to be candidates.
    fn next_move(&mut self, path: &Recorder, start: Node) -> Option<Move> {
        loop {
            let node = *self.nodes.range(start..).next().or(self.nodes.first())?;
            self.nodes.remove(&node);
            if let Some(to) = path.game.improvement(&path.s, node, None) {
                let from = path.s[node];
                return Some(Move { node, from, to });
            }
        }
    }
}

//! Schedules without a guarantee, for any game.

use super::recorder::{Ending, Reason, Recorder, Stop};
use super::visits::Visits;
use crate::game::{Colour, Node};
use crate::random::Random;
use std::collections::BTreeSet;

/// A random schedule can leave a loop, so it is given this many returns to one joint strategy.
const RANDOM_RETURNS: u8 = 8;

/// Best responses in the order of the nodes, round and round.
///
/// It loops when a joint strategy recurs with the same node next in turn: from there it would
/// repeat for ever.
pub(super) fn round_robin(path: &mut Recorder, strong: bool) -> Ending {
    let mut visits = Visits::new(path);
    let mut next = 0;
    follow(path, strong, |path, doubtful| {
        let turn = doubtful.first(path, next);
        next = turn.map_or(0, |(i, _)| i + 1);
        visits.record(path, next, 1)?;
        Ok(turn)
    })
}

/// Best responses of nodes drawn from the seed.
pub(super) fn random(path: &mut Recorder, strong: bool, seed: u64) -> Ending {
    let mut visits = Visits::new(path);
    let mut random = Random::new(seed);
    follow(path, strong, |path, doubtful| {
        visits.record(path, 0, RANDOM_RETURNS)?;
        Ok(doubtful.first(path, random.below(path.game.n().max(1))))
    })
}

/// The nodes that may not play a best response. Each is looked at only when its turn comes,
/// so that a node with many neighbours is not reconsidered at each of their moves.
struct Doubtful(BTreeSet<Node>);

impl Doubtful {
    /// The first node from `start` on, round the end if need be, that can do better; and its best
    /// response.
    fn first(&mut self, path: &Recorder, start: Node) -> Option<(Node, Colour)> {
        loop {
            let i = *self.0.range(start..).next().or(self.0.first())?;
            self.0.remove(&i);
            if let Some(colour) = path.game.improvement(&path.s, i, None) {
                return Some((i, colour));
            }
        }
    }
}

/// Makes the move that `schedule` picks, or with none a coalition's, until nobody can profit.
fn follow(
    path: &mut Recorder,
    strong: bool,
    mut schedule: impl FnMut(&Recorder, &mut Doubtful) -> Result<Option<(Node, Colour)>, Stop>,
) -> Ending {
    let game = path.game;
    let mut doubtful = Doubtful(game.unsettled(&path.s).collect());
    loop {
        match schedule(path, &mut doubtful)? {
            Some((i, colour)) => path.play(i, colour, Reason::Turn)?,
            None if strong && path.coalition_step()? => {}
            None => return Ok(()),
        }
        doubtful.0.extend(
            path.steps[path.len() - 1]
                .iter()
                .flat_map(|step| game.affected(step.node)),
        );
    }
}

//! Noticing that a path loops.

use super::recorder::{Ending, Recorder, Stop};
use crate::game::{Colour, Node};
use std::collections::HashMap;

/// Stops a path that comes back to an earlier state.
pub(super) enum LoopDetector {
    /// For a path that a theorem says will end. It costs nothing.
    Off,
    On(History),
}

impl LoopDetector {
    /// Watches the path from its present end, and stops it at its first return to a state.
    pub fn new(path: &Recorder) -> Self {
        Self::with_max_returns(path, 1)
    }

    /// Like [`Self::new`], but stops the path only after `max_returns` returns to one state.
    pub fn with_max_returns(path: &Recorder, max_returns: u8) -> Self {
        Self::On(History {
            max_returns,
            frame: path.len(),
            hash: 0,
            visits: HashMap::new(),
        })
    }

    /// Records the path's current joint strategy, and fails if the path has looped.
    pub fn check(&mut self, path: &Recorder) -> Ending {
        // Every check gives the same turn, so that only the joint strategy tells states apart.
        let same_turn = 0;
        self.check_at_turn(path, same_turn)
    }

    /// Like [`Self::check`], for a schedule whose state also includes whose turn it is.
    pub fn check_at_turn(&mut self, path: &Recorder, turn: Node) -> Ending {
        match self {
            Self::Off => Ok(()),
            Self::On(history) => history.record(path, turn),
        }
    }
}

/// The states that a path has been in. A joint strategy is known by a hash, which each move updates
/// in constant time.
pub(super) struct History {
    max_returns: u8,
    /// The number of steps that the path had when it was last recorded.
    frame: usize,
    /// The hash of the joint strategy at that time. It covers only the differences from the joint
    /// strategy at which watching began, so it starts at 0.
    hash: u64,
    visits: HashMap<State, Visits>,
}

#[derive(PartialEq, Eq, Hash)]
struct State {
    hash: u64,
    turn: Node,
}

/// When a path was in one state.
struct Visits {
    latest_frame: usize,
    returns: u8,
}

impl History {
    fn record(&mut self, path: &Recorder, turn: Node) -> Ending {
        let frame = path.len();
        for change in path.steps.span(self.frame, frame) {
            self.hash ^= hash(change.node, change.from) ^ hash(change.node, change.to);
        }
        self.frame = frame;

        let state = State {
            hash: self.hash,
            turn,
        };
        let visits = self.visits.entry(state).or_insert(Visits {
            latest_frame: frame,
            returns: 0,
        });
        let since = visits.latest_frame;
        // This is the first visit, or no step has been taken since the last one.
        if since == frame {
            return Ok(());
        }
        visits.latest_frame = frame;
        visits.returns = visits.returns.saturating_add(1);
        // Hashes can collide, so the joint strategies themselves are compared.
        if visits.returns >= self.max_returns && is_back_at(path, since) {
            return Err(Stop::Loop { since });
        }
        Ok(())
    }
}

/// Whether the path ends at the joint strategy that it had at this frame.
fn is_back_at(path: &Recorder, frame: usize) -> bool {
    let mut earlier = path.s.clone();
    for change in path.steps.span(frame, path.len()).iter().rev() {
        earlier[change.node] = change.from;
    }
    earlier == path.s
}

/// The SplitMix64 finaliser over a node and its colour.
fn hash(node: Node, colour: Colour) -> u64 {
    let z = (node as u64) << 32 | colour.index() as u64;
    let z = z.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    z ^ (z >> 31)
}

//! Noticing that a path loops.

use super::recorder::{Ending, Recorder, Stop};
use crate::game::{Colour, Node};
use std::collections::HashMap;

/// The frames seen so far, by a hash of their joint strategy that each move updates in constant
/// time.
pub(super) struct Visits {
    hash: u64,
    frame: usize,
    /// By hash and state of the schedule: the latest such frame, and how often it was returned to.
    seen: HashMap<(u64, usize), (usize, u8)>,
}

impl Visits {
    pub fn new(path: &Recorder) -> Self {
        Self {
            hash: 0,
            frame: path.len(),
            seen: HashMap::new(),
        }
    }

    /// Notes the current frame, and stops at the `patience`th return to it with the schedule in the
    /// same `state`.
    pub fn record(&mut self, path: &Recorder, state: usize, patience: u8) -> Ending {
        for step in path.steps.span(self.frame, path.len()) {
            self.hash ^= mix(step.node, step.from) ^ mix(step.node, step.to);
        }
        self.frame = path.len();
        let (latest, returns) = self
            .seen
            .entry((self.hash, state))
            .or_insert((self.frame, 0));
        let since = std::mem::replace(latest, self.frame);
        if since < self.frame {
            *returns = returns.saturating_add(1);
            // Equal hashes are a hint; undoing the moves in between is the proof.
            if *returns >= patience {
                let mut earlier = path.s.clone();
                for step in path.steps.span(since, self.frame).iter().rev() {
                    earlier[step.node] = step.from;
                }
                if earlier == path.s {
                    return Err(Stop::Loop { since });
                }
            }
        }
        Ok(())
    }
}

/// The SplitMix64 finaliser over a node and its colour.
fn mix(node: Node, colour: Colour) -> u64 {
    let z = ((node as u64) << 32 | colour.index() as u64).wrapping_add(0x9e37_79b9_7f4a_7c15);
    let z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    z ^ (z >> 31)
}

//! The history of moves by hand, so that each can be undone.

use super::frame::Frame;
use crate::studio::shared::Shared;
use std::mem;

/// How many detours can be undone, not counting the latest.
const MAX_KEPT: usize = 100;

/// A detour is a move by hand, or a visit to a path that a search found. Each replaces the run, so
/// the history holds the frames that were on show before.
#[derive(Default)]
pub struct Detours {
    past: Vec<Shared<Frame>>,
    future: Vec<Shared<Frame>>,
}

impl Detours {
    pub(super) fn record(&mut self, replaced: Shared<Frame>) {
        let excess = self.past.len().saturating_sub(MAX_KEPT);
        self.past.drain(..excess);
        self.past.push(replaced);
        self.future.clear();
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub(super) fn undo(&mut self, frame: &mut Shared<Frame>) {
        if let Some(earlier) = self.past.pop() {
            let later = mem::replace(frame, earlier);
            self.future.push(later);
        }
    }

    pub(super) fn redo(&mut self, frame: &mut Shared<Frame>) {
        if let Some(later) = self.future.pop() {
            let earlier = mem::replace(frame, later);
            self.past.push(earlier);
        }
    }
}

//! Undo and redo, as whole games: one entry per gesture.

use crate::shape::Model;
use crate::studio::shared::Shared;

/// The oldest steps are forgotten when the games kept hold more nodes and edges than this in all.
const BUDGET: usize = 2_000_000;
/// What a game costs besides its nodes and edges, so that small games too are forgotten in the end.
const OVERHEAD: usize = 1_000;
/// At least this many earlier versions are kept, however large the game.
const MIN_KEPT: usize = 10;

/// The versions of the game before and after the current one. In both lists the nearest is last.
#[derive(Default)]
pub struct History {
    past: Vec<Shared<Model>>,
    future: Vec<Shared<Model>>,
}

impl History {
    /// Keeps the game as it was before an edit, and forgets what could have been redone.
    pub fn record(&mut self, before: Shared<Model>) {
        let cost = before.document.nodes.len() + before.document.edges.len() + OVERHEAD;
        let kept = (BUDGET / cost).max(MIN_KEPT);
        let forgotten = self.past.len().saturating_sub(kept);
        self.past.drain(..forgotten);
        self.past.push(before);
        self.future.clear();
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Goes back one step, and returns the game to show.
    pub fn undo(&mut self, current: &Shared<Model>) -> Option<Shared<Model>> {
        let previous = self.past.pop()?;
        self.future.push(current.clone());
        Some(previous)
    }

    /// Goes forward one step, and returns the game to show.
    pub fn redo(&mut self, current: &Shared<Model>) -> Option<Shared<Model>> {
        let next = self.future.pop()?;
        self.past.push(current.clone());
        Some(next)
    }
}

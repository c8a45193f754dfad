//! Undo and redo, as whole games: one entry per gesture.

use crate::shape::Model;
use crate::studio::shared::Shared;
use crate::writing::text;

/// The oldest steps are forgotten when the games kept hold more nodes and edges than this in all.
const BUDGET: usize = 2_000_000;

#[derive(Default)]
pub struct History {
    past: Vec<Shared<Model>>,
    future: Vec<Shared<Model>>,
}

impl History {
    pub fn record(&mut self, before: Shared<Model>) {
        let kept = BUDGET / (before.document.nodes.len() + before.document.edges.len() + 1_000);
        self.past
            .drain(..self.past.len().saturating_sub(kept.max(10)));
        self.past.push(before);
        self.future.clear();
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    /// The latest game that differs from this one in more than its looks.
    pub fn before_last_edit(&self, now: &Model) -> Option<&Shared<Model>> {
        let text = text::write(&now.document);
        self.past
            .iter()
            .rev()
            .find(|past| text::write(&past.document) != text)
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, now: Shared<Model>) -> Option<Shared<Model>> {
        self.past.pop().inspect(|_| self.future.push(now))
    }

    pub fn redo(&mut self, now: Shared<Model>) -> Option<Shared<Model>> {
        self.future.pop().inspect(|_| self.past.push(now))
    }
}

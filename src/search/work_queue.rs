//! The queue of a computation that runs to a fixed point.

use std::collections::VecDeque;

/// A first-in, first-out queue of indices that holds none of them twice.
pub struct WorkQueue {
    queue: VecDeque<usize>,
    is_queued: Vec<bool>,
}

impl WorkQueue {
    /// A queue for indices below `bound`, which starts with the distinct `indices`.
    pub fn new(bound: usize, indices: impl IntoIterator<Item = usize>) -> Self {
        let queue: VecDeque<usize> = indices.into_iter().collect();
        let mut is_queued = vec![false; bound];
        for &index in &queue {
            is_queued[index] = true;
        }
        Self { queue, is_queued }
    }

    /// Adds the index at the back, unless it is in the queue already.
    #[inline]
    pub fn push(&mut self, index: usize) {
        if !self.is_queued[index] {
            self.is_queued[index] = true;
            self.queue.push_back(index);
        }
    }

    #[inline]
    pub fn pop(&mut self) -> Option<usize> {
        let index = self.queue.pop_front()?;
        self.is_queued[index] = false;
        Some(index)
    }

    pub fn clear(&mut self) {
        for index in self.queue.drain(..) {
            self.is_queued[index] = false;
        }
    }

    pub fn is_empty(&self) -> bool {
        self.queue.is_empty()
    }
}

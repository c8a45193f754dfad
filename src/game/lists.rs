//! Many short lists in one allocation.

use std::ops::Index;

/// A list of lists in compressed-row form.
#[derive(Clone, Debug, PartialEq)]
pub struct Lists<T> {
    /// Where each list begins in `items`, and at the end the number of items.
    starts: Vec<usize>,
    items: Vec<T>,
}

impl<T> Default for Lists<T> {
    fn default() -> Self {
        Self {
            starts: vec![0],
            items: Vec::new(),
        }
    }
}

impl<T> Lists<T> {
    /// Adds a list after the others.
    pub fn push(&mut self, list: impl IntoIterator<Item = T>) {
        self.items.extend(list);
        self.starts.push(self.items.len());
    }

    /// Adds an item to the list that was pushed last.
    pub fn push_to_last(&mut self, item: T) {
        self.items.push(item);
        let count = self.len();
        self.starts[count] = self.items.len();
    }

    /// The number of lists.
    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn iter(&self) -> impl Iterator<Item = &[T]> + Clone {
        self.starts
            .windows(2)
            .map(|bounds| &self.items[bounds[0]..bounds[1]])
    }

    /// The items of lists `from..to`, end to end.
    pub fn span(&self, from: usize, to: usize) -> &[T] {
        &self.items[self.starts[from]..self.starts[to]]
    }
}

impl<T: Clone + Default> Lists<T> {
    /// Sorts `(list, item)` pairs into `count` lists, keeping their order. Linear time.
    pub fn grouped(count: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Self {
        let mut starts = vec![0; count + 1];
        for (list, _) in pairs.clone() {
            starts[list + 1] += 1;
        }
        for list in 0..count {
            starts[list + 1] += starts[list];
        }
        let mut next = starts.clone();
        let mut items = vec![T::default(); starts[count]];
        for (list, item) in pairs {
            items[next[list]] = item;
            next[list] += 1;
        }
        Self { starts, items }
    }
}

impl<T> Index<usize> for Lists<T> {
    type Output = [T];

    fn index(&self, list: usize) -> &[T] {
        self.span(list, list + 1)
    }
}

impl<T, L: IntoIterator<Item = T>> FromIterator<L> for Lists<T> {
    fn from_iter<I: IntoIterator<Item = L>>(lists: I) -> Self {
        let mut all = Self::default();
        for list in lists {
            all.push(list);
        }
        all
    }
}

//! Places in an open chain. The code counts from 0 and the paper from 1; only this file converts.

use std::fmt;

/// A cycle of an open chain: the paper's `j`. It prints as the paper's number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CycleIndex(usize);

impl CycleIndex {
    pub const FIRST: Self = Self(0);

    /// The cycle that has `index` cycles before it.
    pub const fn new(index: usize) -> Self {
        Self(index)
    }

    /// The cycle that the paper calls `number`. There is no cycle 0.
    pub fn from_number(number: usize) -> Option<Self> {
        number.checked_sub(1).map(Self)
    }

    /// The cycles of a chain that has `m` of them, in order.
    pub fn all(m: usize) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
        (0..m).map(Self)
    }

    /// Counted from 0, for indexing.
    pub const fn index(self) -> usize {
        self.0
    }

    /// Counted from 1, as in the paper and in all that is shown.
    pub const fn number(self) -> usize {
        self.0 + 1
    }

    /// Cycle `j − 1`, unless this is the first.
    pub fn previous(self) -> Option<Self> {
        self.0.checked_sub(1).map(Self)
    }

    /// Cycle `j + 1`, whether or not the chain has one.
    pub const fn next(self) -> Self {
        Self(self.0 + 1)
    }

    /// How many cycles apart the two are.
    pub const fn distance(self, other: Self) -> usize {
        self.0.abs_diff(other.0)
    }
}

impl fmt::Display for CycleIndex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.number().fmt(f)
    }
}

/// A node's place on a cycle. It prints as the paper's `[j,k]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub j: CycleIndex,
    /// The position on the cycle, counted from 0.
    pub k: usize,
}

impl Place {
    /// The label without its brackets, `j,k`, which generated chains use as a node's id.
    pub fn id(self) -> String {
        format!("{},{}", self.j, self.k + 1)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}]", self.id())
    }
}

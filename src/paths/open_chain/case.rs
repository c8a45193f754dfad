//! The three cases of the proof that Algorithm 1's measure of progress, μ, rises (docs/proof.md).

use std::fmt;

/// What an iteration of Algorithm 1 did, where `j` is the cycle that it repaired. In each case
/// [μ](crate::Mu) rises.
///
/// `?`, `−`, `U−` and `U+` are [grades](crate::Grade). `[j,1]` is the first node of cycle `j` and
/// `[j,v]` its last, and the cycles to its right are those after it.
///
/// It prints as `sweep`, `wave` or `catch`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Case {
    /// Cycle `j` was graded `?`. Anything may happen to its right.
    Sweep,
    /// Cycle `j` was graded `−` or `U−`, and every move was to the colour of `[j,1]`. Nothing to
    /// its right changes.
    Wave,
    /// Cycle `j` was graded `−` or `U−`, and the node that it shares with cycle `j − 1` took the
    /// colour of `[j−1,v]` instead. Cycle `j − 1` ends as `U+` or `U−`.
    Catch,
}

impl Case {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Sweep => "sweep",
            Self::Wave => "wave",
            Self::Catch => "catch",
        }
    }
}

impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

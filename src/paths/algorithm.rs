//! The constructions that a user can choose from, and their names.

use crate::error::{Result, by_name};

/// A way to build an improvement path. The bounds count steps, for `n` nodes and without
/// coalitions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// The first of `OpenChain`, `Cycle`, `Dag`, `TwoColours` and `RoundRobin` that applies.
    Auto,
    /// Algorithm 1, for an open chain of `m` cycles of at most `v` nodes, with equal weights and no
    /// bonuses: `3vm³` (Theorem 15).
    OpenChain,
    /// The first of Theorems 3, 5, 7 and 9 that applies; they are in the order of their bounds.
    Cycle,
    /// For a simple cycle in which at most one node has bonuses: `2n − 1`.
    Theorem3,
    /// For a simple cycle with at most one weight other than 1: `3n − 1`.
    Theorem5,
    /// For a simple cycle in which two nodes have bonuses: `3n`.
    Theorem7,
    /// For a simple cycle with two weights other than 1: `4n − 1`.
    Theorem9,
    /// For any simple cycle: plain best responses in the direction of the edges, as in Examples 4
    /// and 8. Unlike the theorems, it does not choose where to start or restrict the choice of
    /// colours. It may loop.
    Clockwise,
    /// For an acyclic graph: `n` (Theorem 18).
    Dag,
    /// For a game with two colours: `2n` (Theorem 24).
    TwoColours,
    /// For any game: best responses in the order of the nodes, round and round. It may loop.
    RoundRobin,
    /// For any game: best responses of nodes drawn from [the seed](crate::Plan::with_seed). It may
    /// loop.
    Random,
    /// For a game whose strongly connected components each fall under a theorem, with the edges
    /// from earlier ones as bonuses: a single node, a cycle, two colours, an open chain, or
    /// symmetric weights. The sum of their bounds.
    Components,
}

impl Algorithm {
    pub(crate) const ALL: [Self; 13] = [
        Self::Auto,
        Self::OpenChain,
        Self::Cycle,
        Self::Theorem3,
        Self::Theorem5,
        Self::Theorem7,
        Self::Theorem9,
        Self::Clockwise,
        Self::Dag,
        Self::TwoColours,
        Self::Components,
        Self::RoundRobin,
        Self::Random,
    ];

    /// The name that is used on the command line and in URLs.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::OpenChain => "open-chain",
            Self::Cycle => "cycle",
            Self::Theorem3 => "theorem-3",
            Self::Theorem5 => "theorem-5",
            Self::Theorem7 => "theorem-7",
            Self::Theorem9 => "theorem-9",
            Self::Clockwise => "clockwise",
            Self::Dag => "dag",
            Self::TwoColours => "two-colours",
            Self::Components => "components",
            Self::RoundRobin => "round-robin",
            Self::Random => "random",
        }
    }

    pub(crate) fn named(name: &str) -> Result<Self> {
        by_name(&Self::ALL, Self::name, "algorithm", name)
    }

    /// `Cycle` for the four theorems on cycles, and otherwise the algorithm itself.
    pub(crate) fn family(self) -> Self {
        match self {
            Self::Theorem3 | Self::Theorem5 | Self::Theorem7 | Self::Theorem9 => Self::Cycle,
            other => other,
        }
    }

    /// The bound on the length of a path, where it depends only on the number of nodes. If
    /// `strong`, the path goes on with coalitions to a strong equilibrium.
    pub(super) fn bound_for(self, n: u128, strong: bool) -> Option<u128> {
        // On a cycle, one step of a coalition leads on to a strong equilibrium (Theorem 19).
        let coalition_steps = if strong { 1 } else { 0 };
        match self {
            Self::Theorem3 => Some(2 * n - 1 + coalition_steps),
            Self::Theorem5 => Some(3 * n - 1 + coalition_steps),
            Self::Theorem7 => Some(3 * n + coalition_steps),
            Self::Theorem9 => Some(4 * n - 1 + coalition_steps),
            Self::Dag => Some(n),
            Self::TwoColours => Some(2 * n),
            Self::Auto
            | Self::OpenChain
            | Self::Cycle
            | Self::Clockwise
            | Self::Components
            | Self::RoundRobin
            | Self::Random => None,
        }
    }
}

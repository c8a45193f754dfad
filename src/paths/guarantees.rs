//! Table 1 in words: each class of games, and the bounds on its paths.
//!
//! `n` is the number of nodes. An open chain has `m` cycles of at most `v` nodes.

use super::algorithm::Algorithm;

/// A row of [`TABLE_1`].
pub struct Guarantee {
    pub algorithm: Algorithm,
    pub class: &'static str,
    /// The bound for moves of single nodes, to a Nash equilibrium.
    nash: Bound,
    /// The bound for moves of coalitions, to a strong equilibrium.
    strong: Bound,
}

impl Guarantee {
    pub fn bound(&self, strong: bool) -> Bound {
        if strong { self.strong } else { self.nash }
    }
}

/// A bound on the length of a path, and the result that proves it.
#[derive(Clone, Copy)]
pub struct Bound {
    pub source: &'static str,
    pub formula: &'static str,
}

impl Bound {
    const fn new(source: &'static str, formula: &'static str) -> Self {
        Self { source, formula }
    }
}

/// Table 1, with the corrections to Corollary 20(iii) and Theorem 18. The last row is not the
/// paper's.
pub const TABLE_1: [Guarantee; 8] = [
    Guarantee {
        algorithm: Algorithm::OpenChain,
        class: "Open chain, equal weights, no bonuses",
        nash: Bound::new("Theorem 15", "3vm³"),
        strong: Bound::new("Theorem 23", "4vm⁴"),
    },
    Guarantee {
        algorithm: Algorithm::Theorem3,
        class: "Cycle, at most one node with bonuses",
        nash: Bound::new("Theorem 3", "2n − 1"),
        strong: Bound::new("Corollary 20(i)", "2n"),
    },
    Guarantee {
        algorithm: Algorithm::Theorem5,
        class: "Cycle, at most one weight other than 1",
        nash: Bound::new("Theorem 5", "3n − 1"),
        strong: Bound::new("Corollary 20(ii)", "3n"),
    },
    Guarantee {
        algorithm: Algorithm::Theorem7,
        class: "Cycle, two nodes with bonuses",
        nash: Bound::new("Theorem 7", "3n"),
        strong: Bound::new("Corollary 20(iii)", "3n + 1"),
    },
    Guarantee {
        algorithm: Algorithm::Theorem9,
        class: "Cycle, two weights other than 1",
        nash: Bound::new("Theorem 9", "4n − 1"),
        strong: Bound::new("Corollary 20(iv)", "4n"),
    },
    Guarantee {
        algorithm: Algorithm::Dag,
        class: "Acyclic graph (DAG)",
        nash: Bound::new("Theorem 18", "n"),
        strong: Bound::new("Theorem 18", "n"),
    },
    Guarantee {
        algorithm: Algorithm::TwoColours,
        class: "Two colours",
        nash: Bound::new("Theorem 24", "2n"),
        strong: Bound::new("Theorem 26", "2n"),
    },
    Guarantee {
        algorithm: Algorithm::Components,
        class: "Each component in one of these classes, or symmetric",
        nash: Bound::new("The components in turn", "the sum of their bounds"),
        strong: Bound::new("The components in turn", "the sum of their bounds"),
    },
];

//! Why algorithms do not apply to a game, and the bounds of those that do.

use crate::error::{Error, Result};
use crate::paths::{Algorithm, StepBounds};
use crate::shape::Model;
use crate::shape::near_chain::NearChain;

/// What checking a game against each algorithm found. Each check is a pass over the game, so they
/// are made once for each version of it.
#[derive(Debug)]
pub struct Obstacles {
    checks: Vec<Check>,
    /// What keeps the graph from being an open chain, if it nearly is one.
    pub near_chain: Option<NearChain>,
}

#[derive(Debug)]
struct Check {
    algorithm: Algorithm,
    /// The bounds on its steps without and with coalitions, or the condition that fails.
    bounds: Result<StepBounds>,
}

impl Obstacles {
    pub fn new(model: &Model) -> Self {
        let check = |algorithm: Algorithm| Check {
            algorithm,
            bounds: algorithm.bounds(model),
        };
        Self {
            checks: Algorithm::ALL.into_iter().map(check).collect(),
            near_chain: NearChain::of(model),
        }
    }

    /// The most steps that the algorithm takes to a Nash or a strong equilibrium, if it applies and
    /// has a bound.
    pub fn bound(&self, algorithm: Algorithm, strong: bool) -> Option<u128> {
        let bounds = self.check_of(algorithm)?.bounds.as_ref().ok()?;
        if strong { bounds.strong } else { bounds.nash }
    }

    /// Why this algorithm does not apply to the game; `None` if it does.
    pub fn obstacle_to(&self, algorithm: Algorithm) -> Option<&Error> {
        self.check_of(algorithm)?.bounds.as_ref().err()
    }

    fn check_of(&self, algorithm: Algorithm) -> Option<&Check> {
        self.checks
            .iter()
            .find(|check| check.algorithm == algorithm)
    }
}

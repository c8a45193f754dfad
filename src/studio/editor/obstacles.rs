//! Why algorithms do not apply to a game.

use crate::error::{Error, Result};
use crate::paths::Algorithm;
use crate::shape::Model;
use crate::shape::near_chain::NearChain;

/// Each check is a pass over the game, so they are made once for each version of it.
#[derive(Debug)]
pub struct Obstacles {
    /// Without and with coalitions.
    bounds: Vec<(Algorithm, Bounds)>,
    pub near_chain: Option<NearChain>,
}

type Bounds = Result<[Option<u128>; 2]>;

impl Obstacles {
    pub fn new(model: &Model) -> Self {
        let bounds = Algorithm::ALL
            .into_iter()
            .map(|algorithm| (algorithm, algorithm.bounds(model)))
            .collect();
        Self {
            bounds,
            near_chain: NearChain::of(model),
        }
    }

    fn of(&self, algorithm: Algorithm) -> Option<&Bounds> {
        self.bounds
            .iter()
            .find(|(other, _)| *other == algorithm)
            .map(|(_, bounds)| bounds)
    }

    pub fn bound(&self, algorithm: Algorithm, strong: bool) -> Option<u128> {
        self.of(algorithm)?.as_ref().ok()?[usize::from(strong)]
    }

    /// `None` if the algorithm applies.
    pub fn to(&self, algorithm: Algorithm) -> Option<&Error> {
        self.of(algorithm)?.as_ref().err()
    }
}

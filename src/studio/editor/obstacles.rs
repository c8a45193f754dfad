//! Why algorithms do not apply to a game.

use crate::error::Error;
use crate::paths::Algorithm;
use crate::shape::Model;
use crate::shape::near_chain::NearChain;
use std::collections::HashMap;

/// Each check is a pass over the game, so they are made once for each version of it.
#[derive(Debug)]
pub struct Obstacles {
    errors: HashMap<Algorithm, Error>,
    /// Of those that apply, without and with coalitions.
    bounds: Vec<(Algorithm, [Option<u128>; 2])>,
    pub near_chain: Option<NearChain>,
}

impl Obstacles {
    pub fn new(model: &Model) -> Self {
        let obstacle = |algorithm: Algorithm| Some((algorithm, algorithm.check(model).err()?));
        let errors: HashMap<_, _> = Algorithm::ALL.into_iter().filter_map(obstacle).collect();
        let applying = Algorithm::ALL.into_iter().filter(|algorithm| !errors.contains_key(algorithm));
        let bounds =
            applying.map(|algorithm| (algorithm, [false, true].map(|strong| algorithm.bound(model, strong)))).collect();
        Self { errors, bounds, near_chain: NearChain::of(model) }
    }

    pub fn bound(&self, algorithm: Algorithm, strong: bool) -> Option<u128> {
        self.bounds.iter().find(|(other, _)| *other == algorithm)?.1[usize::from(strong)]
    }

    /// `None` if the algorithm applies.
    pub fn to(&self, algorithm: Algorithm) -> Option<&Error> {
        self.errors.get(&algorithm)
    }
}

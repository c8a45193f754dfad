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
    pub near_chain: Option<NearChain>,
}

impl Obstacles {
    pub fn new(model: &Model) -> Self {
        let obstacle = |algorithm: Algorithm| Some((algorithm, algorithm.check(model).err()?));
        Self { errors: Algorithm::ALL.into_iter().filter_map(obstacle).collect(), near_chain: NearChain::of(model) }
    }

    /// `None` if the algorithm applies.
    pub fn to(&self, algorithm: Algorithm) -> Option<&Error> {
        self.errors.get(&algorithm)
    }
}

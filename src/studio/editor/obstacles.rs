//! Why algorithms do not apply to a game.

use crate::error::Error;
use crate::paths::Algorithm;
use crate::shape::Model;
use std::collections::HashMap;

/// Each check is a pass over the game, so they are made once for each version of it.
#[derive(Debug)]
pub struct Obstacles(HashMap<Algorithm, Error>);

impl Obstacles {
    pub fn new(model: &Model) -> Self {
        let obstacle = |algorithm: Algorithm| Some((algorithm, algorithm.check(model).err()?));
        Self(Algorithm::ALL.into_iter().filter_map(obstacle).collect())
    }

    /// `None` if the algorithm applies.
    pub fn to(&self, algorithm: Algorithm) -> Option<&Error> {
        self.0.get(&algorithm)
    }
}

//! Choosing a seed for someone who gave none. A seed always gives the same game, and many of those
//! are at rest.

use crate::error::Result;
use crate::families::Recipe;
use crate::paths::{self, Plan};
use crate::shape::Model;
use crate::studio::editor::MAX_NODES;

const WANTED_STEPS: usize = 3;
/// The search ends when its games have had so many nodes in all.
const BUDGET: usize = 20_000;

/// The first recipe from this seed on whose run has a few steps, or else the one with most.
pub fn lively(first: Recipe) -> Result<Recipe> {
    let mut best = first.clone();
    let mut most = 0;
    let mut spent = 0;
    let mut recipe = first;
    while most < WANTED_STEPS && spent < BUDGET {
        let model = Model::new(recipe.generate(MAX_NODES)?)?;
        let steps = paths::run(&model, Plan::default().with_max_steps(WANTED_STEPS))?.len();
        if steps > most {
            best = recipe.clone();
            most = steps;
        }
        spent = spent + model.game.n() + 20;
        recipe.seed = recipe.seed.wrapping_add(1);
    }
    Ok(best)
}

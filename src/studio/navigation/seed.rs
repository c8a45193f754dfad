//! Choosing a seed for someone who gave none. Many seeds give a game that starts in equilibrium,
//! which leaves nothing to watch.

use crate::error::Result;
use crate::families::Recipe;
use crate::paths::{self, Plan};
use crate::shape::Model;
use crate::studio::editor::MAX_NODES;

/// A run of this many steps is long enough to watch.
const WANTED_STEPS: usize = 3;
/// The search ends when the games that it has tried have this many nodes in all.
const NODE_BUDGET: usize = 20_000;
/// Each try is charged this many extra nodes, so that tiny games are not tried too often.
const COST_OF_A_TRY: usize = 20;

/// Tries seeds from the recipe's own upwards, and returns the recipe with the first whose run has
/// [`WANTED_STEPS`] steps. If the budget runs out, it takes the seed with the longest run.
pub fn reseed_for_a_longer_run(mut recipe: Recipe) -> Result<Recipe> {
    let plan = Plan::default().with_max_steps(WANTED_STEPS);
    let mut best = recipe.clone();
    let mut most_steps = 0;
    let mut nodes_spent = 0;
    while most_steps < WANTED_STEPS && nodes_spent < NODE_BUDGET {
        let model = Model::new(recipe.generate(MAX_NODES)?)?;
        let steps = paths::run(&model, plan)?.len();
        if steps > most_steps {
            best = recipe.clone();
            most_steps = steps;
        }
        nodes_spent += model.game.n() + COST_OF_A_TRY;
        recipe.seed = recipe.seed.wrapping_add(1);
    }
    Ok(best)
}

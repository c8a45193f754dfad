//! Choosing a seed for someone who gave none. Many seeds give a game that starts in equilibrium,
//! which leaves nothing to watch.

use crate::error::Result;
use crate::families::Recipe;
use crate::paths::{self, Plan};
use crate::shape::Model;
use crate::studio::editor::MAX_NODES;

const WANTED_STEPS: usize = 3;
/// The search ends when its games have had so many nodes in all.
const NODE_BUDGET: usize = 20_000;
/// Each game counts as so many nodes more, which limits the tries of a tiny one.
const COST_OF_A_TRY: usize = 20;

/// The recipe with the first seed, from its own on, whose run has a few steps. If none is found
/// within the budget, the seed whose run had most.
pub fn reseed_until_it_moves(mut recipe: Recipe) -> Result<Recipe> {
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

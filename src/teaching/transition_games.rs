//! An example game for each row of the paper's Figures 4 to 8. A row is a transition: one way in
//! which an iteration of Algorithm 1 can change the grades.

use crate::error::{Error, Result};
use crate::families::{Family, Recipe};
use crate::paths::open_chain::transitions::{TRANSITIONS, matching};
use crate::paths::{self, Plan};
use crate::shape::Model;

/// For each row of [`TRANSITIONS`], a seed for [`chain_from_seed`] whose first iteration makes that
/// transition. Among the first six million seeds, it gives the smallest such chain.
const SEEDS: [u64; 28] = [
    21528, 39312, 5952, 2268961, 4785697, 3683931, 3873057, 259581, 5657697, 916515, 963169, 70729,
    621151, 414297, 300673, 436609, 237048, 27576, 2041346, 4182346, 3216920, 36840, 218232, 9480,
    1119702, 2316294, 19464, 33552,
];

/// The node limit that [`Recipe::generate`] requires. These chains stay far below it.
const MAX_NODES: usize = 99;

/// A game whose first iteration makes the transition in this row of [`TRANSITIONS`]. URLs hold the
/// row's index.
pub fn game_for_transition(row: usize) -> Result<Model> {
    let no_such_row = || Error::new(format!("Figures 4 to 8 have no row {row}"));
    let &seed = SEEDS.get(row).ok_or_else(no_such_row)?;
    let mut model = chain_from_seed(seed)?;
    if first_transition(&model) != Some(row) {
        return Err(no_such_row());
    }
    let transition = TRANSITIONS[row];
    let mut title = format!("A row of Figure {}", transition.figure);
    if !transition.scenario.is_empty() {
        title += &format!(", scenario [{}]", transition.scenario);
    }
    model.document.title = title;
    model.document.description = "The first iteration takes this row. Step through it.".into();
    Ok(model)
}

/// A random chain. The seed, read as a mixed-radix number, also decides its size: 2 or 3 cycles, a
/// limit of 3 to 5 nodes a cycle, and 2 to 5 colours.
fn chain_from_seed(seed: u64) -> Result<Model> {
    let digits = seed as usize;
    let cycles = 2 + digits % 2;
    let largest_cycle = 3 + digits / 2 % 3;
    let colours = 2 + digits / 6 % 4;
    let recipe = Recipe {
        sizes: (3, largest_cycle),
        colours,
        ..Recipe::new(Family::Chain, cycles, seed)
    };
    Model::new(recipe.generate(MAX_NODES)?)
}

/// The row of [`TRANSITIONS`] that the game's first iteration takes.
fn first_transition(model: &Model) -> Option<usize> {
    let run = paths::run(model, Plan::default()).ok()?;
    let table = run.table?;
    let after_first_iteration = 1;
    if after_first_iteration < table.rows.len() {
        matching(&table, after_first_iteration)
    } else {
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_has_a_game_that_takes_it() {
        for row in 0..TRANSITIONS.len() {
            assert_eq!(
                first_transition(&game_for_transition(row).unwrap()),
                Some(row)
            );
        }
    }
}

//! For each row of Figures 4 to 8, a small chain whose first iteration takes it.

use crate::error::{Error, Result};
use crate::families::{Family, Recipe};
use crate::paths::open_chain::transitions::{TRANSITIONS, matching};
use crate::paths::{self, Plan};
use crate::shape::Model;

/// Per row of [`TRANSITIONS`], the seed of the smallest such chain among the first six million.
const SEEDS: [u64; 28] = [
    21528, 39312, 5952, 2268961, 4785697, 3683931, 3873057, 259581, 5657697, 916515, 963169, 70729,
    621151, 414297, 300673, 436609, 237048, 27576, 2041346, 4182346, 3216920, 36840, 218232, 9480,
    1119702, 2316294, 19464, 33552,
];

/// The generator asks for a limit. These chains stay far below it.
const MAX_NODES: usize = 99;

/// A game whose first iteration takes this row of [`TRANSITIONS`]. URLs hold the row's index.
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

/// The seed also decides the size: 2 or 3 cycles, of up to 3 to 5 nodes, with 2 to 5 colours.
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
    if table.rows.len() > 1 {
        matching(&table, 1)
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

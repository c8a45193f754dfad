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

fn candidate(seed: u64) -> Result<Model> {
    let cycles = 2 + seed as usize % 2;
    let largest = 3 + seed as usize / 2 % 3;
    let colours = 2 + seed as usize / 6 % 4;
    Model::new(
        Recipe {
            sizes: (3, largest),
            colours,
            ..Recipe::new(Family::Chain, cycles, seed)
        }
        .generate(99)?,
    )
}

/// The row that the game's first iteration takes.
fn first_transition(model: &Model) -> Option<usize> {
    let table = paths::run(model, Plan::default()).ok()?.table?;
    (table.rows.len() > 1)
        .then(|| matching(&table, 1))
        .flatten()
}

/// `row` is an index of [`TRANSITIONS`]; it is in URLs.
pub fn specimen(row: usize) -> Result<Model> {
    let model = SEEDS
        .get(row)
        .map(|&seed| candidate(seed))
        .transpose()?
        .filter(|model| first_transition(model) == Some(row));
    let mut model = model.ok_or_else(|| Error::new(format!("Figures 4 to 8 have no row {row}")))?;
    let transition = TRANSITIONS[row];
    let case = if transition.case.is_empty() {
        String::new()
    } else {
        format!(", scenario [{}]", transition.case)
    };
    model.document.title = format!("A row of Figure {}{case}", transition.figure);
    model.document.description = "The first iteration takes this row. Step through it.".into();
    Ok(model)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_has_a_game_that_takes_it() {
        for row in 0..TRANSITIONS.len() {
            assert_eq!(first_transition(&specimen(row).unwrap()), Some(row));
        }
    }
}

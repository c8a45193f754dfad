//! A formula in DIMACS CNF. It is read as the game that the reduction in the paper's Theorem 36
//! builds from it.

use super::Fit;
use crate::display::count;
use crate::error::Result;
use crate::families::{formula::Formula, reduction};
use crate::reading::draft::Draft;

pub fn fit(text: &str) -> Fit {
    Fit::Sure.when(Formula::is_dimacs(text))
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let formula = Formula::parse(text)?;
    let clauses = count(formula.clauses.len(), "clause");
    draft.note(format!(
        "read a formula of {clauses} as the game of Theorem 36"
    ));
    draft.mark_as_ours();
    draft.document = reduction::reduce(&formula);
    Ok(())
}

//! A run as the page plays it.

use crate::error::{Error, Result};
use crate::game::{Colour, Deviation};
use crate::paths::open_chain::Table;
use crate::paths::{self, Algorithm, Plan, Run};
use crate::shape::Model;

/// The page stops a run here, to stay responsive.
const MAX_STEPS: usize = 200_000;

#[derive(Debug)]
pub struct Recording {
    pub run: Run,
    /// Why the chosen algorithm was passed over for the automatic one.
    pub refusal: Option<Error>,
    /// The first steps of the run, if the user made them.
    pub by_hand: Vec<Deviation>,
    /// Whether the run is other than the algorithm's own from the initial joint strategy.
    pub is_detour: bool,
    /// The rows of the table in which μ does not rise.
    pub failures: Vec<usize>,
}

impl Recording {
    pub fn new(model: &Model, plan: Plan, s: &[Colour], by_hand: Vec<Deviation>) -> Result<Self> {
        let refusal = plan.algorithm.check(model).err().filter(|_| !plan.forces_algorithm_1(model));
        let algorithm = if refusal.is_some() { Algorithm::Auto } else { plan.algorithm };
        let run = paths::run_from(model, Plan { algorithm, max_steps: MAX_STEPS, ..plan }, s, &by_hand)?;
        Ok(Self {
            refusal,
            is_detour: !by_hand.is_empty() || s != model.document.start(),
            by_hand,
            failures: run.table.iter().flat_map(Table::failures).collect(),
            run,
        })
    }
}

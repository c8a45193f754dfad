//! A run as the page plays it.

use crate::error::{Error, Result};
use crate::game::{Colour, Deviation};
use crate::paths::components::potential::Potential;
use crate::paths::components::{self, Part};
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
    /// The components, if the run would have gone by them had all been covered.
    uncovered: Vec<Part>,
    pub potentials: Vec<Potential>,
    /// Whether a run that has no bound is known to end all the same.
    pub is_finite: bool,
    pub is_strong: bool,
}

impl Recording {
    pub fn parts(&self) -> &[Part] {
        if self.run.parts.is_empty() {
            &self.uncovered
        } else {
            &self.run.parts
        }
    }

    pub fn new(model: &Model, plan: Plan, s: &[Colour], by_hand: Vec<Deviation>) -> Result<Self> {
        let with = |algorithm| {
            paths::run_from(
                model,
                Plan {
                    algorithm,
                    max_steps: MAX_STEPS,
                    ..plan
                },
                s,
                &by_hand,
            )
        };
        let is_open = Plan {
            algorithm: Algorithm::Auto,
            ..plan
        }
        .is_open(model);
        let automatic = || {
            is_open
                .then(|| with(Algorithm::Components).ok())
                .flatten()
                .map_or_else(|| with(Algorithm::Auto), Ok)
        };
        let survey = || components::survey_from(&model.game, s, plan.strong);
        let (run, refusal) = match plan.algorithm {
            Algorithm::Auto => (automatic()?, None),
            chosen => match with(chosen) {
                Ok(run) => (run, None),
                Err(error) if chosen == Algorithm::Components => (
                    automatic()?,
                    components::bound(model, &survey()).err().or(Some(error)),
                ),
                Err(error) => (automatic()?, chosen.check(model).err().or(Some(error))),
            },
        };
        let is_wanted = plan.algorithm == Algorithm::Components
            || (plan.algorithm == Algorithm::Auto && is_open);
        Ok(Self {
            refusal,
            uncovered: if is_wanted && run.parts.is_empty() {
                survey()
            } else {
                Vec::new()
            },
            potentials: Potential::all(&model.game, &run),
            is_finite: run.bound.is_none()
                && !plan.strong
                && components::has_potential(&model.game),
            is_strong: plan.strong,
            is_detour: !by_hand.is_empty() || s != model.document.start(),
            by_hand,
            failures: run.table.iter().flat_map(Table::failures).collect(),
            run,
        })
    }
}

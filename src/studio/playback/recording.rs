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

/// A run, with the facts about it that are the same at every frame.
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
    /// The components, if the run would have gone by them had a theorem covered each.
    uncovered: Vec<Part>,
    pub potentials: Vec<Potential>,
    /// Whether a run that has no bound is known to end all the same.
    pub is_finite: bool,
    /// Whether the run goes on with coalitions, to a strong equilibrium.
    pub is_strong: bool,
}

impl Recording {
    /// Runs the plan from `s`, after the moves by hand. If its algorithm does not apply, the
    /// automatic one runs instead.
    pub fn new(model: &Model, plan: Plan, s: &[Colour], by_hand: Vec<Deviation>) -> Result<Self> {
        let runner = Runner::new(model, plan, s, &by_hand);
        let (run, refusal) = runner.run_or_fall_back()?;
        let uncovered = if runner.wants_components() && run.parts.is_empty() {
            runner.survey()
        } else {
            Vec::new()
        };
        let potentials = Potential::all(&model.game, &run);
        let is_finite =
            run.bound.is_none() && !plan.strong && components::has_potential(&model.game);
        let is_detour = !by_hand.is_empty() || s != model.document.start();
        let failures = run.table.iter().flat_map(Table::failures).collect();
        Ok(Self {
            run,
            refusal,
            by_hand,
            is_detour,
            failures,
            uncovered,
            potentials,
            is_finite,
            is_strong: plan.strong,
        })
    }

    /// The components that the run went by, or would have gone by.
    pub fn parts(&self) -> &[Part] {
        if self.run.parts.is_empty() {
            &self.uncovered
        } else {
            &self.run.parts
        }
    }
}

/// Tries algorithms on one game, from one start.
struct Runner<'a> {
    model: &'a Model,
    plan: Plan,
    s: &'a [Colour],
    by_hand: &'a [Deviation],
    /// Whether no theorem of the paper covers the game as a whole.
    is_open: bool,
}

impl<'a> Runner<'a> {
    fn new(model: &'a Model, plan: Plan, s: &'a [Colour], by_hand: &'a [Deviation]) -> Self {
        let automatic = Plan {
            algorithm: Algorithm::Auto,
            ..plan
        };
        Self {
            model,
            plan,
            s,
            by_hand,
            is_open: automatic.leaves_choice_open(model),
        }
    }

    /// The run of the chosen algorithm; or else the automatic run, with why the other was refused.
    fn run_or_fall_back(&self) -> Result<(Run, Option<Error>)> {
        if self.plan.algorithm == Algorithm::Auto {
            return Ok((self.run_automatic()?, None));
        }
        match self.run(self.plan.algorithm) {
            Ok(run) => Ok((run, None)),
            Err(error) => {
                let run = self.run_automatic()?;
                let refusal = self.unmet_condition().unwrap_or(error);
                Ok((run, Some(refusal)))
            }
        }
    }

    /// Where no theorem covers the whole game, the page first tries it component by component.
    fn run_automatic(&self) -> Result<Run> {
        if self.is_open
            && let Ok(run) = self.run(Algorithm::Components)
        {
            return Ok(run);
        }
        self.run(Algorithm::Auto)
    }

    fn run(&self, algorithm: Algorithm) -> Result<Run> {
        let plan = Plan {
            algorithm,
            max_steps: MAX_STEPS,
            ..self.plan
        };
        paths::run_from(self.model, plan, self.s, self.by_hand)
    }

    /// The condition of the chosen algorithm that the game does not meet.
    fn unmet_condition(&self) -> Option<Error> {
        match self.plan.algorithm {
            Algorithm::Components => components::bound(self.model, &self.survey()).err(),
            algorithm => algorithm.check(self.model).err(),
        }
    }

    fn wants_components(&self) -> bool {
        match self.plan.algorithm {
            Algorithm::Components => true,
            Algorithm::Auto => self.is_open,
            _ => false,
        }
    }

    /// The components, each with the theorem that covers it from this start, if any does.
    fn survey(&self) -> Vec<Part> {
        components::survey_from(&self.model.game, self.s, self.plan.strong)
    }
}

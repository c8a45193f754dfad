//! Runs a plan for the page, and keeps the result. If the chosen algorithm does not apply, another
//! is chosen automatically.

use crate::error::{Error, Result};
use crate::game::{Colour, Deviation};
use crate::paths::components::potential::Potential;
use crate::paths::components::{self, Part};
use crate::paths::open_chain::Table;
use crate::paths::{self, Algorithm, Plan, Run};
use crate::shape::Model;

/// The page stops a run after this many steps, to stay responsive.
const MAX_STEPS: usize = 200_000;

/// A run, with the facts about it that are the same at every frame.
#[derive(Debug)]
pub struct Recording {
    pub run: Run,
    /// Why the chosen algorithm does not apply, if the automatic choice ran in its place.
    pub refusal: Option<Error>,
    /// The first steps of the run, if the user made them.
    pub by_hand: Vec<Deviation>,
    /// Whether the run has moves by hand, or starts elsewhere than at the initial joint strategy.
    pub is_detour: bool,
    /// The rows of Algorithm 1's table in which μ, its measure of progress, does not rise.
    pub failures: Vec<usize>,
    /// The graph's strongly connected components, if solving them one by one was wanted but is not
    /// possible because no theorem covers one of them. Otherwise it is empty.
    uncovered: Vec<Part>,
    /// The values of the potential function along the run, for the parts of the game that have one.
    pub potentials: Vec<Potential>,
    /// Whether the run has no bound on its steps, but a potential function shows that it ends.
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

    /// The strongly connected components that the run solved one by one, or would have if a theorem
    /// covered each.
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
    lacks_theorem: bool,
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
            lacks_theorem: automatic.leaves_choice_open(model),
        }
    }

    /// Runs the chosen algorithm. If it does not apply, returns the automatic run and the reason.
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
        if self.lacks_theorem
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
            Algorithm::Auto => self.lacks_theorem,
            _ => false,
        }
    }

    /// The components, each with the theorem that covers it from this start, if any does.
    fn survey(&self) -> Vec<Part> {
        components::survey_from(&self.model.game, self.s, self.plan.strong)
    }
}

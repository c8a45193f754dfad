//! Which path to build.

use super::algorithm::Algorithm;
use super::open_chain::{Breach, Rule};
use crate::shape::Model;

/// Steps after which a run is cut off, unless the caller sets another number.
pub const DEFAULT_MAX_STEPS: usize = 10_000_000;

/// Which path to build. The default is [`Algorithm::Auto`], to a Nash equilibrium, with the
/// published grades.
///
/// ```
/// use coordgame::{Algorithm, Plan, Rule};
///
/// let plan = Plan::new(Algorithm::OpenChain).with_rule(Rule::Amended).with_coalitions(true);
/// assert_ne!(plan, Plan::default());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Plan {
    pub(crate) algorithm: Algorithm,
    /// Go on with coalitions, to a strong equilibrium.
    pub(crate) strong: bool,
    pub(crate) rule: Rule,
    /// Run Algorithm 1 on a chain even if it has bonuses or weights.
    pub(crate) anyway: bool,
    /// For [`Algorithm::Random`].
    pub(crate) seed: u64,
    pub(crate) max_steps: usize,
}

impl Default for Plan {
    fn default() -> Self {
        Self {
            algorithm: Algorithm::Auto,
            strong: false,
            rule: Rule::Published,
            anyway: false,
            seed: 0,
            max_steps: DEFAULT_MAX_STEPS,
        }
    }
}

impl Plan {
    /// This algorithm, and otherwise the default.
    pub fn new(algorithm: Algorithm) -> Self {
        Self {
            algorithm,
            ..Self::default()
        }
    }

    /// Whether to go on with coalitions, to a strong equilibrium.
    pub fn with_coalitions(self, strong: bool) -> Self {
        Self { strong, ..self }
    }

    /// The rule by which Algorithm 1 grades cycles.
    pub fn with_rule(self, rule: Rule) -> Self {
        Self { rule, ..self }
    }

    /// Whether to run Algorithm 1 on an open chain even if it has bonuses or unequal weights.
    ///
    /// No bound holds then: the [measure of progress](crate::Mu) can fall, and the path can loop.
    /// This setting matters only with [`Algorithm::OpenChain`] or [`Algorithm::Auto`].
    pub fn with_anyway(self, anyway: bool) -> Self {
        Self { anyway, ..self }
    }

    /// For [`Algorithm::Random`]. A seed gives the same path on every platform.
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// The path ends with [`Outcome::Limit`](crate::Outcome::Limit) after so many steps; by default
    /// 10 million.
    pub fn with_max_steps(self, max_steps: usize) -> Self {
        Self { max_steps, ..self }
    }

    /// Whether Algorithm 1 is to run on this game whatever its weights and bonuses.
    pub(crate) fn forces_algorithm_1(self, model: &Model) -> bool {
        self.anyway
            && matches!(self.algorithm, Algorithm::Auto | Algorithm::OpenChain)
            && model.shape.chain().is_some()
    }

    /// The bonus and the unequal weight that would rule out Algorithm 1, if the plan forces it to
    /// run anyway. Otherwise the list is empty.
    pub(super) fn ignored_breaches(self, model: &Model) -> Vec<Breach> {
        if self.forces_algorithm_1(model) {
            Breach::find(model)
        } else {
            Vec::new()
        }
    }

    /// Whether the plan says `Auto` and none of the paper's constructions would run on this game.
    /// The web page then tries [`Algorithm::Components`].
    pub(crate) fn leaves_choice_open(self, model: &Model) -> bool {
        self.algorithm == Algorithm::Auto
            && !self.forces_algorithm_1(model)
            && !Algorithm::paper_covers(model)
    }
}

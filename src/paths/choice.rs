//! Which construction applies to a game, and how long its path can be there (Table 1).
//!
//! `strong` asks for a path that goes on with coalitions to a strong equilibrium.

use super::algorithm::Algorithm;
use super::components;
use super::open_chain::Breach;
use crate::display::count;
use crate::error::{Error, Result};
use crate::shape::{Chain, Model, Shape};

/// What [`Algorithm::Auto`] tries, in order.
const PAPER_CLASSES: [Algorithm; 4] = [
    Algorithm::OpenChain,
    Algorithm::Cycle,
    Algorithm::Dag,
    Algorithm::TwoColours,
];

/// What [`Algorithm::Cycle`] tries, from the least bound to the greatest.
const CYCLE_THEOREMS: [Algorithm; 4] = [
    Algorithm::Theorem3,
    Algorithm::Theorem5,
    Algorithm::Theorem7,
    Algorithm::Theorem9,
];

/// The most steps that an algorithm takes on a game, where a theorem bounds them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct StepBounds {
    /// To a Nash equilibrium.
    pub nash: Option<u128>,
    /// To a strong equilibrium, with coalitions.
    pub strong: Option<u128>,
}

impl Algorithm {
    /// The construction that this choice means for the game, or the condition that fails.
    pub(crate) fn check(self, model: &Model) -> Result<Self> {
        match self {
            Self::Auto => return Ok(from_the_paper(model).unwrap_or(Self::RoundRobin)),
            Self::Cycle => return CycleExtras::of(model)?.best_theorem(),
            Self::Theorem3 | Self::Theorem5 | Self::Theorem7 | Self::Theorem9 => {
                CycleExtras::of(model)?.check(self)?;
            }
            Self::Clockwise => check_simple_cycle(model)?,
            Self::OpenChain => check_open_chain(model)?,
            Self::Dag => check_acyclic(model)?,
            Self::TwoColours => check_two_colours(model)?,
            Self::Components => {
                // This fails if no theorem covers some component. The bound is not needed.
                components::bound_from_start(model, false)?;
            }
            Self::RoundRobin | Self::Random => {}
        }
        Ok(self)
    }

    /// Like [`Self::check`], but a refusal also says what does apply.
    pub(crate) fn resolve(self, model: &Model) -> Result<Self> {
        self.check(model).map_err(|error| {
            Error::not_applicable(format!(
                "{} does not apply: {error}. What does apply: {}",
                self.name(),
                best_for(model).name()
            ))
        })
    }

    /// Whether the game is in one of the paper's classes.
    pub(crate) fn paper_covers(model: &Model) -> bool {
        from_the_paper(model).is_some()
    }

    /// The bound of Table 1 on the number of steps in this game, if the algorithm has one.
    pub(crate) fn bound(self, model: &Model, strong: bool) -> Option<u128> {
        match self {
            Self::OpenChain => Some(model.shape.chain()?.bound(strong)),
            Self::Components => components::bound_from_start(model, strong).ok().flatten(),
            _ => self.bound_for(model.game.n() as u128, strong),
        }
    }

    /// The bounds without and with coalitions, or the condition that fails.
    pub(crate) fn bounds(self, model: &Model) -> Result<StepBounds> {
        let nash = if self == Self::Components {
            // Computing this bound also checks that the algorithm applies, and is too slow to do
            // twice.
            components::bound_from_start(model, false)?
        } else {
            self.check(model)?;
            self.bound(model, false)
        };
        let strong = self.bound(model, true);
        Ok(StepBounds { nash, strong })
    }
}

/// The first of the paper's constructions that applies.
fn from_the_paper(model: &Model) -> Option<Algorithm> {
    PAPER_CLASSES
        .into_iter()
        .find_map(|algorithm| algorithm.check(model).ok())
}

/// What to suggest in place of a choice that does not apply.
fn best_for(model: &Model) -> Algorithm {
    from_the_paper(model)
        .or_else(|| Algorithm::Components.check(model).ok())
        .unwrap_or(Algorithm::RoundRobin)
}

fn check_open_chain(model: &Model) -> Result<()> {
    if model.shape.chain().is_none() {
        // Detection is repeated only to get the reason why it fails.
        Chain::detect(&model.game).map_err(|why| why.error(&model.document, &model.game))?;
    }
    match Breach::find(model).first() {
        Some(breach) => Err(breach.error(&model.document)),
        None => Ok(()),
    }
}

fn check_simple_cycle(model: &Model) -> Result<()> {
    if let Shape::Cycle(_) = model.shape {
        return Ok(());
    }
    for i in model.game.nodes() {
        let in_degree = model.game.incoming(i).len();
        let out_degree = model.game.outgoing(i).len();
        if in_degree != 1 || out_degree != 1 {
            let edges = count(in_degree, "edge");
            let cause = format!("it has {edges} in and {out_degree} out, not one of each");
            return Err(Error::not_applicable(cause).within(model.document.node_place(i)));
        }
    }
    Err(Error::not_applicable("the graph is not one simple cycle"))
}

fn check_acyclic(model: &Model) -> Result<()> {
    let on_cycle = match model.shape {
        Shape::Dag(_) => return Ok(()),
        Shape::Other { on_cycle, .. } => on_cycle,
        // Every node of these shapes lies on a cycle, so the first node serves.
        Shape::Chain(_) | Shape::Cycle(_) => 0,
    };
    Err(Error::not_applicable("it lies on a cycle").within(model.document.node_place(on_cycle)))
}

fn check_two_colours(model: &Model) -> Result<()> {
    let used = model.game.colours_used().len();
    if used > 2 {
        return Err(Error::not_applicable(format!(
            "the game uses {used} colours"
        )));
    }
    Ok(())
}

/// The two numbers that the theorems on simple cycles set limits to.
struct CycleExtras {
    nodes_with_bonuses: usize,
    /// The edges whose weight is not 1.
    weighted_edges: usize,
}

impl CycleExtras {
    /// Fails if the graph is not a simple cycle.
    fn of(model: &Model) -> Result<Self> {
        check_simple_cycle(model)?;
        let game = &model.game;
        Ok(Self {
            nodes_with_bonuses: game.nodes().filter(|&i| game.has_bonus(i)).count(),
            weighted_edges: game.nodes().filter(|&i| game.is_weighted(i)).count(),
        })
    }

    fn check(&self, theorem: Algorithm) -> Result<()> {
        let obstacle = match theorem {
            Algorithm::Theorem3 if self.nodes_with_bonuses > 1 => self.describe_bonuses(),
            Algorithm::Theorem5 if self.weighted_edges > 1 => self.describe_weights(),
            Algorithm::Theorem7 if self.nodes_with_bonuses != 2 => self.describe_bonuses(),
            Algorithm::Theorem9 if self.weighted_edges != 2 => self.describe_weights(),
            _ => return Ok(()),
        };
        Err(Error::not_applicable(format!("the cycle has {obstacle}")))
    }

    fn best_theorem(&self) -> Result<Algorithm> {
        for theorem in CYCLE_THEOREMS {
            if self.check(theorem).is_ok() {
                return Ok(theorem);
            }
        }
        Err(Error::not_applicable(format!(
            "the cycle has {} and {}, which is too many for each of the four theorems",
            self.describe_bonuses(),
            self.describe_weights()
        )))
    }

    fn describe_bonuses(&self) -> String {
        format!("{} with bonuses", count(self.nodes_with_bonuses, "node"))
    }

    fn describe_weights(&self) -> String {
        let edges = count(self.weighted_edges, "edge");
        format!("{edges} with a weight other than 1")
    }
}

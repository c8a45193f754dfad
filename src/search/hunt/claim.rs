//! The claims that a hunt tries to refute, and checking one on a game.

use crate::game::{Document, Game, JointStrategy};
use crate::paths::open_chain::Rule;
use crate::paths::{self, Algorithm, Cursor, Plan};
use crate::search::improvement::Space;
use crate::search::monitor::UNWATCHED;
use crate::shape::Model;

/// A claim, with the size of the games on which it is checked.
#[derive(Clone, Copy, Debug)]
pub enum Claim {
    /// Conjecture 1: a game without weights or bonuses is c-weakly acyclic. That is, from every
    /// joint strategy some path of profitable moves by coalitions ends.
    Conjecture { nodes: usize, in_degree: usize },
    /// On an open chain, every iteration of Algorithm 1 raises μ, the paper's measure of progress.
    Mu {
        cycles: usize,
        /// The least and the greatest size of a cycle.
        sizes: (usize, usize),
        /// The rule by which the cycles are graded, on which μ depends.
        rule: Rule,
    },
}

impl Claim {
    /// If the game is a counterexample, the joint strategy that shows it.
    pub(super) fn witness_against(self, document: Document) -> Option<JointStrategy> {
        match self {
            Self::Conjecture { .. } => c_trap(&document),
            Self::Mu { rule, .. } => before_mu_fails_to_rise(document, rule),
        }
    }
}

/// A joint strategy from which no c-improvement path ends. The search goes through all joint
/// strategies.
fn c_trap(document: &Document) -> Option<JointStrategy> {
    let game = Game::new(document).ok()?;
    let space = Space::new(&game, UNWATCHED).ok()?;
    let first_to_try = 0;
    space.c_trap(first_to_try).ok()?
}

/// The joint strategy before the first iteration of Algorithm 1 that does not raise μ.
fn before_mu_fails_to_rise(document: Document, rule: Rule) -> Option<JointStrategy> {
    let model = Model::edited(document).ok()?;
    let plan = Plan {
        algorithm: Algorithm::OpenChain,
        rule,
        ..Plan::default()
    };
    let run = paths::run(&model, plan).ok()?;
    let table = run.table.as_ref()?;
    let failing_row = table.failures().next()?;
    let mut cursor = Cursor::new(&run);
    let steps_before = table.rows[failing_row - 1].frame;
    cursor.seek(&run, steps_before);
    Some(cursor.s)
}

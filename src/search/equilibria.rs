//! Finding one or all Nash or strong equilibria.
//!
//! In a large game, local search is tried first. What it finds is the answer if one equilibrium is
//! wanted, and otherwise the place where enumeration starts. Enumeration is exact, and can take
//! exponential time even if the list is short.

use super::effort::Effort;
use super::local_search::local_search;
use super::monitor::{Monitor, Stopped};
use super::portfolio::Portfolio;
use super::presolve::presolve;
use super::problem::Problem;
use super::sinks::Sinks;
use super::verdict::Verdict;
use crate::game::{Colour, Game, JointStrategy, profitable_coalition};
use crate::shape::Model;

/// If the query has no limit, the list stops when its equilibria hold this many colours in all (one
/// per node each), to stay within memory.
const MAX_LISTED_COLOURS: usize = 20_000_000;
/// An equilibrium counts as at least this many colours, since each has an allocation of its own.
const MIN_COLOURS_PER_ENTRY: usize = 20;
/// A game of up to this many nodes is small enough to be enumerated straight away.
const SMALL_GAME: usize = 64;

/// Which equilibria to list, and how many.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Query {
    pub(crate) strong: bool,
    pub(crate) limit: Option<usize>,
}

impl Query {
    /// All joint strategies from which no node gains by moving alone. This is the default.
    pub fn nash() -> Self {
        Self::default()
    }

    /// All joint strategies from which no coalition gains.
    pub fn strong() -> Self {
        Self {
            strong: true,
            limit: None,
        }
    }

    /// Stops after `limit` equilibria. With 1, the search decides whether one exists.
    pub fn with_limit(self, limit: usize) -> Self {
        Self {
            limit: Some(limit),
            ..self
        }
    }
}

/// Why a list of equilibria ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// There are no other equilibria. An empty list proves that none exists only if it ends this
    /// way.
    Complete,
    /// The caller's limit was reached.
    Limit,
    /// The list grew too large to hold.
    TooMany,
    /// The monitor stopped the search.
    Stopped,
}

/// The answer to a [`Query`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    /// The equilibria, in lexicographic order.
    pub equilibria: Vec<JointStrategy>,
    pub end: End,
}

impl Found {
    fn none(end: End) -> Self {
        Self {
            equilibria: Vec::new(),
            end,
        }
    }

    /// The answer to a query with a limit of 1, where there may be others.
    fn first(s: JointStrategy) -> Self {
        Self {
            equilibria: vec![s],
            end: End::Limit,
        }
    }
}

/// Lists the equilibria that the query asks for.
pub fn equilibria(model: &Model, query: Query, monitor: Monitor) -> Found {
    let game = &model.game;
    let effort = Effort::default();
    if game.n() <= SMALL_GAME {
        return enumerate(game, &presolve(game), query, None, effort, monitor);
    }
    let known = local_search(model, query.strong);
    if query.limit != Some(1) {
        let hint = known.as_deref();
        return enumerate(game, &presolve(game), query, hint, effort, monitor);
    }
    match known {
        Some(s) => Found::first(s),
        None => find_first(game, query, effort, monitor),
    }
}

/// Answers a query with a limit of 1, if possible without enumerating.
fn find_first(game: &Game, query: Query, effort: Effort, monitor: Monitor) -> Found {
    let problem = presolve(game);
    let nash = match Portfolio::new(&problem, effort, monitor).find_one() {
        Ok(Some(s)) => s,
        // A strong equilibrium is a Nash equilibrium, so there is none of either kind.
        Ok(None) => return Found::none(End::Complete),
        Err(Stopped) => return Found::none(End::Stopped),
    };
    if query.strong && profitable_coalition(game, &nash).is_some() {
        enumerate(game, &problem, query, None, effort, monitor)
    } else {
        Found::first(nash)
    }
}

/// Answers a query from the game's presolved problem, starting at `hint` if that is an equilibrium.
pub fn enumerate(
    game: &Game,
    problem: &Problem,
    query: Query,
    hint: Option<&[Colour]>,
    effort: Effort,
    monitor: Monitor,
) -> Found {
    let most_that_fit = MAX_LISTED_COLOURS / game.n().max(MIN_COLOURS_PER_ENTRY);
    let limit = query.limit.unwrap_or(most_that_fit);
    // In a small game it is cheap to look for one more, which tells whether the list is complete.
    let wanted = if game.n() <= SMALL_GAME {
        limit.saturating_add(1)
    } else {
        limit
    };
    let keep = |list: &mut Vec<JointStrategy>, s: &[Colour]| {
        list.push(s.to_vec());
        if list.len() < wanted {
            Verdict::Accepted
        } else {
            Verdict::Enough
        }
    };

    let mut portfolio = Portfolio::new(problem, effort, monitor).with_hint(hint);
    let listed = if query.strong {
        // Sinks (nodes with no successors) cannot be set aside, since they can join a coalition.
        let nodes = problem.free_nodes();
        portfolio.only_strong(game).fold(&nodes, Vec::new(), keep)
    } else {
        let sinks = Sinks::of(problem);
        portfolio.fold(&sinks.remaining, Vec::new(), |list, partial| {
            sinks.for_each_extension(partial, |s| keep(list, s))
        })
    };

    let mut equilibria = listed.value;
    let was_stopped_short = listed.was_stopped && equilibria.len() < limit;
    let ran_out_of_equilibria = !listed.was_stopped && equilibria.len() < wanted;
    let end = if was_stopped_short {
        End::Stopped
    } else if ran_out_of_equilibria {
        End::Complete
    } else if query.limit.is_some() {
        End::Limit
    } else {
        End::TooMany
    };
    equilibria.truncate(limit);
    equilibria.sort_unstable();
    Found { equilibria, end }
}

//! Finding one or all Nash or strong equilibria.

use super::backtrack::Verdict;
use super::enumerate::{Effort, Enumerator};
use super::listeners::Listeners;
use super::system::System;
use super::{Monitor, Stopped, local};
use crate::game::{Colour, Game, JointStrategy, profitable_coalition};
use crate::shape::{Model, components};

/// Without a limit, the list stops at this many colours in all, to stay within memory.
const MAX_CELLS: usize = 20_000_000;
/// When the limit is reached in a game up to this size, looking for one more tells whether the list
/// is complete.
const SMALL: usize = 64;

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

    /// Stops after so many. With 1, the search decides whether one exists.
    pub fn with_limit(self, limit: usize) -> Self {
        Self {
            limit: Some(limit),
            ..self
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// There are no others. Only this says, with an empty list, that none exists.
    Complete,
    /// The caller's limit was reached.
    Limit,
    /// The list grew too large to hold.
    TooMany,
    /// The monitor stopped the search.
    Stopped,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    /// Sorted.
    pub equilibria: Vec<JointStrategy>,
    pub end: End,
}

pub fn equilibria(model: &Model, query: Query, monitor: Monitor) -> Found {
    let game = &model.game;
    let one = |s| Found {
        equilibria: vec![s],
        end: End::Limit,
    };
    let wants_one = query.limit == Some(1) && game.n() > SMALL;
    let by_moves = || {
        local::by_construction(model, query.strong)
            .or_else(|| local::by_components(model, &components(game), query.strong))
    };
    let known = match (game.n() > SMALL).then(by_moves).flatten() {
        Some(s) if wants_one => return one(s),
        known => known,
    };
    let system = System::reduced(game);
    // A strong equilibrium is a Nash equilibrium, so "none" settles every question.
    match wants_one.then(|| Enumerator::new(&system, None, Effort::default(), monitor).one()) {
        Some(Ok(None)) => Found {
            equilibria: Vec::new(),
            end: End::Complete,
        },
        Some(Err(Stopped)) => Found {
            equilibria: Vec::new(),
            end: End::Stopped,
        },
        Some(Ok(Some(s))) if !(query.strong && profitable_coalition(game, &s).is_some()) => one(s),
        _ => list(
            game,
            &system,
            query,
            known.as_deref(),
            Effort::default(),
            monitor,
        ),
    }
}

pub(super) fn list(
    game: &Game,
    system: &System,
    query: Query,
    known: Option<&[Colour]>,
    effort: Effort,
    monitor: Monitor,
) -> Found {
    let limit = query.limit.unwrap_or(MAX_CELLS / game.n().max(20));
    let wanted = limit.saturating_add(usize::from(game.n() <= SMALL));
    let mut enumerator =
        Enumerator::new(system, query.strong.then_some(game), effort, monitor).guided_by(known);
    let keep = |found: &mut Vec<JointStrategy>, s: &[Colour]| {
        found.push(s.to_vec());
        if found.len() < wanted {
            Verdict::Taken
        } else {
            Verdict::Enough
        }
    };
    // A listener can be part of a coalition, so for strong equilibria none is set aside.
    let (mut found, ended) = if query.strong {
        enumerator.fold(&system.free_nodes(), Vec::new(), &keep)
    } else {
        let listeners = Listeners::of(system);
        enumerator.fold(&listeners.heard, Vec::new(), &|found, s| {
            listeners.each_response(s, &mut |s| keep(found, s))
        })
    };
    let end = match ended {
        Err(Stopped) if found.len() < limit => End::Stopped,
        Ok(()) if found.len() < wanted => End::Complete,
        _ if query.limit.is_some() => End::Limit,
        _ => End::TooMany,
    };
    found.truncate(limit);
    found.sort_unstable();
    Found {
        equilibria: found,
        end,
    }
}

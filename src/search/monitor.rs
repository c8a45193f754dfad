//! Hearing how a long search goes, and stopping it.

/// How far a search has come.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Progress {
    /// What is being counted, in the plural.
    pub what: &'static str,
    pub done: u64,
    pub total: Option<u64>,
    /// Where the total is not known, a guess at the share of the search that is done.
    pub estimate: Option<f64>,
}

impl Progress {
    pub fn open(what: &'static str, done: u64) -> Self {
        Self {
            what,
            done,
            total: None,
            estimate: None,
        }
    }

    pub fn of(what: &'static str, done: usize, total: usize) -> Self {
        Self {
            total: Some(total as u64),
            ..Self::open(what, done as u64)
        }
    }
}

/// Hears of progress now and then, and answers whether to go on.
pub type Monitor<'a> = &'a dyn Fn(Progress) -> bool;

/// The monitor that never stops a search.
pub const UNWATCHED: Monitor<'static> = &|_| true;

/// The monitor stopped the search, so nothing follows about the game.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;

//! Hearing how a long search goes, and stopping it.

/// How far a search has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    /// What is being counted, in the plural.
    pub what: &'static str,
    pub done: u64,
    pub total: Option<u64>,
}

/// Hears of progress now and then, and answers whether to go on.
pub type Monitor<'a> = &'a dyn Fn(Progress) -> bool;

/// The monitor that never stops a search.
pub const UNWATCHED: Monitor<'static> = &|_| true;

/// The monitor stopped the search, so nothing follows about the game.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;

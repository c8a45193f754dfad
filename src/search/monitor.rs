//! Reporting the progress of a long search, and stopping it.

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
    /// Progress towards a total that is not known.
    pub fn without_total(what: &'static str, done: u64) -> Self {
        Self {
            what,
            done,
            total: None,
            estimate: None,
        }
    }

    /// Progress towards a known total.
    pub fn of(what: &'static str, done: usize, total: usize) -> Self {
        Self {
            total: Some(total as u64),
            ..Self::without_total(what, done as u64)
        }
    }
}

/// A callback that a search calls now and then with its progress. It returns whether the search
/// should go on.
pub type Monitor<'a> = &'a dyn Fn(Progress) -> bool;

/// The monitor that never stops a search.
pub const UNWATCHED: Monitor<'static> = &|_| true;

/// The monitor stopped the search, so nothing follows about the game.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;

/// Calls the monitor, and fails if it stops the search.
pub fn report(monitor: Monitor, progress: Progress) -> Result<(), Stopped> {
    if monitor(progress) {
        Ok(())
    } else {
        Err(Stopped)
    }
}

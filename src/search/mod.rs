//! Answers for any game: its equilibria, its improvement graph, and hunts for counterexamples.

mod coalitions;
mod deviations;
mod encoding;
mod equilibria;
#[cfg(not(target_arch = "wasm32"))]
pub mod hunt;
mod improvement;
mod linear;
mod local;
mod sat;
mod sieve;
mod sinks;
mod welfare;

pub use coalitions::{coalition_within, smallest_coalition};
pub use equilibria::{End, Found, Query, equilibria};
pub use improvement::{Analysis, MAX_DRAWN, MAX_JOINT_STRATEGIES, Space, Walk};
pub use welfare::welfare;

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

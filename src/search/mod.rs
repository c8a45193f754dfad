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
mod monitor;
#[cfg(feature = "web")]
pub mod reach;
mod sat;
mod sieve;
mod sinks;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod welfare;

pub use coalitions::coalition_within;
#[cfg(feature = "web")]
pub use coalitions::smallest_coalition;
pub use equilibria::{End, Found, Query, equilibria};
pub use improvement::{Analysis, MAX_JOINT_STRATEGIES, Space, Walk};
pub use monitor::{Monitor, Progress, Stopped, UNWATCHED};
pub use welfare::welfare;

//! Answers for any game: its equilibria, its improvement graph, and hunts for counterexamples.

mod backtrack;
mod coalitions;
mod count;
mod deviations;
mod elimination;
mod encoding;
mod enumerate;
mod equilibria;
mod existence;
pub mod hunt;
mod improvement;
mod linear;
mod listeners;
mod local;
mod monitor;
mod objective;
mod optimum;
mod prices;
pub mod reach;
mod sat;
mod sieve;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod solver_tests;
mod system;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod welfare;

pub use coalitions::coalition_within;
pub use coalitions::smallest_coalition;
pub use count::count;
pub use equilibria::{End, Found, Query, equilibria};
pub use improvement::{Analysis, MAX_JOINT_STRATEGIES, Space, Walk};
pub use monitor::{Monitor, Progress, Stopped, UNWATCHED};
pub use prices::{Prices, Witness, prices};
pub use welfare::welfare;

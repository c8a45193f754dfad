//! Answers for any game: its equilibria and their welfare, its improvement graph, and hunts for
//! counterexamples. `docs/any-game.md` gives an overview.
//!
//! The Nash equilibria are the solutions of a constraint [`problem`], which [`presolve`] makes
//! smaller. Variable [`elimination`] takes out the nodes that have few neighbours. What is left
//! goes to a [`portfolio`] of two methods: [`backtracking`] with constraint [`propagation`], and a
//! [`sat`] solver.

mod all_sat;
mod backtracking;
mod coalitions;
mod count;
mod effort;
mod elimination;
mod equilibria;
mod existence;
pub mod hunt;
mod improvement;
mod local_search;
mod monitor;
mod odometer;
mod portfolio;
mod presolve;
mod problem;
mod propagation;
mod sat;
mod sinks;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod variable_order;
mod verdict;
mod welfare;
mod work_queue;

pub use coalitions::{coalition_within, smallest_coalition};
pub use count::count;
pub use equilibria::{End, Found, Query, equilibria};
pub use improvement::{Analysis, MAX_JOINT_STRATEGIES, Space, Walk, nearest_equilibrium, reach};
pub use monitor::{Monitor, Progress, Stopped, UNWATCHED};
pub use welfare::{Prices, Witness, optimum, prices, welfare};

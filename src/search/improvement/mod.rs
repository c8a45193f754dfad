//! The improvement graph of a small game: a vertex per joint strategy, and an edge per profitable
//! deviation.

mod analysis;
mod deviations;
mod nearest;
pub mod reach;
mod space;

pub use analysis::{Analysis, Walk};
pub use nearest::nearest_equilibrium;
pub use space::{MAX_JOINT_STRATEGIES, Space};

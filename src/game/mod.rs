//! Coordination games (Section 3): exact payoffs, best responses and profitable deviations.

mod coalition;
mod colour;
mod document;
mod exact;
mod lists;
mod payoffs;
mod rgb;
mod subgame;

pub use coalition::{Deviation, Dropout, PayoffChange, algorithm_2, profitable_coalition};
pub use colour::Colour;
pub use document::{Document, Edge, Offer, Player, Point};
pub use exact::{Exact, checked_lcm};
pub use lists::Lists;
pub use payoffs::{Amount, Arc, Game};
pub use rgb::Rgb;
pub use subgame::Subgame;

/// A player, as an index into [`Document::nodes`].
pub type Node = usize;
/// One colour per node: the paper's `s`.
pub type JointStrategy = Vec<Colour>;

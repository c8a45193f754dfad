//! The crate's public interface: a thin layer that keeps the core's own types private.
//!
//! Other programs depend on everything that is public here, so items may be added but not renamed.

mod builder;
mod equilibria;
mod game;
mod ids;
mod run;
mod strategy;

pub use builder::GameBuilder;
pub use equilibria::Equilibria;
pub use game::Game;
pub use ids::{ColourId, NodeId};
pub use run::{Move, Row, Run, Step};
pub use strategy::{Coalition, JointStrategy};

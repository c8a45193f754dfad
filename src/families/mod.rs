//! Games made by rule: seeded random families, and the constructions of Section 7.

pub mod formula;
mod generate;
pub mod reduction;
mod unweighted;

pub use generate::{Family, Recipe, colour_names, open_chain};
pub use unweighted::without_weights;

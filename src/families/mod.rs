//! Games made by rule: seeded random families, and the constructions of Section 7.

pub mod formula;
mod generate;
mod parts;
pub mod reduction;
#[cfg(test)]
mod tests;
mod unweighted;
mod waves;

pub use generate::{Family, Recipe};
pub use parts::{CycleShape, colour_names, open_chain};
pub use unweighted::without_weights;
pub use waves::waves;

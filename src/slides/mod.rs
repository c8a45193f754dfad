//! Still pictures of a run, for slides and paper. Frame `k` of a run is its state after `k` steps.

mod beamer;
mod close_up;
mod deck;
mod excerpt;
pub mod handout;
mod straight_chain;
#[cfg(test)]
mod tests;
pub mod tiles;

pub use deck::{Deck, View};
pub use excerpt::{Excerpt, check_frame};

//! Still pictures of a run, for slides and paper. Frame `k` of a run is its state after `k` steps.

mod beamer;
mod caption;
mod close_up;
mod deck;
mod excerpt;
mod fit;
pub mod handout;
mod history;
mod key;
#[cfg(test)]
mod legibility_tests;
mod lettered;
mod lettering;
mod meter;
mod narrow;
mod prose;
mod room;
mod sheet;
mod stage;
mod still;
#[cfg(test)]
mod tests;
pub mod tiles;

pub use deck::{Deck, View};
pub use excerpt::{Excerpt, check_frame};

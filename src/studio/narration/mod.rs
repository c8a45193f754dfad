//! What is said about the current frame and the selection, in the page and to screen readers.

mod argument;
mod caption;
mod labels;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use argument::{Argument, argument};
pub use caption::{caption, is_repairing};
pub use labels::{chip_hint, prospect, selection_title};

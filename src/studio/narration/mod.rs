//! What is said about the current frame and the selection, in the page and to screen readers.

mod caption;
mod edit;
mod explanation;
mod labels;
mod payoffs;
mod step;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use caption::{Paragraph, Tone};
pub use edit::effect_of_edit;
pub use labels::{Prospect, chip_hint, prospect, selection_title};
pub use step::{caption, is_repairing, proof_remarks};

//! The sentences that the page and the command line share. They are plain text, never markup.

pub mod answers;
pub mod grades;
mod names;
pub mod proofs;
pub mod story;

pub use names::{algorithm_title, called, colours_of, list, name, names, shape};

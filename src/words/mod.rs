//! The sentences that the page and the command line share. They are plain text, never markup.

pub mod answers;
pub mod argument;
pub mod components;
#[cfg(feature = "web")]
pub mod grades;
mod names;
#[cfg(feature = "web")]
pub mod near_chain;
#[cfg(feature = "web")]
pub mod proofs;
pub mod sentence;
pub mod story;

#[cfg(feature = "web")]
pub use names::names;
pub use names::{algorithm_title, called, colours_of, list, name, shape};

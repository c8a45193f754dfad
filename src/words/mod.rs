//! The sentences that the page and the command line share. They are plain text, never markup.

pub mod answers;
pub mod argument;
pub mod components;
pub mod grades;
mod names;
pub mod near_chain;
pub mod proofs;
pub mod sentence;
pub mod story;

pub use names::{
    algorithm_title, colours_of, list, name, names, node_phrase, opening_node_phrase, shape,
};

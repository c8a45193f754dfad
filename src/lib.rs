//! Coordination games on weighted directed graphs, after the paper by Apt, Simon and Wojtczak.
//!
//! The product is a web page and the `coordgame` command. This crate has no public Rust interface;
//! programs use the command's JSON output or the page's JavaScript module.

// The page and the command each use a part of the core. A native build with the feature `web` holds both,
// so that is the build in which unused code is reported.
#![cfg_attr(any(not(feature = "web"), target_arch = "wasm32"), allow(dead_code, unused_imports))]

#[cfg(test)]
mod checks;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod display;
mod drawing;
mod error;
mod families;
mod formats;
mod gallery;
mod game;
mod paths;
mod random;
mod report;
mod search;
mod shape;
#[cfg(feature = "bench")]
mod stopwatch;
mod studio;
mod teaching;
#[cfg(feature = "web")]
mod web;
mod words;

/// The entry points of this package's own binaries. They may change in any release.
#[doc(hidden)]
pub mod internal {
    #[cfg(not(target_arch = "wasm32"))]
    pub use crate::cli::main as command;
    #[cfg(feature = "bench")]
    pub use crate::stopwatch::main as stopwatch;
    #[cfg(feature = "web")]
    pub use crate::web::{start as page, worker};
}

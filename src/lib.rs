//! Coordination games on weighted directed graphs, after [the
//! paper](https://arxiv.org/abs/1910.02693) by Krzysztof R. Apt, Sunil Simon and Dominik Wojtczak.
//!
//! Each node of a graph chooses a colour, and earns the weights of the edges that come in from
//! nodes of the same colour. This crate builds the paper's improvement paths, and searches for
//! equilibria, in exact arithmetic. Numbers of theorems and figures are the paper's.
//!
//! ```
//! use coordgame::{Game, Outcome, Plan};
//!
//! // Two triangles that share node 1: an open chain. A star marks a node's initial colour.
//! let game = Game::read(
//!     "1: red* blue
//!      2: red blue*
//!      3: red* blue
//!      4: blue
//!      5: red* blue
//!      1 -> 2 -> 3 -> 1 -> 4 -> 5 -> 1",
//! )?;
//! assert!(!game.start().is_nash());
//!
//! // For an open chain the default plan is Algorithm 1, whose measure μ rises from row to row.
//! let run = game.run(Plan::default())?;
//! let table: Vec<String> = run.rows().map(|row| row.mu().to_string()).collect();
//! assert_eq!(table, ["(0, 0, 1, −1)", "(1, 0, 2, −2)", "(3, 0, 0, 0)"]);
//!
//! assert_eq!(run.outcome(), Outcome::Nash);
//! assert_eq!(run.last().to_string(), "1=red 2=red 3=red 4=blue 5=blue");
//! # Ok::<(), coordgame::Error>(())
//! ```
//!
//! # Where to look
//!
//! | to | use |
//! | --- | --- |
//! | read or build a game | [`Game::read`], [`Game::example`], [`GameBuilder`] |
//! | write a game or its picture | [`Game::write`], with a [`Format`] |
//! | run an algorithm | [`Game::run`], with a [`Plan`] that names an [`Algorithm`] |
//! | walk the path | [`Run::steps`], [`Run::strategies`] |
//! | follow Algorithm 1 | [`Run::rows`], with their [`Grade`]s, [`Mu`] and [`Case`] |
//! | check a joint strategy | [`Game::start`], then [`JointStrategy`] |
//! | list equilibria | [`Game::equilibria`], with a [`Query`] |
//!
//! The folder `examples` has whole programs. Bad input gives an [`Error`] that names the place and
//! the cause, and has an [`ErrorKind`].
//!
//! # The paper's μ can fall
//!
//! Lemma 12 overlooks a case, and on the example `mu-dip` μ falls. The published grades are the
//! default, and [`Rule::Amended`] mends them: under it μ rises in each of three [`Case`]s, as
//! `docs/proof.md` proves.
//!
//! # Features
//!
//! None adds to this interface. `cli`, the default, builds the `coordgame` command; with
//! `default-features = false` a program does without its dependencies. `web` builds the project's
//! own page, and `bench` its stopwatch.

// Parts of the core serve only the page or only the command. The native build that has both finds
// what serves neither.
#![cfg_attr(
    any(not(feature = "web"), not(feature = "cli"), target_arch = "wasm32"),
    allow(dead_code, unused_imports)
)]

mod api;
#[cfg(all(feature = "cli", not(target_arch = "wasm32")))]
mod cli;
mod display;
mod drawing;
mod error;
mod families;
mod gallery;
mod game;
#[cfg(feature = "web")]
mod link;
mod paths;
mod random;
mod reading;
mod report;
mod search;
mod shape;
mod slides;
#[cfg(feature = "bench")]
mod stopwatch;
#[cfg(feature = "web")]
mod studio;
#[cfg(feature = "web")]
mod teaching;
#[cfg(test)]
mod testing;
#[cfg(feature = "web")]
mod web;
mod words;
mod writing;

pub use api::{
    Coalition, ColourId, Equilibria, Game, GameBuilder, JointStrategy, Move, NodeId, Row, Run, Step,
};
pub use error::{Error, ErrorKind, Result};
pub use game::Exact;
pub use paths::open_chain::{Case, Component, Grade, Mu, Rule};
pub use paths::{Algorithm, Outcome, Plan};
pub use search::Query;
pub use writing::Format;

/// The entry points of this package's own binaries. They may change in any release.
#[doc(hidden)]
pub mod internal {
    #[cfg(all(feature = "cli", not(target_arch = "wasm32")))]
    pub use crate::cli::main as command;
    #[cfg(feature = "bench")]
    pub use crate::stopwatch::main as stopwatch;
    #[cfg(feature = "web")]
    pub use crate::web::{javascript, start as page, worker};
}

//! Games and conversions for the unit tests. [`naive`] is the brute-force reference implementation,
//! and works on the types of [`plain`].

#[path = "../tests/common/mod.rs"]
mod common;

pub use common::{naive, plain, samples};

use crate::gallery::Example;
use crate::game::{Colour, Document, JointStrategy};
use crate::paths::{Cursor, Run};
use crate::reading;
use crate::shape::Model;
use crate::writing;

/// A game of the gallery.
pub fn example(name: &str) -> Model {
    Example::named(name).unwrap().model().unwrap()
}

/// A game from text in any format.
pub fn parse(text: &str) -> Model {
    reading::read(text.as_bytes()).unwrap().model
}

/// A random game of any class, with 2 to `max_nodes` nodes.
pub fn any_game(seed: u64, max_nodes: usize) -> Model {
    parse(&samples::any_game(seed, max_nodes).to_json())
}

/// A random open chain of 2 to `max_cycles` cycles, each of 3 to `max_size` nodes, without weights
/// or bonuses.
pub fn chain(seed: u64, max_cycles: usize, max_size: usize) -> Model {
    parse(&samples::chain(seed, max_cycles, max_size).to_json())
}

/// The game as the naive definitions take it.
pub fn as_plain(document: &Document) -> plain::Game {
    plain::Game::from_json(&writing::json::write(document))
}

/// A joint strategy as the naive definitions take it.
pub fn indices(s: &[Colour]) -> plain::JointStrategy {
    s.iter().map(|colour| colour.index()).collect()
}

/// The reverse of [`indices`].
pub fn colours(s: &[usize]) -> JointStrategy {
    s.iter().copied().map(Colour::new).collect()
}

/// The joint strategy at the start of the run, and after each step.
pub fn frames(run: &Run) -> Vec<JointStrategy> {
    let mut cursor = Cursor::new(run);
    let mut frames = Vec::new();
    for frame in 0..=run.len() {
        cursor.seek(run, frame);
        frames.push(cursor.s.clone());
    }
    frames
}

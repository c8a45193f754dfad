//! The messages that the importer handles.

use super::upload::Reading;
use crate::game::Point;
use crate::reading::choices::Choices;
use crate::studio::binary_file::BinaryFile;

#[derive(Clone, Debug, PartialEq)]
pub enum ImportMessage {
    /// Opens files: a game in any format, a lesson, a collection of games, or a table of nodes
    /// together with one of edges.
    Open(Vec<BinaryFile>),
    /// Adds a game in any format to the open one, centred on `at` if that is given.
    Paste { text: String, at: Option<Point> },
    /// The worker has read the files of the request with this ticket.
    Hear { ticket: u32, reading: Box<Reading> },
    /// Reads the same files again with these choices, from a [`Control`](super::Control) of the
    /// preview.
    Choose(Choices),
    /// Accepts the previewed game. With `as_new` it opens as a new game, even if it was pasted;
    /// otherwise it is opened or pasted as first asked.
    Accept { as_new: bool },
}

//! What the importer can be told.

use super::upload::Reading;
use crate::game::Point;
use crate::reading::choices::Choices;
use crate::studio::binary_file::BinaryFile;

#[derive(Clone, Debug, PartialEq)]
pub enum ImportMessage {
    /// A game in any format, a lesson, a collection of games, or the tables of
    /// nodes and of edges.
    Open(Vec<BinaryFile>),
    /// A game in any format, to be added to the open one; if there is a point, around that.
    Paste { text: String, at: Option<Point> },
    /// From the worker, with the ticket of the request.
    Hear { ticket: u32, reading: Box<Reading> },
    /// Reads the same again, as a [`Control`](super::Control) of the preview says.
    Choose(Choices),
    /// Takes the game of the preview as a new one, or else adds it to the open one.
    Accept { as_new: bool },
}

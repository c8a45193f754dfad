//! What the importer can be told.

use super::upload::Reading;
use crate::game::Point;

#[derive(Clone, Debug, PartialEq)]
pub enum ImportMessage {
    /// With their names: a game in any format, a lesson, a collection of games, or the tables of
    /// nodes and of edges.
    Open(Vec<(String, Vec<u8>)>),
    /// A game in any format, to be added to the open one; if there is a point, around that.
    Paste {
        text: String,
        at: Option<Point>,
    },
    Hear {
        ticket: u32,
        reading: Box<Reading>,
    },
    /// Reads the same again, as a [`Control`](super::Control) of the preview says.
    Choose(String),
    /// Takes the game of the preview as a new one, or else adds it to the open one.
    Accept {
        as_new: bool,
    },
}

//! What the importer can be told.

use super::upload::Reading;
use crate::game::Point;

#[derive(Clone, Debug, PartialEq)]
pub enum ImportMessage {
    /// A game in any format, a lesson, or a collection of games.
    Open {
        name: String,
        bytes: Vec<u8>,
    },
    /// A game in any format, to be added to the open one; if there is a point, around that.
    Paste {
        text: String,
        at: Option<Point>,
    },
    Hear {
        ticket: u32,
        reading: Reading,
    },
}

//! The messages that start, update and cancel searches.

use super::job::Question;
use super::reply::Reply;

#[derive(Clone, Debug, PartialEq)]
pub enum SearchMessage {
    Ask(Question),
    /// The worker reports progress or an answer.
    Hear(Reply),
    Cancel,
    /// Discards all searches, because the game that they are about has changed.
    Forget,
}

//! What the searches can be told.

use super::job::Question;
use super::reply::Reply;

#[derive(Clone, Debug, PartialEq)]
pub enum SearchMessage {
    Ask(Question),
    /// From the worker.
    Hear(Reply),
    Cancel,
    /// The game has changed, and answers are about one game only.
    Forget,
}

//! The messages that the answers handle.

use crate::studio::searches::Reply;

#[derive(Clone, Debug, PartialEq)]
pub enum AnswersMessage {
    /// Puts the next open question to the worker, if the answers are on show and it is free.
    AskNext,
    /// The worker has answered, has failed, or has run out of time.
    Hear(Reply),
    /// Discards the answers, because the game that they are about has changed.
    Forget,
}

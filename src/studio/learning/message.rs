//! What a lesson or an exercise can be told.

use super::activity::Activity;
use crate::studio::shared::Shared;
use crate::teaching::exercise::Answer;
use crate::teaching::sandbox::Sandbox;

#[derive(Clone, Debug, PartialEq)]
pub enum LearningMessage {
    /// Opens this screen of the lesson, counted from 0.
    TurnTo(usize),
    /// A clicker's buttons: through the run, and on through a lesson's screens.
    PageUp,
    PageDown,
    /// Picks this option of a lesson's question.
    Choose(String),
    Answer(Answer),
    /// The colours have changed, so the verdict on an exercise no longer holds.
    ClearFeedback,
    /// Sees whether the screen's task has just been done.
    CheckTask,
    Sandbox(Sandbox),
    /// Another game has been opened, for this purpose.
    Begin(Shared<Activity>),
}

//! What a lesson or an exercise can be told.

use super::activity::Activity;
use crate::studio::shared::Shared;
use crate::teaching::adversary::AdversaryAction;
use crate::teaching::exercise::Answer;
use crate::teaching::question::Pick;
use crate::teaching::sandbox::Sandbox;
use crate::teaching::sheet::Sheet;

#[derive(Clone, Debug, PartialEq)]
pub enum LearningMessage {
    /// Opens this screen of the lesson or exercise of the sheet, counted from 0.
    TurnTo(usize),
    NextTask,
    /// A clicker's buttons: through the run and the answers, and on through a lesson's screens.
    PageUp,
    PageDown,
    /// Answers the question of a lesson or an exercise.
    Pick(Pick),
    /// Answers an exercise that has no picks.
    Answer(Answer),
    Oppose(AdversaryAction),
    /// Adds this step to the proof.
    Place(usize),
    /// The colours have changed, so the verdict on an exercise no longer holds.
    ClearFeedback,
    /// Sees whether the screen's task has just been done.
    CheckTask,
    /// Takes away the offer of the course.
    Decline,
    /// Forgets what has been done of the open lesson or sheet, and goes to its start.
    StartAfresh,
    /// The sheet that the lecturer is making.
    Compose(Sheet),
    /// The student's name, for their result.
    Sign(String),
    Sandbox(Sandbox),
    /// Another game has been opened, for this purpose.
    Begin(Shared<Activity>),
}

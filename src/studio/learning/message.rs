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
    /// Sets the next task of the screen.
    NextTask,
    /// A clicker's back button: back through the run, and then to the screen before.
    PageUp,
    /// A clicker's forward button: on through the run and the answers, and then to the next screen.
    PageDown,
    /// Answers the question of a lesson or an exercise.
    Pick(Pick),
    /// Answers an exercise that has no picks.
    Answer(Answer),
    /// Acts in the game against the proof.
    Adversary(AdversaryAction),
    /// Adds this step to the proof.
    PlaceProofStep(usize),
    /// The colours have changed, so the verdict on an exercise no longer holds.
    ClearFeedback,
    /// Sees whether the screen's task has just been done.
    CheckTask,
    /// Takes away the offer of the course.
    DeclineCourse,
    /// Forgets what has been done of the open lesson or sheet, and goes to its start.
    StartAfresh,
    /// Replaces the sheet that the lecturer is making.
    SetDraftSheet(Sheet),
    /// Sets the student's name, for their result.
    SetStudentName(String),
    /// Replaces the sandbox's grades.
    Sandbox(Sandbox),
    /// A game has been opened for this activity.
    Begin(Shared<Activity>),
}

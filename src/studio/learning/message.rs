//! The messages that drive lessons, exercises and homework.

use super::activity::Activity;
use crate::studio::shared::Shared;
use crate::teaching::adversary::AdversaryAction;
use crate::teaching::exercise::Answer;
use crate::teaching::question::Pick;
use crate::teaching::sandbox::Sandbox;
use crate::teaching::sheet::Sheet;

#[derive(Clone, Debug, PartialEq)]
pub enum LearningMessage {
    /// Opens the lesson's screen, or the homework sheet's page, that has this index.
    TurnTo(usize),
    /// Goes on to the next task of the screen.
    NextTask,
    /// A presentation remote's back button: steps back through the run, and then turns to the
    /// previous screen.
    PageUp,
    /// A presentation remote's forward button: steps through the run, gives the right answers, and
    /// then turns to the next screen.
    PageDown,
    /// Answers the question of a lesson or an exercise with one click.
    Pick(Pick),
    /// Answers an exercise that takes more than one click.
    Answer(Answer),
    /// Acts in the game against the proof.
    Adversary(AdversaryAction),
    /// Adds this step to the proof.
    PlaceProofStep(usize),
    /// The colours have changed, so the verdict on an exercise no longer holds.
    ClearFeedback,
    /// Checks whether the reader has reached the state that the screen's task asks for.
    CheckTask,
    /// Forgets what has been done of the open lesson or sheet, and goes to its start.
    StartAfresh,
    /// Replaces the sheet that the lecturer is making.
    SetDraftSheet(Sheet),
    /// Sets the student's name, for their result.
    SetStudentName(String),
    /// Replaces the sandbox's grades.
    Sandbox(Sandbox),
    /// Starts this activity, whose game has just been opened.
    Begin(Shared<Activity>),
}

//! Being in a lesson or an exercise, and the grade sandbox.

mod activity;
mod message;
#[cfg(test)]
mod tests;

pub use activity::{Activity, LessonScreen};
pub use message::LearningMessage;

use super::canvas::CanvasMessage;
use super::chrome::ChromeMessage;
use super::message::Outbox;
use super::navigation::NavigationMessage;
use super::opening;
use super::playback::{Frame, Step};
use super::selection::Selection;
use super::shared::Shared;
use crate::error::Result;
use crate::shape::Model;
use crate::teaching::facts::Facts;
use crate::teaching::lesson::{Part, agrees};
use crate::teaching::markup::{Rich, render};
use crate::teaching::sandbox::Sandbox;

#[derive(Default)]
pub struct Learning {
    activity: Shared<Activity>,
    sandbox: Sandbox,
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub model: &'a Model,
    pub frame: &'a Frame,
}

impl Learning {
    pub fn handle(&mut self, message: LearningMessage, context: Context, out: &mut Outbox) -> Result<()> {
        let (screen, frame, can_step) = (self.activity.screen(), context.frame, self.activity.shows(Part::Steps));
        match message {
            LearningMessage::TurnTo(index) => {
                if let Some(screen) = screen {
                    opening::screen(screen.lesson.clone(), index, out)?;
                    out.send(NavigationMessage::UpdateAddress);
                }
            }
            LearningMessage::PageUp => match screen {
                Some(screen) if screen.index > 0 && (!can_step || frame.number() <= screen.frame) => {
                    out.send(LearningMessage::TurnTo(screen.index - 1));
                }
                _ => out.send(Step::Previous),
            },
            LearningMessage::PageDown => match screen {
                Some(screen) if !screen.is_last() && (!can_step || frame.is_last() || screen.praise.is_some()) => {
                    out.send(LearningMessage::TurnTo(screen.index + 1));
                }
                _ => out.send(Step::Next),
            },
            LearningMessage::Choose(option) => {
                if let Activity::Lesson(screen) = self.activity.make_mut() {
                    screen.chosen = Some(option);
                }
            }
            LearningMessage::Answer(answer) => {
                if let Activity::Exercise { exercise, feedback } = self.activity.make_mut() {
                    *feedback = Some(exercise.mark(context.model, frame.s(), &answer)?);
                    out.send(ChromeMessage::Inform(Vec::new()));
                }
            }
            LearningMessage::ClearFeedback => {
                if let Activity::Exercise { feedback, .. } = self.activity.make_mut() {
                    *feedback = None;
                }
            }
            LearningMessage::CheckTask => {
                if let Some(praise) =
                    screen.filter(|screen| screen.praise.is_none()).and_then(|screen| earned(screen, context))
                    && let Activity::Lesson(screen) = self.activity.make_mut()
                {
                    screen.praise = Some(praise);
                    // On a small screen, the selected node's panel would hide what the lesson now says.
                    out.send(CanvasMessage::Select(Selection::default()));
                }
            }
            LearningMessage::Sandbox(sandbox) => self.sandbox = sandbox,
            LearningMessage::Begin(activity) => self.activity = activity,
        }
        Ok(())
    }

    pub fn activity(&self) -> &Shared<Activity> {
        &self.activity
    }

    pub fn sandbox(&self) -> &Sandbox {
        &self.sandbox
    }
}

/// What the screen says, if its task is done.
fn earned(screen: &LessonScreen, Context { model, frame }: Context) -> Option<Rich> {
    if let Some(answer) = &screen.answer {
        // A question is about the screen as it opened, whatever the reader has moved since.
        return screen.chosen.as_ref().is_some_and(|chosen| agrees(answer, chosen)).then(|| screen.then.clone());
    }
    let (script, now) = (screen.script(), Facts { model, run: frame.run(), frame: frame.number() });
    let is_met = |(fact, wanted): (&String, &String)| now.get(fact).is_ok_and(|value| agrees(&value, wanted));
    // Where the task is to watch the algorithm, moves by hand do not do it.
    let is_shortcut = frame.recording().is_detour && script.show.contains(&Part::Steps);
    let is_done = !script.until.is_empty() && !is_shortcut && script.until.iter().all(is_met);
    is_done.then(|| render(&script.then, |fact| now.get(fact)).unwrap_or_default())
}

//! Being in a lesson or an exercise, the reader's progress, and the grade sandbox.

mod activity;
mod homework;
mod message;
mod progress;
mod screen;
#[cfg(test)]
mod tests;

pub use activity::{Activity, Board, Place};
pub use homework::Homework;
pub use message::LearningMessage;
pub use progress::Standing;
pub use screen::LessonScreen;

use super::canvas::CanvasMessage;
use super::chrome::ChromeMessage;
use super::message::Outbox;
use super::navigation::NavigationMessage;
use super::opening;
use super::playback::{Frame, PlaybackMessage, Step};
use super::selection::Selection;
use super::shared::Shared;
use super::store::Store;
use crate::error::Result;
use crate::shape::Model;
use crate::teaching::exercise::Answer;
use crate::teaching::facts::Facts;
use crate::teaching::hand_in::{encode_answer, encode_pick};
use crate::teaching::lesson::{COURSE, Lesson, Part};
use crate::teaching::question::Pick;
use crate::teaching::sandbox::Sandbox;
use crate::teaching::sheet::Sheet;
use progress::Progress;
use std::rc::Rc;

pub struct Learning {
    activity: Shared<Activity>,
    sandbox: Sandbox,
    progress: Progress,
    course: Lesson,
    store: Rc<dyn Store>,
    /// The sheet last worked on, and the one that the lecturer is making.
    homework: Option<Homework>,
    draft: Sheet,
    /// In the open lesson; outside one, in the course.
    standing: Shared<Standing>,
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub model: &'a Model,
    pub frame: &'a Frame,
}

impl<'a> Context<'a> {
    fn facts(self) -> Facts<'a> {
        Facts {
            model: self.model,
            run: self.frame.run(),
            frame: self.frame.number(),
        }
    }
}

impl Learning {
    pub fn new(store: Rc<dyn Store>) -> Result<Self> {
        let progress = Progress::new(store.clone());
        let course = Lesson::built_in(COURSE.name)?;
        let standing = Shared::new(progress.standing(&course));
        Ok(Self {
            activity: Shared::default(),
            sandbox: Sandbox::default(),
            progress,
            course,
            standing,
            store,
            homework: None,
            draft: Sheet::default(),
        })
    }

    pub fn handle(
        &mut self,
        message: LearningMessage,
        context: Context,
        out: &mut Outbox,
    ) -> Result<()> {
        let screen = self.activity.screen();
        match message {
            LearningMessage::TurnTo(index) => {
                if let Some(screen) = screen {
                    opening::screen(screen.lesson.clone(), index, out)?;
                } else if let Some(place) = self.activity.place() {
                    opening::sheet(Place { index, ..place }, out)?;
                }
                out.send(NavigationMessage::UpdateAddress);
            }
            LearningMessage::NextTask => {
                let follows_row = matches!(self.activity.picked(), Some(Pick::Row(_)));
                self.work(out, LessonScreen::next_task);
                // A choice that follows the pick of a row is about that row.
                let stays = follows_row && self.activity.question().is_none();
                if let Some(frame) = self
                    .activity
                    .screen()
                    .and_then(LessonScreen::horizon)
                    .filter(|_| !stays)
                {
                    out.send(PlaybackMessage::Conceal(frame));
                    out.send(CanvasMessage::Select(Selection::default()));
                }
            }
            LearningMessage::PageUp => match screen {
                Some(screen)
                    if screen.index > 0
                        && (!screen.shows(Part::Steps)
                            || context.frame.number() <= screen.frame) =>
                {
                    out.send(LearningMessage::TurnTo(screen.index - 1));
                }
                _ => out.send(Step::Previous),
            },
            LearningMessage::PageDown => self.page_down(context, out),
            LearningMessage::Pick(pick) => self.pick(pick, context, out)?,
            LearningMessage::Answer(answer) => {
                if let Activity::Exercise {
                    exercise, feedback, ..
                } = self.activity.make_mut()
                {
                    *feedback = Some(exercise.mark(context.model, context.frame.s(), &answer)?);
                    out.send(ChromeMessage::Inform(Vec::new()));
                    // A colour that is pressed before any node is chosen is a slip, and no answer.
                    if !matches!(&answer, Answer::Coalition(deviation) if deviation.members.is_empty())
                    {
                        self.note(encode_answer(&answer, context.frame.s()));
                    }
                }
            }
            LearningMessage::Oppose(action) => self.work(out, |screen| screen.oppose(action)),
            LearningMessage::Place(step) => self.work(out, |screen| screen.place(step)),
            LearningMessage::ClearFeedback => {
                if let Activity::Exercise { feedback, .. } = self.activity.make_mut() {
                    *feedback = None;
                    // On a small screen, the moved node's panel would hide the button that checks.
                    out.send(CanvasMessage::Select(Selection::default()));
                }
            }
            LearningMessage::CheckTask => {
                let is_detour = context.frame.recording().is_detour;
                if let Some(praise) =
                    screen.and_then(|screen| screen.reached(context.facts(), is_detour))
                {
                    self.work(out, |screen| screen.praise(praise));
                }
            }
            LearningMessage::Decline => {
                self.progress.decline(&self.course);
                self.take_stock();
            }
            LearningMessage::StartAfresh => {
                if let Some(screen) = screen {
                    self.progress.forget(&screen.lesson);
                } else if let Some(homework) = &mut self.homework {
                    homework.forget(&*self.store);
                }
                out.send(LearningMessage::TurnTo(0));
            }
            LearningMessage::Compose(sheet) => {
                self.draft = sheet;
                out.send(ChromeMessage::Inform(Vec::new()));
            }
            LearningMessage::Sign(name) => {
                if let Some(homework) = &mut self.homework {
                    homework.sign(name, &*self.store);
                }
            }
            LearningMessage::Sandbox(sandbox) => self.sandbox = sandbox,
            LearningMessage::Begin(activity) => {
                if let Some(Place { sheet, .. }) = activity.place()
                    && self
                        .homework
                        .as_ref()
                        .is_none_or(|homework| homework.sheet != sheet)
                {
                    self.homework = Some(Homework::load(sheet, &*self.store));
                }
                self.activity = activity;
                self.take_stock();
            }
        }
        Ok(())
    }

    /// Changes the screen. If that solves its task, the run goes on to show the answer.
    fn work(&mut self, out: &mut Outbox, change: impl FnOnce(&mut LessonScreen)) {
        let Activity::Lesson(screen) = self.activity.make_mut() else {
            return;
        };
        let was_solved = screen.is_solved();
        change(screen);
        if let Some(task) = screen.task().filter(|_| screen.is_solved() && !was_solved) {
            // On a small screen, the selected node's panel would hide what the lesson now says.
            out.send(CanvasMessage::Select(Selection::default()));
            if task.shown_at > task.frame {
                out.send(PlaybackMessage::Reveal {
                    from: task.frame,
                    to: task.shown_at,
                });
            }
            self.take_stock();
        }
    }

    fn pick(&mut self, pick: Pick, context: Context, out: &mut Outbox) -> Result<()> {
        let facts = context.facts();
        match &*self.activity {
            Activity::Lesson(screen) => {
                let Some(feedback) = screen.mark(facts, pick)? else {
                    return Ok(());
                };
                // The picture goes to what is spoken of: the frame that was asked about, or the
                // repair that was picked.
                match (pick, &facts.run.table, screen.horizon()) {
                    (Pick::Row(row), Some(table), _) if screen.rows.is_empty() => {
                        out.send(PlaybackMessage::Reveal {
                            from: table.rows[row - 1].after,
                            to: table.rows[row].after,
                        });
                    }
                    (Pick::Choice(_), ..) | (.., None) => {}
                    (.., Some(frame)) => out.send(PlaybackMessage::Seek(frame)),
                }
                self.work(out, |screen| screen.answer(pick, feedback));
            }
            Activity::Exercise {
                exercise, place, ..
            } => {
                let facts = Facts { frame: 0, ..facts };
                let Some(question) = self.activity.question() else {
                    return Ok(());
                };
                let (exercise, feedback) = (
                    exercise.clone(),
                    question.mark(exercise.subject(facts), pick)?,
                );
                if feedback.right && exercise.shows(Part::Steps, true) {
                    out.send(PlaybackMessage::Reveal {
                        from: 0,
                        to: question.shown_at(facts),
                    });
                }
                let answer = encode_pick(&question.picks(exercise.subject(facts)), pick);
                let place = place.clone();
                self.activity = Shared::new(Activity::Exercise {
                    exercise,
                    place,
                    picked: Some(pick),
                    feedback: Some(feedback),
                });
                self.note(answer);
            }
            Activity::Free | Activity::HandIn(_) => {}
        }
        Ok(())
    }

    fn note(&mut self, answer: String) {
        if let Some((place, homework)) = self.activity.place().zip(self.homework.as_mut()) {
            homework.note(place.index, answer, &*self.store);
        }
    }

    fn page_down(&self, context: Context, out: &mut Outbox) {
        let Some(screen) = self.activity.screen() else {
            return out.send(Step::Next);
        };
        let is_right = |&pick: &Pick| {
            screen
                .mark(context.facts(), pick)
                .is_ok_and(|mark| mark.is_some_and(|mark| mark.right))
        };
        let answer = screen
            .script()
            .conceals_run()
            .then(|| screen.picks().into_iter().find(is_right))
            .flatten();
        let has_steps_left = screen.shows(Part::Steps) && !context.frame.is_at_horizon();
        match answer {
            _ if has_steps_left
                && (screen.script().conceals_run() || !screen.is_solved() || screen.is_last()) =>
            {
                out.send(Step::Next)
            }
            Some(pick) => out.send(LearningMessage::Pick(pick)),
            None if screen.has_next_task() => out.send(LearningMessage::NextTask),
            None if screen.is_last() => {}
            None => out.send(LearningMessage::TurnTo(screen.index + 1)),
        }
    }

    /// Notes where the reader is, and reads back how far they have come.
    fn take_stock(&mut self) {
        let screen = self.activity.screen();
        if let Some(screen) = screen {
            self.progress
                .visit(&screen.lesson, screen.index, screen.is_done());
        }
        self.standing = Shared::new(
            self.progress
                .standing(screen.map_or(&self.course, |screen| &screen.lesson)),
        );
    }

    pub fn activity(&self) -> &Shared<Activity> {
        &self.activity
    }

    /// While a sheet is open.
    pub fn homework(&self) -> Option<&Homework> {
        self.activity.place().and(self.homework.as_ref())
    }

    pub fn draft(&self) -> &Sheet {
        &self.draft
    }

    pub fn sandbox(&self) -> &Sandbox {
        &self.sandbox
    }

    pub fn standing(&self) -> &Shared<Standing> {
        &self.standing
    }

    pub fn standing_in(&self, lesson: &Lesson) -> Standing {
        self.progress.standing(lesson)
    }

    /// The reader's standing in the course, while it should be offered: until they finish it or
    /// turn it down.
    pub fn invitation(&self) -> Option<&Shared<Standing>> {
        let is_open = !self.standing.declined && self.standing.done.last() == Some(&false);
        (is_open && self.activity.screen().is_none() && self.homework().is_none())
            .then_some(&self.standing)
    }
}

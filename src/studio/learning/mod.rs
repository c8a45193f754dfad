//! The state of the open lesson or exercise, the reader's progress, and the grade sandbox.

mod activity;
mod homework;
mod message;
mod progress;
mod screen;
#[cfg(test)]
mod tests;

pub use activity::{Activity, Board, SheetPage};
pub use homework::Homework;
pub use message::LearningMessage;
pub use progress::LessonProgress;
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
use crate::teaching::lesson::{COURSE, Lesson, PROOF, Part};
use crate::teaching::question::Pick;
use crate::teaching::results::{encode_answer, encode_pick};
use crate::teaching::sandbox::Sandbox;
use crate::teaching::sheet::Sheet;
use progress::Progress;
use std::rc::Rc;

/// The part of the studio that holds the lesson or exercise, and what the reader has done.
pub struct Learning {
    activity: Shared<Activity>,
    sandbox: Sandbox,
    /// The stored progress in all lessons.
    progress: Progress,
    /// The lesson that a first visit offers.
    course: Lesson,
    /// The lesson that follows on from it.
    proof: Lesson,
    store: Rc<dyn Store>,
    /// The sheet last worked on.
    homework: Option<Homework>,
    /// The sheet that the lecturer is making.
    draft: Sheet,
    /// The reader's progress in the open lesson, or in the course if none is open.
    lesson_progress: Shared<LessonProgress>,
}

/// What [`Learning`] needs to read from the other parts of the studio.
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
        let lesson_progress = Shared::new(progress.in_lesson(&course));
        Ok(Self {
            activity: Shared::default(),
            sandbox: Sandbox::default(),
            progress,
            course,
            proof: Lesson::built_in(PROOF.name)?,
            lesson_progress,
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
        match message {
            LearningMessage::Begin(activity) => self.begin(activity),
            LearningMessage::TurnTo(index) => self.turn_to(index, out)?,
            LearningMessage::NextTask => self.next_task(out),
            LearningMessage::PageUp => self.page_up(context, out),
            LearningMessage::PageDown => self.page_down(context, out),
            LearningMessage::Pick(pick) => {
                if self.activity.screen().is_some() {
                    self.pick_in_lesson(pick, context, out)?;
                } else {
                    self.pick_in_exercise(pick, context, out)?;
                }
            }
            LearningMessage::Answer(answer) => self.answer_exercise(&answer, context, out)?,
            LearningMessage::Adversary(action) => {
                self.update_screen(out, |screen| screen.act_as_adversary(action));
            }
            LearningMessage::PlaceProofStep(step) => {
                self.update_screen(out, |screen| screen.place_proof_step(step));
            }
            LearningMessage::ClearFeedback => self.clear_feedback(out),
            LearningMessage::CheckTask => self.check_task(context, out),

            LearningMessage::StartAfresh => self.start_afresh(out),
            LearningMessage::SetDraftSheet(sheet) => {
                sheet.check_game()?;
                self.draft = sheet;
                clear_notice(out);
            }
            LearningMessage::SetStudentName(name) => {
                if let Some(homework) = &mut self.homework {
                    homework.set_name(name, &*self.store);
                }
            }
            LearningMessage::Sandbox(sandbox) => self.sandbox = sandbox,
        }
        Ok(())
    }

    fn begin(&mut self, activity: Shared<Activity>) {
        if let Some(page) = activity.sheet_page() {
            let loaded_sheet = self.homework.as_ref().map(|homework| &homework.sheet);
            if loaded_sheet != Some(&page.sheet) {
                self.homework = Some(Homework::load(page.sheet, &*self.store));
            }
        }
        self.activity = activity;
        self.update_progress();
    }

    fn turn_to(&self, index: usize, out: &mut Outbox) -> Result<()> {
        if let Some(screen) = self.activity.screen() {
            opening::screen(screen.lesson.clone(), index, out)?;
        } else if let Some(page) = self.activity.sheet_page() {
            opening::sheet(SheetPage { index, ..page }, out)?;
        }
        out.send(NavigationMessage::UpdateAddress);
        Ok(())
    }

    fn start_afresh(&mut self, out: &mut Outbox) {
        if let Some(screen) = self.activity.screen() {
            self.progress.forget(&screen.lesson);
        } else if let Some(homework) = &mut self.homework {
            homework.forget(&*self.store);
        }
        out.send(LearningMessage::TurnTo(0));
    }

    /// Steps back as far as the frame at which the screen opened, and then turns to the previous
    /// screen.
    fn page_up(&self, context: Context, out: &mut Outbox) {
        let Some(screen) = self.activity.screen() else {
            out.send(Step::Previous);
            return;
        };
        let can_step_back = screen.shows(Part::Steps) && context.frame.number() > screen.frame;
        if can_step_back || screen.index == 0 {
            out.send(Step::Previous);
        } else {
            out.send(LearningMessage::TurnTo(screen.index - 1));
        }
    }

    /// Does the first of these that applies: steps forward, gives the right answer, goes to the
    /// next task, or turns to the next screen.
    fn page_down(&self, context: Context, out: &mut Outbox) {
        let Some(screen) = self.activity.screen() else {
            out.send(Step::Next);
            return;
        };
        let conceals_run = screen.script().conceals_run();
        let has_steps_left = screen.shows(Part::Steps) && !context.frame.is_at_horizon();
        // If the whole run is visible and the task is done, the remaining steps are skipped.
        let skips_steps = !conceals_run && screen.is_solved() && !screen.is_last();
        if has_steps_left && !skips_steps {
            out.send(Step::Next);
        } else if conceals_run && let Some(pick) = screen.right_pick(context.facts()) {
            out.send(LearningMessage::Pick(pick));
        } else if screen.has_next_task() {
            out.send(LearningMessage::NextTask);
        } else if !screen.is_last() {
            out.send(LearningMessage::TurnTo(screen.index + 1));
        }
    }

    fn next_task(&mut self, out: &mut Outbox) {
        let was_row_picked = matches!(self.activity.picked(), Some(Pick::Row(_)));
        self.update_screen(out, LessonScreen::next_task);
        // After a row was picked, a multiple-choice task is about that row, so the picture stays on
        // it.
        if was_row_picked && self.activity.question().is_none() {
            return;
        }
        if let Some(frame) = self.activity.screen().and_then(LessonScreen::horizon) {
            out.send(PlaybackMessage::Conceal(frame));
            clear_selection(out);
        }
    }

    /// Marks the task as done if the reader has reached the state that it asks for.
    fn check_task(&mut self, context: Context, out: &mut Outbox) {
        let is_detour = context.frame.recording().is_detour;
        if let Some(screen) = self.activity.screen()
            && let Some(text) = screen.text_if_reached(context.facts(), is_detour)
        {
            self.update_screen(out, |screen| screen.solve_with_text(text));
        }
    }

    fn pick_in_lesson(&mut self, pick: Pick, context: Context, out: &mut Outbox) -> Result<()> {
        let Some(screen) = self.activity.screen() else {
            return Ok(());
        };
        let facts = context.facts();
        let Some(feedback) = screen.mark(facts, pick)? else {
            return Ok(());
        };
        // The picture shows what the feedback is about: the repair that was picked, or else the
        // frame at which the question was asked.
        if let Pick::Row(row) = pick
            && let Some(table) = &facts.run.table
            && screen.rows.is_empty()
        {
            out.send(PlaybackMessage::Reveal {
                from: table.rows[row - 1].frame,
                to: table.rows[row].frame,
            });
        } else if !matches!(pick, Pick::Choice(_))
            && let Some(frame) = screen.horizon()
        {
            out.send(PlaybackMessage::Seek(frame));
        }
        self.update_screen(out, |screen| screen.record_answer(pick, feedback));
        Ok(())
    }

    /// Changes the open screen. If that solves its task, the run goes on to show the answer.
    fn update_screen(&mut self, out: &mut Outbox, change: impl FnOnce(&mut LessonScreen)) {
        let Activity::Lesson(screen) = self.activity.make_mut() else {
            return;
        };
        let was_solved = screen.is_solved();
        change(screen);
        let is_newly_solved = screen.is_solved() && !was_solved;
        if is_newly_solved && let Some(task) = screen.task() {
            // On a small screen, the selected node's panel would hide the feedback.
            clear_selection(out);
            if task.shown_at > task.frame {
                out.send(PlaybackMessage::Reveal {
                    from: task.frame,
                    to: task.shown_at,
                });
            }
            self.update_progress();
        }
    }

    /// Stores where the reader is, and reads back how far they have come.
    fn update_progress(&mut self) {
        let lesson_progress = match self.activity.screen() {
            Some(screen) => {
                let lesson = &screen.lesson;
                self.progress.visit(lesson, screen.index, screen.is_done());
                self.progress.in_lesson(lesson)
            }
            None => self.progress.in_lesson(&self.course),
        };
        self.lesson_progress = Shared::new(lesson_progress);
    }

    fn pick_in_exercise(&mut self, pick: Pick, context: Context, out: &mut Outbox) -> Result<()> {
        let Activity::Exercise { exercise, .. } = &*self.activity else {
            return Ok(());
        };
        let Some(question) = self.activity.question() else {
            return Ok(());
        };
        // An exercise is about the start of its run, wherever the reader has stepped since.
        let facts = context.facts().at(0);
        let question_context = exercise.question_context(facts);
        let feedback = question.mark(question_context, pick)?;
        if feedback.right && exercise.shows_from_start(Part::Steps) {
            out.send(PlaybackMessage::Reveal {
                from: 0,
                to: question.shown_at(facts),
            });
        }
        let encoded = encode_pick(&question.picks(question_context), pick);
        self.activity = Shared::new(Activity::Exercise {
            exercise: exercise.clone(),
            place: self.activity.sheet_page(),
            picked: Some(pick),
            feedback: Some(feedback),
        });
        self.record_in_homework(encoded);
        Ok(())
    }

    fn answer_exercise(
        &mut self,
        answer: &Answer,
        context: Context,
        out: &mut Outbox,
    ) -> Result<()> {
        answer.check_for_slips()?;
        let Activity::Exercise {
            exercise, feedback, ..
        } = self.activity.make_mut()
        else {
            return Ok(());
        };
        let s = context.frame.s();
        *feedback = Some(exercise.mark(context.model, s, answer)?);
        clear_notice(out);
        // Pressing a colour before choosing any node is taken as an accident, and does not use up
        // the first answer.
        let is_accidental =
            matches!(answer, Answer::Coalition(coalition) if coalition.members.is_empty());
        if !is_accidental {
            self.record_in_homework(encode_answer(answer, s));
        }
        Ok(())
    }

    /// Keeps an encoded answer, if its exercise is on a sheet.
    fn record_in_homework(&mut self, answer: String) {
        if let Some(page) = self.activity.sheet_page()
            && let Some(homework) = &mut self.homework
        {
            homework.record_answer(page.index, answer, &*self.store);
        }
    }

    fn clear_feedback(&mut self, out: &mut Outbox) {
        if let Activity::Exercise { feedback, .. } = self.activity.make_mut() {
            *feedback = None;
            // On a small screen, the moved node's panel would hide the button that checks.
            clear_selection(out);
        }
    }

    pub fn activity(&self) -> &Shared<Activity> {
        &self.activity
    }

    /// The student's work on the sheet that is open.
    pub fn homework(&self) -> Option<&Homework> {
        match self.activity.sheet_page() {
            Some(_) => self.homework.as_ref(),
            None => None,
        }
    }

    /// The sheet that the lecturer is making.
    pub fn draft(&self) -> &Sheet {
        &self.draft
    }

    pub fn sandbox(&self) -> &Sandbox {
        &self.sandbox
    }

    /// The reader's progress in the open lesson, or in the course if none is open.
    pub fn lesson_progress(&self) -> &Shared<LessonProgress> {
        &self.lesson_progress
    }

    /// The lesson and the screen at which the reader left off: in the course, or after it in the
    /// proof.
    pub fn place_to_resume(&self) -> Option<(&'static str, usize)> {
        let in_course = self.progress.in_lesson(&self.course).at;
        let is_mid_course = in_course.is_some_and(|index| index + 1 < self.course.screens.len());
        if !is_mid_course && let Some(index) = self.progress.in_lesson(&self.proof).at {
            return Some((PROOF.name, index));
        }
        Some((COURSE.name, in_course?))
    }

    pub fn progress_in(&self, lesson: &Lesson) -> LessonProgress {
        self.progress.in_lesson(lesson)
    }
}

fn clear_selection(out: &mut Outbox) {
    out.send(CanvasMessage::Select(Selection::default()));
}

fn clear_notice(out: &mut Outbox) {
    out.send(ChromeMessage::Inform(Vec::new()));
}

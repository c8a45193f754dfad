//! Being in a lesson or an exercise.

use super::Studio;
use crate::error::Result;
use crate::game::Node;
use crate::teaching::exercise::{Answer, Exercise, Feedback, Kind};
use crate::teaching::facts::Facts;
use crate::teaching::lesson::{Lesson, Part, Screen, agrees};
use crate::teaching::markup::{Rich, render};
use std::rc::Rc;

pub enum Activity {
    Free,
    Lesson(Box<Reading>),
    Exercise(Exercise, Option<Feedback>),
}

/// A screen of a lesson, and how far the reader is with it.
pub struct Reading {
    pub lesson: Rc<Lesson>,
    pub index: usize,
    /// The frame at which the screen opens.
    pub frame: usize,
    pub light: Vec<Node>,
    pub text: Rich,
    pub task: Rich,
    pub hint: Rich,
    answer: Option<String>,
    /// The option last picked.
    pub chosen: Option<String>,
    /// What the screen says once its task is done.
    pub praise: Option<Rich>,
}

impl Reading {
    pub fn screen(&self) -> &Screen {
        &self.lesson.screens[self.index]
    }
}

impl Studio {
    /// Whether this part of the page is on show. An exercise hides what would give its answer away.
    pub fn shows(&self, part: Part) -> bool {
        match &self.activity {
            Activity::Free => true,
            Activity::Lesson(reading) => reading.screen().show.contains(&part),
            Activity::Exercise(exercise, feedback) => {
                part == Part::Grades
                    && (exercise.kind == Kind::Mu || feedback.as_ref().is_some_and(|feedback| feedback.right))
            }
        }
    }

    /// Whether nodes may be moved by hand.
    pub fn is_playable(&self) -> bool {
        !matches!(&self.activity, Activity::Exercise(exercise, _) if exercise.kind != Kind::Recolour)
    }

    pub(super) fn stage(&mut self, lesson: Rc<Lesson>, index: usize) -> Result<()> {
        let stage = lesson.stage(index)?;
        let (frame, light, text, task, hint, answer) =
            (stage.frame, stage.light, stage.text, stage.task, stage.hint, stage.answer);
        let reading = Reading { lesson, index, frame, light, text, task, hint, answer, chosen: None, praise: None };
        self.load(stage.model, stage.plan, Activity::Lesson(Box::new(reading)))?;
        self.playback.seek(&self.model, frame);
        self.pace.by_iteration = false;
        self.pace.speed = if self.playback.run.len() > 20 { 4.0 } else { 1.0 };
        self.sandbox = stage.sandbox.unwrap_or_default();
        Ok(())
    }

    pub(super) fn turn_to(&mut self, index: usize) -> Result<()> {
        if let Activity::Lesson(reading) = &self.activity {
            self.stage(reading.lesson.clone(), index)?;
            self.write_address(false);
        }
        Ok(())
    }

    pub(super) fn choose(&mut self, option: &str) {
        if let Activity::Lesson(reading) = &mut self.activity {
            reading.chosen = Some(option.into());
        }
    }

    /// Sees whether the screen's task has just been done.
    pub(super) fn check_task(&mut self) {
        let Activity::Lesson(reading) = &mut self.activity else { return };
        let (screen, now) =
            (reading.screen(), Facts { model: &self.model, run: &self.playback.run, frame: self.playback.frame() });
        if reading.praise.is_some() {
            return;
        }
        if let Some(answer) = &reading.answer {
            // A question is about the screen as it opened, whatever the reader has moved since.
            if reading.chosen.as_ref().is_some_and(|chosen| agrees(answer, chosen)) {
                reading.praise = reading.lesson.stage(reading.index).ok().map(|stage| stage.then);
            }
        } else if !screen.until.is_empty()
            && screen.until.iter().all(|(fact, wanted)| now.get(fact).is_ok_and(|value| agrees(&value, wanted)))
        {
            // Where the task is to watch the algorithm, moves by hand do not do it.
            if !(self.playback.is_detour && screen.show.contains(&Part::Steps)) {
                reading.praise = Some(render(&screen.then, |fact| now.get(fact)).unwrap_or_default());
            }
        }
        // On a small screen, the selected node's panel would hide what the lesson now says.
        if reading.praise.is_some() {
            self.select(super::Selection::default());
        }
    }

    pub(super) fn answer(&mut self, answer: &Answer) -> Result<()> {
        if let Activity::Exercise(exercise, feedback) = &mut self.activity {
            *feedback = Some(exercise.mark(&self.model, self.playback.s(), answer)?);
            self.notice = None;
        }
        Ok(())
    }

    pub(super) fn clear_feedback(&mut self) {
        if let Activity::Exercise(_, feedback) = &mut self.activity {
            *feedback = None;
        }
    }
}

//! An exercise with all that is needed to print it, or to mark a submitted answer, outside the
//! studio.

use super::exercise::{Answer, Exercise};
use super::facts::Facts;
use super::feedback::Feedback;
use super::question::QuestionContext;
use super::sheet::Sheet;
use crate::error::Result;
use crate::game::Colour;
use crate::paths::{self, Plan, Run};
use crate::shape::Model;
use crate::words;
use crate::words::list;

/// An exercise with its game and that game's run.
pub struct Problem {
    pub exercise: Exercise,
    pub model: Model,
    run: Run,
}

impl Problem {
    /// A problem for each exercise of the sheet.
    pub fn all(sheet: &Sheet) -> Result<Vec<Self>> {
        let mut problems = Vec::new();
        for index in 0..sheet.count() {
            let (exercise, model) = sheet.exercise(index)?;
            let run = paths::run(&model, Plan::default())?;
            problems.push(Self {
                exercise,
                model,
                run,
            });
        }
        Ok(problems)
    }

    /// The facts at the start of the run.
    pub fn facts(&self) -> Facts<'_> {
        Facts {
            model: &self.model,
            run: &self.run,
            frame: 0,
        }
    }

    pub fn question_context(&self) -> QuestionContext<'_> {
        self.exercise.question_context(self.facts())
    }

    /// How `s` differs from the start, such as `[1,2] to red and [2,1] to blue`.
    pub fn changes(&self, s: &[Colour]) -> String {
        let model = &self.model;
        let start = model.document.start();
        let mut changes = Vec::new();
        for i in model.game.nodes().filter(|&i| s[i] != start[i]) {
            let node = words::name(model, i);
            let colour = model.document.colour_name(s[i]);
            changes.push(format!("{node} to {colour}"));
        }
        if changes.is_empty() {
            return "no change".into();
        }
        list(changes.into_iter())
    }

    /// Judges an answer that is given at the joint strategy `s`. `None` if it cannot be marked.
    pub fn mark(&self, s: &[Colour], answer: &Answer) -> Option<Feedback> {
        self.exercise.mark(&self.model, s, answer).ok()
    }
}

//! A screen of a lesson, and how far the reader is with its tasks.

use crate::error::Result;
use crate::game::Node;
use crate::paths::open_chain::Grades;
use crate::studio::shared::Shared;
use crate::teaching::adversary::AdversaryAction;
use crate::teaching::facts::{Facts, agrees};
use crate::teaching::feedback::Feedback;
use crate::teaching::lesson::{Challenge, Lesson, Paragraph, Part, PreparedScreen, Screen, Task};
use crate::teaching::markup::{Rich, is_blank, plain};
use crate::teaching::question::{Pick, QuestionContext};

#[derive(Clone, Debug)]
pub struct LessonScreen {
    pub lesson: Shared<Lesson>,
    pub index: usize,
    /// The frame at which the screen opens.
    pub frame: usize,
    pub light: Vec<Node>,
    pub text: Rich,
    pub rows: Vec<Grades>,
    pub page: Vec<Paragraph>,
    tasks: Vec<Task>,
    /// The task on show, and whether it is done.
    at: usize,
    is_solved: bool,
    /// The last answer, and what was said to it.
    picked: Option<Pick>,
    feedback: Option<Feedback>,
}

impl LessonScreen {
    pub fn new(lesson: Shared<Lesson>, index: usize, prepared: &PreparedScreen) -> Self {
        Self {
            lesson,
            index,
            frame: prepared.frame,
            light: prepared.light.clone(),
            text: prepared.text.clone(),
            rows: prepared.rows.clone(),
            page: prepared.page.clone(),
            tasks: prepared.tasks.clone(),
            at: 0,
            is_solved: false,
            picked: None,
            feedback: None,
        }
    }

    /// The screen as the lesson's file has it.
    pub fn script(&self) -> &Screen {
        &self.lesson.screens[self.index]
    }

    pub fn is_last(&self) -> bool {
        self.index + 1 == self.lesson.screens.len()
    }

    pub fn task(&self) -> Option<&Task> {
        self.tasks.get(self.at)
    }

    /// Counted from 1.
    pub fn task_number(&self) -> usize {
        self.at + 1
    }

    pub fn tasks(&self) -> &[Task] {
        &self.tasks
    }

    /// The task on show unless it is done, and those after it.
    pub fn open_tasks(&self) -> &[Task] {
        &self.tasks[self.at + usize::from(self.is_solved)..]
    }

    pub fn is_solved(&self) -> bool {
        self.is_solved
    }

    pub fn has_next_task(&self) -> bool {
        self.at + 1 < self.tasks.len()
    }

    pub fn is_done(&self) -> bool {
        self.open_tasks()
            .iter()
            .all(|task| task.challenge == Challenge::Unchecked)
    }

    pub fn picked(&self) -> Option<Pick> {
        self.picked
    }

    pub fn feedback(&self) -> Option<&Feedback> {
        self.feedback.as_ref()
    }

    pub fn shows(&self, part: Part) -> bool {
        let done = &self.tasks[..self.tasks.len() - self.open_tasks().len()];
        self.script().show.contains(&part) || done.iter().any(|task| task.uncovers.contains(&part))
    }

    /// The last frame that the reader may see.
    pub fn horizon(&self) -> Option<usize> {
        let task = self.task().filter(|_| self.script().conceals_run())?;
        Some(if self.is_solved {
            task.shown_at
        } else {
            task.frame
        })
    }

    /// The same once all tasks are done.
    pub fn final_horizon(&self) -> Option<usize> {
        self.horizon()
            .and(self.tasks.last())
            .map(|task| task.shown_at)
    }

    /// The answers on offer.
    pub fn picks(&self) -> Vec<Pick> {
        match self.task().map(|task| &task.challenge) {
            Some(Challenge::Ask { picks, .. }) => picks.clone(),
            Some(Challenge::Choose(choices)) => (0..choices.len()).map(Pick::Choice).collect(),
            _ => Vec::new(),
        }
    }

    /// A question is about the frame at which it was set, wherever the reader has stepped since.
    pub(super) fn mark(&self, facts: Facts, pick: Pick) -> Result<Option<Feedback>> {
        let Some(task) = self.task().filter(|_| !self.is_solved) else {
            return Ok(None);
        };
        Ok(match (&task.challenge, pick) {
            (Challenge::Ask { question, .. }, _) => {
                let facts = Facts {
                    frame: task.frame,
                    ..facts
                };
                let candidate = self.script().candidate();
                Some(question.mark(
                    QuestionContext {
                        facts,
                        candidate,
                        rows: &self.rows,
                    },
                    pick,
                )?)
            }
            (Challenge::Choose(choices), Pick::Choice(at)) => {
                choices.get(at).map(|choice| Feedback {
                    right: choice.objection.is_none(),
                    text: choice.objection.clone().unwrap_or_default(),
                    ..Feedback::default()
                })
            }
            _ => None,
        })
    }

    pub(super) fn answer(&mut self, pick: Pick, feedback: Feedback) {
        self.picked = Some(pick);
        match self.task() {
            Some(task) if feedback.right => {
                // Which row it was matters to a question that has several right ones.
                let keeps = is_blank(&task.then) || matches!(pick, Pick::Row(_));
                self.solve(if keeps { feedback.text } else { Vec::new() });
            }
            _ => self.feedback = Some(feedback),
        }
    }

    fn solve(&mut self, lead: Rich) {
        let then = self
            .task()
            .map(|task| task.then.clone())
            .unwrap_or_default();
        let text = if is_blank(&lead) {
            then
        } else {
            [lead, plain(" "), then].concat()
        };
        self.praise(text);
    }

    pub(super) fn next_task(&mut self) {
        if self.has_next_task() {
            self.at += 1;
            self.is_solved = false;
            self.picked = None;
            self.feedback = None;
        }
    }

    /// The reader may play on after winning.
    pub(super) fn oppose(&mut self, action: AdversaryAction) {
        let Some(Task {
            challenge: Challenge::Adversary(adversary),
            ..
        }) = self.tasks.get_mut(self.at)
        else {
            return;
        };
        match adversary.act(action) {
            Some(feedback) if adversary.is_won() && !self.is_solved => self.solve(feedback.text),
            Some(feedback) => self.feedback = Some(feedback),
            None => {}
        }
    }

    pub(super) fn place(&mut self, step: usize) {
        let Some(Task {
            challenge: Challenge::Proof(assembly),
            ..
        }) = self.tasks.get_mut(self.at)
        else {
            return;
        };
        if !self.is_solved {
            self.feedback = assembly.place(step);
            if assembly.missing() == 0 {
                self.solve(Vec::new());
            }
        }
    }

    /// What the screen says, if its task is to reach facts that hold `now`.
    pub(super) fn reached(&self, now: Facts, is_detour: bool) -> Option<Rich> {
        let Challenge::Reach { facts, then } = &self.open_tasks().first()?.challenge else {
            return None;
        };
        let is_met = |(fact, wanted): (&String, &String)| {
            now.get(fact).is_ok_and(|value| agrees(&value, wanted))
        };
        // Where the task is to watch the algorithm, moves by hand do not do it.
        let is_shortcut = is_detour && self.shows(Part::Steps);
        (!is_shortcut && facts.iter().all(is_met)).then(|| now.render(then).unwrap_or_default())
    }

    pub(super) fn praise(&mut self, text: Rich) {
        self.is_solved = true;
        self.feedback = Some(Feedback {
            right: true,
            text,
            ..Feedback::default()
        });
    }
}

//! A screen of a lesson, and how far the reader is with its tasks.

use crate::error::Result;
use crate::game::Node;
use crate::paths::open_chain::Grades;
use crate::studio::shared::Shared;
use crate::teaching::adversary::AdversaryAction;
use crate::teaching::facts::{Facts, agrees};
use crate::teaching::feedback::Feedback;
use crate::teaching::lesson::{
    Challenge, Choice, Lesson, Paragraph, Part, PreparedScreen, Screen, Task,
};
use crate::teaching::markup::{Rich, is_blank, plain};
use crate::teaching::question::{Pick, QuestionContext};

/// The screen that is open.
#[derive(Clone, Debug)]
pub struct LessonScreen {
    pub lesson: Shared<Lesson>,
    pub index: usize,
    /// The frame at which the screen opens.
    pub frame: usize,
    /// The nodes to highlight.
    pub light: Vec<Node>,
    pub text: Rich,
    /// A run on paper: rows of grades with no game behind them.
    pub rows: Vec<Grades>,
    /// The paragraphs of a page to be printed, if the screen is one.
    pub page: Vec<Paragraph>,
    tasks: Vec<Task>,
    /// What the earlier screens have established.
    pub known: Vec<Rich>,
    /// What this screen adds to that.
    learnt: Vec<Rich>,
    /// The index of the task on show.
    current: usize,
    /// Whether the task on show is done.
    is_solved: bool,
    /// The last answer.
    picked: Option<Pick>,
    /// The response to the last answer.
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
            known: prepared.known.clone(),
            learnt: prepared.learnt.clone(),
            current: 0,
            is_solved: false,
            picked: None,
            feedback: None,
        }
    }

    /// The screen as it is written in the lesson's file.
    pub fn script(&self) -> &Screen {
        &self.lesson.screens[self.index]
    }

    pub fn is_last(&self) -> bool {
        self.index + 1 == self.lesson.screens.len()
    }

    /// The task on show.
    pub fn task(&self) -> Option<&Task> {
        self.tasks.get(self.current)
    }

    /// The number of the task on show, counted from 1.
    pub fn task_number(&self) -> usize {
        self.current + 1
    }

    pub fn tasks(&self) -> &[Task] {
        &self.tasks
    }

    /// The tasks that are not done yet, in order.
    pub fn open_tasks(&self) -> &[Task] {
        &self.tasks[self.tasks_done()..]
    }

    fn tasks_done(&self) -> usize {
        if self.is_solved {
            self.current + 1
        } else {
            self.current
        }
    }

    /// Whether the task on show is done.
    pub fn is_solved(&self) -> bool {
        self.is_solved
    }

    pub fn has_next_task(&self) -> bool {
        self.current + 1 < self.tasks.len()
    }

    /// Whether every task that the page can check is done.
    pub fn is_done(&self) -> bool {
        self.open_tasks()
            .iter()
            .all(|task| task.challenge == Challenge::Unchecked)
    }

    /// What the screen has added to what is known. That waits until its tasks are done, since it
    /// may answer them.
    pub fn learnt(&self) -> &[Rich] {
        if self.is_done() { &self.learnt } else { &[] }
    }

    pub fn picked(&self) -> Option<Pick> {
        self.picked
    }

    pub fn feedback(&self) -> Option<&Feedback> {
        self.feedback.as_ref()
    }

    /// Whether the screen opened with this part, or a task that is done has uncovered it.
    pub fn shows(&self, part: Part) -> bool {
        let done = &self.tasks[..self.tasks_done()];
        self.script().shows(part) || done.iter().any(|task| task.uncovers.contains(&part))
    }

    /// The last frame that the reader may see, if the screen conceals its run.
    pub fn horizon(&self) -> Option<usize> {
        if !self.script().conceals_run() {
            return None;
        }
        let task = self.task()?;
        if self.is_solved {
            Some(task.shown_at)
        } else {
            Some(task.frame)
        }
    }

    /// What the horizon will be once all tasks are done.
    pub fn final_horizon(&self) -> Option<usize> {
        if !self.script().conceals_run() {
            return None;
        }
        self.tasks.last().map(|task| task.shown_at)
    }

    /// The answers on offer.
    pub fn picks(&self) -> Vec<Pick> {
        match self.task().map(|task| &task.challenge) {
            Some(Challenge::Ask { picks, .. }) => picks.clone(),
            Some(Challenge::Choose(choices)) => (0..choices.len()).map(Pick::Choice).collect(),
            _ => Vec::new(),
        }
    }

    /// The first right answer on offer, unless the task is done.
    pub(super) fn right_pick(&self, facts: Facts) -> Option<Pick> {
        self.picks()
            .into_iter()
            .find(|&pick| matches!(self.mark(facts, pick), Ok(Some(feedback)) if feedback.right))
    }

    /// Judges an answer without recording it. `None` if no task waits for such an answer.
    ///
    /// A question is about the frame at which it was set, wherever the reader has stepped since.
    pub(super) fn mark(&self, facts: Facts, pick: Pick) -> Result<Option<Feedback>> {
        if self.is_solved {
            return Ok(None);
        }
        let Some(task) = self.task() else {
            return Ok(None);
        };
        match &task.challenge {
            Challenge::Ask { question, .. } => {
                let context = QuestionContext {
                    facts: facts.at(task.frame),
                    candidate: self.script().candidate(),
                    rows: &self.rows,
                };
                question.mark(context, pick).map(Some)
            }
            Challenge::Choose(choices) => match pick {
                Pick::Choice(index) => Ok(choices.get(index).map(Choice::feedback)),
                _ => Ok(None),
            },
            _ => Ok(None),
        }
    }

    /// Records an answer, with the feedback that [`Self::mark`] gave it.
    pub(super) fn record_answer(&mut self, pick: Pick, feedback: Feedback) {
        self.picked = Some(pick);
        if !feedback.right {
            self.feedback = Some(feedback);
            return;
        }
        // The author's text replaces the generated explanation, unless a row was picked: several
        // rows may be right, and the author cannot know which one the reader chose.
        let has_authors_text = self.task().is_some_and(|task| !is_blank(&task.then));
        if has_authors_text && !matches!(pick, Pick::Row(_)) {
            self.solve(Rich::new());
        } else {
            self.solve(feedback.text);
        }
    }

    /// Marks the task as done. The reader is shown the explanation, and then the author's text.
    fn solve(&mut self, explanation: Rich) {
        let Some(task) = self.task() else { return };
        let text = if is_blank(&explanation) {
            task.then.clone()
        } else {
            [explanation, plain(" "), task.then.clone()].concat()
        };
        self.solve_with_text(text);
    }

    /// Marks the task as done. The reader is shown just this text.
    pub(super) fn solve_with_text(&mut self, text: Rich) {
        self.is_solved = true;
        self.feedback = Some(Feedback::right_with_markup(text));
    }

    pub(super) fn next_task(&mut self) {
        if self.has_next_task() {
            self.current += 1;
            self.is_solved = false;
            self.picked = None;
            self.feedback = None;
        }
    }

    fn challenge_mut(&mut self) -> Option<&mut Challenge> {
        let task = self.tasks.get_mut(self.current)?;
        Some(&mut task.challenge)
    }

    /// Carries out an action in the adversary's game. The reader may go on playing after winning.
    pub(super) fn act_as_adversary(&mut self, action: AdversaryAction) {
        let Some(Challenge::Adversary(adversary)) = self.challenge_mut() else {
            return;
        };
        let Some(feedback) = adversary.act(action) else {
            return;
        };
        if adversary.is_won() && !self.is_solved {
            self.solve(feedback.text);
        } else {
            self.feedback = Some(feedback);
        }
    }

    pub(super) fn place_proof_step(&mut self, step: usize) {
        if self.is_solved {
            return;
        }
        let Some(Challenge::Proof(assembly)) = self.challenge_mut() else {
            return;
        };
        let refusal = assembly.place(step);
        if assembly.missing() == 0 {
            self.solve(Rich::new());
        } else {
            self.feedback = refusal;
        }
    }

    /// If the next open task is a [`Challenge::Reach`] and the facts `now` meet it, returns the
    /// text to show for it. `is_detour` says whether the reader has left the algorithm's own run.
    pub(super) fn text_if_reached(&self, now: Facts, is_detour: bool) -> Option<Rich> {
        let Challenge::Reach { facts, then } = &self.open_tasks().first()?.challenge else {
            return None;
        };
        // Where the task is to watch the algorithm, moves by hand do not count.
        if is_detour && self.shows(Part::Steps) {
            return None;
        }
        for (fact, wanted) in facts {
            let value = now.get(fact).ok()?;
            if !agrees(&value, wanted) {
                return None;
            }
        }
        Some(now.render(then).unwrap_or_default())
    }
}

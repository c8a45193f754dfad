//! A screen of a lesson: checking what its file says, and preparing it to be shown.

use super::part::Part;
use super::task::{Challenge, Choice, Task};
use super::task_script::TaskScript;
use crate::display::quote;
use crate::error::{Error, Result};
use crate::game::Node;
use crate::paths::open_chain::{Grades, Rule};
use crate::paths::{self, Algorithm, Plan};
use crate::shape::Model;
use crate::teaching::candidate_measure::CandidateMeasure;
use crate::teaching::facts::{Facts, agrees};
use crate::teaching::markup::{Rich, plain};
use crate::teaching::question::QuestionContext;
use crate::teaching::sandbox::Sandbox;
use crate::teaching::{grade_rows, markup, mu_grid};
use serde::Deserialize;
use std::collections::BTreeMap;

/// A screen's run is cut off after this many steps.
const MAX_STEPS: usize = 10_000;

/// A screen as its file has it. docs/lessons.md describes the keys.
#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct Screen {
    /// The chapter that begins here.
    pub chapter: String,
    pub title: String,
    pub(super) game: Option<String>,
    algorithm: Option<String>,
    strong: bool,
    amended: bool,
    frame: Option<String>,
    pub show: Vec<Part>,
    measure: Option<CandidateMeasure>,
    light: Vec<String>,
    sandbox: Option<String>,
    rows: Vec<String>,
    page: Vec<ParagraphScript>,
    text: String,
    tasks: Vec<TaskScript>,
    knows: Vec<String>,
    claims: BTreeMap<String, String>,
    // The remaining keys describe a single task, as an alternative to `tasks`. Unlike those, it
    // leaves the whole run visible.
    task: String,
    until: BTreeMap<String, String>,
    options: Vec<String>,
    answer: Option<String>,
    hint: String,
    then: String,
}

/// A [`Paragraph`] as the file has it.
#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
struct ParagraphScript {
    title: String,
    text: String,
    rows: Vec<String>,
}

/// A paragraph of a page to be printed.
#[derive(Clone, Debug, PartialEq)]
pub struct Paragraph {
    pub title: String,
    pub text: Rich,
    pub rows: Vec<Grades>,
}

/// A screen with its game loaded and its facts filled in.
#[derive(Debug)]
pub struct PreparedScreen {
    pub model: Model,
    pub plan: Plan,
    /// The frame at which the screen opens.
    pub frame: usize,
    /// The nodes to highlight.
    pub light: Vec<Node>,
    pub sandbox: Option<Sandbox>,
    /// A run on paper: rows of grades with no game behind them.
    pub rows: Vec<Grades>,
    /// The paragraphs of a page to be printed, if the screen is one.
    pub page: Vec<Paragraph>,
    pub text: Rich,
    pub tasks: Vec<Task>,
    /// What the earlier screens have established.
    pub known: Vec<Rich>,
    /// What this one adds to that.
    pub learnt: Vec<Rich>,
}

impl Screen {
    pub fn has_game(&self) -> bool {
        self.game.is_some()
    }

    /// Whether the run is shown only as far as the tasks have been answered.
    pub fn conceals_run(&self) -> bool {
        !self.tasks.is_empty()
    }

    /// The measure of progress that the screen shows.
    pub fn candidate(&self) -> CandidateMeasure {
        match self.measure {
            Some(measure) => measure,
            None if self.shows(Part::Mu) => CandidateMeasure::Mu,
            None => CandidateMeasure::None,
        }
    }

    /// Whether the part is on show when the screen opens.
    pub fn shows(&self, part: Part) -> bool {
        self.show.contains(&part)
    }

    /// Runs the screen's game, fills in its facts, and checks it.
    pub(super) fn prepare(&self, model: Model, known: Vec<Rich>) -> Result<PreparedScreen> {
        let plan = self.plan()?;
        let run = paths::run(&model, plan)?;
        let mut facts = Facts {
            model: &model,
            run: &run,
            frame: 0,
        };
        if let Some(name) = &self.frame {
            facts.frame = facts.frame_named(name)?;
        }
        self.check_claims(facts)?;

        let rows = grade_rows::parse_run(&self.rows).map_err(|error| error.within("rows"))?;
        let tasks = self.prepare_tasks(facts, &rows)?;
        if !self.has_game() && !self.has_board(&tasks) {
            return Err(Error::new("it names no game"));
        }
        self.check_parts(facts)?;

        let light = self.light.iter().map(|id| facts.node(id));
        Ok(PreparedScreen {
            light: light.collect::<Result<_>>()?,
            sandbox: self.sandbox.as_deref().map(Sandbox::parse).transpose()?,
            page: self.prepare_page(facts)?,
            text: facts.render(&self.text)?,
            frame: facts.frame,
            known,
            learnt: self.learnt()?,
            rows,
            tasks,
            plan,
            model,
        })
    }

    /// What the screen adds to the list of what is known. The list outlives the screen's game, so it
    /// can hold no facts about that.
    pub(super) fn learnt(&self) -> Result<Vec<Rich>> {
        let refuse_fact = |_: &str| Err(Error::at("knows", "it cannot hold a {fact}"));
        self.knows
            .iter()
            .map(|text| markup::render(text, refuse_fact))
            .collect()
    }

    fn plan(&self) -> Result<Plan> {
        let algorithm = match &self.algorithm {
            Some(name) => Algorithm::named(name)?,
            None => Algorithm::Auto,
        };
        Ok(Plan {
            algorithm,
            strong: self.strong,
            rule: Rule::amended_if(self.amended),
            max_steps: MAX_STEPS,
            ..Plan::default()
        })
    }

    /// Checks that each fact in `claims` has the value that the author has given.
    fn check_claims(&self, facts: Facts) -> Result<()> {
        for (fact, claimed) in &self.claims {
            let value = facts.get(fact)?;
            if !agrees(&value, claimed) {
                let fact = quote(fact);
                let claimed = quote(claimed);
                let value = quote(&value);
                return Err(Error::new(format!(
                    "it claims that {fact} is {claimed}, but it is {value}"
                )));
            }
        }
        Ok(())
    }

    /// Whether the screen always has something to show in place of a game.
    fn has_board(&self, tasks: &[Task]) -> bool {
        !self.rows.is_empty()
            || !self.page.is_empty()
            || self.shows(Part::Sandbox)
            || (!tasks.is_empty() && tasks.iter().all(Task::has_board))
    }

    /// Checks that the parts to be shown suit the run, the tasks and each other.
    fn check_parts(&self, facts: Facts) -> Result<()> {
        let table = facts.run.table.as_ref();
        let is_straight = self.shows(Part::Straight);
        if is_straight && table.is_none() {
            return Err(Error::not_applicable(
                "only a run of Algorithm 1 can lie straight",
            ));
        }
        if self.conceals_run() && (self.shows(Part::Rule) || self.shows(Part::Search)) {
            return Err(Error::new(
                r#""rule" and "search" change the run, so they cannot go with "tasks""#,
            ));
        }
        if self.conceals_run() && (self.shows(Part::Table) || self.shows(Part::Plot)) {
            return Err(Error::new(
                r#""table" and "plot" give away the run, so with "tasks" show "straight" instead"#,
            ));
        }
        if self.measure.is_some() && !is_straight {
            return Err(Error::new(r#"a measure needs "straight" in "show""#));
        }
        let is_short = table.is_some_and(|table| table.m() <= mu_grid::MAX_CYCLES);
        if self.shows(Part::Odometer) && !(is_straight && is_short) {
            return Err(Error::new(format!(
                "the odometer needs a straight chain of at most {} cycles",
                mu_grid::MAX_CYCLES
            )));
        }
        Ok(())
    }

    fn prepare_page(&self, facts: Facts) -> Result<Vec<Paragraph>> {
        let mut page = Vec::new();
        for (number, script) in (1..).zip(&self.page) {
            let paragraph = script
                .prepare(facts)
                .map_err(|error| error.within(format!("paragraph {number}")))?;
            page.push(paragraph);
        }
        Ok(page)
    }

    /// Prepares the screen's tasks. Each starts at the frame to which the previous one plays the
    /// run.
    fn prepare_tasks(&self, facts: Facts, rows: &[Grades]) -> Result<Vec<Task>> {
        if let Some(task) = self.single_task(facts)? {
            if !self.tasks.is_empty() {
                return Err(Error::new(
                    r#"it has "tasks", so it cannot have "task", "until" or "options" too"#,
                ));
            }
            return Ok(vec![task]);
        }
        let mut context = QuestionContext {
            facts,
            candidate: self.candidate(),
            rows,
        };
        let mut tasks = Vec::new();
        for (number, script) in (1..).zip(&self.tasks) {
            let task = script
                .prepare(context, &self.show)
                .map_err(|error| error.within(format!("task {number}")))?;
            context.facts.frame = task.shown_at;
            tasks.push(task);
        }
        Ok(tasks)
    }

    /// The task that the keys `task`, `until` and `options` set, if any.
    fn single_task(&self, facts: Facts) -> Result<Option<Task>> {
        // The values are not needed yet, but a fact that does not exist is a fault of the file.
        for fact in self.until.keys() {
            facts.get(fact)?;
        }
        let prompt = facts.render(&self.task)?;
        let hint = facts.render(&self.hint)?;
        let then = facts.render(&self.then)?;
        let challenge = if self.answer.is_some() || !self.options.is_empty() {
            Challenge::Choose(self.choices(facts, &hint)?)
        } else if !self.until.is_empty() {
            Challenge::Reach {
                facts: self.until.clone(),
                then: self.then.clone(),
            }
        } else if !self.task.is_empty() {
            Challenge::Unchecked
        } else {
            return Ok(None);
        };
        Ok(Some(Task {
            challenge,
            prompt,
            then,
            frame: facts.frame,
            shown_at: facts.frame,
            uncovers: Vec::new(),
        }))
    }

    /// A choice for each of the `options`. The right one equals the value of the fact `answer`; the
    /// others get the hint as their objection.
    fn choices(&self, facts: Facts, hint: &Rich) -> Result<Vec<Choice>> {
        let not_an_option = |answer: &str| {
            let answer = quote(answer);
            Error::new(format!("the answer, {answer}, must be one of the options"))
        };
        let Some(fact) = &self.answer else {
            return Err(not_an_option(""));
        };
        let answer = facts.get(fact)?;
        if !self.options.iter().any(|option| agrees(&answer, option)) {
            return Err(not_an_option(&answer));
        }
        let mut choices = Vec::new();
        for option in &self.options {
            let objection = if agrees(&answer, option) {
                None
            } else {
                Some(hint.clone())
            };
            let text = plain(option);
            choices.push(Choice { text, objection });
        }
        Ok(choices)
    }
}

impl ParagraphScript {
    fn prepare(&self, facts: Facts) -> Result<Paragraph> {
        Ok(Paragraph {
            title: self.title.clone(),
            text: facts.render(&self.text)?,
            rows: grade_rows::parse_run(&self.rows)?,
        })
    }
}

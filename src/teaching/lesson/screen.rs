//! A screen as its file has it, and with its game loaded and its facts filled in.

use super::part::Part;
use super::task::{Challenge, Choice, Task, TaskScript};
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
use crate::teaching::{grade_rows, odometer};
use serde::Deserialize;
use std::collections::BTreeMap;

const MAX_STEPS: usize = 10_000;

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
    claims: BTreeMap<String, String>,
    // In place of `tasks`, one task beside a run that is free to be stepped through.
    task: String,
    until: BTreeMap<String, String>,
    options: Vec<String>,
    answer: Option<String>,
    hint: String,
    then: String,
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
struct ParagraphScript {
    title: String,
    text: String,
    rows: Vec<String>,
}

/// Of a page that prints.
#[derive(Clone, Debug, PartialEq)]
pub struct Paragraph {
    pub title: String,
    pub text: Rich,
    pub rows: Vec<Grades>,
}

#[derive(Debug)]
pub struct PreparedScreen {
    pub model: Model,
    pub plan: Plan,
    pub frame: usize,
    pub light: Vec<Node>,
    pub sandbox: Option<Sandbox>,
    /// A run on paper.
    pub rows: Vec<Grades>,
    pub page: Vec<Paragraph>,
    pub text: Rich,
    pub tasks: Vec<Task>,
}

impl Screen {
    pub fn has_game(&self) -> bool {
        self.game.is_some()
    }

    /// Whether the run is shown only as far as the tasks have been answered.
    pub fn conceals_run(&self) -> bool {
        !self.tasks.is_empty()
    }

    pub fn candidate(&self) -> CandidateMeasure {
        self.measure.unwrap_or(if self.show.contains(&Part::Mu) {
            CandidateMeasure::Mu
        } else {
            CandidateMeasure::None
        })
    }

    pub(super) fn prepare(&self, model: Model) -> Result<PreparedScreen> {
        let algorithm = self
            .algorithm
            .as_deref()
            .map_or(Ok(Algorithm::Auto), Algorithm::named)?;
        let rule = Rule::amended_if(self.amended);
        let plan = Plan {
            algorithm,
            strong: self.strong,
            rule,
            max_steps: MAX_STEPS,
            ..Plan::default()
        };
        let run = paths::run(&model, plan)?;
        let mut facts = Facts {
            model: &model,
            run: &run,
            frame: 0,
        };
        facts.frame = self
            .frame
            .as_deref()
            .map_or(Ok(0), |when| facts.frame_named(when))?;
        self.check_claims(facts)?;
        let rows = grade_rows::parse_run(&self.rows).map_err(|error| error.within("rows"))?;
        let tasks = self.prepare_tasks(QuestionContext {
            facts,
            candidate: self.candidate(),
            rows: &rows,
        })?;
        self.check_stage(facts, &tasks)?;
        let paragraph = |(number, script): (usize, &ParagraphScript)| {
            script
                .prepare(facts)
                .map_err(|error| error.within(format!("paragraph {number}")))
        };
        Ok(PreparedScreen {
            light: self
                .light
                .iter()
                .map(|id| facts.node(id))
                .collect::<Result<_>>()?,
            sandbox: self.sandbox.as_deref().map(Sandbox::parse).transpose()?,
            page: (1..)
                .zip(&self.page)
                .map(paragraph)
                .collect::<Result<_>>()?,
            text: facts.render(&self.text)?,
            frame: facts.frame,
            rows,
            tasks,
            plan,
            model,
        })
    }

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

    /// There must be something to show, and it must be possible to show it.
    fn check_stage(&self, facts: Facts, tasks: &[Task]) -> Result<()> {
        let has_board = !self.rows.is_empty()
            || !self.page.is_empty()
            || self.show.contains(&Part::Sandbox)
            || (!tasks.is_empty() && tasks.iter().all(Task::has_board));
        let m = facts.run.table.as_ref().map(|table| table.m());
        let is_straight = self.show.contains(&Part::Straight);
        let cause = match m {
            _ if !self.has_game() && !has_board => "it names no game".into(),
            None if is_straight => "only a run of Algorithm 1 can lie straight".into(),
            _ if self.conceals_run() && [Part::Rule, Part::Search].iter().any(|part| self.show.contains(part)) => {
                "\"rule\" and \"search\" change the run, so they cannot go with \"tasks\"".into()
            }
            _ if self.conceals_run() && [Part::Table, Part::Plot].iter().any(|part| self.show.contains(part)) => {
                "\"table\" and \"plot\" give away the run, so with \"tasks\" show \"straight\" instead".into()
            }
            _ if self.measure.is_some() && !is_straight => "a measure needs \"straight\" in \"show\"".into(),
            _ if self.show.contains(&Part::Odometer) && !(is_straight && m <= Some(odometer::MAX_CYCLES)) => {
                format!("the odometer needs a straight chain of at most {} cycles", odometer::MAX_CYCLES)
            }
            _ => return Ok(()),
        };
        Err(Error::new(cause))
    }

    /// Each task is asked at the frame that the one before has led to.
    fn prepare_tasks(&self, mut subject: QuestionContext) -> Result<Vec<Task>> {
        let mut tasks: Vec<Task> = self.lone_task(subject.facts)?.into_iter().collect();
        if !tasks.is_empty() && !self.tasks.is_empty() {
            return Err(Error::new(
                "it has \"tasks\", so it cannot have \"task\", \"until\" or \"options\" too",
            ));
        }
        for (number, script) in (1..).zip(&self.tasks) {
            let task = script
                .prepare(subject, &self.show)
                .map_err(|error| error.within(format!("task {number}")))?;
            subject.facts.frame = task.shown_at;
            tasks.push(task);
        }
        Ok(tasks)
    }

    fn lone_task(&self, facts: Facts) -> Result<Option<Task>> {
        for fact in self.until.keys() {
            facts.get(fact)?;
        }
        let prompt = facts.render(&self.task)?;
        let hint = facts.render(&self.hint)?;
        let then = facts.render(&self.then)?;
        let challenge = match self
            .answer
            .as_deref()
            .map(|fact| facts.get(fact))
            .transpose()?
        {
            Some(answer) if self.options.iter().any(|option| agrees(&answer, option)) => {
                let choice = |option: &String| Choice {
                    text: plain(option),
                    objection: (!agrees(&answer, option)).then(|| hint.clone()),
                };
                Challenge::Choose(self.options.iter().map(choice).collect())
            }
            None if self.options.is_empty() && !self.until.is_empty() => Challenge::Reach {
                facts: self.until.clone(),
                then: self.then.clone(),
            },
            None if self.options.is_empty() && self.task.is_empty() => return Ok(None),
            None if self.options.is_empty() => Challenge::Unchecked,
            answer => {
                let answer = quote(&answer.unwrap_or_default());
                return Err(Error::new(format!(
                    "the answer, {answer}, must be one of the options"
                )));
            }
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

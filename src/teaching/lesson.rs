//! Lesson files: reading one, and checking everything that it says against the core.

use super::facts::Facts;
use super::markup::{Rich, render};
use super::sandbox::Sandbox;
use crate::display::quote;
use crate::error::{Error, Result, by_name};
use crate::formats;
use crate::gallery::Example;
use crate::game::Node;
use crate::paths::open_chain::Rule;
use crate::paths::{self, Algorithm, Plan};
use crate::shape::Model;
use serde::Deserialize;
use serde_json::value::RawValue;
use std::collections::BTreeMap;

const FORMAT: &str = "coordgame-lesson";
const VERSION: u64 = 1;
const MAX_STEPS: usize = 10_000;

#[derive(Clone, Copy)]
pub struct BuiltIn {
    /// As in URLs.
    pub name: &'static str,
    pub file: &'static str,
}

pub const BUILT_IN: [BuiltIn; 3] = [
    BuiltIn { name: "grades", file: include_str!("../../www/lessons/grades.json") },
    BuiltIn { name: "strong", file: include_str!("../../www/lessons/strong.json") },
    BuiltIn { name: "3-sat", file: include_str!("../../www/lessons/3-sat.json") },
];

/// The parts of the page that a screen can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Part {
    /// The timeline, and the story of each step.
    Steps,
    /// The cycle being repaired, with its link bonuses.
    Cycle,
    Grades,
    Table,
    Nbr,
    Guard,
    Prefix,
    Mu,
    Code,
    Plot,
    Figures,
    Rule,
    Sandbox,
    #[serde(rename = "algorithm-2")]
    Algorithm2,
    Search,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    #[serde(rename = "format")]
    _format: String,
    #[serde(rename = "version")]
    _version: u64,
    pub title: String,
    #[serde(default)]
    pub summary: String,
    #[serde(default)]
    games: BTreeMap<String, Box<RawValue>>,
    pub screens: Vec<Screen>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct Screen {
    pub title: String,
    game: String,
    algorithm: Option<String>,
    strong: bool,
    amended: bool,
    frame: Option<String>,
    pub show: Vec<Part>,
    light: Vec<String>,
    sandbox: Option<String>,
    text: String,
    task: String,
    /// The task is done when these facts have these values.
    pub until: BTreeMap<String, String>,
    /// Or when the reader picks, from these, the value of the fact `answer`.
    pub options: Vec<String>,
    answer: Option<String>,
    hint: String,
    pub then: String,
    claims: BTreeMap<String, String>,
}

/// A screen with its game loaded and its facts filled in.
#[derive(Debug)]
pub struct PreparedScreen {
    pub model: Model,
    pub plan: Plan,
    pub frame: usize,
    pub light: Vec<Node>,
    pub sandbox: Option<Sandbox>,
    pub text: Rich,
    pub task: Rich,
    pub hint: Rich,
    pub then: Rich,
    pub answer: Option<String>,
}

#[derive(Deserialize)]
struct Marks {
    format: String,
    version: u64,
}

impl Lesson {
    pub fn built_in(name: &str) -> Result<Self> {
        Self::parse(by_name(&BUILT_IN, |lesson| lesson.name, "lesson", name)?.file)
    }

    /// By its mark alone, so that a lesson with a syntax error is still reported as a lesson.
    pub fn is_lesson(text: &str) -> bool {
        text.split("\"format\"")
            .nth(1)
            .is_some_and(|rest| rest.trim_start_matches([' ', ':', '"', '\n', '\t']).starts_with(FORMAT))
    }

    fn parse(text: &str) -> Result<Self> {
        let malformed = |error: serde_json::Error| Error::new(error.to_string());
        match serde_json::from_str::<Marks>(text).map_err(malformed)? {
            marks if marks.format != FORMAT => Err(Error::at("format", format!("expected \"{FORMAT}\""))),
            Marks { version: VERSION, .. } => serde_json::from_str(text).map_err(malformed),
            Marks { version, .. } => {
                Err(Error::at("version", format!("this release reads version {VERSION}, not {version}")))
            }
        }
    }

    /// Reads a lesson and tries each of its screens, so that a fault shows now and not in the lecture.
    pub fn read(text: &str) -> Result<Self> {
        let lesson = Self::parse(text)?;
        if lesson.screens.is_empty() {
            return Err(Error::new("the lesson has no screens"));
        }
        (0..lesson.screens.len()).try_for_each(|index| lesson.prepare(index).map(drop))?;
        Ok(lesson)
    }

    /// One of the lesson's own games, as lines of the text form or as a game file; or else an example.
    fn game(&self, name: &str) -> Result<Model> {
        let Some(json) = self.games.get(name) else { return Example::named(name)?.model() };
        let text = serde_json::from_str::<Vec<String>>(json.get())
            .map_or_else(|_| json.get().to_string(), |lines| lines.join("\n"));
        formats::read(text.as_bytes())
            .map(|import| import.model)
            .map_err(|error| error.within(format!("game {}", quote(name))))
    }

    pub fn prepare(&self, index: usize) -> Result<PreparedScreen> {
        let screen = self.screens.get(index).ok_or(Error::new("the lesson ends before it"));
        screen
            .and_then(|screen| screen.prepare(self.game(&screen.game)?))
            .map_err(|error| error.within(format!("screen {}", index + 1)))
    }
}

impl Screen {
    fn prepare(&self, model: Model) -> Result<PreparedScreen> {
        let algorithm = self.algorithm.as_deref().map_or(Ok(Algorithm::Auto), Algorithm::named)?;
        let plan = Plan {
            algorithm,
            strong: self.strong,
            rule: Rule::amended_if(self.amended),
            max_steps: MAX_STEPS,
            ..Plan::default()
        };
        let run = paths::run(&model, plan)?;
        let mut facts = Facts { model: &model, run: &run, frame: 0 };
        facts.frame = self.frame.as_deref().map_or(Ok(0), |when| facts.frame_named(when))?;
        for (fact, claimed) in &self.claims {
            let value = facts.get(fact)?;
            if !agrees(&value, claimed) {
                return Err(Error::new(format!(
                    "it claims that {} is {}, but it is {}",
                    quote(fact),
                    quote(claimed),
                    quote(&value)
                )));
            }
        }
        let rich = |text: &str| render(text, |fact| facts.get(fact));
        self.until.keys().try_for_each(|fact| facts.get(fact).map(drop))?;
        let answer = self.answer.as_deref().map(|fact| facts.get(fact)).transpose()?;
        if answer
            .as_ref()
            .map_or(!self.options.is_empty(), |answer| !self.options.iter().any(|option| agrees(answer, option)))
        {
            return Err(Error::new(format!(
                "the answer, {}, must be one of the options",
                quote(&answer.unwrap_or_default())
            )));
        }
        Ok(PreparedScreen {
            light: self.light.iter().map(|id| facts.node(id)).collect::<Result<_>>()?,
            sandbox: self.sandbox.as_deref().map(Sandbox::parse).transpose()?,
            text: rich(&self.text)?,
            task: rich(&self.task)?,
            hint: rich(&self.hint)?,
            then: rich(&self.then)?,
            frame: facts.frame,
            answer,
            plan,
            model,
        })
    }
}

/// Authors may type a hyphen for a minus sign.
pub fn agrees(value: &str, written: &str) -> bool {
    value.replace('−', "-") == written.replace('−', "-")
}

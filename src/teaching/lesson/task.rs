//! A task as its file has it, and ready to be set.

use super::part::Part;
use crate::display::quote;
use crate::error::{Error, Result};
use crate::teaching::adversary::{Adversary, Goal};
use crate::teaching::assembly::{Assembly, ProofStep};
use crate::teaching::facts::{Facts, agrees};
use crate::teaching::grade_rows;
use crate::teaching::markup::Rich;
use crate::teaching::question::{Pick, Question, QuestionContext};
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub(super) struct TaskScript {
    task: String,
    // It has exactly one of these four.
    ask: Option<String>,
    choices: Vec<Statement>,
    adversary: Option<AdversaryScript>,
    proof: Vec<Statement>,
    /// Narrows the answers to `ask`.
    options: Vec<String>,
    then: String,
    see: Option<String>,
    show: Vec<Part>,
}

/// A choice, or a step of a proof.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Statement {
    text: String,
    /// Why it is wrong, if it is.
    wrong: Option<String>,
    /// The steps that it rests on, counted from 1.
    #[serde(default)]
    needs: Vec<usize>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct AdversaryScript {
    start: String,
    goal: Goal,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    pub challenge: Challenge,
    pub prompt: Rich,
    /// What is said once it is done.
    pub then: Rich,
    /// The frame at which it is set, and the one to which the run then plays.
    pub frame: usize,
    pub shown_at: usize,
    /// The parts that appear once it is done.
    pub uncovers: Vec<Part>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Challenge {
    /// The page has no way to tell when it is done.
    Unchecked,
    /// To step or to move until these facts have these values. `then` speaks of the frame that is
    /// reached.
    Reach {
        facts: BTreeMap<String, String>,
        then: String,
    },
    Ask {
        question: Question,
        picks: Vec<Pick>,
    },
    Choose(Vec<Choice>),
    Oppose(Adversary),
    Assemble(Assembly),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub text: Rich,
    /// Why it is wrong, if it is.
    pub objection: Option<Rich>,
}

impl Task {
    /// Whether it takes the stage, in place of a game.
    pub fn has_board(&self) -> bool {
        matches!(
            self.challenge,
            Challenge::Oppose(_) | Challenge::Assemble(_)
        )
    }

    pub fn question(&self) -> Option<Question> {
        if let Challenge::Ask { question, .. } = self.challenge {
            Some(question)
        } else {
            None
        }
    }
}

impl TaskScript {
    pub(super) fn prepare(&self, subject: QuestionContext, shown: &[Part]) -> Result<Task> {
        let facts = subject.facts;
        let challenge = match (
            &self.ask,
            &self.choices[..],
            &self.adversary,
            &self.proof[..],
        ) {
            (Some(question), [], None, []) => self.ask(question, subject, shown)?,
            (None, [_, ..], None, [])
                if self.choices.iter().all(|choice| choice.wrong.is_some()) =>
            {
                return Err(Error::new("every choice is wrong"));
            }
            (None, [_, ..], None, []) => Challenge::Choose(
                self.choices
                    .iter()
                    .map(|choice| choice.choice(facts))
                    .collect::<Result<_>>()?,
            ),
            (None, [], Some(AdversaryScript { start, goal }), []) => {
                Challenge::Oppose(Adversary::new(grade_rows::parse(start)?, *goal)?)
            }
            (None, [], None, [_, ..]) => Challenge::Assemble(Assembly::new(
                self.proof
                    .iter()
                    .map(|step| step.step(facts))
                    .collect::<Result<_>>()?,
            )?),
            _ => {
                return Err(Error::new(
                    "it needs exactly one of \"ask\", \"choices\", \"adversary\" and \"proof\"",
                ));
            }
        };
        if self.ask.is_none() && !self.options.is_empty() {
            return Err(Error::new("\"options\" goes only with \"ask\""));
        }
        let shown_at = match (&self.see, &challenge) {
            (Some(when), _) => facts.frame_named(when)?,
            (None, Challenge::Ask { question, .. }) => question.shown_at(facts),
            (None, _) => facts.frame,
        };
        if shown_at < facts.frame {
            return Err(Error::at(
                "see",
                format!(
                    "the task is set at step {}, so the run cannot go back",
                    facts.frame
                ),
            ));
        }
        let prompt = facts.render(&self.task)?;
        let then = facts.render(&self.then)?;
        Ok(Task {
            challenge,
            prompt,
            then,
            frame: facts.frame,
            shown_at,
            uncovers: self.show.clone(),
        })
    }

    /// Marks every answer once, so that a question without a right one is refused now.
    fn ask(&self, text: &str, subject: QuestionContext, shown: &[Part]) -> Result<Challenge> {
        let question = Question::parse(text)
            .ok_or_else(|| Error::new(format!("there is no question {}", quote(text))))?;
        if matches!(question, Question::Grade(_) | Question::Failure)
            && !shown.contains(&Part::Straight)
        {
            return Err(Error::new(format!(
                "{} needs \"straight\" in \"show\"",
                quote(text)
            )));
        }
        let all = question.picks(subject);
        let named = |option: &String| {
            let pick = all
                .iter()
                .copied()
                .find(|pick| agrees(&pick.label(subject.facts.model), option));
            pick.ok_or_else(|| {
                Error::at(
                    "options",
                    format!("{} is no answer to {}", quote(option), quote(text)),
                )
            })
        };
        let picks = if self.options.is_empty() {
            all.clone()
        } else {
            self.options.iter().map(named).collect::<Result<_>>()?
        };
        let marks: Vec<_> = picks
            .iter()
            .map(|&pick| question.mark(subject, pick))
            .collect::<Result<_>>()?;
        if !marks.iter().any(|feedback| feedback.right) {
            return Err(Error::new(format!(
                "{} has no right answer here",
                quote(text)
            )));
        }
        Ok(Challenge::Ask { question, picks })
    }
}

impl Statement {
    fn choice(&self, facts: Facts) -> Result<Choice> {
        let objection = self
            .wrong
            .as_deref()
            .map(|why| facts.render(why))
            .transpose()?;
        Ok(Choice {
            text: facts.render(&self.text)?,
            objection,
        })
    }

    fn step(&self, facts: Facts) -> Result<ProofStep> {
        let Choice { text, objection } = self.choice(facts)?;
        Ok(ProofStep {
            text,
            refutation: objection,
            needs: self
                .needs
                .iter()
                .map(|number| number.wrapping_sub(1))
                .collect(),
        })
    }
}

//! A task as a lesson file has it, and the checks that make a [`Task`] of it.

use super::part::Part;
use super::task::{Challenge, Choice, Task};
use crate::display::quote;
use crate::error::{Error, Result};
use crate::shape::Model;
use crate::teaching::adversary::{Adversary, Goal};
use crate::teaching::assembly::{Assembly, ProofStep};
use crate::teaching::facts::{Facts, agrees};
use crate::teaching::grade_rows;
use crate::teaching::question::{Pick, Question, QuestionContext};
use serde::Deserialize;

/// An entry of a screen's `tasks`. It has exactly one of `ask`, `choices`, `adversary` and `proof`.
#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub(super) struct TaskScript {
    /// The prompt.
    task: String,
    /// A question that the run can mark; see [`Question::parse`].
    ask: Option<String>,
    choices: Vec<Statement>,
    adversary: Option<AdversaryScript>,
    proof: Vec<Statement>,
    /// If not empty, only these answers to `ask` are offered.
    options: Vec<String>,
    /// What the reader is told once the task is done.
    then: String,
    /// The frame to play to once the task is done.
    see: Option<String>,
    /// The parts that appear once the task is done.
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
    /// A row of grades.
    start: String,
    goal: Goal,
}

impl TaskScript {
    /// Checks the task and fills in its facts. `shown` are the parts that its screen opens with.
    pub(super) fn prepare(&self, context: QuestionContext, shown: &[Part]) -> Result<Task> {
        let facts = context.facts;
        let challenge = self.challenge(context, shown)?;
        if self.ask.is_none() && !self.options.is_empty() {
            return Err(Error::new(r#""options" goes only with "ask""#));
        }
        let frame = facts.frame;
        let shown_at = if let Some(name) = &self.see {
            facts.frame_named(name)?
        } else if let Challenge::Ask { question, .. } = challenge {
            question.shown_at(facts)
        } else {
            frame
        };
        if shown_at < frame {
            let cause = format!("the task is set at step {frame}, so the run cannot go back");
            return Err(Error::at("see", cause));
        }
        Ok(Task {
            challenge,
            prompt: facts.render(&self.task)?,
            then: facts.render(&self.then)?,
            frame,
            shown_at,
            uncovers: self.show.clone(),
        })
    }

    fn challenge(&self, context: QuestionContext, shown: &[Part]) -> Result<Challenge> {
        let kinds_given = [
            self.ask.is_some(),
            !self.choices.is_empty(),
            self.adversary.is_some(),
            !self.proof.is_empty(),
        ];
        if kinds_given.into_iter().filter(|&given| given).count() != 1 {
            return Err(Error::new(
                r#"it needs exactly one of "ask", "choices", "adversary" and "proof""#,
            ));
        }
        if let Some(ask) = &self.ask {
            self.prepare_question(ask, context, shown)
        } else if let Some(script) = &self.adversary {
            let start = grade_rows::parse(&script.start)?;
            Ok(Challenge::Adversary(Adversary::new(start, script.goal)?))
        } else if !self.choices.is_empty() {
            self.prepare_choices(context.facts)
        } else {
            self.prepare_proof(context.facts)
        }
    }

    fn prepare_question(
        &self,
        ask: &str,
        context: QuestionContext,
        shown: &[Part],
    ) -> Result<Challenge> {
        let quoted = quote(ask);
        let Some(question) = Question::parse(ask) else {
            return Err(Error::new(format!("there is no question {quoted}")));
        };
        let needs_straight = matches!(question, Question::Grade(_) | Question::Failure);
        if needs_straight && !shown.contains(&Part::Straight) {
            let cause = format!(r#"{quoted} needs "straight" in "show""#);
            return Err(Error::new(cause));
        }

        let mut picks = question.picks(context);
        if !self.options.is_empty() {
            picks = self.narrow(&picks, ask, context.facts.model)?;
        }

        // Every answer is marked here, so that an error in marking is reported when the file is
        // opened.
        let mut has_right_answer = false;
        for &pick in &picks {
            if question.mark(context, pick)?.right {
                has_right_answer = true;
            }
        }
        if !has_right_answer {
            return Err(Error::new(format!("{quoted} has no right answer here")));
        }
        Ok(Challenge::Ask { question, picks })
    }

    /// Those of the picks whose labels `options` lists, in its order.
    fn narrow(&self, picks: &[Pick], ask: &str, model: &Model) -> Result<Vec<Pick>> {
        let mut narrowed = Vec::new();
        for option in &self.options {
            let Some(&pick) = picks.iter().find(|pick| agrees(&pick.label(model), option)) else {
                let cause = format!("{} is no answer to {}", quote(option), quote(ask));
                return Err(Error::at("options", cause));
            };
            narrowed.push(pick);
        }
        Ok(narrowed)
    }

    fn prepare_choices(&self, facts: Facts) -> Result<Challenge> {
        if self.choices.iter().all(|choice| choice.wrong.is_some()) {
            return Err(Error::new("every choice is wrong"));
        }
        let choices = self.choices.iter().map(|choice| choice.to_choice(facts));
        Ok(Challenge::Choose(choices.collect::<Result<_>>()?))
    }

    fn prepare_proof(&self, facts: Facts) -> Result<Challenge> {
        let steps = self.proof.iter().map(|step| step.to_proof_step(facts));
        let assembly = Assembly::new(steps.collect::<Result<_>>()?)?;
        Ok(Challenge::Proof(assembly))
    }
}

impl Statement {
    fn to_choice(&self, facts: Facts) -> Result<Choice> {
        let objection = match &self.wrong {
            Some(why) => Some(facts.render(why)?),
            None => None,
        };
        let text = facts.render(&self.text)?;
        Ok(Choice { text, objection })
    }

    fn to_proof_step(&self, facts: Facts) -> Result<ProofStep> {
        let Choice { text, objection } = self.to_choice(facts)?;
        // Files count steps from 1. A 0 wraps round to an index that `Assembly::new` refuses.
        let needs = self.needs.iter().map(|number| number.wrapping_sub(1));
        Ok(ProofStep {
            text,
            needs: needs.collect(),
            refutation: objection,
        })
    }
}

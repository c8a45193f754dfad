//! The answers that the page gives unasked. After each edit it puts a few questions to the worker,
//! one at a time, and each has a time limit. What the user asks for goes to
//! [`searches`](super::searches) instead.

mod findings;
mod message;
mod rows;
#[cfg(test)]
mod tests;

pub use message::AnswersMessage;
pub use rows::{Row, rows};

use super::message::{Effect, Outbox};
use super::searches::{Job, Question, Reply};
use crate::paths::Run;
use crate::shape::Model;
use findings::Findings;

/// Sending a larger game to the worker after each edit would hold up drawing.
const MAX_NODES: usize = 3_000;

/// The part of the studio that owns the answers.
#[derive(Default)]
pub struct Answers {
    findings: Findings,
    /// The question that the worker is busy with.
    asking: Option<Question>,
}

/// What the answers may read of the other parts.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub model: &'a Model,
    /// The text of the game file.
    pub file: &'a str,
    /// The run from the game's own start.
    pub own_run: &'a Run,
    pub are_on_show: bool,
}

impl Answers {
    pub fn handle(&mut self, message: AnswersMessage, context: Context, out: &mut Outbox) {
        match message {
            AnswersMessage::AskNext => self.ask_next(context, out),
            AnswersMessage::Hear(reply) => {
                if let Some(question) = self.asking.take() {
                    self.findings.record(question, reply);
                }
            }
            AnswersMessage::Forget => {
                if self.asking.is_some() {
                    out.send(Effect::CancelAnswer);
                }
                *self = Self::default();
            }
        }
    }

    fn ask_next(&mut self, context: Context, out: &mut Outbox) {
        if !context.are_on_show || self.asking.is_some() {
            return;
        }
        let Some(question) = self.findings.next_question(context.own_run) else {
            return;
        };
        if context.model.game.n() > MAX_NODES {
            self.findings.record(question, Reply::cancelled());
            out.send(AnswersMessage::AskNext);
            return;
        }
        self.asking = Some(question);
        out.send(Effect::Answer(Job {
            question,
            game: context.file.into(),
            s: context.model.document.start(),
        }));
    }
}

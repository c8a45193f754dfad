//! The questions put to the worker about this game, and what has come back.

mod job;
mod message;
mod reply;
#[cfg(test)]
mod tests;

pub use job::{Job, Question};
pub use message::SearchMessage;
pub use reply::{Listed, Reply};

use super::message::{Effect, Outbox};
use super::playback::{Frame, Recording};
use super::shared::Shared;
use crate::game::{Colour, JointStrategy};
use crate::paths::Plan;
use crate::shape::Model;
use crate::words::{algorithm_title, story};

/// The part of the studio that owns the searches.
#[derive(Default)]
pub struct Searches {
    /// The latest search for each question, oldest first. Only the last can still be running.
    asked: Vec<Shared<Search>>,
}

/// A question, with its progress so far or its answer.
#[derive(Clone, Debug)]
pub struct Search {
    pub question: Question,
    pub reply: Reply,
    /// The joint strategy that was on screen when the question was asked.
    pub s: JointStrategy,
    /// For [`Question::Analysis`], a sentence on how the chosen algorithm ends if it starts from
    /// `s`. Empty for other questions.
    pub onward: String,
}

/// What the searches may read of the other parts.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub model: &'a Model,
    /// The text of the game file.
    pub file: &'a str,
    pub plan: Plan,
    pub frame: &'a Frame,
}

impl Searches {
    pub fn handle(&mut self, message: SearchMessage, context: Context, out: &mut Outbox) {
        match message {
            SearchMessage::Ask(question) => {
                self.cancel(out);
                self.ask(question, context, out);
            }
            SearchMessage::Hear(reply) => {
                if let Some(search) = self.running() {
                    search.reply = reply;
                }
            }
            SearchMessage::Cancel => self.cancel(out),
            SearchMessage::Forget => {
                self.cancel(out);
                self.asked.clear();
            }
        }
    }

    fn running(&mut self) -> Option<&mut Search> {
        let last = self.asked.last_mut()?;
        if last.reply.is_progress() {
            Some(Shared::make_mut(last))
        } else {
            None
        }
    }

    fn cancel(&mut self, out: &mut Outbox) {
        if let Some(search) = self.running() {
            search.reply = Reply::cancelled();
            out.send(Effect::CancelSearch);
        }
    }

    fn ask(&mut self, question: Question, context: Context, out: &mut Outbox) {
        let s = context.frame.s();
        let onward = if question == Question::Analysis {
            onward_run(context, s)
        } else {
            String::new()
        };
        let reply = Reply::Progress {
            text: "Starting".into(),
            share: None,
        };
        let search = Search {
            question,
            reply,
            s: s.to_vec(),
            onward,
        };
        self.asked.retain(|earlier| earlier.question != question);
        self.asked.push(Shared::new(search));

        let job = Job {
            question,
            game: context.file.into(),
            s: s.to_vec(),
        };
        out.send(Effect::Search(job));
    }

    /// The latest search that asked one of these questions.
    pub fn latest(&self, is_wanted: impl Fn(Question) -> bool) -> Option<Shared<Search>> {
        self.asked
            .iter()
            .rfind(|search| is_wanted(search.question))
            .cloned()
    }
}

/// How the chosen algorithm ends if it starts from `s`; empty if it cannot run.
fn onward_run(context: Context, s: &[Colour]) -> String {
    let Ok(recording) = Recording::new(context.model, context.plan, s, Vec::new()) else {
        return String::new();
    };
    let title = algorithm_title(recording.run.algorithm);
    format!("{title} from there: {}", story::outcome(&recording.run))
}

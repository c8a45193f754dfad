//! The questions put to the worker about this game, and what has come back.

mod job;
mod message;
#[cfg(test)]
mod tests;

pub use job::{Job, Listed, Question, Reply};
pub use message::SearchMessage;

use super::message::{Effect, Outbox};
use super::playback::{Frame, Recording};
use super::shared::Shared;
use crate::game::JointStrategy;
use crate::paths::Plan;
use crate::shape::Model;
use crate::words::{algorithm_title, story};
use job::CANCELLED;

#[derive(Default)]
pub struct Searches {
    /// One for each question, the latest last. Only that one can be running.
    asked: Vec<Shared<Search>>,
}

/// A question, with the latest word on it.
#[derive(Clone, Debug)]
pub struct Search {
    pub question: Question,
    pub reply: Reply,
    /// The joint strategy that was on show.
    pub s: JointStrategy,
    /// For an analysis, how the algorithm goes on from there.
    pub onward: String,
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub model: &'a Model,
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
        self.asked
            .last_mut()
            .filter(|search| matches!(search.reply, Reply::Progress { .. }))
            .map(Shared::make_mut)
    }

    fn cancel(&mut self, out: &mut Outbox) {
        if let Some(search) = self.running() {
            search.reply = Reply::Failed(CANCELLED.into());
            out.send(Effect::CancelSearch);
        }
    }

    fn ask(
        &mut self,
        question: Question,
        Context {
            model,
            file,
            plan,
            frame,
        }: Context,
        out: &mut Outbox,
    ) {
        let s = frame.s().to_vec();
        let onward = match (question == Question::Analysis)
            .then(|| Recording::new(model, plan, &s, Vec::new()))
        {
            Some(Ok(Recording { run, .. })) => {
                format!(
                    "{} from there: {}",
                    algorithm_title(run.algorithm),
                    story::outcome(&run)
                )
            }
            _ => String::new(),
        };
        let reply = Reply::Progress {
            said: "Starting".into(),
            share: None,
        };
        self.asked.retain(|search| search.question != question);
        self.asked.push(Shared::new(Search {
            question,
            reply,
            s: s.clone(),
            onward,
        }));
        out.send(Effect::Search(Job {
            release: env!("CARGO_PKG_VERSION").into(),
            question,
            game: file.into(),
            s,
        }));
    }

    /// The latest search that asked one of these questions.
    pub fn latest(&self, is_wanted: impl Fn(Question) -> bool) -> Option<Shared<Search>> {
        self.asked
            .iter()
            .rfind(|search| is_wanted(search.question))
            .cloned()
    }
}

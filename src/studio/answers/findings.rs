//! What the worker has found out about a game so far, and what to ask it next.

use crate::game::JointStrategy;
use crate::paths::{Outcome, Run};
use crate::search::Walk;
use crate::studio::searches::{Listed, Question, Reply};

pub const EXISTENCE: Question = Question::Equilibria {
    strong: false,
    all: false,
};
pub const COUNT: Question = Question::Count { strong: false };

/// How far one question has come.
pub enum Finding<T> {
    Awaited,
    /// The search ran out of time or room, or failed.
    Unknown,
    Known(T),
}

/// The final reply to each question that has been asked.
#[derive(Clone, Debug, Default)]
pub struct Findings(Vec<(Question, Reply)>);

impl Findings {
    pub(super) fn record(&mut self, question: Question, reply: Reply) {
        self.0.push((question, reply));
    }

    /// The quick and the most wanted come first. A question is left out if its answer follows from
    /// the others, or from the game's own run.
    pub(super) fn next_question(&self, own_run: &Run) -> Option<Question> {
        let mut wanted = vec![EXISTENCE];
        if !self.has_no_equilibrium() {
            wanted.push(COUNT);
            if !settles(own_run) {
                wanted.push(Question::Path);
            }
        }
        wanted.push(Question::Optimum);
        if matches!(self.count(), Finding::Known(digits) if digits != "0" && digits != "1") {
            wanted.push(Question::Sample);
        }
        wanted
            .into_iter()
            .find(|&question| self.reply(question).is_none())
    }

    fn reply(&self, question: Question) -> Option<&Reply> {
        let (_, reply) = self.0.iter().find(|(asked, _)| *asked == question)?;
        Some(reply)
    }

    pub fn has_no_equilibrium(&self) -> bool {
        matches!(self.equilibria(), Finding::Known([]))
    }

    /// Some of the Nash equilibria. The list is empty only if there are none.
    pub fn equilibria(&self) -> Finding<&[Listed]> {
        if let Some(Reply::Equilibria { listed, .. }) = self.reply(Question::Sample) {
            return Finding::Known(listed);
        }
        match self.reply(EXISTENCE) {
            None => Finding::Awaited,
            Some(Reply::Equilibria { listed, .. }) => Finding::Known(listed),
            Some(_) => Finding::Unknown,
        }
    }

    /// The digits of the number of Nash equilibria.
    pub fn count(&self) -> Finding<&str> {
        match self.reply(COUNT) {
            _ if self.has_no_equilibrium() => Finding::Known("0"),
            None => Finding::Awaited,
            Some(Reply::Count { digits, .. }) => Finding::Known(digits),
            Some(_) => Finding::Unknown,
        }
    }

    /// A shortest improvement path from the start to a Nash equilibrium, if there is any.
    pub fn path(&self) -> Finding<Option<&Walk>> {
        match self.reply(Question::Path) {
            _ if self.has_no_equilibrium() => Finding::Known(None),
            None => Finding::Awaited,
            Some(Reply::Path(path)) => Finding::Known(path.as_ref()),
            Some(_) => Finding::Unknown,
        }
    }

    /// The most welfare, and a joint strategy that has it.
    pub fn optimum(&self) -> Finding<(&str, &JointStrategy)> {
        match self.reply(Question::Optimum) {
            None => Finding::Awaited,
            Some(Reply::Optimum { welfare, s }) => Finding::Known((welfare, s)),
            Some(_) => Finding::Unknown,
        }
    }
}

pub fn settles(run: &Run) -> bool {
    matches!(run.outcome, Outcome::Nash | Outcome::Strong)
}

//! A task of a lesson, checked and ready to be shown.

use super::part::Part;
use crate::teaching::adversary::Adversary;
use crate::teaching::assembly::Assembly;
use crate::teaching::feedback::Feedback;
use crate::teaching::markup::Rich;
use crate::teaching::question::{Pick, Question};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    pub challenge: Challenge,
    pub prompt: Rich,
    /// What the reader is told once it is done.
    pub then: Rich,
    /// The frame of the run at which the task is asked.
    pub frame: usize,
    /// The frame to which the run plays once it is done.
    pub shown_at: usize,
    /// The parts that appear once it is done.
    pub uncovers: Vec<Part>,
}

/// What the reader must do to complete a task.
#[derive(Clone, Debug, PartialEq)]
pub enum Challenge {
    /// Something that the page cannot check.
    Unchecked,
    /// To step or to move until these facts have these values.
    Reach {
        facts: BTreeMap<String, String>,
        /// The task's `then`, not yet rendered, since its facts are filled in at the frame that the
        /// reader reaches.
        then: String,
    },
    /// To answer a question with one of these picks.
    Ask {
        question: Question,
        picks: Vec<Pick>,
    },
    /// To choose among answers that the author wrote.
    Choose(Vec<Choice>),
    /// To win as the adversary.
    Adversary(Adversary),
    /// To put a proof together.
    Proof(Assembly),
}

/// An answer that the author wrote.
#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub text: Rich,
    /// Why it is wrong, if it is.
    pub objection: Option<Rich>,
}

impl Choice {
    /// The feedback for choosing this. For a right choice, its text is empty.
    pub fn feedback(&self) -> Feedback {
        match &self.objection {
            Some(objection) => Feedback::wrong_with_markup(objection.clone()),
            None => Feedback::right_with_markup(Rich::new()),
        }
    }
}

impl Task {
    /// Whether it has something of its own to show in place of a game.
    pub fn has_board(&self) -> bool {
        matches!(
            self.challenge,
            Challenge::Adversary(_) | Challenge::Proof(_)
        )
    }

    pub fn question(&self) -> Option<Question> {
        match self.challenge {
            Challenge::Ask { question, .. } => Some(question),
            _ => None,
        }
    }
}

//! Searches: what the page asks of its worker, and what has come back.

use super::{Effect, Studio};
use crate::formats;
use crate::game::{Deviation, JointStrategy};
use crate::search::{self, Analysis, End, Progress, Query, Space, Stopped};
use crate::words::{answers, story};
use serde::{Deserialize, Serialize};

/// The page lists this many equilibria, and counts the rest.
pub const LISTED: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Question {
    Equilibria {
        strong: bool,
        all: bool,
    },
    /// Which kinds of equilibrium the frame on show is.
    Strength,
    Analysis,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Job {
    /// The page and the worker are separate files, so a cache can hold two releases.
    pub release: String,
    pub question: Question,
    pub game: String,
    pub s: JointStrategy,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Progress {
        said: String,
        share: Option<f64>,
    },
    /// Each of the first equilibria comes with its welfare.
    Equilibria {
        verdict: String,
        listed: Vec<(JointStrategy, String)>,
        more: usize,
    },
    Strength {
        verdict: String,
        witness: Option<Deviation>,
    },
    Analysis(Analysis),
    Failed(String),
}

impl Job {
    /// The worker's side. Progress goes to `report`; to cancel, the page ends the worker.
    pub fn answer(&self, report: &dyn Fn(Progress)) -> Reply {
        if self.release != env!("CARGO_PKG_VERSION") {
            return Reply::Failed("the page and its solver are from different releases; reload the page".into());
        }
        let model = match formats::read_json(&self.game) {
            Ok(model) => model,
            Err(error) => return Reply::Failed(error.to_string()),
        };
        let monitor = &|progress| {
            report(progress);
            true
        };
        let answered = match self.question {
            Question::Equilibria { strong, all } => {
                let found = search::equilibria(&model, Query { strong, limit: (!all).then_some(1) }, monitor);
                let verdict = answers::equilibria(found.equilibria.len(), found.end, strong);
                let most = LISTED.min(2_000_000 / model.game.n().max(1)).max(1);
                let listed: Vec<_> =
                    found.equilibria.iter().take(most).map(|s| (s.clone(), search::welfare(&model.game, s))).collect();
                let more = found.equilibria.len() - listed.len();
                if found.end == End::Stopped { Err(Stopped) } else { Ok(Reply::Equilibria { verdict, listed, more }) }
            }
            Question::Strength => search::smallest_coalition(&model.game, &self.s, monitor).map(|witness| {
                Reply::Strength { verdict: answers::strength(&model, &self.s, witness.as_ref()), witness }
            }),
            Question::Analysis => match Space::new(&model.game, monitor) {
                Ok(space) => space.analyse(&self.s).map(Reply::Analysis),
                Err(error) => Ok(Reply::Failed(error.to_string())),
            },
        };
        answered.unwrap_or_else(|Stopped| Reply::Failed(CANCELLED.into()))
    }
}

const CANCELLED: &str = "Stopped before finishing, so nothing is known either way.";

/// The latest question, with the latest word on it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Inquiry {
    pub asked: Option<(Question, Reply)>,
    /// The joint strategy that was on show, and how the algorithm goes on from it.
    pub s: JointStrategy,
    pub beside: String,
}

impl Inquiry {
    pub fn is_running(&self) -> bool {
        matches!(self.asked, Some((_, Reply::Progress { .. })))
    }

    pub(super) fn hear(&mut self, reply: Reply) {
        if let Some((_, latest @ Reply::Progress { .. })) = &mut self.asked {
            *latest = reply;
        }
    }
}

impl Studio {
    pub(super) fn ask(&mut self, question: Question) {
        self.cancel();
        let s = self.playback.s().to_vec();
        let onward = super::playback::Playback::new(&self.model, self.plan, &s, Vec::new())
            .ok()
            .filter(|_| question == Question::Analysis);
        let beside = onward.map(|onward| {
            format!(
                "{} from there: {}",
                crate::words::algorithm_title(onward.run.algorithm),
                story::outcome(&onward.run)
            )
        });
        let waiting = Reply::Progress { said: "Starting".into(), share: None };
        self.inquiry = Inquiry { asked: Some((question, waiting)), s: s.clone(), beside: beside.unwrap_or_default() };
        let game = formats::write_json(&self.model.document);
        self.effects.push(Effect::Search(Job { release: env!("CARGO_PKG_VERSION").into(), question, game, s }));
    }

    pub(super) fn cancel(&mut self) {
        if self.inquiry.is_running() {
            self.inquiry.hear(Reply::Failed(CANCELLED.into()));
            self.effects.push(Effect::CancelSearch);
        }
    }

    /// Answers are about one game only.
    pub(super) fn forget_answers(&mut self) {
        self.cancel();
        self.inquiry = Inquiry::default();
    }
}

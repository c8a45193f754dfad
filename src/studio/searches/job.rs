//! What the page asks of its worker, and how the worker answers.

use crate::display::thousands;
use crate::game::{Deviation, JointStrategy};
use crate::reading;
use crate::search::{self, Analysis, End, Progress, Query, Space, Stopped, Witness};
use crate::words::answers;
use serde::{Deserialize, Serialize};

/// The page lists this many equilibria, and counts the rest.
const LISTED: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Question {
    Equilibria {
        strong: bool,
        all: bool,
    },
    /// Which kinds of equilibrium the frame on show is.
    Strength,
    Analysis,
    Count {
        strong: bool,
    },
    Welfare,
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
    Equilibria {
        verdict: String,
        listed: Vec<Listed>,
        more: usize,
    },
    Strength {
        verdict: String,
        witness: Option<Deviation>,
    },
    Analysis(Analysis),
    Failed(String),
}

impl Reply {
    /// The gist, in a sentence.
    pub fn verdict(&self) -> String {
        match self {
            Self::Progress { .. } => "Searching…".into(),
            Self::Equilibria { verdict, .. }
            | Self::Strength { verdict, .. }
            | Self::Failed(verdict) => verdict.clone(),
            Self::Analysis(analysis) => format!(
                "{} joint strategies.",
                thousands(analysis.joint_strategies as u128)
            ),
        }
    }
}

/// One of the first equilibria found, or a witness.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listed {
    pub s: JointStrategy,
    pub remark: String,
}

impl Job {
    /// The worker's side. Progress goes to `report`; to cancel, the page ends the worker.
    pub fn answer(&self, report: &dyn Fn(Progress)) -> Reply {
        if self.release != env!("CARGO_PKG_VERSION") {
            return Reply::Failed(
                "The page and its solver are from different releases. Reload the page.".into(),
            );
        }
        let model = match reading::read_json(&self.game) {
            Ok(model) => model,
            Err(error) => {
                return Reply::Failed(format!("The solver could not read the game: {error}."));
            }
        };
        let monitor = &|progress| {
            report(progress);
            true
        };
        let answered = match self.question {
            Question::Equilibria { strong, all } => {
                let found = search::equilibria(
                    &model,
                    Query {
                        strong,
                        limit: (!all).then_some(1),
                    },
                    monitor,
                );
                let verdict = answers::equilibria(found.equilibria.len(), found.end, strong);
                let most = LISTED.min(2_000_000 / model.game.n().max(1)).max(1);
                let listed: Vec<_> = found
                    .equilibria
                    .iter()
                    .take(most)
                    .map(|s| Listed {
                        s: s.clone(),
                        remark: format!("welfare {}", search::welfare(&model.game, s)),
                    })
                    .collect();
                let more = found.equilibria.len() - listed.len();
                if found.end == End::Stopped {
                    Err(Stopped)
                } else {
                    Ok(Reply::Equilibria {
                        verdict,
                        listed,
                        more,
                    })
                }
            }
            Question::Strength => {
                search::smallest_coalition(&model.game, &self.s, monitor).map(|witness| {
                    Reply::Strength {
                        verdict: answers::strength(&model, &self.s, witness.as_ref()),
                        witness,
                    }
                })
            }
            Question::Count { strong } => {
                search::count(&model.game, strong, monitor).map(|count| Reply::Equilibria {
                    verdict: answers::counted(&count.to_string(), strong),
                    listed: Vec::new(),
                    more: 0,
                })
            }
            Question::Welfare => search::prices(&model.game, monitor).map(|prices| {
                let listed =
                    answers::witnesses(&prices).map(|(name, Witness { s, welfare })| Listed {
                        s: s.clone(),
                        remark: format!("{name}, with welfare {}", answers::with_decimal(welfare)),
                    });
                Reply::Equilibria {
                    verdict: answers::prices(&prices),
                    listed: listed.collect(),
                    more: 0,
                }
            }),
            Question::Analysis => match Space::new(&model.game, monitor) {
                Ok(space) => space.analyse(&self.s).map(Reply::Analysis),
                Err(error) => Ok(Reply::Failed(format!("Not analysed: {error}."))),
            },
        };
        answered.unwrap_or_else(|Stopped| Reply::Failed(CANCELLED.into()))
    }
}

pub const CANCELLED: &str = "Stopped before finishing, so the question is still open.";

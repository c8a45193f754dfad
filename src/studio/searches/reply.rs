//! What comes back from a search: its progress, and then its answer.

use crate::display::thousands;
use crate::game::{Deviation, JointStrategy};
use crate::search::{Analysis, Progress, Walk};
use crate::words::answers;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Progress {
        text: String,
        /// How much of the work is done, from 0 to 1, if that is known.
        share: Option<f64>,
    },
    Equilibria {
        verdict: String,
        listed: Vec<Listed>,
        /// How many were found and are not listed.
        more: usize,
    },
    Strength {
        verdict: String,
        /// A profitable deviation by a smallest coalition, if there is any.
        witness: Option<Deviation>,
    },
    Analysis(Analysis),
    /// The number of equilibria, which can have any length.
    Count {
        digits: String,
        strong: bool,
    },
    Optimum {
        welfare: String,
        s: JointStrategy,
    },
    /// A shortest improvement path to a Nash equilibrium, if any path leads to one.
    Path(Option<Walk>),
    Failed(String),
}

/// A joint strategy that is listed under an answer: an equilibrium, or one that attains a welfare
/// that the answer cites.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listed {
    pub s: JointStrategy,
    pub remark: String,
}

impl Reply {
    pub fn cancelled() -> Self {
        Self::Failed("Stopped before finishing, so the question is still open.".into())
    }

    pub fn is_progress(&self) -> bool {
        matches!(self, Self::Progress { .. })
    }

    /// The gist, in a sentence.
    pub fn verdict(&self) -> String {
        match self {
            Self::Progress { .. } => "Searching…".into(),
            Self::Equilibria { verdict, .. } | Self::Strength { verdict, .. } => verdict.clone(),
            Self::Analysis(analysis) => {
                let count = thousands(analysis.joint_strategies as u128);
                format!("{count} joint strategies.")
            }
            Self::Count { digits, strong } => answers::counted(digits, *strong),
            Self::Optimum { welfare, .. } => format!("The most welfare is {welfare}."),
            Self::Path(path) => answers::distance_to_equilibrium(path.as_ref()),
            Self::Failed(cause) => cause.clone(),
        }
    }
}

impl From<Progress> for Reply {
    fn from(progress: Progress) -> Self {
        let share = match progress.total {
            Some(total) => Some(progress.done as f64 / total as f64),
            None => progress.estimate,
        };
        Self::Progress {
            text: answers::progress(progress),
            share,
        }
    }
}

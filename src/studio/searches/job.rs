//! A question about a game, and how the worker answers it.

use super::reply::{Listed, Reply};
use crate::game::{Colour, JointStrategy};
use crate::reading;
use crate::search::{self, End, Monitor, Progress, Query, Space, Stopped};
use crate::shape::Model;
use crate::words::answers;
use serde::{Deserialize, Serialize};

/// The page lists at most this many equilibria, and counts the rest.
const MAX_LISTED: usize = 200;
/// In a large game it lists fewer, so that they hold at most this many nodes in all.
const MAX_LISTED_NODES: usize = 2_000_000;
/// How many equilibria [`Question::Sample`] asks for.
const SAMPLE_SIZE: usize = 24;

/// What the user can ask about a game. `strong` asks about strong equilibria instead of Nash
/// equilibria.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Question {
    /// All equilibria, or only whether there is one.
    Equilibria { strong: bool, all: bool },
    /// Which kinds of equilibrium the joint strategy on screen is.
    Strength,
    /// The properties of the improvement graph.
    Analysis,
    /// The number of equilibria, without listing them.
    Count { strong: bool },
    /// The prices of anarchy and of stability.
    Welfare,
    /// The most welfare that any joint strategy has.
    Optimum,
    /// A few Nash equilibria.
    Sample,
    /// Whether an improvement path leads from the job's joint strategy to a Nash equilibrium.
    Path,
}

/// A question, with all that the worker needs to answer it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Job {
    pub question: Question,
    /// The text of the game file.
    pub game: String,
    /// The joint strategy on show.
    pub s: JointStrategy,
}

impl Job {
    /// Runs the search to its end. It cannot be interrupted: to cancel it, the page terminates the
    /// worker.
    pub fn answer(&self, on_progress: &dyn Fn(Progress)) -> Reply {
        let model = match reading::read_json(&self.game) {
            Ok(model) => model,
            Err(error) => {
                return Reply::Failed(format!("The solver could not read the game: {error}."));
            }
        };
        // A monitor returns whether the search should go on.
        let monitor = &|progress| {
            on_progress(progress);
            true
        };
        let reply = match self.question {
            Question::Equilibria { strong, all } => {
                let limit = if all { None } else { Some(1) };
                equilibria(&model, Query { strong, limit }, monitor)
            }
            Question::Strength => strength(&model, &self.s, monitor),
            Question::Analysis => analysis(&model, &self.s, monitor),
            Question::Count { strong } => count(&model, strong, monitor),
            Question::Welfare => welfare(&model, monitor),
            Question::Optimum => optimum(&model, monitor),
            Question::Sample => sample(&model, monitor),
            Question::Path => {
                search::nearest_equilibrium(&model.game, &self.s, monitor).map(Reply::Path)
            }
        };
        reply.unwrap_or_else(|Stopped| Reply::cancelled())
    }
}

fn equilibria(model: &Model, query: Query, monitor: Monitor) -> Result<Reply, Stopped> {
    let found = search::equilibria(model, query, monitor);
    if found.end == End::Stopped {
        return Err(Stopped);
    }
    let count = found.equilibria.len();
    let max_listed = (MAX_LISTED_NODES / model.game.n().max(1)).clamp(1, MAX_LISTED);
    let mut listed = Vec::new();
    for s in found.equilibria.into_iter().take(max_listed) {
        let remark = format!("welfare {}", search::welfare(&model.game, &s));
        listed.push(Listed { s, remark });
    }
    Ok(Reply::Equilibria {
        verdict: answers::equilibria(count, found.end, query.strong),
        more: count - listed.len(),
        listed,
    })
}

fn strength(model: &Model, s: &[Colour], monitor: Monitor) -> Result<Reply, Stopped> {
    let witness = search::smallest_coalition(&model.game, s, monitor)?;
    let verdict = answers::strength(model, s, witness.as_ref());
    Ok(Reply::Strength { verdict, witness })
}

fn analysis(model: &Model, s: &[Colour], monitor: Monitor) -> Result<Reply, Stopped> {
    match Space::new(&model.game, monitor) {
        Ok(space) => Ok(Reply::Analysis(space.analyse(s)?)),
        Err(error) => Ok(Reply::Failed(format!("Not analysed: {error}."))),
    }
}

fn count(model: &Model, strong: bool, monitor: Monitor) -> Result<Reply, Stopped> {
    let count = search::count(&model.game, strong, monitor)?;
    Ok(Reply::Count {
        digits: count.to_string(),
        strong,
    })
}

fn welfare(model: &Model, monitor: Monitor) -> Result<Reply, Stopped> {
    let prices = search::prices(&model.game, monitor)?;
    let mut listed = Vec::new();
    for (name, witness) in answers::witnesses(&prices) {
        let welfare = answers::with_decimal(&witness.welfare);
        listed.push(Listed {
            s: witness.s.clone(),
            remark: format!("{name}, with welfare {welfare}"),
        });
    }
    Ok(Reply::Equilibria {
        verdict: answers::prices(&prices),
        listed,
        more: 0,
    })
}

fn optimum(model: &Model, monitor: Monitor) -> Result<Reply, Stopped> {
    let witness = search::optimum(&model.game, monitor)?;
    Ok(Reply::Optimum {
        welfare: answers::with_decimal(&witness.welfare),
        s: witness.s,
    })
}

fn sample(model: &Model, monitor: Monitor) -> Result<Reply, Stopped> {
    let query = Query {
        strong: false,
        limit: Some(SAMPLE_SIZE),
    };
    equilibria(model, query, monitor)
}

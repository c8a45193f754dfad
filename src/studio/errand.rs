//! Short jobs that the page hands to a worker, so that its first download need not hold every
//! reader and writer.

use super::export::Download;
use super::importing::{ImportMessage, Reading, Upload};
use super::message::{Effect, Message};
use super::navigation::{Route, Source};
use super::playback::Recording;
use crate::error::{Error, Result};
use crate::game::{Deviation, JointStrategy};
use crate::paths::Plan;
use crate::reading;
use crate::writing::{Format, Showing};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Errand {
    /// The ticket comes back with the reply.
    Read { ticket: u32, upload: Upload },
    /// From the game file to the format of this name.
    Write {
        game: String,
        format: String,
        shown: Option<Shown>,
        file_name: String,
    },
}

/// For pictures: what the worker needs to make the page's run again, and how to show it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shown {
    /// As in a link.
    plan: String,
    start: JointStrategy,
    by_hand: Vec<Deviation>,
    showing: Showing,
}

impl Shown {
    pub fn new(recording: &Recording, plan: Plan, showing: Showing) -> Self {
        let plan = Route::new(Source::Example("any".into()), plan, Plan::default()).fragment();
        Self {
            plan,
            start: recording.run.start.clone(),
            by_hand: recording.by_hand.clone(),
            showing,
        }
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Outcome {
    Read { ticket: u32, reading: Box<Reading> },
    Written { file_name: String, text: String },
    Failed(String),
}

impl Errand {
    /// The worker's side.
    pub fn run(self) -> Outcome {
        match self {
            Self::Read { ticket, upload } => Outcome::Read {
                ticket,
                reading: upload.read().into(),
            },
            Self::Write {
                game,
                format,
                shown,
                file_name,
            } => match write(&game, &format, shown) {
                Ok(text) => Outcome::Written { file_name, text },
                Err(error) => Outcome::Failed(error.to_string()),
            },
        }
    }
}

fn write(game: &str, format: &str, shown: Option<Shown>) -> Result<String> {
    let model = reading::read_json(game)?;
    let format = Format::named(format)?;
    let Some(Shown {
        plan,
        start,
        by_hand,
        showing,
    }) = shown
    else {
        return format.write(&model);
    };
    let plan = Route::parse(&plan)?.plan(Plan::default());
    format.show(
        &model,
        &Recording::new(&model, plan, &start, by_hand)?.run,
        showing,
    )
}

impl From<Outcome> for Message {
    fn from(outcome: Outcome) -> Self {
        match outcome {
            Outcome::Read { ticket, reading } => ImportMessage::Hear { ticket, reading }.into(),
            Outcome::Written { file_name, text } => {
                Effect::Download(Download::text(file_name, text)).into()
            }
            Outcome::Failed(cause) => Error::new(cause).into(),
        }
    }
}

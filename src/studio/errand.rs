//! Short jobs that the page hands to a worker, so that its first download need not hold every reader and writer.

use super::export::Download;
use super::importing::{ImportMessage, Reading, Upload};
use super::message::{Effect, Message};
use crate::error::{Error, Result};
use crate::formats::{self, Format};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Errand {
    /// The ticket comes back with the reply.
    Read { ticket: u32, upload: Upload },
    /// From the game file to the format of this name.
    Write { game: String, format: String, file_name: String },
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Outcome {
    Read { ticket: u32, reading: Reading },
    Written { file_name: String, text: String },
    Failed(String),
}

impl Errand {
    /// The worker's side.
    pub fn run(self) -> Outcome {
        match self {
            Self::Read { ticket, upload } => Outcome::Read { ticket, reading: upload.read() },
            Self::Write { game, format, file_name } => match write(&game, &format) {
                Ok(text) => Outcome::Written { file_name, text },
                Err(error) => Outcome::Failed(error.to_string()),
            },
        }
    }
}

fn write(game: &str, format: &str) -> Result<String> {
    Format::named(format)?.write(&formats::read_json(game)?)
}

impl From<Outcome> for Message {
    fn from(outcome: Outcome) -> Self {
        match outcome {
            Outcome::Read { ticket, reading } => ImportMessage::Hear { ticket, reading }.into(),
            Outcome::Written { file_name, text } => Effect::Download(Download::text(file_name, text)).into(),
            Outcome::Failed(cause) => Error::new(cause).into(),
        }
    }
}

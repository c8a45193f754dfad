//! What the page and its worker say to each other. It travels as JSON.

use super::remote::{FormatDef, PlanDef};
use crate::error::{Error, Result};
use crate::game::{Deviation, JointStrategy};
use crate::paths::Plan;
use crate::studio::binary_file::{BinaryFile, Bytes};
use crate::studio::importing::{Reading, Upload};
use crate::studio::searches::{Job, Reply as SearchReply};
use crate::writing::{Format, Showing};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

const RELEASE: &str = env!("CARGO_PKG_VERSION");

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    Search(Job),
    /// Reads files. The reply repeats the ticket, so that the page can tell which request it
    /// answers.
    Read {
        ticket: u32,
        upload: Upload,
    },
    Write(WriteJob),
    /// Packs these files into a zip archive.
    Zip(Vec<BinaryFile>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// A search's progress, or its answer.
    Search(SearchReply),
    Read {
        ticket: u32,
        reading: Box<Reading>,
    },
    Written {
        file_name: String,
        text: String,
    },
    Zipped(Bytes),
    /// The request was not understood, or could not be carried out.
    Failed(String),
}

/// A game to be written in another format.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WriteJob {
    /// The text of its game file.
    pub game: String,
    #[serde(with = "FormatDef")]
    pub format: Format,
    /// The run to draw, if the format is to show the run that is on screen.
    pub run: Option<ShownRun>,
    pub file_name: String,
}

/// What the worker needs to make the page's run again, and how to show it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShownRun {
    #[serde(with = "PlanDef")]
    pub plan: Plan,
    pub start: JointStrategy,
    /// The moves that the user made by hand.
    pub by_hand: Vec<Deviation>,
    pub showing: Showing,
}

/// A request with the page's version number. The page and the worker are separate files, so a
/// browser's cache can serve them from different releases.
#[derive(Serialize, Deserialize)]
struct Envelope<T> {
    release: String,
    request: T,
}

impl Request {
    pub fn to_json(&self) -> String {
        let envelope = Envelope {
            release: RELEASE.into(),
            request: self,
        };
        serde_json::to_string(&envelope).expect("a request is plain data")
    }

    /// Fails on a request that is unknown, or from another release.
    pub fn from_json(text: &str) -> Result<Self> {
        let unknown = |error| Error::new(format!("the solver does not know this request: {error}"));
        let envelope: Envelope<&RawValue> = serde_json::from_str(text).map_err(unknown)?;
        if envelope.release != RELEASE {
            return Err(Error::new(
                "The page and its solver are from different releases. Reload the page.",
            ));
        }
        serde_json::from_str(envelope.request.get()).map_err(unknown)
    }
}

impl Reply {
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a reply is plain data")
    }

    pub fn from_json(text: &str) -> Result<Self> {
        serde_json::from_str(text)
            .map_err(|error| Error::new(format!("the solver's reply is unknown: {error}")))
    }
}

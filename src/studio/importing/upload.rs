//! What the user brings, and what the readers make of it.

use crate::formats;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Upload {
    pub name: String,
    /// In base64, since it travels as JSON.
    pub content: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// The game file, or why there is none.
    pub game: Result<String, String>,
    pub notes: Vec<String>,
}

impl Upload {
    pub fn new(name: String, bytes: &[u8]) -> Self {
        Self { name, content: STANDARD.encode(bytes) }
    }

    /// The worker's side.
    pub fn read(&self) -> Reading {
        match formats::read(&STANDARD.decode(&self.content).unwrap_or_default()) {
            Ok(import) => Reading { game: Ok(formats::write_json(&import.model.document)), notes: import.notes },
            Err(error) => Reading { game: Err(error.within(&self.name).to_string()), notes: Vec::new() },
        }
    }
}

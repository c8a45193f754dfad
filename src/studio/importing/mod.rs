//! Files and pasted text on their way in. The page reads sound game files itself, and a worker all
//! others.
//!
//! A game about which the reader has doubts waits in a preview, and the open one stays as it is
//! until then.

mod controls;
mod message;
#[cfg(test)]
mod tests;
mod upload;

pub use controls::Control;
pub use message::ImportMessage;
pub use upload::{Reading, Upload};

use super::chrome::{ChromeMessage, Dialog};
use super::editor::Edit;
use super::message::{Effect, Outbox};
use super::navigation::{NavigationMessage, Source, is_collection};
use super::shared::Shared;
use super::worker::Request;
use crate::error::{Error, Result};
use crate::game::{Document, Point};
use crate::reading;
use crate::shape::Model;
use crate::studio::link;
use crate::teaching::lesson::Lesson;
use std::collections::HashSet;

const PASTED: &str = "the pasted text";

#[derive(Default)]
pub struct Importing {
    /// Counts the readings, so that a late reply to an earlier one is passed over.
    ticket: u32,
    pending: Option<Pending>,
}

pub struct Pending {
    pub upload: Upload,
    pub purpose: Purpose,
    /// `None` until the first has come back.
    pub reading: Option<Shared<Reading>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Purpose {
    Open,
    Paste(Option<Point>),
}

impl Importing {
    pub fn handle(
        &mut self,
        message: ImportMessage,
        is_editable: bool,
        out: &mut Outbox,
    ) -> Result<()> {
        match message {
            ImportMessage::Open(files) => self.take(&files, Purpose::Open, out),
            ImportMessage::Paste { .. } if !is_editable => {}
            ImportMessage::Paste { text, at } => {
                self.take(&[(PASTED.into(), text.into())], Purpose::Paste(at), out)
            }
            ImportMessage::Hear { ticket, reading } if ticket == self.ticket => {
                self.hear(*reading, out)?
            }
            ImportMessage::Hear { .. } => {}
            ImportMessage::Choose(choices) => self.ask(choices, out),
            ImportMessage::Accept { as_new } => {
                if let Some(Pending {
                    purpose,
                    reading: Some(reading),
                    ..
                }) = &self.pending
                {
                    let model = reading::read_json(&reading.text)?;
                    out.send(ChromeMessage::CloseDialog);
                    deliver(
                        model,
                        Vec::new(),
                        if as_new { Purpose::Open } else { *purpose },
                        out,
                    );
                    self.pending = None;
                }
            }
        }
        Ok(())
    }

    fn take(&mut self, files: &[(String, Vec<u8>)], purpose: Purpose, out: &mut Outbox) {
        self.pending = None;
        let own = if let [(name, bytes)] = files {
            str::from_utf8(bytes).ok().map(|text| (name, text))
        } else {
            None
        };
        if !own.is_some_and(|(name, text)| {
            text.starts_with('{') && read_own(name, text, purpose, out) == Ok(true)
        }) {
            self.pending = Some(Pending {
                upload: Upload::new(files),
                purpose,
                reading: None,
            });
            out.send(ChromeMessage::Inform(vec!["Reading…".into()]));
            self.ask(String::new(), out);
        }
    }

    fn ask(&mut self, choices: String, out: &mut Outbox) {
        if let Some(Pending { upload, .. }) = &mut self.pending {
            upload.choices = choices;
            self.ticket += 1;
            out.send(Effect::AskWorker(Request::Read {
                ticket: self.ticket,
                upload: upload.clone(),
            }));
        }
    }

    fn hear(&mut self, reading: Reading, out: &mut Outbox) -> Result<()> {
        let Some(Pending {
            upload,
            purpose,
            reading: shown,
        }) = &mut self.pending
        else {
            return Ok(());
        };
        match &reading.error {
            _ if shown.is_some() => {}
            Some(error) if reading.controls.is_empty() => return Err(Error::new(error)),
            Some(error) => out.send(ChromeMessage::Misread(Error::new(error))),
            None if !reading.doubts.is_empty() => out.send(ChromeMessage::Open(Dialog::Preview)),
            None => {
                if reading.controls.is_empty() {
                    read_own(upload.name(), &reading.text, Purpose::Open, out)?;
                } else {
                    deliver(
                        reading::read_json(&reading.text)?,
                        reading.notes,
                        *purpose,
                        out,
                    );
                }
                self.pending = None;
                return Ok(());
            }
        }
        *shown = Some(Shared::new(reading));
        Ok(())
    }

    pub fn pending(&self) -> Option<&Pending> {
        self.pending.as_ref()
    }
}

/// A lesson, a collection or a game file. Returns false for a game that the worker should look at
/// more closely.
fn read_own(name: &str, text: &str, purpose: Purpose, out: &mut Outbox) -> Result<bool> {
    if purpose == Purpose::Open && Lesson::is_lesson(text) {
        Lesson::read(text).map_err(|error| error.within(name))?;
        out.send(NavigationMessage::Go(Source::LessonLink(link::pack_text(
            text,
        ))));
    } else if purpose == Purpose::Open && is_collection(text) {
        out.send(NavigationMessage::Restore {
            name: name.into(),
            text: text.into(),
        });
    } else {
        let import = reading::read_own(text)?;
        if !import.remarks.doubts.is_empty()
            || !(reading::is_marked(text, "coordgame") || has_plain_names(&import.model.document))
        {
            return Ok(false);
        }
        deliver(import.model, import.remarks.notes, purpose, out);
    }
    Ok(true)
}

/// Whether no two names could be meant as one. Telling that of other names takes Unicode's tables.
fn has_plain_names(document: &Document) -> bool {
    let mut names = document
        .nodes
        .iter()
        .map(|node| ('n', &node.id))
        .chain(document.colours.iter().map(|name| ('c', name)));
    let mut seen = HashSet::new();
    names.all(|(kind, name)| {
        name.is_ascii()
            && seen.insert(format!(
                "{kind}{}",
                name.to_ascii_lowercase().replace(' ', "")
            ))
    })
}

fn deliver(model: Model, notes: Vec<String>, purpose: Purpose, out: &mut Outbox) {
    let model = Shared::new(model);
    match purpose {
        Purpose::Open => out.send(NavigationMessage::Adopt { model, notes }),
        Purpose::Paste(at) => out.send(Edit::Paste { model, at, notes }),
    }
}

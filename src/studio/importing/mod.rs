//! Importing files and pasted text. The page itself reads JSON in this tool's own formats if
//! nothing in it is doubtful. A worker reads everything else.
//!
//! If the reader had to guess, the game waits in a preview. The open game is unchanged until the
//! user accepts the new one.

mod controls;
mod message;
#[cfg(test)]
mod tests;
mod upload;

pub use controls::Control;
pub use message::ImportMessage;
pub use upload::{Reading, Upload};

use super::binary_file::BinaryFile;
use super::chrome::{ChromeMessage, Dialog};
use super::editor::Edit;
use super::message::{Effect, Outbox};
use super::navigation::{NavigationMessage, Source, is_collection};
use super::shared::Shared;
use super::worker::Request;
use crate::error::{Error, Result};
use crate::game::Point;
use crate::reading::choices::Choices;
use crate::reading::readers::names;
use crate::shape::Model;
use crate::teaching::lesson::Lesson;
use crate::{link, reading};

/// What stands for a file's name in the errors of pasted text.
const PASTED: &str = "the pasted text";

/// The part of the studio that owns what is being read.
#[derive(Default)]
pub struct Importing {
    /// The number of the latest request to the worker. A late reply to an earlier one is ignored.
    ticket: u32,
    pending: Option<Pending>,
}

/// Files that the worker is reading, or that wait in the preview.
pub struct Pending {
    pub upload: Upload,
    pub purpose: Purpose,
    /// The worker's latest answer; `None` until it has given one.
    pub reading: Option<Shared<Reading>>,
}

/// What to do with a game once it has been read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Purpose {
    /// Open it in place of the current game.
    Open,
    /// Add it to the open game, centred on the point if there is one.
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
            ImportMessage::Open(files) => self.begin(files, Purpose::Open, out),
            ImportMessage::Paste { text, at } => {
                if is_editable {
                    let file = BinaryFile::new(PASTED, text);
                    self.begin(vec![file], Purpose::Paste(at), out);
                }
            }
            ImportMessage::Hear { ticket, reading } => {
                if ticket == self.ticket {
                    self.hear(*reading, out)?;
                }
            }
            ImportMessage::Choose(choices) => self.ask_worker(choices, out),
            ImportMessage::Accept { as_new } => self.accept(as_new, out)?,
        }
        Ok(())
    }

    pub fn pending(&self) -> Option<&Pending> {
        self.pending.as_ref()
    }

    fn begin(&mut self, files: Vec<BinaryFile>, purpose: Purpose, out: &mut Outbox) {
        self.pending = None;
        // A single JSON file may be in one of the formats that the page reads itself.
        if let [file] = files.as_slice()
            && let Ok(text) = str::from_utf8(file.bytes())
            && text.starts_with('{')
        {
            // After an error the worker tries too, since it knows more formats.
            let reader = read_in_page(&file.name, text, purpose, out);
            if reader == Ok(Reader::Page) {
                return;
            }
        }
        let upload = Upload {
            files,
            choices: Choices::default(),
        };
        self.pending = Some(Pending {
            upload,
            purpose,
            reading: None,
        });
        out.send(ChromeMessage::Inform(vec!["Reading…".into()]));
        self.ask_worker(Choices::default(), out);
    }

    fn ask_worker(&mut self, choices: Choices, out: &mut Outbox) {
        let Some(pending) = &mut self.pending else {
            return;
        };
        pending.upload.choices = choices;
        self.ticket += 1;
        let request = Request::Read {
            ticket: self.ticket,
            upload: pending.upload.clone(),
        };
        out.send(Effect::AskWorker(request));
    }

    /// Handles the worker's answer. The first answer decides whether to show a preview; later ones
    /// only update the preview.
    fn hear(&mut self, reading: Reading, out: &mut Outbox) -> Result<()> {
        let Some(pending) = &mut self.pending else {
            return Ok(());
        };
        if pending.reading.is_none() {
            if let Some(error) = &reading.error {
                if reading.controls.is_empty() {
                    return Err(Error::new(error));
                }
                out.send(ChromeMessage::Misread(Error::new(error)));
            } else if !reading.doubts.is_empty() {
                out.send(ChromeMessage::Open(Dialog::Preview));
            } else {
                pending.open_without_preview(reading, out)?;
                self.pending = None;
                return Ok(());
            }
        }
        pending.reading = Some(Shared::new(reading));
        Ok(())
    }

    fn accept(&mut self, as_new: bool, out: &mut Outbox) -> Result<()> {
        let Some(pending) = &self.pending else {
            return Ok(());
        };
        let Some(shown) = &pending.reading else {
            return Ok(());
        };
        let model = reading::read_json(&shown.text)?;
        let purpose = if as_new {
            Purpose::Open
        } else {
            pending.purpose
        };
        out.send(ChromeMessage::CloseDialog);
        deliver(model, Vec::new(), purpose, out);
        self.pending = None;
        Ok(())
    }
}

impl Pending {
    fn open_without_preview(&self, reading: Reading, out: &mut Outbox) -> Result<()> {
        // A lesson or a collection has no controls: the worker has only decoded it.
        if reading.controls.is_empty() {
            read_in_page(self.upload.name(), &reading.text, Purpose::Open, out)?;
        } else {
            let model = reading::read_json(&reading.text)?;
            deliver(model, reading.notes, self.purpose, out);
        }
        Ok(())
    }
}

/// Who reads a file.
#[derive(PartialEq)]
enum Reader {
    Page,
    Worker,
}

/// Opens a lesson, a collection or a game file. A game about which there are doubts is left to the
/// worker, which makes the preview.
fn read_in_page(name: &str, text: &str, purpose: Purpose, out: &mut Outbox) -> Result<Reader> {
    if purpose == Purpose::Open && Lesson::is_lesson(text) {
        Lesson::read(text).map_err(|error| error.within(name))?;
        let source = Source::LessonLink(link::pack_text(text));
        out.send(NavigationMessage::Go(source));
        return Ok(Reader::Page);
    }
    if purpose == Purpose::Open && is_collection(text) {
        out.send(NavigationMessage::Restore {
            name: name.into(),
            text: text.into(),
        });
        return Ok(Reader::Page);
    }
    let import = reading::read_own(text)?;
    // JSON quotes its names, so it is not a format in which punctuation can stray into them.
    let is_loose = false;
    let names_are_sound = reading::is_marked(text, "coordgame")
        || names::doubts(&import.model.document, is_loose).is_empty();
    if !names_are_sound || !import.remarks.doubts.is_empty() {
        return Ok(Reader::Worker);
    }
    deliver(import.model, import.remarks.notes, purpose, out);
    Ok(Reader::Page)
}

fn deliver(model: Model, notes: Vec<String>, purpose: Purpose, out: &mut Outbox) {
    let model = Shared::new(model);
    match purpose {
        Purpose::Open => out.send(NavigationMessage::Adopt { model, notes }),
        Purpose::Paste(at) => out.send(Edit::Paste { model, at, notes }),
    }
}

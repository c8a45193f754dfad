//! Files and pasted text on their way in. The page reads sound game files itself; a worker reads all others.

mod message;
mod upload;

pub use message::ImportMessage;
pub use upload::{Reading, Upload};

use super::editor::Edit;
use super::errand::Errand;
use super::message::{Effect, Outbox};
use super::navigation::{NavigationMessage, Source, is_collection};
use super::shared::Shared;
use crate::error::Result;
use crate::formats::{self, Import, link};
use crate::game::Point;
use crate::teaching::lesson::Lesson;

const PASTED: &str = "the pasted text";

#[derive(Default)]
pub struct Importing {
    /// Counts the uploads, so that a late reply to an earlier one is passed over.
    ticket: u32,
    awaited: Option<Purpose>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Purpose {
    Open,
    Paste(Option<Point>),
}

impl Importing {
    pub fn handle(&mut self, message: ImportMessage, out: &mut Outbox) -> Result<()> {
        match message {
            ImportMessage::Open { name, bytes } => self.take(name, &bytes, Purpose::Open, out)?,
            ImportMessage::Paste { text, at } => self.take(PASTED.into(), text.as_bytes(), Purpose::Paste(at), out)?,
            ImportMessage::Hear { ticket, reading } => {
                if let Some(purpose) = self.awaited.take_if(|_| ticket == self.ticket) {
                    deliver(Import { model: formats::read_json(&reading.game?)?, notes: reading.notes }, purpose, out);
                }
            }
        }
        Ok(())
    }

    fn take(&mut self, name: String, bytes: &[u8], purpose: Purpose, out: &mut Outbox) -> Result<()> {
        let text = formats::decode(bytes).map_err(|error| error.within(&name))?.0;
        self.awaited = None;
        if purpose == Purpose::Open && Lesson::is_lesson(&text) {
            Lesson::read(&text).map_err(|error| error.within(&name))?;
            out.send(NavigationMessage::Go(Source::LessonLink(link::pack_text(&text))));
        } else if purpose == Purpose::Open && is_collection(&text) {
            out.send(NavigationMessage::Restore { name, text: text.into() });
        } else if let Some(Ok(import)) = text.starts_with('{').then(|| formats::read_own(&text)) {
            deliver(import, purpose, out);
        } else {
            (self.ticket, self.awaited) = (self.ticket + 1, Some(purpose));
            out.send(Effect::Errand(Errand::Read { ticket: self.ticket, upload: Upload::new(name, bytes) }));
        }
        Ok(())
    }
}

fn deliver(Import { model, notes }: Import, purpose: Purpose, out: &mut Outbox) {
    let model = Shared::new(model);
    match purpose {
        Purpose::Open => out.send(NavigationMessage::Adopt { model, notes }),
        Purpose::Paste(at) => out.send(Edit::Paste { model, at, notes }),
    }
}

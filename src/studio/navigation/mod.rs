//! Where the game on screen comes from: opening games, saving them, and keeping the browser's
//! address up to date. The fragment of the address, after the `#`, names what is open.
//!
//! Nothing here ever replaces a saved game by another.

mod addresses;
mod arrival;
mod autosaves;
mod collection;
mod message;
mod new_games;
mod route;
mod seed;
pub mod sharing;
mod state;
#[cfg(test)]
mod tests;

pub use addresses::share;
pub use autosaves::Entry;
pub use collection::is_collection;
pub use message::NavigationMessage;
pub use route::{Route, Source};
pub use state::Navigation;

use super::canvas::{CanvasMessage, Tool};
use super::chrome::{ChromeMessage, Dialog, Mode};
use super::export::Download;
use super::learning::Activity;
use super::message::{Effect, Outbox};
use super::playback::{PlaybackMessage, Setup, Staging};
use crate::error::Result;
use crate::shape::Model;

/// Where a lesson or a sheet opens. A game has no screens, and ignores it.
const FIRST_SCREEN: usize = 0;

const SAVED_AS_COPY: &str =
    "Another tab has changed this game, so yours is saved as a copy. Both are under Recent.";

/// What navigation may read of the other parts of the studio.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub model: &'a Model,
    /// The game's file, as text.
    pub file: &'a str,
    pub setup: &'a Setup,
    pub activity: &'a Activity,
    pub mode: Mode,
}

impl Navigation {
    pub fn handle(
        &mut self,
        message: NavigationMessage,
        context: Context,
        out: &mut Outbox,
    ) -> Result<()> {
        match message {
            NavigationMessage::Start(fragment) => self.start(&fragment, context.mode, out)?,
            NavigationMessage::Arrive(fragment) => self.arrive(&fragment, context.mode, out),
            NavigationMessage::Go(source) => {
                end_staging(context.mode, out);
                self.go(source, FIRST_SCREEN, out)?
            }
            NavigationMessage::Resume { lesson, screen } => {
                self.go(Source::Lesson(lesson.into()), screen, out)?
            }

            NavigationMessage::New => {
                end_staging(context.mode, out);
                self.open_blank(out)?
            }
            NavigationMessage::NewChain => {
                self.open_blank(out)?;
                out.send(CanvasMessage::Tool(Tool::Cycle));
            }
            NavigationMessage::Adopt { model, notes } => self.open_imported(&model, notes, out)?,
            NavigationMessage::Generate(recipe) => self.generate(recipe, out)?,
            NavigationMessage::GenerateAnother(recipe) => self.generate_another(recipe, out)?,
            NavigationMessage::Waves(cycles) => self.open_waves(cycles, out)?,
            NavigationMessage::Reduce(formula) => self.open_reduction(&formula, out)?,
            NavigationMessage::Keep => self.adopt(context.model.clone(), out)?,

            NavigationMessage::Save => self.save(context, out),
            NavigationMessage::Forget(id) => self.autosaves.forget(&id),
            NavigationMessage::ExportAll => self.export_all(out),
            NavigationMessage::Restore { name, text } => self.restore(&name, &text, out)?,

            NavigationMessage::Stage(staging) => change_setup(PlaybackMessage::Stage(staging), out),
            NavigationMessage::Compare(rival) => change_setup(PlaybackMessage::Compare(rival), out),
            NavigationMessage::BaseAddress(text) => self.set_base_address(&text, out)?,
            NavigationMessage::UpdateAddress => self.update_address(context, out),
            NavigationMessage::PushAddress => self.push_address(context, out),
        }
        Ok(())
    }

    /// Autosaves the open game. An example or a game from a link is saved at its first edit, and so
    /// becomes one of the user's own.
    fn save(&mut self, context: Context, out: &mut Outbox) {
        let old_id = match &self.source {
            Source::Saved(id) => Some(id.as_str()),
            _ => None,
        };
        let document = &context.model.document;
        let id = self.autosaves.save(old_id, document, context.file);
        match old_id {
            None => {
                out.send(Effect::Persist);
                out.send(NavigationMessage::PushAddress);
            }
            Some(old_id) if old_id != id => {
                out.send(NavigationMessage::UpdateAddress);
                out.send(ChromeMessage::Inform(vec![SAVED_AS_COPY.into()]));
            }
            Some(_) => {}
        }
        self.source = Source::Saved(id);
        self.has_own_games = true;
    }

    fn export_all(&self, out: &mut Outbox) {
        let text = collection::write(self.autosaves.files());
        out.send(Effect::Download(Download::text("my-games.json", text)));
    }

    /// Adds the games of a collection to the autosaves, and shows them under Recent.
    fn restore(&mut self, file_name: &str, text: &str, out: &mut Outbox) -> Result<()> {
        let report = collection::restore(text, &mut self.autosaves)
            .map_err(|error| error.within(file_name))?;
        self.has_own_games = true;
        out.send(Effect::Persist);
        out.send(ChromeMessage::Open(Dialog::Recent));
        out.send(ChromeMessage::Inform(report));
        Ok(())
    }

    fn set_base_address(&mut self, text: &str, out: &mut Outbox) -> Result<()> {
        self.remember_base_address(sharing::base_address(text)?);
        // An empty notice clears the error that an earlier attempt may have left.
        out.send(ChromeMessage::Inform(Vec::new()));
        Ok(())
    }

    fn update_address(&self, context: Context, out: &mut Outbox) {
        out.send(Effect::Address {
            fragment: self.current_fragment(context),
            push: false,
        });
    }

    fn push_address(&self, context: Context, out: &mut Outbox) {
        out.send(Effect::Address {
            fragment: self.current_fragment(context),
            push: true,
        });
    }

    fn current_fragment(&self, context: Context) -> String {
        let is_embedded = context.mode == Mode::Embedded;
        self.fragment(context.model, context.setup, context.activity, is_embedded)
    }
}

/// What a lecturer hides and asks lasts from one example to the next only while presenting.
fn end_staging(mode: Mode, out: &mut Outbox) {
    if mode != Mode::Presenting {
        out.send(PlaybackMessage::Stage(Staging::default()));
    }
}

/// Passes on a change to the run's [`Setup`], which the address holds too.
fn change_setup(change: PlaybackMessage, out: &mut Outbox) {
    out.send(change);
    out.send(NavigationMessage::UpdateAddress);
}

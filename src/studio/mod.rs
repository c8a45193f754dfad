//! What the user is doing, without a browser.
//!
//! The state is split among parts, a folder each. A part has private state and its own messages. It
//! may read what its `Context` lends it, and it changes another part only by sending it a message.
//! [`Studio`] routes them.

pub mod canvas;
pub mod chrome;
pub mod commands;
pub mod editor;
pub mod errand;
pub mod export;
pub mod importing;
pub mod improvement_graph;
pub mod learning;
pub mod link;
pub mod menu;
mod message;
pub mod narration;
pub mod navigation;
mod opening;
pub mod playback;
mod scene;
pub mod searches;
mod selection;
mod shared;
pub mod shortcuts;
mod store;
#[cfg(test)]
mod testing;

pub use message::{Effect, Message};
pub use scene::Scene;
pub use selection::Selection;
pub use shared::Shared;
pub use store::Store;

use crate::error::Result;
use crate::shape::near_chain::NearChain;
use crate::teaching::lesson::Part;
use canvas::Canvas;
use chrome::{Chrome, Mode, Tab};
use commands::Intent;
use editor::Editor;
use importing::Importing;
use learning::{Learning, LearningMessage};
use message::Outbox;
use navigation::{Navigation, Source};
use playback::Playback;
use searches::Searches;
use std::rc::Rc;

pub struct Studio {
    canvas: Canvas,
    chrome: Chrome,
    editor: Editor,
    importing: Importing,
    learning: Learning,
    navigation: Navigation,
    playback: Playback,
    searches: Searches,
}

impl Studio {
    /// With an empty game, until it is sent [`navigation::NavigationMessage::Start`].
    pub fn new(store: Rc<dyn Store>) -> Result<Self> {
        let editor = Editor::new()?;
        Ok(Self {
            canvas: Canvas::new(editor.model()),
            chrome: Chrome::default(),
            importing: Importing::default(),
            learning: Learning::new(store.clone())?,
            navigation: Navigation::new(store),
            playback: Playback::new(editor.model())?,
            searches: Searches::default(),
            editor,
        })
    }

    /// Delivers the message and all that it causes, and returns what is left for the browser to do.
    ///
    /// A part that fails has changed nothing. What it meant to send is dropped, and the user is
    /// told why.
    pub fn handle(&mut self, message: impl Into<Message>) -> Vec<Effect> {
        let mut pending = vec![LearningMessage::CheckTask.into(), message.into()];
        let mut effects = Vec::new();
        while let Some(message) = pending.pop() {
            let mut out = Outbox::default();
            match self.route(message, &mut out, &mut effects) {
                Ok(()) => pending.extend(out.into_messages().into_iter().rev()),
                Err(error) => pending.push(error.into()),
            }
        }
        effects
    }

    fn route(
        &mut self,
        message: Message,
        out: &mut Outbox,
        effects: &mut Vec<Effect>,
    ) -> Result<()> {
        let model = self.editor.model();
        let frame = self.playback.frame();
        let activity = self.learning.activity();
        let selection = self.canvas.selection();
        let is_editable = self.is_editable();
        let is_mid_gesture = self.canvas.is_mid_gesture();
        match message {
            Message::Canvas(message) => {
                let graded_frame = self.scene().graded_frame();
                let can_straighten = self.can_straighten();
                let cycle = frame.cycle();
                let target = activity.target();
                let takes_colours = self.intent().is_some();
                let least_type = self.chrome.mode().least_type();
                let has_error = self.chrome.notice().is_some_and(|notice| notice.is_error);
                let context = canvas::Context {
                    model,
                    is_editable,
                    takes_colours,
                    least_type,
                    has_error,
                    graded_frame,
                    target,
                    can_straighten,
                    cycle,
                };
                self.canvas.handle(message, context, out)?;
            }
            Message::Chrome(message) => {
                let is_picking = self.canvas.is_picking() || self.playback.focus().is_some();
                self.chrome.handle(
                    message,
                    chrome::Context {
                        is_mid_gesture,
                        is_picking,
                    },
                    out,
                );
            }
            Message::Editor(message) => {
                self.editor.handle(
                    message,
                    editor::Context {
                        selection,
                        is_editable,
                        is_mid_gesture,
                    },
                    out,
                )?;
            }
            Message::Import(message) => self.importing.handle(message, is_editable, out)?,
            Message::Learning(message) => {
                self.learning
                    .handle(message, learning::Context { model, frame }, out)?
            }
            Message::Navigation(message) => {
                let file = self.editor.file();
                let setup = &self.playback.setup();
                let mode = self.chrome.mode();
                self.navigation.handle(
                    message,
                    navigation::Context {
                        model,
                        file,
                        setup,
                        activity,
                        mode,
                    },
                    out,
                )?;
            }
            Message::Playback(message) => {
                self.playback.handle(
                    message,
                    playback::Context {
                        model,
                        selection,
                        activity,
                    },
                    out,
                )?;
            }
            Message::Search(message) => {
                let file = self.editor.file();
                let plan = self.playback.plan();
                self.searches.handle(
                    message,
                    searches::Context {
                        model,
                        file,
                        plan,
                        frame,
                    },
                    out,
                );
            }
            Message::Command(command) => command.carry_out(self, out)?,
            Message::Export(export) => {
                out.send(export.effect(&self.scene(), self.editor.file(), self.playback.plan())?)
            }
            Message::Browser(effect) => effects.push(effect),
        }
        Ok(())
    }

    /// Lessons, exercises, comparisons, presenting and embedded views leave their game as it is.
    pub fn is_editable(&self) -> bool {
        self.learning.activity().is_free()
            && self.chrome.mode() == Mode::Normal
            && self.playback.compared().is_none()
    }

    /// Whether the chain can lie straight, with its history beneath it.
    pub fn can_straighten(&self) -> bool {
        self.learning.activity().shows(Part::Straight)
            && self.playback.frame().run().table.is_some()
    }

    /// The tab whose panels are on show. A lesson has panels of its own, and a straight chain needs
    /// none.
    pub fn tab(&self) -> Option<Tab> {
        match self.chrome.tab().filter(|_| self.is_editable()) {
            _ if !self.learning.activity().is_free() => None,
            tab if self.canvas.is_straight() => tab,
            None | Some(Tab::Figures) => Some(Tab::Run),
            tab => tab,
        }
    }

    /// Whether a panel is on show that has its place on this tab, and that a lesson can ask for as
    /// this part.
    pub fn shows(&self, tab: Tab, part: Part) -> bool {
        self.tab() == Some(tab) || self.learning.activity().asks_for(part)
    }

    /// What keeps the user's own drawing from being an open chain, while they are not watching its
    /// run.
    pub fn near_chain(&self) -> Option<&NearChain> {
        let is_own = !matches!(self.navigation.source(), Source::Example(_));
        self.editor
            .obstacles()
            .near_chain
            .as_ref()
            .filter(|_| is_own && self.intent() == Some(Intent::Start))
    }

    pub fn scene(&self) -> Scene {
        Scene {
            model: self.editor.model().clone(),
            layout: self.canvas.layout().clone(),
            frame: self.playback.frame().clone(),
            focus: self.playback.focus(),
            pointed: self.playback.pointed(),
            pause: self.playback.pause(),
            activity: self.learning.activity().clone(),
        }
    }

    pub fn canvas(&self) -> &Canvas {
        &self.canvas
    }

    pub fn chrome(&self) -> &Chrome {
        &self.chrome
    }

    pub fn editor(&self) -> &Editor {
        &self.editor
    }

    pub fn importing(&self) -> &Importing {
        &self.importing
    }

    pub fn learning(&self) -> &Learning {
        &self.learning
    }

    pub fn navigation(&self) -> &Navigation {
        &self.navigation
    }

    pub fn playback(&self) -> &Playback {
        &self.playback
    }

    pub fn searches(&self) -> &Searches {
        &self.searches
    }
}

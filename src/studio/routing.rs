//! Delivering each message to its part, with what that part may read of the others.

use super::Studio;
use super::answers::{self, AnswersMessage};
use super::canvas::{self, CanvasMessage};
use super::chrome::{self, ChromeMessage};
use super::editor::{self, EditorMessage};
use super::export::Export;
use super::importing::ImportMessage;
use super::learning::{self, LearningMessage};
use super::message::{Effect, Message, Outbox};
use super::navigation::{self, NavigationMessage};
use super::playback::{self, PlaybackMessage};
use super::searches::{self, SearchMessage};
use crate::error::Result;

impl Studio {
    /// Delivers the message and all that it causes, and returns what is left for the browser to do.
    ///
    /// A part that fails has changed nothing. What it meant to send is dropped, and the user is
    /// told why.
    pub fn handle(&mut self, message: impl Into<Message>) -> Vec<Effect> {
        // This is a stack, so the messages that one causes are handled next. The two checks at the
        // bottom run last.
        let mut pending = vec![
            AnswersMessage::AskNext.into(),
            LearningMessage::CheckTask.into(),
            message.into(),
        ];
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
        match message {
            Message::Answers(message) => self.tell_answers(message, out),
            Message::Canvas(message) => self.tell_canvas(message, out)?,
            Message::Chrome(message) => self.tell_chrome(message, out),
            Message::Editor(message) => self.tell_editor(message, out)?,
            Message::Import(message) => self.tell_importing(message, out)?,
            Message::Learning(message) => self.tell_learning(message, out)?,
            Message::Navigation(message) => self.tell_navigation(message, out)?,
            Message::Playback(message) => self.tell_playback(message, out)?,
            Message::Search(message) => self.tell_searches(message, out),
            Message::Command(command) => command.carry_out(self, out)?,
            Message::Export(export) => out.send(self.export(export)?),
            Message::Browser(effect) => effects.push(effect),
        }
        Ok(())
    }

    fn tell_answers(&mut self, message: AnswersMessage, out: &mut Outbox) {
        let context = answers::Context {
            model: self.editor.model(),
            file: self.editor.file(),
            own_run: &self.playback.own_recording().run,
            are_on_show: self.shows_answers(),
        };
        self.answers.handle(message, context, out);
    }

    fn tell_canvas(&mut self, message: CanvasMessage, out: &mut Outbox) -> Result<()> {
        let context = canvas::Context {
            model: self.editor.model(),
            is_editable: self.is_editable(),
            takes_colours: self.intent().is_some(),
            min_font: self.chrome.mode().min_font(),
            has_error: self.chrome.notice().is_some_and(|notice| notice.is_error),
            graded_frame: self.scene().graded_frame(),
            target: self.learning.activity().target_on_canvas(),
            can_straighten: self.can_straighten(),
            cycle: self.cycle_in_question(),
        };
        self.canvas.handle(message, context, out)
    }

    fn tell_chrome(&mut self, message: ChromeMessage, out: &mut Outbox) {
        let context = chrome::Context {
            is_mid_gesture: self.canvas.is_mid_gesture(),
            is_picking: self.canvas.is_picking() || self.playback.focus().is_some(),
        };
        self.chrome.handle(message, context, out);
    }

    fn tell_editor(&mut self, message: EditorMessage, out: &mut Outbox) -> Result<()> {
        let context = editor::Context {
            selection: self.canvas.selection(),
            is_editable: self.is_editable(),
            is_mid_gesture: self.canvas.is_mid_gesture(),
        };
        self.editor.handle(message, context, out)
    }

    fn tell_importing(&mut self, message: ImportMessage, out: &mut Outbox) -> Result<()> {
        let is_editable = self.is_editable();
        self.importing.handle(message, is_editable, out)
    }

    fn tell_learning(&mut self, message: LearningMessage, out: &mut Outbox) -> Result<()> {
        let context = learning::Context {
            model: self.editor.model(),
            frame: self.playback.frame(),
        };
        self.learning.handle(message, context, out)
    }

    fn tell_navigation(&mut self, message: NavigationMessage, out: &mut Outbox) -> Result<()> {
        let context = navigation::Context {
            model: self.editor.model(),
            file: self.editor.file(),
            setup: &self.playback.setup(),
            activity: self.learning.activity(),
            mode: self.chrome.mode(),
        };
        self.navigation.handle(message, context, out)
    }

    fn tell_playback(&mut self, message: PlaybackMessage, out: &mut Outbox) -> Result<()> {
        let context = playback::Context {
            model: self.editor.model(),
            selection: self.canvas.selection(),
            activity: self.learning.activity(),
        };
        self.playback.handle(message, context, out)
    }

    fn tell_searches(&mut self, message: SearchMessage, out: &mut Outbox) {
        let context = searches::Context {
            model: self.editor.model(),
            file: self.editor.file(),
            plan: self.playback.plan(),
            frame: self.playback.frame(),
        };
        self.searches.handle(message, context, out);
    }

    fn export(&self, export: Export) -> Result<Effect> {
        export.effect(&self.scene(), self.editor.file(), self.playback.plan())
    }
}

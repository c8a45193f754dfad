//! The open game and its history. An edit is a transaction: checked, laid out, recorded for undo,
//! run and saved.

mod edits;
mod history;
mod limits;
mod message;
mod obstacles;
#[cfg(test)]
mod tests;
mod typing;

pub use edits::{Edit, TRIANGLE, node_named, spare_name};
pub use limits::{MAX_NODES, prepared};
pub use message::EditorMessage;
pub use obstacles::Obstacles;
pub use typing::Typed;

use super::answers::AnswersMessage;
use super::canvas::{CanvasMessage, View};
use super::chrome::{ChromeMessage, Notice};
use super::message::{Effect, Outbox};
use super::navigation::NavigationMessage;
use super::playback::PlaybackMessage;
use super::searches::SearchMessage;
use super::selection::Selection;
use super::shared::Shared;
use crate::error::Result;
use crate::game::{Document, Player};
use crate::reading::Import;
use crate::shape::Model;
use crate::writing;
use history::History;
use std::rc::Rc;

/// The part of the studio that owns the game.
pub struct Editor {
    model: Shared<Model>,
    /// The text of the game file. It is cached here because the autosave, the download that is
    /// offered after a panic, and the searches all need it.
    file: Rc<str>,
    obstacles: Shared<Obstacles>,
    history: History,
    /// What the user has typed in the text pane, unless the game has since changed some other way.
    typed: Option<Shared<Typed>>,
}

/// What the editor reads of the other parts.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub selection: &'a Selection,
    pub is_editable: bool,
    pub is_mid_gesture: bool,
}

impl Editor {
    /// An editor with an empty game.
    pub fn new() -> Result<Self> {
        let empty = Model::new(Document::default())?;
        Ok(Self::with_game(Shared::new(empty), History::default()))
    }

    fn with_game(model: Shared<Model>, history: History) -> Self {
        let file = writing::json::write(&model.document).into();
        let obstacles = Shared::new(Obstacles::new(&model));
        Self {
            model,
            file,
            obstacles,
            history,
            typed: None,
        }
    }

    pub fn handle(
        &mut self,
        message: EditorMessage,
        context: Context,
        out: &mut Outbox,
    ) -> Result<()> {
        if !context.is_editable && !matches!(message, EditorMessage::Load(_)) {
            return Ok(());
        }
        match message {
            EditorMessage::Load(model) => self.load(model, History::default(), out),
            EditorMessage::Edit(edit) => self.edit(edit, context.selection, out)?,
            EditorMessage::Type(text) => self.retype(text, out),
            EditorMessage::Undo | EditorMessage::Redo if context.is_mid_gesture => {
                out.send(CanvasMessage::AbandonGesture);
            }
            EditorMessage::Undo => self.undo(out),
            EditorMessage::Redo => self.redo(out),
        }
        Ok(())
    }

    /// Makes this the open game, and recomputes its file and its obstacles.
    fn load(&mut self, model: Shared<Model>, history: History, out: &mut Outbox) {
        *self = Self::with_game(model, history);
        out.send(Effect::Rescue(self.file.clone()));
    }

    /// Puts another version of the user's game in place, and has it saved.
    fn replace(&mut self, model: Shared<Model>, selection: Selection, out: &mut Outbox) {
        out.send(CanvasMessage::GameChanged(selection));
        // Save before the run is restarted. Saving may begin a new entry in the browser's history,
        // and if the restart changes the plan, that change belongs in the new entry.
        out.send(NavigationMessage::Save);
        if !is_same_game(&self.model, &model) {
            out.send(SearchMessage::Forget);
            out.send(AnswersMessage::Forget);
            out.send(PlaybackMessage::GameChanged(self.model.clone()));
        }
        let history = std::mem::take(&mut self.history);
        self.load(model, history, out);
    }

    fn edit(&mut self, edit: Edit, selected: &Selection, out: &mut Outbox) -> Result<()> {
        let camera_message = camera_message_after(&edit);
        let moves_nodes = matches!(edit, Edit::Nudge(_) | Edit::Drop(_) | Edit::Tidy);
        let is_about_start = matches!(edit, Edit::Start(_) | Edit::StartNode(..) | Edit::Grade(..));
        let edited = edit.apply(&self.model, selected)?;
        let model = prepared(Model::edited(edited.document)?)?;

        out.send(CanvasMessage::AbandonGesture);
        out.send(ChromeMessage::Inform(edited.notes));
        if model.document == self.model.document {
            out.send(CanvasMessage::Reselect(edited.selection));
            // The start was already as asked, but the user still expects to see it.
            if is_about_start {
                out.send(PlaybackMessage::Rerun);
            }
        } else {
            self.history.record(self.model.clone());
            self.replace(Shared::new(model), edited.selection, out);
            if moves_nodes {
                out.send(CanvasMessage::View(View::AsDrawn));
            }
        }
        if let Some(message) = camera_message {
            out.send(message);
        }
        Ok(())
    }

    fn undo(&mut self, out: &mut Outbox) {
        if let Some(model) = self.history.undo(&self.model) {
            self.restore(model, out);
        }
    }

    fn redo(&mut self, out: &mut Outbox) {
        if let Some(model) = self.history.redo(&self.model) {
            self.restore(model, out);
        }
    }

    /// Puts a version from the history in place, with no notice and nothing selected.
    fn restore(&mut self, model: Shared<Model>, out: &mut Outbox) {
        out.send(ChromeMessage::Inform(Vec::new()));
        self.replace(model, Selection::default(), out);
    }

    /// Reads the text pane. While the text has a fault, the game stays at the last good version.
    /// All that is typed until the game changes some other way is one undo step.
    fn retype(&mut self, text: String, out: &mut Outbox) {
        let mut is_recorded = self.typed.as_ref().is_some_and(|typed| typed.is_recorded);
        let remarks = match typing::retyped(&self.model, &text) {
            Err(error) => Some(Notice::error(&error)),
            Ok(Import { model, remarks }) => {
                if model.document != self.model.document {
                    if !is_recorded {
                        self.history.record(self.model.clone());
                        is_recorded = true;
                    }
                    self.replace(Shared::new(model), Selection::default(), out);
                    out.send(CanvasMessage::Fit);
                }
                Notice::remarks(remarks.plain())
            }
        };
        self.typed = Some(Shared::new(Typed {
            text,
            remarks,
            is_recorded,
        }));
    }

    pub fn model(&self) -> &Shared<Model> {
        &self.model
    }

    /// The game as the text of its file.
    pub fn file(&self) -> &str {
        &self.file
    }

    pub fn obstacles(&self) -> &Shared<Obstacles> {
        &self.obstacles
    }

    pub fn typed(&self) -> Option<&Shared<Typed>> {
        self.typed.as_ref()
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }
}

/// Whether the two differ only in names and positions, so that a run of one is a run of the other.
fn is_same_game(a: &Model, b: &Model) -> bool {
    let is_same_node =
        |(x, y): (&Player, &Player)| x.offers == y.offers && x.strategy == y.strategy;
    a.document.nodes.len() == b.document.nodes.len()
        && std::iter::zip(&a.document.nodes, &b.document.nodes).all(is_same_node)
        && a.document.edges == b.document.edges
        && a.shape == b.shape
}

/// How the camera responds to an edit. It stays still for what the user placed by hand, and goes to
/// what may have been put out of view.
fn camera_message_after(edit: &Edit) -> Option<CanvasMessage> {
    match edit {
        Edit::AddNode(_) | Edit::ConnectToNew(_, Some(_)) | Edit::Connect(..) => {
            Some(CanvasMessage::HoldView)
        }
        Edit::Tidy | Edit::Unweight => Some(CanvasMessage::Fit),
        Edit::Paste { .. }
        | Edit::Duplicate
        | Edit::AddNodeNear(_)
        | Edit::ConnectToNew(_, None)
        | Edit::Stamp { .. }
        | Edit::HangCycle(..)
        | Edit::AddCycle(_)
        | Edit::InsertNode(_) => Some(CanvasMessage::RevealSelection),
        _ => None,
    }
}

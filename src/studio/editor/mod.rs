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

pub use edits::{Edit, named, spare_name};
pub use limits::{MAX_NODES, prepared};
pub use message::EditorMessage;
pub use obstacles::Obstacles;
pub use typing::Typed;

use super::canvas::CanvasMessage;
use super::chrome::{ChromeMessage, Notice};
use super::message::{Effect, Outbox};
use super::navigation::NavigationMessage;
use super::playback::PlaybackMessage;
use super::searches::SearchMessage;
use super::selection::Selection;
use super::shared::Shared;
use crate::error::Result;
use crate::game::Document;
use crate::reading::Import;
use crate::shape::Model;
use crate::writing;
use edits::Edited;
use history::History;
use std::rc::Rc;

pub struct Editor {
    model: Shared<Model>,
    /// The game file, written once for the autosave, the rescue and the searches.
    file: Rc<str>,
    obstacles: Shared<Obstacles>,
    history: History,
    typed: Option<Shared<Typed>>,
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub selection: &'a Selection,
    pub is_editable: bool,
    pub is_mid_gesture: bool,
}

/// Whether the two differ only in names and positions, so that a run of one is a run of the other.
fn is_same_game(a: &Model, b: &Model) -> bool {
    let mine = &a.document.nodes;
    let theirs = &b.document.nodes;
    let same_nodes = mine.len() == theirs.len()
        && mine
            .iter()
            .zip(theirs)
            .all(|(a, b)| (&a.offers, a.strategy) == (&b.offers, b.strategy));
    same_nodes && a.document.edges == b.document.edges && a.shape == b.shape
}

impl Editor {
    pub fn new() -> Result<Self> {
        Ok(Self::of(
            Shared::new(Model::new(Document::default())?),
            History::default(),
        ))
    }

    fn of(model: Shared<Model>, history: History) -> Self {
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
        match message {
            EditorMessage::Load(model) => self.show(model, History::default(), out),
            _ if !context.is_editable => {}
            EditorMessage::Edit(edit) => self.edit(edit, context.selection, out)?,
            EditorMessage::Type(text) => self.retype(text, out),
            EditorMessage::Undo | EditorMessage::Redo if context.is_mid_gesture => {
                out.send(CanvasMessage::AbandonGesture);
            }
            EditorMessage::Undo => self.travel(History::undo, out),
            EditorMessage::Redo => self.travel(History::redo, out),
        }
        Ok(())
    }

    fn show(&mut self, model: Shared<Model>, history: History, out: &mut Outbox) {
        *self = Self::of(model, history);
        out.send(Effect::Rescue(self.file.clone()));
    }

    /// Puts another version of the user's game in place, and has it saved.
    fn replace(&mut self, model: Shared<Model>, selection: Selection, out: &mut Outbox) {
        out.send(CanvasMessage::GameChanged(selection));
        // Saving may begin a new entry of the browser's history, and a change of plan belongs in
        // that one.
        out.send(NavigationMessage::Save);
        if !is_same_game(&self.model, &model) {
            out.send(SearchMessage::Forget);
            out.send(PlaybackMessage::GameChanged);
        }
        let history = std::mem::take(&mut self.history);
        self.show(model, history, out);
    }

    fn edit(&mut self, edit: Edit, selected: &Selection, out: &mut Outbox) -> Result<()> {
        let framing = match edit {
            Edit::AddNode(_) | Edit::ConnectToNew(_, Some(_)) | Edit::Connect(..) => {
                Some(CanvasMessage::HoldView)
            }
            Edit::Tidy | Edit::Unweight => Some(CanvasMessage::Fit),
            Edit::Paste { .. }
            | Edit::Duplicate
            | Edit::AddNodeNear(_)
            | Edit::ConnectToNew(_, None) => Some(CanvasMessage::RevealSelection),
            Edit::Stamp { .. } | Edit::HangCycle(..) | Edit::AddCycle(_) | Edit::InsertNode(_) => {
                Some(CanvasMessage::RevealSelection)
            }
            _ => None,
        };
        let moves_nodes = matches!(edit, Edit::Nudge(_) | Edit::Drop(_) | Edit::Tidy);
        let is_about_start = matches!(edit, Edit::Start(_) | Edit::StartNode(..) | Edit::Grade(..));
        let Edited {
            document,
            selection,
            notes,
        } = edit.apply(&self.model, selected)?;
        let model = prepared(Model::edited(document)?)?;
        out.send(CanvasMessage::AbandonGesture);
        out.send(ChromeMessage::Inform(notes));
        if model.document == self.model.document {
            out.send(CanvasMessage::Reselect(selection));
            if is_about_start {
                out.send(PlaybackMessage::Rerun);
            }
        } else {
            self.history.record(self.model.clone());
            self.replace(Shared::new(model), selection, out);
            if moves_nodes {
                out.send(CanvasMessage::ShowPositions);
            }
        }
        if let Some(framing) = framing {
            out.send(framing);
        }
        Ok(())
    }

    fn travel(
        &mut self,
        way: fn(&mut History, Shared<Model>) -> Option<Shared<Model>>,
        out: &mut Outbox,
    ) {
        if let Some(model) = way(&mut self.history, self.model.clone()) {
            out.send(ChromeMessage::Inform(Vec::new()));
            self.replace(model, Selection::default(), out);
        }
    }

    /// While the text has a fault, the game stays at the last good version. A spell of typing is
    /// one undo step.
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

    pub fn before_last_edit(&self) -> Option<&Shared<Model>> {
        self.history.before_last_edit(&self.model)
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }
}

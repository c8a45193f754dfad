//! The messages that the editor handles.

use super::edits::Edit;
use crate::shape::Model;
use crate::studio::shared::Shared;

/// A message for the editor. All but `Load` are ignored while the game cannot be edited.
#[derive(Clone, Debug, PartialEq)]
pub enum EditorMessage {
    Edit(Edit),
    /// The user typed in the text pane, and this is its whole text.
    Type(String),
    Undo,
    Redo,
    /// Another game has been opened; it must be [`prepared`](super::prepared).
    Load(Shared<Model>),
}

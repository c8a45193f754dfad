//! What opens over the canvas, beside the thing that it is about.

use crate::game::Point;
use crate::shape::CycleIndex;

/// A menu or a small editor. At most one is open.
#[derive(Clone, Debug, PartialEq)]
pub enum Popup {
    /// A menu at this point of the plane.
    Menu(Topic, Point),
    /// The editor of the selected nodes.
    Nodes,
    /// The editor of the selected edges' weight, with what has been typed into it.
    Weight(Option<String>),
    /// The editor of the game's colours.
    Colours,
}

impl Popup {
    /// The text of a weight that has been typed but not yet applied.
    pub fn typed_weight(&self) -> Option<&str> {
        match self {
            Self::Weight(typed) => typed.as_deref(),
            _ => None,
        }
    }
}

/// What a menu is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Selection,
    /// Counted as in [`Shape::cycles`](crate::shape::Shape::cycles).
    Cycle(CycleIndex),
    Canvas,
}

/// The ways in which a popup opens and closes.
#[derive(Clone, Debug, PartialEq)]
pub enum PopupMessage {
    Open(Popup),
    /// Enter: keeps what was typed, and closes unless that is refused.
    Confirm,
    /// The second half of `Confirm`, once the edit has been tried.
    Confirmed,
    /// The user has gone elsewhere. What was typed is kept.
    Leave,
    /// Drops what was typed, and gives the canvas the keyboard again.
    Dismiss,
}

//! The menus and small editors that open over the canvas.

use crate::game::Point;
use crate::shape::CycleIndex;

/// A menu or a small editor. At most one is open.
#[derive(Clone, Debug, PartialEq)]
pub enum Popup {
    /// A menu at this point of the plane.
    Menu(Topic, Point),
    /// The editor of the selected edges' weight, with what has been typed into it.
    Weight(Option<String>),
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
    /// The cycle with this index in [`Shape::cycles`](crate::shape::Shape::cycles).
    Cycle(CycleIndex),
    Canvas,
}

/// The ways in which a popup opens and closes.
#[derive(Clone, Debug, PartialEq)]
pub enum PopupMessage {
    Open(Popup),
    /// The user pressed Enter. Applies what was typed, and closes the popup unless that edit is
    /// refused.
    Confirm,
    /// Sent by `Confirm` after its edit, when it is known whether the edit was refused.
    Confirmed,
    /// The user clicked elsewhere. Applies what was typed, and closes the popup.
    Leave,
    /// Closes the popup without applying what was typed, and returns the focus to the canvas.
    Dismiss,
}

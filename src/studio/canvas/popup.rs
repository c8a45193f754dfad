//! What opens over the canvas, beside the thing that it is about.

use super::message::CanvasMessage;
use crate::game::Point;
use crate::shape::CycleIndex;
use crate::studio::editor::Edit;
use crate::studio::message::Outbox;

#[derive(Clone, Debug, PartialEq)]
pub enum Popup {
    /// At this point of the plane.
    Menu(Topic, Point),
    /// The editor of the selected nodes.
    Nodes,
    /// That of the selected edges, with what has been typed into it.
    Weight(Option<String>),
    Colours,
}

/// What a menu is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Selection,
    /// Counted as in [`Shape::cycles`](crate::shape::Shape::cycles).
    Cycle(CycleIndex),
    Canvas,
}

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

impl PopupMessage {
    pub(super) fn apply(self, popup: &mut Option<Popup>, has_error: bool, out: &mut Outbox) {
        if let (Self::Confirm | Self::Leave, Some(Popup::Weight(Some(typed)))) = (&self, &popup) {
            out.send(Edit::Weigh(typed.clone()));
        }
        match self {
            Self::Open(new) => *popup = Some(new),
            Self::Confirm => out.send(Self::Confirmed),
            Self::Confirmed if has_error => {}
            Self::Leave => *popup = None,
            Self::Confirmed | Self::Dismiss => {
                *popup = None;
                out.send(CanvasMessage::Focus);
            }
        }
    }
}

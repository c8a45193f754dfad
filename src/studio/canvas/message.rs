//! What the canvas can be told. Pixels count from its top left corner.

use crate::game::{Node, Point};
use crate::studio::selection::Selection;

#[derive(Clone, Debug, PartialEq)]
pub enum CanvasMessage {
    /// The user's own choice, which puts away any explanation.
    Select(Selection),
    /// A selection that follows from something else.
    Reselect(Selection),
    SelectNamed(String),
    SelectAll,
    /// For the keyboard: the node so many places on in the document.
    SelectNext(isize),
    /// Whether a click adds to the selection, as with Shift.
    Gather(bool),

    Tool(Tool),
    Pointer(Pointer),
    AbandonGesture,
    /// Adds a node near the middle of the view.
    AddNode,
    /// Takes the keyboard's focus.
    Focus,

    Resize(Point),
    Pan(Point),
    Zoom(f64),
    ZoomAt {
        pixel: Point,
        factor: f64,
    },
    /// From the history, which has no height in common with the chain.
    ZoomAcross {
        x: f64,
        factor: f64,
    },
    Fit,
    FitIfCutOff,
    /// Keeps the view as it is, whatever the canvas's size.
    HoldView,
    Follow(bool),
    Reveal(Node),
    /// A step was taken among these nodes.
    Stepped(Vec<Node>),

    View(View),
    /// Leaves a straight chain for the drawing, whose positions are about to matter.
    ShowPositions,
    /// Shows the whole run as a picture under a straight chain, or else zooms in until it is a table.
    WholeRun(bool),

    /// There is another run, so the chain may have to lie straight, or no longer.
    RunChanged,
    /// The game was edited, and this is what is selected in it.
    GameChanged(Selection),
    /// Another game has been opened.
    Reset,
}

/// How a chain is shown while Algorithm 1 runs on it. No view changes the positions in the document.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Straight,
    AsDrawn,
    /// As drawn while the user is drawing, and straight from the next step on.
    Drawing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Select,
    Box,
    Node,
    Edge,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pointer {
    Down { id: i32, at: Point, shift: bool },
    Move { id: i32, at: Point },
    Up { id: i32, at: Point },
    Cancel,
    Double(Point),
}

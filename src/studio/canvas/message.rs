//! What the canvas can be told. Pixels count from its top left corner.

use super::popup::PopupMessage;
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
    /// The same among the edges, starting from those of a selected node.
    SelectNextEdge(isize),
    /// Whether a click adds to the selection, as with Shift.
    Gather(bool),

    Tool(Tool),
    Pointer(Pointer),
    AbandonGesture,
    /// The next node that is picked gets an edge from this one.
    DrawEdge(Node),
    /// Whether, at the start of the run too, taking a colour is a move and not an edit.
    WantMoves(bool),
    Popup(PopupMessage),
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
    /// Shows the whole of a small game if the selection is out of view, and of a larger one the
    /// selection.
    RevealSelection,
    /// Keeps the view as it is, whatever the canvas's size.
    HoldView,
    Follow(bool),
    Reveal(Node),
    /// A step was taken among these nodes.
    Stepped(Vec<Node>),

    View(View),
    /// Leaves a straight chain for the drawing, whose positions are about to matter.
    ShowPositions,
    /// Shows the whole run as a picture under a straight chain, or else zooms in until it is a
    /// table.
    WholeRun(bool),

    /// There is another run, so the chain may have to lie straight, or no longer.
    RunChanged,
    /// The game was edited, and this is what is selected in it.
    GameChanged(Selection),
    /// Another game has been opened.
    Reset,
}

/// How a chain is shown while Algorithm 1 runs on it. No view changes the positions in the
/// document.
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
    Cycle,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pointer {
    Down {
        id: i32,
        at: Point,
        shift: bool,
    },
    /// A finger comes down, at this many milliseconds.
    Touch {
        id: i32,
        at: Point,
        time: f64,
    },
    /// The next press is the only one, so any that is still counted has been lost.
    First,
    Move {
        id: i32,
        at: Point,
    },
    Up {
        id: i32,
        at: Point,
    },
    /// The browser will say no more about this pointer. After an `Up` that means nothing.
    Lost(i32),
    Cancel,
    /// With no button down; `None` when it leaves.
    Hover(Option<Point>),
    Double(Point),
    /// The finger has been down for a while.
    Held,
    /// The other button, or what stands for it.
    Menu(Point),
}

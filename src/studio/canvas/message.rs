//! What the canvas can be told. Pixels count from its top left corner.

use super::popup::PopupMessage;
use crate::game::{Node, Point};
use crate::studio::selection::Selection;

/// A message for the canvas, from a view or from another part of the studio.
#[derive(Clone, Debug, PartialEq)]
pub enum CanvasMessage {
    /// The user's own choice, which puts away any explanation.
    Select(Selection),
    /// A selection that follows from something else.
    Reselect(Selection),
    /// Selects the node with this id.
    SelectNamed(String),
    SelectAll,
    /// For the keyboard: the node so many places on in the document.
    SelectNext(isize),
    /// The same among the edges, starting from those of a selected node.
    SelectNextEdge(isize),
    /// Whether a click adds to the selection, as with Shift.
    ExtendSelection(bool),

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

    /// The canvas has this size, in pixels.
    Resize(Point),
    /// Moves the drawing by so many pixels.
    Pan(Point),
    /// Zooms by this factor, as a button or a key does.
    Zoom(f64),
    /// Zooms so that what is under the pixel stays there.
    ZoomAt {
        pixel: Point,
        factor: f64,
    },
    /// The same for a pointer over the history, which shares only its `x` with the chain.
    ZoomAcross {
        x: f64,
        factor: f64,
    },
    /// Brings the whole game into view.
    Fit,
    /// Shows the whole of a small game if the selection is out of view, and of a larger one the
    /// selection.
    RevealSelection,
    /// Keeps the view as it is, whatever the canvas's size.
    HoldView,
    /// Whether stepping brings the mover into view.
    Follow(bool),
    /// Brings this node into view.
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

/// What a click or a drag on the canvas does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Select,
    Box,
    Node,
    Edge,
    Cycle,
}

/// What the browser reports of a mouse, a pen or a finger. Points are in pixels, and `id` tells
/// apart the pointers that are down together.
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
    /// No pointer is down before the next press, so any that seems to be has been lost.
    NoneDown,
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
    /// Gives up the gesture and all pointers.
    Cancel,
    /// The mouse moves with no button down; `None` when it leaves the canvas.
    Hover(Option<Point>),
    /// A double-click.
    Double(Point),
    /// The finger has been down for a while.
    Held,
    /// The other button, or what stands for it.
    Menu(Point),
}

/// What taking a colour does. The switch above the canvas sets it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intent {
    /// Changes the initial joint strategy, and so the game's file.
    Start,
    /// Plays a move by hand, from the frame on show.
    Move,
}

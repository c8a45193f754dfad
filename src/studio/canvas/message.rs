//! The messages that the canvas handles. Pixels are measured from its top left corner.
//!
//! A "straight chain" is an open chain of cycles that is laid out in one row, whatever positions
//! the document gives its nodes. Its "history", the grades of the cycles at each step, is shown
//! under it.

use super::popup::PopupMessage;
use crate::game::{Node, Point};
use crate::studio::selection::Selection;

/// A message for the canvas, from a view or from another part of the studio.
#[derive(Clone, Debug, PartialEq)]
pub enum CanvasMessage {
    /// The user selects this. Any explanation that is open is closed.
    Select(Selection),
    /// Replaces the selection as a side effect of something else. An open explanation stays open.
    Reselect(Selection),
    /// Selects the node with this id.
    SelectNamed(String),
    SelectAll,
    /// Moves the selection this many nodes forwards in the document's order, or backwards if the
    /// number is negative.
    SelectNext(isize),
    /// Moves the selection through the edges in the same way. If a node is selected, goes to one of
    /// that node's edges.
    SelectNextEdge(isize),
    /// Sets whether a click adds to the selection, as it does with Shift.
    ExtendSelection(bool),

    /// Switches to this tool.
    Tool(Tool),
    Pointer(Pointer),
    /// Cancels the drag or the unfinished edge, without changing the game.
    AbandonGesture,
    /// Starts an edge from this node. It ends at the next node that the user picks.
    DrawEdge(Node),
    Popup(PopupMessage),
    /// Adds a node near the middle of the view.
    AddNode,
    /// Gives the canvas the keyboard focus.
    Focus,
    /// Sets whether the editor of the selection is to take the keyboard focus. It withdraws the
    /// request once it has.
    FocusEditor(bool),
    /// Sets whether every node shows its payoff, the letters of its ring and its second name.
    ShowDetails(bool),

    /// The canvas was resized to this width and height, in pixels.
    Resize(Point),
    /// Moves the drawing by this offset, in pixels.
    Pan(Point),
    /// Zooms by this factor, as a button or a key does.
    Zoom(f64),
    /// Zooms so that what is under the pixel stays there.
    ZoomAt {
        pixel: Point,
        factor: f64,
    },
    /// Zooms with the pointer over the history. That lies under the canvas, so only the pointer's
    /// `x` applies.
    ZoomAcross {
        x: f64,
        factor: f64,
    },
    /// Brings the whole game into view.
    Fit,
    /// Brings the whole game into view. If the game would then be illegible and one node is
    /// selected, brings only that node into view.
    RevealSelection,
    /// Stops the view from being fitted again when the canvas is resized.
    HoldView,
    /// Sets whether each step of the run brings the nodes that move into view.
    Follow(bool),
    /// Brings this node into view.
    Reveal(Node),
    /// The run took a step, and these are the nodes to keep in view.
    Stepped(Vec<Node>),

    /// Chooses how a chain is laid out.
    View(View),
    /// With `true`, shows the history of the whole run as a picture. With `false`, shows it as a
    /// table, zooming in if the columns are too narrow for that.
    WholeRun(bool),

    /// The run was replaced. Only a run of Algorithm 1 is shown straight, so the layout is chosen
    /// again.
    RunChanged,
    /// The game was edited. This is the selection in the new version.
    GameChanged(Selection),
    /// Another game has been opened.
    Reset,
}

/// How a chain is laid out while Algorithm 1 runs on it. No view changes the positions in the
/// document.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    /// In one row, with a column for each cycle.
    Straight,
    /// At the positions in the document.
    AsDrawn,
}

impl View {
    pub fn straight_if(is_straight: bool) -> Self {
        if is_straight {
            Self::Straight
        } else {
            Self::AsDrawn
        }
    }
}

/// What a click or a drag on the canvas does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    /// A click selects. A drag moves nodes, or pans the view.
    Select,
    /// A drag selects all that is inside a rectangle.
    Box,
    /// A click on empty space adds a node.
    Node,
    /// A drag from one node to another, or a click on each, adds an edge.
    Edge,
    /// A click adds a triangle, and a drag adds a cycle that grows with the drag.
    Cycle,
}

/// What the browser reports of a mouse, a pen or a finger. Points are in pixels, and `id` tells
/// apart the pointers that are down together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pointer {
    /// A mouse button or a pen is pressed.
    Down {
        id: i32,
        at: Point,
        shift: bool,
    },
    /// A finger touches the screen. `time` is in milliseconds.
    Touch {
        id: i32,
        at: Point,
        time: f64,
    },
    /// Sent just before a press when no other pointer is down. If one is still recorded as down,
    /// its release was missed.
    NoneDown,
    Move {
        id: i32,
        at: Point,
    },
    Up {
        id: i32,
        at: Point,
    },
    /// The browser will send no more events for the pointer with this id. This is ignored if the
    /// pointer has already been released.
    Lost(i32),
    /// Cancels the gesture, and forgets all pointers that are down.
    Cancel,
    /// The mouse moves with no button down; `None` when it leaves the canvas.
    Hover(Option<Point>),
    /// A double-click.
    Double(Point),
    /// A long press: the finger has stayed down without moving.
    Held,
    /// A right-click or its equivalent.
    Menu(Point),
}

/// What happens when the user gives a node a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intent {
    /// Changes the initial joint strategy, and so the game's file.
    Start,
    /// Plays a move by hand, from the step of the run that is shown.
    Move,
}

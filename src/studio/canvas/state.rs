//! The canvas's state, its getters, and what it reads of the other parts of the studio.

use super::camera::Camera;
use super::gesture::Gesture;
use super::lane::{Lane, legible_scale};
use super::layout::Layout;
use super::message::{Tool, View};
use super::popup::Popup;
use super::recogniser::Recogniser;
use super::surface::Hit;
use crate::game::{Node, Point};
use crate::shape::{CycleIndex, Model};
use crate::studio::selection::Selection;
use crate::studio::shared::Shared;
use crate::teaching::question::Target;

/// The part of the studio that shows the graph, and on which the user draws it.
pub struct Canvas {
    pub(super) view: View,
    pub(super) layout: Shared<Layout>,
    /// Whether the history of grades under a straight chain is shown as a picture even if it would
    /// fit in a table.
    pub(super) wants_picture: bool,
    pub(super) camera: Camera,
    pub(super) framing: Framing,
    /// Whether the camera's latest move should be seen as a glide, and not as a jump.
    pub(super) glides: bool,
    pub(super) tool: Tool,
    pub(super) selection: Shared<Selection>,
    /// Whether a click adds to the selection, as with Shift.
    pub(super) extends_selection: bool,
    /// Whether an edit made the selection, as when it leaves a new node selected.
    pub(super) is_selected_by_edit: bool,
    /// Whether every node shows all its details.
    pub(super) shows_details: bool,
    pub(super) recogniser: Recogniser,
    pub(super) hover: Option<Hover>,
    pub(super) popup: Option<Popup>,
    pub(super) focus_requests: u32,
    pub(super) editor_wants_focus: bool,
}

/// What the mouse is over.
#[derive(Clone, Copy)]
pub(super) struct Hover {
    pub hit: Hit,
    /// The mouse's position, in the coordinates of the drawing.
    pub at: Point,
}

/// How much of a straight chain the camera shows.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Framing {
    /// All of it if its nodes are then large enough, and otherwise the part where the run is.
    Legible,
    /// All of it, however small.
    Whole,
    /// What the user has zoomed to.
    ByHand,
}

/// What the canvas reads of the other parts.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub model: &'a Model,
    pub is_editable: bool,
    /// Whether a click on a chip, one of the letters on a node's ring, does anything.
    pub takes_colours: bool,
    /// The smallest size of text, in pixels.
    pub min_font: f64,
    /// Whether the user is being told of an error.
    pub has_error: bool,
    /// The frame (the position in the run) whose grades are shown, if any are.
    pub graded_frame: Option<usize>,
    /// What the open question wants the user to click on.
    pub target: Option<Target>,
    /// Whether the chain may be laid out in a straight line: the run is Algorithm 1's, and no
    /// lesson or exercise needs the document's positions.
    pub can_straighten: bool,
    /// The cycle that Algorithm 1 is working on.
    pub cycle: Option<CycleIndex>,
}

impl Canvas {
    pub fn new(model: &Model) -> Self {
        Self {
            view: View::AsDrawn,
            layout: Shared::new(Layout::as_drawn(model)),
            wants_picture: false,
            camera: Camera::default(),
            framing: Framing::Legible,
            glides: false,
            tool: Tool::Select,
            selection: Shared::default(),
            extends_selection: false,
            is_selected_by_edit: false,
            shows_details: false,
            recogniser: Recogniser::default(),
            hover: None,
            popup: None,
            focus_requests: 0,
            editor_wants_focus: false,
        }
    }

    pub fn layout(&self) -> &Shared<Layout> {
        &self.layout
    }

    /// Whether the game is a chain that is laid out in a straight line.
    pub fn is_straight(&self) -> bool {
        self.layout.strip.is_some()
    }

    /// The columns of the history, for a chain of so many cycles. If the chain does not lie
    /// straight, they are spread evenly, with cycle `current` in view.
    pub fn lane(&self, cycles: usize, current: Option<CycleIndex>) -> Lane {
        match self.layout.strip {
            Some(strip) => Lane::under(strip, self.camera, self.wants_picture),
            None if self.wants_picture => Lane::whole_run(cycles, self.camera.size.x),
            None => Lane::even(cycles, current, self.camera.size.x),
        }
    }

    /// Whether all of the game is in view.
    pub fn shows_everything(&self) -> bool {
        self.layout.placement.nodes.is_empty() || self.camera.view().covers(self.layout.bounds)
    }

    /// Whether a straight chain is shown smaller than it can be read.
    pub fn is_overview(&self) -> bool {
        let strip = self.layout.strip;
        strip.is_some_and(|strip| self.camera.scale < legible_scale(strip, self.camera))
    }

    pub fn glides(&self) -> bool {
        self.glides
    }

    pub fn camera(&self) -> Camera {
        self.camera
    }

    pub fn tool(&self) -> Tool {
        self.tool
    }

    pub fn selection(&self) -> &Shared<Selection> {
        &self.selection
    }

    /// Whether a click adds to the selection, as with Shift.
    pub fn extends_selection(&self) -> bool {
        self.extends_selection
    }

    /// Whether something is selected, or a tool other than Select is active.
    pub fn is_picking(&self) -> bool {
        !self.selection.is_empty() || self.tool != Tool::Select
    }

    pub fn gesture(&self) -> Gesture {
        self.recogniser.gesture()
    }

    /// Whether a gesture has begun, or an edge is waiting for its target.
    pub fn is_mid_gesture(&self) -> bool {
        self.recogniser.is_under_way()
    }

    /// Whether a pointer is down.
    pub fn is_touched(&self) -> bool {
        self.recogniser.is_touched()
    }

    /// Whether a finger is down and still.
    pub fn is_holding(&self) -> bool {
        self.recogniser.is_holding()
    }

    /// The node from which an edge is being drawn, without a drag.
    pub fn edge_source(&self) -> Option<Node> {
        self.recogniser.edge_source
    }

    /// What the mouse is over; nothing during a drag or while a popup is open.
    pub fn hovered(&self) -> Hit {
        let is_dragging = !matches!(self.gesture(), Gesture::Idle | Gesture::Pressed { .. });
        match self.hover {
            Some(hover) if !is_dragging && self.popup.is_none() => hover.hit,
            _ => Hit::Nothing,
        }
    }

    /// The point of the plane under the mouse.
    pub fn pointer(&self) -> Option<Point> {
        self.hover.map(|hover| hover.at)
    }

    pub fn popup(&self) -> Option<&Popup> {
        self.popup.as_ref()
    }

    pub fn shows_details(&self) -> bool {
        self.shows_details
    }

    /// The nodes that show all their details: the one under the mouse, and one that is selected
    /// alone.
    pub fn examined(&self) -> Vec<Node> {
        let selected = self.selection.only_node();
        selected.into_iter().chain(self.hovered().node()).collect()
    }

    /// How often the canvas was told to take the keyboard's focus. The view takes it whenever this
    /// changes.
    pub fn focus_requests(&self) -> u32 {
        self.focus_requests
    }

    /// Whether the editor of the selection is to take the keyboard's focus.
    pub fn editor_wants_focus(&self) -> bool {
        self.editor_wants_focus
    }

    pub(super) fn request_focus(&mut self) {
        self.focus_requests += 1;
    }
}

//! The canvas's state, its getters, and what it reads of the other parts of the studio.

use super::camera::Camera;
use super::gesture::Gesture;
use super::lane::Lane;
use super::layout::Layout;
use super::message::{Intent, Tool, View};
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
    pub(super) tool: Tool,
    pub(super) selection: Shared<Selection>,
    /// Whether a click adds to the selection, as with Shift.
    pub(super) extends_selection: bool,
    /// What the user wants taking a colour to do at the start of the run.
    pub(super) chosen_intent: Intent,
    pub(super) recogniser: Recogniser,
    pub(super) hover: Option<Hover>,
    pub(super) popup: Option<Popup>,
    pub(super) focus_requests: u32,
}

/// What the mouse is over.
#[derive(Clone, Copy)]
pub(super) struct Hover {
    pub hit: Hit,
    /// The mouse's position, in the coordinates of the drawing.
    pub at: Point,
}

/// What the canvas reads of the other parts.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub model: &'a Model,
    pub is_editable: bool,
    /// Whether a click on a chip, one of the colour swatches beside a node, does anything.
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
            view: View::AsDrawnUntilStep,
            layout: Shared::new(Layout::as_drawn(model)),
            wants_picture: false,
            camera: Camera::default(),
            tool: Tool::Select,
            selection: Shared::default(),
            extends_selection: false,
            chosen_intent: Intent::Start,
            recogniser: Recogniser::default(),
            hover: None,
            popup: None,
            focus_requests: 0,
        }
    }

    pub fn layout(&self) -> &Shared<Layout> {
        &self.layout
    }

    /// Whether the game is a chain that is laid out in a straight line.
    pub fn is_straight(&self) -> bool {
        self.layout.strip.is_some()
    }

    /// The columns of a straight chain on the screen; `None` in any other layout.
    pub fn lane(&self) -> Option<Lane> {
        let strip = self.layout.strip?;
        Some(Lane::new(strip, self.camera, self.wants_picture))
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

    /// What the user wants taking a colour to do at the start of the run. Later in the run it
    /// cannot edit the start, whatever this is.
    pub fn chosen_intent(&self) -> Intent {
        self.chosen_intent
    }

    /// How often the canvas was told to take the keyboard's focus. The view takes it whenever this
    /// changes.
    pub fn focus_requests(&self) -> u32 {
        self.focus_requests
    }

    pub(super) fn request_focus(&mut self) {
        self.focus_requests += 1;
    }
}

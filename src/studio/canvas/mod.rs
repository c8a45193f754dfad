//! The canvas: where things are drawn, which part is in view, the tool in hand, and what is selected.

mod camera;
mod gesture;
mod message;
mod surface;
#[cfg(test)]
mod tests;

pub use camera::{Camera, LEGIBLE};
pub use gesture::Gesture;
pub use message::{CanvasMessage, Pointer, Tool};

use super::editor::{Edit, named};
use super::message::Outbox;
use super::playback::PlaybackMessage;
use super::selection::Selection;
use super::shared::Shared;
use crate::drawing::{Placement, Rect};
use crate::error::Result;
use crate::game::Node;
use crate::shape::Model;
use gesture::Recogniser;
use surface::Surface;

pub struct Canvas {
    placement: Shared<Placement>,
    camera: Camera,
    tool: Tool,
    selection: Shared<Selection>,
    is_gathering: bool,
    recogniser: Recogniser,
    /// Counts the times that the canvas was told to take the keyboard's focus.
    focus_requests: u32,
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub model: &'a Model,
    pub is_editable: bool,
    pub shows_grades: bool,
}

impl Canvas {
    pub fn new(model: &Model) -> Self {
        Self {
            placement: Shared::new(Placement::new(model)),
            camera: Camera::default(),
            tool: Tool::Select,
            selection: Shared::default(),
            is_gathering: false,
            recogniser: Recogniser::default(),
            focus_requests: 0,
        }
    }

    pub fn handle(&mut self, message: CanvasMessage, context: Context, out: &mut Outbox) -> Result<()> {
        let Context { model, is_editable, shows_grades } = context;
        match message {
            CanvasMessage::Select(selection) => self.select(selection, out),
            CanvasMessage::Reselect(selection) => self.selection = Shared::new(selection),
            CanvasMessage::SelectNamed(id) => self.select(Selection::node(named(&model.document, &id)?), out),
            CanvasMessage::SelectAll => self.select(Selection::all(&model.document), out),
            CanvasMessage::SelectNext(by) => self.select_next(by, model.game.n(), out),
            CanvasMessage::Gather(on) => self.is_gathering = on,

            CanvasMessage::Tool(tool) => {
                self.recogniser.abandon();
                self.tool = if is_editable { tool } else { Tool::Select };
            }
            CanvasMessage::Pointer(pointer) => {
                let Self { camera, tool, is_gathering, .. } = *self;
                let (placement, selection) = (&*self.placement, &*self.selection);
                let surface =
                    Surface { model, placement, camera, tool, selection, is_gathering, is_editable, shows_grades };
                self.recogniser.follow(pointer, surface, out);
            }
            CanvasMessage::AbandonGesture => self.recogniser.abandon(),
            CanvasMessage::AddNode => out.send(Edit::AddNodeNear(self.camera.centre)),
            CanvasMessage::Focus => self.focus_requests += 1,

            CanvasMessage::Resize(size) => self.camera.resize(size, self.placement.bounds(model)),
            CanvasMessage::Pan(pixels) => self.camera.pan(pixels),
            CanvasMessage::Zoom(factor) => self.camera.zoom(self.camera.size * 0.5, factor),
            CanvasMessage::ZoomAt { pixel, factor } => self.camera.zoom(pixel, factor),
            CanvasMessage::FitIfCutOff if self.camera.view().covers(self.placement.bounds(model)) => {}
            CanvasMessage::Fit | CanvasMessage::FitIfCutOff => self.camera.fit(self.placement.bounds(model)),
            CanvasMessage::HoldView => self.camera.hold(),
            CanvasMessage::Follow(on) => self.camera.follows = on,
            CanvasMessage::Reveal(i) => self.reveal(&[i]),
            CanvasMessage::Stepped(nodes) if self.camera.follows => self.reveal(&nodes),
            CanvasMessage::Stepped(_) => {}

            CanvasMessage::GameChanged(selection) => {
                self.recogniser.abandon();
                self.placement = Shared::new(Placement::new(model));
                self.selection = Shared::new(selection);
            }
            CanvasMessage::Reset => {
                *self = Self { camera: self.camera, focus_requests: self.focus_requests, ..Self::new(model) };
                out.send(CanvasMessage::Fit);
            }
        }
        Ok(())
    }

    fn select(&mut self, selection: Selection, out: &mut Outbox) {
        self.is_gathering &= !selection.is_empty();
        self.selection = Shared::new(selection);
        out.send(PlaybackMessage::StopExplaining);
    }

    fn select_next(&mut self, by: isize, n: usize, out: &mut Outbox) {
        if n > 0 {
            let i = self.selection.nodes.last().map_or(by.min(0), |&i| i as isize + by).rem_euclid(n as isize) as Node;
            let next = Selection::node(i);
            self.select(if self.is_gathering { self.selection.toggled(&next) } else { next }, out);
            self.reveal(&[i]);
        }
    }

    fn reveal(&mut self, nodes: &[Node]) {
        self.camera.reveal(Rect::holding(self.placement.positions(nodes)).grown(30.0));
    }

    pub fn placement(&self) -> &Shared<Placement> {
        &self.placement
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

    pub fn is_gathering(&self) -> bool {
        self.is_gathering
    }

    /// Whether something is selected, or a drawing tool is in hand.
    pub fn is_picking(&self) -> bool {
        !self.selection.is_empty() || self.tool != Tool::Select
    }

    pub fn gesture(&self) -> Gesture {
        self.recogniser.gesture()
    }

    pub fn is_mid_gesture(&self) -> bool {
        self.recogniser.is_under_way()
    }

    /// Whether a pointer is down.
    pub fn is_touched(&self) -> bool {
        self.recogniser.is_touched()
    }

    pub fn focus_requests(&self) -> u32 {
        self.focus_requests
    }
}

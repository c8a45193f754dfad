//! The canvas: where things are drawn, which part is in view, the tool in hand, and what is selected.

mod camera;
mod gesture;
mod lane;
mod layout;
mod message;
mod surface;
#[cfg(test)]
mod tests;

pub use camera::{Camera, LEGIBLE};
pub use gesture::Gesture;
pub use lane::{Anchor, Lane};
pub use layout::Layout;
pub use message::{CanvasMessage, Pointer, Tool, View};

use super::editor::{Edit, named};
use super::message::Outbox;
use super::playback::PlaybackMessage;
use super::selection::Selection;
use super::shared::Shared;
use crate::drawing::Rect;
use crate::error::Result;
use crate::game::{Node, Point};
use crate::shape::Model;
use crate::teaching::question::Target;
use gesture::Recogniser;
use surface::Surface;

pub struct Canvas {
    view: View,
    layout: Shared<Layout>,
    /// Whether a chain that is short enough for a table has a picture for its history all the same.
    wants_picture: bool,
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
    /// The frame of which the grades are shown, if any are.
    pub graded_frame: Option<usize>,
    /// What a click answers.
    pub target: Option<Target>,
    /// Whether Algorithm 1 is running, and no lesson or exercise wants the drawing.
    pub can_straighten: bool,
    /// The cycle being repaired.
    pub cycle: Option<usize>,
}

impl Canvas {
    pub fn new(model: &Model) -> Self {
        Self {
            view: View::Drawing,
            layout: Shared::new(Layout::new(model, false)),
            wants_picture: false,
            camera: Camera::default(),
            tool: Tool::Select,
            selection: Shared::default(),
            is_gathering: false,
            recogniser: Recogniser::default(),
            focus_requests: 0,
        }
    }

    pub fn handle(&mut self, message: CanvasMessage, context: Context, out: &mut Outbox) -> Result<()> {
        let Context { model, is_editable, graded_frame, target, can_straighten, cycle } = context;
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
                if matches!(self.tool, Tool::Node | Tool::Edge) {
                    self.show_positions(context);
                }
            }
            CanvasMessage::Pointer(pointer) => {
                let Self { camera, tool, is_gathering, .. } = *self;
                let (layout, selection) = (&*self.layout, &*self.selection);
                let surface =
                    Surface { model, layout, camera, tool, selection, is_gathering, is_editable, graded_frame, target };
                self.recogniser.follow(pointer, surface, out);
            }
            CanvasMessage::AbandonGesture => self.recogniser.abandon(),
            CanvasMessage::AddNode => {
                if is_editable {
                    self.show_positions(context);
                }
                out.send(Edit::AddNodeNear(self.camera.centre));
            }
            CanvasMessage::Focus => self.focus_requests += 1,

            CanvasMessage::Resize(size) => self.camera.resize(size, self.layout.bounds),
            CanvasMessage::Pan(pixels) => self.camera.pan(pixels),
            CanvasMessage::Zoom(factor) => self.zoom(self.centre_of_interest(cycle), factor),
            CanvasMessage::ZoomAt { pixel, factor } => self.zoom(pixel, factor),
            CanvasMessage::ZoomAcross { x, factor } => self.zoom(Point::new(x, self.camera.size.y / 2.0), factor),
            CanvasMessage::FitIfCutOff if self.camera.view().covers(self.layout.bounds) => {}
            CanvasMessage::Fit | CanvasMessage::FitIfCutOff => self.camera.fit(self.layout.bounds),
            CanvasMessage::HoldView => self.camera.hold(),
            CanvasMessage::Follow(on) => self.camera.follows = on,
            CanvasMessage::Reveal(i) => self.reveal(&[i]),
            CanvasMessage::Stepped(nodes) => {
                if self.view == View::Drawing && can_straighten {
                    self.show(View::Straight, context);
                }
                if self.camera.follows {
                    self.reveal(&nodes);
                }
            }
            CanvasMessage::View(view) => self.show(view, context),
            CanvasMessage::ShowPositions => self.show_positions(context),
            CanvasMessage::WholeRun(whole) => self.show_whole_run(whole, cycle),

            CanvasMessage::RunChanged => self.show(self.view, context),
            CanvasMessage::GameChanged(selection) => {
                self.selection = Shared::new(selection);
                self.lay_out(model, self.is_straight());
            }
            CanvasMessage::Reset => {
                self.view = if model.shape.chain().is_some() { View::Straight } else { View::Drawing };
                (self.tool, self.is_gathering, self.wants_picture) = (Tool::Select, false, false);
                (self.selection, self.recogniser) = Default::default();
                self.lay_out(model, can_straighten);
                self.camera.fit(self.layout.bounds);
            }
        }
        if self.is_straight() {
            self.camera.confine(self.layout.bounds);
        }
        Ok(())
    }

    fn show(&mut self, view: View, Context { model, can_straighten, .. }: Context) {
        self.view = view;
        let straight = view == View::Straight && can_straighten;
        if straight != self.is_straight() {
            self.lay_out(model, straight);
        }
    }

    fn show_positions(&mut self, context: Context) {
        if self.view == View::Straight {
            self.show(View::Drawing, context);
        }
    }

    fn lay_out(&mut self, model: &Model, straight: bool) {
        let was_straight = self.is_straight();
        self.recogniser.abandon();
        self.layout = Shared::new(Layout::new(model, straight));
        if self.is_straight() != was_straight {
            self.camera.fit(self.layout.bounds);
        }
        if self.is_straight() && self.tool != Tool::Box {
            self.tool = Tool::Select;
        }
    }

    /// A straight chain has little height, so it is magnified only as far as that helps.
    fn zoom(&mut self, pixel: Point, factor: f64) {
        let most = self.layout.strip.map_or(f64::INFINITY, |strip| lane::greatest_scale(strip, self.camera));
        self.camera.zoom(pixel, factor.min((most / self.camera.scale).max(1.0)));
    }

    /// The pixel that stays put when a button zooms: in a straight chain the current cycle, if that is in view.
    fn centre_of_interest(&self, cycle: Option<usize>) -> Point {
        let middle = self.layout.strip.zip(cycle).map(|(strip, j)| strip.middle(j));
        self.camera.to_screen(middle.filter(|&at| self.camera.view().contains(at)).unwrap_or(self.camera.centre))
    }

    fn show_whole_run(&mut self, whole: bool, cycle: Option<usize>) {
        self.wants_picture = whole;
        match self.lane() {
            Some(_) if whole => self.camera.fit(self.layout.bounds),
            Some(Lane { magnification: Some(_), zoom_to_table, .. }) => {
                self.camera.zoom(self.centre_of_interest(cycle), zoom_to_table);
            }
            _ => {}
        }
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
        let subject = Rect::holding(self.layout.placement.positions(nodes)).grown(30.0);
        // Zooming in on a straight chain would take away the picture of the whole run.
        if self.is_straight() { self.camera.keep_in_view(subject) } else { self.camera.reveal(subject) }
    }

    pub fn layout(&self) -> &Shared<Layout> {
        &self.layout
    }

    pub fn is_straight(&self) -> bool {
        self.layout.strip.is_some()
    }

    pub fn lane(&self) -> Option<Lane> {
        Some(Lane::new(self.layout.strip?, self.camera, self.wants_picture))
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

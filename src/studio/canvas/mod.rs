//! The canvas: where things are drawn, which part is in view, the tool in hand, and what is
//! selected.

mod camera;
mod clicks;
mod framing;
mod gesture;
mod lane;
mod layout;
mod message;
mod popup;
mod sketch;
mod surface;
#[cfg(test)]
mod tests;

pub use camera::{Camera, LEGIBLE};
pub use gesture::Gesture;
pub use lane::{Anchor, Lane};
pub use layout::Layout;
pub use message::{CanvasMessage, Pointer, Tool, View};
pub use popup::{Popup, PopupMessage, Topic};
pub use sketch::Sketch;
pub use surface::Hit;

use super::editor::{Edit, named};
use super::message::Outbox;
use super::playback::PlaybackMessage;
use super::selection::Selection;
use super::shared::Shared;
use crate::error::Result;
use crate::game::{Node, Point};
use crate::shape::{CycleIndex, Model};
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
    wants_moves: bool,
    recogniser: Recogniser,
    /// What the mouse is over, and where in the plane.
    hover: Option<(Hit, Point)>,
    popup: Option<Popup>,
    /// Counts the times that the canvas was told to take the keyboard's focus.
    focus_requests: u32,
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub model: &'a Model,
    pub is_editable: bool,
    pub takes_colours: bool,
    pub least_type: f64,
    /// Whether the user is being told of an error.
    pub has_error: bool,
    /// The frame of which the grades are shown, if any are.
    pub graded_frame: Option<usize>,
    /// What a click answers.
    pub target: Option<Target>,
    /// Whether Algorithm 1 is running, and no lesson or exercise wants the drawing.
    pub can_straighten: bool,
    /// The cycle being repaired.
    pub cycle: Option<CycleIndex>,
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
            wants_moves: false,
            recogniser: Recogniser::default(),
            hover: None,
            popup: None,
            focus_requests: 0,
        }
    }

    pub fn handle(
        &mut self,
        message: CanvasMessage,
        context: Context,
        out: &mut Outbox,
    ) -> Result<()> {
        let Context {
            model,
            is_editable,
            has_error,
            can_straighten,
            cycle,
            ..
        } = context;
        match message {
            CanvasMessage::Select(selection) => self.select(selection, out),
            CanvasMessage::Reselect(selection) => self.reselect(selection),
            CanvasMessage::SelectNamed(id) => {
                self.select(Selection::node(named(&model.document, &id)?), out)
            }
            CanvasMessage::SelectAll => self.select(Selection::all(&model.document), out),
            CanvasMessage::SelectNext(by) => {
                if let Some(i) = self.selection.next_node(by, &model.document) {
                    self.select_by_key(Selection::node(i), &[i], out);
                }
            }
            CanvasMessage::SelectNextEdge(by) => {
                if let Some(index) = self
                    .selection
                    .next_edge(by, &model.document)
                    .filter(|_| is_editable)
                {
                    let edge = model.document.edges[index];
                    self.select_by_key(Selection::edge(index), &[edge.source, edge.target], out);
                }
            }
            CanvasMessage::Gather(on) => self.is_gathering = on,

            CanvasMessage::Tool(tool) => {
                self.recogniser.abandon();
                self.popup = None;
                self.tool = if is_editable { tool } else { Tool::Select };
                if matches!(self.tool, Tool::Node | Tool::Edge | Tool::Cycle) {
                    self.show_positions(context);
                }
            }
            CanvasMessage::Pointer(pointer) => self.point(pointer, context, out),
            CanvasMessage::AbandonGesture => self.recogniser.abandon(),
            CanvasMessage::DrawEdge(source) => {
                self.select(Selection::node(source), out);
                self.recogniser.armed = Some(source).filter(|_| is_editable);
                self.hover = None;
            }
            CanvasMessage::WantMoves(on) => self.wants_moves = on,
            CanvasMessage::Popup(message) => message.apply(&mut self.popup, has_error, out),
            CanvasMessage::AddNode => {
                if is_editable {
                    self.show_positions(context);
                }
                out.send(
                    self.recogniser
                        .armed
                        .map_or(Edit::AddNodeNear(self.camera.centre), |i| {
                            Edit::ConnectToNew(i, None)
                        }),
                );
            }
            CanvasMessage::Focus => self.focus_requests += 1,

            CanvasMessage::Resize(size) => self.camera.resize(size, self.layout.bounds),
            CanvasMessage::Pan(pixels) => self.camera.pan(pixels),
            CanvasMessage::Zoom(factor) => self.zoom(self.centre_of_interest(cycle), factor),
            CanvasMessage::ZoomAt { pixel, factor } => self.zoom(pixel, factor),
            CanvasMessage::ZoomAcross { x, factor } => {
                self.zoom(Point::new(x, self.camera.size.y / 2.0), factor)
            }
            CanvasMessage::Fit => self.camera.fit(self.layout.bounds),
            CanvasMessage::RevealSelection => self.reveal_selection(),
            CanvasMessage::HoldView => self.camera.hold(),
            CanvasMessage::Follow(on) => self.camera.follows = on,
            CanvasMessage::Reveal(i) => self.reveal(&[i]),
            CanvasMessage::Stepped(nodes) => {
                if self.view == View::Drawing && can_straighten {
                    self.show(View::Straight, context);
                    // What was last drawn is selected still, and its card would cover the argument.
                    self.reselect(Selection::default());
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
                self.reselect(selection);
                self.popup.take_if(|popup| matches!(popup, Popup::Menu(..)));
                self.wants_moves = false;
                self.lay_out(model, self.is_straight());
            }
            CanvasMessage::Reset => {
                self.view = if model.shape.chain().is_some() {
                    View::Straight
                } else {
                    View::Drawing
                };
                self.tool = Tool::Select;
                self.is_gathering = false;
                self.wants_picture = false;
                (
                    self.selection,
                    self.recogniser,
                    self.popup,
                    self.wants_moves,
                ) = Default::default();
                self.lay_out(model, can_straighten);
                self.camera.fit(self.layout.bounds);
            }
        }
        if self.is_straight() {
            self.camera.confine(self.layout.bounds);
        }
        Ok(())
    }

    fn point(&mut self, pointer: Pointer, context: Context, out: &mut Outbox) {
        let Context {
            model,
            is_editable,
            takes_colours,
            least_type,
            graded_frame,
            target,
            ..
        } = context;
        let Self {
            camera,
            tool,
            is_gathering,
            ..
        } = *self;
        let layout = &*self.layout;
        let selection = &*self.selection;
        let surface = Surface {
            model,
            layout,
            camera,
            tool,
            selection,
            is_gathering,
            is_editable,
            takes_colours,
            least_type,
            graded_frame,
            target,
        };
        self.recogniser.follow(pointer, surface, out);
        match pointer {
            Pointer::Hover(at) => {
                self.hover = at.map(|at| (surface.hit(at, false), camera.to_world(at)))
            }
            Pointer::Down { at, .. } | Pointer::Touch { at, .. } if self.popup.is_some() => {
                // The press closes the popup. It may go on to pick something, but it must not make
                // anything.
                if !matches!(surface.hit(at, false), Hit::Node(_) | Hit::Edge(_)) {
                    self.recogniser.abandon();
                }
                out.send(PopupMessage::Leave);
            }
            Pointer::Touch { .. } => self.hover = None,
            _ => {}
        }
    }

    fn select(&mut self, selection: Selection, out: &mut Outbox) {
        self.is_gathering &= !selection.is_empty();
        self.reselect(selection);
        out.send(PlaybackMessage::StopExplaining);
    }

    fn reselect(&mut self, selection: Selection) {
        self.popup
            .take_if(|popup| *popup != Popup::Colours && selection != *self.selection);
        self.selection = Shared::new(selection);
    }

    fn select_by_key(&mut self, next: Selection, nodes: &[Node], out: &mut Outbox) {
        self.select(
            if self.is_gathering {
                self.selection.toggled(&next)
            } else {
                next
            },
            out,
        );
        self.reveal(nodes);
        self.hover = None;
        self.focus_requests += 1;
    }

    pub fn layout(&self) -> &Shared<Layout> {
        &self.layout
    }

    pub fn is_straight(&self) -> bool {
        self.layout.strip.is_some()
    }

    pub fn lane(&self) -> Option<Lane> {
        Some(Lane::new(
            self.layout.strip?,
            self.camera,
            self.wants_picture,
        ))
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

    /// Whether a finger is down and still.
    pub fn is_holding(&self) -> bool {
        self.recogniser.is_holding()
    }

    /// The node from which an edge is being drawn, without a drag.
    pub fn armed(&self) -> Option<Node> {
        self.recogniser.armed
    }

    pub fn hovered(&self) -> Hit {
        self.hover
            .filter(|_| {
                matches!(self.gesture(), Gesture::Idle | Gesture::Pressed { .. })
                    && self.popup.is_none()
            })
            .unwrap_or_default()
            .0
    }

    /// The point of the plane under the mouse.
    pub fn pointer(&self) -> Option<Point> {
        self.hover.map(|(_, at)| at)
    }

    pub fn popup(&self) -> Option<&Popup> {
        self.popup.as_ref()
    }

    pub fn wants_moves(&self) -> bool {
        self.wants_moves
    }

    pub fn focus_requests(&self) -> u32 {
        self.focus_requests
    }
}

//! Mouse, pen and fingers on the canvas, as explicit states. A gesture changes the game only when it ends.

use super::message::{CanvasMessage, Pointer, Tool};
use super::surface::{Hit, Surface};
use crate::drawing::Rect;
use crate::game::{Node, Point};
use crate::studio::editor::Edit;
use crate::studio::learning::LearningMessage;
use crate::studio::message::Outbox;
use crate::studio::playback::{Focus, PlaybackMessage};
use crate::studio::selection::Selection;

/// A press that moves fewer pixels than this is a click.
const SLOP: f64 = 5.0;

/// `origin` is in pixels; the other points are in the plane of the game.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Gesture {
    #[default]
    Idle,
    Pressed {
        origin: Point,
        hit: Hit,
        shift: bool,
    },
    Panning,
    /// The selected nodes were seized at `from`.
    Dragging {
        from: Point,
        to: Point,
    },
    Boxing {
        from: Point,
        to: Point,
        shift: bool,
    },
    Connecting {
        source: Node,
        to: Point,
    },
}

/// A pointer that is down, and the pixel where it last was.
#[derive(Clone, Copy)]
struct Touch {
    id: i32,
    at: Point,
}

/// Turns what the pointers do into messages.
#[derive(Default)]
pub struct Recogniser {
    gesture: Gesture,
    /// With the edge tool, the node that was clicked as the source of the next edge.
    armed: Option<Node>,
    touches: Vec<Touch>,
}

impl Recogniser {
    pub fn gesture(&self) -> Gesture {
        self.gesture
    }

    pub fn is_under_way(&self) -> bool {
        self.armed.is_some() || self.gesture != Gesture::Idle
    }

    pub fn is_touched(&self) -> bool {
        !self.touches.is_empty()
    }

    pub fn abandon(&mut self) {
        self.gesture = Gesture::Idle;
        self.armed = None;
    }

    pub fn follow(&mut self, pointer: Pointer, surface: Surface, out: &mut Outbox) {
        match pointer {
            Pointer::Down { id, at, shift } => {
                self.touches.retain(|touch| touch.id != id);
                self.touches.push(Touch { id, at });
                if self.touches.len() == 1 {
                    self.gesture = Gesture::Pressed { origin: at, hit: surface.hit(at), shift };
                } else {
                    self.abandon();
                    self.gesture = Gesture::Panning;
                }
            }
            Pointer::Move { id, at } => self.drag(Touch { id, at }, surface, out),
            Pointer::Up { id, at } => {
                self.drag(Touch { id, at }, surface, out);
                self.touches.retain(|touch| touch.id != id);
                if self.touches.is_empty() {
                    self.release(at, surface, out);
                }
            }
            Pointer::Cancel => *self = Self::default(),
            Pointer::Double(at)
                if surface.takes_positions() && surface.tool == Tool::Select && surface.hit(at) == Hit::Nothing =>
            {
                out.send(Edit::AddNode(surface.camera.to_world(at)));
            }
            Pointer::Double(_) => {}
        }
    }

    fn drag(&mut self, Touch { id, at }: Touch, surface: Surface, out: &mut Outbox) {
        let Some(touch) = self.touches.iter_mut().find(|touch| touch.id == id) else { return };
        let last = std::mem::replace(&mut touch.at, at);
        if let Gesture::Pressed { origin, hit, shift } = self.gesture
            && (at - origin).length() > SLOP
        {
            self.gesture = begin(surface.camera.to_world(origin), hit, shift, surface, out);
        }
        match (&mut self.gesture, &self.touches[..]) {
            (Gesture::Panning, &[a, b]) => {
                let other = if a.id == id { b.at } else { a.at };
                let factor = (at - other).length().max(1.0) / (last - other).length().max(1.0);
                out.send(CanvasMessage::Pan((at - last) * 0.5));
                out.send(CanvasMessage::ZoomAt { pixel: (at + other) * 0.5, factor });
            }
            (Gesture::Panning, _) => out.send(CanvasMessage::Pan(at - last)),
            (Gesture::Dragging { to, .. } | Gesture::Boxing { to, .. } | Gesture::Connecting { to, .. }, _) => {
                *to = surface.camera.to_world(at);
            }
            (Gesture::Idle | Gesture::Pressed { .. }, _) => {}
        }
    }

    fn release(&mut self, at: Point, surface: Surface, out: &mut Outbox) {
        let world = surface.camera.to_world(at);
        match std::mem::take(&mut self.gesture) {
            Gesture::Idle | Gesture::Panning => {}
            Gesture::Pressed { hit, shift, .. } => self.click(hit, world, shift || surface.is_gathering, surface, out),
            Gesture::Dragging { from, to } => out.send(Edit::Nudge((to - from).rounded())),
            Gesture::Boxing { from, to, shift } => {
                let boxed = surface.within(Rect::holding([from, to]));
                out.send(CanvasMessage::Select(if shift { surface.selection.toggled(&boxed) } else { boxed }));
            }
            Gesture::Connecting { source, .. } => match surface.hit(at) {
                Hit::Node(target) if target == source => {}
                Hit::Node(target) => out.send(Edit::Connect(source, target)),
                _ => out.send(Edit::ConnectToNew(source, world)),
            },
        }
    }

    fn click(&mut self, hit: Hit, world: Point, extend: bool, surface: Surface, out: &mut Outbox) {
        if let Some(pick) = surface.answer(hit, world) {
            return out.send(LearningMessage::Pick(pick));
        }
        let picked = match (surface.tool, hit, self.armed.take()) {
            (Tool::Edge, Hit::Node(target), Some(source)) if source != target => {
                return out.send(Edit::Connect(source, target));
            }
            (Tool::Edge, Hit::Node(source), None) => {
                self.armed = Some(source);
                Selection::node(source)
            }
            (Tool::Node, Hit::Nothing | Hit::Edge(_), _) => return out.send(Edit::AddNode(world)),
            (_, Hit::Grade(j), _) => {
                let frame = surface.graded_frame.unwrap_or(0);
                return out.send(PlaybackMessage::ExplainAt { frame, focus: Focus::Grade(j) });
            }
            (_, Hit::Node(i), _) => Selection::node(i),
            (_, Hit::Edge(edge), _) => Selection::edge(edge),
            (_, Hit::Nothing, _) => Selection::default(),
        };
        let extends = extend && !picked.is_empty();
        out.send(CanvasMessage::Select(if extends { surface.selection.toggled(&picked) } else { picked }));
    }
}

/// What a press at `from` becomes once it moves.
fn begin(from: Point, hit: Hit, shift: bool, surface: Surface, out: &mut Outbox) -> Gesture {
    match hit {
        Hit::Node(source) if surface.tool == Tool::Edge => Gesture::Connecting { source, to: from },
        Hit::Node(i) if surface.takes_positions() => {
            if !surface.selection.nodes.contains(&i) {
                out.send(CanvasMessage::Select(Selection::node(i)));
            }
            out.send(CanvasMessage::HoldView);
            Gesture::Dragging { from, to: from }
        }
        _ if shift || surface.tool == Tool::Box => Gesture::Boxing { from, to: from, shift },
        _ => Gesture::Panning,
    }
}

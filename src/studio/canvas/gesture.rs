//! Mouse, pen and fingers on the canvas, as explicit states. A gesture changes the game only when
//! it ends.

use super::clicks;
use super::message::{CanvasMessage, Pointer, Tool};
use super::surface::{Hit, Surface};
use crate::drawing::{Rect, stamp};
use crate::game::{Node, Point};
use crate::studio::editor::Edit;
use crate::studio::message::Outbox;
use crate::studio::selection::Selection;

/// A press that moves fewer pixels than this is a click; a finger may move twice as many.
const SLOP: f64 = 5.0;
/// Two taps within so many milliseconds and pixels are a double one.
const DOUBLE_TIME: f64 = 350.0;
const DOUBLE_SLOP: f64 = 24.0;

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
    Stamping {
        on: Option<Node>,
        from: Point,
        to: Point,
    },
}

/// A pointer that is down, and the pixel where it last was.
#[derive(Clone, Copy)]
struct Touch {
    id: i32,
    at: Point,
}

/// Browsers differ on whether two taps make a double-click, so they are counted here.
#[derive(Clone, Copy)]
struct Tap {
    at: Point,
    time: f64,
    is_second: bool,
}

/// Turns what the pointers do into messages.
#[derive(Default)]
pub struct Recogniser {
    gesture: Gesture,
    /// The node from which the next edge starts, once another is picked.
    pub armed: Option<Node>,
    touches: Vec<Touch>,
    /// The latest press, if a finger made it.
    tap: Option<Tap>,
    /// Counts down the presses after a click has made something, which the rest of a double-click
    /// must not edit.
    afterglow: u8,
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

    /// Whether a finger is down and has not moved.
    pub fn is_holding(&self) -> bool {
        self.tap.is_some() && matches!(self.gesture, Gesture::Pressed { .. })
    }

    pub fn abandon(&mut self) {
        self.gesture = Gesture::Idle;
        self.armed = None;
    }

    fn cancel(&mut self) {
        self.abandon();
        self.touches.clear();
    }

    pub fn follow(&mut self, pointer: Pointer, surface: Surface, out: &mut Outbox) {
        match pointer {
            Pointer::Down { id, at, shift } => {
                self.tap = None;
                self.press(Touch { id, at }, shift, surface);
            }
            Pointer::Touch { id, at, time } => {
                let is_first = |tap: Tap| {
                    !tap.is_second
                        && time - tap.time < DOUBLE_TIME
                        && (tap.at - at).length() < DOUBLE_SLOP
                };
                self.tap = Some(Tap {
                    at,
                    time,
                    is_second: self.tap.is_some_and(is_first),
                });
                self.press(Touch { id, at }, false, surface);
            }
            Pointer::Move { id, at } => self.drag(Touch { id, at }, surface, out),
            Pointer::Up { id, at } => {
                self.drag(Touch { id, at }, surface, out);
                self.touches.retain(|touch| touch.id != id);
                if self.touches.is_empty() {
                    self.release(at, surface, out);
                }
            }
            Pointer::Lost(id) if self.touches.iter().any(|touch| touch.id == id) => self.cancel(),
            Pointer::First if self.is_touched() => self.cancel(),
            Pointer::Cancel => self.cancel(),
            // Nothing is down, so a release was missed.
            Pointer::Hover(Some(_)) if self.is_touched() && self.tap.is_none() => self.cancel(),
            Pointer::Double(at) if self.tap.is_none() && self.afterglow == 0 => {
                clicks::double(surface.hit(at, false), at, surface, out);
            }
            Pointer::Held => {
                if let Gesture::Pressed { origin, .. } = self.gesture {
                    self.follow(Pointer::Menu(origin), surface, out);
                }
            }
            Pointer::Menu(at) => {
                // The menu may swallow the release, as after Ctrl-click on a Mac.
                self.cancel();
                clicks::menu(surface.hit(at, self.tap.is_some()), at, surface, out);
            }
            Pointer::First | Pointer::Lost(_) | Pointer::Hover(_) | Pointer::Double(_) => {}
        }
    }

    fn press(&mut self, touch: Touch, shift: bool, surface: Surface) {
        self.afterglow = self.afterglow.saturating_sub(1);
        self.touches.retain(|other| other.id != touch.id);
        self.touches.push(touch);
        if self.touches.len() == 1 {
            self.gesture = Gesture::Pressed {
                origin: touch.at,
                hit: surface.hit(touch.at, self.tap.is_some()),
                shift,
            };
        } else {
            self.abandon();
            self.gesture = Gesture::Panning;
        }
    }

    fn drag(&mut self, Touch { id, at }: Touch, surface: Surface, out: &mut Outbox) {
        let Some(touch) = self.touches.iter_mut().find(|touch| touch.id == id) else {
            return;
        };
        let last = std::mem::replace(&mut touch.at, at);
        if let Gesture::Pressed { origin, hit, shift } = self.gesture
            && (at - origin).length() > if self.tap.is_some() { 2.0 * SLOP } else { SLOP }
        {
            self.gesture = begin(surface.camera.to_world(origin), hit, shift, surface, out);
            // A drag is not the first half of a double tap.
            self.tap = self.tap.map(|tap| Tap {
                is_second: true,
                ..tap
            });
        }
        match (&mut self.gesture, &self.touches[..]) {
            (Gesture::Panning, &[a, b]) => {
                let other = if a.id == id { b.at } else { a.at };
                let factor = (at - other).length().max(1.0) / (last - other).length().max(1.0);
                out.send(CanvasMessage::Pan((at - last) * 0.5));
                out.send(CanvasMessage::ZoomAt {
                    pixel: (at + other) * 0.5,
                    factor,
                });
            }
            (Gesture::Panning, _) => out.send(CanvasMessage::Pan(at - last)),
            (
                Gesture::Dragging { to, .. }
                | Gesture::Boxing { to, .. }
                | Gesture::Connecting { to, .. }
                | Gesture::Stamping { to, .. },
                _,
            ) => {
                *to = surface.camera.to_world(at);
            }
            (Gesture::Idle | Gesture::Pressed { .. }, _) => {}
        }
    }

    fn release(&mut self, at: Point, surface: Surface, out: &mut Outbox) {
        match std::mem::take(&mut self.gesture) {
            Gesture::Idle | Gesture::Panning => {}
            Gesture::Pressed { hit, .. }
                if self.tap.is_some_and(|tap| tap.is_second) && surface.is_editable =>
            {
                if self.afterglow == 0 {
                    clicks::double(hit, at, surface, out);
                }
            }
            Gesture::Pressed { hit, shift, .. } => {
                if clicks::single(hit, at, shift, self.armed.take(), surface, out) {
                    self.afterglow = 2;
                }
            }
            Gesture::Dragging { from, to } => out.send(Edit::Drop((to - from).rounded())),
            Gesture::Boxing { from, to, shift } => {
                let boxed = surface.within(Rect::holding([from, to]));
                out.send(CanvasMessage::Select(if shift {
                    surface.selection.toggled(&boxed)
                } else {
                    boxed
                }));
            }
            Gesture::Connecting { source, .. } => clicks::connect(
                source,
                surface.hit(at, self.tap.is_some()),
                at,
                surface,
                out,
            ),
            Gesture::Stamping { on, from, to } => {
                out.send(Edit::Stamp {
                    on,
                    points: stamp::dragged(from, to, on.is_some()),
                });
                out.send(CanvasMessage::Tool(Tool::Select));
            }
        }
    }
}

/// What a press at `from` becomes once it moves.
fn begin(from: Point, hit: Hit, shift: bool, surface: Surface, out: &mut Outbox) -> Gesture {
    match (hit.node(), surface.tool) {
        (on, Tool::Cycle) => Gesture::Stamping {
            on,
            from: on.map_or(from, |i| surface.layout.placement.position(i)),
            to: from,
        },
        (Some(source), tool) if tool == Tool::Edge || hit == Hit::Rim(source) => {
            Gesture::Connecting { source, to: from }
        }
        (Some(i), _) if surface.takes_positions() => {
            if !surface.selection.nodes.contains(&i) {
                out.send(CanvasMessage::Select(Selection::node(i)));
            }
            out.send(CanvasMessage::HoldView);
            Gesture::Dragging { from, to: from }
        }
        (_, tool) if shift || tool == Tool::Box => Gesture::Boxing {
            from,
            to: from,
            shift,
        },
        _ => Gesture::Panning,
    }
}

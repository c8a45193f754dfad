//! Turns what the mouse, the pen and the fingers do into gestures, and those into messages. A
//! gesture changes the game only when it ends.

use super::clicks::{Click, Outcome};
use super::gesture::Gesture;
use super::message::{CanvasMessage, Pointer, Tool};
use super::surface::{Device, Surface};
use crate::drawing::{Rect, stamp};
use crate::game::{Node, Point};
use crate::studio::editor::Edit;
use crate::studio::message::Outbox;

/// A mouse press that moves no more pixels than this is a click, and not a drag.
const MOUSE_SLOP: f64 = 5.0;
/// The same limit for a finger, which is less steady.
const FINGER_SLOP: f64 = 10.0;
/// The two taps of a double tap are less than this many milliseconds apart.
const DOUBLE_TAP_TIME: f64 = 350.0;
/// The two taps of a double tap are less than this many pixels apart.
const DOUBLE_TAP_SLOP: f64 = 24.0;

/// A pointer that is down, and the pixel where it last was.
#[derive(Clone, Copy)]
struct Touch {
    id: i32,
    at: Point,
}

/// A finger's press. Browsers differ on whether two taps make a double-click, so double taps are
/// detected here.
#[derive(Clone, Copy)]
struct Tap {
    at: Point,
    time: f64,
    /// Whether it cannot begin a double tap, because it completed one or became a drag.
    is_second: bool,
}

impl Tap {
    /// Whether a next tap at this pixel and time makes a double tap with this one.
    fn pairs_with(self, at: Point, time: f64) -> bool {
        !self.is_second
            && time - self.time < DOUBLE_TAP_TIME
            && (self.at - at).length() < DOUBLE_TAP_SLOP
    }
}

/// The gesture under way, and what must be remembered of the pointers to follow it.
#[derive(Default)]
pub struct Recogniser {
    gesture: Gesture,
    /// The node from which an edge is drawn to the next one that is picked.
    pub edge_source: Option<Node>,
    touches: Vec<Touch>,
    /// The latest press, if a finger made it.
    tap: Option<Tap>,
    /// Double-clicks are ignored until this many more presses have begun. Otherwise, when the first
    /// click of a double-click adds a node, the second would open that node's editor.
    presses_until_double_click: u8,
}

impl Recogniser {
    pub fn gesture(&self) -> Gesture {
        self.gesture
    }

    /// Whether a gesture has begun, or an edge is waiting for its target.
    pub fn is_under_way(&self) -> bool {
        self.edge_source.is_some() || self.gesture != Gesture::Idle
    }

    /// Whether a pointer is down.
    pub fn is_touched(&self) -> bool {
        !self.touches.is_empty()
    }

    /// Whether a finger is down and has not moved.
    pub fn is_holding(&self) -> bool {
        self.device() == Device::Finger && matches!(self.gesture, Gesture::Pressed { .. })
    }

    /// What made the latest press.
    fn device(&self) -> Device {
        match self.tap {
            Some(_) => Device::Finger,
            None => Device::Mouse,
        }
    }

    /// Gives up the gesture. The pointers that are down do nothing more until they are released.
    pub fn abandon(&mut self) {
        self.gesture = Gesture::Idle;
        self.edge_source = None;
    }

    /// Gives up the gesture, and expects no release of the pointers that are down.
    fn cancel(&mut self) {
        self.abandon();
        self.touches.clear();
    }

    pub fn handle(&mut self, pointer: Pointer, surface: Surface, out: &mut Outbox) {
        let is_mouse = self.device() == Device::Mouse;
        match pointer {
            Pointer::Down { id, at, shift } => self.mouse_down(Touch { id, at }, shift, surface),
            Pointer::Touch { id, at, time } => self.finger_down(Touch { id, at }, time, surface),
            Pointer::Move { id, at } => self.drag(Touch { id, at }, surface, out),
            Pointer::Up { id, at } => self.release(Touch { id, at }, surface, out),
            Pointer::Held => self.long_press(surface, out),
            Pointer::Menu(at) => self.open_menu(at, surface, out),
            Pointer::Double(at) if is_mouse => {
                self.double_click(Click::new(at, Device::Mouse, surface), surface, out);
            }
            Pointer::Cancel => self.cancel(),
            // Each of these three shows that the release of a pointer was missed.
            Pointer::Lost(id) if self.touches.iter().any(|touch| touch.id == id) => self.cancel(),
            Pointer::NoneDown if self.is_touched() => self.cancel(),
            Pointer::Hover(Some(_)) if self.is_touched() && is_mouse => self.cancel(),
            Pointer::Double(_) | Pointer::Lost(_) | Pointer::NoneDown | Pointer::Hover(_) => {}
        }
    }

    fn mouse_down(&mut self, touch: Touch, shift: bool, surface: Surface) {
        self.tap = None;
        let gesture = Gesture::Pressed {
            origin: touch.at,
            hit: surface.hit(touch.at, Device::Mouse),
            shift,
        };
        self.press(touch, gesture);
    }

    fn finger_down(&mut self, touch: Touch, time: f64, surface: Surface) {
        let is_second = self.tap.is_some_and(|last| last.pairs_with(touch.at, time));
        self.tap = Some(Tap {
            at: touch.at,
            time,
            is_second,
        });
        let gesture = Gesture::Pressed {
            origin: touch.at,
            hit: surface.hit(touch.at, Device::Finger),
            shift: false,
        };
        self.press(touch, gesture);
    }

    /// A pointer begins `gesture` if it is the only one down. A further one turns any gesture into
    /// panning.
    fn press(&mut self, touch: Touch, gesture: Gesture) {
        self.presses_until_double_click = self.presses_until_double_click.saturating_sub(1);
        self.touches.retain(|other| other.id != touch.id);
        self.touches.push(touch);
        if self.touches.len() == 1 {
            self.gesture = gesture;
        } else {
            self.abandon();
            self.gesture = Gesture::Panning;
        }
    }

    fn drag(&mut self, moved: Touch, surface: Surface, out: &mut Outbox) {
        let Some(touch) = self.touches.iter_mut().find(|touch| touch.id == moved.id) else {
            return;
        };
        let previous = touch.at;
        touch.at = moved.at;
        self.begin_drag_if_far(moved.at, surface, out);
        match &mut self.gesture {
            Gesture::Idle | Gesture::Pressed { .. } => {}
            Gesture::Panning => self.pan(moved, previous, out),
            Gesture::Dragging { to, .. }
            | Gesture::Boxing { to, .. }
            | Gesture::Connecting { to, .. }
            | Gesture::Stamping { to, .. } => *to = surface.camera.to_world(moved.at),
        }
    }

    /// Turns a press into a drag once it has moved too far to be a click.
    fn begin_drag_if_far(&mut self, pixel: Point, surface: Surface, out: &mut Outbox) {
        let Gesture::Pressed { origin, hit, shift } = self.gesture else {
            return;
        };
        let slop = match self.device() {
            Device::Mouse => MOUSE_SLOP,
            Device::Finger => FINGER_SLOP,
        };
        if (pixel - origin).length() > slop {
            let from = surface.camera.to_world(origin);
            self.gesture = Gesture::begin_drag(from, hit, shift, surface, out);
            // A drag is not the first half of a double tap.
            if let Some(tap) = &mut self.tap {
                tap.is_second = true;
            }
        }
    }

    /// Moves the view with a pointer that was at the pixel `previous`. With exactly two pointers
    /// down, the view follows their midpoint and zooms with the distance between them.
    fn pan(&self, moved: Touch, previous: Point, out: &mut Outbox) {
        let [first, second] = self.touches[..] else {
            out.send(CanvasMessage::Pan(moved.at - previous));
            return;
        };
        let other = if first.id == moved.id { second } else { first };
        let old_gap = (previous - other.at).length().max(1.0);
        let new_gap = (moved.at - other.at).length().max(1.0);
        out.send(CanvasMessage::Pan((moved.at - previous) * 0.5));
        out.send(CanvasMessage::ZoomAt {
            pixel: (moved.at + other.at) * 0.5,
            factor: new_gap / old_gap,
        });
    }

    fn release(&mut self, released: Touch, surface: Surface, out: &mut Outbox) {
        self.drag(released, surface, out);
        self.touches.retain(|touch| touch.id != released.id);
        if self.touches.is_empty() {
            self.end_gesture(released.at, surface, out);
        }
    }

    /// Carries out the gesture, whose last pointer was released at this pixel.
    fn end_gesture(&mut self, pixel: Point, surface: Surface, out: &mut Outbox) {
        match std::mem::take(&mut self.gesture) {
            Gesture::Idle | Gesture::Panning => {}
            Gesture::Pressed { hit, shift, .. } => {
                let at = surface.camera.to_world(pixel);
                self.click(Click { hit, at }, shift, surface, out);
            }
            Gesture::Dragging { from, to } => out.send(Edit::Drop((to - from).rounded())),
            Gesture::Boxing { from, to, shift } => {
                let mut selection = surface.within(Rect::holding([from, to]));
                if shift {
                    selection = surface.selection.toggled(&selection);
                }
                out.send(CanvasMessage::Select(selection));
            }
            Gesture::Connecting { source, .. } => {
                Click::new(pixel, self.device(), surface).end_edge(source, surface, out);
            }
            Gesture::Stamping { on, from, to } => {
                let points = stamp::dragged(from, to, on.is_some());
                out.send(Edit::Stamp { on, points });
                out.send(CanvasMessage::Tool(Tool::Select));
            }
        }
    }

    fn click(&mut self, click: Click, shift: bool, surface: Surface, out: &mut Outbox) {
        let is_second_tap = self.tap.is_some_and(|tap| tap.is_second);
        if is_second_tap && surface.is_editable {
            self.double_click(click, surface, out);
            return;
        }
        let edge_source = self.edge_source.take();
        let outcome = click.single(shift, edge_source, surface, out);
        if outcome == Outcome::AddedNodes {
            // The next press may be the second half of this click; the one after it cannot be.
            self.presses_until_double_click = 2;
        }
    }

    fn double_click(&self, click: Click, surface: Surface, out: &mut Outbox) {
        if self.presses_until_double_click == 0 {
            click.double(surface, out);
        }
    }

    fn long_press(&mut self, surface: Surface, out: &mut Outbox) {
        if let Gesture::Pressed { origin, .. } = self.gesture {
            self.open_menu(origin, surface, out);
        }
    }

    fn open_menu(&mut self, pixel: Point, surface: Surface, out: &mut Outbox) {
        // The menu may swallow the release, as after Ctrl-click on a Mac.
        self.cancel();
        Click::new(pixel, self.device(), surface).open_menu(surface, out);
    }
}

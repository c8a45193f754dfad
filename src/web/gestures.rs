//! Recognises drags, clicks and zooms over a picture. The game's canvas does not use this, since it
//! has gestures of its own.

use crate::game::Point;
use crate::web::browser::{MAIN_BUTTON, listen};
use crate::web::measure::{event_position, wheel_zoom};
use gloo_events::EventListener;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// A press that moves no more pixels than this is a click.
const CLICK_TOLERANCE: f64 = 5.0;

/// What the user did to the picture. Places are in pixels from the element's top left corner.
#[derive(Clone, Copy)]
pub enum Touch {
    /// A drag by this offset.
    Drag(Point),
    Click(Point),
    Zoom {
        at: Point,
        factor: f64,
    },
}

/// Reports the gestures over the element. With `zooms_freely` the wheel zooms; otherwise it
/// scrolls, and zooms only with Ctrl.
#[hook]
pub fn use_gestures(element: NodeRef, zooms_freely: bool, report: Callback<Touch>) {
    let latest_report = use_mut_ref(Callback::noop);
    latest_report.replace(report);
    let presses = use_mut_ref(Vec::new);
    use_effect_with((element, zooms_freely), move |(element, zooms_freely)| {
        let recogniser = element.cast::<Element>().map(|element| Recogniser {
            element,
            zooms_freely: *zooms_freely,
            presses,
            report: latest_report,
        });
        let listeners = recogniser.map(|recogniser| recogniser.listen_to_element());
        move || drop(listeners)
    });
}

/// A finger or a mouse button that is down.
#[derive(Clone, Copy)]
struct Press {
    id: i32,
    /// Where it went down, or where its last drag ended.
    last: Point,
    has_moved: bool,
}

/// Turns the events of an element into gestures.
#[derive(Clone)]
struct Recogniser {
    element: Element,
    zooms_freely: bool,
    presses: Rc<RefCell<Vec<Press>>>,
    /// The callback is replaced at each render, so that the listeners can stay as they are.
    report: Rc<RefCell<Callback<Touch>>>,
}

impl Recogniser {
    fn listen_to_element(&self) -> Vec<EventListener> {
        vec![
            self.listen("pointerdown", Self::on_down),
            self.listen("pointermove", Self::on_move),
            self.listen("pointerup", Self::on_up),
            self.listen("pointercancel", Self::forget_press),
            self.listen("wheel", Self::on_wheel),
        ]
    }

    fn listen<E: JsCast + 'static>(
        &self,
        name: &'static str,
        handle: fn(&Self, &E),
    ) -> EventListener {
        let recogniser = self.clone();
        listen(&self.element, name, move |event| handle(&recogniser, event))
    }

    fn emit(&self, touch: Touch) {
        let report = self.report.borrow().clone();
        report.emit(touch);
    }

    fn on_down(&self, event: &PointerEvent) {
        let mut presses = self.presses.borrow_mut();
        // The primary pointer is the first to go down, so any press that is still listed is over.
        if event.is_primary() {
            presses.clear();
        }
        if event.button() == MAIN_BUTTON {
            presses.push(Press {
                id: event.pointer_id(),
                last: event_position(event, &self.element),
                has_moved: false,
            });
        }
    }

    fn on_move(&self, event: &PointerEvent) {
        // No button is down. If a press ended elsewhere, as on a scroll bar, no `pointerup` came.
        if event.buttons() == 0 {
            self.forget_press(event);
            return;
        }
        let id = event.pointer_id();
        let mut presses = self.presses.borrow_mut();
        let other_finger = presses.iter().find(|press| press.id != id).copied();
        let Some(press) = presses.iter_mut().find(|press| press.id == id) else {
            return;
        };
        let from = press.last;
        let to = event_position(event, &self.element);
        if !press.has_moved && (to - from).length() <= CLICK_TOLERANCE {
            return;
        }

        // The pointer is captured only once it drags, since a captured pointer would not click a
        // button under it.
        let _ = self.element.set_pointer_capture(id);
        press.last = to;
        press.has_moved = true;
        match other_finger {
            Some(other) => self.pinch(from, to, other.last),
            None => self.emit(Touch::Drag(to - from)),
        }
    }

    /// One finger has moved, and the other is `still`. The picture follows the point between them,
    /// and grows with their distance.
    fn pinch(&self, from: Point, to: Point, still: Point) {
        let old_distance = (from - still).length().max(1.0);
        let new_distance = (to - still).length().max(1.0);
        self.emit(Touch::Drag((to - from) * 0.5));
        self.emit(Touch::Zoom {
            at: (to + still) * 0.5,
            factor: new_distance / old_distance,
        });
    }

    fn on_up(&self, event: &PointerEvent) {
        let click = match self.presses.borrow()[..] {
            [press] if !press.has_moved => Some(Touch::Click(press.last)),
            _ => None,
        };
        self.forget_press(event);
        if let Some(click) = click {
            self.emit(click);
        }
    }

    fn forget_press(&self, event: &PointerEvent) {
        let id = event.pointer_id();
        self.presses.borrow_mut().retain(|press| press.id != id);
    }

    fn on_wheel(&self, event: &WheelEvent) {
        let is_sideways = event.delta_x().abs() > event.delta_y().abs();
        if is_sideways {
            event.prevent_default();
            self.emit(Touch::Drag(Point::new(-event.delta_x(), 0.0)));
        } else if self.zooms_freely || event.ctrl_key() {
            event.prevent_default();
            self.emit(Touch::Zoom {
                at: event_position(event, &self.element),
                factor: wheel_zoom(event),
            });
        }
    }
}

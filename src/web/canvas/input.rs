//! Turns the browser's pointer and wheel events on the canvas into messages.

use crate::game::Point;
use crate::studio::canvas::{CanvasMessage, Pointer};
use crate::web::browser::{MAIN_BUTTON, leave_field, listen};
use crate::web::dispatch::{Dispatch, use_dispatch};
use crate::web::measure::{event_position, wheel_zoom};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

/// Milliseconds until a finger that stays put opens a menu.
const LONG_PRESS: u32 = 480;

/// One listener for all the pointer events of the canvas's `container`. Without `has_menus`, a
/// right-click opens the browser's own menu.
pub fn pointer_listener(
    container: NodeRef,
    has_menus: bool,
    dispatch: Dispatch,
) -> Callback<PointerEvent> {
    Callback::from(move |event: PointerEvent| {
        let Some(container) = container.cast::<Element>() else {
            return;
        };
        for pointer in read(&event, &container, has_menus) {
            dispatch.send(CanvasMessage::Pointer(pointer));
        }
    })
}

/// Translates an event into what its pointer did. A `dblclick` or `contextmenu` event may really be
/// a `MouseEvent`, so no field that only a `PointerEvent` has may be read from those.
fn read(event: &PointerEvent, container: &Element, has_menus: bool) -> Vec<Pointer> {
    let at = event_position(event, container);
    match event.type_().as_str() {
        "pointerdown" if event.button() == MAIN_BUTTON => press(event, container, at),
        "pointermove" if event.buttons() == 0 && event.pointer_type() == "mouse" => {
            vec![Pointer::Hover(Some(at))]
        }
        "pointermove" => {
            let id = event.pointer_id();
            vec![Pointer::Move { id, at }]
        }
        "pointerup" => {
            let id = event.pointer_id();
            vec![Pointer::Up { id, at }]
        }
        "pointercancel" | "lostpointercapture" => vec![Pointer::Lost(event.pointer_id())],
        "pointerleave" => vec![Pointer::Hover(None)],
        "dblclick" => vec![Pointer::Double(at)],
        "contextmenu" => {
            if has_menus {
                event.prevent_default();
                leave_field();
            }
            vec![Pointer::Menu(at)]
        }
        _ => Vec::new(),
    }
}

/// Captures the pointer that went down, and reports it.
fn press(event: &PointerEvent, container: &Element, at: Point) -> Vec<Pointer> {
    // A half-typed field must be committed before the press, which may select something else.
    leave_field();
    let id = event.pointer_id();
    let _ = container.set_pointer_capture(id);

    let down = if event.pointer_type() == "touch" {
        let time = event.time_stamp();
        Pointer::Touch { id, at, time }
    } else {
        let shift = event.shift_key() || event.meta_key() || event.ctrl_key();
        Pointer::Down { id, at, shift }
    };
    // The primary pointer is the first to go down, so no other can still be down.
    if event.is_primary() {
        vec![Pointer::NoneDown, down]
    } else {
        vec![down]
    }
}

/// Tells the studio when a finger has stayed put for long enough.
#[hook]
pub fn use_long_press(is_holding: bool) {
    let dispatch = use_dispatch();
    use_effect_with((is_holding, dispatch), |(is_holding, dispatch)| {
        let dispatch = dispatch.clone();
        let report = move || dispatch.send(CanvasMessage::Pointer(Pointer::Held));
        let timer = is_holding.then(|| Timeout::new(LONG_PRESS, report));
        move || drop(timer)
    });
}

/// Makes the wheel zoom the canvas. It does not use Yew's `onwheel`, whose listener would be
/// attached to the root and so delay all scrolling in the page.
#[hook]
pub fn use_wheel_zoom(container: NodeRef, is_embedded: bool) {
    let dispatch = use_dispatch();
    let dependencies = (container, is_embedded, dispatch);
    use_effect_with(dependencies, |(container, is_embedded, dispatch)| {
        let container = container.cast::<Element>();
        let listener =
            container.map(|container| wheel_listener(container, *is_embedded, dispatch.clone()));
        move || drop(listener)
    });
}

fn wheel_listener(container: Element, is_embedded: bool, dispatch: Dispatch) -> EventListener {
    listen(&container.clone(), "wheel", move |event: &WheelEvent| {
        // Inside another page the wheel scrolls that page, unless Ctrl is held.
        if !is_embedded || event.ctrl_key() {
            event.prevent_default();
            dispatch.send(CanvasMessage::ZoomAt {
                pixel: event_position(event, &container),
                factor: wheel_zoom(event),
            });
        }
    })
}

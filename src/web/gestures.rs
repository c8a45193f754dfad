//! Dragging and the wheel over a picture other than the canvas.

use crate::game::Point;
use crate::web::browser::listen;
use crate::web::measure::{place, wheel_zoom};
use web_sys::Element;
use yew::prelude::*;

/// A press that moves fewer pixels than this is a click.
const SLOP: f64 = 5.0;

#[derive(Clone, Copy)]
pub enum Touch {
    Drag(Point),
    /// From the element's top left corner.
    Click(Point),
    Zoom {
        at: Point,
        factor: f64,
    },
}

#[derive(Clone, Copy)]
struct Press {
    id: i32,
    last: Point,
    has_moved: bool,
}

/// With `zooms_freely` the wheel zooms; otherwise it scrolls, and zooms only with Ctrl.
#[hook]
pub fn use_gestures(element: NodeRef, zooms_freely: bool, report: Callback<Touch>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(report);
    let presses = use_mut_ref(Vec::<Press>::new);
    use_effect_with((element, zooms_freely), move |(element, zooms_freely)| {
        let zooms_freely = *zooms_freely;
        let report = Callback::from(move |touch| latest.borrow().clone().emit(touch));
        let listeners = element.cast::<Element>().map(|element| {
            let on = |name, handle: fn(&PointerEvent, &Element, &mut Vec<Press>) -> Vec<Touch>| {
                let target = element.clone();
                let presses = presses.clone();
                let report = report.clone();
                listen(&element, name, move |event| {
                    for touch in handle(event, &target, &mut presses.borrow_mut()) {
                        report.emit(touch);
                    }
                })
            };
            let pointers = [
                on("pointerdown", press),
                on("pointermove", drag),
                on("pointerup", release),
                on("pointercancel", release),
            ];
            let target = element.clone();
            let wheel = listen(&element, "wheel", move |event: &WheelEvent| {
                if let Some(touch) = turn(event, &target, zooms_freely) {
                    event.prevent_default();
                    report.emit(touch);
                }
            });
            (pointers, wheel)
        });
        move || drop(listeners)
    });
}

fn press(event: &PointerEvent, element: &Element, presses: &mut Vec<Press>) -> Vec<Touch> {
    if event.is_primary() {
        presses.clear();
    }
    if event.button() == 0 {
        presses.push(Press {
            id: event.pointer_id(),
            last: place(event, element),
            has_moved: false,
        });
    }
    Vec::new()
}

fn drag(event: &PointerEvent, element: &Element, presses: &mut Vec<Press>) -> Vec<Touch> {
    // A press that ended elsewhere, as on a scroll bar, sends no release.
    presses.retain(|press| press.id != event.pointer_id() || event.buttons() != 0);
    let other = presses
        .iter()
        .find(|press| press.id != event.pointer_id())
        .map(|press| press.last);
    let Some(press) = presses
        .iter_mut()
        .find(|press| press.id == event.pointer_id())
    else {
        return Vec::new();
    };
    let at = place(event, element);
    let last = press.last;
    if !press.has_moved && (at - last).length() <= SLOP {
        return Vec::new();
    }
    // Only now, since a captured pointer would not click the button under it.
    _ = element.set_pointer_capture(press.id);
    press.last = at;
    press.has_moved = true;
    match other {
        None => vec![Touch::Drag(at - last)],
        Some(other) => {
            let factor = (at - other).length().max(1.0) / (last - other).length().max(1.0);
            vec![
                Touch::Drag((at - last) * 0.5),
                Touch::Zoom {
                    at: (at + other) * 0.5,
                    factor,
                },
            ]
        }
    }
}

fn release(event: &PointerEvent, _: &Element, presses: &mut Vec<Press>) -> Vec<Touch> {
    let click = match presses[..] {
        [
            Press {
                has_moved: false,
                last,
                ..
            },
        ] if event.type_() == "pointerup" => Some(Touch::Click(last)),
        _ => None,
    };
    presses.retain(|press| press.id != event.pointer_id());
    click.into_iter().collect()
}

fn turn(event: &WheelEvent, element: &Element, zooms_freely: bool) -> Option<Touch> {
    if event.delta_x().abs() > event.delta_y().abs() {
        return Some(Touch::Drag(Point::new(-event.delta_x(), 0.0)));
    }
    (zooms_freely || event.ctrl_key()).then(|| Touch::Zoom {
        at: place(event, element),
        factor: wheel_zoom(event),
    })
}

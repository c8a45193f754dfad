//! How large an element is, and where in it an event happened.

use crate::game::Point;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// Reports the element's size in pixels, at first and at each change. Returns whether it has done
/// so yet.
#[hook]
pub fn use_size(element: NodeRef, report: Callback<Point>) -> bool {
    let is_measured = use_state_eq(|| false);
    let measured = is_measured.setter();
    use_effect_with(element, move |element| {
        let watch = element
            .cast::<Element>()
            .and_then(|element| Watch::start(element, report));
        measured.set(true);
        move || drop(watch)
    });
    *is_measured
}

/// Where the event happened, in pixels from the top left corner of `frame`.
pub fn place(event: &MouseEvent, frame: &Element) -> Point {
    let corner = frame.get_bounding_client_rect();
    Point::new(
        f64::from(event.client_x()) - corner.left(),
        f64::from(event.client_y()) - corner.top(),
    )
}

/// The factor by which a turn of the wheel zooms. A pinch on a touchpad comes as small turns with
/// Ctrl.
pub fn wheel_zoom(event: &WheelEvent) -> f64 {
    let pixels = event.delta_y()
        * if event.delta_mode() == 0 && !event.ctrl_key() {
            1.0
        } else {
            8.0
        };
    (-0.002 * pixels.clamp(-200.0, 200.0)).exp()
}

struct Watch {
    observer: ResizeObserver,
    _on_resize: Closure<dyn Fn()>,
}

impl Watch {
    fn start(element: Element, report: Callback<Point>) -> Option<Self> {
        let target = element.clone();
        let measure = move || {
            let rect = target.get_bounding_client_rect();
            report.emit(Point::new(rect.width(), rect.height()));
        };
        measure();
        let on_resize = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
        observer.observe(&element);
        Some(Self {
            observer,
            _on_resize: on_resize,
        })
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

//! How large an element is, and where in it an event happened.

use crate::game::Point;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// Each pixel that the wheel scrolls changes the logarithm of the scale by this much.
const ZOOM_PER_PIXEL: f64 = 0.002;
/// One wheel event counts as a scroll of at most this many pixels.
const MAX_WHEEL_PIXELS: f64 = 200.0;
/// A line of scrolling, or a pixel of a touchpad pinch, counts as this many pixels.
const PIXELS_PER_LINE: f64 = 8.0;

/// Reports the element's size in pixels, at first and at each change. Returns whether it has done
/// so yet.
#[hook]
pub fn use_size(element: NodeRef, report: Callback<Point>) -> bool {
    let is_measured = use_state_eq(|| false);
    let set_measured = is_measured.setter();
    use_effect_with(element, move |element| {
        let watcher = element
            .cast::<Element>()
            .and_then(|element| SizeWatcher::start(element, report));
        set_measured.set(true);
        move || drop(watcher)
    });
    *is_measured
}

/// Where the event happened, in pixels from the top left corner of `element`.
pub fn event_position(event: &MouseEvent, element: &Element) -> Point {
    let bounds = element.get_bounding_client_rect();
    Point::new(
        f64::from(event.client_x()) - bounds.left(),
        f64::from(event.client_y()) - bounds.top(),
    )
}

/// The factor by which a wheel event zooms. Browsers report a pinch on a touchpad as small wheel
/// events with Ctrl held.
pub fn wheel_zoom(event: &WheelEvent) -> f64 {
    let is_in_pixels = event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL;
    let is_pinch = event.ctrl_key();
    let mut pixels = event.delta_y();
    if !is_in_pixels || is_pinch {
        pixels *= PIXELS_PER_LINE;
    }
    let pixels = pixels.clamp(-MAX_WHEEL_PIXELS, MAX_WHEEL_PIXELS);
    (-ZOOM_PER_PIXEL * pixels).exp()
}

/// Reports an element's size until it is dropped.
struct SizeWatcher {
    observer: ResizeObserver,
    /// Kept alive for the observer to call.
    _on_resize: Closure<dyn Fn()>,
}

impl SizeWatcher {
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

impl Drop for SizeWatcher {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

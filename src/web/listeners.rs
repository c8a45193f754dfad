//! Events of the window and of the canvas, turned into actions.

use super::browser::{self, Send, document, listen, window};
use crate::game::Point;
use crate::studio::gesture::Pointer;
use crate::studio::shortcuts::Press;
use crate::studio::{Action, Edit, Mode, Studio};
use gloo_events::EventListener;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{
    ClipboardEvent, DragEvent, Element, Event, HtmlElement, KeyboardEvent, MouseEvent, PointerEvent, ResizeObserver,
    WheelEvent,
};

/// For handlers that must look at the state to know whether to prevent the default.
pub type Shared = Rc<RefCell<Studio>>;

const TEXT_FIELDS: &str = "textarea, select, input:not([type=range], [type=checkbox], [type=file]), dialog";

fn is_in(event: &Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}

fn key_action(event: &KeyboardEvent, studio: &Studio) -> Option<Action> {
    let (key, code) = (event.key(), event.code());
    let is_taken =
        is_in(event, TEXT_FIELDS) || (key == " " && is_in(event, "button, input:not([type=range]), summary, a"));
    let press =
        Press { key: &key, code: &code, command: event.ctrl_key() || event.meta_key(), shift: event.shift_key() };
    let is_off =
        is_taken || event.alt_key() || studio.dialog.is_some() || (studio.mode == Mode::Handout && key != "Escape");
    press.action(studio).filter(|_| !is_off)
}

pub fn on_window(studio: &Shared, send: &Send) -> Vec<EventListener> {
    fn with<E: JsCast + 'static>(
        name: &'static str,
        studio: &Shared,
        send: &Send,
        handle: fn(&E, &Studio, &Send) -> Option<Action>,
    ) -> EventListener {
        let (studio, send) = (studio.clone(), send.clone());
        listen(&window(), name, move |event: &E| {
            let action = studio.try_borrow().ok().and_then(|studio| handle(event, &studio, &send));
            action.into_iter().for_each(|action| send.emit(action));
        })
    }
    fn copy(event: &ClipboardEvent, studio: &Studio) -> Option<()> {
        let has_text = window().get_selection().ok().flatten().is_some_and(|selection| !selection.is_collapsed());
        let game = studio.copied().filter(|_| !is_in(event, TEXT_FIELDS) && !has_text)?;
        event.clipboard_data()?.set_data("text/plain", &game).ok().map(|()| event.prevent_default())
    }
    vec![
        with("keydown", studio, send, |event: &KeyboardEvent, studio, _| {
            key_action(event, studio).inspect(|_| event.prevent_default())
        }),
        with("hashchange", studio, send, |_: &Event, _, _| Some(Action::Arrive(browser::fragment()))),
        with("copy", studio, send, |event: &ClipboardEvent, studio, _| copy(event, studio).and(None)),
        with("cut", studio, send, |event: &ClipboardEvent, studio, _| {
            copy(event, studio).map(|()| Action::Edit(Edit::Delete))
        }),
        with("paste", studio, send, |event: &ClipboardEvent, _, _| {
            let text = event.clipboard_data()?.get_data("text/plain").ok();
            text.filter(|text| !text.is_empty() && !is_in(event, TEXT_FIELDS))
                .map(|text| Action::Edit(Edit::Paste(text)))
        }),
        with("dragover", studio, send, |event: &DragEvent, _, _| {
            event.prevent_default();
            None
        }),
        with("drop", studio, send, |event: &DragEvent, _, send| {
            browser::open_file(&event.data_transfer()?.files()?.get(0)?, send.clone());
            event.prevent_default();
            None
        }),
        with("fullscreenchange", studio, send, |_: &Event, studio, _| {
            (studio.mode == Mode::Presenting && document().fullscreen_element().is_none())
                .then_some(Action::Mode(Mode::Normal))
        }),
        with("beforeunload", studio, send, |event: &Event, studio, _| {
            studio.shelf.is_failing().then(|| event.prevent_default()).and(None)
        }),
    ]
}

pub struct OnCanvas {
    _listeners: Vec<EventListener>,
    observer: ResizeObserver,
    _on_resize: Closure<dyn Fn()>,
}

impl Drop for OnCanvas {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

fn place(event: &MouseEvent, canvas: &Element) -> Point {
    let corner = canvas.get_bounding_client_rect();
    Point::new(f64::from(event.client_x()) - corner.left(), f64::from(event.client_y()) - corner.top())
}

pub fn size(canvas: &Element) -> Point {
    let rect = canvas.get_bounding_client_rect();
    Point::new(rect.width(), rect.height())
}

/// `canvas` is the element round the SVG, whose own children come and go under the pointer.
pub fn on_canvas(canvas: &Element, studio: &Shared, send: &Send) -> Result<OnCanvas, JsValue> {
    fn with<E: JsCast + 'static>(
        name: &'static str,
        canvas: &Element,
        studio: &Shared,
        send: &Send,
        handle: fn(&E, &Element, &Studio) -> Option<Pointer>,
    ) -> EventListener {
        let (target, studio, send) = (canvas.clone(), studio.clone(), send.clone());
        listen(canvas, name, move |event: &E| {
            // Leaving a field commits it, and that must come before the press.
            if let Some(field) = document().active_element().filter(|_| name == "pointerdown") {
                _ = field.dyn_ref::<HtmlElement>().map(HtmlElement::blur);
            }
            let pointer = studio.try_borrow().ok().and_then(|studio| handle(event, &target, &studio));
            pointer.into_iter().for_each(|pointer| send.emit(Action::Pointer(pointer)));
        })
    }
    let _listeners = vec![
        with("pointerdown", canvas, studio, send, |event: &PointerEvent, canvas, _| {
            _ = canvas.set_pointer_capture(event.pointer_id());
            let shift = event.shift_key() || event.meta_key() || event.ctrl_key();
            (event.button() == 0).then(|| Pointer::Down { id: event.pointer_id(), at: place(event, canvas), shift })
        }),
        with("pointermove", canvas, studio, send, |event: &PointerEvent, canvas, studio| {
            studio.is_touched().then(|| Pointer::Move { id: event.pointer_id(), at: place(event, canvas) })
        }),
        with("pointerup", canvas, studio, send, |event: &PointerEvent, canvas, _| {
            Some(Pointer::Up { id: event.pointer_id(), at: place(event, canvas) })
        }),
        with("pointercancel", canvas, studio, send, |_: &Event, _, _| Some(Pointer::Cancel)),
        with("dblclick", canvas, studio, send, |event: &MouseEvent, canvas, _| {
            Some(Pointer::Double(place(event, canvas)))
        }),
        with("wheel", canvas, studio, send, |event: &WheelEvent, canvas, studio| {
            // Inside another page the wheel scrolls that page, unless Ctrl is held.
            (studio.mode != Mode::Embedded || event.ctrl_key()).then(|| {
                event.prevent_default();
                let pixels = event.delta_y() * if event.delta_mode() == 0 && !event.ctrl_key() { 1.0 } else { 8.0 };
                Pointer::Wheel { at: place(event, canvas), factor: (-0.002 * pixels.clamp(-200.0, 200.0)).exp() }
            })
        }),
    ];
    let (target, send) = (canvas.clone(), send.clone());
    let _on_resize = Closure::<dyn Fn()>::new(move || send.emit(Action::Resize(size(&target))));
    let observer = ResizeObserver::new(_on_resize.as_ref().unchecked_ref())?;
    observer.observe(canvas);
    Ok(OnCanvas { _listeners, observer, _on_resize })
}

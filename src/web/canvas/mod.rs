//! The canvas: it passes on what the pointers do, and has a painter keep its picture up to date.

mod layers;
mod painter;

use super::browser::{document, listen};
use super::dispatch::{Dispatch, use_dispatch};
use super::measure::{place, use_size, wheel_zoom};
use crate::studio::Studio;
use crate::studio::canvas::{CanvasMessage, Pointer, Tool};
use crate::studio::chrome::Mode;
use crate::teaching::question::Target;
use crate::words;
use gloo_events::EventListener;
use painter::{Painter, Subject};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let canvas = studio.canvas();
    let subject = Subject {
        scene: studio.scene(),
        camera: canvas.camera(),
        selection: canvas.selection().clone(),
        gesture: canvas.gesture(),
        least_type: studio.chrome().mode().least_type(),
    };
    html! {
        <Canvas {subject} tool={canvas.tool()} is_touched={canvas.is_touched()} speed={studio.playback().pace().speed}
            is_embedded={studio.chrome().mode() == Mode::Embedded} focus_requests={canvas.focus_requests()}
            is_asking={matches!(studio.learning().activity().target(), Some(Target::Node | Target::Cycle))} />
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    subject: Subject,
    tool: Tool,
    is_touched: bool,
    speed: f64,
    is_embedded: bool,
    focus_requests: u32,
    /// Whether a click on it answers a question.
    is_asking: bool,
}

#[component]
fn Canvas(props: &Props) -> Html {
    let (dispatch, frame, svg) = (use_dispatch(), use_node_ref(), use_node_ref());
    let is_measured = use_size(frame.clone(), dispatch.with(CanvasMessage::Resize));

    let painter = use_mut_ref(|| None::<Painter>);
    use_effect_with((props.subject.clone(), is_measured, svg.clone()), move |(subject, is_measured, svg)| {
        if let Some(svg) = svg.cast::<Element>().filter(|_| *is_measured) {
            painter.borrow_mut().get_or_insert_with(|| Painter::new(&svg)).paint(subject);
        }
    });

    let served = use_mut_ref(|| props.focus_requests);
    use_effect_with((props.focus_requests, frame.clone()), move |(requests, frame)| {
        if let Some(frame) = frame.cast::<HtmlElement>().filter(|_| served.replace(*requests) != *requests) {
            _ = frame.focus();
        }
    });

    use_effect_with((frame.clone(), props.is_embedded, dispatch.clone()), |(frame, is_embedded, dispatch)| {
        let listener = frame.cast::<Element>().map(|element| zoom_by_wheel(element, *is_embedded, dispatch.clone()));
        move || drop(listener)
    });

    let on = |read: fn(&PointerEvent, &Element) -> Option<Pointer>| {
        let (dispatch, frame) = (dispatch.clone(), frame.clone());
        Callback::from(move |event: PointerEvent| {
            if let Some(pointer) = frame.cast::<Element>().and_then(|frame| read(&event, &frame)) {
                dispatch.send(CanvasMessage::Pointer(pointer));
            }
        })
    };
    let onpointerdown = on(press);
    let onpointermove = on(|event, frame| Some(Pointer::Move { id: event.pointer_id(), at: place(event, frame) }));
    let onpointerup = on(|event, frame| Some(Pointer::Up { id: event.pointer_id(), at: place(event, frame) }));
    let onpointercancel = on(|_, _| Some(Pointer::Cancel));
    let ondblclick = on(|event, frame| Some(Pointer::Double(place(event, frame)))).reform(MouseEvent::unchecked_into);
    let shape = words::shape(&props.subject.scene.model);
    html! {
        <div class={classes!("canvas", props.is_asking.then_some("asking"))} ref={frame.clone()} role="img" tabindex="0"
            data-tool={format!("{:?}", props.tool)}
            aria-label={format!("{shape}. Comma and full stop select nodes; the Text tab lists the whole game.")}
            {onpointerdown} {onpointerup} {onpointercancel} {ondblclick}
            onpointermove={props.is_touched.then_some(onpointermove)}>
            <svg ref={svg} text-anchor="middle" aria-hidden="true" style={format!("--speed:{}", props.speed)} />
        </div>
    }
}

fn press(event: &PointerEvent, frame: &Element) -> Option<Pointer> {
    // Leaving a field commits it, and that must come before the press.
    if let Some(field) = document().active_element().and_then(|field| field.dyn_into::<HtmlElement>().ok()) {
        _ = field.blur();
    }
    _ = frame.set_pointer_capture(event.pointer_id());
    let shift = event.shift_key() || event.meta_key() || event.ctrl_key();
    (event.button() == 0).then(|| Pointer::Down { id: event.pointer_id(), at: place(event, frame), shift })
}

/// Yew would listen at the root, and so hold up all scrolling in the page.
fn zoom_by_wheel(frame: Element, is_embedded: bool, dispatch: Dispatch) -> EventListener {
    listen(&frame.clone(), "wheel", move |event: &WheelEvent| {
        // Inside another page the wheel scrolls that page, unless Ctrl is held.
        if !is_embedded || event.ctrl_key() {
            event.prevent_default();
            dispatch.send(CanvasMessage::ZoomAt { pixel: place(event, &frame), factor: wheel_zoom(event) });
        }
    })
}

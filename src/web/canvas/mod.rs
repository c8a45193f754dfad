//! The canvas: it passes on what the pointers do, and has a painter keep its picture up to date.

mod hints;
mod layers;
mod painter;

use super::browser::{leave_field, listen};
use super::dispatch::{Dispatch, use_dispatch};
use super::measure::{place, use_size, wheel_zoom};
use crate::studio::Studio;
use crate::studio::canvas::{CanvasMessage, Hit, Pointer, Tool};
use crate::studio::chrome::Mode;
use crate::teaching::question::Target;
use crate::words;
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use hints::Hints;
use painter::{Painter, Subject};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// Milliseconds until a finger that stays put opens a menu.
const LONG_PRESS: u32 = 480;

pub fn view(studio: &Studio) -> Html {
    let canvas = studio.canvas();
    let subject = Subject {
        scene: studio.scene(),
        camera: canvas.camera(),
        selection: canvas.selection().clone(),
        gesture: canvas.gesture(),
        least_type: studio.chrome().mode().least_type(),
        hints: Hints::new(studio),
    };
    html! {
        <Canvas {subject} tool={canvas.tool()} is_holding={canvas.is_holding()}
            speed={studio.playback().pace().speed}
            is_embedded={studio.chrome().mode() == Mode::Embedded} focus_requests={canvas.focus_requests()}
            has_popup={canvas.popup().is_some()}
            is_asking={matches!(studio.learning().activity().target(), Some(Target::Node | Target::Cycle))} />
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    subject: Subject,
    tool: Tool,
    is_holding: bool,
    speed: f64,
    is_embedded: bool,
    focus_requests: u32,
    /// It has the keyboard, whoever else asked.
    has_popup: bool,
    /// Whether a click on it answers a question.
    is_asking: bool,
}

#[component]
fn Canvas(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let frame = use_node_ref();
    let svg = use_node_ref();
    let is_measured = use_size(frame.clone(), dispatch.with(CanvasMessage::Resize));

    let painter = use_mut_ref(|| None::<Painter>);
    use_effect_with(
        (props.subject.clone(), is_measured, svg.clone()),
        move |(subject, is_measured, svg)| {
            if let Some(svg) = svg.cast::<Element>().filter(|_| *is_measured) {
                painter
                    .borrow_mut()
                    .get_or_insert_with(|| Painter::new(&svg))
                    .paint(subject);
            }
        },
    );

    let served = use_mut_ref(|| props.focus_requests);
    let has_popup = props.has_popup;
    use_effect_with(
        (props.focus_requests, frame.clone()),
        move |(requests, frame)| {
            if let Some(frame) = frame
                .cast::<HtmlElement>()
                .filter(|_| served.replace(*requests) != *requests && !has_popup)
            {
                _ = frame.focus();
            }
        },
    );

    use_effect_with(
        (frame.clone(), props.is_embedded, dispatch.clone()),
        |(frame, is_embedded, dispatch)| {
            let listener = frame
                .cast::<Element>()
                .map(|element| zoom_by_wheel(element, *is_embedded, dispatch.clone()));
            move || drop(listener)
        },
    );

    use_effect_with(
        (props.is_holding, dispatch.clone()),
        |(is_holding, dispatch)| {
            let dispatch = dispatch.clone();
            let timer = is_holding.then(|| {
                Timeout::new(LONG_PRESS, move || {
                    dispatch.send(CanvasMessage::Pointer(Pointer::Held))
                })
            });
            move || drop(timer)
        },
    );

    let has_menus = props.subject.hints.is_editable;
    let on = {
        let frame = frame.clone();
        Callback::from(move |event: PointerEvent| {
            for pointer in frame
                .cast::<Element>()
                .map(|frame| read(&event, &frame, has_menus))
                .unwrap_or_default()
            {
                dispatch.send(CanvasMessage::Pointer(pointer));
            }
        })
    };
    let on_click = on.reform(MouseEvent::unchecked_into);
    let over = match props.subject.hints.hovered {
        Hit::Nothing => None,
        Hit::Node(_) => Some("node"),
        Hit::Rim(_) => Some("rim"),
        Hit::Chip(..) | Hit::Edge(_) | Hit::Grade(_) => Some("mark"),
    };
    let shape = words::shape(&props.subject.scene.model);
    html! {
        <div class={classes!("canvas", props.is_asking.then_some("asking"))} ref={frame.clone()} role="img" tabindex="0"
            data-tool={format!("{:?}", props.tool)} data-over={over}
            aria-label={format!("{shape}. Comma and full stop select nodes, M opens a menu; the Text tab lists the whole game.")}
            onpointerdown={&on} onpointermove={&on} onpointerup={&on} onpointercancel={&on} onpointerleave={&on}
            onlostpointercapture={&on} ondblclick={&on_click} oncontextmenu={on_click}>
            <svg ref={svg} text-anchor="middle" aria-hidden="true" style={format!("--speed:{}", props.speed)} />
        </div>
    }
}

/// What an event tells of its pointer. Only its place may be read from a double-click or a menu's
/// event.
fn read(event: &PointerEvent, frame: &Element, has_menus: bool) -> Vec<Pointer> {
    let id = || event.pointer_id();
    let at = place(event, frame);
    let is_finger = || event.pointer_type() == "touch";
    match event.type_().as_str() {
        "pointerdown" if event.button() == 0 => {
            // That must come before the press, which may select something else.
            leave_field();
            _ = frame.set_pointer_capture(id());
            let shift = event.shift_key() || event.meta_key() || event.ctrl_key();
            let press = match is_finger() {
                true => Pointer::Touch {
                    id: id(),
                    at,
                    time: event.time_stamp(),
                },
                false => Pointer::Down {
                    id: id(),
                    at,
                    shift,
                },
            };
            event
                .is_primary()
                .then_some(Pointer::First)
                .into_iter()
                .chain([press])
                .collect()
        }
        "pointermove" if event.buttons() == 0 && event.pointer_type() == "mouse" => {
            vec![Pointer::Hover(Some(at))]
        }
        "pointermove" => vec![Pointer::Move { id: id(), at }],
        "pointerup" => vec![Pointer::Up { id: id(), at }],
        "pointercancel" | "lostpointercapture" => vec![Pointer::Lost(id())],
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

/// Yew would listen at the root, and so hold up all scrolling in the page.
fn zoom_by_wheel(frame: Element, is_embedded: bool, dispatch: Dispatch) -> EventListener {
    listen(&frame.clone(), "wheel", move |event: &WheelEvent| {
        // Inside another page the wheel scrolls that page, unless Ctrl is held.
        if !is_embedded || event.ctrl_key() {
            event.prevent_default();
            dispatch.send(CanvasMessage::ZoomAt {
                pixel: place(event, &frame),
                factor: wheel_zoom(event),
            });
        }
    })
}

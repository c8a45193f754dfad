//! The canvas, which is the SVG picture of the game. It sends pointer events to the studio, and a
//! [`Painter`] keeps the picture up to date.

mod changes;
mod extent;
mod faults;
mod hints;
mod input;
mod layers;
mod marks;
mod markup;
mod morph;
mod painter;
mod stack;
mod subject;

use super::dispatch::use_dispatch;
use super::measure::use_size;
use crate::studio::canvas::{CanvasMessage, Hit, Tool};
use crate::studio::chrome::Mode;
use crate::studio::{Studio, narration};
use crate::teaching::question::Target;
use crate::words;
use input::{pointer_listener, use_long_press, use_wheel_zoom};
use painter::Painter;
use subject::Subject;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// Screen readers read this out after the description of the game's shape.
const KEYBOARD_HELP: &str =
    "Comma and full stop select nodes, M opens a menu; Text, under Details, lists the whole game.";

pub fn view(studio: &Studio) -> Html {
    let canvas = studio.canvas();
    let mode = studio.chrome().mode();
    let target = studio.learning().activity().target_on_canvas();
    let props = Props {
        subject: Subject::new(studio),
        tool: canvas.tool(),
        is_holding: canvas.is_holding(),
        speed: studio.playback().pace().speed,
        is_embedded: mode == Mode::Embedded,
        focus_requests: canvas.focus_requests(),
        focus_is_claimed: canvas.popup().is_some() || canvas.editor_wants_focus(),
        glides: canvas.glides(),
        is_repairing: narration::is_repairing(&studio.scene()),
        is_asking: matches!(target, Some(Target::Node | Target::Cycle)),
    };
    html! { <Canvas ..props /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    subject: Subject,
    tool: Tool,
    /// Whether a finger is down and has not moved.
    is_holding: bool,
    /// The speed of playback, which the animations keep up with.
    speed: f64,
    is_embedded: bool,
    /// How many times the studio has asked for the canvas to get the focus.
    focus_requests: u32,
    /// Whether a popup or the editor of the selection has the better claim to the focus.
    focus_is_claimed: bool,
    /// Whether the camera's latest move is animated.
    glides: bool,
    /// Whether a repair is under way, so that the grades are those from before it.
    is_repairing: bool,
    /// Whether a click on the canvas answers a question.
    is_asking: bool,
}

#[component]
fn Canvas(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let container = use_node_ref();
    let svg = use_node_ref();
    let is_measured = use_size(container.clone(), dispatch.with(CanvasMessage::Resize));
    use_painter(svg.clone(), props.subject.clone(), is_measured);
    use_focus_requests(
        container.clone(),
        props.focus_requests,
        props.focus_is_claimed,
    );
    use_wheel_zoom(container.clone(), props.is_embedded);
    use_long_press(props.is_holding);

    let has_menus = props.subject.hints.is_editable;
    let on_pointer = pointer_listener(container.clone(), has_menus, dispatch);
    // The same listener takes the events that Yew types as `MouseEvent`.
    let on_click = on_pointer.reform(MouseEvent::unchecked_into);
    let class = classes!(
        "canvas",
        props.is_asking.then_some("asking"),
        props.glides.then_some("glides"),
        props.is_repairing.then_some("repairing")
    );
    let tool = format!("{:?}", props.tool);
    let over = hover_name(props.subject.hints.hovered);
    let shape = words::shape(&props.subject.scene.model);
    let label = format!("{shape}. {KEYBOARD_HELP}");
    let style = format!("--speed:{}", props.speed);
    html! {
        <div {class} ref={container} role="img" tabindex="0" data-tool={tool} data-over={over}
            aria-label={label}
            onpointerdown={&on_pointer} onpointermove={&on_pointer} onpointerup={&on_pointer}
            onpointercancel={&on_pointer} onpointerleave={&on_pointer}
            onlostpointercapture={&on_pointer} ondblclick={&on_click} oncontextmenu={on_click}>
            <svg ref={svg} text-anchor="middle" aria-hidden="true" {style} />
        </div>
    }
}

/// The style sheet chooses the cursor by this name for what the mouse is over.
fn hover_name(hovered: Hit) -> Option<&'static str> {
    match hovered {
        Hit::Nothing => None,
        Hit::Node(_) => Some("node"),
        Hit::Rim(_) => Some("rim"),
        Hit::Chip(..) | Hit::Edge(_) | Hit::Grade(_) => Some("mark"),
    }
}

/// Paints the subject into `svg` whenever it changes, once the size of the canvas is known.
#[hook]
fn use_painter(svg: NodeRef, subject: Subject, is_measured: bool) {
    let painter = use_mut_ref(|| None::<Painter>);
    let dependencies = (subject, is_measured, svg);
    use_effect_with(dependencies, move |(subject, is_measured, svg)| {
        if *is_measured && let Some(svg) = svg.cast::<Element>() {
            let mut painter = painter.borrow_mut();
            let painter = painter.get_or_insert_with(|| Painter::new(&svg));
            painter.paint(subject);
        }
    });
}

/// Focuses `container` at each new request, unless something else has claimed the focus.
#[hook]
fn use_focus_requests(container: NodeRef, requests: u32, focus_is_claimed: bool) {
    let served = use_mut_ref(|| requests);
    use_effect_with((requests, container), move |(requests, container)| {
        let Some(container) = container.cast::<HtmlElement>() else {
            return;
        };
        let served_before = served.replace(*requests);
        if *requests != served_before && !focus_is_claimed {
            let _ = container.focus();
        }
    });
}

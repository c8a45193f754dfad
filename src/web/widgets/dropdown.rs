//! A button that opens a small panel of further controls.

use crate::web::browser::{is_in, listen, window};
use gloo_events::EventListener;
use web_sys::{Event, HtmlElement};
use yew::prelude::*;

/// Selects the buttons of the panel that close it. Lists and checkboxes leave it open.
const CLOSING_BUTTONS: &str = ".dropdown-panel > button";

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What the button shows.
    pub face: Html,
    /// The button's name, if its face has no words.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

#[component]
pub fn Dropdown(props: &Props) -> Html {
    let is_open = use_state_eq(|| false);
    let button = use_node_ref();
    let frame = use_node_ref();
    use_effect_with(*is_open, {
        let setter = is_open.setter();
        let frame = frame.clone();
        move |&is_open| {
            let listeners = is_open.then(|| close_when_left(frame, setter));
            move || drop(listeners)
        }
    });

    let close = {
        let setter = is_open.setter();
        let button = button.clone();
        Callback::from(move |()| {
            if let Some(button) = button.cast::<HtmlElement>() {
                let _ = button.focus();
            }
            setter.set(false);
        })
    };
    let onkeydown = {
        let close = close.clone();
        let is_open = *is_open;
        move |event: KeyboardEvent| {
            if is_open && event.key() == "Escape" {
                event.prevent_default();
                close.emit(());
            }
        }
    };
    let onclick = move |event: MouseEvent| {
        if is_in(&event, CLOSING_BUTTONS) {
            close.emit(());
        }
    };
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    html! {
        <div class="dropdown" ref={frame} {onkeydown}>
            <button type="button" ref={button} class={props.class.clone()}
                aria-label={props.label.clone()} title={props.label.clone()}
                aria-expanded={is_open.to_string()} onclick={toggle}>
                { props.face.clone() }
            </button>
            if *is_open {
                <div class="dropdown-panel" {onclick}>{ props.children.clone() }</div>
            }
        </div>
    }
}

/// Closes the panel when the pointer or the focus goes elsewhere, or a key is taken as a shortcut.
fn close_when_left(frame: NodeRef, is_open: UseStateSetter<bool>) -> [EventListener; 3] {
    let close_if_outside = {
        let is_open = is_open.clone();
        move |event: &Event| {
            let target = event.target_dyn_into::<web_sys::Node>();
            let is_inside = frame
                .get()
                .is_some_and(|frame| frame.contains(target.as_ref()));
            if !is_inside {
                is_open.set(false);
            }
        }
    };
    let close_if_shortcut = move |event: &Event| {
        if event.default_prevented() {
            is_open.set(false);
        }
    };
    [
        listen(&window(), "pointerdown", close_if_outside.clone()),
        listen(&window(), "focusin", close_if_outside),
        listen(&window(), "keydown", close_if_shortcut),
    ]
}

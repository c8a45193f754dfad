//! The box around a menu or a popup editor: where it is placed, and when it closes.

use super::focus;
use crate::game::Point;
use crate::studio::canvas::{Popup, PopupMessage};
use crate::web::browser::{document, is_in, leave_field, listen, window};
use crate::web::dispatch::{Dispatch, use_dispatch};
use gloo_events::EventListener;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

/// Pixels that are kept clear at the window's edges.
const MARGIN: f64 = 6.0;
/// Pixels by which an editor's top is higher than the point that it stands beside.
const EDITOR_LIFT: f64 = 24.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    /// The pixel of the canvas that it stands beside.
    pub at: Point,
    /// Its distance from that pixel.
    pub gap: f64,
    /// Whether it is a menu, and not an editor.
    pub is_menu: bool,
    pub children: Html,
}

#[component]
pub fn Floating(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let frame = use_node_ref();
    let is_menu = props.is_menu;
    use_effect({
        let frame = frame.clone();
        let at = props.at;
        let gap = props.gap;
        move || {
            if let Some(popup) = frame.cast() {
                place(&popup, at, gap, is_menu);
            }
        }
    });
    use_effect_with((frame.clone(), dispatch.clone()), |(frame, dispatch)| {
        if let Some(popup) = frame.cast() {
            focus::enter(&popup);
        }
        let listeners = listen_outside(dispatch);
        move || drop(listeners)
    });

    let onkeydown = key_handler(frame.clone(), is_menu, dispatch.clone());
    let oninput = weight_handler(dispatch.clone());
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        dispatch.send(PopupMessage::Confirm);
    };
    let oncontextmenu = move |event: MouseEvent| {
        if is_menu {
            event.prevent_default();
        }
    };
    let class = if is_menu { "popup" } else { "popup editor" };
    let role = if is_menu { "menu" } else { "dialog" };
    html! {
        <div ref={frame} {class} aria-label={&props.title} {role} tabindex="-1"
            {onkeydown} {oninput} {onsubmit} {oncontextmenu}>
            { props.children.clone() }
        </div>
    }
}

/// Closes the popup when something outside it is pressed or gets the focus. The canvas is excepted:
/// it closes the popup itself, so that it can suppress the usual effect of the press.
fn listen_outside(dispatch: &Dispatch) -> [EventListener; 2] {
    let dispatch = dispatch.clone();
    let leave = move |event: &Event| {
        if is_in(event, ".popup, .canvas") {
            return;
        }
        if event.type_() == "pointerdown" {
            leave_field();
        }
        dispatch.send(PopupMessage::Leave);
    };
    [
        listen(&window(), "pointerdown", leave.clone()),
        listen(&window(), "focusin", leave),
    ]
}

/// Escape dismisses the popup. In a menu so does Tab, and the arrow keys move among its items.
fn key_handler(frame: NodeRef, is_menu: bool, dispatch: Dispatch) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        let key = event.key();
        if key == "Escape" || (is_menu && key == "Tab") {
            event.prevent_default();
            leave_field();
            dispatch.send(PopupMessage::Dismiss);
        } else if is_menu
            && let Some(menu) = frame.cast()
            && let Some(item) = focus::item_for_key(&menu, &key)
        {
            item.focus().ok();
            event.prevent_default();
        }
    })
}

/// Tells the studio what is typed into the field for a weight.
fn weight_handler(dispatch: Dispatch) -> Callback<InputEvent> {
    Callback::from(move |event: InputEvent| {
        if let Some(field) = event.target_dyn_into::<HtmlInputElement>()
            && field.name() == "weight"
        {
            dispatch.send(PopupMessage::Open(Popup::Weight(Some(field.value()))));
        }
    })
}

/// Moves the popup to the right of the canvas's pixel `at`, or else to its left; where neither has
/// room, below or above it. It always stays inside the window.
fn place(popup: &Element, at: Point, gap: f64, is_menu: bool) {
    let Ok(Some(canvas)) = document().query_selector(".canvas") else {
        return;
    };
    let Some(root) = document().document_element() else {
        return;
    };
    let canvas = canvas.get_bounding_client_rect();
    let size = popup.get_bounding_client_rect();
    let at = at + Point::new(canvas.left(), canvas.top());

    // The furthest that the popup's corner can go before the popup leaves the window.
    let max_left = f64::from(root.client_width()) - size.width();
    let max_top = f64::from(root.client_height()) - size.height();
    // An editor avoids covering the column, which is to the right of the canvas.
    let preferred_max_left = if is_menu {
        max_left
    } else {
        canvas.right() - size.width()
    };

    let left_if_beside = after_or_before(at.x, gap, size.width(), preferred_max_left);
    let left = left_if_beside.unwrap_or(at.x - size.width() / 2.0);
    let top = if left_if_beside.is_some() && !is_menu {
        (at.y - EDITOR_LIFT).max(canvas.top())
    } else {
        after_or_before(at.y, gap, size.height(), max_top).unwrap_or(at.y)
    };

    let left = left.min(max_left - MARGIN).max(MARGIN);
    let top = top.min(max_top - MARGIN).max(MARGIN);
    popup
        .set_attribute("style", &format!("left:{left}px;top:{top}px"))
        .ok();
}

/// Along one axis, where something of this length starts if it stands after `at`, or else before
/// it. `None` if neither has room.
fn after_or_before(at: f64, gap: f64, length: f64, max_start: f64) -> Option<f64> {
    let after = at + gap;
    let before = at - gap - length;
    let allowed = MARGIN..=max_start - MARGIN;
    [after, before]
        .into_iter()
        .find(|start| allowed.contains(start))
}

//! The frame of a popup: where it stands, how it takes the keyboard, and when it closes.

use crate::game::Point;
use crate::studio::canvas::{Popup, PopupMessage};
use crate::web::browser::{document, is_in, leave_field, listen, window};
use crate::web::dispatch::use_dispatch;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};
use yew::prelude::*;

/// Pixels that are kept clear at the window's edges.
const MARGIN: f64 = 6.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    /// The pixel of the canvas that it stands beside, at this distance.
    pub at: Point,
    pub gap: f64,
    pub is_menu: bool,
    pub children: Html,
}

#[component]
pub fn Floating(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let frame = use_node_ref();
    let &Props {
        at, gap, is_menu, ..
    } = props;
    let element = frame.clone();
    use_effect(move || {
        _ = element
            .cast()
            .map(|element| place(&element, at, gap, is_menu))
    });
    use_effect_with((frame.clone(), dispatch.clone()), |(frame, dispatch)| {
        _ = frame.cast().map(|element| enter(&element));
        let dispatch = dispatch.clone();
        // A press on the canvas is the canvas's to judge, since it must not go through.
        let leave = move |event: &Event| {
            if !is_in(event, ".popup, .canvas") {
                if event.type_() == "pointerdown" {
                    leave_field();
                }
                dispatch.send(PopupMessage::Leave);
            }
        };
        let listeners =
            ["pointerdown", "focusin"].map(|name| listen(&window(), name, leave.clone()));
        move || drop(listeners)
    });
    let onkeydown = {
        let dispatch = dispatch.clone();
        let frame = frame.clone();
        move |event: KeyboardEvent| match event.key().as_str() {
            key if key == "Escape" || (key == "Tab" && is_menu) => {
                event.prevent_default();
                leave_field();
                dispatch.send(PopupMessage::Dismiss);
            }
            key if is_menu && frame.cast().and_then(|menu| rove(&menu, key)).is_some() => {
                event.prevent_default()
            }
            _ => {}
        }
    };
    let on_input = dispatch.clone();
    let on_submit = dispatch;
    let oninput = move |event: InputEvent| {
        if let Some(field) = event
            .target_dyn_into::<HtmlInputElement>()
            .filter(|field| field.name() == "weight")
        {
            on_input.send(PopupMessage::Open(Popup::Weight(Some(field.value()))));
        }
    };
    // The colours' own form has seen to its event already.
    let onsubmit = move |event: SubmitEvent| {
        if !event.default_prevented() {
            event.prevent_default();
            on_submit.send(PopupMessage::Confirm);
        }
    };
    html! {
        <div ref={frame} class={classes!("popup", (!is_menu).then_some("editor"))} aria-label={&props.title}
            role={if is_menu { "menu" } else { "dialog" }} tabindex="-1" {onkeydown} {oninput} {onsubmit}
            oncontextmenu={move |event: MouseEvent| if is_menu { event.prevent_default() }}>
            { props.children.clone() }
        </div>
    }
}

/// To the right of the point or else to its left; where neither has room, below or above it.
fn place(popup: &Element, at: Point, gap: f64, is_menu: bool) -> Option<()> {
    let canvas = document()
        .query_selector(".canvas")
        .ok()??
        .get_bounding_client_rect();
    let root = document().document_element()?;
    let own = popup.get_bounding_client_rect();
    let at = at + Point::new(canvas.left(), canvas.top());
    let room = Point::new(
        f64::from(root.client_width()) - own.width(),
        f64::from(root.client_height()) - own.height(),
    );
    let side = |at: f64, size: f64, room: f64| {
        [at + gap, at - gap - size]
            .into_iter()
            .find(|start| (MARGIN..=room - MARGIN).contains(start))
    };
    let x = side(
        at.x,
        own.width(),
        if is_menu {
            room.x
        } else {
            canvas.right() - own.width()
        },
    );
    let y = side(at.y, own.height(), room.y);
    let corner = match x {
        Some(x) => Point::new(
            x,
            if is_menu {
                y.unwrap_or(at.y)
            } else {
                (at.y - 40.0).max(canvas.top())
            },
        ),
        None => Point::new(at.x - own.width() / 2.0, y.unwrap_or(at.y)),
    };
    let within = |start: f64, room: f64| start.min(room - MARGIN).max(MARGIN);
    popup
        .set_attribute(
            "style",
            &format!(
                "left:{}px;top:{}px",
                within(corner.x, room.x),
                within(corner.y, room.y)
            ),
        )
        .ok()
}

/// The first field or item gets the keyboard. Typing replaces a value, but goes on from what was
/// just typed.
fn enter(popup: &Element) -> Option<()> {
    let first: HtmlElement = popup
        .query_selector("input, [role=menuitem]")
        .ok()??
        .dyn_into()
        .ok()?;
    first.focus().ok()?;
    let field = first
        .dyn_ref::<HtmlInputElement>()
        .filter(|field| field.type_() == "text")?;
    let end = field.value().encode_utf16().count() as u32;
    field
        .set_selection_range(
            if field.has_attribute("data-typed") {
                end
            } else {
                0
            },
            end,
        )
        .ok()
}

/// Moves the focus among a menu's items, if that is what the key does. Up and down go by lines.
fn rove(menu: &Element, key: &str) -> Option<()> {
    let found = menu.query_selector_all("[role=menuitem]").ok()?;
    let items: Vec<HtmlElement> = (0..found.length())
        .filter_map(|at| found.item(at)?.dyn_into().ok())
        .collect();
    let count = items.len();
    let active = document().active_element();
    let now = items
        .iter()
        .position(|item| Some(&**item) == active.as_ref())
        .unwrap_or(0);
    let starts_line = |&at: &usize| at == 0 || items[at].offset_top() != items[at - 1].offset_top();
    let line = (0..=now).rfind(starts_line)?;
    let next = match key {
        "ArrowRight" => now + 1,
        "ArrowLeft" => now + count - 1,
        "ArrowDown" => (now + 1..count).find(starts_line).unwrap_or(0),
        "ArrowUp" => (0..if line == 0 { count } else { line }).rfind(starts_line)?,
        "Home" => 0,
        "End" => count - 1,
        _ => return None,
    };
    items[next % count].focus().ok()
}

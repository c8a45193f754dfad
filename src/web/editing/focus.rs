//! How the keyboard's focus enters a popup, and moves among the items of a menu.

use crate::web::browser::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};

/// Gives the focus to the first field or item. A field's value is selected, so that typing replaces
/// it, unless the user has only just typed it.
pub fn enter(popup: &Element) {
    let Ok(Some(first)) = popup.query_selector("input, [role=menuitem]") else {
        return;
    };
    if let Some(first) = first.dyn_ref::<HtmlElement>() {
        first.focus().ok();
    }
    if let Some(field) = first.dyn_ref::<HtmlInputElement>()
        && field.type_() == "text"
    {
        // The DOM counts positions in UTF-16 code units.
        let end = field.value().encode_utf16().count() as u32;
        let start = if field.has_attribute("data-typed") {
            end
        } else {
            0
        };
        field.set_selection_range(start, end).ok();
    }
}

/// The item of the menu that this key moves the focus to, if it moves it. Left and right go by
/// items, up and down by lines, and all wrap round.
pub fn item_for_key(menu: &Element, key: &str) -> Option<HtmlElement> {
    let nodes = menu.query_selector_all("[role=menuitem]").ok()?;
    let items: Vec<HtmlElement> = (0..nodes.length())
        .filter_map(|index| nodes.item(index)?.dyn_into().ok())
        .collect();
    let count = items.len();
    let active = document().active_element();
    let current = items
        .iter()
        .position(|item| Some(item.as_ref()) == active.as_ref())
        .unwrap_or(0);

    // An item starts a line if it is at another height than the item before it.
    let starts_line =
        |&index: &usize| index == 0 || items[index].offset_top() != items[index - 1].offset_top();
    let next = match key {
        "ArrowRight" => (current + 1) % count,
        "ArrowLeft" => (current + count - 1) % count,
        "ArrowDown" => (current + 1..count).find(starts_line).unwrap_or(0),
        "ArrowUp" => {
            let line_start = (0..=current).rfind(starts_line)?;
            // From the first line, the focus wraps round to the last.
            let end = if line_start == 0 { count } else { line_start };
            (0..end).rfind(starts_line)?
        }
        "Home" => 0,
        "End" => count - 1,
        _ => return None,
    };
    items.get(next).cloned()
}

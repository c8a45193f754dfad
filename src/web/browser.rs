//! Thin wrappers round the browser's APIs: the address, focus, events and full screen.

use crate::studio::navigation::sharing::without_fragment;
use gloo_events::{EventListener, EventListenerOptions};
use js_sys::{Array, Reflect};
use std::sync::Once;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, BlobPropertyBag, Document, Element, Event, EventTarget, HtmlElement, Url, Window,
};

/// The `button` of an event from the left mouse button, a finger or a pen.
pub const MAIN_BUTTON: i16 = 0;

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

/// The fragment of this page's address, with its `#`.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The address of this page, without the fragment.
pub fn address() -> String {
    let href = window().location().href().unwrap_or_default();
    without_fragment(&href).into()
}

/// The address of this page with another fragment.
pub fn link(fragment: &str) -> String {
    format!("{}#{fragment}", address())
}

/// Changes the fragment in a new entry of the history, unless it is the present one already.
pub fn push_fragment(new_fragment: &str) {
    let url = format!("#{new_fragment}");
    if url == fragment() {
        replace_fragment(new_fragment);
    } else if let Ok(history) = window().history() {
        // A sandboxed iframe refuses this, and the page works without it.
        let _ = history.push_state_with_url(&JsValue::NULL, "", Some(&url));
    }
}

/// Changes the fragment in the current entry of the history.
pub fn replace_fragment(new_fragment: &str) {
    let url = format!("#{new_fragment}");
    if let Ok(history) = window().history() {
        // A sandboxed iframe refuses this, and the page works without it.
        let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&url));
    }
}

/// Asks the browser not to evict what is stored. It asks once a visit, since some browsers put the
/// question to the user.
pub fn ask_to_persist() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        let storage = window().navigator().storage();
        // An insecure page has no storage manager.
        if !storage.is_undefined()
            && let Ok(promise) = storage.persist()
        {
            // The answer is awaited only so that a refusal is not logged as an unhandled error.
            let answer = JsFuture::from(promise);
            spawn_local(async move {
                let _ = answer.await;
            });
        }
    });
}

/// A URL that serves this text with this media type.
pub fn blob_url(text: &str, media_type: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options)?;
    Url::create_object_url_with_blob(&blob)
}

/// Takes the focus away from the field that has it, which commits what was typed there.
pub fn leave_field() {
    if let Some(element) = document().active_element()
        && let Some(field) = element.dyn_ref::<HtmlElement>()
    {
        let _ = field.blur();
    }
}

/// Whether the event comes from inside an element that matches the CSS selector.
pub fn is_in(event: &Event, selector: &str) -> bool {
    let Some(target) = event.target() else {
        return false;
    };
    let Some(element) = target.dyn_ref::<Element>() else {
        return false;
    };
    matches!(element.closest(selector), Ok(Some(_)))
}

/// Stores the game file on `window`, where `www/rescue.js` finds it after a panic, when no Rust can
/// run any more.
pub fn leave_for_rescue(game: &str) {
    let _ = Reflect::set(&window(), &"coordgameRescue".into(), &game.into());
}

/// Adds a listener that is allowed to call `prevent_default`. It listens until it is dropped.
pub fn listen<E: JsCast>(
    target: &EventTarget,
    name: &'static str,
    mut handle: impl FnMut(&E) + 'static,
) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(target, name, options, move |event| {
        handle(event.unchecked_ref())
    })
}

//! Presenting: full screen, large type, and controls that hide until the pointer moves. The style
//! sheet goes by two attributes of the root element.

use super::browser::{document, listen, window};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Element, Event};
use yew::prelude::*;

const PRESENTING: &str = "data-presenting";
/// Set while the pointer has lately moved.
const AWAKE: &str = "data-awake";
/// Milliseconds for which the controls stay after the pointer has stopped.
const AWAKE_TIME: u32 = 2_500;

#[wasm_bindgen]
extern "C" {
    /// An element whose request for full screen returns its promise, which `web_sys` drops.
    type FullScreenElement;

    #[wasm_bindgen(method, js_name = requestFullscreen)]
    fn request_full_screen(this: &FullScreenElement) -> Promise;
}

#[hook]
pub fn use_hall(is_presenting: bool) {
    use_effect_with(is_presenting, |&is_presenting| {
        let root = document().document_element().unwrap_throw();
        let _ = root.toggle_attribute_with_force(PRESENTING, is_presenting);
        let _ = root.remove_attribute(AWAKE);
        set_full_screen(&root, is_presenting);
        let listeners = is_presenting
            .then(|| ["pointermove", "pointerdown"].map(|name| wake_on(name, root.clone())));
        move || drop(listeners)
    });
}

fn set_full_screen(root: &Element, is_wanted: bool) {
    let document = document();
    let is_full_screen = document.fullscreen_element().is_some();
    if is_wanted && !is_full_screen && document.fullscreen_enabled() {
        // The browser refuses just after a reload. The page then presents in its window.
        let answer = JsFuture::from(
            root.unchecked_ref::<FullScreenElement>()
                .request_full_screen(),
        );
        spawn_local(async move {
            let _ = answer.await;
        });
    } else if !is_wanted && is_full_screen {
        document.exit_fullscreen();
    }
}

fn wake_on(event_name: &'static str, root: Element) -> EventListener {
    let mut timer = None;
    listen(&window(), event_name, move |_: &Event| {
        let _ = root.toggle_attribute_with_force(AWAKE, true);
        let root = root.clone();
        // Replacing the timer cancels the one before.
        timer.replace(Timeout::new(AWAKE_TIME, move || {
            let _ = root.remove_attribute(AWAKE);
        }));
    })
}

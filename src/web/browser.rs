//! Small services of the browser: the address, files, the clipboard, full screen.

use super::dispatch::Dispatch;
use crate::error::Error;
use crate::game::Point;
use crate::studio::chrome::ChromeMessage;
use crate::studio::importing::ImportMessage;
use gloo_events::EventListener;
use js_sys::{Array, Promise, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, BlobPropertyBag, Document, Element, Event, File, FileList, HtmlElement, Url, Window,
};

const MAX_FILE: f64 = 200e6;

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Of this page, without the fragment.
pub fn address() -> String {
    window()
        .location()
        .href()
        .unwrap_or_default()
        .split('#')
        .next()
        .unwrap_or_default()
        .into()
}

pub fn link(fragment: &str) -> String {
    format!("{}#{fragment}", address())
}

/// Once for each visit, since some browsers put the question to the user. An insecure page cannot
/// ask.
pub fn ask_to_persist() {
    static ONCE: std::sync::Once = std::sync::Once::new();
    ONCE.call_once(|| {
        let storage = window().navigator().storage();
        if let Some(Ok(promise)) = (!storage.is_undefined()).then(|| storage.persist()) {
            then(&promise, drop);
        }
    });
}

pub fn set_fragment(fragment: &str, push: bool) {
    let (Ok(history), url) = (window().history(), format!("#{fragment}")) else {
        return;
    };
    // A sandboxed frame refuses, and the page works on without.
    _ = match push && url != self::fragment() {
        true => history.push_state_with_url(&JsValue::NULL, "", Some(&url)),
        false => history.replace_state_with_url(&JsValue::NULL, "", Some(&url)),
    };
}

pub fn blob_url(text: &str, kind: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(
        &Array::of1(&text.into()),
        &options,
    )?)
}

fn then(promise: &Promise, done: impl FnOnce(Result<JsValue, JsValue>) + 'static) {
    let settled = JsFuture::from(promise.clone());
    spawn_local(async move { done(settled.await) });
}

pub fn open_files(list: &FileList, dispatch: Dispatch) {
    let files: Vec<File> = (0..list.length()).filter_map(|at| list.get(at)).collect();
    spawn_local(async move {
        let mut contents = Vec::new();
        for file in files {
            let name = crate::display::printable(&file.name());
            if file.size() > MAX_FILE {
                return dispatch.send(Error::new(format!(
                    "{name}: the page opens files of up to 200 MB; the command line takes more"
                )));
            }
            match JsFuture::from(file.array_buffer()).await {
                Ok(buffer) => contents.push((name, Uint8Array::new(&buffer).to_vec())),
                Err(_) => return dispatch.send(Error::new(format!("{name}: it cannot be read"))),
            }
        }
        dispatch.send(ImportMessage::Open(contents));
    });
}

pub fn copy(text: &str, dispatch: Dispatch) {
    const BY_HAND: &str = "the browser did not allow copying; select the text and copy it";
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        return dispatch.send(Error::new(BY_HAND));
    }
    then(&clipboard.write_text(text), move |copied| match copied {
        Ok(_) => dispatch.send(ChromeMessage::Inform(vec!["Copied.".into()])),
        Err(_) => dispatch.send(Error::new(BY_HAND)),
    });
}

pub fn paste(at: Option<Point>, dispatch: Dispatch) {
    let refused =
        || Error::new("the browser did not hand over any text from the clipboard; press Ctrl+V");
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        return dispatch.send(refused());
    }
    then(&clipboard.read_text(), move |read| {
        match read.ok().and_then(|text| text.as_string()) {
            Some(text) if !text.is_empty() => dispatch.send(ImportMessage::Paste { text, at }),
            _ => dispatch.send(refused()),
        }
    });
}

/// Leaving a field commits it.
pub fn leave_field() {
    if let Some(field) = document()
        .active_element()
        .and_then(|field| field.dyn_into::<HtmlElement>().ok())
    {
        _ = field.blur();
    }
}

/// Whether the event comes from inside an element that fits the selector.
pub fn is_in(event: &Event, selector: &str) -> bool {
    let target = event
        .target()
        .and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}

/// Where full screen is refused, presenting still has its large type.
pub fn set_presenting(on: bool) {
    if let Some(root) = document().document_element() {
        root.set_class_name(if on { "large-type" } else { "" });
    }
    match (
        on,
        document().fullscreen_element(),
        document().document_element(),
    ) {
        (true, None, Some(root)) if document().fullscreen_enabled() => {
            _ = root.request_fullscreen()
        }
        (false, Some(_), _) => document().exit_fullscreen(),
        _ => {}
    }
}

/// Leaves the game where `www/rescue.js` finds it after a panic, when no Rust can run any more.
pub fn leave_for_rescue(game: &str) {
    _ = Reflect::set(&window(), &"coordgameRescue".into(), &game.into());
}

/// A listener that may prevent the default.
pub fn listen<E: JsCast>(
    target: &web_sys::EventTarget,
    name: &'static str,
    mut handle: impl FnMut(&E) + 'static,
) -> EventListener {
    let options = gloo_events::EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(target, name, options, move |event| {
        handle(event.unchecked_ref())
    })
}

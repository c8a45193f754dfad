//! Small services of the browser: the address, files, the clipboard, full screen.

use super::dispatch::Dispatch;
use crate::display::printable;
use crate::error::Error;
use crate::game::Point;
use crate::studio::binary_file::BinaryFile;
use crate::studio::chrome::ChromeMessage;
use crate::studio::importing::ImportMessage;
use crate::studio::navigation::sharing::without_fragment;
use gloo_events::{EventListener, EventListenerOptions};
use js_sys::{Array, Reflect, Uint8Array};
use std::sync::Once;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, BlobPropertyBag, Document, Element, Event, EventTarget, File, FileList, HtmlElement, Url,
    Window,
};

/// The `button` of an event from the left mouse button, a finger or a pen.
pub const MAIN_BUTTON: i16 = 0;

const MAX_FILE_BYTES: f64 = 200e6;
const COPY_REFUSED: &str = "the browser did not allow copying; select the text and copy it";
const PASTE_REFUSED: &str =
    "the browser did not hand over any text from the clipboard; press Ctrl+V";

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

/// With `push`, a fragment other than the present one makes a new entry of the history.
pub fn set_fragment(new_fragment: &str, push: bool) {
    let Ok(history) = window().history() else {
        return;
    };
    let url = format!("#{new_fragment}");
    // A sandboxed frame refuses both, and the page works on without.
    if push && url != fragment() {
        let _ = history.push_state_with_url(&JsValue::NULL, "", Some(&url));
    } else {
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

/// Reads the files, and hands them to the studio together. If one fails, none is opened.
pub fn open_files(list: &FileList, dispatch: Dispatch) {
    let files: Vec<File> = (0..list.length())
        .filter_map(|index| list.get(index))
        .collect();
    spawn_local(async move {
        match read_files(files).await {
            Ok(contents) => dispatch.send(ImportMessage::Open(contents)),
            Err(error) => dispatch.send(error),
        }
    });
}

/// The name and the bytes of each file.
async fn read_files(files: Vec<File>) -> Result<Vec<BinaryFile>, Error> {
    let mut contents = Vec::new();
    for file in files {
        let name = printable(&file.name());
        if file.size() > MAX_FILE_BYTES {
            let cause = "the page opens files of up to 200 MB; the command line takes more";
            return Err(Error::too_large(cause).within(name));
        }
        let Ok(buffer) = JsFuture::from(file.array_buffer()).await else {
            return Err(Error::at(name, "it cannot be read"));
        };
        contents.push(BinaryFile::new(name, Uint8Array::new(&buffer).to_vec()));
    }
    Ok(contents)
}

/// Puts the text on the clipboard, and tells the user whether that worked.
pub fn copy(text: &str, dispatch: Dispatch) {
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        dispatch.send(Error::new(COPY_REFUSED));
        return;
    }
    let writing = JsFuture::from(clipboard.write_text(text));
    spawn_local(async move {
        match writing.await {
            Ok(_) => dispatch.send(ChromeMessage::Inform(vec!["Copied.".into()])),
            Err(_) => dispatch.send(Error::new(COPY_REFUSED)),
        }
    });
}

/// Hands the clipboard's text to the studio, to be pasted around this point.
pub fn paste(at: Option<Point>, dispatch: Dispatch) {
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        dispatch.send(Error::new(PASTE_REFUSED));
        return;
    }
    let reading = JsFuture::from(clipboard.read_text());
    spawn_local(async move {
        let text = reading.await.ok().and_then(|text| text.as_string());
        match text {
            Some(text) if !text.is_empty() => dispatch.send(ImportMessage::Paste { text, at }),
            _ => dispatch.send(Error::new(PASTE_REFUSED)),
        }
    });
}

/// Takes the keyboard away from the field that has it, which commits what was typed there.
pub fn leave_field() {
    if let Some(element) = document().active_element()
        && let Some(field) = element.dyn_ref::<HtmlElement>()
    {
        let _ = field.blur();
    }
}

/// Whether the event comes from inside an element that fits the selector.
pub fn is_in(event: &Event, selector: &str) -> bool {
    let Some(target) = event.target() else {
        return false;
    };
    let Some(element) = target.dyn_ref::<Element>() else {
        return false;
    };
    matches!(element.closest(selector), Ok(Some(_)))
}

/// Turns large type and full screen on or off. Where full screen is refused, presenting still has
/// its large type.
pub fn set_presenting(is_presenting: bool) {
    let document = document();
    let Some(root) = document.document_element() else {
        return;
    };
    root.set_class_name(if is_presenting { "large-type" } else { "" });

    let is_full_screen = document.fullscreen_element().is_some();
    if is_presenting && !is_full_screen && document.fullscreen_enabled() {
        let _ = root.request_fullscreen();
    } else if !is_presenting && is_full_screen {
        document.exit_fullscreen();
    }
}

/// Leaves the game where `www/rescue.js` finds it after a panic, when no Rust can run any more.
pub fn leave_for_rescue(game: &str) {
    let _ = Reflect::set(&window(), &"coordgameRescue".into(), &game.into());
}

/// A listener that may prevent the default. It listens until it is dropped.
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

//! Copying and pasting at the press of a button. The keyboard's shortcuts for these arrive as
//! events instead, which [`window`](super::window) handles.

use super::browser::window;
use super::dispatch::Dispatch;
use crate::error::Error;
use crate::game::Point;
use crate::studio::chrome::ChromeMessage;
use crate::studio::importing::ImportMessage;
use wasm_bindgen_futures::{JsFuture, spawn_local};

const COPY_REFUSED: &str = "the browser did not allow copying; select the text and copy it";
const PASTE_REFUSED: &str =
    "the browser did not hand over any text from the clipboard; press Ctrl+V";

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

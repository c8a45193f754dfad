//! The solver's exports. They stand here, not in the library, so that the page's own module does
//! not carry them.

use coordgame::internal::worker;
use wasm_bindgen::prelude::*;

/// Answers a search of the page.
#[wasm_bindgen]
pub fn serve(job: JsValue, post: &js_sys::Function) -> Result<(), JsError> {
    worker::serve(job, post)
}

/// Runs an errand of the page.
#[wasm_bindgen]
pub fn errand(errand: &str) -> Result<String, JsError> {
    worker::run(errand)
}

/// Packs files of the page into a zip.
#[wasm_bindgen]
pub fn pack(files: &js_sys::Array) -> Result<Vec<u8>, JsError> {
    worker::pack(files)
}

/// Answers a call of `coordgame.js`.
#[wasm_bindgen]
pub fn call(command: &str, game: &str, options: &str) -> Result<JsValue, JsError> {
    worker::call(command, game, options)
}

fn main() {}

//! The exports of the solver's wasm module. They stand here, not in the library, so that the page's
//! own module does not carry them.

use coordgame::internal::{javascript, worker};
use wasm_bindgen::prelude::*;

/// Carries out a request of the page.
#[wasm_bindgen]
pub fn serve(request: &str, post: &js_sys::Function) -> Result<(), JsValue> {
    worker::serve(request, post)
}

/// Builds an improvement path, for `coordgame.js`.
#[wasm_bindgen]
pub fn run(game: &str, options: &str) -> Result<JsValue, JsError> {
    javascript::run(game, options)
}

/// Checks the initial joint strategy, for `coordgame.js`.
#[wasm_bindgen]
pub fn check(game: &str, options: &str) -> Result<JsValue, JsError> {
    javascript::check(game, options)
}

/// Lists equilibria, for `coordgame.js`.
#[wasm_bindgen]
pub fn equilibria(game: &str, options: &str) -> Result<JsValue, JsError> {
    javascript::equilibria(game, options)
}

/// Counts equilibria, for `coordgame.js`.
#[wasm_bindgen]
pub fn count(game: &str, options: &str) -> Result<JsValue, JsError> {
    javascript::count(game, options)
}

/// Finds the optimum and the extreme equilibria, for `coordgame.js`.
#[wasm_bindgen]
pub fn welfare(game: &str) -> Result<JsValue, JsError> {
    javascript::welfare(game)
}

/// Says what reading the game assumed, for `coordgame.js`.
#[wasm_bindgen]
pub fn notes(game: &str) -> Result<JsValue, JsError> {
    javascript::notes(game)
}

fn main() {}

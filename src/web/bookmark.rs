//! Keeping the user's place across a reload. The address would not do, since browsers limit how
//! often a page may change it.

use super::browser::window;
use crate::studio::Bookmark;
use wasm_bindgen::JsCast;
use web_sys::{NavigationType, PerformanceNavigationTiming, Storage};

const KEY: &str = "coordgame:bookmark";

/// The storage of this tab, unless it is switched off.
fn storage() -> Option<Storage> {
    window().session_storage().ok().flatten()
}

pub fn save(bookmark: Bookmark) {
    if let Some(storage) = storage()
        && let Ok(json) = serde_json::to_string(&bookmark)
    {
        let _ = storage.set_item(KEY, &json);
    }
}

/// Where the user was, if the page has just been reloaded.
pub fn before_reload() -> Option<Bookmark> {
    let navigations = window().performance()?.get_entries_by_type("navigation");
    let navigation: PerformanceNavigationTiming = navigations.get(0).dyn_into().ok()?;
    if navigation.type_() != NavigationType::Reload {
        return None;
    }
    let json = storage()?.get_item(KEY).ok()??;
    serde_json::from_str(&json).ok()
}

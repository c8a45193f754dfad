//! `localStorage`, which may be full, switched off, or throw at the mere asking.

use super::browser::{document, window};
use crate::studio::Store;

const THEME: &str = "coordgame:theme";

pub struct Local(Option<web_sys::Storage>);

impl Local {
    pub fn new() -> Self {
        Self(window().local_storage().ok().flatten())
    }

    /// Applies the theme that the user chose before, if any.
    pub fn restore_theme(&self) {
        if let Some((theme, root)) = self.get(THEME).zip(document().document_element()) {
            _ = root.set_attribute("data-theme", &theme);
        }
    }

    pub fn toggle_theme(&self) {
        let Some(root) = document().document_element() else {
            return;
        };
        let prefers_dark = window()
            .match_media("(prefers-color-scheme: dark)")
            .ok()
            .flatten()
            .is_some_and(|query| query.matches());
        let theme = if root
            .get_attribute("data-theme")
            .map_or(prefers_dark, |theme| theme == "dark")
        {
            "light"
        } else {
            "dark"
        };
        _ = root.set_attribute("data-theme", theme);
        self.set(THEME, theme);
    }
}

impl Store for Local {
    fn keys(&self) -> Vec<String> {
        self.0
            .iter()
            .flat_map(|storage| {
                (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?)
            })
            .collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> bool {
        self.0
            .as_ref()
            .is_some_and(|storage| storage.set_item(key, value).is_ok())
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = &self.0 {
            _ = storage.remove_item(key);
        }
    }

    fn now(&self) -> u64 {
        js_sys::Date::now() as u64
    }
}

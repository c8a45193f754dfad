//! The browser's `localStorage`. It may be full or switched off, and even accessing it may throw.

use super::browser::{document, window};
use crate::studio::Store;
use web_sys::Storage;

const THEME_KEY: &str = "coordgame:theme";
/// The attribute of the root element by which the style sheet picks its colours.
const THEME_ATTRIBUTE: &str = "data-theme";

/// The browser's storage. Where there is none, it holds nothing and refuses everything.
pub struct LocalStorage {
    storage: Option<Storage>,
}

impl LocalStorage {
    pub fn new() -> Self {
        Self {
            storage: window().local_storage().ok().flatten(),
        }
    }

    /// Applies the theme that the user chose before, if any.
    pub fn restore_theme(&self) {
        if let Some(theme) = self.get(THEME_KEY)
            && let Some(root) = document().document_element()
        {
            let _ = root.set_attribute(THEME_ATTRIBUTE, &theme);
        }
    }

    /// Changes between light and dark, and remembers the choice.
    pub fn toggle_theme(&self) {
        let Some(root) = document().document_element() else {
            return;
        };
        let is_dark = match root.get_attribute(THEME_ATTRIBUTE) {
            Some(theme) => theme == "dark",
            None => system_prefers_dark(),
        };
        let theme = if is_dark { "light" } else { "dark" };
        let _ = root.set_attribute(THEME_ATTRIBUTE, theme);
        self.set(THEME_KEY, theme);
    }
}

fn system_prefers_dark() -> bool {
    match window().match_media("(prefers-color-scheme: dark)") {
        Ok(Some(query)) => query.matches(),
        _ => false,
    }
}

impl Store for LocalStorage {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = &self.storage else {
            return Vec::new();
        };
        let count = storage.length().unwrap_or(0);
        (0..count)
            .filter_map(|index| storage.key(index).ok().flatten())
            .collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.storage.as_ref()?.get_item(key).ok().flatten()
    }

    fn set(&self, key: &str, value: &str) -> bool {
        match &self.storage {
            Some(storage) => storage.set_item(key, value).is_ok(),
            None => false,
        }
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = &self.storage {
            let _ = storage.remove_item(key);
        }
    }

    fn now(&self) -> u64 {
        js_sys::Date::now() as u64
    }
}

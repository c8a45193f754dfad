//! The page: Yew views of a [`Studio`](crate::studio::Studio), and the only code that knows the browser.

mod app;
mod browser;
mod fields;
mod listeners;
mod painter;
mod solver;
mod storage;
mod views;
pub mod worker;

/// Starts the page.
pub fn start() {
    if let Some(root) = browser::document().get_element_by_id("app") {
        root.set_text_content(None);
        yew::Renderer::<app::App>::with_root(root).render();
    }
}

//! The page: Yew components that show a [`Studio`](crate::studio::Studio). This is the only code
//! that uses the browser's APIs.
//!
//! A component gets what it shows as props, and so is redrawn only when that changes. Next to it is
//! a plain function, usually called `view`, that takes those props from the studio.

mod answers;
mod app;
mod boards;
mod browser;
mod callouts;
mod canvas;
mod chain;
mod clipboard;
mod comparison;
mod dialogs;
mod dispatch;
mod download;
mod editing;
mod gestures;
mod grades;
mod handout;
mod header;
pub mod javascript;
mod lectern;
mod links;
mod measure;
mod page;
mod panels;
mod plan;
mod sandbox;
mod side;
mod solver;
mod stage;
mod storage;
mod timeline;
mod tools;
mod upload;
mod widgets;
mod window;
pub mod worker;
mod worksheet;

/// Starts the page.
pub fn start() {
    if let Some(root) = browser::document().get_element_by_id("app") {
        root.set_text_content(None);
        yew::Renderer::<app::App>::with_root(root).render();
    }
}

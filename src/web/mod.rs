//! The page: Yew components that show a [`Studio`](crate::studio::Studio). This is the only code
//! that uses the browser's APIs.
//!
//! A component gets what it shows as props, and so is redrawn only when that changes. Next to it is
//! a plain function, usually called `view`, that takes those props from the studio.

mod answerer;
mod app;
mod boards;
mod bookmark;
mod browser;

mod canvas;

mod clipboard;
mod column;
mod comparison;
mod dialogs;
mod dispatch;
mod download;
mod editing;
mod gestures;
mod grades;
mod hall;
mod handout;
mod header;
mod history;
pub mod javascript;
mod lectern;
mod lesson;
mod links;
mod measure;
mod more;
mod page;
mod panels;
mod picks;
mod plan;
mod sandbox;

mod solver;

mod storage;
mod timeline;
mod title;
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

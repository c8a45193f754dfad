//! Keys and what they do.

use super::gesture::Tool;
use super::{Action, Dialog, Edit, Mode, Step, Studio};
use crate::game::Point;

/// The shortcut sheet.
pub const SHEET: [(&str, &str); 17] = [
    ("← →", "Previous and next step"),
    ("PageUp PageDown", "The same for a clicker; in a lesson, also the screens"),
    ("Home End", "First and last step"),
    ("Space", "Play or pause"),
    ("V B N E", "Tools: select, box, node, edge"),
    ("A", "Add a node"),
    (", .", "Select the previous or next node"),
    ("Shift+arrows", "Move the selected nodes"),
    ("R", "Reverse the selected edges"),
    ("Delete", "Delete the selection"),
    ("Ctrl+A", "Select all"),
    ("Ctrl+C Ctrl+X Ctrl+V", "Copy, cut, paste"),
    ("Ctrl+Z Ctrl+Y", "Undo, redo (⌘ on a Mac)"),
    ("F T", "Fit to view, tidy layout"),
    ("+ −", "Zoom"),
    ("P", "Present"),
    ("Esc ?", "Back out; this sheet"),
];

/// A key press, in the browser's terms: `key` is what the layout types, `code` the place on the keyboard.
#[derive(Clone, Copy, Debug)]
pub struct Press<'a> {
    pub key: &'a str,
    pub code: &'a str,
    /// Ctrl, or ⌘.
    pub command: bool,
    pub shift: bool,
}

impl Press<'_> {
    /// What the layout types if that is Latin, and otherwise what the same key types on a US keyboard.
    fn name(self) -> String {
        match (self.key.is_ascii(), self.code) {
            (false, "Comma") => ",".into(),
            (false, "Period") => ".".into(),
            (false, code) => code.strip_prefix("Key").unwrap_or_default().to_ascii_lowercase(),
            (true, _) => self.key.to_ascii_lowercase(),
        }
    }

    pub fn action(self, studio: &Studio) -> Option<Action> {
        let nudge = |x, y| Action::Edit(Edit::Nudge(Point::new(x, y)));
        Some(match (self.command, self.name().as_str()) {
            (true, "z") if self.shift => Action::Redo,
            (true, "z") => Action::Undo,
            (true, "y") => Action::Redo,
            (true, "a") => Action::SelectAll,
            (true, _) => return None,
            (_, "arrowleft") if self.shift => nudge(-20.0, 0.0),
            (_, "arrowright") if self.shift => nudge(20.0, 0.0),
            (_, "arrowup") if self.shift => nudge(0.0, -20.0),
            (_, "arrowdown") if self.shift => nudge(0.0, 20.0),
            (_, "arrowleft") => Action::Step(Step::Previous),
            (_, "arrowright") => Action::Step(Step::Next),
            (_, "pageup") => Action::Step(Step::PageUp),
            (_, "pagedown") => Action::Step(Step::PageDown),
            (_, "home") => Action::Step(Step::To(0)),
            (_, "end") => Action::Step(Step::Last),
            (_, " ") => Action::Step(Step::Toggle),
            (_, "v") => Action::Tool(Tool::Select),
            (_, "b") => Action::Tool(Tool::Box),
            (_, "n") => Action::Tool(Tool::Node),
            (_, "e") => Action::Tool(Tool::Edge),
            (_, "a") => Action::Edit(Edit::AddNodeNear(studio.camera.centre)),
            (_, ",") => Action::SelectNext(-1),
            (_, ".") => Action::SelectNext(1),
            (_, "r") => Action::Edit(Edit::Reverse),
            (_, "delete" | "backspace") => Action::Edit(Edit::Delete),
            (_, "f") => Action::Fit,
            (_, "t") => Action::Edit(Edit::Tidy),
            (_, "+" | "=") => Action::Zoom(1.25),
            (_, "-") => Action::Zoom(0.8),
            (_, "p") if studio.mode == Mode::Normal => Action::Mode(Mode::Presenting),
            (_, "?") => Action::Dialog(Some(Dialog::Help)),
            (_, "escape") => Action::Escape,
            _ => return None,
        })
    }
}

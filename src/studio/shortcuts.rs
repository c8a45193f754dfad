//! Keys and what they do.

use super::canvas::{CanvasMessage, Tool};
use super::chrome::{ChromeMessage, Dialog, Mode};
use super::commands::Command;
use super::editor::Edit;
use super::learning::LearningMessage;
use super::message::Message;
use super::playback::Step;
use crate::game::{Colour, Point};

/// A line of the shortcut sheet.
pub struct Shortcut {
    /// With spaces between them.
    pub keys: &'static str,
    pub does: &'static str,
}

pub const SHEET: [Shortcut; 25] = [
    Shortcut {
        keys: "← →",
        does: "Previous and next step",
    },
    Shortcut {
        keys: "PageUp PageDown",
        does: "The same for a clicker; in a lesson, also the screens",
    },
    Shortcut {
        keys: "Home End",
        does: "First and last step",
    },
    Shortcut {
        keys: "Space",
        does: "Play or pause",
    },
    Shortcut {
        keys: "V B N E",
        does: "Tools: select, box, node, edge",
    },
    Shortcut {
        keys: "A",
        does: "Add a node",
    },
    Shortcut {
        keys: "C",
        does: "Add a triangle, linked to the node under the mouse or the selected one",
    },
    Shortcut {
        keys: "D",
        does: "Draw an edge from the selected node: pick its target, then Enter",
    },
    Shortcut {
        keys: ", .",
        does: "Select the previous or next node",
    },
    Shortcut {
        keys: "< >",
        does: "Select the previous or next edge",
    },
    Shortcut {
        keys: "1–9",
        does: "The selected nodes take that colour; on edges, type a weight",
    },
    Shortcut {
        keys: "Shift+1–9",
        does: "Offer that colour to the selected nodes, or withdraw it",
    },
    Shortcut {
        keys: "Enter F2",
        does: "Edit the selection in place",
    },
    Shortcut {
        keys: "M Shift+F10",
        does: "The menu of the selection, or of the canvas",
    },
    Shortcut {
        keys: "Shift+arrows",
        does: "Move the selected nodes",
    },
    Shortcut {
        keys: "R",
        does: "Reverse the selected edges",
    },
    Shortcut {
        keys: "Delete",
        does: "Delete the selection",
    },
    Shortcut {
        keys: "Ctrl+A",
        does: "Select all",
    },
    Shortcut {
        keys: "Ctrl+C Ctrl+X Ctrl+V",
        does: "Copy, cut, paste",
    },
    Shortcut {
        keys: "Ctrl+D",
        does: "Duplicate",
    },
    Shortcut {
        keys: "Ctrl+Z Ctrl+Y",
        does: "Undo, redo (⌘ on a Mac)",
    },
    Shortcut {
        keys: "F T",
        does: "Fit to view, tidy layout",
    },
    Shortcut {
        keys: "+ −",
        does: "Zoom",
    },
    Shortcut {
        keys: "P",
        does: "Present",
    },
    Shortcut {
        keys: "Esc ?",
        does: "Back out; this sheet",
    },
];

/// A key press, in the browser's terms: `key` is what the layout types, `code` the place on the
/// keyboard.
#[derive(Clone, Copy, Debug)]
pub struct Press<'a> {
    pub key: &'a str,
    pub code: &'a str,
    /// Ctrl, or ⌘.
    pub command: bool,
    pub shift: bool,
}

impl Press<'_> {
    /// What the layout types if that is Latin, and otherwise what the same key types on a US
    /// keyboard.
    fn name(self) -> String {
        match (self.key.is_ascii(), self.code) {
            (false, "Comma") => if self.shift { "<" } else { "," }.into(),
            (false, "Period") => if self.shift { ">" } else { "." }.into(),
            (false, code) => code
                .strip_prefix("Key")
                .unwrap_or_default()
                .to_ascii_lowercase(),
            (true, _) => self.key.to_ascii_lowercase(),
        }
    }

    pub fn message(self, mode: Mode) -> Option<Message> {
        let nudge = |x, y| Edit::Nudge(Point::new(x, y)).into();
        Some(match (self.command, self.name().as_str()) {
            (true, "z") if self.shift => Command::Redo.into(),
            (true, "z") => Command::Undo.into(),
            (true, "y") => Command::Redo.into(),
            (true, "a") => CanvasMessage::SelectAll.into(),
            (true, "d") => Edit::Duplicate.into(),
            (true, _) => return None,
            (_, "arrowleft") if self.shift => nudge(-20.0, 0.0),
            (_, "arrowright") if self.shift => nudge(20.0, 0.0),
            (_, "arrowup") if self.shift => nudge(0.0, -20.0),
            (_, "arrowdown") if self.shift => nudge(0.0, 20.0),
            (_, "arrowleft") => Step::Previous.into(),
            (_, "arrowright") => Step::Next.into(),
            (_, "pageup") => LearningMessage::PageUp.into(),
            (_, "pagedown") => LearningMessage::PageDown.into(),
            (_, "home") => Step::To(0).into(),
            (_, "end") => Step::Last.into(),
            (_, " ") => Step::Toggle.into(),
            (_, "v") => CanvasMessage::Tool(Tool::Select).into(),
            (_, "b") => CanvasMessage::Tool(Tool::Box).into(),
            (_, "n") => CanvasMessage::Tool(Tool::Node).into(),
            (_, "e") => CanvasMessage::Tool(Tool::Edge).into(),
            (_, "a") => CanvasMessage::AddNode.into(),
            (_, ",") => CanvasMessage::SelectNext(-1).into(),
            (_, ".") => Command::Mark('.').into(),
            (_, "/") if !self.shift => Command::Mark('/').into(),
            (_, "<") => CanvasMessage::SelectNextEdge(-1).into(),
            (_, ">") => CanvasMessage::SelectNextEdge(1).into(),
            (_, "c") => Command::Stamp.into(),
            (_, "d") => Command::DrawEdge.into(),
            (_, "enter" | "f2") => Command::Edit.into(),
            (_, "m" | "contextmenu") => Command::Menu.into(),
            (_, "f10") if self.shift => Command::Menu.into(),
            (_, "r") => Edit::Reverse.into(),
            (_, "delete" | "backspace") => Edit::Delete.into(),
            (_, "f") => CanvasMessage::Fit.into(),
            (_, "t") => Edit::Tidy.into(),
            (_, "+" | "=") => CanvasMessage::Zoom(1.25).into(),
            (_, "-") => CanvasMessage::Zoom(0.8).into(),
            (_, "p") if mode == Mode::Normal => ChromeMessage::Mode(Mode::Presenting).into(),
            (_, "?") => ChromeMessage::Open(Dialog::Help).into(),
            (_, "escape") => ChromeMessage::Escape.into(),
            // What is typed comes first, since on some layouts the digits themselves need Shift.
            (_, name) => {
                match (
                    name.parse(),
                    self.code
                        .strip_prefix("Digit")
                        .and_then(|digit| digit.parse::<usize>().ok()),
                ) {
                    (Ok(digit), _) => Command::Digit(digit).into(),
                    (_, Some(number @ 1..)) if self.shift => {
                        Command::ToggleOffer(Colour::new(number - 1)).into()
                    }
                    _ => return None,
                }
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shortcuts_follow_the_letter_on_latin_layouts_and_the_key_on_others() {
        let with_ctrl = |key, code| {
            Press {
                key,
                code,
                command: true,
                shift: false,
            }
            .message(Mode::Normal)
        };
        assert_eq!(
            [
                with_ctrl("я", "KeyZ"),
                with_ctrl("z", "KeyY"),
                with_ctrl("y", "KeyZ")
            ],
            [Command::Undo, Command::Undo, Command::Redo].map(|message| Some(message.into()))
        );
    }
}

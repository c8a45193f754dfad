//! Keys and what they do.

mod sheet;

pub use sheet::SHEET;

use super::Command;
use super::canvas::{CanvasMessage, Tool};
use super::chrome::{ChromeMessage, Dialog, Mode};
use super::editor::Edit;
use super::learning::LearningMessage;
use super::message::Message;
use super::playback::Step;
use crate::game::{Colour, Point};

/// How far Shift and an arrow move the selected nodes, in the plane's units.
const NUDGE: f64 = 20.0;
/// The factor by which `+` multiplies the scale.
pub const ZOOM_IN: f64 = 1.25;
/// The factor for `-`: the inverse of [`ZOOM_IN`], so that one key undoes the other.
pub const ZOOM_OUT: f64 = 0.8;

/// A key press, in the browser's terms.
#[derive(Clone, Copy, Debug)]
pub struct Press<'a> {
    /// The event's `key`: the character that is typed, or a name such as `Enter`.
    pub key: &'a str,
    /// The event's `code`: the physical key, such as `KeyZ`, whatever the keyboard layout.
    pub code: &'a str,
    /// Whether Ctrl or ⌘ is down.
    pub command: bool,
    pub shift: bool,
}

impl Press<'_> {
    /// The message that the press stands for, if it is a shortcut.
    pub fn message(self, mode: Mode) -> Option<Message> {
        let name = self.name();
        if self.command {
            self.with_command(&name)
        } else {
            self.on_clicker(mode)
                .or_else(|| self.without_command(&name, mode))
        }
    }

    /// The message for a key of a presentation remote, while presenting. These keys work wherever
    /// the focus is.
    pub fn on_clicker(self, mode: Mode) -> Option<Message> {
        if mode != Mode::Presenting || self.command {
            return None;
        }
        let message = match self.name().as_str() {
            "pageup" | "arrowleft" | "arrowup" => LearningMessage::PageUp.into(),
            "pagedown" | "arrowright" | "arrowdown" => LearningMessage::PageDown.into(),
            "b" | "." => ChromeMessage::Blank(true).into(),
            // A remote's button for starting the slides sends F5, which must not reload the page.
            "f5" => ChromeMessage::Blank(false).into(),
            _ => return None,
        };
        Some(message)
    }

    /// The key's name in lower case. If the layout types a character that is not ASCII, this is
    /// what the same key types on a US keyboard.
    fn name(self) -> String {
        if self.key.is_ascii() {
            return self.key.to_ascii_lowercase();
        }
        let on_us_keyboard = match self.code {
            "Comma" if self.shift => "<",
            "Comma" => ",",
            "Period" if self.shift => ">",
            "Period" => ".",
            code => code.strip_prefix("Key").unwrap_or_default(),
        };
        on_us_keyboard.to_ascii_lowercase()
    }

    fn with_command(self, name: &str) -> Option<Message> {
        let message = match name {
            "z" if self.shift => Command::Redo.into(),
            "z" => Command::Undo.into(),
            "y" => Command::Redo.into(),
            "a" => CanvasMessage::SelectAll.into(),
            "d" => Edit::Duplicate.into(),
            _ => return None,
        };
        Some(message)
    }

    fn without_command(self, name: &str, mode: Mode) -> Option<Message> {
        let nudge = |x, y| Edit::Nudge(Point::new(x, y)).into();
        let message = match name {
            "arrowleft" if self.shift => nudge(-NUDGE, 0.0),
            "arrowright" if self.shift => nudge(NUDGE, 0.0),
            "arrowup" if self.shift => nudge(0.0, -NUDGE),
            "arrowdown" if self.shift => nudge(0.0, NUDGE),

            "arrowleft" => Step::Previous.into(),
            "arrowright" => Step::Next.into(),
            "pageup" => LearningMessage::PageUp.into(),
            "pagedown" => LearningMessage::PageDown.into(),
            "home" => Step::To(0).into(),
            "end" => Step::Last.into(),
            " " => Step::Toggle.into(),

            "v" => CanvasMessage::Tool(Tool::Select).into(),
            "b" => CanvasMessage::Tool(Tool::Box).into(),
            "n" => CanvasMessage::Tool(Tool::Node).into(),
            "e" => CanvasMessage::Tool(Tool::Edge).into(),

            "," => CanvasMessage::SelectNext(-1).into(),
            "." => Command::Mark('.').into(),
            "/" if !self.shift => Command::Mark('/').into(),
            "<" => CanvasMessage::SelectNextEdge(-1).into(),
            ">" => CanvasMessage::SelectNextEdge(1).into(),

            "a" => CanvasMessage::AddNode.into(),
            "c" => Command::Stamp.into(),
            "d" => Command::DrawEdge.into(),
            "enter" | "f2" => Command::Edit.into(),
            "m" | "contextmenu" => Command::Menu.into(),
            "f10" if self.shift => Command::Menu.into(),
            "r" => Edit::Reverse.into(),
            "delete" | "backspace" => Edit::Delete.into(),
            "t" => Edit::Tidy.into(),

            "f" => CanvasMessage::Fit.into(),
            "+" | "=" => CanvasMessage::Zoom(ZOOM_IN).into(),
            "-" => CanvasMessage::Zoom(ZOOM_OUT).into(),
            "p" if mode == Mode::Normal => ChromeMessage::Mode(Mode::Presenting).into(),
            "?" => ChromeMessage::Open(Dialog::Help).into(),
            "escape" => ChromeMessage::Escape.into(),
            _ => self.digit_command(name)?.into(),
        };
        Some(message)
    }

    /// The command of a digit, or of Shift with a digit's key.
    fn digit_command(self, name: &str) -> Option<Command> {
        // What is typed comes first, since on some layouts the digits themselves need Shift.
        if let Ok(digit) = name.parse() {
            return Some(Command::Digit(digit));
        }
        let number: usize = self.code.strip_prefix("Digit")?.parse().ok()?;
        if self.shift && number > 0 {
            Some(Command::ToggleOffer(Colour::new(number - 1)))
        } else {
            None
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with_ctrl(key: &str, code: &str) -> Option<Message> {
        let press = Press {
            key,
            code,
            command: true,
            shift: false,
        };
        press.message(Mode::Normal)
    }

    #[test]
    fn shortcuts_follow_the_letter_on_latin_layouts_and_the_key_on_others() {
        assert_eq!(with_ctrl("я", "KeyZ"), Some(Command::Undo.into()));
        assert_eq!(with_ctrl("z", "KeyY"), Some(Command::Undo.into()));
        assert_eq!(with_ctrl("y", "KeyZ"), Some(Command::Redo.into()));
    }
}

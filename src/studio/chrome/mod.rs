//! The window round the game: its mode, the tab and the dialog that are open, and the notice.

mod message;
mod notice;
#[cfg(test)]
mod tests;

pub use message::{ChromeMessage, Dialog, Mode, Printout, Tab};
pub use notice::Notice;

use super::canvas::{CanvasMessage, Tool};
use super::message::Outbox;
use super::selection::Selection;
use crate::teaching::glossary::Term;

/// The part of the studio that owns the window's state.
#[derive(Debug, Default)]
pub struct Chrome {
    mode: Mode,
    /// The tab of the details, or `None` while they are closed.
    tab: Option<Tab>,
    is_blank: bool,
    dialog: Option<Dialog>,
    /// The term whose definition is open.
    term: Option<Term>,
    notice: Option<Notice>,
}

/// What the chrome may read of the other parts.
#[derive(Clone, Copy, Default)]
pub struct Context {
    pub is_mid_gesture: bool,
    /// Whether something is selected or being explained, or a tool other than Select is active.
    pub is_picking: bool,
}

impl Chrome {
    pub fn handle(&mut self, message: ChromeMessage, context: Context, out: &mut Outbox) {
        match message {
            ChromeMessage::Mode(mode) => self.change_mode(mode, out),
            ChromeMessage::Tab(tab) => self.tab = Some(tab),
            ChromeMessage::CloseDetails => self.tab = None,
            ChromeMessage::Blank(is_blank) => self.is_blank = is_blank,
            ChromeMessage::Open(dialog) => self.set_dialog(Some(dialog)),
            ChromeMessage::Define(term) => self.term = Some(term),
            ChromeMessage::CloseDialog => self.close_topmost_dialog(),
            ChromeMessage::Fail(error) => self.notice = Some(Notice::error(&error)),
            ChromeMessage::Misread(error) => self.notice = Some(Notice::misread(&error)),
            ChromeMessage::Inform(lines) => self.notice = Notice::remarks(lines),
            ChromeMessage::Escape => self.escape(context, out),
            ChromeMessage::Reset => self.reset(),
        }
    }

    fn change_mode(&mut self, mode: Mode, out: &mut Outbox) {
        self.mode = mode;
        self.tab = None;
        self.is_blank = false;
        self.dialog = None;
        self.term = None;
        out.send(CanvasMessage::Tool(Tool::Select));
        if mode == Mode::Presenting {
            out.send(CanvasMessage::Reselect(Selection::default()));
        }
    }

    /// A definition lies over any dialog, so it closes first.
    fn close_topmost_dialog(&mut self) {
        if self.term.is_some() {
            self.term = None;
        } else {
            self.set_dialog(None);
        }
    }

    /// Forgets all but the mode.
    fn reset(&mut self) {
        *self = Self {
            mode: self.mode,
            ..Self::default()
        };
    }

    fn set_dialog(&mut self, dialog: Option<Dialog>) {
        self.dialog = dialog;
        self.term = None;
        self.notice = None;
    }

    /// Backs out of one thing: a gesture, the notice, what is picked, the details, or else the
    /// mode.
    fn escape(&mut self, context: Context, out: &mut Outbox) {
        if context.is_mid_gesture {
            out.send(CanvasMessage::AbandonGesture);
        } else if self.notice.is_some() {
            self.notice = None;
        } else if context.is_picking {
            out.send(CanvasMessage::Select(Selection::default()));
            out.send(CanvasMessage::Tool(Tool::Select));
        } else if self.tab.is_some() {
            self.tab = None;
        } else if self.mode != Mode::Embedded {
            self.mode = Mode::Normal;
        }
    }

    pub fn mode(&self) -> Mode {
        self.mode
    }

    pub fn tab(&self) -> Option<Tab> {
        self.tab
    }

    pub fn is_blank(&self) -> bool {
        self.is_blank
    }

    pub fn dialog(&self) -> Option<Dialog> {
        self.dialog
    }

    pub fn term(&self) -> Option<Term> {
        self.term
    }

    /// Whether a dialog or a definition is open.
    pub fn has_dialog(&self) -> bool {
        self.dialog.is_some() || self.term.is_some()
    }

    pub fn notice(&self) -> Option<&Notice> {
        self.notice.as_ref()
    }
}

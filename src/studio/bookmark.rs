//! Where the user is in a run, beyond what the address says, so that a reload can return there.

use super::Studio;
use super::canvas::{CanvasMessage, View};
use super::chrome::{ChromeMessage, Mode};
use super::message::Outbox;
use super::playback::PlaybackMessage;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bookmark {
    /// The number of steps into the run.
    frame: usize,
    is_presenting: bool,
    is_straight: bool,
}

impl Bookmark {
    pub fn of(studio: &Studio) -> Self {
        // Moves by hand do not outlast the page, so neither does a place in the run that they made.
        let is_detour = studio.playback().frame().recording().is_detour;
        let frame = if is_detour {
            0
        } else {
            studio.playback().position().frame
        };
        Self {
            frame,
            is_presenting: studio.chrome().mode() == Mode::Presenting,
            is_straight: studio.canvas().is_straight(),
        }
    }

    /// A lesson or an exercise starts its screen again, since its answers are not kept.
    pub(super) fn go_back(self, studio: &Studio, out: &mut Outbox) {
        if self.is_presenting {
            out.send(ChromeMessage::Mode(Mode::Presenting));
        }
        if studio.learning().activity().is_free() {
            out.send(CanvasMessage::View(View::straight_if(self.is_straight)));
            out.send(PlaybackMessage::Seek(self.frame));
        }
    }
}

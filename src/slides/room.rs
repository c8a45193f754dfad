//! How the room on a slide or a page is shared between a game, its history, μ and a caption.
//!
//! The smallest text always has the same size, which is called an em. It is the game that is
//! scaled: the more of its units go into an em, the smaller it prints.

use super::deck::Deck;
use super::history::Lines;
use super::meter;
use super::prose::TextArea;
use crate::game::Point;

/// In TeX's points: the size of an em. It is just over 8 of a PDF's, which are a little longer.
pub const EM_IN_POINTS: f64 = 8.1;

// Lengths are in ems.
/// The height of the bracket and its captions above a straight chain.
pub const MARKS_HEIGHT: f64 = 2.0;
pub const COLUMN_GAP: f64 = 0.8;
pub const ROW_GAP: f64 = 0.3;
/// From the history to the caption and μ, if they stand below it.
pub const FOOTER_GAP: f64 = 0.7;
/// How much higher the row with `μ =` is than the others.
pub const MU_EMPHASIS: f64 = 0.7;

pub const MIN_ROWS: usize = 2;
pub const MAX_ROWS: usize = 4;

/// What a sheet is made for.
#[derive(Clone, Copy)]
pub struct Room {
    /// In ems.
    pub size: Point,
    pub has_caption: bool,
    /// Without hues, rings need letters.
    pub is_grey: bool,
}

/// Where the caption and μ go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    /// In a column on the right, with each row of μ beside its row of grades.
    Right,
    /// Under the history, which leaves the whole width to the game.
    Below,
}

/// A run that is to be shown in a room.
#[derive(Clone, Copy)]
pub struct Planner<'a> {
    pub deck: &'a Deck<'a>,
    pub room: Room,
}

impl Planner<'_> {
    pub fn is_straight(self) -> bool {
        self.deck.stage.strip.is_some()
    }

    /// In ems: what is left for the game's nodes and labels, with the shortest history.
    pub fn game_room(self, side: Side) -> Point {
        let mut size = self.room.size;
        if self.is_straight() {
            size.y -= MARKS_HEIGHT + self.history(side, MIN_ROWS, 0.0, 1.0).bottom();
        }
        if self.room.has_caption {
            match side {
                Side::Right => size.x -= COLUMN_GAP + meter::WIDTH,
                Side::Below => size.y -= FOOTER_GAP + self.footer_height(),
            }
        }
        size
    }

    /// The lines under a straight chain that ends at `top`.
    pub fn history(self, side: Side, most_rows: usize, top: f64, em: f64) -> Lines {
        let rows = match &self.deck.run.table {
            Some(table) if self.deck.shows_history => table.rows.len().min(most_rows),
            _ => 0,
        };
        Lines {
            top: top + ROW_GAP * em,
            rows,
            emphasis: if side == Side::Right {
                MU_EMPHASIS
            } else {
                0.0
            },
            em,
        }
    }

    /// In ems: the width of a caption that stands below the game.
    pub fn footer_text_width(self) -> f64 {
        if self.deck.shows_history {
            self.room.size.x - 2.0 * COLUMN_GAP - meter::WIDTH
        } else {
            self.room.size.x
        }
    }

    /// In ems: the height of the caption and μ, if they stand below the game.
    pub fn footer_height(self) -> f64 {
        ROW_GAP + TextArea::height_for(self.footer_text_width())
    }
}

//! A run on paper. No text is smaller than 7 pt, so a large picture loses its details, or is broken
//! into parts.

use super::deck::{Deck, View};
use super::excerpt::Excerpt;
use super::stage::Type;
use super::tiles::Tile;
use crate::drawing::pen::MinFontSize;
use crate::error::{Error, Result};
use crate::game::Point;
use crate::paths::Run;
use crate::shape::Model;

/// In CSS pixels: the printable area that fits on both A4 and Letter paper.
pub const PAGE: Point = Point::new(670.0, 800.0);
/// In CSS pixels: the smallest font size that is printed, a little over 7 pt.
pub const MIN_FONT: f64 = 9.6;
/// The type of a picture with all its details. Its rings have letters, since a printer may drop
/// their hues.
const DETAILED: Type = Type::Usual {
    min_font: MinFontSize(12.3),
    has_ring_letters: true,
};
/// The type of a smaller picture, with plain rings.
const PLAIN: Type = Type::plain(MinFontSize(20.7));
/// The most nodes in all the pictures of a handout together.
const MAX_NODES: usize = 20_000;

/// The picture of one frame, with its caption.
pub struct Entry {
    pub frame: usize,
    pub caption: String,
    /// The parts of the picture, with their widths in CSS pixels.
    pub tiles: Vec<Tile>,
}

/// An entry for each frame of the excerpt. Only the first picture has every detail.
pub fn entries(model: &Model, run: &Run, excerpt: Excerpt, view: View) -> Result<Vec<Entry>> {
    let frames = excerpt.frames(run)?;
    let max_pictures = MAX_NODES / model.game.n().max(1);
    if frames.len() > max_pictures.max(1) {
        return Err(Error::too_large(format!(
            "a handout of this game can have {max_pictures} pictures; choose fewer steps"
        )));
    }
    let deck = Deck::new(model, run, view);
    let mut entries = Vec::new();
    let mut previous = None;
    for frame in frames {
        let text = if previous.is_none() { DETAILED } else { PLAIN };
        entries.push(Entry {
            frame,
            caption: deck.caption(previous, frame),
            tiles: printed_tiles(&deck, frame, text),
        });
        previous = Some(frame);
    }
    Ok(entries)
}

/// The frame's picture, scaled so that its smallest text prints at [`MIN_FONT`].
fn printed_tiles(deck: &Deck, frame: usize, text: Type) -> Vec<Tile> {
    let pixels_per_unit = MIN_FONT / text.min_font().0;
    let room = PAGE * (1.0 / pixels_per_unit);
    let mut tiles = deck.tiles(frame, room, text);
    for tile in &mut tiles {
        tile.width *= pixels_per_unit;
    }
    tiles
}

//! A run on paper. No type is under 7 pt: a large picture loses its details, or is broken into
//! parts.

use super::deck::{Deck, View};
use super::excerpt::Excerpt;
use super::tiles::Tile;
use crate::drawing::pen::MinFontSize;
use crate::error::{Error, Result};
use crate::game::Point;
use crate::paths::Run;
use crate::shape::Model;

/// In CSS pixels: the room that both A4 and Letter have.
pub const PAGE: Point = Point::new(670.0, 800.0);
/// In CSS pixels: a little over 7 pt.
pub const MIN_FONT: f64 = 9.6;
/// The smallest type of a picture with all its details.
const DETAILED: MinFontSize = MinFontSize(12.3);
/// The same for a picture that has only names.
const PLAIN: MinFontSize = MinFontSize(20.7);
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
    let most = MAX_NODES / model.game.n().max(1);
    if frames.len() > most.max(1) {
        return Err(Error::too_large(format!(
            "a handout of this game can have {most} pictures; choose fewer steps"
        )));
    }
    let deck = Deck::new(model, run, view);
    let mut entries = Vec::new();
    let mut previous = None;
    for frame in frames {
        let min_font = if previous.is_none() { DETAILED } else { PLAIN };
        entries.push(Entry {
            frame,
            caption: deck.caption(previous, frame),
            tiles: printed_tiles(&deck, frame, min_font),
        });
        previous = Some(frame);
    }
    Ok(entries)
}

/// The picture at the scale that prints its smallest type at [`MIN_FONT`].
fn printed_tiles(deck: &Deck, frame: usize, min_font: MinFontSize) -> Vec<Tile> {
    let pixels_per_unit = MIN_FONT / min_font.0;
    let room = PAGE * (1.0 / pixels_per_unit);
    let mut tiles = deck.tiles(frame, room, min_font);
    for tile in &mut tiles {
        tile.width *= pixels_per_unit;
    }
    tiles
}

//! A run on paper. No type is under 7 pt: a large picture loses its details, or is broken into
//! parts.

use super::tiles::Tile;
use super::{Deck, Excerpt, View};
use crate::drawing::pen::LeastType;
use crate::error::{Error, Result};
use crate::game::Point;
use crate::paths::Run;
use crate::shape::Model;

/// In CSS pixels: the room on A4 and on Letter, and a little over 7 pt.
pub const PAGE: Point = Point::new(670.0, 800.0);
pub const LEAST_TYPE: f64 = 9.6;
/// The smallest type of a picture with all its details, and of one that has only names.
const DETAILED: LeastType = LeastType(12.3);
const PLAIN: LeastType = LeastType(20.7);
/// In all the pictures of a handout.
const MAX_NODES: usize = 20_000;

pub struct Entry {
    pub frame: usize,
    pub caption: String,
    /// With their widths in CSS pixels.
    pub tiles: Vec<Tile>,
}

impl Deck<'_> {
    fn printed(&self, frame: usize, is_detailed: bool) -> Vec<Tile> {
        let least_type = if is_detailed { DETAILED } else { PLAIN };
        let scale = LEAST_TYPE / least_type.0;
        let tiles = self
            .tiles(frame, PAGE * (1.0 / scale), least_type)
            .into_iter();
        tiles
            .map(|tile| Tile {
                width: tile.width * scale,
                ..tile
            })
            .collect()
    }
}

/// The first picture has every detail.
pub fn entries(model: &Model, run: &Run, excerpt: Excerpt, view: View) -> Result<Vec<Entry>> {
    let frames = excerpt.frames(run)?;
    let most = MAX_NODES / model.game.n().max(1);
    if frames.len() > most.max(1) {
        return Err(Error::new(format!(
            "a handout of this game can have {most} pictures; choose fewer steps"
        )));
    }
    let deck = Deck::new(model, run, view);
    let mut before = None;
    let entry = |frame| {
        let tiles = deck.printed(frame, before.is_none());
        Entry {
            frame,
            tiles,
            caption: deck.caption(before.replace(frame), frame),
        }
    };
    Ok(frames.into_iter().map(entry).collect())
}

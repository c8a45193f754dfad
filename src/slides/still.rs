//! One frame as a picture of its own.

use super::deck::Deck;
use super::room::{EM_IN_POINTS, Room};
use super::sheet::Sheet;
use super::stage::Type;
use crate::drawing::pen::MinFontSize;
use crate::drawing::tikz::{ADVICE, Tikz};
use crate::drawing::{parts, svg};
use crate::game::Point;

/// In points: the text area of LaTeX's `article`.
pub const ARTICLE_PAGE: Point = Point::new(340.0, 530.0);

impl Deck<'_> {
    /// The frame as an `svg` element. `min_font` applies to a picture without the history.
    pub fn svg(&self, frame: usize, min_font: MinFontSize) -> String {
        if !self.shows_history {
            return self.svg_of_part(frame, self.bounds, self.bounds, Type::plain(min_font));
        }
        let sheet = Sheet::unbounded(self);
        let mut body = String::new();
        sheet.draw(&mut body, frame, &self.headed_caption(None, frame));
        let view = sheet.bounds.grown(parts::MARGIN);
        svg::wrap(view, svg::title(&self.model), &body)
    }

    /// The frame as a TikZ picture that fits on a page. It has a caption if it has the history.
    pub fn tikz(&self, frame: usize, is_grey: bool) -> String {
        let room = Room {
            size: ARTICLE_PAGE * (1.0 / EM_IN_POINTS),
            has_caption: self.shows_history,
            is_grey,
        };
        let sheet = Sheet::new(self, room);
        let palette = &self.stage.placement.palette;
        let mut pen = Tikz::new(palette, sheet.bounds, sheet.scale(), is_grey);
        sheet.draw(&mut pen, frame, &self.headed_caption(None, frame));
        let definitions = pen.definitions();
        let picture = pen.take_picture();
        format!("% Needs \\usepackage{{tikz}}.\n{ADVICE}\n{definitions}{picture}\n")
    }
}

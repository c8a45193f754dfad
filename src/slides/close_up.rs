//! A picture of a run for a small screen. Of a long chain it shows only the cycles near the current
//! step.

use super::deck::Deck;
use super::stage::{Type, cycle_under_repair};
use super::tiles::{CHAIN_MARGINS, OVERLAP};
use crate::drawing::Rect;
use crate::drawing::pen::MinFontSize;
use crate::drawing::strip::Strip;
use crate::game::Point;

impl Deck<'_> {
    /// The frame as an `svg` element. `room` is the size of the screen and `min_font_pixels` is the
    /// smallest legible font size, both in pixels. A chain that is laid out straight is cropped if
    /// its nodes would otherwise be too small to show their names.
    pub fn close_up(&self, frame: usize, room: Point, min_font_pixels: f64) -> String {
        // SVG gets its sizes in tenths, which must not round this down.
        let min_font_for = |view: Rect| {
            let exact = min_font_pixels / view.scale_to_fit(room);
            MinFontSize((exact * 10.0).ceil() / 10.0)
        };
        // The narrowest screen on which the whole picture still shows the names.
        let pixels_needed = self.bounds.size().x * min_font_pixels / MinFontSize::MAX_WITH_NAMES;
        if let Some(strip) = self.stage.strip
            && pixels_needed > room.x
        {
            let max_width = room.x * MinFontSize::MAX_WITH_NAMES / min_font_pixels - CHAIN_MARGINS;
            let window = self.cycles_round_step(strip, frame, max_width);
            let margins = Point::new(CHAIN_MARGINS, 0.0);
            let view = Rect::around(window.centre(), window.size() + margins);
            let text = Type::plain(min_font_for(view));
            self.svg_of_part(frame, window.grown(OVERLAP), view, text)
        } else {
            self.svg(frame, min_font_for(self.bounds))
        }
    }

    /// The rectangle of as many whole cycles as fit in the width, centred on the one under repair.
    fn cycles_round_step(&self, strip: Strip, frame: usize, max_width: f64) -> Rect {
        let cycles = ((max_width / strip.pitch) as usize).clamp(1, strip.cycles);
        // No step leads to frame 0, so that frame is centred on the first step instead.
        let frame = frame.max(1).min(self.run.len());
        let current = cycle_under_repair(self.run, frame).unwrap_or_default();
        let first = current
            .index()
            .saturating_sub(cycles / 2)
            .min(strip.cycles - cycles);
        Rect {
            min: Point::new(strip.width_of(first), self.bounds.min.y),
            max: Point::new(strip.width_of(first + cycles), self.bounds.max.y),
        }
    }
}

//! A frame on a small screen, where a long chain shows only the cycles round the step.

use super::deck::Deck;
use super::tiles::{CHAIN_MARGINS, OVERLAP};
use crate::drawing::Rect;
use crate::drawing::pen::MinFontSize;
use crate::drawing::strip::Strip;
use crate::game::Point;

impl Deck<'_> {
    /// The frame as an `svg` element, for a screen with this room and this smallest type, both in
    /// pixels. A straight chain is cropped if its nodes would otherwise lose their names.
    pub fn close_up(&self, frame: usize, room: Point, least_pixels: f64) -> String {
        let least_type_for = |view: Rect| MinFontSize(least_pixels / view.scale_to_fit(room));
        let pixels_needed = self.bounds.size().x * least_pixels / MinFontSize::MAX_WITH_NAMES;
        if let Some(straight) = self.straight
            && pixels_needed > room.x
        {
            let max_width = room.x * MinFontSize::MAX_WITH_NAMES / least_pixels - CHAIN_MARGINS;
            let window = self.cycles_round_step(straight.strip, frame, max_width);
            let margins = Point::new(CHAIN_MARGINS, 0.0);
            let view = Rect::around(window.centre(), window.size() + margins);
            self.svg_of_part(frame, window.grown(OVERLAP), view, least_type_for(view))
        } else {
            self.svg(frame, least_type_for(self.bounds))
        }
    }

    /// The rectangle of as many whole cycles as fit in the width, centred on the one under repair.
    fn cycles_round_step(&self, strip: Strip, frame: usize, max_width: f64) -> Rect {
        let cycles = ((max_width / strip.pitch) as usize).clamp(1, strip.cycles);
        // The start has no step into it, so it shows where the first step will be.
        let frame = frame.max(1).min(self.run.len());
        let current = self.cycle_under_repair(frame).unwrap_or_default();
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

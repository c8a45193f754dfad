//! The first slide, which shows each mark beside a few words on what it means.

mod samples;
mod words;

pub use samples::EM;

use super::deck::Deck;
use super::room::Room;
use crate::drawing::Rect;
use crate::drawing::tikz::{Hang, Tikz, escape};
use crate::game::Point;
use words::Mark;

/// The class of the key's sentences.
const KEY: &str = "key";
const FONT_SIZE: f64 = 1.06 * EM;
const SAMPLE_WIDTH: f64 = 4.6 * EM;
/// From a sample to its words.
const SAMPLE_GAP: f64 = 0.6 * EM;
const LEFT_COLUMN_WIDTH: f64 = 21.5 * EM;
const COLUMN_GAP: f64 = 1.2 * EM;
/// The margin on each side if there is only one column.
const LONE_COLUMN_MARGIN: f64 = 6.0 * EM;
const MAX_ENTRY_HEIGHT: f64 = 5.7 * EM;

pub fn bounds(room: Room) -> Rect {
    Rect::holding([Point::default(), room.size * EM])
}

/// Draws the marks of any game on the left, and those of Algorithm 1 on the right.
pub fn draw(pen: &mut Tikz, deck: &Deck, room: Room) {
    let whole = bounds(room);
    let mut draw_column = |marks: &[Mark], left: f64, right: f64| {
        let height = f64::min(whole.size().y / marks.len() as f64, MAX_ENTRY_HEIGHT);
        let mut entry = Rect::holding([Point::new(left, 0.0), Point::new(right, height)]);
        for &mark in marks {
            draw_entry(pen, mark, entry, deck, room.is_grey);
            entry = entry.shifted(Point::new(0.0, height));
        }
    };
    let of_game = words::marks_of_game(deck);
    let of_chain = words::marks_of_chain(deck);
    if of_chain.is_empty() {
        draw_column(
            &of_game,
            LONE_COLUMN_MARGIN,
            whole.max.x - LONE_COLUMN_MARGIN,
        );
    } else {
        draw_column(&of_game, 0.0, LEFT_COLUMN_WIDTH);
        draw_column(&of_chain, LEFT_COLUMN_WIDTH + COLUMN_GAP, whole.max.x);
    }
}

fn draw_entry(pen: &mut Tikz, mark: Mark, entry: Rect, deck: &Deck, is_grey: bool) {
    let at = Point::new(entry.min.x + SAMPLE_WIDTH / 2.0, entry.centre().y);
    samples::draw(pen, mark, at, deck, is_grey);

    let (term, meaning) = words::explain(mark, deck, is_grey);
    let term = escape(term);
    let meaning = escape(meaning);
    let tex = format!("{{\\bfseries\\boldmath {term}}} {meaning}");
    let mut area = entry;
    area.min.x += SAMPLE_WIDTH + SAMPLE_GAP;
    pen.paragraph(KEY, area, Hang::Middle, FONT_SIZE, &tex);
}

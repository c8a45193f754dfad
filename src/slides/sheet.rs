//! A game with its history, μ and a caption round it. See [`super::room`] for the em.

use super::caption::Caption;
use super::deck::Deck;
use super::fit::Fit;
use super::history::{self, Lines};
use super::meter::{self, Meter};
use super::prose::{Prose, TextArea};
use super::room::{
    COLUMN_GAP, EM_IN_POINTS, FOOTER_GAP, MARKS_HEIGHT, MAX_ROWS, MIN_ROWS, MU_EMPHASIS, Planner,
    ROW_GAP, Room, Side,
};
use super::stage::Type;
use crate::drawing::Rect;
use crate::drawing::pen::MinFontSize;
use crate::game::Point;
use crate::shape::Model;

/// The layout that all frames of a run share.
pub struct Sheet<'a> {
    model: &'a Model,
    fit: Fit<'a>,
    is_grey: bool,
    /// The names of a straight chain's cycles, and any rows of grades under them.
    history: Lines,
    meter: Option<Meter>,
    caption: Option<TextArea>,
    pub bounds: Rect,
}

impl<'a> Sheet<'a> {
    pub fn new(deck: &'a Deck, room: Room) -> Self {
        let planner = Planner { deck, room };
        planner.arrange(planner.best_fit())
    }

    /// A sheet as large as the game needs, with the game drawn as on the page.
    pub fn unbounded(deck: &'a Deck) -> Self {
        const EM: f64 = 18.0;
        let room = Room {
            size: Point::new(f64::INFINITY, f64::INFINITY),
            has_caption: true,
            is_grey: false,
        };
        let planner = Planner { deck, room };
        planner.arrange(planner.unlettered(Side::Right, EM))
    }

    /// TeX's points per unit of the game.
    pub fn scale(&self) -> f64 {
        EM_IN_POINTS / self.fit.em
    }

    pub fn draw(&self, pen: &mut impl Prose, frame: usize, caption: &Caption) {
        let stage = &self.fit.stage;
        let em = self.fit.em;
        let mut window = self.bounds;
        if self.fit.side == Side::Right && self.caption.is_some() {
            window.max.x = self.fit.bounds.max.x;
        }
        stage.draw_marks(pen, self.model, frame, window, em);
        stage.draw_game(pen, self.model, frame, self.bounds, self.game_type());

        if let Some((strip, table)) = stage.straight() {
            let row = table.row_at(frame);
            history::draw_cycle_names(pen, strip, window, self.history.headings_y(), em);
            history::draw(pen, strip, table, self.history, row);
            if let Some(meter) = self.meter {
                meter.draw(pen, table, row);
            }
        }
        if let Some(area) = self.caption {
            pen.caption(caption, area);
        }
    }

    /// The text of a game without a lettering shrinks with it, until it is too small to print.
    fn game_type(&self) -> Type<'_> {
        const MIN_POINTS: f64 = 2.5;
        /// The greatest minimum font size at which a ring keeps its letters.
        const MAX_WITH_RING_LETTERS: f64 = 16.0;

        if let Some(lettering) = &self.fit.lettering {
            return Type::Lettered(lettering);
        }
        let most = if self.is_grey {
            MAX_WITH_RING_LETTERS
        } else {
            MinFontSize::MAX_WITH_NAMES
        };
        let min_font = self.fit.em.min(most).max(MIN_POINTS / self.scale());
        Type::Usual {
            min_font: MinFontSize(min_font),
            has_ring_letters: self.is_grey && min_font <= most,
        }
    }
}

impl<'a> Planner<'a> {
    /// Puts the rest round the game. The history gets as many rows as there is height left for.
    fn arrange(self, fit: Fit<'a>) -> Sheet<'a> {
        let em = fit.em;
        let game = fit.bounds;
        let mut lowest = game.min.y + self.room.size.y * em;
        if fit.side == Side::Below && self.room.has_caption {
            lowest -= (FOOTER_GAP + self.footer_height()) * em;
        }
        let with_rows = |rows| self.history(fit.side, rows, game.max.y, em);
        let history = (MIN_ROWS..=MAX_ROWS)
            .map(with_rows)
            .rfind(|lines| lines.bottom() <= lowest)
            .unwrap_or(with_rows(MIN_ROWS));

        let mut bounds = game;
        if self.is_straight() {
            bounds.max.y = history.bottom();
        }
        let mut sheet = Sheet {
            model: &self.deck.model,
            fit,
            is_grey: self.room.is_grey,
            history,
            meter: None,
            caption: None,
            bounds,
        };
        if self.room.has_caption {
            match sheet.fit.side {
                Side::Right => self.add_column(&mut sheet),
                Side::Below => self.add_footer(&mut sheet),
            }
        }
        sheet
    }

    fn add_column(self, sheet: &mut Sheet) {
        /// The caption is indented, to stand further off the game than μ does.
        const INDENT: f64 = 0.8;
        /// The least height of the caption.
        const MIN_HEIGHT: f64 = 12.0;

        let em = sheet.fit.em;
        let left = sheet.bounds.max.x + COLUMN_GAP * em;
        sheet.bounds.max.x = left + meter::WIDTH * em;
        let mut rect = Rect {
            min: Point::new(left + INDENT * em, sheet.bounds.min.y),
            max: sheet.bounds.max,
        };
        if self.deck.shows_history {
            let lines = sheet.history;
            sheet.meter = Some(Meter { left, lines });
            rect.max.y = lines.top;
        } else {
            rect.max.y = rect.max.y.max(rect.min.y + MIN_HEIGHT * em);
        }
        // With height to spare, the caption begins level with the nodes.
        let spare = rect.size().y - MIN_HEIGHT * em;
        rect.min.y += spare.clamp(0.0, MARKS_HEIGHT * em);

        sheet.bounds = sheet.bounds.union(rect);
        sheet.caption = Some(TextArea {
            rect,
            em,
            is_run_in: false,
        });
    }

    fn add_footer(self, sheet: &mut Sheet) {
        let em = sheet.fit.em;
        let top = sheet.bounds.max.y + FOOTER_GAP * em;
        let half_width = self.room.size.x * em / 2.0;
        let middle = sheet.bounds.centre().x;
        sheet.bounds.min.x = middle - half_width;
        sheet.bounds.max = Point::new(middle + half_width, top + self.footer_height() * em);

        let left = sheet.bounds.min.x;
        let rect = Rect {
            min: Point::new(left, top + ROW_GAP * em),
            max: Point::new(left + self.footer_text_width() * em, sheet.bounds.max.y),
        };
        sheet.caption = Some(TextArea {
            rect,
            em,
            is_run_in: true,
        });
        if self.deck.shows_history {
            sheet.meter = Some(Meter {
                left: sheet.bounds.max.x - meter::WIDTH * em,
                lines: Lines {
                    top,
                    rows: MIN_ROWS,
                    emphasis: MU_EMPHASIS,
                    em,
                },
            });
        }
    }
}

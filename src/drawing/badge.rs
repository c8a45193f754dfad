//! A cycle's grade, as it is shown in the middle of the cycle.

use super::pen::{INK, MinFontSize, Pen, PillStyle};
use crate::game::Point;
use crate::paths::open_chain::Grade;

/// The usual font size of a badge.
pub const BADGE_SIZE: f64 = 23.0;
/// The size of a badge's pill at that font size.
const PILL: Point = Point::new(50.0, 32.0);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Badge {
    /// Grades are not shown.
    Hidden,
    /// An empty pill, for a grade that the student is to fill in.
    Blank,
    Plain(Grade),
    /// On a dark pill, for NBR: the first unsettled cycle.
    Nbr(Grade),
}

impl Badge {
    pub fn of(grade: Grade, is_nbr: bool) -> Self {
        if is_nbr {
            Self::Nbr(grade)
        } else {
            Self::Plain(grade)
        }
    }

    /// Draws the badge with this font size.
    pub fn draw(self, pen: &mut impl Pen, at: Point, size: f64, min_font: MinFontSize) {
        let style = match self {
            Self::Nbr(_) => PillStyle::LOUD_GRADE,
            _ => PillStyle::GRADE,
        };
        if let Self::Blank | Self::Nbr(_) = self {
            pen.pill(style.class, at, PILL * (size / BADGE_SIZE), style.fill, INK);
        }
        if let Self::Plain(grade) | Self::Nbr(grade) = self
            && let Some(size) = min_font.if_legible(size)
        {
            pen.text(style.class, at, size, style.ink, grade.symbol());
        }
    }
}

//! The latest rows of the table of grades, with each grade under its cycle.

use super::stage::badge;
use crate::drawing::pen::{FAINT, INK, MinFontSize, Paint, Pen, STRONG_TINT, Shape, TINT};
use crate::drawing::strip::Strip;
use crate::drawing::{Rect, class, text_width};
use crate::game::Point;
use crate::paths::open_chain::Table;
use crate::shape::CycleIndex;

/// The class of the band behind the prefix in a row before the current one.
const EARLIER_PREFIX: &str = "prefix earlier";

// Lengths are in ems.
const HEADINGS_HEIGHT: f64 = 1.5;
const ROW_HEIGHT: f64 = 1.65;
const ROW_GAP: f64 = 0.1;
const WALL_WIDTH: f64 = 0.375;
/// The least width of a cycle that has room for its grade.
const GRADE_WIDTH: f64 = 2.0;

/// The lines of a table: its headings, and then a few rows, of which the last is the current one.
#[derive(Clone, Copy)]
pub struct Lines {
    pub top: f64,
    /// The most rows that there is room for.
    pub rows: usize,
    /// In ems: how much higher the current row is than the others.
    pub emphasis: f64,
    pub em: f64,
}

/// Where a row of the table is shown.
#[derive(Clone, Copy)]
pub struct Line {
    pub row: usize,
    /// The height of its middle.
    pub y: f64,
    pub height: f64,
    pub is_current: bool,
}

impl Lines {
    pub fn bottom(self) -> f64 {
        let rows_height = self.rows as f64 * ROW_HEIGHT + self.emphasis;
        let height = HEADINGS_HEIGHT + if self.rows > 0 { rows_height } else { 0.0 };
        self.top + height * self.em
    }

    pub fn headings_y(self) -> f64 {
        self.top + HEADINGS_HEIGHT * self.em / 2.0
    }

    /// The rows up to the current one that there is room for.
    pub fn up_to(self, current: usize) -> Vec<Line> {
        let first = (current + 1).saturating_sub(self.rows);
        let mut top = self.top + HEADINGS_HEIGHT * self.em;
        let mut lines = Vec::new();
        for row in first..=current {
            let is_current = row == current;
            let emphasis = if is_current { self.emphasis } else { 0.0 };
            let height = (ROW_HEIGHT + emphasis) * self.em;
            lines.push(Line {
                row,
                y: top + height / 2.0,
                height,
                is_current,
            });
            top += height;
        }
        lines
    }
}

/// Names the cycles in the window. Narrow ones get only a number, and very narrow ones share one.
pub fn draw_cycle_names(pen: &mut impl Pen, strip: Strip, window: Rect, y: f64, em: f64) {
    let width_of_number = text_width(&format!(" {} ", strip.cycles), em);
    let has_room_for_word = text_width("cycle", em) + width_of_number <= strip.pitch;
    let stride = (width_of_number / strip.pitch).ceil() as usize;
    for j in CycleIndex::all(strip.cycles).step_by(stride) {
        let name = if has_room_for_word {
            format!("cycle {j}")
        } else {
            j.to_string()
        };
        let x = strip.middle(j).x;
        if (window.min.x..=window.max.x).contains(&x) {
            pen.text(class::FAINT, Point::new(x, y), em, FAINT, &name);
        }
    }
}

/// Draws each row's grades, on a band for its prefix and with a line for its wall.
pub fn draw(pen: &mut impl Pen, strip: Strip, table: &Table, lines: Lines, current: usize) {
    let em = lines.em;
    for line in lines.up_to(current) {
        let measure = table.rows[line.row].measure;
        let at = |x: f64| Point::new(x, line.y);
        let half_height = Point::new(0.0, (line.height - ROW_GAP * em) / 2.0);

        let band = Rect {
            min: at(0.0) - half_height,
            max: at(strip.width_of(measure.prefix)) + half_height,
        };
        draw_band(pen, band, line.is_current);

        let wall = at(strip.width_of(measure.wall()));
        let paint = Paint::stroke(INK, WALL_WIDTH * em);
        pen.line(class::WALL, wall - half_height, wall + half_height, paint);

        if strip.pitch >= GRADE_WIDTH * em {
            for j in table.cycle_indices() {
                let middle = at(strip.middle(j).x);
                badge(table, line.row, j).draw(pen, middle, em, MinFontSize(em));
            }
        } else if let Some(j) = measure.nbr {
            let dot = Shape::Circle {
                at: at(strip.middle(j).x),
                radius: WALL_WIDTH * em,
            };
            pen.shape(class::GRADE, dot, Paint::fill(INK));
        }
    }
}

fn draw_band(pen: &mut impl Pen, band: Rect, is_current: bool) {
    use crate::drawing::pen::Segment::{Close, Line, Move};

    let outline = [
        Move(band.min),
        Line(Point::new(band.max.x, band.min.y)),
        Line(band.max),
        Line(Point::new(band.min.x, band.max.y)),
        Close,
    ];
    let shape = Shape::Path(&outline);
    if is_current {
        pen.shape(class::PREFIX, shape, Paint::fill(STRONG_TINT));
    } else {
        pen.shape(EARLIER_PREFIX, shape, Paint::fill(TINT));
    }
}

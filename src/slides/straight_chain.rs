//! The marks that show the progress of Algorithm 1 on a chain that is laid out in a straight line.
//!
//! The wall is a vertical line after the guard, the last cycle that the algorithm is done with. A
//! bracket spans the prefix, the longest start of the chain that has at most one unsettled cycle
//! and does not go past a `?`. Below the chain is the history: the latest rows of the table of
//! grades, each with the progress measure μ. [`Component`] defines the parts of μ.

use crate::drawing::pen::{FAINT, INK, MinFontSize, Paint, Pen, STRONG_TINT, Shape};
use crate::drawing::strip::Strip;
use crate::drawing::{BADGE_SIZE, Badge, ChainMarks, Figure, Rect, class, parts};
use crate::game::Point;
use crate::paths::open_chain::{Component, Table};
use crate::shape::CycleIndex;
use crate::words::argument::component_name;

const MAX_HISTORY_ROWS: usize = 4;
const LINE_HEIGHT: f64 = 40.0;
const FONT_SIZE: f64 = 22.0;
/// The font size of the history's headings and row numbers, as a share of that of its other text.
const SMALLER: f64 = 0.85;
/// The width of a column beside the history.
const COLUMN_WIDTH: f64 = 92.0;
/// The column that names each iteration's case in the proof. The columns of μ follow, each at its
/// component's number.
const CASE_COLUMN: usize = 0;
const WALL_WIDTH: f64 = 7.0;

/// A straight chain with the table of its run.
#[derive(Clone, Copy)]
pub struct StraightChain<'a> {
    pub strip: Strip,
    table: &'a Table,
    /// The bounds of the chain with its labels.
    chain_bounds: Rect,
    /// How many rows of the history there is room for.
    history_rows: usize,
}

impl<'a> StraightChain<'a> {
    pub fn new(strip: Strip, chain_bounds: Rect, table: &'a Table) -> Self {
        Self {
            strip,
            table,
            chain_bounds,
            history_rows: 0,
        }
    }

    /// Makes room below the chain for the last few rows of the table.
    pub fn show_history(&mut self) {
        self.history_rows = self.table.rows.len().min(MAX_HISTORY_ROWS);
    }

    /// The rectangle that holds the picture of any frame.
    pub fn bounds(self) -> Rect {
        const MARGIN: f64 = 12.0;
        let mut surround = Rect {
            min: self.strip.bounds().min,
            max: Point::new(0.0, self.y_below(self.history_rows) + LINE_HEIGHT / 2.0),
        };
        if self.history_rows > 0 {
            surround.min.x = -COLUMN_WIDTH;
            surround.max.x = self.column_x(Component::ALL.len()) + COLUMN_WIDTH / 2.0;
        }
        self.chain_bounds.union(surround).grown(MARGIN)
    }

    /// The height of the middle of a line under the chain. Line 0 has the headings.
    fn y_below(self, line: usize) -> f64 {
        self.chain_bounds.max.y + (line as f64 + 0.5) * LINE_HEIGHT
    }

    /// The middle of a column to the right of the history.
    fn column_x(self, column: usize) -> f64 {
        /// From the end of the chain to the middle of the first column, in columns.
        const INDENT: f64 = 0.7;
        self.strip.width_of(self.strip.cycles) + (column as f64 + INDENT) * COLUMN_WIDTH
    }

    /// Draws what lies in the window. The grades are those of the last row that the frame has
    /// reached.
    pub fn draw(self, pen: &mut impl Pen, figure: &Figure, window: Rect, frame: usize) {
        let min_font = figure.shown.min_font;
        let row = self.table.row_at(frame);
        let measure = self.table.rows[row].measure;
        let marks = ChainMarks {
            strip: self.strip,
            measure,
            window,
            min_font: min_font.0,
            shows_guard: true,
            shows_prefix: true,
            shows_promise: true,
        };
        marks.draw(pen, figure);
        parts::all(pen, figure, window, |pen, _, j| {
            self.draw_grade_and_name(pen, row, j, min_font);
        });
        if self.history_rows > 0
            && let Some(size) = min_font.if_legible(FONT_SIZE)
        {
            self.draw_history(pen, row, size);
        }
    }

    fn badge(self, row: usize, j: CycleIndex) -> Badge {
        let is_nbr = self.table.rows[row].measure.nbr == Some(j);
        Badge::of(self.table.grade(row, j), is_nbr)
    }

    fn draw_grade_and_name(
        self,
        pen: &mut impl Pen,
        row: usize,
        j: CycleIndex,
        min_font: MinFontSize,
    ) {
        self.badge(row, j)
            .draw(pen, self.strip.middle(j), BADGE_SIZE, min_font);
        if let Some(size) = min_font.if_legible(FONT_SIZE) {
            let at = Point::new(self.strip.middle(j).x, self.y_below(0));
            pen.text(
                class::FAINT,
                at,
                SMALLER * size,
                FAINT,
                &format!("cycle {j}"),
            );
        }
    }

    /// Draws the headings, and the rows up to `last_row` that there is room for.
    fn draw_history(self, pen: &mut impl Pen, last_row: usize, size: f64) {
        let mut heading = |column: usize, text: &str| {
            let at = Point::new(self.column_x(column), self.y_below(0));
            pen.text(class::FAINT, at, SMALLER * size, FAINT, text);
        };
        heading(CASE_COLUMN, "case");
        for component in Component::ALL {
            heading(component.number(), component_name(component));
        }

        let first_row = (last_row + 1).saturating_sub(self.history_rows);
        for (line, row) in (1..).zip(first_row..=last_row) {
            let y = self.y_below(line);
            self.draw_grades_of_row(pen, row, y, size);
            self.draw_mu_of_row(pen, row, y, size);
        }
    }

    /// Draws the row's number and its grades, on top of a band for its prefix and a line for its
    /// wall.
    fn draw_grades_of_row(self, pen: &mut impl Pen, row: usize, y: f64, size: f64) {
        let measure = self.table.rows[row].measure;
        let at = |x: f64| Point::new(x, y);
        if measure.nbr.is_some() {
            let end = at(self.strip.width_of(measure.prefix));
            let band = Paint::stroke(STRONG_TINT, LINE_HEIGHT);
            pen.line(class::PREFIX, at(0.0), end, band);
        }

        let wall = at(self.strip.width_of(measure.wall()));
        let half_line = Point::new(0.0, LINE_HEIGHT / 2.0);
        let paint = Paint::stroke(INK, WALL_WIDTH);
        pen.line(class::WALL, wall - half_line, wall + half_line, paint);

        let number = if row == 0 {
            "start".into()
        } else {
            row.to_string()
        };
        let number_at = at(-COLUMN_WIDTH / 2.0);
        pen.text(class::FAINT, number_at, SMALLER * size, FAINT, &number);

        for j in self.table.cycle_indices() {
            let badge = self.badge(row, j);
            badge.draw(
                pen,
                at(self.strip.middle(j).x),
                size,
                MinFontSize::default(),
            );
        }
    }

    /// Draws the row's case and its μ, with a ring round the first component that differs from the
    /// row before.
    fn draw_mu_of_row(self, pen: &mut impl Pen, row: usize, y: f64, size: f64) {
        const RING_SIZE: Point = Point::new(0.75 * COLUMN_WIDTH, 0.8 * LINE_HEIGHT);
        const ROSE_WIDTH: f64 = 2.0;
        const FELL_WIDTH: f64 = 5.0;

        if let Some(case) = self.table.case(row) {
            let at = Point::new(self.column_x(CASE_COLUMN), y);
            pen.text(class::NAME, at, size, INK, case.name());
        }
        let mu = self.table.rows[row].measure.mu;
        for component in Component::ALL {
            let at = Point::new(self.column_x(component.number()), y);
            if self.table.deciding_component(row) == Some(component) {
                let ring = Shape::Pill {
                    at,
                    size: RING_SIZE,
                };
                if self.table.fails_to_rise(row) {
                    pen.shape(class::MU_FELL, ring, Paint::stroke(INK, FELL_WIDTH));
                } else {
                    pen.shape(class::MU_ROSE, ring, Paint::stroke(INK, ROSE_WIDTH));
                }
            }
            pen.text(class::NAME, at, size, INK, &mu.printed(component));
        }
    }
}

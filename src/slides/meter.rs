//! The progress measure μ of the latest rows, with a column for each of its components.

use super::history::{Line, Lines};
use crate::drawing::pen::{FAINT, INK, Paint, Pen, Segment, Shape};
use crate::drawing::{class, text_width};
use crate::game::Point;
use crate::paths::open_chain::{Component, Table};
use crate::words::argument::component_name;

// Lengths are in ems.
pub const WIDTH: f64 = 17.9;
/// The font size of the current row.
const LARGE: f64 = 1.6;
/// From the left of the meter to the middle of `μ =`.
const SYMBOL_X: f64 = 1.4;

/// From the left of the meter to the middle of a component's column.
fn column_x(component: Component) -> f64 {
    match component {
        Component::Guard => 4.3,
        Component::Promise => 8.2,
        Component::Prefix => 12.1,
        Component::MinusNbr => 15.6,
    }
}

#[derive(Clone, Copy)]
pub struct Meter {
    pub left: f64,
    pub lines: Lines,
}

impl Meter {
    pub fn draw(self, pen: &mut impl Pen, table: &Table, current: usize) {
        let em = self.lines.em;
        for component in Component::ALL {
            let at = self.at(column_x(component), self.lines.headings_y());
            pen.text(class::FAINT, at, em, FAINT, component_name(component));
        }
        for line in self.lines.up_to(current) {
            if line.is_current {
                let at = self.at(SYMBOL_X, line.y);
                pen.text(class::NAME, at, LARGE * em, INK, "μ =");
            }
            for component in Component::ALL {
                self.draw_value(pen, table, line, component);
            }
        }
    }

    fn at(self, x_in_ems: f64, y: f64) -> Point {
        Point::new(self.left + x_in_ems * self.lines.em, y)
    }

    /// The first component that differs from the row before is bold, and has an arrow.
    fn draw_value(self, pen: &mut impl Pen, table: &Table, line: Line, component: Component) {
        /// The most characters that fit in a column at the large size.
        const MAX_LARGE: usize = 2;
        /// From the value to its arrow, as a share of the font size.
        const ARROW_GAP: f64 = 0.33;

        let value = table.rows[line.row].measure.mu.printed(component);
        let at = self.at(column_x(component), line.y);
        let mut size = self.lines.em;
        if line.is_current {
            let squeeze = MAX_LARGE as f64 / value.chars().count().max(MAX_LARGE) as f64;
            size *= f64::max(LARGE * squeeze.sqrt(), 1.0);
        }
        let is_deciding = table.deciding_component(line.row) == Some(component);
        if line.is_current || is_deciding {
            pen.text(class::STRONG, at, size, INK, &value);
        } else {
            pen.text(class::FAINT, at, size, FAINT, &value);
        }
        if is_deciding {
            let beside = Point::new(text_width(&value, size) / 2.0 + ARROW_GAP * size, 0.0);
            let has_fallen = table.fails_to_rise(line.row);
            draw_arrow(pen, at + beside, size, self.lines.em, has_fallen);
        }
    }
}

/// Draws an arrow that points up, or a heavier one that points down, beside text of this size.
fn draw_arrow(pen: &mut impl Pen, at: Point, size: f64, em: f64, points_down: bool) {
    const HALF_LENGTH: f64 = 0.3;
    const BARB: f64 = 0.17;
    const ROSE_WIDTH: f64 = 0.08;
    const FELL_WIDTH: f64 = 0.16;

    let (class, sign, width) = if points_down {
        (class::MU_FELL, 1.0, FELL_WIDTH)
    } else {
        (class::MU_ROSE, -1.0, ROSE_WIDTH)
    };
    let forwards = Point::new(0.0, sign * size);
    let tip = at + forwards * HALF_LENGTH;
    let barbs = tip - forwards * BARB;
    let side = Point::new(BARB * size, 0.0);
    let path = [
        Segment::Move(at - forwards * HALF_LENGTH),
        Segment::Line(tip),
        Segment::Move(barbs - side),
        Segment::Line(tip),
        Segment::Line(barbs + side),
    ];
    pen.shape(class, Shape::Path(&path), Paint::stroke(INK, width * em));
}

//! The table of grades of a long run as a picture, with a cell for each grade. Where rows or
//! columns are thinner than a pixel, several are drawn as one, with the value of the first.
//!
//! The functions return SVG path data. For the guard, the prefix and the progress measure μ, see
//! [`Measure`] and [`Component`].

use super::pen::Segment;
use super::svg::{PathData, Xy};
use crate::game::Point;
use crate::paths::open_chain::{Component, Grade, Measure, Row, Table};
use crate::shape::CycleIndex;
use std::fmt::Write;
use std::ops::Range;

/// In pixels: rows that are thinner than this cannot be told apart.
const MIN_DISTINCT_PITCH: f64 = 2.0;

/// One direction of the picture: where its cells lie, in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    /// The edge of the first cell.
    pub origin: f64,
    /// The size of a cell.
    pub pitch: f64,
    /// The number of cells.
    pub count: usize,
    /// The visible pixels are those from 0 to this one.
    pub length: f64,
}

impl Axis {
    /// Where the cell begins.
    pub fn pixel(self, cell: usize) -> f64 {
        self.origin + cell as f64 * self.pitch
    }

    /// Where the pixel lies, counted in cells with a fraction.
    pub fn place(self, pixel: f64) -> f64 {
        (pixel - self.origin) / self.pitch
    }

    /// The cell at the pixel, or the nearest one.
    pub fn cell(self, pixel: f64) -> usize {
        (self.place(pixel) as usize).min(self.count - 1)
    }

    /// The cells in view.
    pub fn visible(self) -> Range<usize> {
        self.cell(0.0)..self.cell(self.length) + 1
    }

    /// How many cells are drawn as one.
    fn stride(self) -> usize {
        (1.0 / self.pitch).ceil() as usize
    }

    /// The first cell of the first band in view. Bands begin at multiples of the stride, so that
    /// they stay the same as the view scrolls.
    fn first_drawn(self) -> usize {
        self.visible().start / self.stride() * self.stride()
    }

    /// The bands in view: the runs of cells that are drawn as one.
    fn bands(self) -> impl Iterator<Item = Range<usize>> {
        let stride = self.stride();
        (self.first_drawn()..self.visible().end)
            .step_by(stride)
            .map(move |first| first..self.count.min(first + stride))
    }
}

/// Where the cells of the table lie. There is a column for each cycle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    pub columns: Axis,
    pub rows: Axis,
}

impl Grid {
    /// The top left corner of a cell.
    fn corner(self, column: usize, row: usize) -> Point {
        Point::new(self.columns.pixel(column), self.rows.pixel(row))
    }

    fn add_rectangle(self, data: &mut String, columns: Range<usize>, rows: Range<usize>) {
        let outline = [
            Segment::Move(self.corner(columns.start, rows.start)),
            Segment::Line(self.corner(columns.end, rows.start)),
            Segment::Line(self.corner(columns.end, rows.end)),
            Segment::Line(self.corner(columns.start, rows.end)),
            Segment::Close,
        ];
        let _ = write!(data, "{}", PathData(&outline));
    }

    /// Path data for the cells that have this grade. The time taken depends on the number of grade
    /// changes in view, not on the number of cells.
    pub fn cells(self, table: &Table, grade: Grade) -> String {
        let visible_end = self.rows.visible().end;
        let stride = self.rows.stride();
        let first_row = self.rows.first_drawn();
        let mut data = String::new();
        for columns in self.columns.bands() {
            let mut row = first_row;
            while row < visible_end {
                let (grade_here, next_change) =
                    table.grade_until(row, CycleIndex::new(columns.start));
                let band_boundary = next_change.min(visible_end).next_multiple_of(stride);
                let rectangle_end = band_boundary.min(self.rows.count);
                if grade_here == grade {
                    self.add_rectangle(&mut data, columns.clone(), row..rectangle_end);
                }
                row = rectangle_end;
            }
        }
        data
    }

    /// Whether rows are too thin to be told apart. In that case [`Self::waves`] is clearer than
    /// [`Self::nbr`].
    pub fn is_dense(self) -> bool {
        self.rows.pitch < MIN_DISTINCT_PITCH
    }

    /// Path data for one cell in each row: that of NBR, the first unsettled cycle.
    pub fn nbr(self, table: &Table) -> String {
        let mut data = String::new();
        for row in self.rows.visible() {
            if let Some(nbr) = table.rows[row].measure.nbr {
                self.add_rectangle(&mut data, nbr.index()..nbr.next().index(), row..row + 1);
            }
        }
        data
    }

    /// Path data for the course of NBR, as diagonal strokes. Each stroke covers consecutive rows in
    /// which NBR moves one cycle to the left per row.
    pub fn waves(self, table: &Table) -> String {
        let mut data = String::new();
        let mut row = self.rows.visible().start;
        let mut last_pixels = None;
        let nbr_moves_one_left =
            |above: &Row, below: &Row| below.measure.nbr.map(CycleIndex::next) == above.measure.nbr;
        for stretch in table.rows[self.rows.visible()].chunk_by(nbr_moves_one_left) {
            if let Some(nbr) = stretch[0].measure.nbr {
                let right_edge = nbr.next().index();
                let left_edge = right_edge - stretch.len();
                let from = self.corner(right_edge, row);
                let to = self.corner(left_edge, row + stretch.len());
                // Strokes on the same pixels are drawn once.
                let pixels = Some([from.rounded(), to.rounded()]);
                if pixels != last_pixels {
                    let _ = write!(data, "M{}L{}", Xy(from), Xy(to));
                }
                last_pixels = pixels;
            }
            row += stretch.len();
        }
        data
    }

    /// Path data for a line that runs down through the rows. `x_of` gives its `x` in each row.
    fn trace(self, table: &Table, x_of: impl Fn(&Measure) -> f64) -> String {
        let mut data = String::new();
        for rows in self.rows.bands() {
            let x = x_of(&table.rows[rows.start].measure);
            let top = Xy(Point::new(x, self.rows.pixel(rows.start)));
            let bottom = Xy(Point::new(x, self.rows.pixel(rows.end)));
            let command = if data.is_empty() { 'M' } else { 'L' };
            let _ = write!(data, "{command}{top}L{bottom}");
        }
        data
    }

    /// Path data for the wall: the line after the cycles that Algorithm 1 is done with.
    pub fn wall(self, table: &Table) -> String {
        self.trace(table, |measure| self.columns.pixel(measure.wall()))
    }

    /// Path data for the end of the prefix.
    pub fn prefix(self, table: &Table) -> String {
        self.trace(table, |measure| self.columns.pixel(measure.prefix))
    }

    /// Path data for a component of μ. Its possible values are scaled so that `x` runs from 0 to
    /// 100.
    pub fn component(self, table: &Table, component: Component) -> String {
        let m = table.m() as f64;
        let range = match component {
            Component::Guard => 0.0..m + 1.0,
            Component::Promise => 0.0..1.0,
            Component::Prefix => 0.0..m,
            Component::MinusNbr => -m..0.0,
        };
        self.trace(table, |measure| {
            let value = measure.mu.get(component) as f64;
            100.0 * (value - range.start) / (range.end - range.start)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::paths::{self, Plan};
    use crate::testing::example;

    /// An axis that is all in view, with a pixel for each cell.
    fn unit_axis(count: usize) -> Axis {
        Axis {
            origin: 0.0,
            pitch: 1.0,
            count,
            length: count as f64,
        }
    }

    /// For each row and column, the grades whose paths cover the cell.
    fn painted_grades(table: &Table) -> Vec<Vec<Vec<Grade>>> {
        let grid = Grid {
            columns: unit_axis(table.m()),
            rows: unit_axis(table.rows.len()),
        };
        let mut painted = vec![vec![Vec::new(); table.m()]; table.rows.len()];
        for grade in Grade::ALL {
            for rectangle in grid.cells(table, grade).split_terminator('Z') {
                let numbers: Vec<usize> = rectangle
                    .split(['M', 'L', ' '])
                    .filter_map(|text| text.parse().ok())
                    .collect();
                let [left, top, _, _, _, bottom, _, _] = numbers[..] else {
                    panic!("not four corners: {rectangle}");
                };
                for row in &mut painted[top..bottom] {
                    row[left].push(grade);
                }
            }
        }
        painted
    }

    #[test]
    fn each_cell_lies_in_the_path_of_its_own_grade_and_no_other() {
        let run = paths::run(&example("slow-chain"), Plan::default()).unwrap();
        let table = run.table.unwrap();
        for (row, cells) in painted_grades(&table).iter().enumerate() {
            for (grade, cell) in table.grades(row).zip(cells) {
                assert_eq!(*cell, [grade], "row {row}");
            }
        }
    }
}

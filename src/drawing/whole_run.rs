//! The table of a long run as a picture, a cell per grade. Where rows or columns are thinner than a
//! pixel, one stands for its neighbours.

use super::svg::Xy;
use crate::game::Point;
use crate::paths::open_chain::{Component, Grade, Measure, Table};
use crate::shape::CycleIndex;
use std::fmt::Write;
use std::ops::Range;

/// One direction of the picture: where its cells lie, in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    /// The edge of the first cell.
    pub origin: f64,
    /// The size of a cell.
    pub pitch: f64,
    pub count: usize,
    /// How far the view reaches, from 0.
    pub length: f64,
}

impl Axis {
    pub fn pixel(self, cell: usize) -> f64 {
        self.origin + cell as f64 * self.pitch
    }

    /// In cells, with a fraction.
    pub fn place(self, pixel: f64) -> f64 {
        (pixel - self.origin) / self.pitch
    }

    pub fn cell(self, pixel: f64) -> usize {
        (self.place(pixel) as usize).min(self.count - 1)
    }

    pub fn visible(self) -> Range<usize> {
        self.cell(0.0)..self.cell(self.length) + 1
    }

    /// So many cells are drawn as one.
    fn stride(self) -> usize {
        (1.0 / self.pitch).ceil() as usize
    }

    /// The runs of cells that are drawn as one.
    fn bands(self) -> impl Iterator<Item = Range<usize>> {
        let Range { start, end } = self.visible();
        let stride = self.stride();
        (start / stride * stride..end)
            .step_by(stride)
            .map(move |first| first..self.count.min(first + stride))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    pub columns: Axis,
    pub rows: Axis,
}

impl Grid {
    fn rectangle(self, data: &mut String, columns: Range<usize>, rows: Range<usize>) {
        let corner = |column, row| Xy(Point::new(self.columns.pixel(column), self.rows.pixel(row)));
        let a = corner(columns.start, rows.start);
        let b = corner(columns.end, rows.start);
        let c = corner(columns.end, rows.end);
        let d = corner(columns.start, rows.end);
        _ = write!(data, "M{a}L{b}L{c}L{d}Z");
    }

    /// Path data for the cells that have this grade. It costs the changes of grade in view, not the
    /// cells.
    pub fn cells(self, table: &Table, grade: Grade) -> String {
        let visible = self.rows.visible();
        let stride = self.rows.stride();
        let mut data = String::new();
        for columns in self.columns.bands() {
            let mut row = visible.start / stride * stride;
            while row < visible.end {
                let (now, until) = table.spell(row, CycleIndex::new(columns.start));
                let next = until
                    .min(visible.end)
                    .next_multiple_of(stride)
                    .min(self.rows.count);
                if now == grade {
                    self.rectangle(&mut data, columns.clone(), row..next);
                }
                row = next;
            }
        }
        data
    }

    /// Whether rows are too thin to be told apart. Then [`Self::waves`] shows NBR better than
    /// [`Self::nbr`].
    pub fn is_dense(self) -> bool {
        self.rows.pitch < 2.0
    }

    /// Path data for the cell of NBR in each row.
    pub fn nbr(self, table: &Table) -> String {
        let mut data = String::new();
        for row in self.rows.visible() {
            if let Some(nbr) = table.rows[row].measure.nbr {
                self.rectangle(&mut data, nbr.index()..nbr.next().index(), row..row + 1);
            }
        }
        data
    }

    /// Path data for NBR as strokes: one for each stretch in which it steps left, row after row.
    pub fn waves(self, table: &Table) -> String {
        let mut data = String::new();
        let mut row = self.rows.visible().start;
        let mut latest = None;
        let stretches = table.rows[self.rows.visible()]
            .chunk_by(|a, b| a.measure.nbr == b.measure.nbr.map(CycleIndex::next));
        for stretch in stretches {
            if let Some(nbr) = stretch[0].measure.nbr.map(CycleIndex::number) {
                let corner =
                    |column, row| Point::new(self.columns.pixel(column), self.rows.pixel(row));
                let ends = [
                    corner(nbr, row),
                    corner(nbr - stretch.len(), row + stretch.len()),
                ];
                // Strokes on the same pixels are drawn once.
                if latest.replace(ends.map(Point::rounded)) != latest {
                    _ = write!(data, "M{}L{}", Xy(ends[0]), Xy(ends[1]));
                }
            }
            row += stretch.len();
        }
        data
    }

    /// Path data for a line down the rows, as far to the right in each as `x` says.
    fn trace(self, table: &Table, x: impl Fn(&Measure) -> f64) -> String {
        let mut data = String::new();
        for rows in self.rows.bands() {
            let x = x(&table.rows[rows.start].measure);
            let [top, bottom] =
                [rows.start, rows.end].map(|row| Xy(Point::new(x, self.rows.pixel(row))));
            _ = write!(
                data,
                "{}{top}L{bottom}",
                if data.is_empty() { 'M' } else { 'L' }
            );
        }
        data
    }

    pub fn wall(self, table: &Table) -> String {
        self.trace(table, |measure| self.columns.pixel(measure.wall()))
    }

    pub fn prefix(self, table: &Table) -> String {
        self.trace(table, |measure| self.columns.pixel(measure.prefix))
    }

    /// A component of μ, from 0 at its least to 100 at its greatest.
    pub fn component(self, table: &Table, component: Component) -> String {
        let m = table.m() as f64;
        let (least, most) = match component {
            Component::Guard => (0.0, m + 1.0),
            Component::Promise => (0.0, 1.0),
            Component::Prefix => (0.0, m),
            Component::MinusNbr => (-m, 0.0),
        };
        self.trace(table, |measure| {
            100.0 * (measure.mu.get(component) as f64 - least) / (most - least)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::paths::{self, Plan};
    use crate::testing::example;

    #[test]
    fn each_cell_lies_in_the_path_of_its_own_grade_and_no_other() {
        let table = paths::run(&example("slow-chain"), Plan::default())
            .unwrap()
            .table
            .unwrap();
        let axis = |count: usize| Axis {
            origin: 0.0,
            pitch: 1.0,
            count,
            length: count as f64,
        };
        let grid = Grid {
            columns: axis(table.m()),
            rows: axis(table.rows.len()),
        };
        let mut painted = vec![vec![Vec::new(); table.m()]; table.rows.len()];
        for grade in Grade::ALL {
            for rectangle in grid.cells(&table, grade).split_terminator('Z') {
                let numbers: Vec<usize> = rectangle
                    .split(['M', 'L', ' '])
                    .filter_map(|text| text.parse().ok())
                    .collect();
                for row in &mut painted[numbers[1]..numbers[5]] {
                    row[numbers[0]].push(grade);
                }
            }
        }
        for (row, cells) in painted.iter().enumerate() {
            assert!(
                table
                    .grades(row)
                    .zip(cells)
                    .all(|(grade, cell)| *cell == [grade]),
                "row {row}"
            );
        }
    }
}

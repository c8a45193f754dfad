//! What a still picture has round a straight chain: the wall, the bracket, and the history with μ.

use crate::drawing::pen::{FAINT, INK, LeastType, PAPER, Paint, Pen, STRONG_TINT, Segment, Shape};
use crate::drawing::strip::{Badge, Strip};
use crate::drawing::{Figure, Rect, parts};
use crate::game::Point;
use crate::paths::open_chain::{Component, Table};
use crate::shape::CycleIndex;
use crate::words::argument::component_name;

const MAX_ROWS: usize = 4;
/// The height of a line of type, the size of that type, and the width of a column of μ.
const LINE: f64 = 40.0;
const TYPE: f64 = 22.0;
const COLUMN: f64 = 92.0;

#[derive(Clone, Copy)]
pub struct Lane {
    pub strip: Strip,
    /// Of the chain with its labels.
    chain: Rect,
    /// How many rows of the history there is room for.
    rows: usize,
}

impl Lane {
    pub fn new(strip: Strip, chain: Rect, table: &Table, has_history: bool) -> Self {
        Self {
            strip,
            chain,
            rows: if has_history {
                table.rows.len().min(MAX_ROWS)
            } else {
                0
            },
        }
    }

    pub fn bounds(self) -> Rect {
        let (left, right) = if self.rows > 0 {
            (-COLUMN, self.ledger(4).x + COLUMN / 2.0)
        } else {
            (0.0, 0.0)
        };
        let bottom = self.line(self.rows) + LINE / 2.0;
        self.chain
            .union(Rect::holding([
                Point::new(left, self.chain.min.y - 1.7 * LINE),
                Point::new(right, bottom),
            ]))
            .grown(12.0)
    }

    /// The height of the middle of a line under the chain. Line 0 has the headings.
    fn line(self, number: usize) -> f64 {
        self.chain.max.y + (number as f64 + 0.5) * LINE
    }

    /// The heading of a column beside the history: the case, and then the components.
    fn ledger(self, column: usize) -> Point {
        Point::new(
            self.edge(self.strip.cycles) + (column as f64 + 0.7) * COLUMN,
            self.line(0),
        )
    }

    /// The right edge of so many cycles.
    fn edge(self, cycles: usize) -> f64 {
        cycles as f64 * self.strip.pitch
    }

    pub fn draw(
        self,
        pen: &mut impl Pen,
        figure: &Figure,
        window: Rect,
        table: &Table,
        row: usize,
    ) {
        let least = figure.shown.least_type;
        let nbr = table.rows[row].measure.nbr;
        self.wall_and_bracket(pen, window, table, row, least);
        // The wall passes behind the label of its link.
        let link =
            CycleIndex::from_number(table.rows[row].measure.wall()).zip(figure.model.shape.chain());
        if let Some(node) = link.map(|(j, chain)| figure.placement.nodes[chain.cycle(j)[0]]) {
            let gap = Shape::Pill {
                at: node.centre + node.label.centre(),
                size: node.label.size() + Point::new(0.0, 8.0),
            };
            pen.shape("gap", gap, Paint::fill(PAPER));
        }
        parts::all(pen, figure, window, |pen, _, j| {
            self.strip.badge(
                pen,
                j,
                Badge::of(table.grade(row, j), nbr == Some(j)),
                least,
            );
            if let Some(size) = least.size(TYPE) {
                pen.cycle_name(
                    Point::new(self.strip.middle(j).x, self.line(0)),
                    size,
                    least.0.max(16.0),
                    j.number(),
                );
            }
        });
        if let Some(size) = least.size(TYPE).filter(|_| self.rows > 0) {
            let names = ["case"]
                .into_iter()
                .chain(Component::ALL.map(component_name));
            for (column, name) in names.enumerate() {
                pen.text("faint", self.ledger(column), 0.85 * size, FAINT, name);
            }
            for (line, row) in (1..).zip((row + 1).saturating_sub(self.rows)..=row) {
                self.history_row(pen, table, row, self.line(line), size);
            }
        }
    }

    fn wall_and_bracket(
        self,
        pen: &mut impl Pen,
        window: Rect,
        table: &Table,
        row: usize,
        least: LeastType,
    ) {
        let measure = table.rows[row].measure;
        let wall = self.edge(measure.wall());
        let top = self.chain.min.y;
        let size = least.size(TYPE);
        let is_seen = |x: f64| (window.min.x..=window.max.x).contains(&x);
        if is_seen(wall) {
            let [from, to] = [top - 0.7 * LINE, self.chain.max.y].map(|y| Point::new(wall, y));
            pen.line("wall", from, to, Paint::stroke(INK, 7.0));
            let name = measure.nbr.map_or("all settled".into(), |_| {
                format!("guard {}", measure.guard_number())
            });
            if let Some(size) = size {
                let side = if wall + 6.0 * size > window.max.x.min(self.chain.max.x) {
                    -1.0
                } else {
                    1.0
                };
                pen.text(
                    "name",
                    from + Point::new(side * (0.28 * name.len() as f64 + 0.4) * size, 10.0),
                    size,
                    INK,
                    &name,
                );
            }
        }
        let start = window.min.x.max(0.0);
        let end = self.edge(measure.prefix).min(window.max.x);
        if measure.nbr.is_some() && end > start + 1.0 {
            let corner = |x: f64, lines: f64| Point::new(x, top - lines * LINE);
            let tick = |x: f64, is_end: bool| corner(x, if is_end { 0.8 } else { 1.05 });
            let path = [
                Segment::Move(tick(start, is_seen(0.0))),
                Segment::Line(corner(start, 1.05)),
                Segment::Line(corner(end, 1.05)),
                Segment::Line(tick(end, is_seen(self.edge(measure.prefix)))),
            ];
            pen.shape("bracket", Shape::Path(&path), Paint::stroke(FAINT, 2.5));
            let name = format!(
                "prefix {}{}",
                measure.prefix,
                measure.promise.map_or("", |_| ", with a promise")
            );
            if let Some(size) = size {
                pen.text(
                    "name",
                    corner(
                        f64::max((start + end) / 2.0, start + 0.27 * name.len() as f64 * size),
                        1.5,
                    ),
                    size,
                    INK,
                    &name,
                );
            }
        }
    }

    fn history_row(self, pen: &mut impl Pen, table: &Table, row: usize, y: f64, size: f64) {
        let measure = table.rows[row].measure;
        let at = |x: f64| Point::new(x, y);
        if measure.nbr.is_some() {
            pen.line(
                "prefix",
                at(0.0),
                at(self.edge(measure.prefix)),
                Paint::stroke(STRONG_TINT, LINE),
            );
        }
        let wall = at(self.edge(measure.wall()));
        let half = Point::new(0.0, LINE / 2.0);
        pen.line("wall", wall - half, wall + half, Paint::stroke(INK, 7.0));
        pen.text(
            "faint",
            at(-COLUMN / 2.0),
            0.85 * size,
            FAINT,
            &if row == 0 {
                "start".into()
            } else {
                row.to_string()
            },
        );
        for (j, grade) in table.cycle_indices().zip(table.grades(row)) {
            Badge::of(grade, measure.nbr == Some(j)).draw(
                pen,
                at(self.strip.middle(j).x),
                size,
                LeastType::default(),
            );
        }
        if let Some(case) = table.case(row) {
            pen.text("name", at(self.ledger(0).x), size, INK, case.name());
        }
        for (column, component) in (1..).zip(Component::ALL) {
            let place = at(self.ledger(column).x);
            if table.deciding_component(row) == Some(component) {
                let (class, width) = if table.fails_to_rise(row) {
                    ("fell", 5.0)
                } else {
                    ("rose", 2.0)
                };
                pen.shape(
                    class,
                    Shape::Pill {
                        at: place,
                        size: Point::new(0.75 * COLUMN, 0.8 * LINE),
                    },
                    Paint::stroke(INK, width),
                );
            }
            pen.text("name", place, size, INK, &measure.mu.printed(component));
        }
    }
}

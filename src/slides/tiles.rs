//! Cutting a picture that is too large for its page into parts. No part is shrunk, so the text
//! keeps its size.

use super::deck::Deck;
use super::stage::Type;
use crate::drawing::pen::MinFontSize;
use crate::drawing::strip::Strip;
use crate::drawing::{NAME_SIZE, RADIUS, Rect};
use crate::game::Point;
use std::collections::BTreeSet;

/// Kept free on each side of a part, for the labels of its nodes.
const MARGIN: f64 = 110.0;
/// The room for labels in a part of a chain that is laid out straight: left and right together.
pub(super) const CHAIN_MARGINS: f64 = 1.4 * MARGIN;
/// A part draws this far beyond its border, so that a node on the border, which two cycles share,
/// is in both parts.
pub(super) const OVERLAP: f64 = 0.6;

/// One part of a picture.
#[derive(Clone, PartialEq)]
pub struct Tile {
    pub svg: String,
    pub width: f64,
}

/// The lines along which a picture is cut.
struct Grid {
    origin: Point,
    cell_size: Point,
}

/// A cell of a [`Grid`]. Cells sort in reading order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cell {
    row: u64,
    column: u64,
}

impl Grid {
    /// Cuts a picture in each direction in which it is larger than the room.
    fn to_fit(bounds: Rect, room: Point) -> Self {
        let cell_side = |side: f64, room: f64| {
            // An uncut side is made a little longer, so that its far end is in the same cell.
            if side <= room {
                side + 1.0
            } else {
                room - 2.0 * MARGIN
            }
        };
        let size = bounds.size();
        Self {
            origin: bounds.min,
            cell_size: Point::new(cell_side(size.x, room.x), cell_side(size.y, room.y)),
        }
    }

    /// Cuts a straight chain between its cycles, into as few parts as fit, all about as long.
    fn between_cycles(strip: Strip, bounds: Rect, room: Point) -> Self {
        let most_cycles = ((room.x - CHAIN_MARGINS) / strip.pitch) as usize;
        let parts = strip.cycles.div_ceil(most_cycles.max(1));
        let cycles_per_part = strip.cycles.div_ceil(parts);
        Self {
            origin: Point::new(0.0, bounds.min.y),
            cell_size: Point::new(strip.width_of(cycles_per_part), bounds.size().y),
        }
    }

    fn cell_at(&self, at: Point) -> Cell {
        /// Puts a node that is exactly on a border in the cell on its left.
        const NUDGE: Point = Point::new(0.5, 0.0);
        let offset = at - self.origin - NUDGE;
        Cell {
            row: (offset.y / self.cell_size.y) as u64,
            column: (offset.x / self.cell_size.x) as u64,
        }
    }

    fn rect(&self, cell: Cell) -> Rect {
        let x = cell.column as f64 * self.cell_size.x;
        let y = cell.row as f64 * self.cell_size.y;
        let min = self.origin + Point::new(x, y);
        Rect {
            min,
            max: min + self.cell_size,
        }
    }
}

impl Deck<'_> {
    /// The parts of the frame's picture in reading order, leaving out the empty ones.
    pub(super) fn tiles(&self, frame: usize, room: Point, text: Type) -> Vec<Tile> {
        let grid = match self.stage.strip {
            Some(strip) if self.bounds.size().x > room.x => {
                Grid::between_cycles(strip, self.bounds, room)
            }
            _ => Grid::to_fit(self.bounds, room),
        };
        let centres = self.stage.placement.nodes.iter().map(|node| node.centre);
        let occupied: BTreeSet<Cell> = centres
            .chain(self.weight_positions())
            .map(|at| grid.cell_at(at))
            .collect();
        occupied
            .into_iter()
            .map(|cell| self.tile(frame, grid.rect(cell).grown(OVERLAP), text))
            .collect()
    }

    fn weight_positions(&self) -> impl Iterator<Item = Point> {
        (0..self.model.document.edges.len())
            .filter_map(|index| self.stage.placement.weight(&self.model, index))
    }

    fn tile(&self, frame: usize, window: Rect, text: Type) -> Tile {
        let view = self.view_of(window, text.min_font());
        Tile {
            svg: self.svg_of_part(frame, window, view, text),
            width: view.size().x,
        }
    }

    /// The window, cut off where the picture ends, and widened to hold all of its nodes' labels and
    /// its weights.
    fn view_of(&self, window: Rect, min_font: MinFontSize) -> Rect {
        const LABEL_MARGIN: f64 = 10.0;
        /// How far a node reaches from its centre, with a long payoff.
        const NODE_REACH: f64 = RADIUS + 30.0;
        const WEIGHT_ROOM: Point = Point::new(100.0, 40.0);

        let far_corner = Point::new(
            window.max.x.min(self.bounds.max.x),
            window.max.y.min(self.bounds.max.y),
        );
        let mut view = Rect::holding([window.min, far_corner]);

        let are_labels_enlarged = min_font.0 > NAME_SIZE;
        let growth = if are_labels_enlarged {
            MinFontSize::GROWTH
        } else {
            1.0
        };
        let disc = Rect::default().grown(NODE_REACH);
        for node in &self.stage.placement.nodes {
            if window.contains(node.centre) {
                let reach = node.label.grown(LABEL_MARGIN).union(disc);
                let enlarged = Rect {
                    min: reach.min * growth,
                    max: reach.max * growth,
                };
                view = view.union(enlarged.shifted(node.centre));
            }
        }
        for at in self.weight_positions() {
            if window.contains(at) {
                view = view.union(Rect::around(at, WEIGHT_ROOM));
            }
        }
        view
    }
}

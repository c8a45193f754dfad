//! A picture that is too large for its page, in parts. None is shrunk, so its type keeps its size.

use super::Deck;
use super::chain::Lane;
use crate::drawing::pen::LeastType;
use crate::drawing::{RADIUS, Rect, svg};
use crate::game::Point;

/// Kept free round a part, for the labels of its nodes.
const MARGIN: f64 = 110.0;

#[derive(Clone, PartialEq)]
pub struct Tile {
    pub svg: String,
    pub width: f64,
}

impl Deck<'_> {
    fn size(&self) -> Point {
        self.bounds.size()
    }

    /// In reading order. A straight chain is broken between its cycles, and empty parts are left
    /// out.
    pub fn tiles(&self, frame: usize, room: Point, least_type: LeastType) -> Vec<Tile> {
        let all = self.bounds;
        let size = self.size();
        let side = |size: f64, room: f64| {
            if size <= room {
                size + 1.0
            } else {
                room - 2.0 * MARGIN
            }
        };
        let (origin, cell) = match self.lane {
            Some(lane) if size.x > room.x => {
                let most = ((room.x - 1.4 * MARGIN) / lane.strip.pitch)
                    .floor()
                    .max(1.0);
                let lines = (lane.strip.cycles as f64 / most).ceil();
                let cycles = (lane.strip.cycles as f64 / lines).ceil();
                (
                    Point::new(0.0, all.min.y),
                    Point::new(cycles * lane.strip.pitch, size.y),
                )
            }
            _ => (
                all.min,
                Point::new(side(size.x, room.x), side(size.y, room.y)),
            ),
        };
        let index = |at: Point| {
            let at = at - origin - Point::new(0.5, 0.0);
            ((at.y / cell.y) as u64, (at.x / cell.x) as u64)
        };
        let tile = |(down, across): (u64, u64)| {
            let min = origin + Point::new(across as f64 * cell.x, down as f64 * cell.y);
            self.tile(
                frame,
                Rect {
                    min,
                    max: min + cell,
                }
                .grown(0.6),
                least_type,
            )
        };
        let mut cells: Vec<_> = self
            .placement
            .nodes
            .iter()
            .map(|node| node.centre)
            .chain(self.weights())
            .map(index)
            .collect();
        cells.sort_unstable();
        cells.dedup();
        cells.into_iter().map(tile).collect()
    }

    /// For a screen with this room and this smallest type, in pixels. Of a long chain, only the
    /// cycles round the step.
    pub fn close_up(&self, frame: usize, room: Point, least_type: f64) -> String {
        /// The largest type in which nodes still have their names, in the picture's units.
        const NAMED: f64 = 27.0;
        let scale = |size: Point| f64::min(room.x / size.x, room.y / size.y);
        let Some(Lane { strip, .. }) = self
            .lane
            .filter(|_| self.size().x * least_type / NAMED > room.x)
        else {
            return self.svg(frame, LeastType(least_type / scale(self.size())));
        };
        let cycles = (((room.x * NAMED / least_type - 1.4 * MARGIN) / strip.pitch) as usize)
            .clamp(1, strip.cycles);
        let current = self
            .spotlight(frame.max(1).min(self.run.len()))
            .cycles
            .first()
            .copied()
            .unwrap_or_default();
        let first = current
            .index()
            .saturating_sub(cycles / 2)
            .min(strip.cycles - cycles);
        let corner = |cycles: usize, y: f64| Point::new(cycles as f64 * strip.pitch, y);
        let window = Rect {
            min: corner(first, self.bounds.min.y),
            max: corner(first + cycles, self.bounds.max.y),
        };
        let view = Rect::around(
            window.centre(),
            window.size() + Point::new(1.4 * MARGIN, 0.0),
        );
        let mut body = String::new();
        self.draw(
            &mut body,
            frame,
            window.grown(0.6),
            LeastType(least_type / scale(view.size())),
        );
        svg::wrap(view, svg::title(&self.model), &body)
    }

    fn weights(&self) -> impl Iterator<Item = Point> {
        (0..self.model.document.edges.len())
            .filter_map(|index| self.placement.weight(&self.model, index))
    }

    fn tile(&self, frame: usize, window: Rect, least_type: LeastType) -> Tile {
        let inside = self
            .placement
            .nodes
            .iter()
            .filter(|node| window.contains(node.centre));
        let reach = inside.flat_map(|node| {
            let rect = node
                .label
                .grown(10.0)
                .union(Rect::default().grown(RADIUS + 30.0));
            [rect.min, rect.max]
                .map(|corner| node.centre + corner * (1.0 + 0.3 * f64::from(least_type.0 > 16.0)))
        });
        let weights = self.weights().filter(|&at| window.contains(at));
        let weights =
            weights.flat_map(|at| [at - Point::new(50.0, 20.0), at + Point::new(50.0, 20.0)]);
        let far = Point::new(
            window.max.x.min(self.bounds.max.x),
            window.max.y.min(self.bounds.max.y),
        );
        let view = Rect::holding(reach.chain(weights).chain([window.min, far]));
        let mut body = String::new();
        self.draw(&mut body, frame, window, least_type);
        Tile {
            svg: svg::wrap(view, svg::title(&self.model), &body),
            width: view.size().x,
        }
    }
}

//! An open chain laid straight, with the same width for each cycle.

use super::geometry::RADIUS;
use super::pen::{INK, LeastType, PAPER, Pen};
use super::placement::{EdgePlace, Placement};
use crate::game::{Node, Point};
use crate::paths::open_chain::Grade;
use crate::shape::{Chain, CycleIndex, Model};
use std::f64::consts::{PI, TAU};

/// The usual distance between neighbours, and from the axis to the nodes beside it.
const GAP: f64 = 85.0;
/// How far an edge from link to link bows out, to keep clear of the grade.
const BOW: f64 = 46.0;
const GRADE: Point = Point::new(58.0, 38.0);

/// The link nodes lie on the axis `y = 0`, and cycle `j` reaches from `x = j × pitch` to the next
/// link.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strip {
    pub pitch: f64,
    pub cycles: usize,
    half_height: f64,
}

/// What stands in the middle of a cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Badge {
    pub text: &'static str,
    pub look: Look,
}

/// For a settled cycle, an unsettled one, and the first unsettled one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    Bare,
    Ringed,
    Filled,
}

/// Where node `at` of `count` on one side of a cycle stands: along from the side's first link, and
/// out from the axis.
fn on_side(at: usize, count: usize, pitch: f64) -> Point {
    match count {
        1 => Point::new(0.5 * pitch, GAP),
        2 => Point::new((0.26 + 0.48 * at as f64) * pitch, GAP),
        _ => {
            let turn = Point::polar(PI * at as f64 / (count - 1) as f64, pitch);
            Point::new(0.5 * pitch - 0.3 * turn.x, GAP + 0.34 * turn.y)
        }
    }
}

impl Strip {
    /// Each cycle runs clockwise: from `[j,1]` on the right, back along the lower side, and forth
    /// along the upper.
    pub fn place(model: &Model, chain: &Chain) -> (Self, Placement) {
        let longer_side = |j| {
            chain
                .down_link(j)
                .map_or(0, |link| (link - 1).max(chain.cycle(j).len() - link - 1))
        };
        let most = chain.cycle_indices().map(longer_side).max().unwrap_or(0);
        let first = chain.cycle(CycleIndex::FIRST);
        let pitch = [
            if most > 1 { 184.0 } else { 160.0 },
            GAP * (most as f64 - 1.0),
            28.0 * first.len() as f64,
        ]
        .into_iter()
        .fold(0.0, f64::max);

        let mut centres = vec![Point::default(); model.game.n()];
        for (k, &i) in first.iter().enumerate() {
            let way = Point::polar(TAU * k as f64 / first.len() as f64, 1.0);
            let x = if first.len() == 3 && k > 0 {
                0.21
            } else {
                0.5 + 0.5 * way.x
            };
            centres[i] = Point::new(x * pitch, way.y * GAP.max(0.5 * pitch));
        }
        for j in chain.cycle_indices().skip(1) {
            let cycle = chain.cycle(j);
            let link = chain.down_link(j).unwrap_or(1);
            let left = j.index() as f64 * pitch;
            centres[cycle[0]] = Point::new(left + pitch, 0.0);
            let lower = &cycle[1..link];
            let upper = &cycle[link + 1..];
            for (at, &i) in lower.iter().enumerate() {
                let place = on_side(at, lower.len(), pitch);
                centres[i] = Point::new(left + pitch - place.x, place.y);
            }
            for (at, &i) in upper.iter().enumerate() {
                let place = on_side(at, upper.len(), pitch);
                centres[i] = Point::new(left + place.x, -place.y);
            }
        }
        let is_on_axis = |i: Node| chain.places(i).any(|place| place.k == 0);
        let bend = |source, target| {
            if is_on_axis(source) && is_on_axis(target) {
                BOW
            } else {
                0.0
            }
        };
        let edges = model.document.edges.iter().map(|edge| EdgePlace {
            bend: bend(edge.source, edge.target),
            weight_at: 0.5,
        });
        let half_height = centres
            .iter()
            .map(|centre| centre.y.abs())
            .fold(BOW, f64::max);
        let placement = Placement {
            pitch: Some(pitch),
            ..Placement::unlabelled(model, centres, edges.collect())
        };
        (
            Self {
                pitch,
                cycles: chain.m(),
                half_height,
            },
            placement,
        )
    }

    /// The same with more room, and with labels beside the nodes.
    pub fn place_with_labels(model: &Model, chain: &Chain) -> (Self, Placement) {
        const ROOM: f64 = 1.25;
        let (strip, mut placement) = Self::place(model, chain);
        for node in &mut placement.nodes {
            node.centre = node.centre * ROOM;
        }
        placement.pitch = Some(strip.pitch * ROOM);
        placement.place_labels(model);
        (
            Self {
                pitch: strip.pitch * ROOM,
                half_height: strip.half_height * ROOM,
                ..strip
            },
            placement,
        )
    }

    /// A name stands on the outer side of its node. That of a link goes below, unless only that
    /// side is crowded.
    pub fn is_named_above(self, model: &Model, placement: &Placement, i: Node) -> bool {
        let at = placement.position(i);
        let is_crowded = |side: f64| {
            let mut others = model
                .game
                .incoming(i)
                .iter()
                .chain(model.game.outgoing(i))
                .map(|arc| placement.position(arc.node));
            others.any(|other| other.y * side > 1.0 && (other.x - at.x).abs() < 0.3 * self.pitch)
        };
        at.y < -1.0 || (at.y < 1.0 && is_crowded(1.0) && !is_crowded(-1.0))
    }

    /// Where cycle `j` shows its grade.
    pub fn middle(self, j: CycleIndex) -> Point {
        Point::new((j.index() as f64 + 0.5) * self.pitch, 0.0)
    }

    pub fn bounds(self) -> super::Rect {
        /// Room for names, above and below.
        const MARGIN: f64 = 44.0;
        let height = self.half_height + RADIUS + MARGIN;
        super::Rect {
            min: Point::new(-22.0, -height),
            max: Point::new(self.cycles as f64 * self.pitch + RADIUS + 10.0, height),
        }
    }

    pub fn badge(self, pen: &mut impl Pen, j: CycleIndex, badge: Badge, least: LeastType) {
        badge.draw(pen, self.middle(j), 28.0, least);
    }
}

impl Badge {
    pub fn of(grade: Grade, is_nbr: bool) -> Self {
        let look = match grade.is_settled() {
            true => Look::Bare,
            false if is_nbr => Look::Filled,
            false => Look::Ringed,
        };
        Self {
            text: grade.symbol(),
            look,
        }
    }

    pub fn draw(self, pen: &mut impl Pen, at: Point, size: f64, least: LeastType) {
        let (class, fill, ink) = if self.look == Look::Filled {
            ("grade loud", INK, PAPER)
        } else {
            ("grade", PAPER, INK)
        };
        if self.look != Look::Bare {
            pen.pill(class, at, GRADE * (size / 28.0), fill, INK);
        }
        if let Some(size) = least.size(size).filter(|_| !self.text.is_empty()) {
            pen.text(class, at, size, ink, self.text);
        }
    }
}

/// A node as its colour, with a mark if it can do better.
pub fn node(pen: &mut impl Pen, figure: &super::Figure, i: Node) {
    let super::Figure {
        model,
        placement,
        s,
        shown,
        ..
    } = figure;
    let at = placement.position(i);
    pen.owner(Some(&model.document.nodes[i].id));
    pen.disc(
        "disc",
        at,
        RADIUS,
        &placement.palette[s[i]],
        shown.least_type,
    );
    if shown.marks && !model.game.plays_best_response(s, i) {
        super::parts::mark(
            pen,
            figure,
            at + Point::new(21.0, if at.y > 0.0 { 14.0 } else { -17.0 }),
        );
    }
    pen.owner(None);
}

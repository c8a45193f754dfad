//! Layouts for a cycle and for a chain of cycles, in which the edges run clockwise.
//!
//! In a chain, a link is a node that two neighbouring cycles share. Cycle `j` shares its down-link
//! with the cycle before it, and its first node `[j,1]` with the cycle after it. The cycle's grade,
//! a symbol for its state, is drawn in its middle.

use crate::drawing::geometry::{SPACING, circumradius};
use crate::game::{Node, Point};
use crate::shape::{Chain, CycleIndex};
use std::f64::consts::{PI, TAU};

/// A chain wider than this bends into an arch, to make use of a screen's height.
const MAX_STRAIGHT_WIDTH: f64 = 1_250.0;
/// A chain of more cycles than this is wound into a spiral.
const MAX_ARCHED_CYCLES: usize = 10;
/// Each side of a chain's cycle is an arc, and this is half its angle. It is less than a right
/// angle, so that neighbouring cycles keep apart.
const HALF_ARC: f64 = 1.15;

/// A simple cycle on a circle, with the first node of `order` at the top.
pub fn ring(order: &[Node]) -> Vec<Point> {
    const MIN_RADIUS: f64 = 120.0;
    let n = order.len();
    let radius = circumradius(n, SPACING).max(MIN_RADIUS);
    let mut points = vec![Point::default(); n];
    for (k, &i) in order.iter().enumerate() {
        points[i] = Point::polar(TAU * k as f64 / n as f64 - PI / 2.0, radius);
    }
    points
}

/// A chain of `n` nodes. Each cycle has its down-link on the left and `[j,1]` on the right, as in
/// Figure 3.
pub fn chain(chain: &Chain, n: usize) -> Vec<Point> {
    let course = Course::of(chain);
    let mut points = vec![Point::default(); n];
    let mut left_link = Point::default();
    let mut heading = course.first_heading(chain.m());
    for j in chain.cycle_indices() {
        let lens = Lens::of(chain, j);
        let along = Point::polar(heading, 1.0);
        for (k, &i) in chain.cycle(j).iter().enumerate() {
            let offset = lens.offset(k);
            points[i] = left_link + along * offset.x + along.left() * offset.y;
        }
        left_link = left_link + along * lens.width;
        heading += course.turn_after(lens.width, heading);
    }
    points
}

/// The line that a chain's link nodes follow. Angles are in radians.
#[derive(Clone, Copy)]
enum Course {
    /// The line turns by the same angle at each link. An angle of zero makes it straight.
    Arch { turn: f64 },
    /// Each lap is `pitch` further out than the one before.
    Spiral { pitch: f64 },
}

impl Course {
    fn of(chain: &Chain) -> Self {
        if chain.m() > MAX_ARCHED_CYCLES {
            return Self::spiral(chain);
        }
        let widths = chain.cycle_indices().map(|j| Lens::of(chain, j).width);
        if widths.sum::<f64>() > MAX_STRAIGHT_WIDTH {
            Self::arch(chain)
        } else {
            Self::Arch { turn: 0.0 }
        }
    }

    fn arch(chain: &Chain) -> Self {
        const MAX_TOTAL_TURN: f64 = 3.0;
        const MAX_TURN: f64 = 0.55;
        let links = chain.m() - 1;
        let turn = f64::min(MAX_TOTAL_TURN / links as f64, MAX_TURN);
        Self::Arch { turn }
    }

    /// A spiral with room for the largest cycle between its laps.
    fn spiral(chain: &Chain) -> Self {
        const HEIGHT_PER_WIDTH: f64 = 0.75;
        const MIN_CYCLE_HEIGHT: f64 = 310.0;
        const LABEL_ROOM: f64 = 220.0;
        // At most, one side of the largest cycle has all of its edges but one.
        let largest_cycle_size = chain.v();
        let widest = width_for(largest_cycle_size - 1);
        let pitch = f64::max(HEIGHT_PER_WIDTH * widest, MIN_CYCLE_HEIGHT) + LABEL_ROOM;
        Self::Spiral { pitch }
    }

    /// The direction of the first of `m` cycles. An arch is level in its middle.
    fn first_heading(self, m: usize) -> f64 {
        match self {
            Self::Arch { turn } => -turn * (m - 1) as f64 / 2.0,
            Self::Spiral { .. } => 0.0,
        }
    }

    /// How far the chain turns after a cycle of this width and direction.
    fn turn_after(self, width: f64, heading: f64) -> f64 {
        /// The radius at which a spiral starts, in pitches.
        const INNER_RADIUS: f64 = 1.6;
        match self {
            Self::Arch { turn } => turn,
            Self::Spiral { pitch } => {
                let laps = heading / TAU;
                let radius = pitch * (INNER_RADIUS + laps);
                // The angle of an arc is its length over its radius.
                width / radius
            }
        }
    }
}

/// The shape of a chain's cycle: two arcs between its links. The cycle runs from `[j,1]` back along
/// the lower arc, and then forth along the upper.
struct Lens {
    lower_edges: usize,
    upper_edges: usize,
    /// The distance between the links.
    width: f64,
}

impl Lens {
    fn of(chain: &Chain, j: CycleIndex) -> Self {
        let size = chain.cycle(j).len();
        // The down-link's position in the cycle is the number of edges from `[j,1]` to it. The
        // first cycle has no down-link, so it is split evenly.
        let lower_edges = chain.down_link(j).unwrap_or(size / 2);
        let upper_edges = size - lower_edges;
        Self {
            lower_edges,
            upper_edges,
            width: width_for(lower_edges.max(upper_edges)),
        }
    }

    /// Where node `k` of the cycle stands: `x` along from the left link, and `y` upwards.
    fn offset(&self, k: usize) -> Point {
        let half_width = self.width / 2.0;
        if k < self.lower_edges {
            let on_arc = self.on_arc(k, self.lower_edges);
            Point::new(half_width * (1.0 - on_arc.x), -on_arc.y)
        } else {
            let on_arc = self.on_arc(k - self.lower_edges, self.upper_edges);
            Point::new(half_width * (1.0 + on_arc.x), on_arc.y)
        }
    }

    /// The point after `step` of an arc's `edges`. `x` runs from −1 to 1, and `y` is the distance
    /// from the line between the links.
    fn on_arc(&self, step: usize, edges: usize) -> Point {
        const MIN_HEIGHT: f64 = 105.0;
        /// If the other side is a single straight edge, this arc alone makes room for the grade.
        const MIN_HEIGHT_ALONE: f64 = 150.0;

        let other_edges = self.lower_edges + self.upper_edges - edges;
        let min_height = if other_edges == 1 {
            MIN_HEIGHT_ALONE
        } else {
            MIN_HEIGHT
        };
        let circular_height = self.width / 2.0 * (HALF_ARC / 2.0).tan();
        let height = f64::max(circular_height, min_height);

        // A point on an arc of the unit circle, from the angle `-HALF_ARC` to `HALF_ARC`. It is
        // scaled so that the arc's ends are at (±1, 0) and its top is at (0, `height`).
        let angle = HALF_ARC * (2.0 * step as f64 / edges as f64 - 1.0);
        let x = angle.sin() / HALF_ARC.sin();
        let y = height * (angle.cos() - HALF_ARC.cos()) / (1.0 - HALF_ARC.cos());
        Point::new(x, y)
    }
}

/// The distance between the two link nodes of a cycle that has this many edges on its longer side.
fn width_for(edges: usize) -> f64 {
    const EDGE_LENGTH: f64 = 104.0;
    const MIN_WIDTH: f64 = 180.0;
    // The edges are equal chords of one circle. A chord's length is proportional to the sine of
    // half its angle, and each edge spans an equal part of the arc.
    let chord = EDGE_LENGTH * HALF_ARC.sin() / (HALF_ARC / edges as f64).sin();
    chord.max(MIN_WIDTH)
}

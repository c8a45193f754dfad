//! Cycles, drawn so that their edges run clockwise.

use crate::drawing::geometry::SPACING;
use crate::game::{Node, Point};
use crate::shape::{Chain, CycleIndex};
use std::f64::consts::{PI, TAU};

/// A chain wider than this bends into an arch, to make use of a screen's height.
const MAX_STRAIGHT: f64 = 1_250.0;
/// The most that a chain turns at a link node, in radians.
const MAX_TURN: f64 = 0.55;
/// A chain of more cycles is wound into a spiral.
const MAX_ARCHED: usize = 10;
/// Half the angle of the arc on either side of a chain's cycle; below a right angle, so neighbours
/// keep apart.
const HALF_ARC: f64 = 1.15;

pub fn ring(order: &[Node]) -> Vec<Point> {
    let n = order.len() as f64;
    let radius = f64::max(SPACING / (2.0 * (PI / n).sin()), 120.0);
    let mut points = vec![Point::default(); order.len()];
    for (k, &i) in order.iter().enumerate() {
        points[i] = Point::polar(TAU * k as f64 / n - PI / 2.0, radius);
    }
    points
}

/// The distance between the two link nodes of a cycle that has this many edges on its longer side.
fn width(edges: usize) -> f64 {
    f64::max(
        104.0 * HALF_ARC.sin() / (HALF_ARC / edges as f64).sin(),
        180.0,
    )
}

/// Each cycle has its down-link on the left and `[j,1]` on the right, as in Figure 3.
pub fn chain(chain: &Chain, n: usize) -> Vec<Point> {
    let mut points = vec![Point::default(); n];
    let pitch = f64::max(0.75 * width(chain.v() - 1), 310.0) + 220.0;
    let down_link = |j: CycleIndex| chain.down_link(j).unwrap_or(chain.cycle(j).len() / 2);
    let width_of = |j: CycleIndex| width(down_link(j).max(chain.cycle(j).len() - down_link(j)));
    let is_arched =
        chain.m() <= MAX_ARCHED && chain.cycle_indices().map(width_of).sum::<f64>() > MAX_STRAIGHT;
    let bend = if is_arched {
        f64::min(3.0 / (chain.m() - 1) as f64, MAX_TURN)
    } else {
        0.0
    };
    let mut left = Point::default();
    let mut turned = -bend * (chain.m() - 1) as f64 / 2.0;
    for j in chain.cycle_indices() {
        let cycle = chain.cycle(j);
        let down_link = down_link(j);
        let width = width_of(j);
        let along = Point::polar(turned, 1.0);
        // From `[j,1]` back along the lower side, then forth along the upper.
        for (k, &i) in cycle.iter().enumerate() {
            let (side, step, edges) = if k < down_link {
                (-1.0, k, down_link)
            } else {
                (1.0, k - down_link, cycle.len() - down_link)
            };
            let angle = HALF_ARC * (2.0 * step as f64 / edges as f64 - 1.0);
            let least = if edges + 1 == cycle.len() {
                150.0
            } else {
                105.0
            };
            let height = f64::max(width / 2.0 * (HALF_ARC / 2.0).tan(), least);
            let rise = height * (angle.cos() - HALF_ARC.cos()) / (1.0 - HALF_ARC.cos());
            points[i] = left
                + along * (width / 2.0 * (1.0 + side * angle.sin() / HALF_ARC.sin()))
                + along.left() * (side * rise);
        }
        left = left + along * width;
        turned += if chain.m() > MAX_ARCHED {
            width / (pitch * (1.6 + turned / TAU))
        } else {
            bend
        };
    }
    points
}

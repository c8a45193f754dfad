//! Finding room for the weights of edges, and for the labels and payoffs of nodes.
//!
//! In a small game they are placed one at a time. Each takes the cheapest of a few candidate
//! places, and then becomes an obstacle to the rest. A place costs more the more it covers, and
//! less the better it looks.

use super::obstacles::{Obstacles, cheapest};
use super::{
    PAYOFF_DISTANCE, PAYOFF_ROOM, Placement, beside_node, beside_node_with_gap, is_small,
    weight_pill_size,
};
use crate::drawing::geometry::{Curve, RADIUS, Rect, centre};
use crate::drawing::label::Label;
use crate::game::{Exact, Point};
use crate::shape::Model;
use std::f64::consts::TAU;

// The cost of covering a square unit of each kind of obstacle.
const LINE_PRICE: f64 = 1.0;
const ARROWHEAD_PRICE: f64 = 4.0;
const NODE_PRICE: f64 = 6.0;
const GRADE_PRICE: f64 = 6.0;
const WEIGHT_PRICE: f64 = 6.0;
const LABEL_PRICE: f64 = 8.0;
const PAYOFF_PRICE: f64 = 8.0;

/// The side of the square obstacle that stands for a node.
const NODE_SIDE: f64 = 2.0 * RADIUS + 4.0;
/// The side of the square obstacle at each sampled point of an edge.
const LINE_SIDE: f64 = 7.0;
/// The side of the square obstacle that stands for an arrowhead.
const ARROWHEAD_SIDE: f64 = 14.0;

/// How many directions from its node are tried for a label or a payoff.
const DIRECTIONS: u32 = 24;

impl Placement {
    /// Finds room for every weight, label and payoff.
    pub fn place_labels(&mut self, model: &Model) {
        if is_small(model) {
            let mut obstacles = self.graph_as_obstacles(model);
            self.place_weights(model, &mut obstacles);
            self.place_node_labels(model, &mut obstacles);
            self.place_payoffs(&mut obstacles);
        } else {
            self.place_opposite_edges(model);
        }
    }

    /// The quick method, for large games. Each label goes on the side away from its node's edges,
    /// and the payoff a quarter turn from the label.
    fn place_opposite_edges(&mut self, model: &Model) {
        /// Sends a label upwards when the edges balance one another.
        const UPWARD_BIAS: Point = Point::new(0.0, -0.05);

        for i in model.game.nodes() {
            let arcs = model.game.incoming(i).iter().chain(model.game.outgoing(i));
            let directions = arcs.map(|arc| (self.position(arc.node) - self.position(i)).unit());
            let away = (UPWARD_BIAS - centre(directions)).unit();
            self.nodes[i].label = beside_node(away, Label::new(model, &self.palette, i).size);
            self.nodes[i].payoff_offset = away.left() * PAYOFF_DISTANCE;
        }
    }

    /// The nodes, grades and edges.
    fn graph_as_obstacles(&self, model: &Model) -> Obstacles {
        let mut obstacles = Obstacles::default();
        for node in &self.nodes {
            obstacles.add(Rect::square(node.centre, NODE_SIDE), NODE_PRICE);
        }
        if let Some(chain) = model.shape.chain() {
            for j in chain.cycle_indices() {
                obstacles.add(self.grade_rect(chain.cycle(j)), GRADE_PRICE);
                if let Some(pitch) = self.pitch {
                    // In a straight chain, the wall may come to stand before any cycle.
                    let line = Point::new(LINE_SIDE, 4.0 * pitch);
                    let left = Point::new(j.index() as f64 * pitch, 0.0);
                    obstacles.add(Rect::around(left, line), LINE_PRICE);
                }
            }
        }
        let curves: Vec<Curve> = (0..self.edges.len())
            .map(|index| self.curve(model, index))
            .collect();
        for point in curves.iter().flat_map(|curve| curve.samples()) {
            obstacles.add(Rect::square(point, LINE_SIDE), LINE_PRICE);
        }
        for curve in &curves {
            let head = curve.to + curve.backwards() * (ARROWHEAD_SIDE / 2.0);
            obstacles.add(Rect::square(head, ARROWHEAD_SIDE), ARROWHEAD_PRICE);
        }
        obstacles
    }

    /// A weight slides along its edge, and prefers the middle.
    fn place_weights(&mut self, model: &Model, obstacles: &mut Obstacles) {
        /// The candidate places along the edge, from 0 at its start to 1 at its end.
        const STOPS: [f64; 6] = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2];
        const OFF_CENTRE_COST: f64 = 500.0;
        for (index, edge) in model.document.edges.iter().enumerate() {
            if edge.weight == Exact::ONE {
                continue;
            }
            let curve = self.curve(model, index);
            let size = weight_pill_size(edge.weight);
            let rect_at = |t: f64| Rect::around(curve.at(t), size);
            let best = cheapest(STOPS, |t| {
                obstacles.cost(rect_at(t)) + OFF_CENTRE_COST * (t - 0.5).abs()
            });
            self.edges[index].weight_at = best;
            obstacles.add(rect_at(best), WEIGHT_PRICE);
        }
    }

    fn place_node_labels(&mut self, model: &Model, obstacles: &mut Obstacles) {
        let middle = Rect::holding(self.nodes.iter().map(|node| node.centre)).centre();
        for (i, node) in self.nodes.iter_mut().enumerate() {
            let size = Label::new(model, &self.palette, i).size;
            let outwards = (node.centre - middle).unit();
            node.label = best_label(&obstacles.near(node.centre), size, outwards);
            let taken = Rect::around(node.centre + node.label.centre(), size);
            obstacles.add(taken, LABEL_PRICE);
        }
    }

    fn place_payoffs(&mut self, obstacles: &mut Obstacles) {
        for node in &mut self.nodes {
            let mut near = obstacles.near(node.centre);
            // A payoff is meant to overlap its own node.
            near.remove_central();
            node.payoff_offset = best_payoff(&near).centre();
            obstacles.add(node.payoff_rect(), PAYOFF_PRICE);
        }
    }
}

/// Unit vectors, evenly spread.
fn directions() -> impl Iterator<Item = Point> {
    (0..DIRECTIONS).map(|step| Point::polar(TAU * f64::from(step) / f64::from(DIRECTIONS), 1.0))
}

/// The place for the label of a node at the origin. It looks best close to the node, straight above
/// or below it, and on the side that faces out of the picture.
fn best_label(obstacles: &Obstacles, size: Point, outwards: Point) -> Rect {
    const GAPS: [f64; 3] = [0.0, 12.0, 26.0];
    // A label may be enlarged to be legible.
    const MARGIN: f64 = 5.0;
    const GAP_COST: f64 = 9.0;
    const VERTICAL_REWARD: f64 = 30.0;
    const OUTWARD_REWARD: f64 = 12.0;

    let options = directions().flat_map(|direction| GAPS.map(|gap| (direction, gap)));
    let (direction, gap) = cheapest(options, |(direction, gap)| {
        let rect = beside_node_with_gap(direction, size, gap);
        let adjustment = GAP_COST * gap
            - VERTICAL_REWARD * direction.y.abs().powi(4)
            - OUTWARD_REWARD * direction.dot(outwards);
        obstacles.cost(rect.grown(MARGIN)) + adjustment
    });
    beside_node_with_gap(direction, size, gap)
}

/// The place for the payoff of a node at the origin. It looks best at the upper right.
fn best_payoff(obstacles: &Obstacles) -> Rect {
    const UPPER_RIGHT_REWARD: f64 = 5.0;

    let rect_towards = |direction: Point| Rect::around(direction * PAYOFF_DISTANCE, PAYOFF_ROOM);
    let best = cheapest(directions(), |direction| {
        obstacles.cost(rect_towards(direction)) - UPPER_RIGHT_REWARD * (direction.x - direction.y)
    });
    rect_towards(best)
}

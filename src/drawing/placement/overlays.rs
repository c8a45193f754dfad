//! Finding room for what is drawn over a finished picture, in which nothing else may move.

use super::obstacles::{Obstacles, cheapest};
use super::{Placement, weight_pill_size};
use crate::drawing::geometry::{Curve, RADIUS, Rect};
use crate::game::{Node, Point};
use crate::shape::Model;

impl Placement {
    /// A curve for an edge that the game lacks: straight, or bent so that its middle keeps clear of
    /// other nodes and their labels.
    pub fn clear_curve(&self, source: Node, target: Node) -> Curve {
        const BEND: f64 = 3.0 * RADIUS;
        /// Any clearance beyond this is as good as this.
        const ENOUGH: f64 = 3.0 * RADIUS;

        let clearance = |curve: Curve| {
            let middle = curve.middle();
            self.nodes
                .iter()
                .enumerate()
                .filter(|&(i, _)| i != source && i != target)
                .flat_map(|(_, node)| [node.centre, node.centre + node.label.centre()])
                .map(|taken| (taken - middle).length())
                .fold(ENOUGH, f64::min)
        };
        let curves = [0.0, BEND, -BEND]
            .map(|bend| Curve::between(self.position(source), self.position(target), bend));
        // The clearance is negated so that the greatest one wins.
        cheapest(curves, |curve| -clearance(curve))
    }

    /// Where a tag of this size goes on an edge of a chain: near its middle, and off its weight,
    /// the grades and the labels of its ends.
    pub fn tag(&self, model: &Model, index: usize, size: Point) -> Point {
        /// How far along the edge the tag may stand, best first.
        const STOPS: [f64; 4] = [0.5, 0.4, 0.6, 0.3];
        /// How far to the left of the edge it may stand, best first.
        const SHIFTS: &[f64] = &[0.0, 10.0, -10.0];
        /// The shifts to try instead if the edge's weight is written on it.
        const SHIFTS_PAST_WEIGHT: &[f64] = &[26.0, -26.0, 44.0, -44.0];
        const MARGIN: f64 = 2.0;

        let curve = self.curve(model, index);
        let left = (curve.to - curve.from).unit().left();
        let has_weight = self.weight(model, index).is_some();
        let shifts = if has_weight {
            SHIFTS_PAST_WEIGHT
        } else {
            SHIFTS
        };
        let options = STOPS
            .into_iter()
            .flat_map(|t| shifts.iter().map(move |&shift| curve.at(t) + left * shift));
        let obstacles = self.obstacles_at_edge(model, index);
        cheapest(options, |at| {
            obstacles.cost(Rect::around(at, size).grown(MARGIN))
        })
    }

    /// The edge's weight, its two nodes with all that they show, and the grades of their cycles.
    fn obstacles_at_edge(&self, model: &Model, index: usize) -> Obstacles {
        const WEIGHT_PRICE: f64 = 6.0;
        const OTHER_PRICE: f64 = 1.0;

        let edge = model.document.edges[index];
        let mut obstacles = Obstacles::default();
        if let Some(at) = self.weight(model, index) {
            let pill = Rect::around(at, weight_pill_size(edge.weight));
            obstacles.add(pill, WEIGHT_PRICE);
        }
        for i in [edge.source, edge.target] {
            let node = &self.nodes[i];
            obstacles.add(node.label_rect(), OTHER_PRICE);
            obstacles.add(node.payoff_rect(), OTHER_PRICE);
            obstacles.add(Rect::square(node.centre, 2.0 * RADIUS), OTHER_PRICE);
            if let Some(chain) = model.shape.chain() {
                for place in chain.places(i) {
                    obstacles.add(self.grade_rect(chain.cycle(place.j)), OTHER_PRICE);
                }
            }
        }
        obstacles
    }
}

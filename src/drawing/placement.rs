//! Placing labels and bending edges so that they keep clear of one another.

use super::geometry::{Curve, RADIUS, Rect, centre};
use super::label::{Label, text_width};
use super::palette::Palette;
use super::pen::Segment;
use crate::game::{Exact, Lists, Node, Point};
use crate::shape::Model;
use std::f64::consts::TAU;

/// Up to this many nodes and edges, every label looks at the whole picture; above, only at its
/// node's edges.
const CAREFUL: usize = 400;
const DIRECTIONS: u32 = 24;
/// The room kept for a cycle's grade and name.
const GRADE_SIZE: Point = Point::new(50.0, 52.0);
/// The same for a payoff.
const BADGE_SIZE: Point = Point::new(32.0, 22.0);

/// All that a picture needs besides the game and a joint strategy. It does not change from frame to
/// frame.
#[derive(Clone, Debug)]
pub struct Placement {
    pub palette: Palette,
    pub nodes: Vec<NodePlace>,
    pub edges: Vec<EdgePlace>,
    /// Per node, the edges at it.
    pub incident: Lists<usize>,
    /// If a chain lies straight, the width of each cycle.
    pub pitch: Option<f64>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct NodePlace {
    pub centre: Point,
    /// Its label, and the centre of its payoff, relative to the node.
    pub label: Rect,
    pub badge: Point,
}

#[derive(Clone, Copy, Debug)]
pub struct EdgePlace {
    pub bend: f64,
    /// How far along the edge its weight stands, from 0 to 1.
    pub weight_at: f64,
}

pub fn weight_size(weight: Exact) -> Point {
    Point::new(text_width(&weight.to_string(), 15.0) + 10.0, 20.0)
}

fn is_small(model: &Model) -> bool {
    model.document.nodes.len() + model.document.edges.len() <= CAREFUL
}

/// What labels should keep off, each with the cost of covering a square unit of it.
type Obstacles = Vec<(Rect, f64)>;

fn cost(obstacles: &[(Rect, f64)], rect: Rect) -> f64 {
    obstacles
        .iter()
        .filter(|(other, _)| other.meets(rect))
        .map(|(other, price)| other.overlap(rect) * price)
        .sum()
}

fn cheapest<T>(options: impl Iterator<Item = (T, f64)>) -> Option<T> {
    options
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(option, _)| option)
}

impl Placement {
    /// The nodes and edges in these places, with no room found for labels.
    pub fn unlabelled(model: &Model, centres: Vec<Point>, edges: Vec<EdgePlace>) -> Self {
        let document = &model.document;
        let ends = document
            .edges
            .iter()
            .enumerate()
            .flat_map(|(index, edge)| [(edge.source, index), (edge.target, index)]);
        Self {
            palette: Palette::new(document),
            nodes: centres
                .into_iter()
                .map(|centre| NodePlace {
                    centre,
                    ..NodePlace::default()
                })
                .collect(),
            edges,
            incident: Lists::grouped(document.nodes.len(), ends),
            pitch: None,
        }
    }

    /// With each node where the document has it.
    pub fn new(model: &Model) -> Self {
        let document = &model.document;
        let careful = is_small(model);
        let mut all = Self::unlabelled(
            model,
            model.game.nodes().map(|i| document.position(i)).collect(),
            Vec::new(),
        );
        all.edges = (0..document.edges.len())
            .map(|edge| EdgePlace {
                bend: all.bend(model, edge, careful),
                weight_at: 0.5,
            })
            .collect();
        all.place_labels(model);
        all
    }

    pub fn place_labels(&mut self, model: &Model) {
        if is_small(model) {
            self.place_carefully(model)
        } else {
            self.place_quickly(model)
        }
    }

    pub fn position(&self, i: Node) -> Point {
        self.nodes[i].centre
    }

    pub fn positions(&self, nodes: &[Node]) -> impl Iterator<Item = Point> {
        nodes.iter().map(|&i| self.position(i))
    }

    /// A label that has grown by this factor stands further out.
    pub fn label_centre(&self, i: Node, growth: f64) -> Point {
        self.position(i) + self.nodes[i].label.centre() * (1.0 + (growth - 1.0) / 2.0)
    }

    /// The centres of the node's chips, if its label is drawn.
    pub fn chips(
        &self,
        model: &Model,
        i: Node,
        least: super::pen::LeastType,
    ) -> Vec<(crate::game::Colour, Point)> {
        use super::label::NAME_SIZE;
        let Some(growth) = least.size(NAME_SIZE).map(|size| size / NAME_SIZE) else {
            return Vec::new();
        };
        let origin = self.label_centre(i, growth);
        Label::new(model, i)
            .chips
            .into_iter()
            .map(|(offer, place)| (offer.colour, origin + place * growth))
            .collect()
    }

    pub fn curve(&self, model: &Model, index: usize) -> Curve {
        let edge = model.document.edges[index];
        Curve::between(
            self.position(edge.source),
            self.position(edge.target),
            self.edges[index].bend,
        )
    }

    /// For an edge that the game lacks: straight, or bent so that its middle keeps clear of other
    /// nodes and their labels.
    pub fn clear_curve(&self, source: Node, target: Node) -> Curve {
        let others = || {
            self.nodes
                .iter()
                .enumerate()
                .filter(|&(i, _)| i != source && i != target)
        };
        let clearance = |curve: &Curve| {
            let taken =
                others().flat_map(|(_, node)| [node.centre, node.centre + node.label.centre()]);
            taken
                .map(|at| (at - curve.at(0.5)).length())
                .fold(3.0 * RADIUS, f64::min)
        };
        let bent =
            |bend: f64| Curve::between(self.position(source), self.position(target), bend * RADIUS);
        let clearer = |best: Curve, next: Curve| {
            if clearance(&next) > clearance(&best) {
                next
            } else {
                best
            }
        };
        [3.0, -3.0].map(bent).into_iter().fold(bent(0.0), clearer)
    }

    /// Where the edge's weight stands, unless that is 1 and so is not written.
    pub fn weight(&self, model: &Model, index: usize) -> Option<Point> {
        (model.document.edges[index].weight != Exact::ONE)
            .then(|| self.curve(model, index).at(self.edges[index].weight_at))
    }

    /// The inside of a cycle, which follows its edges where they bend.
    pub fn outline(&self, model: &Model, cycle: &[Node]) -> Vec<Segment> {
        let mut segments = vec![Segment::Move(self.position(cycle[0]))];
        for (&from, &to) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
            let is_bent = |&&edge: &&usize| {
                model.document.edges[edge].target == to && self.edges[edge].bend != 0.0
            };
            if let Some(curve) = self.incident[from]
                .iter()
                .find(is_bent)
                .map(|&edge| self.curve(model, edge))
            {
                segments.extend([
                    Segment::Line(curve.from),
                    Segment::Bend(curve.control, curve.to),
                ]);
            }
            segments.push(Segment::Line(self.position(to)));
        }
        segments.push(Segment::Close);
        segments
    }

    /// Where a cycle of a chain shows its grade.
    pub fn middle(&self, cycle: &[Node]) -> Point {
        match self.pitch {
            Some(pitch) => self.position(cycle[0]) - Point::new(pitch / 2.0, 0.0),
            None => centre(self.positions(cycle)),
        }
    }

    /// Where a tag of this size goes on an edge of a chain: near its middle, and off the grades and
    /// the ends' labels.
    pub fn tag(&self, model: &Model, index: usize, size: Point) -> Point {
        let edge = model.document.edges[index];
        let curve = self.curve(model, index);
        let weight = self
            .weight(model, index)
            .map(|at| (Rect::around(at, weight_size(edge.weight)), 6.0));
        let mut obstacles = Obstacles::from_iter(weight);
        for i in [edge.source, edge.target] {
            let at = self.position(i);
            let own = [
                (self.nodes[i].label.centre(), self.nodes[i].label.size()),
                (self.nodes[i].badge, BADGE_SIZE),
                (Point::default(), Point::new(2.0, 2.0) * RADIUS),
            ];
            obstacles.extend(own.map(|(offset, size)| (Rect::around(at + offset, size), 1.0)));
            let cycles = model
                .shape
                .chain()
                .into_iter()
                .flat_map(|chain| chain.places(i).map(|place| chain.cycle(place.j)));
            obstacles
                .extend(cycles.map(|cycle| (Rect::around(self.middle(cycle), GRADE_SIZE), 1.0)));
        }
        let side = (curve.to - curve.from).unit().left();
        let shifts: &[f64] = if weight.is_some() {
            &[26.0, -26.0, 44.0, -44.0]
        } else {
            &[0.0, 10.0, -10.0]
        };
        let options = [0.5, 0.4, 0.6, 0.3]
            .into_iter()
            .flat_map(|t| shifts.iter().map(move |&shift| curve.at(t) + side * shift));
        cheapest(options.map(|at| (at, cost(&obstacles, Rect::around(at, size).grown(2.0)))))
            .unwrap_or(curve.control)
    }

    /// The rectangle that holds the whole picture.
    pub fn bounds(&self, model: &Model) -> Rect {
        let corners = model.game.nodes().flat_map(|i| {
            let rect = self.nodes[i]
                .label
                .union(Rect::default().grown(RADIUS + 14.0));
            [rect.min, rect.max].map(|corner| corner + self.position(i))
        });
        let bent = (0..self.edges.len()).filter(|&edge| self.edges[edge].bend != 0.0);
        Rect::holding(corners.chain(bent.map(|edge| self.curve(model, edge).at(0.5))))
    }

    /// Each label goes opposite the node's edges.
    fn place_quickly(&mut self, model: &Model) {
        for i in model.game.nodes() {
            let neighbours = model.game.incoming(i).iter().chain(model.game.outgoing(i));
            let pull =
                centre(neighbours.map(|arc| (self.position(arc.node) - self.position(i)).unit()));
            let away = (Point::new(0.0, -0.05) - pull).unit();
            self.nodes[i].label = beside(away, Label::new(model, i).size, 0.0);
            self.nodes[i].badge = away.left() * (RADIUS + 4.0);
        }
    }

    fn place_carefully(&mut self, model: &Model) {
        let document = &model.document;
        let square = |at: Point, side: f64| Rect::around(at, Point::new(side, side));
        let mut obstacles: Obstacles = model
            .game
            .nodes()
            .map(|i| (square(self.position(i), 2.0 * RADIUS + 4.0), 6.0))
            .collect();
        if let Some(chain) = model.shape.chain() {
            obstacles.extend(
                chain
                    .cycle_indices()
                    .map(|j| (Rect::around(self.middle(chain.cycle(j)), GRADE_SIZE), 6.0)),
            );
        }
        let curves: Vec<Curve> = (0..document.edges.len())
            .map(|edge| self.curve(model, edge))
            .collect();
        obstacles.extend(
            curves
                .iter()
                .flat_map(|curve| curve.samples())
                .map(|point| (square(point, 7.0), 1.0)),
        );
        obstacles.extend(curves.iter().map(|curve| {
            (
                square(curve.to + (curve.control - curve.to).unit() * 7.0, 14.0),
                4.0,
            )
        }));
        for (index, edge) in document
            .edges
            .iter()
            .enumerate()
            .filter(|(_, edge)| edge.weight != Exact::ONE)
        {
            let rect = |t: f64| Rect::around(curves[index].at(t), weight_size(edge.weight));
            let options = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2].into_iter();
            let priced =
                options.map(|t: f64| (t, cost(&obstacles, rect(t)) + 500.0 * (t - 0.5).abs()));
            self.edges[index].weight_at = cheapest(priced).unwrap_or(0.5);
            obstacles.push((rect(self.edges[index].weight_at), 6.0));
        }
        let middle = Rect::holding(model.game.nodes().map(|i| self.position(i))).centre();
        let directions = || {
            (0..DIRECTIONS)
                .map(|step| Point::polar(TAU * f64::from(step) / f64::from(DIRECTIONS), 1.0))
        };
        let near = |obstacles: &Obstacles, at: Point| -> Obstacles {
            let moved = obstacles.iter().map(|&(rect, price)| {
                (
                    Rect {
                        min: rect.min - at,
                        max: rect.max - at,
                    },
                    price,
                )
            });
            moved
                .filter(|(rect, _)| rect.meets(Rect::default().grown(260.0)))
                .collect()
        };
        for i in model.game.nodes() {
            let at = self.position(i);
            let size = Label::new(model, i).size;
            let local = near(&obstacles, at);
            let outwards = (at - middle).unit();
            let options = directions()
                .flat_map(|way| [0.0, 12.0, 26.0].map(|gap| (way, gap)))
                .map(|(way, gap)| {
                    let rect = beside(way, size, gap);
                    let taste = 9.0 * gap - 30.0 * way.y.abs().powi(4) - 12.0 * way.dot(outwards);
                    (rect, cost(&local, rect.grown(3.0)) + taste)
                });
            self.nodes[i].label = cheapest(options).unwrap_or_default();
            obstacles.push((Rect::around(at + self.nodes[i].label.centre(), size), 8.0));
        }
        for i in model.game.nodes() {
            let mut local = near(&obstacles, self.position(i));
            local.retain(|(rect, _)| rect.centre().length() > 1.0);
            let rect =
                |way: Point| Rect::around(way * (RADIUS + 6.0 + 3.0 * way.x.abs()), BADGE_SIZE);
            let way = cheapest(
                directions().map(|way| (way, cost(&local, rect(way)) - 5.0 * (way.x + way.y))),
            );
            self.nodes[i].badge = way.map_or(Point::default(), |way| rect(way).centre());
            obstacles.push((
                Rect::around(self.position(i) + self.nodes[i].badge, BADGE_SIZE),
                8.0,
            ));
        }
    }

    /// The two arcs of A⇄B bend apart, and any edge bends round a node that is in its way.
    fn bend(&self, model: &Model, index: usize, careful: bool) -> f64 {
        let edge = model.document.edges[index];
        let two_way = model.game.has_edge(edge.target, edge.source);
        let options: &[f64] = if two_way {
            &[16.0, 48.0, 80.0]
        } else {
            &[0.0, 44.0, -44.0, 76.0, -76.0]
        };
        let is_clear = |&bend: &f64| {
            let curve =
                Curve::between(self.position(edge.source), self.position(edge.target), bend);
            let others = model
                .game
                .nodes()
                .filter(|&i| i != edge.source && i != edge.target)
                .map(|i| self.position(i));
            others
                .filter(|&at| curve.bounds().grown(2.0 * RADIUS).contains(at))
                .all(|at| curve.distance(at) > RADIUS + 5.0)
        };
        options
            .iter()
            .copied()
            .find(|bend| !careful || is_clear(bend))
            .unwrap_or(options[0])
    }
}

/// A rectangle just clear of a node at the origin, in the direction `way`.
pub fn beside(way: Point, size: Point, gap: f64) -> Rect {
    let clear = size * 0.5 + Point::new(1.0, 1.0) * (RADIUS + 6.0 + gap);
    Rect::around(
        way * f64::min(clear.x / way.x.abs(), clear.y / way.y.abs()),
        size,
    )
}

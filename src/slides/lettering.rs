//! Finding room for the text of a game at a fixed font size. On a slide that is large beside the
//! nodes, so the places that suit the page would overprint. A label with no room is left out.

use crate::drawing::{BADGE_SIZE, Label, NAME_SIZE, Placement, RADIUS, Rect, cheapest, text_width};
use crate::game::{Colour, Exact, Node, Point};
use crate::shape::Model;
use std::f64::consts::{FRAC_PI_2, TAU};

/// How far a node reaches from its centre, with the ring that it gets when it moves.
pub const NODE_REACH: f64 = RADIUS + 5.0;
/// How many directions from its node are tried for a label or a `!`.
const DIRECTIONS: u32 = 24;
/// How often each node chooses the places of its `!` and the letters of its ring.
const ROUNDS: usize = 3;
/// A ring with more arcs than this has no room for their letters.
const MAX_RING_LETTERS: usize = 10;

/// The places of all that is written round the nodes. They stay the same throughout a run.
pub struct Lettering {
    /// The font size.
    pub em: f64,
    pub nodes: Vec<NodeLettering>,
    /// The rectangle that holds the game with its text.
    pub bounds: Rect,
    /// Whether every label has found room, and no weight covers anything.
    pub is_complete: bool,
}

#[derive(Clone, Default)]
pub struct NodeLettering {
    pub label: Option<Rect>,
    /// The centre of the `!` that the node has while it can do better.
    pub mark: Point,
    pub ring_letters: Vec<(Colour, Point)>,
}

/// The radius of the disc behind a `!` of this font size.
pub fn mark_radius(em: f64) -> f64 {
    const MIN_RADIUS: f64 = 11.0;
    f64::max(em / 2.0, MIN_RADIUS)
}

/// The size of the blank pill behind a weight of this font size.
pub fn weight_size(weight: Exact, em: f64) -> Point {
    const PADDING: Point = Point::new(0.3, 0.15);
    Point::new(text_width(&weight.to_string(), em), em) + PADDING * em
}

/// The direction that is this share of the way along arc `k` of a ring. The arcs run clockwise from
/// the bottom.
pub fn along_ring(k: usize, arcs: usize, share: f64) -> Point {
    let turns = (k as f64 + share) / arcs as f64;
    Point::polar(FRAC_PI_2 + turns * TAU, 1.0)
}

/// The rectangle that holds the nodes and edges, without any text.
pub fn bare_bounds(model: &Model, placement: &Placement) -> Rect {
    let centres = placement.nodes.iter().map(|node| node.centre);
    let bulges = (0..placement.edges.len()).map(|index| placement.curve(model, index).middle());
    let nodes = Rect::holding(centres).grown(NODE_REACH);
    bulges.map(Rect::point).fold(nodes, Rect::union)
}

impl Lettering {
    /// Text stays within the `limit`, if there is one.
    pub fn new(
        model: &Model,
        placement: &Placement,
        em: f64,
        limit: Option<Rect>,
        has_ring_letters: bool,
    ) -> Self {
        let mut space = Space::new(model, placement, em, limit);
        let mut is_complete = space.take_weights();
        let mut nodes = vec![NodeLettering::default(); model.game.n()];
        // These cannot be left out. In later rounds each node chooses again, knowing where all the
        // others are.
        let visits = model.game.nodes().cycle().take(ROUNDS * model.game.n());
        for i in visits {
            let node = &mut nodes[i];
            space.texts_of_nodes[i].clear();
            let colours = model.game.offers(i).len();
            if has_ring_letters && (2..=MAX_RING_LETTERS).contains(&colours) {
                node.ring_letters = space.take_ring_letters(i);
            }
            // A node with one colour can never do better.
            if colours > 1 {
                node.mark = space.take_mark(i);
            }
        }
        // A caption names links most often, and they have the most edges, so they choose first.
        let mut order: Vec<Node> = model.game.nodes().collect();
        order.sort_by_key(|&i| std::cmp::Reverse(placement.incident[i].len()));
        for i in order {
            nodes[i].label = space.take_label(i);
            is_complete &= nodes[i].label.is_some();
        }

        let bare = bare_bounds(model, placement);
        Self {
            em,
            nodes,
            bounds: space.all_texts().fold(bare, Rect::union),
            is_complete,
        }
    }
}

/// What is in the picture so far.
struct Space<'a> {
    model: &'a Model,
    placement: &'a Placement,
    em: f64,
    /// Small squares along the edges.
    lines: Vec<Rect>,
    limit: Option<Rect>,
    /// The room of each grade and weight.
    texts: Vec<Rect>,
    /// For each node, the room of its texts that have their place.
    texts_of_nodes: Vec<Vec<Rect>>,
}

impl<'a> Space<'a> {
    fn new(model: &'a Model, placement: &'a Placement, em: f64, limit: Option<Rect>) -> Self {
        const LINE_SIDE: f64 = 5.0;
        const ARROWHEAD_SIDE: f64 = 12.0;
        /// The room for a grade on its pill, in ems of the grade.
        const GRADE_ROOM: Point = Point::new(2.2, 1.4);
        /// The room for a grade above the name of its cycle, in a chain that is not straight.
        const NAMED_GRADE_ROOM: Point = Point::new(2.6, 2.5);

        let mut lines = Vec::new();
        for index in 0..placement.edges.len() {
            let curve = placement.curve(model, index);
            lines.extend(curve.samples().map(|at| Rect::square(at, LINE_SIDE)));
            let head = curve.to + curve.backwards() * (ARROWHEAD_SIDE / 2.0);
            lines.push(Rect::square(head, ARROWHEAD_SIDE));
        }
        let mut texts = Vec::new();
        if let Some(chain) = model.shape.chain() {
            let room = match placement.pitch {
                Some(_) => GRADE_ROOM,
                None => NAMED_GRADE_ROOM,
            };
            for j in chain.cycle_indices() {
                let middle = placement.middle(chain.cycle(j));
                texts.push(Rect::around(middle, room * em.max(BADGE_SIZE)));
            }
        }
        Self {
            model,
            placement,
            em,
            lines,
            limit,
            texts,
            texts_of_nodes: vec![Vec::new(); model.game.n()],
        }
    }

    fn all_texts(&self) -> impl Iterator<Item = Rect> {
        let of_nodes = self.texts_of_nodes.iter().flatten();
        self.texts.iter().chain(of_nodes).copied()
    }

    /// Returns whether the weights keep clear of each other, the grades and the nodes.
    fn take_weights(&mut self) -> bool {
        let mut are_clear = true;
        for (index, edge) in self.model.document.edges.iter().enumerate() {
            if let Some(at) = self.placement.weight(self.model, index) {
                let rect = Rect::around(at, weight_size(edge.weight, self.em));
                let mut nodes = self.placement.nodes.iter();
                are_clear &= nodes.all(|node| distance(rect, node.centre) >= RADIUS);
                are_clear &= covered(self.all_texts(), rect) == 0.0;
                self.texts.push(rect);
            }
        }
        are_clear
    }

    /// Each letter stands just outside its arc.
    fn take_ring_letters(&mut self, i: Node) -> Vec<(Colour, Point)> {
        /// The places to try along an arc, best first.
        const SHARES: [f64; 9] = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12, 0.88];
        const HEIGHT: f64 = 0.85;

        let offers = self.model.game.offers(i);
        let mut letters = Vec::new();
        for (k, offer) in offers.iter().enumerate() {
            let letter = &self.placement.palette[offer.colour].letter;
            let size = Point::new(text_width(letter, self.em), HEIGHT * self.em);
            let directions = SHARES.map(|share| along_ring(k, offers.len(), share));
            let places = directions.map(|direction| self.beside(i, direction, size, 0.0));
            let rect = cheapest(places, |rect| {
                self.cost(i, rect) + self.on_wall(rect) + self.ambiguity(i, rect)
            });
            self.texts_of_nodes[i].push(rect);
            letters.push((offer.colour, rect.centre()));
        }
        letters
    }

    /// A `!` lies on the ring, but clear of the node's letter.
    fn take_mark(&mut self, i: Node) -> Point {
        /// From the centre of the node to the near side of the mark.
        const CLEARANCE: f64 = 20.0;
        /// The side of the square that stands for the mark's disc, in radii.
        const SIDE: f64 = 1.8;

        let node = self.placement.nodes[i];
        let radius = mark_radius(self.em);
        let places = directions_from(node.payoff_offset).map(|direction| {
            let at = node.centre + direction * (CLEARANCE + radius);
            Rect::square(at, SIDE * radius)
        });
        let rect = cheapest(places, |rect| self.cost(i, rect) + self.on_wall(rect));
        self.texts_of_nodes[i].push(rect);
        rect.centre()
    }

    /// The free place that is nearest to the node, and to where the page has the label.
    fn take_label(&mut self, i: Node) -> Option<Rect> {
        /// The gaps to try between the node and its label, in ems.
        const GAPS: [f64; 4] = [0.0, 0.2, 0.4, 0.6];
        /// What a gap of an em costs. A quarter turn from the best direction costs 1.
        const GAP_COST: f64 = 0.4;
        /// The room that a name has to spare, in ems.
        const SPARE: Point = Point::new(0.1, 0.15);

        let label = Label::new(self.model, &self.placement.palette, i);
        let mut size = label.size * (self.em / NAME_SIZE);
        if label.bonuses.is_empty() {
            size = size - SPARE * self.em;
        }
        let best = self.placement.nodes[i].label.centre().unit();
        let mut places = Vec::new();
        for direction in directions_from(best) {
            for gap in GAPS {
                let cost = 1.0 - direction.dot(best) + GAP_COST * gap;
                places.push((cost, self.beside(i, direction, size, gap * self.em)));
            }
        }
        places.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut rects = places.into_iter().map(|(_, rect)| rect);
        let rect = rects.find(|&rect| self.suits_label(i, rect))?;
        self.texts_of_nodes[i].push(rect);
        Some(rect)
    }

    /// Whether the place is free, and clearly nearer to this node than to any other.
    fn suits_label(&self, i: Node, rect: Rect) -> bool {
        /// In ems: how much further off any other node must be.
        const LEAD: f64 = 0.3;

        let centre = self.placement.position(i);
        let least = (rect.centre() - centre).length() + LEAD * self.em;
        let mut others = self.model.game.nodes().filter(|&other| other != i);
        let is_further = |other| (rect.centre() - self.placement.position(other)).length() >= least;

        let is_off_wall = match self.on_wall_at(rect) {
            // The wall leaves a gap for a label that is right above or below its link.
            Some(x) => is_on_axis(self.model, i) && (x - centre.x).abs() < RADIUS,
            None => true,
        };
        is_off_wall && others.all(is_further) && self.cost(i, rect) == 0.0
    }

    /// The rectangle of this size that lies in this direction from the node, and `gap` from it.
    fn beside(&self, i: Node, direction: Point, size: Point, gap: f64) -> Rect {
        let centre = self.placement.position(i);
        let mut rect = Rect::around(centre + direction * NODE_REACH, size);
        while distance(rect, centre) < NODE_REACH + gap {
            rect = rect.shifted(direction);
        }
        rect
    }

    /// How much a text of node `i` would cover in this place.
    fn cost(&self, i: Node, rect: Rect) -> f64 {
        /// To cover text or a node is this many times worse than to cover an edge.
        const PRICE: f64 = 30.0;
        const OUT_OF_BOUNDS: f64 = 1e9;

        if self.limit.is_some_and(|limit| !limit.covers(rect)) {
            return OUT_OF_BOUNDS;
        }
        let others = self.model.game.nodes().filter(|&other| other != i);
        let intrusion = |other| NODE_REACH - distance(rect, self.placement.position(other));
        let on_nodes: f64 = others.map(|other| intrusion(other).max(0.0)).sum();
        let on_texts = covered(self.all_texts(), rect);
        let on_lines = covered(self.lines.iter().copied(), rect);
        PRICE * (on_texts + on_nodes * self.em) + on_lines
    }

    /// The cost of a place so near to another node that a letter might be taken for that node's.
    fn ambiguity(&self, i: Node, rect: Rect) -> f64 {
        /// In ems: how far off another node should be.
        const CLEAR: f64 = 0.5;
        const PRICE: f64 = 5.0;

        let reach = NODE_REACH + CLEAR * self.em;
        let others = self.model.game.nodes().filter(|&other| other != i);
        let nearness = |other| reach - distance(rect, self.placement.position(other));
        PRICE * others.map(nearness).fold(0.0, f64::max)
    }

    /// Where the wall of a straight chain, which may stand before or after any cycle, would cross
    /// the rectangle. Nothing belongs left of the first wall either.
    fn on_wall_at(&self, rect: Rect) -> Option<f64> {
        const HALF_WIDTH: f64 = 0.25;
        let pitch = self.placement.pitch?;
        let x = (rect.centre().x / pitch).round() * pitch;
        let reach = rect.grown(HALF_WIDTH * self.em);
        let is_left_of_chain = reach.min.x < 0.0;
        (is_left_of_chain || (reach.min.x..=reach.max.x).contains(&x)).then_some(x)
    }

    /// The cost of a place that the wall may cross.
    fn on_wall(&self, rect: Rect) -> f64 {
        match self.on_wall_at(rect) {
            Some(_) => rect.size().x * rect.size().y,
            None => 0.0,
        }
    }
}

/// Whether the node is the first of a cycle, and so lies on the axis of a straight chain.
pub fn is_on_axis(model: &Model, i: Node) -> bool {
    let chain = model.shape.chain();
    chain.is_some_and(|chain| chain.places(i).any(|place| place.k == 0))
}

/// Unit vectors all round, from this direction to the opposite one, on alternate sides.
fn directions_from(first: Point) -> impl Iterator<Item = Point> {
    (0..DIRECTIONS).map(move |k| {
        let turn = f64::from(k.div_ceil(2)) * TAU / f64::from(DIRECTIONS);
        let side = if k % 2 == 0 { 1.0 } else { -1.0 };
        Point::polar(first.angle() + side * turn, 1.0)
    })
}

/// The area that the rectangle shares with the others.
fn covered(others: impl Iterator<Item = Rect>, rect: Rect) -> f64 {
    let met = others.filter(|other| other.meets(rect));
    met.map(|other| other.overlap(rect)).sum()
}

fn distance(rect: Rect, point: Point) -> f64 {
    let x = point.x.clamp(rect.min.x, rect.max.x);
    let y = point.y.clamp(rect.min.y, rect.max.y);
    (point - Point::new(x, y)).length()
}

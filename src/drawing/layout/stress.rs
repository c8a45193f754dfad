//! A layout for any graph. It minimises the stress, which measures how much distances on the page
//! differ from distances in the graph. The unit of length is one edge, until [`layout`] scales the
//! result.

use crate::drawing::geometry::{Rect, centre};
use crate::game::{Lists, Point};
use crate::random::Random;
use petgraph::unionfind::UnionFind;
use std::collections::VecDeque;

/// Minimising stress takes quadratic time, so a graph of more nodes goes on a grid.
const MAX_NODES: usize = 150;
/// How often each pair of nodes is adjusted, in [`descend`] and again in [`push_apart`].
const ROUNDS: i32 = 40;

/// The positions of `n` nodes, with neighbours about `spacing` apart. Directions are ignored.
pub fn layout(n: usize, edges: &[(usize, usize)], spacing: f64) -> Vec<Point> {
    let neighbours = Lists::grouped(n, edges.iter().flat_map(|&(a, b)| [(a, b), (b, a)]));
    let points = if n <= MAX_NODES {
        piece_by_piece(&neighbours)
    } else {
        on_grid(&neighbours)
    };
    points.into_iter().map(|point| point * spacing).collect()
}

/// Breadth-first distances. Nodes out of reach count as one further than the furthest.
fn distances(neighbours: &Lists<usize>, from: usize) -> Vec<i32> {
    const UNREACHED: i32 = i32::MAX;
    let mut hops = vec![UNREACHED; neighbours.len()];
    hops[from] = 0;
    let mut queue = VecDeque::from([from]);
    let mut furthest = 0;
    while let Some(i) = queue.pop_front() {
        furthest = furthest.max(hops[i]);
        for &next in &neighbours[i] {
            if hops[next] == UNREACHED {
                hops[next] = hops[i] + 1;
                queue.push_back(next);
            }
        }
    }
    hops.into_iter()
        .map(|hops| hops.min(furthest + 1))
        .collect()
}

/// Lays out each connected piece by itself, and packs them from left to right in rows that are
/// about as wide as a screen.
fn piece_by_piece(neighbours: &Lists<usize>) -> Vec<Point> {
    const MARGIN: f64 = 0.6;
    /// The width of a row, as a multiple of the side of a square that would hold all the nodes.
    const ROW_WIDTH: f64 = 1.6;

    let n = neighbours.len();
    let pieces = connected_pieces(neighbours);
    if pieces.len() == 1 {
        return minimise_stress(neighbours);
    }
    let mut points = vec![Point::default(); n];
    let mut corner = Point::default();
    let mut row_height = 0.0;
    for piece in &pieces {
        if corner.x > ROW_WIDTH * (n as f64).sqrt() {
            corner = Point::new(0.0, corner.y + row_height);
            row_height = 0.0;
        }
        let own_points = minimise_stress(&subgraph(neighbours, piece));
        let bounds = Rect::holding(own_points.iter().copied()).grown(MARGIN);
        let middle = corner + bounds.size() * 0.5;
        for (&i, point) in piece.iter().zip(own_points) {
            points[i] = middle + point - bounds.centre();
        }
        corner.x += bounds.size().x;
        row_height = bounds.size().y.max(row_height);
    }
    points
}

/// The sorted nodes of each connected piece.
fn connected_pieces(neighbours: &Lists<usize>) -> Vec<Vec<usize>> {
    let n = neighbours.len();
    let mut sets = UnionFind::<usize>::new(n);
    for i in 0..n {
        for &j in &neighbours[i] {
            sets.union(i, j);
        }
    }
    let by_representative = Lists::grouped(n, (0..n).map(|i| (sets.find(i), i)));
    by_representative
        .iter()
        .filter(|piece| !piece.is_empty())
        .map(<[usize]>::to_vec)
        .collect()
}

/// A connected piece as a graph of its own, with its nodes numbered from 0.
fn subgraph(neighbours: &Lists<usize>, piece: &[usize]) -> Lists<usize> {
    let renumber = |j: &usize| piece.binary_search(j).expect("a neighbour in the piece");
    piece
        .iter()
        .map(|&i| neighbours[i].iter().map(renumber))
        .collect()
}

/// Two nodes, and their distance in the graph.
#[derive(Clone, Copy)]
struct Pair {
    i: usize,
    j: usize,
    hops: f64,
}

impl Pair {
    fn all(neighbours: &Lists<usize>) -> Vec<Self> {
        let mut pairs = Vec::new();
        for i in 0..neighbours.len() {
            let from_i = distances(neighbours, i);
            for (j, &hops) in from_i[..i].iter().enumerate() {
                pairs.push(Self {
                    i,
                    j,
                    hops: f64::from(hops),
                });
            }
        }
        pairs
    }

    /// The vector from node `j` to node `i`.
    fn gap(self, points: &[Point]) -> Point {
        points[self.i] - points[self.j]
    }

    /// Moves both nodes this share of the way towards being `wanted` apart.
    fn adjust(self, points: &mut [Point], wanted: f64, share: f64) {
        let gap = self.gap(points);
        let shift = gap.unit() * (share * (gap.length() - wanted) / 2.0);
        points[self.i] = points[self.i] - shift;
        points[self.j] = points[self.j] + shift;
    }
}

/// Lays out a connected graph.
fn minimise_stress(neighbours: &Lists<usize>) -> Vec<Point> {
    let mut pairs = Pair::all(neighbours);
    // The nodes start at distinct points of the unit circle.
    let mut points: Vec<Point> = (0..neighbours.len())
        .map(|i| Point::polar(i as f64, 1.0))
        .collect();
    descend(&mut points, &mut pairs);
    push_apart(&mut points, &pairs);
    turn_to_landscape(&mut points);
    points
}

/// Stochastic gradient descent on the stress (Zheng, Pawar and Goodman, 2018). It shuffles the
/// pairs.
fn descend(points: &mut [Point], pairs: &mut [Pair]) {
    const SEED: u64 = 1;
    const LAST_RATE: f64 = 0.05;
    /// The least width of the layout, as a multiple of the side of a square that would hold all the
    /// nodes.
    const MIN_WIDTH: f64 = 1.3;

    let diameter = pairs.iter().map(|pair| pair.hops).fold(1.0, f64::max);
    // A graph of small diameter needs longer edges, or its nodes would not fit.
    let edge_length = f64::max(MIN_WIDTH * (points.len() as f64).sqrt() / diameter, 1.0);
    // The rate falls geometrically. It starts where even the furthest pair is moved all the way.
    let first_rate = diameter * diameter;
    let mut random = Random::new(SEED);
    for round in 0..ROUNDS {
        let progress = f64::from(round) / f64::from(ROUNDS - 1);
        let rate = first_rate * (LAST_RATE / first_rate).powf(progress);
        // A Fisher–Yates shuffle.
        for at in 1..pairs.len() {
            pairs.swap(at, random.below(at + 1));
        }
        for pair in &*pairs {
            let share = f64::min(rate / (pair.hops * pair.hops), 1.0);
            pair.adjust(points, pair.hops * edge_length, share);
        }
    }
}

/// Moves crowded nodes apart.
fn push_apart(points: &mut [Point], pairs: &[Pair]) {
    const MIN_GAP: f64 = 0.9;
    for _ in 0..ROUNDS {
        for pair in pairs {
            if pair.gap(points).length() < MIN_GAP {
                pair.adjust(points, MIN_GAP, 1.0);
            }
        }
    }
}

/// Centres the points on the origin, with their principal axis horizontal, since screens are wide.
fn turn_to_landscape(points: &mut [Point]) {
    let middle = centre(points.iter().copied());
    // The principal axis is a mean direction in which opposite points count alike. Squaring a point
    // as a complex number doubles its angle, which makes opposite points equal. So the mean is
    // taken of the squares, and its angle is halved again.
    let squared = |p: Point| Point::new(p.x * p.x - p.y * p.y, 2.0 * p.x * p.y);
    let mean_square = centre(points.iter().map(|&point| squared(point - middle)));
    let axis = Point::polar(mean_square.angle() / 2.0, 1.0);
    for point in points {
        let offset = *point - middle;
        *point = Point::new(offset.dot(axis), offset.dot(axis.left()));
    }
}

/// Sorts the nodes into columns and rows by their distances from four nodes that are far apart. No
/// two nodes overlap.
fn on_grid(neighbours: &Lists<usize>) -> Vec<Point> {
    /// The width of the grid over its height.
    const ASPECT: f64 = 1.4;

    let n = neighbours.len();
    // Node 0 stands in as a landmark, so that the first real one is the node furthest from it.
    let mut nearest = distances(neighbours, 0);
    let west = next_landmark(neighbours, &mut nearest);
    let east = next_landmark(neighbours, &mut nearest);
    let north = next_landmark(neighbours, &mut nearest);
    let south = next_landmark(neighbours, &mut nearest);

    // The nearer a node is to `west` than to `east`, the further left it goes. Likewise, `north`
    // and `south` decide its place within its column.
    let mut order: Vec<usize> = (0..n).collect();
    order.sort_by_key(|&i| west[i] - east[i]);
    let rows = (n as f64 / ASPECT).sqrt() as usize;
    let mut points = vec![Point::default(); n];
    for (x, column) in order.chunks_mut(rows).enumerate() {
        column.sort_by_key(|&i| north[i] - south[i]);
        let stagger = if x % 2 == 0 { 0.0 } else { 0.5 };
        for (y, &i) in column.iter().enumerate() {
            points[i] = Point::new(x as f64, y as f64 + stagger);
        }
    }
    points
}

/// Makes a landmark of the node that is furthest from those so far, and returns the distances from
/// it. `nearest` holds each node's distance from its nearest landmark.
fn next_landmark(neighbours: &Lists<usize>, nearest: &mut [i32]) -> Vec<i32> {
    let landmark = (0..nearest.len())
        .max_by_key(|&i| nearest[i])
        .expect("at least one node");
    let from_landmark = distances(neighbours, landmark);
    for (least, &hops) in nearest.iter_mut().zip(&from_landmark) {
        *least = hops.min(*least);
    }
    from_landmark
}

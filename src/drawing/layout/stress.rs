//! Any graph, with distances on the page near distances in the graph.

use crate::drawing::geometry::Rect;
use crate::game::{Lists, Point};
use crate::random::Random;
use petgraph::unionfind::UnionFind;
use std::collections::VecDeque;

/// Stress takes quadratic time, so larger graphs go on a grid.
const MAX_STRESSED: usize = 150;
const ROUNDS: i32 = 40;

pub fn layout(n: usize, edges: &[(usize, usize)], spacing: f64) -> Vec<Point> {
    let neighbours = Lists::grouped(n, edges.iter().flat_map(|&(a, b)| [(a, b), (b, a)]));
    let points = if n <= MAX_STRESSED {
        in_rows(&neighbours)
    } else {
        gridded(&neighbours)
    };
    points.into_iter().map(|point| point * spacing).collect()
}

/// Breadth-first distances. Nodes out of reach count as one further than the furthest.
fn distances(neighbours: &Lists<usize>, from: usize) -> Vec<f64> {
    let mut hops = vec![u32::MAX; neighbours.len()];
    let mut queue = VecDeque::from([from]);
    let mut furthest = 0;
    hops[from] = 0;
    while let Some(i) = queue.pop_front() {
        furthest = hops[i];
        for &next in &neighbours[i] {
            if hops[next] == u32::MAX {
                hops[next] = furthest + 1;
                queue.push_back(next);
            }
        }
    }
    hops.into_iter()
        .map(|hops| f64::from(hops.min(furthest + 1)))
        .collect()
}

/// The connected pieces, each laid out by itself, from left to right in rows that are about as wide
/// as a screen.
fn in_rows(neighbours: &Lists<usize>) -> Vec<Point> {
    let n = neighbours.len();
    let mut sets = UnionFind::<usize>::new(n);
    for (i, j) in (0..n).flat_map(|i| neighbours[i].iter().map(move |&j| (i, j))) {
        sets.union(i, j);
    }
    let pieces = Lists::grouped(n, (0..n).map(|i| (sets.find(i), i)));
    if pieces.iter().any(|piece| piece.len() == n) {
        return stressed(neighbours);
    }
    let mut points = vec![Point::default(); n];
    let mut corner = Point::default();
    let mut height = 0.0;
    for piece in pieces.iter().filter(|piece| !piece.is_empty()) {
        let local = |j: &usize| piece.binary_search(j).unwrap_or(0);
        let own = stressed(
            &piece
                .iter()
                .map(|&i| neighbours[i].iter().map(local))
                .collect(),
        );
        let bounds = Rect::holding(own.iter().copied()).grown(0.6);
        if corner.x > 1.6 * (n as f64).sqrt() {
            corner = Point::new(0.0, corner.y + height);
            height = 0.0;
        }
        for (&i, point) in piece.iter().zip(own) {
            points[i] = corner + bounds.size() * 0.5 + point - bounds.centre();
        }
        corner.x += bounds.size().x;
        height = bounds.size().y.max(height);
    }
    points
}

/// Stochastic gradient descent on the stress (Zheng, Pawar and Goodman, 2018), then crowded nodes
/// move apart.
fn stressed(neighbours: &Lists<usize>) -> Vec<Point> {
    let n = neighbours.len();
    let all: Vec<Vec<f64>> = (0..n).map(|i| distances(neighbours, i)).collect();
    let mut pairs: Vec<_> = (0..n)
        .flat_map(|i| (0..i).map(move |j| (i, j)))
        .map(|(i, j)| (i, j, all[i][j]))
        .collect();
    let longest = pairs.iter().map(|pair| pair.2).fold(1.0, f64::max);
    // A graph of small diameter needs longer edges, or its nodes would not fit.
    let stretch = f64::max(1.3 * (n as f64).sqrt() / longest, 1.0);
    let mut random = Random::new(1);
    let mut points: Vec<Point> = (0..n).map(|i| Point::polar(i as f64, 1.0)).collect();
    let mut relax = |i: usize, j: usize, wanted: f64, share: f64, only_apart: bool| {
        let gap = points[i] - points[j];
        if !only_apart || gap.length() < wanted {
            let shift = gap.unit() * (share * (gap.length() - wanted) / 2.0);
            (points[i], points[j]) = (points[i] - shift, points[j] + shift);
        }
    };
    for round in 0..ROUNDS {
        let rate = longest
            * longest
            * (0.05 / (longest * longest)).powf(f64::from(round) / f64::from(ROUNDS - 1));
        for at in 1..pairs.len() {
            pairs.swap(at, random.below(at + 1));
        }
        for &(i, j, hops) in &pairs {
            relax(
                i,
                j,
                hops * stretch,
                f64::min(rate / (hops * hops), 1.0),
                false,
            );
        }
    }
    for _ in 0..ROUNDS {
        for &(i, j, _) in &pairs {
            relax(i, j, 0.9, 1.0, true);
        }
    }
    // Screens are wide, so the longest extent goes across.
    let middle = crate::drawing::centre(points.iter().copied());
    let moments = points
        .iter()
        .map(|&point| point - middle)
        .map(|p| Point::new(p.x * p.x - p.y * p.y, 2.0 * p.x * p.y));
    let moment = crate::drawing::centre(moments);
    let axis = Point::polar(moment.y.atan2(moment.x) / 2.0, 1.0);
    points
        .into_iter()
        .map(|point| {
            Point::new(
                (point - middle).dot(axis),
                (point - middle).dot(axis.left()),
            )
        })
        .collect()
}

/// Columns and rows by the distances from four nodes that are far apart. No two nodes overlap.
fn gridded(neighbours: &Lists<usize>) -> Vec<Point> {
    let n = neighbours.len();
    let mut nearest = distances(neighbours, 0);
    let [west, east, north, south] = [0; 4].map(|_| {
        let from = distances(
            neighbours,
            (0..n)
                .max_by(|&a, &b| nearest[a].total_cmp(&nearest[b]))
                .unwrap_or(0),
        );
        for (least, hops) in nearest.iter_mut().zip(&from) {
            *least = least.min(*hops);
        }
        from
    });

    let mut order = Vec::from_iter(0..n);
    let mut points = vec![Point::default(); n];
    order.sort_by_cached_key(|&i| (west[i] - east[i]) as i64);
    for (x, column) in order
        .chunks_mut((n as f64 / 1.4).sqrt() as usize)
        .enumerate()
    {
        column.sort_by_cached_key(|&i| (north[i] - south[i]) as i64);
        for (y, &i) in column.iter().enumerate() {
            points[i] = Point::new(x as f64, y as f64 + 0.5 * (x % 2) as f64);
        }
    }
    points
}

//! A directed graph from left to right, with its sinks in the last column and each loop as one
//! block (after Sugiyama).

use super::stress;
use crate::drawing::geometry::Rect;
use crate::game::Point;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;
use std::collections::HashMap;

const SWEEPS: usize = 12;
const GAP: Point = Point::new(64.0, 12.0);
/// Round a loop's vertices, and above them for its caption.
const PADDING: f64 = 26.0;

pub struct Flow {
    pub points: Vec<Point>,
    /// The strongly connected components of more than one vertex, each with its frame.
    pub loops: Vec<(Vec<usize>, Rect)>,
    /// Per edge, the level stretches on which it crosses the columns between its ends; `None`
    /// inside a loop.
    pub lanes: Vec<Option<Vec<Rect>>>,
}

/// A vertex, a loop, or a place where the edges to one vertex cross a column.
#[derive(Default)]
struct Block {
    /// Counted from the right.
    column: usize,
    size: Point,
    y: f64,
    neighbours: Vec<usize>,
}

pub fn flow(n: usize, edges: &[(usize, usize)], size: Point) -> Flow {
    let mut graph = DiGraph::<(), ()>::new();
    let vertices: Vec<_> = (0..n).map(|_| graph.add_node(())).collect();
    for &(from, to) in edges {
        graph.add_edge(vertices[from], vertices[to], ());
    }
    // Each comes after all that it leads to.
    let components: Vec<Vec<usize>> = kosaraju_scc(&graph)
        .into_iter()
        .map(|component| component.into_iter().map(|v| v.index()).collect())
        .collect();
    let mut blocks = Vec::<Block>::new();
    let mut home = vec![0; n];
    let mut offsets = vec![Point::default(); n];
    for members in &components {
        let (inner, extent) = inside(members, edges, size);
        for (&vertex, offset) in members.iter().zip(inner) {
            home[vertex] = blocks.len();
            offsets[vertex] = offset;
        }
        let onward = edges
            .iter()
            .filter(|(from, to)| members.contains(from) && !members.contains(to));
        let column = onward
            .map(|&(_, to)| blocks[home[to]].column + 1)
            .max()
            .unwrap_or(0);
        blocks.push(Block {
            column,
            size: extent,
            ..Block::default()
        });
    }

    let mut crossings = HashMap::new();
    let route = |&(from, to): &(usize, usize)| {
        let first = home[from];
        let last = home[to];
        let between = (blocks[last].column + 1..blocks[first].column)
            .rev()
            .map(|column| {
                *crossings.entry((to, column)).or_insert_with(|| {
                    blocks.push(Block {
                        column,
                        ..Block::default()
                    });
                    blocks.len() - 1
                })
            });
        let between: Vec<usize> = between.collect();
        for pair in [&[first], &between[..], &[last]]
            .concat()
            .windows(2)
            .filter(|_| first != last)
        {
            blocks[pair[0]].neighbours.push(pair[1]);
            blocks[pair[1]].neighbours.push(pair[0]);
        }
        (first != last).then_some(between)
    };
    let routes: Vec<_> = edges.iter().map(route).collect();

    let columns = order(&mut blocks);
    let place = |block: usize| columns[blocks[block].column].0 + Point::new(0.0, blocks[block].y);
    let lane = |block: usize| {
        Rect::around(
            place(block),
            Point::new(columns[blocks[block].column].1, 0.0),
        )
    };
    let frames = (0..components.len()).map(|block| Rect::around(place(block), blocks[block].size));
    Flow {
        points: (0..n)
            .map(|vertex| place(home[vertex]) + offsets[vertex])
            .collect(),
        lanes: routes
            .into_iter()
            .map(|route| Some(route?.into_iter().map(lane).collect()))
            .collect(),
        loops: components
            .iter()
            .cloned()
            .zip(frames)
            .filter(|(members, _)| members.len() > 1)
            .collect(),
    }
}

/// Where a component's vertices stand, from its middle, and its size.
fn inside(members: &[usize], edges: &[(usize, usize)], size: Point) -> (Vec<Point>, Point) {
    if members.len() == 1 {
        return (vec![Point::default()], size);
    }
    let local = |vertex: usize| members.iter().position(|&member| member == vertex);
    let own: Vec<_> = edges
        .iter()
        .filter_map(|&(from, to)| local(from).zip(local(to)))
        .collect();
    let stretched =
        |point: Point| Point::new(point.y * (0.9 * size.x + 44.0), point.x * (size.y + 44.0));
    let points: Vec<Point> = stress::layout(members.len(), &own, 1.0)
        .into_iter()
        .map(stretched)
        .collect();
    let bounds = Rect::holding(points.iter().copied());
    (
        points
            .into_iter()
            .map(|point| point - bounds.centre())
            .collect(),
        bounds.grown(PADDING).size() + size,
    )
}

/// Stacks each column in the order of its neighbours' heights. Returns the middle and the width of
/// each.
fn order(blocks: &mut [Block]) -> Vec<(Point, f64)> {
    let mut columns = vec![
        Vec::new();
        blocks
            .iter()
            .map(|block| block.column + 1)
            .max()
            .unwrap_or(0)
    ];
    for (index, block) in blocks.iter().enumerate() {
        columns[block.column].push(index);
    }
    for sweep in 0..SWEEPS {
        for column in &mut columns {
            let pull = |index: usize| {
                let Block {
                    column,
                    y,
                    neighbours,
                    ..
                } = &blocks[index];
                // The first sweep goes by the columns that are placed already, and the later ones
                // by both sides.
                let counted = neighbours
                    .iter()
                    .map(|&other| &blocks[other])
                    .filter(|other| sweep > 0 || other.column < *column);
                let (sum, count) = counted.fold((0.0, 0.0), |(sum, count), other| {
                    (sum + other.y, count + 1.0)
                });
                if count > 0.0 { sum / count } else { *y }
            };
            column.sort_by_cached_key(|&index| pull(index) as i64);
            let mut top = -column
                .iter()
                .map(|&index| blocks[index].size.y + GAP.y)
                .sum::<f64>()
                / 2.0;
            for &index in column.iter() {
                blocks[index].y = top + (blocks[index].size.y + GAP.y) / 2.0;
                top += blocks[index].size.y + GAP.y;
            }
        }
    }
    let mut right = 0.0;
    let measure = |column: &Vec<usize>| {
        let width = column
            .iter()
            .map(|&index| blocks[index].size.x)
            .fold(0.0, f64::max);
        right -= width + GAP.x;
        (Point::new(right + width / 2.0, 0.0), width)
    };
    columns.iter().map(measure).collect()
}

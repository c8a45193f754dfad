//! A layout of a directed graph from left to right, after Sugiyama. The sinks are in the last
//! column, and each [`Loop`] is placed as one block.

use super::ordering::sort_by_coordinate;
use super::stress;
use crate::drawing::geometry::Rect;
use crate::game::Point;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;
use std::collections::HashMap;

/// How often each column is sorted.
const SWEEPS: usize = 12;
/// The gap between columns (`x`), and between the blocks of a column (`y`).
const GAP: Point = Point::new(64.0, 12.0);
/// The padding round a loop's vertices. The loop's caption stands in the padding at the top.
const LOOP_PADDING: f64 = 26.0;

/// Where the vertices, loops and edges of a graph go.
pub struct Flow {
    /// The centre of each vertex.
    pub points: Vec<Point>,
    pub loops: Vec<Loop>,
    /// For each edge, its lanes: the horizontal stretches on which it crosses the columns between
    /// its ends. `None` for an edge inside a loop.
    pub lanes: Vec<Option<Vec<Rect>>>,
}

/// A strongly connected component of more than one vertex.
pub struct Loop {
    pub members: Vec<usize>,
    /// The box that is drawn round it.
    pub frame: Rect,
}

impl Flow {
    /// Lays out a graph of `n` vertices, all of one size.
    pub fn new(n: usize, edges: &[(usize, usize)], vertex_size: Point) -> Self {
        let components = components(n, edges);
        let mut diagram = Diagram::new(n);
        for members in &components {
            diagram.add_component(members, edges, vertex_size);
        }
        let mut routes = Vec::new();
        for &(from, to) in edges {
            routes.push(diagram.add_route(from, to));
        }
        diagram.arrange();

        let points = (0..n).map(|vertex| diagram.position(vertex)).collect();
        let lanes_of = |route: Vec<usize>| route.iter().map(|&block| diagram.lane(block)).collect();
        let lanes = routes
            .into_iter()
            .map(|route| route.map(lanes_of))
            .collect();
        let loops = components
            .into_iter()
            .filter(|members| members.len() > 1)
            .map(|members| Loop {
                frame: diagram.frame_round(members[0]),
                members,
            })
            .collect();
        Self {
            points,
            loops,
            lanes,
        }
    }
}

/// The strongly connected components. Each comes after all that it leads to.
fn components(n: usize, edges: &[(usize, usize)]) -> Vec<Vec<usize>> {
    let mut graph = DiGraph::<(), ()>::new();
    let vertices: Vec<_> = (0..n).map(|_| graph.add_node(())).collect();
    for &(from, to) in edges {
        graph.add_edge(vertices[from], vertices[to], ());
    }
    kosaraju_scc(&graph)
        .into_iter()
        .map(|component| component.into_iter().map(|v| v.index()).collect())
        .collect()
}

/// One item in a column: a vertex, a loop, or a crossing. A crossing is a place where the edges to
/// one vertex pass through the column.
#[derive(Default)]
struct Block {
    /// The index of its column, counted from the right.
    column: usize,
    size: Point,
    centre: Point,
    /// The blocks that edges join it to.
    neighbours: Vec<usize>,
}

/// A layout in the making.
struct Diagram {
    blocks: Vec<Block>,
    /// For each vertex, the index of its block.
    block_of: Vec<usize>,
    /// For each vertex, its offset from the centre of its block.
    offsets: Vec<Point>,
    /// The block of each crossing, by the vertex that its edges lead to and its column.
    crossings: HashMap<(usize, usize), usize>,
    column_widths: Vec<f64>,
}

impl Diagram {
    fn new(n: usize) -> Self {
        Self {
            blocks: Vec::new(),
            block_of: vec![0; n],
            offsets: vec![Point::default(); n],
            crossings: HashMap::new(),
            column_widths: Vec::new(),
        }
    }

    /// Adds a component as one block, to the left of all the components that it leads to. Those
    /// must have been added already, as they are in the order of [`components`].
    fn add_component(&mut self, members: &[usize], edges: &[(usize, usize)], vertex_size: Point) {
        let mut size = vertex_size;
        if members.len() > 1 {
            let points = lay_out_loop(members, edges, vertex_size);
            let bounds = Rect::holding(points.iter().copied());
            for (&vertex, point) in members.iter().zip(points) {
                self.offsets[vertex] = point - bounds.centre();
            }
            size = bounds.grown(LOOP_PADDING).size() + vertex_size;
        }
        for &vertex in members {
            self.block_of[vertex] = self.blocks.len();
        }
        let leaving_edges = edges
            .iter()
            .filter(|(from, to)| members.contains(from) && !members.contains(to));
        let leftmost_target_column = leaving_edges
            .map(|&(_, to)| self.blocks[self.block_of[to]].column)
            .max();
        let column = match leftmost_target_column {
            Some(target_column) => target_column + 1,
            None => 0,
        };
        self.blocks.push(Block {
            column,
            size,
            ..Block::default()
        });
    }

    /// Adds an edge, and returns its crossings from left to right; `None` if it is inside a loop.
    fn add_route(&mut self, from: usize, to: usize) -> Option<Vec<usize>> {
        let first = self.block_of[from];
        let last = self.block_of[to];
        if first == last {
            return None;
        }
        // Columns are counted from the right, so the last block has the lower number.
        let columns_between = self.blocks[last].column + 1..self.blocks[first].column;
        let mut route = Vec::new();
        let mut previous = first;
        for column in columns_between.rev() {
            let crossing = self.crossing(to, column);
            self.join(previous, crossing);
            route.push(crossing);
            previous = crossing;
        }
        self.join(previous, last);
        Some(route)
    }

    /// The block in which the edges to this vertex cross the column. It is added at its first use.
    fn crossing(&mut self, to: usize, column: usize) -> usize {
        *self.crossings.entry((to, column)).or_insert_with(|| {
            self.blocks.push(Block {
                column,
                ..Block::default()
            });
            self.blocks.len() - 1
        })
    }

    fn join(&mut self, a: usize, b: usize) {
        self.blocks[a].neighbours.push(b);
        self.blocks[b].neighbours.push(a);
    }

    /// Gives each block its centre. To keep edges from tangling, the blocks of each column are
    /// stacked in the order of their neighbours' heights.
    fn arrange(&mut self) {
        let mut columns = self.columns();
        for sweep in 0..SWEEPS {
            for column in &mut columns {
                sort_by_coordinate(column, |block| self.wanted_y(block, sweep));
                self.stack(column);
            }
        }
        let mut left = 0.0;
        for column in &columns {
            let widths = column.iter().map(|&block| self.blocks[block].size.x);
            let width = widths.fold(0.0, f64::max);
            left -= width + GAP.x;
            for &block in column {
                self.blocks[block].centre.x = left + width / 2.0;
            }
            self.column_widths.push(width);
        }
    }

    /// The blocks of each column, starting with the rightmost column.
    fn columns(&self) -> Vec<Vec<usize>> {
        let count = self.blocks.iter().map(|block| block.column + 1).max();
        let mut columns = vec![Vec::new(); count.unwrap_or(0)];
        for (index, block) in self.blocks.iter().enumerate() {
            columns[block.column].push(index);
        }
        columns
    }

    /// The mean height of the block's neighbours. A sweep goes from right to left, so in the first
    /// one only the neighbours on the right have a height yet.
    fn wanted_y(&self, block: usize, sweep: usize) -> f64 {
        let block = &self.blocks[block];
        let mut sum = 0.0;
        let mut count = 0.0;
        for &neighbour in &block.neighbours {
            let neighbour = &self.blocks[neighbour];
            let is_on_right = neighbour.column < block.column;
            let has_height = sweep > 0 || is_on_right;
            if has_height {
                sum += neighbour.centre.y;
                count += 1.0;
            }
        }
        if count > 0.0 {
            sum / count
        } else {
            block.centre.y
        }
    }

    /// Puts the blocks one below another, centred on `y = 0`.
    fn stack(&mut self, column: &[usize]) {
        let room = |block: &Block| block.size.y + GAP.y;
        let height: f64 = column.iter().map(|&block| room(&self.blocks[block])).sum();
        let mut top = -height / 2.0;
        for &block in column {
            let block = &mut self.blocks[block];
            block.centre.y = top + room(block) / 2.0;
            top += room(block);
        }
    }

    fn position(&self, vertex: usize) -> Point {
        self.blocks[self.block_of[vertex]].centre + self.offsets[vertex]
    }

    /// The rectangle of the vertex's block.
    fn frame_round(&self, vertex: usize) -> Rect {
        let block = &self.blocks[self.block_of[vertex]];
        Rect::around(block.centre, block.size)
    }

    /// The horizontal stretch across the whole column of a crossing.
    fn lane(&self, crossing: usize) -> Rect {
        let block = &self.blocks[crossing];
        let width = self.column_widths[block.column];
        Rect::around(block.centre, Point::new(width, 0.0))
    }
}

/// The positions of a loop's vertices among themselves. The loop stands upright, to keep its column
/// narrow.
fn lay_out_loop(members: &[usize], edges: &[(usize, usize)], vertex_size: Point) -> Vec<Point> {
    const EDGE_ROOM: f64 = 44.0;
    /// Neighbours are seldom at the same height, so they need less than the whole width of a vertex
    /// between them.
    const WIDTH_SHARE: f64 = 0.9;

    let renumber = |vertex: usize| members.iter().position(|&member| member == vertex);
    let own_edges: Vec<_> = edges
        .iter()
        .filter_map(|&(from, to)| Some((renumber(from)?, renumber(to)?)))
        .collect();
    let x_spacing = WIDTH_SHARE * vertex_size.x + EDGE_ROOM;
    let y_spacing = vertex_size.y + EDGE_ROOM;
    // That layout is wider than it is high, so `x` and `y` are swapped.
    stress::layout(members.len(), &own_edges, 1.0)
        .into_iter()
        .map(|point| Point::new(point.y * x_spacing, point.x * y_spacing))
        .collect()
}

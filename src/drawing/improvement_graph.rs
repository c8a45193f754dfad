//! A picture of the improvement graph. Each vertex is a joint strategy, drawn as a row of chips
//! (small discs) in the colours of the nodes, and each edge is a move.
//!
//! Only a part of the graph may be shown. A vertex is "cut" if it has moves that lead out of that
//! part.

use super::class;
use super::geometry::{Curve, EDGE_GAP, Rect, places_from_middle};
use super::label::text_width;
use super::layout::flow::{Flow, Loop};
use super::palette::Palette;
use super::pen::{CHIP_RADIUS, EDGE, INK, MinFontSize, Paint, Pen, PillStyle, Segment, Shape};
use super::svg::{self, Xy};
use crate::game::Point;
use crate::search::reach::Subgraph;

/// What is written beside a vertex that no move leaves.
const NASH: &str = "Nash";
/// The font size of a remark beside a vertex.
const REMARK_SIZE: f64 = 15.0;
/// The blank border round the picture.
const MARGIN: f64 = 14.0;
const CHIP_SIZE: f64 = 2.0 * CHIP_RADIUS;
/// From the centre of one chip to that of the next.
const CHIP_PITCH: f64 = CHIP_SIZE + 1.0;
/// How much wider and higher a vertex is than its chips.
const VERTEX_PADDING: f64 = 10.0;

/// The width of an edge that the run takes.
const TAKEN_WIDTH: f64 = 4.0;
/// The width of an edge that leaves the current vertex.
const NEXT_WIDTH: f64 = 1.6;
/// The width of any other edge.
const IDLE_WIDTH: f64 = 1.0;
/// The opacity of what cannot be reached from the current vertex.
const FAINT_OPACITY: f64 = 0.3;

/// A graph that is laid out once, and drawn again as the run moves over it.
pub struct Picture {
    pub graph: Subgraph,
    pub bounds: Rect,
    flow: Flow,
    vertex_size: Point,
}

/// The SVG of a picture, from the back to the front.
#[derive(Default)]
struct Layers {
    loops: String,
    faint: String,
    plain: String,
    front: String,
}

impl Layers {
    fn into_svg(self) -> String {
        let Self {
            loops,
            faint,
            plain,
            front,
        } = self;
        format!(r#"{loops}<g opacity="{FAINT_OPACITY}">{faint}</g>{plain}{front}"#)
    }
}

impl Picture {
    pub fn new(graph: Subgraph) -> Self {
        let chips_width = CHIP_PITCH * graph.columns.len() as f64;
        let vertex_size = Point::new(chips_width + VERTEX_PADDING, CHIP_SIZE + VERTEX_PADDING);
        let flow = Flow::new(graph.vertices.len(), &graph.edges, vertex_size);

        let vertices = flow.points.iter().map(|&at| Rect::around(at, vertex_size));
        let lanes = flow.lanes.iter().flatten().flatten().copied();
        let frames = flow.loops.iter().map(|component| component.frame);
        let contents = vertices.chain(lanes).chain(frames).reduce(Rect::union);
        let mut bounds = contents.unwrap_or_default().grown(MARGIN);
        bounds.max.x += text_width(NASH, REMARK_SIZE) + MARGIN;
        Self {
            graph,
            bounds,
            flow,
            vertex_size,
        }
    }

    /// Where the vertex is drawn.
    pub fn place(&self, vertex: usize) -> Rect {
        Rect::around(self.flow.points[vertex], self.vertex_size)
    }

    /// The picture as an `svg` element. `path` lists the vertices that a run visits. What cannot be
    /// reached from the vertex `here` is faint.
    pub fn draw(&self, palette: &Palette, path: &[usize], here: usize) -> String {
        let is_reached = self.graph.reached_from(here);
        let mut layers = Layers::default();
        for component in &self.flow.loops {
            self.draw_loop(&mut layers.loops, component);
        }
        for (index, &(from, to)) in self.graph.edges.iter().enumerate() {
            if path.windows(2).any(|step| step == [from, to]) {
                self.draw_edge(
                    &mut layers.front,
                    index,
                    class::PAYING_EDGE,
                    INK,
                    TAKEN_WIDTH,
                );
            } else if from == here {
                self.draw_edge(
                    &mut layers.front,
                    index,
                    class::PAYING_EDGE,
                    INK,
                    NEXT_WIDTH,
                );
            } else if is_reached[from] {
                self.draw_edge(&mut layers.plain, index, class::IDLE_EDGE, EDGE, IDLE_WIDTH);
            } else {
                self.draw_edge(&mut layers.faint, index, class::IDLE_EDGE, EDGE, IDLE_WIDTH);
            }
        }
        for (vertex, &is_reached) in is_reached.iter().enumerate() {
            let pen = if is_reached || self.is_sink(vertex) {
                &mut layers.front
            } else {
                &mut layers.faint
            };
            if vertex == here {
                self.draw_ring(pen, vertex);
            }
            self.draw_vertex(pen, palette, vertex);
        }
        svg::wrap(self.bounds, "The improvement graph", &layers.into_svg())
    }

    /// Whether no move leaves the vertex, which makes it a Nash equilibrium.
    fn is_sink(&self, vertex: usize) -> bool {
        !self.graph.is_cut[vertex] && self.graph.edges.iter().all(|&(from, _)| from != vertex)
    }

    /// Whether some move leaves this set of vertices.
    fn has_way_out(&self, members: &[usize]) -> bool {
        let leaves = |(from, to): &(usize, usize)| members.contains(from) && !members.contains(to);
        let is_cut = members.iter().any(|&vertex| self.graph.is_cut[vertex]);
        is_cut || self.graph.edges.iter().any(leaves)
    }

    /// Draws a box with a caption round a strongly connected component.
    fn draw_loop(&self, pen: &mut String, component: &Loop) {
        const CAPTION_SIZE: f64 = 14.0;
        const CAPTION_DROP: f64 = 12.0;
        const CORNER_RADIUS: f64 = 14.0;
        let has_way_out = self.has_way_out(&component.members);
        let frame = component.frame;

        let class = if has_way_out { "loop" } else { "loop trap" };
        let corner = Xy(frame.min).pair("x", "y");
        let extent = Xy(frame.size()).pair("width", "height");
        *pen += &format!(r#"<rect class="{class}" rx="{CORNER_RADIUS}" {corner} {extent}/>"#);

        let caption = if has_way_out {
            "a loop"
        } else {
            "a loop with no way out"
        };
        let at = Point::new(frame.centre().x, frame.min.y + CAPTION_DROP);
        pen.text(class::GRADE, at, CAPTION_SIZE, INK, caption);
    }

    /// Draws the ring that marks the current vertex.
    fn draw_ring(&self, pen: &mut String, vertex: usize) {
        const PADDING: Point = Point::new(10.0, 10.0);
        const WIDTH: f64 = 3.0;
        let at = self.flow.points[vertex];
        let size = self.vertex_size + PADDING;
        pen.shape(
            class::MOVER,
            Shape::Pill { at, size },
            Paint::stroke(INK, WIDTH),
        );
    }

    fn draw_vertex(&self, pen: &mut String, palette: &Palette, vertex: usize) {
        /// An ellipsis is lowered, so that it does not sit on the edges.
        const ELLIPSIS_DROP: Point = Point::new(0.0, 6.0);
        let at = self.flow.points[vertex];
        let is_sink = self.is_sink(vertex);
        let style = if is_sink {
            PillStyle::LOUD_PAYOFF
        } else {
            PillStyle::PAYOFF
        };
        pen.pill(style.class, at, self.vertex_size, style.fill, INK);

        let s = &self.graph.vertices[vertex];
        let columns = &self.graph.columns;
        for (k, &i) in columns.iter().enumerate() {
            let offset = Point::new(CHIP_PITCH * places_from_middle(k, columns.len()), 0.0);
            pen.chip(at + offset, &palette[s[i]], MinFontSize::default());
        }

        if is_sink {
            self.draw_remark(pen, at, NASH);
        } else if self.graph.is_cut[vertex] {
            self.draw_remark(pen, at + ELLIPSIS_DROP, "…");
        }
    }

    /// Writes to the right of a vertex that has its centre here.
    fn draw_remark(&self, pen: &mut String, at: Point, remark: &str) {
        const GAP: f64 = 7.0;
        let shift = (self.vertex_size.x + text_width(remark, REMARK_SIZE)) / 2.0 + GAP;
        pen.text(
            class::GRADE,
            at + Point::new(shift, 0.0),
            REMARK_SIZE,
            INK,
            remark,
        );
    }

    fn draw_edge(&self, pen: &mut String, index: usize, class: &str, colour: &str, width: f64) {
        /// An edge between columns ends in a horizontal arrow of this length.
        const APPROACH: f64 = 14.0;
        let (source, target) = self.graph.edges[index];
        let from = self.flow.points[source];
        let to = self.flow.points[target];
        let Some(lanes) = &self.flow.lanes[index] else {
            pen.arrow(class, self.straight_between(from, to), colour, width);
            return;
        };

        let half_width = self.vertex_size.x * 0.5;
        let start = from + Point::new(half_width, 0.0);
        let tip = to - Point::new(half_width + EDGE_GAP, 0.0);
        let end = tip - Point::new(APPROACH, 0.0);
        let path = path_through(start, lanes, end);
        let paint = Paint::stroke(colour, width);
        pen.shape(&format!("line {class}"), Shape::Path(&path), paint);

        let approach = Curve {
            from: end,
            control: end,
            to: tip,
        };
        pen.arrow(class, approach, colour, width);
    }

    /// A straight line from rim to rim of the vertices with these centres.
    fn straight_between(&self, from: Point, to: Point) -> Curve {
        let half_size = self.vertex_size * 0.5 + Point::new(EDGE_GAP, EDGE_GAP);
        let to_rim = (to - from).unit().to_border(half_size);
        Curve {
            from: from + to_rim,
            control: (from + to) * 0.5,
            to: to - to_rim,
        }
    }
}

/// A path that runs horizontally along each lane, and in an S-curve from one lane to the next. A
/// lane is the stretch on which an edge crosses a column of vertices.
fn path_through(start: Point, lanes: &[Rect], end: Point) -> Vec<Segment> {
    let mut segments = vec![Segment::Move(start)];
    let mut at = start;
    for lane in lanes.iter().copied().chain([Rect::point(end)]) {
        let middle = (at + lane.min) * 0.5;
        let handle = Point::new((lane.min.x - at.x) / 3.0, 0.0);
        segments.push(Segment::Bend(at + handle, middle));
        segments.push(Segment::Bend(lane.min - handle, lane.min));
        segments.push(Segment::Line(lane.max));
        at = lane.max;
    }
    segments
}

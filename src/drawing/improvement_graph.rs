//! A picture of the improvement graph: a vertex per joint strategy, spelt as a row of chips.

use super::geometry::{Curve, Rect};
use super::label::{CHIP, text_width};
use super::layout::flow::{Flow, flow};
use super::palette::Palette;
use super::pen::{EDGE, INK, PAPER, Paint, Pen, Segment, Shape};
use super::svg;
use crate::game::Point;
use crate::search::reach::Subgraph;

const NASH: &str = "Nash";
const TYPE: f64 = 15.0;

/// It is laid out once, and drawn again as the run moves over it.
pub struct Picture {
    pub graph: Subgraph,
    pub bounds: Rect,
    flow: Flow,
    /// Of a vertex.
    size: Point,
}

impl Picture {
    pub fn new(graph: Subgraph) -> Self {
        let size = Point::new(
            (CHIP + 1.0) * graph.columns.len() as f64 + 10.0,
            CHIP + 10.0,
        );
        let flow = flow(graph.vertices.len(), &graph.edges, size);
        let corners = flow.points.iter().map(|&at| Rect::around(at, size));
        let lanes = flow.lanes.iter().flatten().flatten().copied();
        let mut bounds = corners
            .chain(lanes)
            .chain(flow.loops.iter().map(|&(_, frame)| frame))
            .reduce(Rect::union)
            .unwrap_or_default()
            .grown(14.0);
        bounds.max.x += text_width(NASH, TYPE) + 14.0;
        Self {
            graph,
            bounds,
            flow,
            size,
        }
    }

    pub fn place(&self, vertex: usize) -> Rect {
        Rect::around(self.flow.points[vertex], self.size)
    }

    /// `path` lists the vertices that a run visits. What cannot be reached from the vertex `here`
    /// is faint.
    pub fn draw(&self, palette: &Palette, path: &[usize], here: usize) -> String {
        let Subgraph {
            vertices,
            edges,
            is_cut,
            columns,
        } = &self.graph;
        let size = self.size;
        let is_reached = self.graph.reached_from(here);
        let (mut below, mut faint, mut plain, mut above) =
            <(String, String, String, String)>::default();
        for (members, frame) in &self.flow.loops {
            let is_open = |&vertex: &usize| {
                is_cut[vertex]
                    || edges
                        .iter()
                        .any(|edge| edge.0 == vertex && !members.contains(&edge.1))
            };
            let (class, caption) = if members.iter().any(is_open) {
                ("loop", "a loop")
            } else {
                ("loop trap", "a loop with no way out")
            };
            below += &format!(
                r#"<rect class="{class}" rx="14" {} {}/>"#,
                svg::Xy(frame.min).pair("x", "y"),
                svg::Xy(frame.size()).pair("width", "height")
            );
            below.text(
                "grade",
                Point::new(frame.centre().x, frame.min.y + 12.0),
                TYPE - 1.0,
                INK,
                caption,
            );
        }
        for (index, &(from, to)) in edges.iter().enumerate() {
            match path.windows(2).any(|pair| pair == [from, to]) {
                true => self.arrow(&mut above, index, "pays", Paint::stroke(INK, 4.0)),
                false if from == here => {
                    self.arrow(&mut above, index, "pays", Paint::stroke(INK, 1.6))
                }
                false => self.arrow(
                    if is_reached[from] {
                        &mut plain
                    } else {
                        &mut faint
                    },
                    index,
                    "idle",
                    Paint::stroke(EDGE, 1.0),
                ),
            }
        }
        for (vertex, (s, &at)) in vertices.iter().zip(&self.flow.points).enumerate() {
            let is_sink = !is_cut[vertex] && edges.iter().all(|edge| edge.0 != vertex);
            let pen = if is_reached[vertex] || is_sink {
                &mut above
            } else {
                &mut faint
            };
            if vertex == here {
                pen.shape(
                    "mover",
                    Shape::Pill {
                        at,
                        size: size + Point::new(10.0, 10.0),
                    },
                    Paint::stroke(INK, 3.0),
                );
            }
            let (class, fill) = if is_sink {
                ("payoff loud", INK)
            } else {
                ("payoff", PAPER)
            };
            pen.pill(class, at, size, fill, INK);
            for (k, &i) in columns.iter().enumerate() {
                let offset = (CHIP + 1.0) * (k as f64 - (columns.len() - 1) as f64 / 2.0);
                pen.chip(at + Point::new(offset, 0.0), &palette[s[i]]);
            }
            if let Some(remark) = is_sink.then_some(NASH).or(is_cut[vertex].then_some("…")) {
                let beside = Point::new(
                    (size.x + text_width(remark, TYPE)) / 2.0 + 7.0,
                    if is_sink { 0.0 } else { 6.0 },
                );
                pen.text("grade", at + beside, TYPE, INK, remark);
            }
        }
        svg::wrap(
            self.bounds,
            "The improvement graph",
            &format!(r#"{below}<g opacity="0.3">{faint}</g>{plain}{above}"#),
        )
    }

    fn arrow(&self, pen: &mut String, index: usize, class: &str, paint: Paint) {
        let (from, to) = self.graph.edges[index];
        let colour = paint.stroke.unwrap_or(INK);
        let from = self.flow.points[from];
        let to = self.flow.points[to];
        let half = self.size * 0.5;
        let Some(lanes) = &self.flow.lanes[index] else {
            let way = (to - from).unit();
            let rim = way * f64::min((half.x + 2.0) / way.x.abs(), (half.y + 2.0) / way.y.abs());
            let curve = Curve {
                from: from + rim,
                control: (from + to) * 0.5,
                to: to - rim,
            };
            return pen.arrow(class, curve, colour, paint.width);
        };
        let mut at = from + Point::new(half.x, 0.0);
        let tip = to - Point::new(half.x + 2.0, 0.0);
        let last = Rect::holding([tip - Point::new(14.0, 0.0)]);
        let mut segments = vec![Segment::Move(at)];
        for lane in lanes.iter().chain([&last]) {
            let middle = (at + lane.min) * 0.5;
            let pull = Point::new((lane.min.x - at.x) / 3.0, 0.0);
            segments.extend([
                Segment::Bend(at + pull, middle),
                Segment::Bend(lane.min - pull, lane.min),
                Segment::Line(lane.max),
            ]);
            at = lane.max;
        }
        pen.shape(&format!("line {class}"), Shape::Path(&segments), paint);
        pen.arrow(
            class,
            Curve {
                from: at,
                control: at,
                to: tip,
            },
            colour,
            paint.width,
        );
    }
}

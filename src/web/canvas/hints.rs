//! What the canvas draws over the game to help with drawing it. None of this goes into an export.

use crate::drawing::pen::{INK, PAPER, Paint, Pen, Segment, Shape};
use crate::drawing::svg::Xy;
use crate::drawing::{Curve, Figure, RADIUS, text_width};
use crate::game::{Node, Point};
use crate::shape::NotAChain;
use crate::shape::near_chain::{Fault, NearChain};
use crate::studio::canvas::{Gesture, Hit, LEGIBLE, Sketch, Tool};
use crate::studio::commands::Intent;
use crate::studio::{Studio, narration};
use std::f64::consts::FRAC_PI_4;

#[derive(Clone, PartialEq)]
pub struct Hints {
    pub hovered: Hit,
    pub is_editable: bool,
    intent: Option<Intent>,
    /// The node that shows the handles on its rim. Fingers cannot hover, so a selected one does
    /// too.
    handled: Option<Node>,
    sketch: Option<Sketch>,
    near_chain: Option<NearChain>,
}

impl Hints {
    pub fn new(studio: &Studio) -> Self {
        let canvas = studio.canvas();
        let is_editable = studio.is_editable();
        let hovered = canvas.hovered();
        let sketch = canvas.sketch(studio.editor().model());
        let is_calm =
            matches!(canvas.gesture(), Gesture::Idle | Gesture::Pressed { .. }) && sketch.is_none();
        let has_handles = is_editable
            && is_calm
            && canvas.tool() != Tool::Cycle
            && canvas.camera().scale >= LEGIBLE;
        let under_mouse = if let Hit::Node(i) | Hit::Rim(i) = hovered {
            Some(i)
        } else {
            None
        };
        let handled = under_mouse
            .or(canvas.selection().only_node())
            .filter(|_| has_handles);
        Self {
            hovered,
            is_editable,
            intent: studio.intent(),
            handled,
            sketch,
            near_chain: studio.near_chain().cloned(),
        }
    }

    /// These go under the nodes, so as not to cross a payoff.
    pub fn draw_handles(&self, out: &mut String, figure: &Figure) {
        if let Some(i) = self.handled {
            handles(
                out,
                figure.placement.position(i),
                self.hovered == Hit::Rim(i),
            );
        }
    }

    pub fn draw(&self, out: &mut String, figure: &Figure, scale: f64) {
        let Figure {
            model,
            placement,
            s,
            shown,
            ..
        } = *figure;
        let size = f64::max(13.0 / scale.max(LEGIBLE), shown.least_type.0);
        let above = |at: Point, clear: f64| at - Point::new(0.0, clear + size);
        if let Some(near) = &self.near_chain {
            faults(out, figure, near, size);
        }
        match (&self.sketch, self.hovered) {
            (Some(sketch), _) => draw_sketch(out, figure, sketch),
            (_, Hit::Rim(i)) => tag(
                out,
                above(placement.position(i), RADIUS + 22.0),
                size,
                "Drag to draw an edge",
            ),
            (_, Hit::Chip(i, colour)) => {
                let chip = placement
                    .chips(model, i, shown.least_type)
                    .into_iter()
                    .find(|chip| chip.0 == colour);
                if let Some(((_, at), intent)) = chip.zip(self.intent) {
                    out.shape(
                        "ring",
                        Shape::Circle { at, radius: 11.5 },
                        Paint::stroke(INK, 2.0),
                    );
                    tag(
                        out,
                        above(at, 14.0),
                        size,
                        &narration::taking(model, s, i, colour, intent),
                    );
                }
            }
            (_, Hit::Edge(edge)) => {
                out.shape(
                    "hovered",
                    Shape::Path(&placement.curve(model, edge).segments()),
                    Paint::stroke(INK, 14.0),
                );
            }
            _ => {}
        }
    }
}

fn tag(out: &mut String, at: Point, size: f64, text: &str) {
    out.pill(
        "payoff loud",
        at,
        Point::new(0.9 * text_width(text, size) + size, 1.7 * size),
        INK,
        PAPER,
    );
    out.text("payoff loud tip", at, size, PAPER, text);
}

fn ring(out: &mut String, class: &str, at: Point, radius: f64) {
    out.shape(class, Shape::Circle { at, radius }, Paint::stroke(INK, 2.0));
}

fn handles(out: &mut String, at: Point, is_held: bool) {
    ring(
        out,
        if is_held { "ring" } else { "ring draft" },
        at,
        RADIUS + 6.0,
    );
    for eighth in [1.0, 3.0, 5.0, 7.0] {
        let way = Point::polar(eighth * FRAC_PI_4, 1.0);
        let base = at + way * (RADIUS + 6.0);
        let side = way.left() * 5.0;
        let head = [
            Segment::Move(base + way * 8.0),
            Segment::Line(base + side),
            Segment::Line(base - side),
            Segment::Close,
        ];
        out.shape("head pays handle", Shape::Path(&head), Paint::fill(INK));
    }
}

fn draw_sketch(out: &mut String, figure: &Figure, sketch: &Sketch) {
    match *sketch {
        Sketch::Box(area) => {
            *out += &format!(
                r#"<rect class="band" {} {}/>"#,
                Xy(area.min).pair("x", "y"),
                Xy(area.size()).pair("width", "height")
            );
        }
        Sketch::Edge { source, to } => {
            let from = figure.placement.position(source);
            let to = to.unwrap_or(from + Point::new(3.0 * RADIUS, 0.0));
            let mut centres = figure.placement.nodes.iter().map(|node| node.centre);
            let target = centres.find(|&centre| (centre - to).length() < RADIUS + 11.0);
            if target != Some(from) {
                ring(
                    out,
                    if target.is_some() {
                        "ring"
                    } else {
                        "ring draft"
                    },
                    target.unwrap_or(to),
                    RADIUS + target.map_or(0.0, |_| 6.0),
                );
                out.arrow(
                    "pays draft",
                    Curve::between(from, target.unwrap_or(to), 0.0),
                    INK,
                    2.0,
                );
            }
        }
        Sketch::Cycle(ref points) => {
            for (&from, &to) in points.iter().zip(points.iter().cycle().skip(1)) {
                ring(out, "ring draft", from, RADIUS);
                out.arrow("pays draft", Curve::between(from, to, 0.0), INK, 2.0);
            }
        }
    }
}

fn faults(
    out: &mut String,
    Figure {
        model, placement, ..
    }: &Figure,
    near: &NearChain,
    size: f64,
) {
    let node = |out: &mut String, i: Node, text: &str| {
        ring(
            out,
            "ring draft fault",
            placement.position(i),
            RADIUS + 14.0,
        );
        let away = if placement.nodes[i].label.centre().y < 0.0 {
            1.0
        } else {
            -1.0
        };
        tag(
            out,
            placement.position(i) + Point::new(0.0, away * (RADIUS + 16.0 + size)),
            size,
            text,
        );
    };
    let edge = |out: &mut String, a: Node, b: Node, text: &str| {
        let curve = match model.document.edge(a, b) {
            Some(index) => placement.curve(model, index),
            None => placement.clear_curve(a, b),
        };
        match model.game.has_edge(a, b) {
            true => out.shape(
                "hovered fault",
                Shape::Path(&curve.segments()),
                Paint::stroke(INK, 14.0),
            ),
            false => out.arrow("idle draft fault", curve, INK, 2.0),
        }
        tag(out, curve.at(0.5), size, text);
    };
    match near {
        NearChain::Misjoined(why) => {
            if let Some(i) = why.node() {
                node(
                    out,
                    i,
                    if matches!(why, NotAChain::Apart(_)) {
                        "not connected"
                    } else {
                        "not in a row"
                    },
                );
            }
        }
        NearChain::But(faults) => {
            for &fault in faults {
                match fault {
                    Fault::MissingEdge(a, b) => edge(out, a, b, "missing"),
                    Fault::ExtraEdge(a, b) => edge(out, a, b, "one too many"),
                    Fault::WrongWay(a, b) => edge(out, a, b, "wrong way"),
                    Fault::StrayNode(i) => node(out, i, "on no cycle"),
                }
            }
        }
    }
}

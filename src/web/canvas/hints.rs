//! What the canvas draws over the game to help with editing it. None of this goes into an export.
//!
//! A tag is a few words on a dark pill. A chip is a letter on a node's ring.

use super::faults::draw_faults;
use super::marks;
use crate::drawing::pen::{INK, Paint, Pen, Segment, Shape};
use crate::drawing::svg::Xy;
use crate::drawing::{Curve, Figure, RADIUS, ring};
use crate::game::{Colour, Node, Point};
use crate::shape::near_chain::NearChain;
use crate::studio::canvas::{Gesture, Hit, Intent, LEGIBLE, Sketch, Tool};
use crate::studio::{Studio, narration};
use std::f64::consts::FRAC_PI_4;

// CSS classes. The style sheet draws `draft` dashed, and `pays` as dark as an edge that pays off.
const RING_CLASS: &str = "ring";
const DASHED_RING_CLASS: &str = "ring draft";
const HOVERED_EDGE_CLASS: &str = "hovered";
const HANDLE_CLASS: &str = "head pays handle";
const DRAFT_EDGE_CLASS: &str = "pays draft";

/// The font size of a tag, in pixels.
const TAG_FONT: f64 = 13.0;
/// The radius of the ring just outside a node, on which its handles stand.
const RIM_RADIUS: f64 = RADIUS + 4.5;
/// The distance that a tag keeps from the centre of a node with handles.
const RIM_CLEARANCE: f64 = RADIUS + 22.0;
const HANDLE_LENGTH: f64 = 6.0;
const HANDLE_HALF_WIDTH: f64 = 4.0;
const CHIP_RING_RADIUS: f64 = 11.5;
/// The distance that a tag keeps from the centre of a chip.
const CHIP_CLEARANCE: f64 = 14.0;
/// An edge that is being drawn snaps to a node whose centre is nearer than this.
const SNAP_DISTANCE: f64 = RADIUS + 11.0;
/// The length of an edge that is being drawn, until the pointer gives it an end.
const STUB_LENGTH: f64 = 3.0 * RADIUS;

/// All that the hints depend on.
#[derive(Clone, PartialEq)]
pub struct Hints {
    pub hovered: Hit,
    pub is_editable: bool,
    /// What a click on a chip would do.
    intent: Option<Intent>,
    node_with_handles: Option<Node>,
    sketch: Option<Sketch>,
    near_chain: Option<NearChain>,
}

impl Hints {
    pub fn new(studio: &Studio) -> Self {
        let canvas = studio.canvas();
        let sketch = canvas.sketch(studio.editor().model());
        let node_with_handles = match sketch {
            Some(_) => None,
            None => node_with_handles(studio),
        };
        Self {
            hovered: canvas.hovered(),
            is_editable: studio.is_editable(),
            intent: studio.intent(),
            node_with_handles,
            sketch,
            near_chain: studio.near_chain().cloned(),
        }
    }

    /// The handles by which an edge is dragged out of a node. They go under the nodes, so as not to
    /// cross a payoff.
    pub fn draw_handles(&self, out: &mut String, figure: &Figure) {
        let Some(i) = self.node_with_handles else {
            return;
        };
        let centre = figure.placement.position(i);
        let is_on_rim = self.hovered == Hit::Rim(i);
        let class = if is_on_rim {
            RING_CLASS
        } else {
            DASHED_RING_CLASS
        };
        marks::ring(out, class, centre, RIM_RADIUS);
        if self.hovered.node() == Some(i) {
            for eighths_of_a_turn in [1.0, 3.0, 5.0, 7.0] {
                draw_handle(out, centre, eighths_of_a_turn * FRAC_PI_4);
            }
        }
    }

    /// The hints that go over the game, at this scale of the camera.
    pub fn draw(&self, out: &mut String, figure: &Figure, scale: f64) {
        // Tags keep their size on the screen, until the camera zooms out beyond `LEGIBLE`.
        let zoomed_font = TAG_FONT / scale.max(LEGIBLE);
        let font_size = zoomed_font.max(figure.shown.min_font.0);
        if let Some(near_chain) = &self.near_chain {
            draw_faults(out, figure, near_chain, font_size);
        }
        match &self.sketch {
            Some(sketch) => draw_sketch(out, figure, sketch),
            None => self.draw_hovered(out, figure, font_size),
        }
    }

    fn draw_hovered(&self, out: &mut String, figure: &Figure, font_size: f64) {
        match self.hovered {
            Hit::Rim(i) => {
                let centre = figure.placement.position(i);
                let text = "Drag to draw an edge";
                tag_above(out, centre, RIM_CLEARANCE, font_size, text);
            }
            Hit::Chip(i, colour) => self.draw_hovered_chip(out, figure, i, colour, font_size),
            Hit::Edge(edge) => {
                let curve = figure.placement.curve(figure.model, edge);
                marks::highlight(out, HOVERED_EDGE_CLASS, curve);
            }
            Hit::Nothing | Hit::Node(_) | Hit::Grade(_) => {}
        }
    }

    /// Rings the chip, and says what a click on it would do.
    fn draw_hovered_chip(
        &self,
        out: &mut String,
        figure: &Figure,
        i: Node,
        colour: Colour,
        font_size: f64,
    ) {
        if let Some(intent) = self.intent
            && let Some(centre) = chip_centre(figure, i, colour)
        {
            let text = narration::chip_hint(figure.model, figure.s, i, colour, intent);
            marks::ring(out, RING_CLASS, centre, CHIP_RING_RADIUS);
            tag_above(out, centre, CHIP_CLEARANCE, font_size, &text);
        }
    }
}

/// The node that shows handles: the one under the mouse, or else the selected one, since a finger
/// cannot hover.
fn node_with_handles(studio: &Studio) -> Option<Node> {
    let canvas = studio.canvas();
    let can_start_edge = studio.is_editable()
        && matches!(canvas.gesture(), Gesture::Idle | Gesture::Pressed { .. })
        && canvas.tool() != Tool::Cycle
        && canvas.camera().scale >= LEGIBLE;
    if !can_start_edge {
        return None;
    }
    match canvas.hovered() {
        Hit::Node(i) | Hit::Rim(i) | Hit::Chip(i, _) => Some(i),
        _ => canvas.selection().only_node(),
    }
}

fn chip_centre(figure: &Figure, i: Node, colour: Colour) -> Option<Point> {
    let chips = ring::chips(figure.model, figure.placement, i);
    let (_, centre) = chips.into_iter().find(|&(chip, _)| chip == colour)?;
    Some(centre)
}

fn tag_above(out: &mut String, at: Point, clearance: f64, font_size: f64, text: &str) {
    let centre = at - Point::new(0.0, clearance + font_size);
    marks::tag(out, centre, font_size, text);
}

/// An arrowhead on the rim of a node, pointing outwards at this angle.
fn draw_handle(out: &mut String, centre: Point, angle: f64) {
    let outwards = Point::polar(angle, 1.0);
    let base = centre + outwards * RIM_RADIUS;
    let side = outwards.left() * HANDLE_HALF_WIDTH;
    let head = [
        Segment::Move(base + outwards * HANDLE_LENGTH),
        Segment::Line(base + side),
        Segment::Line(base - side),
        Segment::Close,
    ];
    out.shape(HANDLE_CLASS, Shape::Path(&head), Paint::fill(INK));
}

/// What the gesture under way would select or make.
fn draw_sketch(out: &mut String, figure: &Figure, sketch: &Sketch) {
    match sketch {
        Sketch::Box(area) => {
            let corner = Xy(area.min).pair("x", "y");
            let size = Xy(area.size()).pair("width", "height");
            *out += &format!(r#"<rect class="band" {corner} {size}/>"#);
        }
        Sketch::Edge { source, to } => draw_edge_sketch(out, figure, *source, *to),
        Sketch::Cycle(points) => {
            for (k, &from) in points.iter().enumerate() {
                let to = points[(k + 1) % points.len()];
                marks::ring(out, DASHED_RING_CLASS, from, RADIUS);
                draw_draft_edge(out, from, to);
            }
        }
    }
}

/// An edge to the node at the pointer, or to a new node if there is none.
fn draw_edge_sketch(out: &mut String, figure: &Figure, source: Node, pointer: Option<Point>) {
    let from = figure.placement.position(source);
    let to = pointer.unwrap_or(from + Point::new(STUB_LENGTH, 0.0));
    let mut centres = figure.placement.nodes.iter().map(|node| node.centre);
    match centres.find(|&centre| (centre - to).length() < SNAP_DISTANCE) {
        // The pointer is still on the source, so there is no edge to draw yet.
        Some(target) if target == from => {}
        Some(target) => {
            marks::ring(out, RING_CLASS, target, RIM_RADIUS);
            draw_draft_edge(out, from, target);
        }
        None => {
            marks::ring(out, DASHED_RING_CLASS, to, RADIUS);
            draw_draft_edge(out, from, to);
        }
    }
}

fn draw_draft_edge(out: &mut String, from: Point, to: Point) {
    let no_bend = 0.0;
    marks::arrow(out, DRAFT_EDGE_CLASS, Curve::between(from, to, no_bend));
}

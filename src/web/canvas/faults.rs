//! Points out what keeps the user's drawing from being an open chain.

use super::marks;
use crate::drawing::{Figure, RADIUS};
use crate::game::{Node, Point};
use crate::shape::NotAChain;
use crate::shape::near_chain::{Fault, NearChain};

/// The CSS classes of the dashed ring round a node.
const RING_CLASS: &str = "ring draft fault";
/// The CSS classes of the band along an edge, which looks as if the edge were hovered.
const HIGHLIGHT_CLASS: &str = "hovered fault";
/// The CSS classes of the faint, dashed arrow for an edge that the game lacks.
const MISSING_EDGE_CLASS: &str = "idle draft fault";

const RING_RADIUS: f64 = RADIUS + 14.0;
/// The distance that a tag keeps from the centre of its node.
const TAG_CLEARANCE: f64 = RADIUS + 16.0;

/// Marks each node or edge at fault, and puts a tag beside it that says what is wrong.
pub fn draw_faults(out: &mut String, figure: &Figure, near_chain: &NearChain, font_size: f64) {
    match near_chain {
        NearChain::Misjoined(why) => {
            let text = match why {
                NotAChain::Apart(_) => "not connected",
                _ => "not in a row",
            };
            if let Some(i) = why.node() {
                mark_node(out, figure, i, font_size, text);
            }
        }
        NearChain::Faults(faults) => {
            for &fault in faults {
                match fault {
                    Fault::MissingEdge(a, b) => mark_edge(out, figure, a, b, font_size, "missing"),
                    Fault::ExtraEdge(a, b) => {
                        mark_edge(out, figure, a, b, font_size, "one too many")
                    }
                    Fault::WrongWay(a, b) => mark_edge(out, figure, a, b, font_size, "wrong way"),
                    Fault::StrayNode(i) => mark_node(out, figure, i, font_size, "on no cycle"),
                }
            }
        }
    }
}

/// Rings the node, and puts the tag on the side away from its label.
fn mark_node(out: &mut String, figure: &Figure, i: Node, font_size: f64, text: &str) {
    let centre = figure.placement.position(i);
    marks::ring(out, RING_CLASS, centre, RING_RADIUS);

    let is_label_above = figure.placement.nodes[i].label.centre().y < 0.0;
    let distance = TAG_CLEARANCE + font_size;
    let offset = if is_label_above { distance } else { -distance };
    marks::tag(out, centre + Point::new(0.0, offset), font_size, text);
}

/// Highlights the edge from `a` to `b`, or sketches it if the game lacks it.
fn mark_edge(out: &mut String, figure: &Figure, a: Node, b: Node, font_size: f64, text: &str) {
    let model = figure.model;
    let curve = match model.document.edge(a, b) {
        Some(index) => figure.placement.curve(model, index),
        None => figure.placement.clear_curve(a, b),
    };
    if model.game.has_edge(a, b) {
        marks::highlight(out, HIGHLIGHT_CLASS, curve);
    } else {
        marks::arrow(out, MISSING_EDGE_CLASS, curve);
    }
    let middle = curve.at(0.5);
    marks::tag(out, middle, font_size, text);
}

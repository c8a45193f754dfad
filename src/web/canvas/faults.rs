//! Points out what keeps the user's drawing from being an open chain.

use super::marks;
use crate::drawing::{Figure, RADIUS};
use crate::game::{Node, Point};
use crate::shape::NotAChain;
use crate::shape::near_chain::{Fault, NearChain};

const RING_RADIUS: f64 = RADIUS + 14.0;
/// The room that a tag leaves round the centre of its node.
const TAG_CLEARANCE: f64 = RADIUS + 16.0;

/// Marks each node or edge at fault, with a tag in type of this size.
pub fn draw_faults(out: &mut String, figure: &Figure, near_chain: &NearChain, size: f64) {
    match near_chain {
        NearChain::Misjoined(why) => {
            let text = match why {
                NotAChain::Apart(_) => "not connected",
                _ => "not in a row",
            };
            if let Some(i) = why.node() {
                mark_node(out, figure, i, size, text);
            }
        }
        NearChain::Faults(faults) => {
            for &fault in faults {
                match fault {
                    Fault::MissingEdge(a, b) => mark_edge(out, figure, a, b, size, "missing"),
                    Fault::ExtraEdge(a, b) => mark_edge(out, figure, a, b, size, "one too many"),
                    Fault::WrongWay(a, b) => mark_edge(out, figure, a, b, size, "wrong way"),
                    Fault::StrayNode(i) => mark_node(out, figure, i, size, "on no cycle"),
                }
            }
        }
    }
}

/// The tag goes on the side away from the node's label.
fn mark_node(out: &mut String, figure: &Figure, i: Node, size: f64, text: &str) {
    let centre = figure.placement.position(i);
    marks::ring(out, "ring draft fault", centre, RING_RADIUS);

    let is_label_above = figure.placement.nodes[i].label.centre().y < 0.0;
    let distance = TAG_CLEARANCE + size;
    let offset = if is_label_above { distance } else { -distance };
    marks::tag(out, centre + Point::new(0.0, offset), size, text);
}

/// Highlights the edge from `a` to `b`, or sketches it if the game lacks it.
fn mark_edge(out: &mut String, figure: &Figure, a: Node, b: Node, size: f64, text: &str) {
    let model = figure.model;
    let curve = match model.document.edge(a, b) {
        Some(index) => figure.placement.curve(model, index),
        None => figure.placement.clear_curve(a, b),
    };
    if model.game.has_edge(a, b) {
        marks::highlight(out, "hovered fault", curve);
    } else {
        marks::arrow(out, "idle draft fault", curve);
    }
    marks::tag(out, curve.at(0.5), size, text);
}

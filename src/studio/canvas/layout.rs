//! Where the canvas puts things: at the document's positions, or for a chain in a straight line.

use crate::drawing::strip::Strip;
use crate::drawing::{Placement, Rect};
use crate::shape::{Chain, Model, Shape};

/// Room above the drawing for the caption that is drawn over a component of the graph.
const TAG_HEIGHT: f64 = 32.0;

/// The positions of all that the canvas draws.
#[derive(Debug)]
pub struct Layout {
    pub placement: Placement,
    /// The dimensions of the chain if it is laid out in a straight line, and otherwise `None`.
    pub strip: Option<Strip>,
    pub bounds: Rect,
}

impl Layout {
    pub fn as_drawn(model: &Model) -> Self {
        let placement = Placement::new(model);
        let mut bounds = placement.bounds(model);
        if matches!(model.shape, Shape::Other { .. }) {
            bounds.min.y -= TAG_HEIGHT;
        }
        Self {
            placement,
            strip: None,
            bounds,
        }
    }

    pub fn straight(model: &Model, chain: &Chain) -> Self {
        let (strip, placement) = Strip::place(model, chain);
        Self {
            placement,
            strip: Some(strip),
            bounds: strip.bounds(),
        }
    }
}

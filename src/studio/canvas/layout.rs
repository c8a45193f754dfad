//! Where the canvas puts things: as the document has them, or a chain laid straight.

use crate::drawing::strip::Strip;
use crate::drawing::{Placement, Rect};
use crate::shape::{Model, Shape};

#[derive(Debug)]
pub struct Layout {
    pub placement: Placement,
    /// If the chain lies straight.
    pub strip: Option<Strip>,
    pub bounds: Rect,
}

impl Layout {
    /// Only a chain can lie straight.
    pub fn new(model: &Model, straight: bool) -> Self {
        if let Some(chain) = model.shape.chain().filter(|_| straight) {
            let (strip, placement) = Strip::place(model, chain);
            return Self {
                placement,
                strip: Some(strip),
                bounds: strip.bounds(),
            };
        }
        let placement = Placement::new(model);
        let mut bounds = placement.bounds(model);
        // Room for the tag over a component.
        bounds.min.y -= if matches!(model.shape, Shape::Other { .. }) {
            32.0
        } else {
            0.0
        };
        Self {
            bounds,
            placement,
            strip: None,
        }
    }
}

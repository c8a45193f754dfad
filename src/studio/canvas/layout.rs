//! Where the canvas puts things: as the document has them, or a chain laid straight.

use crate::drawing::strip::Strip;
use crate::drawing::{Placement, Rect};
use crate::game::Point;
use crate::shape::{Chain, Model};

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
            return Self { placement, strip: Some(strip), bounds: strip.bounds() };
        }
        let placement = Placement::new(model);
        Self { bounds: placement.bounds(model), placement, strip: None }
    }

    /// Where cycle `j` shows its grade.
    pub fn middle(&self, chain: &Chain, j: usize) -> Point {
        self.strip.map_or_else(|| self.placement.middle(chain.cycle(j)), |strip| strip.middle(j))
    }
}

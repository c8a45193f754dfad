//! What the canvas takes from the studio to paint.

use super::hints::Hints;
use crate::studio::canvas::{Camera, Gesture};
use crate::studio::{Scene, Selection, Shared, Studio};

/// All that the canvas shows.
#[derive(Clone, PartialEq)]
pub struct Subject {
    pub scene: Scene,
    pub camera: Camera,
    pub selection: Shared<Selection>,
    pub gesture: Gesture,
    /// In pixels: smaller type is left out.
    pub least_type: f64,
    pub hints: Hints,
}

impl Subject {
    pub fn new(studio: &Studio) -> Self {
        let canvas = studio.canvas();
        Self {
            scene: studio.scene(),
            camera: canvas.camera(),
            selection: canvas.selection().clone(),
            gesture: canvas.gesture(),
            least_type: studio.chrome().mode().least_type(),
            hints: Hints::new(studio),
        }
    }
}

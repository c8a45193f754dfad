//! What the canvas takes from the studio to paint.

use super::hints::Hints;
use crate::game::Node;
use crate::studio::canvas::{Camera, Gesture};
use crate::studio::{Scene, Selection, Shared, Studio};

/// All that the canvas shows.
#[derive(Clone, PartialEq)]
pub struct Subject {
    pub scene: Scene,
    pub camera: Camera,
    pub selection: Shared<Selection>,
    pub gesture: Gesture,
    /// The nodes that show all their details.
    pub examined: Vec<Node>,
    /// Text smaller than this, in pixels, is not drawn.
    pub min_font: f64,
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
            examined: canvas.examined(),
            min_font: studio.chrome().mode().min_font(),
            hints: Hints::new(studio),
        }
    }
}

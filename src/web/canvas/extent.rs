//! How much of a large game the canvas draws, and in how much detail.

use crate::drawing::Rect;
use crate::studio::Scene;
use crate::studio::canvas::{Camera, LEGIBLE};

/// Games with at most this many nodes and edges are drawn whole.
const SMALL: usize = 200;
/// A chain that is laid out straight is drawn in detail down to this scale.
const BARELY_LEGIBLE: f64 = 0.24;
/// How far a node's labels can reach from it, in the drawing's units.
const LABEL_REACH: f64 = 130.0;
/// An [`Extent::Window`] reaches past the view by this share of the view's width, so that a short
/// pan redraws nothing.
const WINDOW_MARGIN: f64 = 0.1;

/// The part of the game that is drawn.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    /// Everything, in detail.
    Whole,
    /// What is in or near this area, in detail.
    Window(Rect),
    /// Everything, as bare dots and lines.
    Overview,
}

impl Extent {
    /// The extent for this view. A `previous` window is kept for as long as it covers the view.
    pub fn choose(scene: &Scene, camera: Camera, previous: Option<Self>) -> Self {
        let document = &scene.model.document;
        let is_small = document.nodes.len() + document.edges.len() <= SMALL;
        let is_straight = scene.layout.strip.is_some();
        let is_illegible = if is_straight {
            camera.scale < BARELY_LEGIBLE
        } else {
            !is_small && camera.scale < LEGIBLE
        };
        if is_illegible {
            return Self::Overview;
        }
        if is_small {
            return Self::Whole;
        }
        let view = camera.view();
        match previous {
            Some(Self::Window(window)) if window.covers(view) => Self::Window(window),
            _ => Self::Window(view.grown(WINDOW_MARGIN * view.size().x)),
        }
    }

    /// Whether an item is drawn. `bounds` is called only for a window.
    pub fn includes(self, bounds: impl FnOnce() -> Rect) -> bool {
        match self {
            Self::Window(window) => window.meets(bounds().grown(LABEL_REACH)),
            Self::Whole | Self::Overview => true,
        }
    }
}

//! Keeps the canvas in step with the studio, touching only the parts that changed.
//!
//! Yew draws the rest of the page, but comparing a virtual tree of the whole graph would cost a
//! pass over it per step.

use super::changes::{Changes, StaleItems, differences};
use super::extent::Extent;
use super::markup::GameMarkup;
use super::stack::LayerStack;
use super::subject::Subject;
use crate::drawing::strip::Badge;
use crate::drawing::svg::Xy;
use crate::drawing::{Placement, Shown};
use crate::game::{Colour, Node, Point};
use crate::studio::Shared;
use crate::studio::canvas::{Camera, Gesture, Layout};
use web_sys::Element;

/// What the whole picture depends on. If it changes, everything is redrawn; otherwise only what
/// moved, or changed its colour or grade.
#[derive(PartialEq)]
struct Basis {
    layout: Shared<Layout>,
    shown: Shown,
    extent: Extent,
}

/// The nodes that are being dragged, and a copy of the placement in which they follow the pointer.
struct Drag {
    nodes: Vec<Node>,
    placement: Placement,
}

/// Remembers what it painted last, to find what has changed.
pub struct Painter {
    layers: LayerStack,

    // What the layers showed at the last painting.
    transform: String,
    basis: Option<Basis>,
    /// The joint strategy.
    s: Vec<Colour>,
    badges: Vec<Badge>,
    drag: Option<Drag>,
}

impl Painter {
    pub fn new(svg: &Element) -> Self {
        Self {
            layers: LayerStack::new(svg),
            transform: String::new(),
            basis: None,
            s: Vec::new(),
            badges: Vec::new(),
            drag: None,
        }
    }

    pub fn paint(&mut self, subject: &Subject) {
        let scene = &subject.scene;
        self.set_camera(subject.camera);
        let basis = self.basis_for(subject);
        let is_same_basis = self.basis.as_ref() == Some(&basis);
        let moved = self.update_drag(subject, is_same_basis);

        let spotlight = scene.spotlight();
        let mut figure = scene.figure(&spotlight);
        figure.shown = basis.shown;
        if let Some(drag) = &self.drag {
            figure.placement = &drag.placement;
        }
        let is_detailed = basis.extent != Extent::Overview;
        let badges = if scene.layout.strip.is_some() && is_detailed {
            scene.badges()
        } else {
            Vec::new()
        };
        let markup = GameMarkup {
            figure: &figure,
            extent: basis.extent,
            strip: scene.layout.strip,
            badges: &badges,
        };

        let stale = if is_same_basis {
            let changes = Changes {
                recoloured: differences(&self.s, figure.s),
                regraded: differences(&self.badges, &badges),
                moved,
            };
            StaleItems::after(changes, &markup)
        } else {
            StaleItems::ALL
        };
        self.layers.draw_game(&markup, &stale);
        let shows_motion = is_detailed && self.drag.is_none();
        self.layers.draw_overlays(subject, &figure, shows_motion);

        figure.s.clone_into(&mut self.s);
        self.badges = badges;
        self.basis = Some(basis);
    }

    fn set_camera(&mut self, camera: Camera) {
        let origin = Xy(camera.to_screen(Point::default()));
        let transform = format!("translate({origin}) scale({})", camera.scale);
        if transform == self.transform {
            return;
        }
        let style = format!("--pixel:{}px", pixel_size(camera.scale));
        let _ = self.layers.world.set_attribute("transform", &transform);
        let _ = self.layers.world.set_attribute("style", &style);
        self.transform = transform;
    }

    fn basis_for(&self, subject: &Subject) -> Basis {
        let scene = &subject.scene;
        let previous_extent = self.basis.as_ref().map(|basis| basis.extent);
        let shown = Shown {
            min_font: subject.camera.min_font(subject.min_font),
            ..scene.shown()
        };
        Basis {
            layout: scene.layout.clone(),
            shown,
            extent: Extent::choose(scene, subject.camera, previous_extent),
        }
    }

    /// Starts, follows or ends a drag, and returns the nodes that may have moved. The placement is
    /// copied once, at the start.
    fn update_drag(&mut self, subject: &Subject, is_same_basis: bool) -> Vec<Node> {
        let previous = self.drag.take();
        let mut moved = match &previous {
            Some(drag) => drag.nodes.clone(),
            None => Vec::new(),
        };
        let Gesture::Dragging { from, to } = subject.gesture else {
            return moved;
        };

        let selected = &subject.selection.nodes;
        let at_rest = &subject.scene.layout.placement;
        let mut drag = match previous {
            Some(drag) if is_same_basis && drag.nodes == *selected => drag,
            _ => Drag {
                nodes: selected.clone(),
                placement: at_rest.clone(),
            },
        };
        let offset = (to - from).rounded();
        for &i in selected {
            drag.placement.nodes[i].centre = at_rest.position(i) + offset;
        }
        self.drag = Some(drag);
        moved.extend(selected);
        moved
    }
}

/// The size of a pixel in the drawing's units, but at least 1. It is rounded to a power of two,
/// since each change of it restyles every element.
fn pixel_size(scale: f64) -> f64 {
    let exact = 1.0 / scale.min(1.0);
    2f64.powi(exact.log2().round() as i32)
}

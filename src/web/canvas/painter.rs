//! Keeps the canvas in step with the studio, touching only the parts that changed.
//!
//! Yew draws the rest of the page, but comparing a virtual tree of the whole graph would cost a
//! pass over it per step.

use super::changes::{Changes, StaleItems, differences};
use super::extent::Extent;
use super::markup::GameMarkup;
use super::morph::morph;
use super::stack::LayerStack;
use super::subject::Subject;
use crate::drawing::{Badge, Placement, Rect, Shown};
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
    /// The part in view, if it cuts through a straight chain.
    window: Option<Rect>,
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
    world_style: String,
    basis: Option<Basis>,
    /// The joint strategy.
    s: Vec<Colour>,
    badges: Vec<Badge>,
    singled_out: Vec<Node>,
    subject: Option<Subject>,
    drag: Option<Drag>,
}

impl Painter {
    pub fn new(svg: &Element) -> Self {
        Self {
            layers: LayerStack::new(svg),
            world_style: String::new(),
            basis: None,
            s: Vec::new(),
            badges: Vec::new(),
            singled_out: Vec::new(),
            subject: None,
            drag: None,
        }
    }

    pub fn paint(&mut self, subject: &Subject) {
        let scene = &subject.scene;
        self.set_camera(subject.camera);
        let basis = self.basis_for(subject);
        let is_same_basis = self.basis.as_ref() == Some(&basis);
        let moved = self.update_drag(subject, is_same_basis);

        let mut spotlight = scene.spotlight();
        spotlight.examined = subject.examined.clone();
        let singled_out: Vec<Node> = spotlight.singled_out().collect();
        let mut figure = scene.figure(&spotlight);
        figure.shown = basis.shown;
        if let Some(drag) = &self.drag {
            figure.placement = &drag.placement;
        }
        let is_detailed = basis.extent != Extent::Overview;
        let badges = if is_detailed {
            scene.badges()
        } else {
            Vec::new()
        };
        let markup = GameMarkup {
            figure: &figure,
            extent: basis.extent,
            window: basis.window,
            badges: &badges,
        };

        let stale = if is_same_basis && self.badges.len() == badges.len() {
            let changes = Changes {
                recoloured: differences(&self.s, figure.s),
                regraded: differences(&self.badges, &badges),
                relit: [&self.singled_out[..], &singled_out].concat(),
                moved,
            };
            StaleItems::after(changes, &markup)
        } else {
            StaleItems::ALL
        };
        self.layers.draw_game(&markup, &stale);
        let shows_motion = is_detailed && self.drag.is_none();
        self.layers.draw_overlays(subject, &figure, shows_motion);

        if let Some(before) = self.subject.replace(subject.clone()) {
            morph(&self.layers.world, &before, subject);
        }

        figure.s.clone_into(&mut self.s);
        self.singled_out = singled_out;
        self.badges = badges;
        self.basis = Some(basis);
    }

    /// The transform is a style and not an attribute, so that the style sheet can animate it.
    fn set_camera(&mut self, camera: Camera) {
        let Point { x, y } = camera.to_screen(Point::default());
        let scale = camera.scale;
        let pixel = pixel_size(scale);
        let style =
            format!("transform:translate({x:.1}px,{y:.1}px) scale({scale});--pixel:{pixel}px");
        if style != self.world_style {
            let _ = self.layers.world.set_attribute("style", &style);
            self.world_style = style;
        }
    }

    fn basis_for(&self, subject: &Subject) -> Basis {
        let scene = &subject.scene;
        let previous_extent = self.basis.as_ref().map(|basis| basis.extent);
        let shown = Shown {
            min_font: subject.camera.min_font(subject.min_font),
            ..scene.shown()
        };
        let view = subject.camera.view();
        let is_cut = scene.layout.strip.is_some() && !view.covers(scene.layout.bounds);
        Basis {
            layout: scene.layout.clone(),
            shown,
            extent: Extent::choose(scene, subject.camera, previous_extent),
            window: is_cut.then_some(view),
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

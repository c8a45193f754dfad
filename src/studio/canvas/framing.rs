//! Choosing whether a chain is laid out in a straight line, and what the camera keeps in view.

use super::camera::LEGIBLE;
use super::lane::{greatest_scale, legible_scale};
use super::layout::Layout;
use super::message::{Tool, View};
use super::state::{Canvas, Context, Framing};
use crate::drawing::{RADIUS, Rect};
use crate::game::{Node, Point};
use crate::shape::CycleIndex;
use crate::studio::shared::Shared;

/// The room round nodes that are brought into view, in the plane's units.
const REVEAL_MARGIN: f64 = RADIUS + 4.0;

impl Canvas {
    pub(super) fn set_view(&mut self, view: View, context: Context) {
        self.view = view;
        let straight = view == View::Straight && context.can_straighten;
        if straight != self.is_straight() {
            self.lay_out(context, straight);
        }
    }

    /// Lays the game out anew, and drops what depended on the old layout. Only a chain can lie
    /// straight.
    pub(super) fn lay_out(&mut self, context: Context, straight: bool) {
        let model = context.model;
        let was_straight = self.is_straight();
        let layout = match model.shape.chain() {
            Some(chain) if straight => Layout::straight(model, chain),
            _ => Layout::as_drawn(model),
        };
        self.layout = Shared::new(layout);
        self.recogniser.abandon();
        self.hover = None;
        if self.is_straight() != was_straight {
            self.frame_afresh(context.cycle);
        }
        if self.is_straight() && self.tool != Tool::Box {
            self.tool = Tool::Select;
        }
    }

    /// Shows the game as it is first seen. Of a long straight chain, that is the part round `cycle`.
    pub(super) fn frame_afresh(&mut self, cycle: Option<CycleIndex>) {
        let bounds = self.layout.bounds;
        self.framing = Framing::Legible;
        self.camera.fit(bounds);
        if let Some(strip) = self.layout.strip {
            let scale = legible_scale(strip, self.camera);
            let subject = strip.middle(cycle.unwrap_or(CycleIndex::FIRST));
            self.camera.magnify_to(scale, subject, bounds);
        }
    }

    pub(super) fn resize(&mut self, size: Point, cycle: Option<CycleIndex>) {
        self.camera.resize(size, self.layout.bounds);
        if self.is_straight() && self.framing == Framing::Legible {
            self.frame_afresh(cycle);
        }
    }

    /// Brings the whole game into view.
    pub(super) fn fit(&mut self) {
        self.framing = Framing::Whole;
        self.camera.fit(self.layout.bounds);
    }

    /// Zooms about a pixel. A straight chain has little height, so it is magnified only as far as
    /// that helps.
    pub(super) fn zoom(&mut self, pixel: Point, factor: f64) {
        let max_scale = match self.layout.strip {
            Some(strip) => greatest_scale(strip, self.camera),
            None => f64::INFINITY,
        };
        self.framing = Framing::ByHand;
        let max_factor = (max_scale / self.camera.scale).max(1.0);
        self.camera.zoom(pixel, factor.min(max_factor));
    }

    /// Zooms about the pixel at this `x`, half way down the canvas.
    pub(super) fn zoom_across(&mut self, x: f64, factor: f64) {
        self.zoom(Point::new(x, self.camera.size.y / 2.0), factor);
    }

    /// The pixel that stays put when a button zooms: the current cycle of a straight chain if that
    /// is in view, and otherwise the middle.
    pub(super) fn zoom_centre(&self, cycle: Option<CycleIndex>) -> Point {
        if let Some(strip) = self.layout.strip
            && let Some(j) = cycle
            && self.camera.view().contains(strip.middle(j))
        {
            return self.camera.to_screen(strip.middle(j));
        }
        self.camera.to_screen(self.camera.centre)
    }

    /// Shows all of a straight chain, with its history as a picture.
    pub(super) fn show_whole_run(&mut self) {
        self.wants_picture = true;
        if self.is_straight() {
            self.fit();
        }
    }

    /// Shows the history as a table, and a straight chain as it is first seen.
    pub(super) fn show_table(&mut self, cycle: Option<CycleIndex>) {
        self.wants_picture = false;
        if self.is_straight() {
            self.frame_afresh(cycle);
        }
    }

    /// Brings the whole game into view. If that would be illegible and one node is selected, shows
    /// only that node.
    pub(super) fn reveal_selection(&mut self) {
        let bounds = self.layout.bounds;
        if self.is_straight() {
            self.frame_afresh(None);
            let nodes = self.selection.nodes.clone();
            self.reveal(&nodes);
        } else if self.camera.view().covers(bounds) {
            self.camera.hold();
        } else if let [i] = self.selection.nodes[..]
            && self.camera.scale_to_fit(bounds) < LEGIBLE
        {
            self.reveal(&[i]);
        } else {
            self.fit();
        }
    }

    /// Brings these nodes into view.
    pub(super) fn reveal(&mut self, nodes: &[Node]) {
        let subject = Rect::holding(self.layout.placement.positions(nodes)).grown(REVEAL_MARGIN);
        if self.is_straight() {
            // Zooming in would take away the picture of the whole run.
            self.camera.keep_in_view(subject);
        } else {
            self.camera.reveal(subject);
        }
    }
}

//! Choosing whether a chain is laid out in a straight line, and what the camera keeps in view.

use super::camera::LEGIBLE;
use super::lane::greatest_scale;
use super::layout::Layout;
use super::message::{Tool, View};
use super::state::{Canvas, Context};
use crate::drawing::Rect;
use crate::game::{Node, Point};
use crate::shape::{CycleIndex, Model};
use crate::studio::shared::Shared;

/// The room round nodes that are brought into view, in the plane's units.
const REVEAL_MARGIN: f64 = 30.0;

impl Canvas {
    pub(super) fn set_view(&mut self, view: View, context: Context) {
        self.view = view;
        let straight = view == View::Straight && context.can_straighten;
        if straight != self.is_straight() {
            self.lay_out(context.model, straight);
        }
    }

    /// Switches a straight chain to the document's positions, until the next step of the run.
    pub(super) fn show_positions(&mut self, context: Context) {
        if self.view == View::Straight {
            self.set_view(View::AsDrawnUntilStep, context);
        }
    }

    /// Lays the game out anew, and drops what depended on the old layout. Only a chain can lie
    /// straight.
    pub(super) fn lay_out(&mut self, model: &Model, straight: bool) {
        let was_straight = self.is_straight();
        let layout = match model.shape.chain() {
            Some(chain) if straight => Layout::straight(model, chain),
            _ => Layout::as_drawn(model),
        };
        self.layout = Shared::new(layout);
        self.recogniser.abandon();
        self.hover = None;
        if self.is_straight() != was_straight {
            self.fit();
        }
        if self.is_straight() && self.tool != Tool::Box {
            self.tool = Tool::Select;
        }
    }

    /// Brings the whole game into view.
    pub(super) fn fit(&mut self) {
        self.camera.fit(self.layout.bounds);
    }

    /// Zooms about a pixel. A straight chain has little height, so it is magnified only as far as
    /// that helps.
    pub(super) fn zoom(&mut self, pixel: Point, factor: f64) {
        let max_scale = match self.layout.strip {
            Some(strip) => greatest_scale(strip, self.camera),
            None => f64::INFINITY,
        };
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

    /// Shows the history of a straight chain as a table, zooming in on `cycle` if that takes more
    /// room.
    pub(super) fn show_table(&mut self, cycle: Option<CycleIndex>) {
        self.wants_picture = false;
        if let Some(lane) = self.lane()
            && lane.magnification.is_some()
        {
            let pixel = self.zoom_centre(cycle);
            self.camera.zoom(pixel, lane.zoom_to_table);
        }
    }

    /// Brings the whole game into view. If that would be illegible and one node is selected, shows
    /// only that node.
    pub(super) fn reveal_selection(&mut self) {
        let bounds = self.layout.bounds;
        if self.camera.view().covers(bounds) {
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

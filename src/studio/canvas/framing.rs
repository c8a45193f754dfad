//! Whether a chain lies straight, and what the camera keeps in view.

use super::{Canvas, Context, LEGIBLE, Lane, Layout, Tool, View, lane};
use crate::drawing::Rect;
use crate::game::{Node, Point};
use crate::shape::{CycleIndex, Model};
use crate::studio::shared::Shared;

impl Canvas {
    pub(super) fn show(
        &mut self,
        view: View,
        Context {
            model,
            can_straighten,
            ..
        }: Context,
    ) {
        self.view = view;
        let straight = view == View::Straight && can_straighten;
        if straight != self.is_straight() {
            self.lay_out(model, straight);
        }
    }

    pub(super) fn show_positions(&mut self, context: Context) {
        if self.view == View::Straight {
            self.show(View::Drawing, context);
        }
    }

    pub(super) fn lay_out(&mut self, model: &Model, straight: bool) {
        let was_straight = self.is_straight();
        self.recogniser.abandon();
        self.hover = None;
        self.layout = Shared::new(Layout::new(model, straight));
        if self.is_straight() != was_straight {
            self.camera.fit(self.layout.bounds);
        }
        if self.is_straight() && self.tool != Tool::Box {
            self.tool = Tool::Select;
        }
    }

    /// A straight chain has little height, so it is magnified only as far as that helps.
    pub(super) fn zoom(&mut self, pixel: Point, factor: f64) {
        let most = self.layout.strip.map_or(f64::INFINITY, |strip| {
            lane::greatest_scale(strip, self.camera)
        });
        self.camera
            .zoom(pixel, factor.min((most / self.camera.scale).max(1.0)));
    }

    /// The pixel that stays put when a button zooms: in a straight chain the current cycle, if that
    /// is in view.
    pub(super) fn centre_of_interest(&self, cycle: Option<CycleIndex>) -> Point {
        let middle = self
            .layout
            .strip
            .zip(cycle)
            .map(|(strip, j)| strip.middle(j));
        self.camera.to_screen(
            middle
                .filter(|&at| self.camera.view().contains(at))
                .unwrap_or(self.camera.centre),
        )
    }

    pub(super) fn show_whole_run(&mut self, whole: bool, cycle: Option<CycleIndex>) {
        self.wants_picture = whole;
        match self.lane() {
            Some(_) if whole => self.camera.fit(self.layout.bounds),
            Some(Lane {
                magnification: Some(_),
                zoom_to_table,
                ..
            }) => {
                self.camera
                    .zoom(self.centre_of_interest(cycle), zoom_to_table);
            }
            _ => {}
        }
    }

    pub(super) fn reveal_selection(&mut self) {
        let bounds = self.layout.bounds;
        if self.camera.view().covers(bounds) {
            self.camera.hold();
        } else if self.camera.scale_to_fit(bounds) >= LEGIBLE || self.selection.nodes.len() != 1 {
            self.camera.fit(bounds);
        } else {
            self.reveal(&self.selection.clone().nodes);
        }
    }

    pub(super) fn reveal(&mut self, nodes: &[Node]) {
        let subject = Rect::holding(self.layout.placement.positions(nodes)).grown(30.0);
        // Zooming in on a straight chain would take away the picture of the whole run.
        if self.is_straight() {
            self.camera.keep_in_view(subject)
        } else {
            self.camera.reveal(subject)
        }
    }
}

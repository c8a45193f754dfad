//! Which part of the plane the canvas shows.

use crate::drawing::Rect;
use crate::drawing::pen::LeastType;
use crate::game::Point;

/// Below this scale labels cannot be read, so large games are drawn without them.
pub const LEGIBLE: f64 = 0.3;
const MAX_FITTED: f64 = 1.6;
const MARGIN: f64 = 14.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub centre: Point,
    /// Pixels to a unit.
    pub scale: f64,
    /// Of the canvas, in pixels.
    pub size: Point,
    /// Whether stepping brings the mover into view.
    pub follows: bool,
    /// Whether the view is still the fitted one, and so should be fitted again when the canvas
    /// changes size.
    fitted: bool,
}

impl Default for Camera {
    fn default() -> Self {
        Self {
            centre: Point::default(),
            scale: 1.0,
            size: Point::new(900.0, 600.0),
            follows: true,
            fitted: true,
        }
    }
}

impl Camera {
    pub fn to_world(self, pixel: Point) -> Point {
        self.centre + (pixel - self.size * 0.5) * (1.0 / self.scale)
    }

    pub fn to_screen(self, point: Point) -> Point {
        (point - self.centre) * self.scale + self.size * 0.5
    }

    pub fn view(self) -> Rect {
        Rect::around(self.centre, self.size * (1.0 / self.scale))
    }

    /// Type of so many pixels, in the plane's units. In steps, since a change redraws everything.
    pub fn least_type(self, pixels: f64) -> LeastType {
        LeastType((pixels / self.scale).ceil().clamp(0.0, 40.0))
    }

    fn scale_for(self, bounds: Rect) -> f64 {
        let size = bounds.size();
        f64::min(
            (self.size.x - 2.0 * MARGIN) / size.x,
            (self.size.y - 2.0 * MARGIN) / size.y,
        )
        .max(1e-7)
    }

    pub fn scale_to_fit(self, bounds: Rect) -> f64 {
        self.scale_for(bounds).min(if bounds.size().x < 200.0 {
            1.0
        } else {
            MAX_FITTED
        })
    }

    pub fn fit(&mut self, bounds: Rect) {
        (self.centre, self.scale, self.fitted) = (bounds.centre(), self.scale_to_fit(bounds), true);
    }

    /// Shows no less than all of `bounds`, and no more beyond them than it must.
    pub fn confine(&mut self, bounds: Rect) {
        if self.scale <= self.scale_to_fit(bounds) * 1.0001 {
            return self.fit(bounds);
        }
        let spare = (bounds.size() - self.view().size()) * 0.5
            + Point::new(MARGIN, MARGIN) * (1.0 / self.scale);
        let offset = self.centre - bounds.centre();
        let spare = Point::new(spare.x.max(0.0), spare.y.max(0.0));
        self.centre = bounds.centre()
            + Point::new(
                offset.x.clamp(-spare.x, spare.x),
                offset.y.clamp(-spare.y, spare.y),
            );
    }

    /// If the scale is less than this, zooms in on `subject`, though not beyond the bounds.
    pub fn magnify_to(&mut self, scale: f64, subject: Point, bounds: Rect) {
        if self.scale < scale {
            self.scale = scale;
            self.centre = subject;
            self.fitted = false;
            self.confine(bounds);
        }
    }

    /// Centres on `subject` if it is not all in view.
    pub fn keep_in_view(&mut self, subject: Rect) {
        if !self.view().covers(subject) {
            self.centre = subject.centre();
            self.fitted = false;
        }
    }

    pub fn resize(&mut self, size: Point, bounds: Rect) {
        if size.x > 2.0 * MARGIN && size.y > 2.0 * MARGIN {
            self.size = size;
            if self.fitted {
                self.fit(bounds);
            }
        }
    }

    /// Keeps the view as it is from now on, whatever the canvas's size.
    pub fn hold(&mut self) {
        self.fitted = false;
    }

    pub fn pan(&mut self, pixels: Point) {
        self.centre = self.centre - pixels * (1.0 / self.scale);
        self.fitted = false;
    }

    /// The point under `pixel` stays there.
    pub fn zoom(&mut self, pixel: Point, factor: f64) {
        let anchor = self.to_world(pixel);
        self.scale = (self.scale * factor).clamp(self.scale.min(0.002), 6.0);
        self.pan(pixel - self.to_screen(anchor));
    }

    /// Moves no more than is needed to show `subject`, and zooms in if its labels could not be
    /// read.
    pub fn reveal(&mut self, subject: Rect) {
        if self.scale < LEGIBLE {
            (self.centre, self.scale, self.fitted) = (
                subject.centre(),
                self.scale_for(subject).clamp(LEGIBLE, 0.7),
                false,
            );
        }
        self.keep_in_view(subject);
    }
}

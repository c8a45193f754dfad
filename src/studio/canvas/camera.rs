//! Which part of the plane the canvas shows.

use crate::drawing::Rect;
use crate::drawing::pen::MinFontSize;
use crate::game::Point;

/// Below this scale labels cannot be read, so large games are drawn without them.
pub const LEGIBLE: f64 = 0.3;

/// The pixels that are left free round a fitted drawing.
const MARGIN: f64 = 8.0;
/// Keeps the scale positive however large the drawing is.
const MIN_FITTED_SCALE: f64 = 1e-7;
/// Fitting magnifies a small drawing no more than this.
const MAX_FITTED_SCALE: f64 = 1.45;
/// A drawing that is narrower than this, such as a single node, is not magnified to fit.
const MIN_MAGNIFIED_WIDTH: f64 = 200.0;
/// A scale within this factor of the fitted one differs from it only by rounding.
const FIT_TOLERANCE: f64 = 1.0001;
/// How far the user can zoom out.
const MIN_ZOOMED_SCALE: f64 = 0.002;
/// How far the user can zoom in.
const MAX_ZOOMED_SCALE: f64 = 6.0;
/// The camera zooms in no further than this by itself, so that the surroundings stay in view.
const MAX_REVEALING_SCALE: f64 = 0.7;
/// The upper limit of [`Camera::min_font`], in the plane's units. It stops text from growing
/// without end as the camera zooms out.
const MAX_MIN_FONT: f64 = 40.0;

/// The mapping between the plane of the game and the pixels of the canvas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The point of the plane that is in the middle of the canvas.
    pub centre: Point,
    /// Pixels to a unit of the plane.
    pub scale: f64,
    /// The size of the canvas, in pixels.
    pub size: Point,
    /// Whether each step of the run brings the nodes that move into view.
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
        self.centre + self.in_units(pixel - self.size * 0.5)
    }

    pub fn to_screen(self, point: Point) -> Point {
        (point - self.centre) * self.scale + self.size * 0.5
    }

    /// Converts a size or a displacement from pixels to the plane's units.
    fn in_units(self, pixels: Point) -> Point {
        pixels * (1.0 / self.scale)
    }

    /// The part of the plane that is in view.
    pub fn view(self) -> Rect {
        Rect::around(self.centre, self.in_units(self.size))
    }

    /// Converts a minimum font size from pixels to the plane's units. It is rounded up to a whole
    /// number, since each change of it redraws everything.
    pub fn min_font(self, pixels: f64) -> MinFontSize {
        MinFontSize((pixels / self.scale).ceil().clamp(0.0, MAX_MIN_FONT))
    }

    /// The scale at which `bounds` fill the canvas up to its margin.
    fn scale_to_fill(self, bounds: Rect) -> f64 {
        let across = (self.size.x - 2.0 * MARGIN) / bounds.size().x;
        let down = (self.size.y - 2.0 * MARGIN) / bounds.size().y;
        across.min(down).max(MIN_FITTED_SCALE)
    }

    /// The scale that shows all of `bounds` without magnifying them too much.
    pub fn scale_to_fit(self, bounds: Rect) -> f64 {
        let is_narrow = bounds.size().x < MIN_MAGNIFIED_WIDTH;
        let max_scale = if is_narrow { 1.0 } else { MAX_FITTED_SCALE };
        self.scale_to_fill(bounds).min(max_scale)
    }

    pub fn fit(&mut self, bounds: Rect) {
        self.centre = bounds.centre();
        self.scale = self.scale_to_fit(bounds);
        self.fitted = true;
    }

    /// Keeps the view from being zoomed out beyond `bounds`, or panned past their edges.
    pub fn confine(&mut self, bounds: Rect) {
        if self.scale <= self.scale_to_fit(bounds) * FIT_TOLERANCE {
            self.fit(bounds);
            return;
        }
        let margin = self.in_units(Point::new(MARGIN, MARGIN));
        let overhang = (bounds.size() - self.view().size()) * 0.5 + margin;
        let max_x = overhang.x.max(0.0);
        let max_y = overhang.y.max(0.0);
        let offset = self.centre - bounds.centre();
        let allowed = Point::new(offset.x.clamp(-max_x, max_x), offset.y.clamp(-max_y, max_y));
        self.centre = bounds.centre() + allowed;
    }

    /// If the current scale is less than `scale`, zooms in to it and centres on `subject`, as
    /// nearly as `bounds` allow.
    pub fn magnify_to(&mut self, scale: f64, subject: Point, bounds: Rect) {
        if self.scale < scale {
            self.scale = scale;
            self.centre_on(subject);
            self.confine(bounds);
        }
    }

    /// Centres on `subject` if it is not all in view.
    pub fn keep_in_view(&mut self, subject: Rect) {
        if !self.view().covers(subject) {
            self.centre_on(subject.centre());
        }
    }

    /// Keeps `subject` in view, and zooms in on it if its labels could not be read.
    pub fn reveal(&mut self, subject: Rect) {
        if self.scale < LEGIBLE {
            self.scale = self
                .scale_to_fill(subject)
                .clamp(LEGIBLE, MAX_REVEALING_SCALE);
            self.centre_on(subject.centre());
        }
        self.keep_in_view(subject);
    }

    /// Takes the canvas's new size, unless that leaves no room within the margin. A view that the
    /// user has set stays where it is on the screen, unless part of the drawing would then be lost.
    pub fn resize(&mut self, size: Point, bounds: Rect) {
        if size.x <= 2.0 * MARGIN || size.y <= 2.0 * MARGIN {
            return;
        }
        let old_view = self.view();
        self.size = size;
        self.centre = old_view.min + self.in_units(size * 0.5);
        if self.fitted {
            self.fit(bounds);
        } else if old_view.covers(bounds) && !self.view().covers(bounds) {
            self.scale = self.scale.min(self.scale_to_fit(bounds));
            self.centre = bounds.centre();
        }
    }

    /// Stops the view from being fitted again when the canvas is resized.
    pub fn hold(&mut self) {
        self.fitted = false;
    }

    /// Moves the drawing by this offset, in pixels.
    pub fn pan(&mut self, pixels: Point) {
        self.centre_on(self.centre - self.in_units(pixels));
    }

    /// Zooms so that the point under `pixel` stays there.
    pub fn zoom(&mut self, pixel: Point, factor: f64) {
        let fixed_point = self.to_world(pixel);
        // Fitting a huge game may have gone below the usual limit.
        let min_scale = self.scale.min(MIN_ZOOMED_SCALE);
        self.scale = (self.scale * factor).clamp(min_scale, MAX_ZOOMED_SCALE);
        self.pan(pixel - self.to_screen(fixed_point));
    }

    fn centre_on(&mut self, point: Point) {
        self.centre = point;
        self.fitted = false;
    }
}

//! The columns of a straight chain on the screen. The history of its grades keeps to them.

use super::camera::Camera;
use crate::drawing::strip::Strip;
use crate::drawing::whole_run::Axis;
use crate::game::Point;

/// Seen whole, a chain with more cycles, or with fewer pixels to each, has a picture for its
/// history.
const MAX_TABULATED: usize = 24;
const MIN_COLUMN: f64 = 30.0;
/// With this many pixels to a cycle, the picture has turned into the table.
const ROOMY: f64 = 64.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lane {
    pub columns: Axis,
    /// While the history is a picture: from 0 with the whole chain in view, to 1 where it turns
    /// into the table.
    pub magnification: Option<f64>,
    /// The zoom that would turn it into the table.
    pub zoom_to_table: f64,
}

impl Lane {
    pub fn new(strip: Strip, camera: Camera, wants_picture: bool) -> Self {
        let pitch = strip.pitch * camera.scale;
        let fitted = strip.pitch * camera.scale_to_fit(strip.bounds());
        let columns = Axis {
            origin: camera.to_screen(Point::default()).x,
            pitch,
            count: strip.cycles,
            length: camera.size.x,
        };
        let roomy = ROOMY.max(1.5 * fitted);
        let is_picture = (wants_picture || strip.cycles > MAX_TABULATED || fitted < MIN_COLUMN)
            && pitch < roomy - 0.01;
        let magnification =
            is_picture.then(|| ((pitch / fitted).ln() / (roomy / fitted).ln()).max(0.0));
        Self {
            columns,
            magnification,
            zoom_to_table: roomy / pitch,
        }
    }
}

/// Enough to fill the height, to read the names of nodes, and to turn the picture into the table.
pub fn greatest_scale(strip: Strip, camera: Camera) -> f64 {
    const READABLE: f64 = 0.55;
    (camera.size.y / strip.bounds().size().y)
        .max(READABLE)
        .max(1.5 * camera.scale_to_fit(strip.bounds()))
}

/// A point of the history, in rows from its top, that stays so many pixels down in the picture.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Anchor {
    pub row: f64,
    pub pixel: f64,
}

impl Anchor {
    /// The rows of a picture of this height. They grow as it is magnified, from all in view to
    /// nearly legible.
    pub fn rows(self, count: usize, height: f64, magnification: f64) -> Axis {
        const TALLEST: f64 = 24.0;
        let fitted = (height.max(1.0) / count as f64).min(TALLEST);
        let pitch = fitted * (TALLEST / fitted).powf(magnification);
        let lowest = (height - pitch * count as f64).min(0.0);
        Axis {
            origin: (self.pixel - self.row * pitch).clamp(lowest, 0.0),
            pitch,
            count,
            length: height,
        }
    }
}

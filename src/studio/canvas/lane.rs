//! The columns of a straight chain on the screen, one for each cycle.
//!
//! The history, which shows each cycle's grade at each step, lies under the chain in the same
//! columns. It is a table where they are wide enough, and otherwise a picture. "Pitch" is the width
//! of a column or the height of a row, and "fitted" means with the whole chain in view.

use super::camera::Camera;
use crate::drawing::strip::Strip;
use crate::drawing::whole_run::Axis;
use crate::game::Point;

/// With the whole chain in view, the history is a picture if there are more cycles than this.
const MAX_TABLE_CYCLES: usize = 24;
/// With the whole chain in view, it is also a picture if a column has fewer pixels than this.
const MIN_TABLE_PITCH: f64 = 30.0;
/// Zooming in turns the picture into the table once the columns have this many pixels.
const ZOOMED_TABLE_PITCH: f64 = 64.0;
/// The table also needs columns this many times as wide as with the whole chain in view.
const MIN_ZOOM_TO_TABLE: f64 = 1.5;
/// Allows for rounding, so that zooming by [`Lane::zoom_to_table`] does reach the table.
const PITCH_TOLERANCE: f64 = 0.01;
/// The scale at which the names of a straight chain's nodes can be read.
const READABLE_SCALE: f64 = 0.55;
/// The greatest height of a row of the picture, in pixels.
const MAX_ROW_PITCH: f64 = 24.0;

/// Where the columns are, and whether the history in them is a picture or a table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lane {
    pub columns: Axis,
    /// How far the picture is zoomed in: 0 with the whole chain in view, and 1 where it turns into
    /// the table. `None` while the history is a table.
    pub magnification: Option<f64>,
    /// The zoom factor that would turn the picture into the table.
    pub zoom_to_table: f64,
}

impl Lane {
    pub fn new(strip: Strip, camera: Camera, wants_picture: bool) -> Self {
        let pitch = strip.pitch * camera.scale;
        let fitted_pitch = strip.pitch * camera.scale_to_fit(strip.bounds());
        let table_pitch = ZOOMED_TABLE_PITCH.max(MIN_ZOOM_TO_TABLE * fitted_pitch);

        let is_picture_when_fitted =
            wants_picture || strip.cycles > MAX_TABLE_CYCLES || fitted_pitch < MIN_TABLE_PITCH;
        let magnification = if is_picture_when_fitted && pitch < table_pitch - PITCH_TOLERANCE {
            let progress = (pitch / fitted_pitch).ln() / (table_pitch / fitted_pitch).ln();
            Some(progress.max(0.0))
        } else {
            None
        };
        Self {
            columns: Axis {
                origin: camera.to_screen(Point::default()).x,
                pitch,
                count: strip.cycles,
                length: camera.size.x,
            },
            magnification,
            zoom_to_table: table_pitch / pitch,
        }
    }
}

/// How far a straight chain can be magnified: enough to fill the height, to read the names of
/// nodes, and to turn the picture into the table.
pub fn greatest_scale(strip: Strip, camera: Camera) -> f64 {
    let to_fill_height = camera.size.y / strip.bounds().size().y;
    let to_reach_table = MIN_ZOOM_TO_TABLE * camera.scale_to_fit(strip.bounds());
    to_fill_height.max(READABLE_SCALE).max(to_reach_table)
}

/// The scroll position of the picture: `row`, counted from the top of the history, is kept `pixel`
/// pixels below the top of the view.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Anchor {
    pub row: f64,
    pub pixel: f64,
}

impl Anchor {
    /// Lays out `count` rows in a picture of this height. At magnification 0 they all fit, and at 1
    /// each is [`MAX_ROW_PITCH`] high.
    pub fn rows(self, count: usize, height: f64, magnification: f64) -> Axis {
        let fitted_pitch = (height.max(1.0) / count as f64).min(MAX_ROW_PITCH);
        let pitch = fitted_pitch * (MAX_ROW_PITCH / fitted_pitch).powf(magnification);
        // The picture scrolls no further than to its last row.
        let min_origin = (height - pitch * count as f64).min(0.0);
        Axis {
            origin: (self.pixel - self.row * pitch).clamp(min_origin, 0.0),
            pitch,
            count,
            length: height,
        }
    }
}

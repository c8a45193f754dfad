//! The columns of a chain's history on the screen, one for each cycle.
//!
//! The history shows each cycle's grade after each iteration. Under a straight chain, each column
//! is under its cycle. It is a table where the columns are wide enough, and otherwise a picture.
//! "Pitch" is the width of a column or the height of a row, and "fitted" means with the whole chain
//! in view.

use super::camera::Camera;
use crate::drawing::Rect;
use crate::drawing::strip::Strip;
use crate::drawing::whole_run::Axis;
use crate::game::Point;
use crate::shape::CycleIndex;

/// With the whole chain in view, the history is a picture if there are more cycles than this.
const MAX_TABLE_CYCLES: usize = 24;
/// With the whole chain in view, it is also a picture if a column has fewer pixels than this.
const MIN_TABLE_PITCH: f64 = 30.0;
/// Zooming in turns the picture into the table once the columns have this many pixels.
const ZOOMED_TABLE_PITCH: f64 = 64.0;
/// The table also needs columns this many times as wide as with the whole chain in view.
const MIN_ZOOM_TO_TABLE: f64 = 1.5;
/// The scale at which the names of a straight chain's nodes can be read.
const READABLE_SCALE: f64 = 0.72;
/// The greatest height of a row of the picture, in pixels.
const MAX_ROW_PITCH: f64 = 24.0;

/// Where the columns are, and whether the history in them is a picture or a table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lane {
    pub columns: Axis,
    /// How far the picture is zoomed in: 0 with the whole chain in view, and 1 where it turns into
    /// the table. `None` while the history is a table.
    pub magnification: Option<f64>,
}

impl Lane {
    /// Columns that lie under the cycles of a straight chain.
    pub fn under(strip: Strip, camera: Camera, wants_picture: bool) -> Self {
        let pitch = strip.pitch * camera.scale;
        let fitted_pitch = strip.pitch * camera.scale_to_fit(strip.bounds());
        let table_pitch = ZOOMED_TABLE_PITCH.max(MIN_ZOOM_TO_TABLE * fitted_pitch);

        let is_too_narrow = strip.cycles > MAX_TABLE_CYCLES || fitted_pitch < MIN_TABLE_PITCH;
        let is_zoomed_out = camera.scale < legible_scale(strip, camera);
        let is_picture = wants_picture || (is_too_narrow && is_zoomed_out);
        let magnification = if is_picture && pitch < table_pitch {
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
        }
    }

    /// Columns that share this width evenly. If they cannot all fit, they turn by pages to keep
    /// `current` in view, since rows that stand still are easier to compare.
    pub fn even(cycles: usize, current: Option<CycleIndex>, width: f64) -> Self {
        const MIN_PITCH: f64 = 84.0;
        const MAX_PITCH: f64 = 170.0;
        /// A page turns by this share of the columns in view, so that `current` has some on each side.
        const PAGE_SHARE: f64 = 0.6;

        let in_view = (width / MIN_PITCH).floor().clamp(1.0, cycles as f64);
        let pitch = (width / in_view).min(MAX_PITCH);
        let current = current.map_or(cycles, CycleIndex::index) as f64;
        let page = (PAGE_SHARE * in_view).ceil();
        let columns_before_page = ((in_view - page) / 2.0).ceil();
        let page_start = (current / page).floor() * page;
        let first = (page_start - columns_before_page).clamp(0.0, cycles as f64 - in_view);
        let margin = (width - in_view * pitch) / 2.0;
        Self {
            columns: Axis {
                origin: margin - first * pitch,
                pitch,
                count: cycles,
                length: width,
            },
            magnification: None,
        }
    }

    /// The picture of the whole run, over all of this width.
    pub fn whole_run(cycles: usize, width: f64) -> Self {
        Self {
            columns: Axis {
                origin: 0.0,
                pitch: width / cycles as f64,
                count: cycles,
                length: width,
            },
            magnification: Some(0.0),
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

/// The scale at which a straight chain is first shown. All of it is in view if that leaves it
/// readable. If not, only a part is, but large.
pub fn legible_scale(strip: Strip, camera: Camera) -> f64 {
    /// A part has the cycle under repair and most of its two neighbours.
    const MIN_CYCLES_IN_VIEW: f64 = 2.6;
    const SCALE_OF_A_PART: f64 = 1.0;
    /// A part is not worth showing unless it is this much larger than the whole.
    const MIN_GAIN: f64 = 1.3;

    let whole = camera.scale_to_fit(strip.bounds());
    let part = Rect::around(
        Point::default(),
        Point::new(MIN_CYCLES_IN_VIEW * strip.pitch, strip.bounds().size().y),
    );
    let of_part = camera.scale_to_fit(part).min(SCALE_OF_A_PART);
    if whole >= READABLE_SCALE || of_part < MIN_GAIN * whole {
        whole
    } else {
        of_part
    }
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

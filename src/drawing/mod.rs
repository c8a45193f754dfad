//! Layout and geometry: one picture of a game, for the page, SVG and TikZ.

mod figure;
mod geometry;
pub mod improvement_graph;
mod label;
mod layout;
pub mod overview;
mod palette;
pub mod parts;
pub mod pen;
mod placement;
pub mod spotlight;
pub mod stamp;
pub mod strip;
pub mod svg;
#[cfg(test)]
mod tests;
pub mod thumbnail;
pub mod tikz;
pub mod whole_run;

pub use figure::{Figure, Shown, Spotlight};
pub use geometry::{Rect, SPACING, centre};
pub use layout::fill_positions;
pub use palette::Palette;
pub use placement::Placement;
pub use {
    figure::{LinkBonus, Outline},
    geometry::{Curve, RADIUS},
    label::text_width,
    layout::{free_spot, is_tidy},
    palette::Swatch,
};

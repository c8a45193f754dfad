//! Layout and geometry: one picture of a game, for the page, SVG and TikZ.

mod figure;
mod geometry;
pub mod improvement_graph;
mod layout;
pub mod overview;
mod palette;
mod plate;
mod plates;
pub mod spotlight;
pub mod svg;
pub mod tikz;

pub use figure::{Figure, Shown};
pub use geometry::{Curve, RADIUS, Rect, centre};
pub use layout::{fill_positions, free_spot, is_tidy};
pub use palette::{Palette, Swatch};
pub use plates::Plates;

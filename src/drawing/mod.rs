//! Layout and geometry: one picture of a game, for the page, SVG and TikZ.

mod figure;
mod geometry;
pub mod improvement_graph;
mod label;
mod layout;
pub mod overview;
mod palette;
mod placement;
pub mod shapes;
pub mod spotlight;
pub mod svg;
pub mod tikz;

pub use figure::{Figure, Shown, Spotlight};
pub use geometry::{Curve, RADIUS, Rect, centre};
pub use layout::{fill_positions, free_spot, is_tidy};
pub use palette::{Palette, Swatch};
pub use placement::Placement;

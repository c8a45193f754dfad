//! Layout and geometry: one picture of a game, for the page, SVG and TikZ.

mod badge;
mod chain_marks;
pub mod class;
mod figure;
mod geometry;
pub mod improvement_graph;
mod label;
mod layout;
pub mod node;
pub mod overview;
mod palette;
pub mod parts;
pub mod pen;
mod placement;
pub mod ring;
pub mod spotlight;
pub mod stamp;
pub mod strip;
pub mod svg;
#[cfg(test)]
mod tests;
pub mod thumbnail;
pub mod tikz;
pub mod whole_run;

pub use badge::{BADGE_SIZE, Badge};
pub use chain_marks::ChainMarks;
pub use figure::{Detail, Figure, LinkBonus, Outline, Shown, Spotlight};
pub use geometry::{Curve, RADIUS, Rect, SPACING, centre, least_distance};
pub use label::{Label, NAME_SIZE, text_width};
pub use layout::{fill_positions, free_spot, is_tidy};
pub use palette::{Palette, Swatch};
pub use placement::{Placement, cheapest};

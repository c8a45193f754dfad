//! A module for each format that is read. Each has a `fit`, which rates how well a text matches the
//! format, and a `read`. No format is a fallback: a text that fits none is refused.

mod adjacency;
mod brackets;
mod common;
mod cytoscape;
pub mod dimacs;
mod dispatch;
mod dot;
mod edge_list;
mod fit;
pub mod foreign;
mod gml;
mod graphml;
pub mod heading;
pub mod json;
mod konect;
mod matrix;
mod matrix_market;
mod mermaid;
pub mod names;
pub mod node_table;
mod pajek;
mod recognition;
mod sample;
mod table;
pub mod text;
mod tgf;

pub use dispatch::read;
pub use recognition::recognise;
pub use sample::Sample;

use common::{declare_numbered_nodes, numbered_lines, on_line};
use fit::Fit;

//! A module for each format that is read. Each says how well a text fits it, and none takes whatever
//! is left.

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

use common::{lines, numbered_nodes, on_line};
use fit::Fit;

//! From a format to its reader.

use super::{
    Fit, Sample, adjacency, cytoscape, dimacs, dot, edge_list, gml, graphml, json, konect, matrix,
    matrix_market, mermaid, node_table, pajek, text, tgf,
};
use crate::error::Result;
use crate::reading::draft::Draft;
use crate::reading::format::InputFormat;

/// How well a text fits a format.
pub fn fit(format: InputFormat, sample: &Sample) -> Fit {
    match format {
        InputFormat::Cytoscape => cytoscape::fit(sample.text),
        InputFormat::Json => json::fit(sample.text),
        InputFormat::Graphml => graphml::fit(sample.text),
        InputFormat::Dot => dot::fit(sample.text),
        InputFormat::Gml => gml::fit(sample.text),
        InputFormat::Mermaid => mermaid::fit(sample.text),
        InputFormat::Pajek => pajek::fit(sample.text),
        InputFormat::MatrixMarket => matrix_market::fit(sample.text),
        InputFormat::Dimacs => dimacs::fit(sample.text),
        InputFormat::Konect => konect::fit(sample.text),
        InputFormat::Tgf => tgf::fit(sample.text),
        InputFormat::Matrix => matrix::fit(sample),
        InputFormat::Adjacency => adjacency::fit(sample),
        InputFormat::Text => text::fit(sample.text),
        InputFormat::Nodes => node_table::fit(sample),
        InputFormat::Edges => edge_list::fit(sample),
    }
}

/// Reads a text into the draft, in the given format.
pub fn read(format: InputFormat, sample: &Sample, draft: &mut Draft) -> Result<()> {
    match format {
        InputFormat::Cytoscape => cytoscape::read(sample.text, draft),
        InputFormat::Json => json::read(sample.text, draft),
        InputFormat::Graphml => graphml::read(sample.text, draft),
        InputFormat::Dot => dot::read(sample.text, draft),
        InputFormat::Gml => gml::read(sample.text, draft),
        InputFormat::Mermaid => mermaid::read(sample.text, draft),
        InputFormat::Pajek => pajek::read(sample.text, draft),
        InputFormat::MatrixMarket => matrix_market::read(sample.text, draft),
        InputFormat::Dimacs => dimacs::read(sample.text, draft),
        InputFormat::Konect => konect::read(sample.text, draft),
        InputFormat::Tgf => tgf::read(sample.text, draft),
        InputFormat::Matrix => matrix::read(sample, draft),
        InputFormat::Adjacency => adjacency::read(sample, draft),
        InputFormat::Text => text::read(sample.text, draft),
        InputFormat::Nodes => node_table::read(sample, draft),
        InputFormat::Edges => edge_list::read(sample, draft),
    }
}

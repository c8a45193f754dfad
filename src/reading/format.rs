//! The formats that are read, and what is known of each without reading it.

use crate::error::{Result, by_name};
use serde::{Deserialize, Serialize};

/// A format that has a reader.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum InputFormat {
    Cytoscape,
    Json,
    Graphml,
    Dot,
    Gml,
    Mermaid,
    Pajek,
    MatrixMarket,
    Dimacs,
    Konect,
    Tgf,
    Matrix,
    Adjacency,
    Text,
    Nodes,
    Edges,
}

impl InputFormat {
    /// In the order of preference: of two that fit a text equally well, the earlier is taken.
    pub const ALL: [Self; 16] = [
        Self::Cytoscape,
        Self::Json,
        Self::Graphml,
        Self::Dot,
        Self::Gml,
        Self::Mermaid,
        Self::Pajek,
        Self::MatrixMarket,
        Self::Dimacs,
        Self::Konect,
        Self::Tgf,
        Self::Matrix,
        Self::Adjacency,
        Self::Text,
        Self::Nodes,
        Self::Edges,
    ];

    pub fn named(name: &str) -> Result<Self> {
        by_name(&Self::ALL, Self::name, "format", name)
    }

    /// The word by which a user chooses it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Cytoscape => "cytoscape",
            Self::Json => "json",
            Self::Graphml => "graphml",
            Self::Dot => "dot",
            Self::Gml => "gml",
            Self::Mermaid => "mermaid",
            Self::Pajek => "pajek",
            Self::MatrixMarket => "matrix-market",
            Self::Dimacs => "dimacs",
            Self::Konect => "konect",
            Self::Tgf => "tgf",
            Self::Matrix => "matrix",
            Self::Adjacency => "adjacency",
            Self::Text => "text",
            Self::Nodes => "nodes",
            Self::Edges => "edges",
        }
    }

    /// What it is called in a sentence.
    pub fn title(self) -> &'static str {
        match self {
            Self::Cytoscape => "Cytoscape's JSON",
            Self::Json => "node-link JSON",
            Self::Graphml => "GraphML",
            Self::Dot => "DOT",
            Self::Gml => "GML",
            Self::Mermaid => "a Mermaid flowchart",
            Self::Pajek => "Pajek",
            Self::MatrixMarket => "Matrix Market",
            Self::Dimacs => "DIMACS CNF",
            Self::Konect => "a KONECT file",
            Self::Tgf => "TGF",
            Self::Matrix => "an adjacency matrix",
            Self::Adjacency => "an adjacency list",
            Self::Text => "the text form",
            Self::Nodes => "a table of nodes",
            Self::Edges => "an edge list",
        }
    }

    /// The extensions that suggest it. Those that many formats share, like `csv`, suggest none.
    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Cytoscape => &["cyjs"],
            Self::Json => &["json"],
            Self::Graphml => &["graphml"],
            Self::Dot => &["dot", "gv"],
            Self::Gml => &["gml"],
            Self::Mermaid => &["mmd", "mermaid"],
            Self::Pajek => &["net", "paj"],
            Self::MatrixMarket => &["mtx"],
            Self::Dimacs => &["cnf"],
            Self::Konect => &["konect"],
            Self::Tgf => &["tgf"],
            Self::Matrix => &["mat", "matrix"],
            Self::Adjacency => &["adjlist", "adj"],
            Self::Text => &[],
            Self::Nodes => &["nodes"],
            Self::Edges => &["edgelist", "edges", "el", "ncol"],
        }
    }

    /// Whether it is read as rows of cells.
    pub fn is_table(self) -> bool {
        matches!(
            self,
            Self::Matrix | Self::Adjacency | Self::Nodes | Self::Edges
        )
    }

    /// Whether a table of nodes can be read along with it. These formats need not declare their
    /// nodes: naming one in an edge creates it.
    pub fn takes_node_table(self) -> bool {
        matches!(
            self,
            Self::Edges | Self::Adjacency | Self::Matrix | Self::Text | Self::Konect
        )
    }

    /// Whether the format is loose: it has so little syntax that misreading it gives an odd name
    /// rather than an error.
    pub fn is_loose(self) -> bool {
        self.is_table() || self.takes_node_table()
    }
}

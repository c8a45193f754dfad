//! The formats that are known and not read, listed by what they are recognised by.

/// A format that is not read.
pub struct Foreign<Mark: 'static> {
    /// Any one of these shows that a file is in the format.
    pub marks: &'static [Mark],
    /// Completes "this is …".
    pub name: &'static str,
    /// How to get a file that is read.
    pub advice: &'static str,
}

const UNPACK: &str = "unpack it first";
const USE_GEPHI: &str = "open it in Gephi, and export GraphML";
const USE_CYTOSCAPE: &str = "open it in Cytoscape, and export GraphML";
const CONVERT_GRAPH6: &str = "read it with networkx.read_graph6, and write GraphML";
const CONVERT_SPARSE6: &str = "read it with networkx.read_sparse6, and write GraphML";
const WRITE_CSV: &str = "write its table of edges as CSV";
const OPEN_ORIGINAL: &str = "open the file that it was made from";

/// By the first bytes of the file.
pub const BY_MAGIC_NUMBER: &[Foreign<&[u8]>] = &[
    Foreign {
        marks: &[b"PK\x03\x04"],
        name: "a zip archive or a spreadsheet's own file",
        advice: "unpack it, or save the sheet as CSV",
    },
    Foreign {
        marks: &[b"\xd0\xcf\x11\xe0"],
        name: "an Excel file",
        advice: "save the sheet as CSV",
    },
    Foreign {
        marks: &[b"\x1f\x8b"],
        name: "compressed with gzip, as R's own files are too",
        advice: UNPACK,
    },
    Foreign {
        marks: &[b"BZh9"],
        name: "compressed with bzip2",
        advice: UNPACK,
    },
    Foreign {
        marks: &[b"\xfd7zXZ"],
        name: "compressed with xz",
        advice: UNPACK,
    },
    Foreign {
        marks: &[b"\x28\xb5\x2f\xfd"],
        name: "compressed with Zstandard",
        advice: UNPACK,
    },
    Foreign {
        marks: &[b"\x80\x04\x95", b"\x80\x05\x95"],
        name: "a Python pickle",
        advice: "load it, and call networkx.write_graphml",
    },
    Foreign {
        marks: &[b"\x93NUMPY"],
        name: "a NumPy array",
        advice: "load it, and call numpy.savetxt",
    },
    Foreign {
        marks: &[b"MATLAB 5"],
        name: "a MATLAB file",
        advice: "load it, and call writematrix",
    },
    Foreign {
        marks: &[b"PAR1\x15"],
        name: "Parquet",
        advice: WRITE_CSV,
    },
    Foreign {
        marks: &[b"SQLite format"],
        name: "an SQLite database",
        advice: WRITE_CSV,
    },
    Foreign {
        marks: &[b"%PDF-"],
        name: "a PDF",
        advice: OPEN_ORIGINAL,
    },
    Foreign {
        marks: &[b"\x89PNG"],
        name: "a PNG picture",
        advice: OPEN_ORIGINAL,
    },
    Foreign {
        marks: &[b"\xff\xd8\xff"],
        name: "a JPEG picture",
        advice: OPEN_ORIGINAL,
    },
    Foreign {
        marks: &[b"{\\rtf"],
        name: "rich text (RTF)",
        advice: "save it as plain text",
    },
];

/// By how the first line that is no comment begins, in lower case.
pub const BY_OPENING: &[Foreign<&str>] = &[
    Foreign {
        marks: &["nodedef>"],
        name: "GDF",
        advice: USE_GEPHI,
    },
    Foreign {
        marks: &["dl n"],
        name: "UCINET's DL",
        advice: USE_GEPHI,
    },
    Foreign {
        marks: &["(tlp "],
        name: "Tulip's TLP",
        advice: USE_GEPHI,
    },
    Foreign {
        marks: &["*node data"],
        name: "NetDraw's VNA",
        advice: USE_GEPHI,
    },
    Foreign {
        marks: &["leda.graph"],
        name: "LEDA's format",
        advice: "read it with networkx.read_leda, and write GraphML",
    },
    Foreign {
        marks: &[">>graph6<<"],
        name: "graph6",
        advice: CONVERT_GRAPH6,
    },
    Foreign {
        marks: &[">>sparse6<<"],
        name: "sparse6",
        advice: CONVERT_SPARSE6,
    },
    Foreign {
        marks: &["p edge ", "p col "],
        name: "a DIMACS graph",
        advice: "keep its e lines, without the e, as an edge list",
    },
    Foreign {
        marks: &["p sp ", "p max ", "p min "],
        name: "a DIMACS graph",
        advice: "keep its a lines, without the a, as an edge list",
    },
    Foreign {
        marks: &["nfg 1 "],
        name: "Gambit's table of payoffs, which holds no graph",
        advice: OPEN_ORIGINAL,
    },
    Foreign {
        marks: &["efg 2 "],
        name: "Gambit's game tree, which holds no graph",
        advice: OPEN_ORIGINAL,
    },
    Foreign {
        marks: &["@startuml"],
        name: "PlantUML",
        advice: "keep only its arrows, like a -> b",
    },
    Foreign {
        marks: &["@prefix "],
        name: "RDF (Turtle)",
        advice: WRITE_CSV,
    },
    Foreign {
        marks: &["igraph "],
        name: "igraph's printed summary",
        advice: "call write_graph with the format graphml",
    },
    Foreign {
        marks: &["\\documentclass"],
        name: "LaTeX",
        advice: OPEN_ORIGINAL,
    },
    Foreign {
        marks: &["\\begin{tikz"],
        name: "a TikZ picture",
        advice: OPEN_ORIGINAL,
    },
    Foreign {
        marks: &["sequencediagram", "statediagram", "classdiagram"],
        name: "a Mermaid diagram, but no flowchart",
        advice: "begin it with flowchart, and keep only its arrows",
    },
];

/// By the name of the outermost XML element.
pub const BY_XML_ROOT: &[Foreign<&str>] = &[
    Foreign {
        marks: &["gexf"],
        name: "GEXF",
        advice: USE_GEPHI,
    },
    Foreign {
        marks: &["graph"],
        name: "XGMML",
        advice: USE_CYTOSCAPE,
    },
    Foreign {
        marks: &["gxl"],
        name: "GXL",
        advice: "convert it with Graphviz's gxl2gv",
    },
    Foreign {
        marks: &["mxfile"],
        name: "a draw.io diagram",
        advice: "write its arrows as text, like a -> b",
    },
    Foreign {
        marks: &["svg"],
        name: "an SVG picture",
        advice: OPEN_ORIGINAL,
    },
    Foreign {
        marks: &["html"],
        name: "a web page",
        advice: "download the raw file",
    },
];

/// By the file's extension, since their content looks like that of other tables.
pub const BY_EXTENSION: &[Foreign<&str>] = &[
    Foreign {
        marks: &["sif"],
        name: "Cytoscape's SIF",
        advice: USE_CYTOSCAPE,
    },
    Foreign {
        marks: &["lgl"],
        name: "LGL",
        advice: "read it with igraph, and write GraphML",
    },
    Foreign {
        marks: &["metis"],
        name: "METIS",
        advice: "number its lines after the first, and read it as an adjacency list",
    },
    Foreign {
        marks: &["g6"],
        name: "graph6",
        advice: CONVERT_GRAPH6,
    },
    Foreign {
        marks: &["s6"],
        name: "sparse6",
        advice: CONVERT_SPARSE6,
    },
    Foreign {
        marks: &["nt"],
        name: "RDF (N-Triples)",
        advice: WRITE_CSV,
    },
    Foreign {
        marks: &["yaml", "yml"],
        name: "YAML",
        advice: "write it as node-link JSON",
    },
    Foreign {
        marks: &["tex"],
        name: "LaTeX",
        advice: OPEN_ORIGINAL,
    },
];

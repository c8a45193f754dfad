//! Formats that are known and not read. Each is refused by its name, with a way to convert it.

use super::lines;
use crate::error::{Error, Result};

const UNPACK: &str = "unpack it first";
const GEPHI: &str = "open it in Gephi, and export GraphML";
const IGRAPH: &str = "read it with igraph, and write GraphML";
const CYTOSCAPE: &str = "open it in Cytoscape, and export GraphML";
const AS_CSV: &str = "write its table of edges as CSV";
const SOURCE: &str = "open the file that it was made from";

const BINARY: [(&[u8], &str, &str); 16] = [
    (
        b"PK\x03\x04",
        "a zip archive or a spreadsheet's own file",
        "unpack it, or save the sheet as CSV",
    ),
    (
        b"\xd0\xcf\x11\xe0",
        "an Excel file",
        "save the sheet as CSV",
    ),
    (
        b"\x1f\x8b",
        "compressed with gzip, as R's own files are too",
        UNPACK,
    ),
    (b"BZh9", "compressed with bzip2", UNPACK),
    (b"\xfd7zXZ", "compressed with xz", UNPACK),
    (b"\x28\xb5\x2f\xfd", "compressed with Zstandard", UNPACK),
    (
        b"\x80\x04\x95",
        "a Python pickle",
        "load it, and call networkx.write_graphml",
    ),
    (
        b"\x80\x05\x95",
        "a Python pickle",
        "load it, and call networkx.write_graphml",
    ),
    (
        b"\x93NUMPY",
        "a NumPy array",
        "load it, and call numpy.savetxt",
    ),
    (
        b"MATLAB 5",
        "a MATLAB file",
        "load it, and call writematrix",
    ),
    (b"PAR1\x15", "Parquet", AS_CSV),
    (b"SQLite format", "an SQLite database", AS_CSV),
    (b"%PDF-", "a PDF", SOURCE),
    (b"\x89PNG", "a PNG picture", SOURCE),
    (b"\xff\xd8\xff", "a JPEG picture", SOURCE),
    (b"{\\rtf", "rich text (RTF)", "save it as plain text"),
];

/// By how its first line that is no comment begins, in lower case.
const OPENINGS: [(&str, &str, &str); 22] = [
    ("nodedef>", "GDF", GEPHI),
    ("dl n", "UCINET's DL", GEPHI),
    ("(tlp ", "Tulip's TLP", GEPHI),
    ("*node data", "NetDraw's VNA", GEPHI),
    (
        "leda.graph",
        "LEDA's format",
        "read it with networkx.read_leda, and write GraphML",
    ),
    (
        ">>graph6<<",
        "graph6",
        "read it with networkx.read_graph6, and write GraphML",
    ),
    (
        ">>sparse6<<",
        "sparse6",
        "read it with networkx.read_sparse6, and write GraphML",
    ),
    (
        "p edge ",
        "a DIMACS graph",
        "keep its e lines, without the e, as an edge list",
    ),
    (
        "p col ",
        "a DIMACS graph",
        "keep its e lines, without the e, as an edge list",
    ),
    (
        "p sp ",
        "a DIMACS graph",
        "keep its a lines, without the a, as an edge list",
    ),
    (
        "p max ",
        "a DIMACS graph",
        "keep its a lines, without the a, as an edge list",
    ),
    (
        "p min ",
        "a DIMACS graph",
        "keep its a lines, without the a, as an edge list",
    ),
    (
        "nfg 1 ",
        "Gambit's table of payoffs, which holds no graph",
        SOURCE,
    ),
    ("efg 2 ", "Gambit's game tree, which holds no graph", SOURCE),
    ("@startuml", "PlantUML", "keep only its arrows, like a -> b"),
    ("@prefix ", "RDF (Turtle)", AS_CSV),
    (
        "igraph ",
        "igraph's printed summary",
        "call write_graph with the format graphml",
    ),
    ("\\documentclass", "LaTeX", SOURCE),
    ("\\begin{tikz", "a TikZ picture", SOURCE),
    (
        "sequencediagram",
        "a Mermaid diagram, but no flowchart",
        "begin it with flowchart, and keep only its arrows",
    ),
    (
        "statediagram",
        "a Mermaid diagram, but no flowchart",
        "begin it with flowchart, and keep only its arrows",
    ),
    (
        "classdiagram",
        "a Mermaid diagram, but no flowchart",
        "begin it with flowchart, and keep only its arrows",
    ),
];

const ROOTS: [(&str, &str, &str); 6] = [
    ("gexf", "GEXF", GEPHI),
    ("graph", "XGMML", CYTOSCAPE),
    ("gxl", "GXL", "convert it with Graphviz's gxl2gv"),
    (
        "mxfile",
        "a draw.io diagram",
        "write its arrows as text, like a -> b",
    ),
    ("svg", "an SVG picture", SOURCE),
    ("html", "a web page", "download the raw file"),
];

/// These look like other tables, so only their names tell.
const EXTENSIONS: [(&str, &str, &str); 9] = [
    ("sif", "Cytoscape's SIF", CYTOSCAPE),
    ("lgl", "LGL", IGRAPH),
    (
        "metis",
        "METIS",
        "number its lines after the first, and read it as an adjacency list",
    ),
    (
        "g6",
        "graph6",
        "read it with networkx.read_graph6, and write GraphML",
    ),
    (
        "s6",
        "sparse6",
        "read it with networkx.read_sparse6, and write GraphML",
    ),
    ("nt", "RDF (N-Triples)", AS_CSV),
    ("yaml", "YAML", "write it as node-link JSON"),
    ("yml", "YAML", "write it as node-link JSON"),
    ("tex", "LaTeX", SOURCE),
];

fn refuse<T>(found: Option<&(T, &str, &str)>) -> Result<()> {
    found.map_or(Ok(()), |(_, name, way)| {
        Err(Error::new(format!(
            "this is {name}, which is not read; {way}"
        )))
    })
}

pub fn refuse_binary(bytes: &[u8]) -> Result<()> {
    refuse(BINARY.iter().find(|(magic, ..)| bytes.starts_with(magic)))
}

pub fn refuse_by_content(text: &str) -> Result<()> {
    let is_comment =
        |line: &str| line.starts_with(['#', '%']) || line.starts_with("c ") || line == "c";
    let mut words = lines(text)
        .map(|(_, line)| line)
        .filter(|line| !is_comment(line))
        .take(2)
        .flat_map(str::split_whitespace);
    let opening = words
        .by_ref()
        .take(4)
        .collect::<Vec<_>>()
        .join(" ")
        .to_ascii_lowercase();
    // A node can be called `p` or `dl` too, but then no count or flag follows.
    let is_meant = |mark: &str| match mark {
        "dl n" => opening.contains('='),
        "igraph " => opening.contains('-'),
        _ if mark.starts_with("p ") => lines(text)
            .any(|(_, line)| line.starts_with(mark) && line.split_whitespace().count() == 4),
        _ => true,
    };
    refuse(
        OPENINGS
            .iter()
            .find(|(mark, ..)| opening.starts_with(mark) && is_meant(mark)),
    )?;
    let root = xml_root(text).unwrap_or_default().to_ascii_lowercase();
    refuse(ROOTS.iter().find(|(name, ..)| *name == root))
}

pub fn refuse_by_extension(extension: &str) -> Result<()> {
    refuse(EXTENSIONS.iter().find(|(own, ..)| *own == extension))
}

/// The name of the first element, if the text begins as XML does.
pub fn xml_root(text: &str) -> Option<&str> {
    let mut rest = text.trim_start().strip_prefix('<')?;
    let is_declared = rest.starts_with(['?', '!']);
    while rest.starts_with(['?', '!']) {
        let after = if rest.starts_with("!--") {
            rest.split_once("-->")?.1
        } else {
            rest
        };
        rest = after.split_once('<')?.1;
    }
    let name = rest
        .split(|c: char| c.is_whitespace() || c == '>' || c == '/')
        .next()?;
    (is_declared || text.contains("</") || text.contains("/>")).then(|| name.rsplit(':').next())?
}

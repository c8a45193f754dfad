//! Writing the game file: node-link JSON, with a line per node and edge.

use super::attributes::{Attribute, graph_attributes, node_attributes};
use super::json_syntax::{object, quoted, tall_list};
use crate::game::{Document, Edge, Exact, Player};

pub fn write(document: &Document) -> String {
    let graph = attribute_object(&graph_attributes(document));
    let nodes = tall_list(
        document
            .nodes
            .iter()
            .map(|node| node_object(document, node)),
    );
    let edges = tall_list(
        document
            .edges
            .iter()
            .map(|edge| edge_object(document, edge)),
    );
    format!(
        r#"{{
  "directed": true,
  "multigraph": false,
  "graph": {graph},
  "nodes": {nodes},
  "edges": {edges}
}}
"#
    )
}

fn node_object(document: &Document, node: &Player) -> String {
    let mut attributes = node_attributes(document, node);
    attributes.insert(0, Attribute::text("id", &node.id));
    attribute_object(&attributes)
}

fn edge_object(document: &Document, edge: &Edge) -> String {
    let mut attributes = vec![
        Attribute::text("source", &document.nodes[edge.source].id),
        Attribute::text("target", &document.nodes[edge.target].id),
    ];
    if edge.weight != Exact::ONE {
        attributes.push(weight_attribute(edge.weight));
    }
    attribute_object(&attributes)
}

/// The weight as a JSON number if that is safe from rounding, and otherwise as a string like
/// `"p/q"`.
fn weight_attribute(weight: Exact) -> Attribute {
    match weight.decimal() {
        Some(decimal) => Attribute::json("weight", decimal),
        None => Attribute::text("weight", weight.to_string()),
    }
}

fn attribute_object(attributes: &[Attribute]) -> String {
    object(attributes.iter().map(entry))
}

/// `"key": value`.
fn entry(attribute: &Attribute) -> String {
    if attribute.is_text {
        format!("\"{}\": {}", attribute.key, quoted(&attribute.value))
    } else {
        format!("\"{}\": {}", attribute.key, attribute.value)
    }
}

//! Writing GraphML. It has no lists, so colours, bonuses and the chain labelling are JSON inside
//! strings.

use super::attributes::{Attribute, graph_attributes, needs_exact_weight, node_attributes};
use crate::display::quote;
use crate::drawing::svg::{escape, fits_xml};
use crate::error::{Error, Result};
use crate::game::{Document, Edge};
use std::collections::HashSet;

const HEADER: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
"#;

/// The `<key>`s that every file has.
const COMMON_KEYS: [Key; 13] = [
    Key::new("graph", "format", "string"),
    Key::new("graph", "title", "string"),
    Key::new("graph", "description", "string"),
    Key::new("graph", "colours", "string"),
    Key::new("graph", "palette", "string"),
    Key::new("graph", "chain", "string"),
    Key::new("graph", "version", "int"),
    Key::new("node", "colours", "string"),
    Key::new("node", "strategy", "string"),
    Key::new("node", "bonuses", "string"),
    Key::new("node", "x", "double"),
    Key::new("node", "y", "double"),
    Key::new("edge", "weight", "double"),
];

/// The declaration of an attribute.
struct Key {
    /// The kind of element that has the attribute.
    scope: &'static str,
    name: &'static str,
    value_type: &'static str,
}

impl Key {
    const fn new(scope: &'static str, name: &'static str, value_type: &'static str) -> Self {
        Self {
            scope,
            name,
            value_type,
        }
    }

    fn element(&self) -> String {
        let Self {
            scope,
            name,
            value_type,
        } = self;
        format!(
            "  <key id=\"{scope}_{name}\" for=\"{scope}\" \
             attr.name=\"{name}\" attr.type=\"{value_type}\"/>\n"
        )
    }
}

/// Fails if a name holds a character that XML cannot carry.
pub fn write(document: &Document) -> Result<String> {
    check_names(document)?;
    let xml_ids = xml_ids(document);
    // If any id had to change, all the true ids are written as data.
    let has_changed_ids = document.nodes.iter().map(|node| &node.id).ne(&xml_ids);

    let mut out = String::from(HEADER);
    for key in keys(document, has_changed_ids) {
        out += &key.element();
    }
    out += "  <graph edgedefault=\"directed\">\n";
    out += &format!(
        "    {}\n",
        data_elements("graph", &graph_attributes(document))
    );
    for (node, xml_id) in document.nodes.iter().zip(&xml_ids) {
        let mut attributes = node_attributes(document, node);
        if has_changed_ids {
            attributes.insert(0, Attribute::text("id", &node.id));
        }
        let data = data_elements("node", &attributes);
        out += &format!("    <node id=\"{xml_id}\">{data}</node>\n");
    }
    for edge in &document.edges {
        let source = &xml_ids[edge.source];
        let target = &xml_ids[edge.target];
        let data = data_elements("edge", &edge_attributes(edge));
        out += &format!("    <edge source=\"{source}\" target=\"{target}\">{data}</edge>\n");
    }
    Ok(out + "  </graph>\n</graphml>\n")
}

fn check_names(document: &Document) -> Result<()> {
    for node in &document.nodes {
        check_name(&node.id)?;
        if let Some(label) = &node.label {
            check_name(label)?;
        }
    }
    for colour in &document.colours {
        check_name(colour)?;
    }
    check_name(&document.title)?;
    check_name(&document.description)
}

fn check_name(name: &str) -> Result<()> {
    if name.chars().all(fits_xml) {
        return Ok(());
    }
    let cause = "XML cannot hold the control characters in this name; use JSON";
    Err(Error::not_applicable(cause).within(quote(name)))
}

/// A distinct XML name token for each node. A node keeps its own id if that is a valid token.
fn xml_ids(document: &Document) -> Vec<String> {
    let mut taken: HashSet<String> = document
        .nodes
        .iter()
        .filter(|node| is_token(&node.id))
        .map(|node| node.id.clone())
        .collect();
    let mut xml_ids = Vec::with_capacity(document.nodes.len());
    for (index, node) in document.nodes.iter().enumerate() {
        let mut xml_id = node.id.replace(|c| !is_in_token(c), "_");
        if xml_id != node.id {
            while taken.contains(&xml_id) {
                xml_id += &format!(".{index}");
            }
            taken.insert(xml_id.clone());
        }
        xml_ids.push(xml_id);
    }
    xml_ids
}

fn is_token(id: &str) -> bool {
    id.chars().all(is_in_token)
}

/// Whether a name token may hold this character. The letters beyond Latin-1 are left out, since the
/// editions of XML differ on them.
fn is_in_token(c: char) -> bool {
    c.is_ascii_alphanumeric()
        || matches!(c, '.' | '-' | '_' | ':')
        || matches!(c, 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ÿ')
}

/// The common keys, and those others that this game uses.
fn keys(document: &Document, has_changed_ids: bool) -> Vec<Key> {
    let mut keys = Vec::from(COMMON_KEYS);
    if has_changed_ids {
        keys.push(Key::new("node", "id", "string"));
    }
    if document.nodes.iter().any(|node| node.label.is_some()) {
        keys.push(Key::new("node", "label", "string"));
    }
    let mut weights = document.edges.iter().map(|edge| edge.weight);
    if weights.any(needs_exact_weight) {
        keys.push(Key::new("edge", "exact_weight", "string"));
    }
    keys
}

fn edge_attributes(edge: &Edge) -> Vec<Attribute> {
    let rounded = edge.weight.approximate();
    let mut attributes = vec![Attribute::json("weight", rounded.to_string())];
    if needs_exact_weight(edge.weight) {
        attributes.push(Attribute::text("exact_weight", edge.weight.to_string()));
    }
    attributes
}

/// A `<data>` for each attribute of an element of the kind `scope`.
fn data_elements(scope: &str, attributes: &[Attribute]) -> String {
    let mut out = String::new();
    for attribute in attributes {
        let value = escape(&attribute.value);
        out += &format!("<data key=\"{scope}_{}\">{value}</data>", attribute.key);
    }
    out
}

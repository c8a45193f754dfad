//! Writing Graphviz's DOT.

use super::attributes::{Attribute, graph_attributes, needs_exact_weight, node_attributes};
use crate::drawing::Palette;
use crate::drawing::pen::PAPER;
use crate::game::{Document, Edge, Exact, Player};

/// Graphviz adds weights up in 32 bits, so greater ones are written only as `exact_weight`.
const MAX_WEIGHT: f64 = 1e6;
/// Graphviz refuses long strings, so they are written in pieces of so many characters.
const MAX_PIECE: usize = 2000;

pub fn write(document: &Document) -> String {
    let palette = Palette::new(document);
    let mut out = String::from("digraph {\n");
    out += &format!(
        "  graph [{}];\n",
        attribute_list(&graph_attributes(document))
    );
    out += "  node [style=filled];\n";
    for node in &document.nodes {
        out += &node_statement(document, node, &palette);
    }
    for edge in &document.edges {
        out += &edge_statement(document, edge);
    }
    out + "}\n"
}

fn node_statement(document: &Document, node: &Player, palette: &Palette) -> String {
    let mut attributes = node_attributes(document, node);
    // The label is written among the drawing attributes instead, escaped for Graphviz.
    attributes.retain(|attribute| attribute.key != "label");
    attributes.extend(drawing_attributes(node, palette));
    format!(
        "  {} [{}];\n",
        quoted(&node.id),
        attribute_list(&attributes)
    )
}

/// What Graphviz needs to draw a node as the page does.
fn drawing_attributes(node: &Player, palette: &Palette) -> Vec<Attribute> {
    // Graphviz reads `&lt;` in a label as an entity.
    let label = node.label.as_deref().unwrap_or(&node.id);
    let label = label.replace('&', "&amp;");
    let swatch = &palette[node.strategy];
    let ink = if swatch.ink == PAPER {
        "#ffffff"
    } else {
        "#000000"
    };
    let mut attributes = vec![
        Attribute::text("label", label),
        Attribute::text("fillcolor", swatch.fill.to_string()),
        Attribute::text("fontcolor", ink),
    ];
    if let Some(point) = node.position {
        // Graphviz's y axis points up. Subtracting from zero avoids the `-0` that `-point.y` can
        // give.
        let y = 0.0 - point.y;
        attributes.push(Attribute::text("pos", format!("{},{y}", point.x)));
    }
    attributes
}

fn edge_statement(document: &Document, edge: &Edge) -> String {
    let source = quoted(&document.nodes[edge.source].id);
    let target = quoted(&document.nodes[edge.target].id);
    if edge.weight == Exact::ONE {
        format!("  {source} -> {target};\n")
    } else {
        format!(
            "  {source} -> {target} [{}];\n",
            weight_attributes(edge.weight)
        )
    }
}

fn weight_attributes(weight: Exact) -> String {
    let rounded = weight.approximate();
    if rounded > MAX_WEIGHT {
        format!(r#"exact_weight="{weight}", label="{weight}""#)
    } else if needs_exact_weight(weight) {
        format!(r#"weight="{rounded}", exact_weight="{weight}", label="{weight}""#)
    } else {
        format!(r#"weight="{rounded}", label="{weight}""#)
    }
}

/// `key="value", key="value"`.
fn attribute_list(attributes: &[Attribute]) -> String {
    let assignments: Vec<String> = attributes
        .iter()
        .map(|attribute| format!("{}={}", attribute.key, quoted(&attribute.value)))
        .collect();
    assignments.join(", ")
}

/// A string in quotes; a long one in pieces that are joined by `+`.
fn quoted(text: &str) -> String {
    let mut out = String::from('"');
    for (index, c) in text.chars().enumerate() {
        if index > 0 && index % MAX_PIECE == 0 {
            out += "\" + \"";
        }
        if c == '\\' || c == '"' {
            out.push('\\');
        }
        out.push(c);
    }
    out + "\""
}

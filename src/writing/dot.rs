//! Writing Graphviz's DOT.

use super::json::{Attributes, exact_weight, graph_attributes, node_attributes};
use crate::drawing::Palette;
use crate::drawing::pen::PAPER;
use crate::game::{Document, Exact};

/// Graphviz adds weights up in 32 bits, so greater ones are written only as `exact_weight`.
const MAX_WEIGHT: f64 = 1e6;

/// A quoted string, in pieces because Graphviz refuses long ones.
fn string(text: &str) -> String {
    let chars: Vec<char> = text.chars().collect();
    let piece = |chars: &[char]| {
        String::from_iter(chars)
            .replace('\\', "\\\\")
            .replace('"', "\\\"")
    };
    format!(
        "\"{}\"",
        chars
            .chunks(2000)
            .map(piece)
            .collect::<Vec<_>>()
            .join("\" + \"")
    )
}

fn settings(attributes: &Attributes) -> String {
    attributes
        .iter()
        .map(|(key, value)| format!("{key}={}", string(value.plain())))
        .collect::<Vec<_>>()
        .join(", ")
}

pub fn write(document: &Document) -> String {
    let palette = Palette::new(document);
    let mut out = format!(
        "digraph {{\n  graph [{}];\n  node [style=filled];\n",
        settings(&graph_attributes(document))
    );
    for node in &document.nodes {
        let swatch = &palette[node.strategy];
        // Graphviz reads `&lt;` in a label as an entity.
        let label = string(
            &node
                .label
                .as_deref()
                .unwrap_or(&node.id)
                .replace('&', "&amp;"),
        );
        let mut attributes = node_attributes(document, node);
        attributes.retain(|&(key, _)| key != "label");
        let position = node.position.map_or(String::new(), |point| {
            format!(", pos=\"{},{}\"", point.x, 0.0 - point.y)
        });
        out += &format!(
            "  {} [{}, label={label}, fillcolor=\"{}\", fontcolor=\"{}\"{position}];\n",
            string(&node.id),
            settings(&attributes),
            swatch.fill,
            if swatch.ink == PAPER {
                "#ffffff"
            } else {
                "#000000"
            }
        );
    }
    for edge in &document.edges {
        out += &format!(
            "  {} -> {}{};\n",
            string(&document.nodes[edge.source].id),
            string(&document.nodes[edge.target].id),
            weight(edge.weight)
        );
    }
    out + "}\n"
}

fn weight(weight: Exact) -> String {
    match (weight.approximate(), exact_weight(weight)) {
        _ if weight == Exact::ONE => String::new(),
        (rough, _) if rough > MAX_WEIGHT => {
            format!(r#" [exact_weight="{weight}", label="{weight}"]"#)
        }
        (rough, Some(exact)) => {
            format!(r#" [weight="{rough}", exact_weight="{exact}", label="{weight}"]"#)
        }
        (rough, None) => format!(r#" [weight="{rough}", label="{weight}"]"#),
    }
}

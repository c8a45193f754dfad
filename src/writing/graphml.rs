//! Writing GraphML. It has no lists, so colours, bonuses and the chain labelling are JSON inside
//! strings.

use super::json::{Attribute, Attributes, exact_weight, graph_attributes, node_attributes};
use crate::display::quote;
use crate::drawing::svg::escape;
use crate::error::{Error, Result};
use crate::game::Document;
use std::collections::HashSet;

/// An XML name token for each node: its own id if that is one.
fn tokens(document: &Document) -> Vec<String> {
    // The letters beyond these differ between the editions of XML.
    let fits = |c: char| matches!(c, 'a'..='z' | 'A'..='Z' | '0'..='9' | '.' | '-' | '_' | ':' | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ÿ');
    let ids = || document.nodes.iter().map(|node| &node.id);
    let mut taken: HashSet<String> = ids().filter(|id| id.chars().all(fits)).cloned().collect();
    let token = |(index, id): (usize, &String)| {
        let mut token = id.replace(|c| !fits(c), "_");
        while token != *id && !taken.insert(token.clone()) {
            token += &format!(".{index}");
        }
        token
    };
    ids().enumerate().map(token).collect()
}

/// Fails if a name holds a character that XML cannot carry.
pub fn write(document: &Document) -> Result<String> {
    let of_nodes = document
        .nodes
        .iter()
        .flat_map(|node| [&node.id, node.label.as_deref().unwrap_or_default()]);
    let others = document
        .colours
        .iter()
        .chain([&document.title, &document.description]);
    let mut names = of_nodes.chain(others.map(String::as_str));
    if let Some(name) = names.find(|name| !name.chars().all(crate::drawing::svg::fits_xml)) {
        return Err(Error::at(
            quote(name),
            "XML cannot hold the control characters in this name; use JSON",
        ));
    }
    let data = |scope: &str, attributes: Attributes| -> String {
        attributes
            .iter()
            .map(|(key, value)| {
                format!(
                    "<data key=\"{scope}_{key}\">{}</data>",
                    escape(value.plain())
                )
            })
            .collect()
    };
    let tokens = tokens(document);
    let has_own_ids = document
        .nodes
        .iter()
        .zip(&tokens)
        .any(|(node, token)| node.id != *token);
    let optional = [
        ("node", "id", has_own_ids),
        (
            "node",
            "label",
            document.nodes.iter().any(|node| node.label.is_some()),
        ),
        (
            "edge",
            "exact_weight",
            document
                .edges
                .iter()
                .any(|edge| exact_weight(edge.weight).is_some()),
        ),
    ];
    let mut out = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n",
    );
    let mut declare = |scope: &str, kind: &str, name: &str| {
        out += &format!(
            "  <key id=\"{scope}_{name}\" for=\"{scope}\" attr.name=\"{name}\" attr.type=\"{kind}\"/>\n"
        );
    };
    for (scope, kind, names) in [
        (
            "graph",
            "string",
            &[
                "format",
                "title",
                "description",
                "colours",
                "palette",
                "chain",
            ][..],
        ),
        ("graph", "int", &["version"]),
        ("node", "string", &["colours", "strategy", "bonuses"]),
        ("node", "double", &["x", "y"]),
        ("edge", "double", &["weight"]),
    ] {
        for name in names {
            declare(scope, kind, name);
        }
    }
    for (scope, name, _) in optional.into_iter().filter(|&(.., is_used)| is_used) {
        declare(scope, "string", name);
    }
    out += &format!(
        "  <graph edgedefault=\"directed\">\n    {}\n",
        data("graph", graph_attributes(document))
    );
    for (node, token) in document.nodes.iter().zip(&tokens) {
        let id = has_own_ids.then(|| ("id", Attribute::Text(node.id.clone())));
        let attributes = id
            .into_iter()
            .chain(node_attributes(document, node))
            .collect();
        out += &format!(
            "    <node id=\"{token}\">{}</node>\n",
            data("node", attributes)
        );
    }
    for edge in &document.edges {
        let source = &tokens[edge.source];
        let target = &tokens[edge.target];
        let mut weights = vec![(
            "weight",
            Attribute::Json(edge.weight.approximate().to_string()),
        )];
        weights.extend(
            exact_weight(edge.weight).map(|exact| ("exact_weight", Attribute::Text(exact))),
        );
        out += &format!(
            "    <edge source=\"{source}\" target=\"{target}\">{}</edge>\n",
            data("edge", weights)
        );
    }
    Ok(out + "  </graph>\n</graphml>\n")
}

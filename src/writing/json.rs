//! Writing the game file, a line per node and edge; and its attributes, which DOT and GraphML carry
//! too.

use crate::game::{Colour, Document, Exact, Player};
use crate::reading::draft::VERSION;

/// An attribute's value.
pub enum Attribute {
    Text(String),
    /// A number, a list or an object, as JSON.
    Json(String),
}

pub type Attributes = Vec<(&'static str, Attribute)>;

impl Attribute {
    /// For formats whose values are all text.
    pub fn plain(&self) -> &str {
        let (Self::Text(text) | Self::Json(text)) = self;
        text
    }
}

/// A JSON string.
pub fn quoted(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

pub fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}

fn object(attributes: Attributes) -> String {
    let entry = |(key, value): (&str, Attribute)| match value {
        Attribute::Text(text) => format!("\"{key}\": {}", quoted(&text)),
        Attribute::Json(json) => format!("\"{key}\": {json}"),
    };
    format!(
        "{{{}}}",
        attributes
            .into_iter()
            .map(entry)
            .collect::<Vec<_>>()
            .join(", ")
    )
}

/// Whether reading the nodes alone would give the document's colours, in its order.
pub fn colours_follow_from_nodes(document: &Document) -> bool {
    let mut offers = document.nodes.iter().flat_map(|node| &node.offers);
    let seen = offers.try_fold(0, |seen: usize, offer| {
        (offer.colour.index() <= seen).then(|| seen.max(offer.colour.index() + 1))
    });
    seen == Some(document.colours.len())
}

pub fn graph_attributes(document: &Document) -> Attributes {
    let mut attributes = vec![
        ("format", Attribute::Text("coordgame".into())),
        ("version", Attribute::Json(VERSION.to_string())),
    ];
    for (key, text) in [
        ("title", &document.title),
        ("description", &document.description),
    ] {
        attributes.extend((!text.is_empty()).then(|| (key, Attribute::Text(text.clone()))));
    }
    if !colours_follow_from_nodes(document) {
        attributes.push((
            "colours",
            Attribute::Json(list(document.colours.iter().map(|name| quoted(name)))),
        ));
    }
    if !document.palette.is_empty() {
        let shades: Vec<_> = document
            .palette
            .iter()
            .map(|(name, rgb)| format!("{}: \"{rgb}\"", quoted(name)))
            .collect();
        attributes.push((
            "palette",
            Attribute::Json(format!("{{{}}}", shades.join(", "))),
        ));
    }
    if let Some(cycles) = &document.chain {
        let ids =
            |cycle: &Vec<usize>| list(cycle.iter().map(|&node| quoted(&document.nodes[node].id)));
        attributes.push(("chain", Attribute::Json(list(cycles.iter().map(ids)))));
    }
    attributes
}

pub fn node_attributes(document: &Document, node: &Player) -> Attributes {
    let name = |colour: Colour| quoted(&document.colours[colour.index()]);
    let mut attributes = Vec::from_iter(
        node.label
            .as_deref()
            .map(|label| ("label", Attribute::Text(label.into()))),
    );
    attributes.extend([
        (
            "colours",
            Attribute::Json(list(node.offers.iter().map(|offer| name(offer.colour)))),
        ),
        (
            "strategy",
            Attribute::Text(document.colours[node.strategy.index()].clone()),
        ),
    ]);
    let bonuses = node
        .offers
        .iter()
        .filter(|offer| offer.bonus > 0)
        .map(|offer| {
            // Past 2^53 a number would be rounded by JavaScript.
            let quote = if offer.bonus >> 53 > 0 { "\"" } else { "" };
            format!("{}: {quote}{}{quote}", name(offer.colour), offer.bonus)
        });
    let bonuses = bonuses.collect::<Vec<_>>().join(", ");
    attributes.extend(
        (!bonuses.is_empty()).then(|| ("bonuses", Attribute::Json(format!("{{{bonuses}}}")))),
    );
    if let Some(point) = node.position {
        attributes.extend(
            [("x", point.x), ("y", point.y)]
                .map(|(key, value)| (key, Attribute::Json(value.to_string()))),
        );
    }
    attributes
}

/// A number where that is safe from rounding, and `"p/q"` otherwise.
pub fn weight(weight: Exact) -> Attribute {
    weight
        .decimal()
        .map_or_else(|| Attribute::Text(weight.to_string()), Attribute::Json)
}

/// For tools whose weights are doubles, which some write back to 15 digits: the weight again, where
/// that could lose it.
pub fn exact_weight(weight: Exact) -> Option<String> {
    weight
        .decimal()
        .is_none_or(|decimal| decimal.len() > 15)
        .then(|| weight.to_string())
}

/// A JSON list with an item per line.
pub fn lines(items: impl Iterator<Item = String>) -> String {
    let mut text = String::from("[");
    for item in items {
        text += if text.len() == 1 { "\n    " } else { ",\n    " };
        text += &item;
    }
    text + "\n  ]"
}

pub fn write(document: &Document) -> String {
    let id = |node: usize| Attribute::Text(document.nodes[node].id.clone());
    let nodes = document.nodes.iter().enumerate().map(|(index, node)| {
        object(
            std::iter::once(("id", id(index)))
                .chain(node_attributes(document, node))
                .collect(),
        )
    });
    let edges = document.edges.iter().map(|edge| {
        let mut attributes = vec![("source", id(edge.source)), ("target", id(edge.target))];
        attributes.extend((edge.weight != Exact::ONE).then(|| ("weight", weight(edge.weight))));
        object(attributes)
    });
    format!(
        "{{\n  \"directed\": true,\n  \"multigraph\": false,\n  \"graph\": {},\n  \"nodes\": {},\n  \"edges\": {}\n}}\n",
        object(graph_attributes(document)),
        lines(nodes),
        lines(edges)
    )
}

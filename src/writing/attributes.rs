//! The attributes of a game and of its nodes, which JSON, DOT and GraphML all carry.

use super::json_syntax::{list, object, quoted};
use crate::game::{Document, Exact, Node, Offer, Player};
use crate::reading::draft::VERSION;

/// JavaScript rounds some whole numbers from here on.
const FIRST_UNSAFE_INTEGER: u64 = 1 << 53;
/// Some tools write a double back with only so many digits.
const SAFE_DIGITS: usize = 15;

/// A named value of the graph, a node or an edge.
pub struct Attribute {
    pub key: &'static str,
    /// The value as DOT and GraphML hold it: plain text, or the JSON of a number, a list or an
    /// object.
    pub value: String,
    /// Whether JSON has the value as a string. If not, it is a number, a list or an object.
    pub is_text: bool,
}

impl Attribute {
    pub fn text(key: &'static str, value: impl Into<String>) -> Self {
        Self {
            key,
            value: value.into(),
            is_text: true,
        }
    }

    /// An attribute whose value is JSON already.
    pub fn json(key: &'static str, value: String) -> Self {
        Self {
            key,
            value,
            is_text: false,
        }
    }
}

/// The format's name and version, and whatever else the nodes and edges do not tell.
pub fn graph_attributes(document: &Document) -> Vec<Attribute> {
    let mut attributes = vec![
        Attribute::text("format", "coordgame"),
        Attribute::json("version", VERSION.to_string()),
    ];
    if !document.title.is_empty() {
        attributes.push(Attribute::text("title", &document.title));
    }
    if !document.description.is_empty() {
        attributes.push(Attribute::text("description", &document.description));
    }
    if !colours_follow_from_nodes(document) {
        let names = document.colours.iter().map(|name| quoted(name));
        attributes.push(Attribute::json("colours", list(names)));
    }
    if !document.palette.is_empty() {
        let shades = document
            .palette
            .iter()
            .map(|(name, rgb)| format!("{}: \"{rgb}\"", quoted(name)));
        attributes.push(Attribute::json("palette", object(shades)));
    }
    if let Some(cycles) = &document.chain {
        let cycles = cycles.iter().map(|cycle| id_list(document, cycle));
        attributes.push(Attribute::json("chain", list(cycles)));
    }
    attributes
}

/// Whether reading the nodes alone would give the document's colours, in its order.
fn colours_follow_from_nodes(document: &Document) -> bool {
    // A reader numbers the colours as it first meets them, so each new one must have the next
    // index.
    let mut colours_seen = 0;
    for offer in document.nodes.iter().flat_map(|node| &node.offers) {
        let index = offer.colour.index();
        if index > colours_seen {
            return false;
        }
        if index == colours_seen {
            colours_seen += 1;
        }
    }
    colours_seen == document.colours.len()
}

fn id_list(document: &Document, nodes: &[Node]) -> String {
    list(nodes.iter().map(|&node| quoted(&document.nodes[node].id)))
}

/// All that is known of a node but its id.
pub fn node_attributes(document: &Document, node: &Player) -> Vec<Attribute> {
    let mut attributes = Vec::new();
    if let Some(label) = node.label.as_deref() {
        attributes.push(Attribute::text("label", label));
    }
    attributes.push(Attribute::json("colours", colour_list(document, node)));
    let strategy = &document.colours[node.strategy.index()];
    attributes.push(Attribute::text("strategy", strategy));
    if node.offers.iter().any(|offer| offer.bonus > 0) {
        let with_bonus = node.offers.iter().filter(|offer| offer.bonus > 0);
        let bonuses = with_bonus.map(|offer| bonus_entry(document, offer));
        attributes.push(Attribute::json("bonuses", object(bonuses)));
    }
    if let Some(point) = node.position {
        attributes.push(Attribute::json("x", point.x.to_string()));
        attributes.push(Attribute::json("y", point.y.to_string()));
    }
    attributes
}

/// The names of a node's colours, as a JSON list.
pub fn colour_list(document: &Document, node: &Player) -> String {
    let colours = node.offers.iter().map(|offer| offer.colour);
    list(colours.map(|colour| quoted(&document.colours[colour.index()])))
}

/// `"red": 2`. A bonus that JavaScript could round is written as a string.
fn bonus_entry(document: &Document, offer: &Offer) -> String {
    let colour = quoted(&document.colours[offer.colour.index()]);
    if offer.bonus < FIRST_UNSAFE_INTEGER {
        format!("{colour}: {}", offer.bonus)
    } else {
        format!("{colour}: \"{}\"", offer.bonus)
    }
}

/// Whether a tool whose weights are doubles could lose this one. It is then written a second time,
/// as `exact_weight`.
pub fn needs_exact_weight(weight: Exact) -> bool {
    weight
        .decimal()
        .is_none_or(|decimal| decimal.len() > SAFE_DIGITS)
}

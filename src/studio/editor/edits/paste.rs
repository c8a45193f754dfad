//! Adding one game to another.

use crate::drawing::Rect;
use crate::game::{Colour, Document, Edge, Player, Point};
use crate::studio::selection::Selection;
use std::collections::{HashMap, HashSet};

/// The distance between the old nodes and those that are pasted below them.
const GAP: f64 = 170.0;

/// Adds the pasted game around this point, or without one below the old nodes. Returns what was
/// added.
pub fn paste(document: &mut Document, mut pasted: Document, at: Option<Point>) -> Selection {
    let first_node = document.nodes.len();
    let first_edge = document.edges.len();
    let offset = offset(document, &pasted, at);
    adopt_colours(document, &mut pasted);
    make_ids_unique(document, &mut pasted.nodes);
    for node in pasted.nodes {
        document.nodes.push(Player {
            position: node.position.map(|position| position + offset),
            ..node
        });
    }
    for edge in pasted.edges {
        document.edges.push(Edge {
            source: first_node + edge.source,
            target: first_node + edge.target,
            weight: edge.weight,
        });
    }
    Selection {
        nodes: (first_node..document.nodes.len()).collect(),
        edges: (first_edge..document.edges.len()).collect(),
    }
}

/// How far the pasted nodes are moved from their own positions.
fn offset(document: &Document, pasted: &Document, at: Option<Point>) -> Point {
    let new = bounds(pasted);
    if let Some(at) = at {
        return (at - new.centre()).rounded();
    }
    if document.nodes.is_empty() {
        return Point::default();
    }
    let old = bounds(document);
    let top_left = Point::new(new.min.x.clamp(old.min.x, old.max.x), old.max.y + GAP);
    top_left - new.min
}

fn bounds(document: &Document) -> Rect {
    Rect::holding(document.nodes.iter().filter_map(|node| node.position))
}

/// Renumbers the pasted nodes' colours as the document has them, matching them by name. Those that
/// the document lacks are added to it, with their shades.
fn adopt_colours(document: &mut Document, pasted: &mut Document) {
    let names = document.colours.iter().cloned();
    let mut by_name: HashMap<String, Colour> = names.zip(document.all_colours()).collect();
    for (name, shade) in &pasted.palette {
        if !by_name.contains_key(name) {
            document.palette.push((name.clone(), *shade));
        }
    }
    for node in &mut pasted.nodes {
        for colour in node.colours_mut() {
            let name = &pasted.colours[colour.index()];
            if let Some(&known) = by_name.get(name) {
                *colour = known;
            } else {
                *colour = Colour::new(document.colours.len());
                document.colours.push(name.clone());
                by_name.insert(name.clone(), *colour);
            }
        }
    }
}

/// Adds primes to the ids that are taken.
fn make_ids_unique(document: &Document, pasted: &mut [Player]) {
    let mut taken: HashSet<String> = document.nodes.iter().map(|node| node.id.clone()).collect();
    for node in pasted {
        while taken.contains(&node.id) {
            node.id.push('′');
        }
        taken.insert(node.id.clone());
    }
}

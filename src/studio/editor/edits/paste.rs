//! Adding one game to another.

use crate::drawing::Rect;
use crate::game::{Colour, Document, Edge, Player, Point};
use crate::studio::selection::Selection;
use std::collections::{HashMap, HashSet};

/// Colours are matched by name, and ids that are taken get a prime. Without a point, the new nodes
/// go below the old.
pub fn paste(document: &mut Document, pasted: Document, at: Option<Point>) -> Selection {
    let mut colours: HashMap<String, Colour> = document
        .colours
        .iter()
        .cloned()
        .zip(document.all_colours())
        .collect();
    let mut ids: HashSet<String> = document.nodes.iter().map(|node| node.id.clone()).collect();
    let base = document.nodes.len();
    let first_edge = document.edges.len();
    let bounds =
        |document: &Document| Rect::holding(document.nodes.iter().filter_map(|node| node.position));
    let old = bounds(document);
    let new = bounds(&pasted);
    let shift = match at {
        Some(at) => (at - new.centre()).rounded(),
        None if base == 0 => Point::default(),
        None => Point::new(new.min.x.clamp(old.min.x, old.max.x), old.max.y + 170.0) - new.min,
    };
    document.palette.extend(
        pasted
            .palette
            .into_iter()
            .filter(|(name, _)| !colours.contains_key(name)),
    );
    for mut node in pasted.nodes {
        for colour in node.colours_mut() {
            *colour = *colours
                .entry(pasted.colours[colour.index()].clone())
                .or_insert_with_key(|name| {
                    document.colours.push(name.clone());
                    Colour::new(document.colours.len() - 1)
                });
        }
        while !ids.insert(node.id.clone()) {
            node.id.push('′');
        }
        document.nodes.push(Player {
            position: node.position.map(|at| at + shift),
            ..node
        });
    }
    let moved = |edge: &Edge| Edge {
        source: base + edge.source,
        target: base + edge.target,
        ..*edge
    };
    document.edges.extend(pasted.edges.iter().map(moved));
    Selection {
        nodes: (base..document.nodes.len()).collect(),
        edges: (first_edge..document.edges.len()).collect(),
    }
}

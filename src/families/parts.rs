//! What several generators share: names for colours, the graph of an open chain, and a range check.

use crate::display::thousands;
use crate::error::{Error, Result};
use crate::game::{Colour, Document, Edge, Node, Player};
use crate::shape::{CycleIndex, Place};
use std::ops::RangeInclusive;

/// The first `count` of the names `a`, `b`, `c`, …
pub fn colour_names(count: usize) -> Vec<String> {
    ('a'..='z').take(count).map(String::from).collect()
}

/// One cycle of an open chain.
#[derive(Clone, Copy)]
pub struct CycleShape {
    pub size: usize,
    /// The position, counted from 0, of the node that it shares with the cycle before it. For the
    /// first cycle it is ignored.
    pub down_link: usize,
}

/// An open chain of these cycles, in which every node has the one colour `a`. Each cycle shares its
/// first node with the next cycle. The document's `chain` lists the nodes of each cycle.
pub fn open_chain(shapes: &[CycleShape]) -> Document {
    let mut nodes = Vec::new();
    let mut edges = Vec::new();
    let mut cycles: Vec<Vec<Node>> = Vec::new();
    for (j, shape) in shapes.iter().enumerate() {
        let mut cycle = Vec::with_capacity(shape.size);
        for k in 0..shape.size {
            if k == shape.down_link
                && let Some(previous) = cycles.last()
            {
                let first_of_previous = previous[0];
                cycle.push(first_of_previous);
            } else {
                let j = CycleIndex::new(j);
                cycle.push(nodes.len());
                nodes.push(Player::new(Place { j, k }.id(), [Colour::FIRST]));
            }
        }
        for k in 0..shape.size {
            edges.push(Edge::unit(cycle[k], cycle[(k + 1) % shape.size]));
        }
        cycles.push(cycle);
    }
    Document {
        colours: colour_names(1),
        nodes,
        edges,
        chain: Some(cycles),
        ..Document::default()
    }
}

/// Fails, naming the parameter, if its value is out of range.
pub fn check_range(name: &str, value: usize, range: RangeInclusive<usize>) -> Result<()> {
    if range.contains(&value) {
        return Ok(());
    }
    let low = range.start();
    let high = thousands(*range.end() as u128);
    let cause = format!("{value} is not between {low} and {high}");
    Err(Error::at(name, cause))
}

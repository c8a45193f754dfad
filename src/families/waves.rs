//! A chain on which every iteration of Algorithm 1 is a wave, and each wave runs all the way to the
//! left.

use super::parts::{CycleShape, check_range, open_chain};
use crate::error::Result;
use crate::game::{Colour, Document, Offer, Player};

const COLOUR_NAMES: [&str; 3] = ["red", "blue", "grey"];
const RED: Colour = Colour::new(0);
const BLUE: Colour = Colour::new(1);
const GREY: Colour = Colour::new(2);

/// The nodes of a cycle, not counting the one that it shares with the cycle before it.
const OWN_NODES: usize = 3;
/// That shared node comes third.
const DOWN_LINK: usize = 2;

/// The chain of `m` cycles, which takes `m(m + 1)/2` iterations and `m²` moves.
///
/// `[j,1]` and `[j,2]` disagree, and so do neighbouring links. The last node of each cycle is grey
/// for ever, so no cycle is ever `U+`.
pub fn waves(m: usize, max_nodes: usize) -> Result<Document> {
    check_range("cycles", m, 2..=max_nodes / OWN_NODES)?;
    let shape = CycleShape {
        size: OWN_NODES + 1,
        down_link: DOWN_LINK,
    };
    let mut shapes = vec![shape; m];
    shapes[0].size = OWN_NODES;

    let mut document = open_chain(&shapes);
    document.title = "Waves".into();
    document.colours = COLOUR_NAMES.map(String::from).into();
    for (j, own) in document.nodes.chunks_mut(OWN_NODES).enumerate() {
        let (first, second) = if j % 2 == 0 { (RED, BLUE) } else { (BLUE, RED) };
        set_colours(&mut own[0], &[RED, BLUE], first);
        set_colours(&mut own[1], &[RED, BLUE], second);
        set_colours(&mut own[2], &[GREY], GREY);
    }
    // Each cycle's edges are listed from the one into `[j,1]`.
    let mut start = 0;
    for shape in &shapes {
        document.edges[start..start + shape.size].rotate_right(1);
        start += shape.size;
    }
    Ok(document)
}

fn set_colours(node: &mut Player, colours: &[Colour], start: Colour) {
    node.offers = colours.iter().copied().map(Offer::plain).collect();
    node.strategy = start;
}

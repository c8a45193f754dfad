//! An open chain on which Algorithm 1 takes quadratically many iterations.
//!
//! Every iteration is a [wave](crate::paths::open_chain::Case::Wave): all its moves are to the
//! colour of the first node of the cycle that it repairs. Here each wave unsettles the cycle
//! before, so the repairs run all the way back to the first cycle.

use super::parts::{CycleShape, check_range, open_chain};
use crate::error::Result;
use crate::game::{Colour, Document, Offer, Player};

const COLOUR_NAMES: [&str; 3] = ["red", "blue", "grey"];
const RED: Colour = Colour::new(0);
const BLUE: Colour = Colour::new(1);
const GREY: Colour = Colour::new(2);

/// The nodes of a cycle, not counting the one that it shares with the cycle before it.
const OWN_NODES: usize = 3;
/// The position of that shared node in the cycle, counted from 0.
const DOWN_LINK: usize = 2;

/// The chain of `m` cycles, which takes `m(m + 1)/2` iterations and `m²` moves.
///
/// The first two nodes of each cycle start on different colours, and so do the first nodes of
/// neighbouring cycles. The last node of each cycle can only be grey. So it never agrees with the
/// first, as it must for the grade `U+`, which would keep the waves from passing that cycle.
pub fn waves(m: usize, max_nodes: usize) -> Result<Document> {
    check_range("cycles", m, 2..=max_nodes / OWN_NODES)?;
    let shape = CycleShape {
        size: OWN_NODES + 1,
        down_link: DOWN_LINK,
    };
    let mut shapes = vec![shape; m];
    // The first cycle has no cycle before it to share a node with.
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
    // Each cycle's edges are reordered to start with the edge into its first node.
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

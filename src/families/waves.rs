//! A chain on which every iteration of Algorithm 1 is a wave, and each wave runs all the way to the
//! left.

use super::generate::open_chain;
use crate::display::thousands;
use crate::error::{Error, Result};
use crate::game::{Colour, Document, Player};

const RED: Colour = Colour::new(0);
const BLUE: Colour = Colour::new(1);
const GREY: Colour = Colour::new(2);

/// On `m` cycles it takes `m(m + 1)/2` iterations and `m²` moves.
///
/// `[j,1]` and `[j,2]` disagree, and so do neighbouring links. The last node of each cycle is grey
/// for ever, so no cycle is ever `U+`.
pub fn waves(m: usize, max_nodes: usize) -> Result<Document> {
    if !(2..=max_nodes / 3).contains(&m) {
        return Err(Error::at(
            "cycles",
            format!(
                "{m} is not between 2 and {}",
                thousands(max_nodes as u128 / 3)
            ),
        ));
    }
    let shapes: Vec<_> = (0..m).map(|j| (if j == 0 { 3 } else { 4 }, 2)).collect();
    let mut document = open_chain(&shapes);
    for (j, own) in document.nodes.chunks_mut(3).enumerate() {
        let (first, second) = if j % 2 == 0 { (RED, BLUE) } else { (BLUE, RED) };
        for (node, strategy) in own.iter_mut().zip([first, second, GREY]) {
            let colours = if strategy == GREY {
                vec![GREY]
            } else {
                vec![RED, BLUE]
            };
            *node = Player {
                strategy,
                ..Player::new(std::mem::take(&mut node.id), colours)
            };
        }
    }
    // Each cycle's edges are listed from the one into `[j,1]`.
    let (first, rest) = document.edges.split_at_mut(3);
    for edges in std::iter::once(first).chain(rest.chunks_mut(4)) {
        edges.rotate_right(1);
    }
    Ok(Document {
        title: "Waves".into(),
        colours: ["red", "blue", "grey"].map(String::from).into(),
        ..document
    })
}

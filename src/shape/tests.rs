//! Tests of recognising open chains (Proposition 16).

use super::*;
use crate::game::Edge;
use crate::random::Random;
use crate::testing::{chain, parse};

fn shuffle<T>(items: &mut [T], random: &mut Random) {
    for index in 1..items.len() {
        items.swap(index, random.below(index + 1));
    }
}

/// The same graph without its labelling, with nodes and edges in another order.
fn shuffled(model: &Model, random: &mut Random) -> Document {
    let mut renumbered: Vec<Node> = model.game.nodes().collect();
    shuffle(&mut renumbered, random);
    let mut document = model.document.clone();
    for edge in &mut document.edges {
        *edge = Edge::unit(renumbered[edge.source], renumbered[edge.target]);
    }
    shuffle(&mut document.edges, random);
    document.chain = None;
    document
}

/// Swaps the targets of two random edges, unless that makes a self-loop or a parallel edge.
fn rewired(mut document: Document, random: &mut Random) -> Option<Document> {
    let a = random.below(document.edges.len());
    let b = random.below(document.edges.len());
    let new_a = Edge::unit(document.edges[a].source, document.edges[b].target);
    let new_b = Edge::unit(document.edges[b].source, document.edges[a].target);
    for edge in [new_a, new_b] {
        if edge.source == edge.target || document.edge(edge.source, edge.target).is_some() {
            return None;
        }
    }
    document.edges[a] = new_a;
    document.edges[b] = new_b;
    Some(document)
}

fn assert_fits(model: &Model, labelling: &[Vec<Node>]) {
    Chain::labelled(&model.document, &model.game, labelling).unwrap();
}

#[test]
fn a_shuffled_chain_is_recognised_and_can_be_relabelled() {
    let max_cycles = 8;
    let max_size = 6;
    for seed in 0..500 {
        let original = chain(seed, max_cycles, max_size);
        let model = Model::new(shuffled(&original, &mut Random::new(seed))).unwrap();
        let found = model.shape.chain().expect("a chain");
        assert_eq!(found.m(), original.shape.chain().unwrap().m());
        assert_fits(&model, &found.labelling());
        assert_fits(&model, &found.flipped());
        for head in found.possible_heads() {
            assert_fits(&model, &found.with_head(head));
        }
    }
}

#[test]
fn rewiring_two_edges_never_passes_for_a_chain_unless_it_is_one() {
    let max_cycles = 5;
    let max_size = 5;
    let mut refused = 0;
    for seed in 0..3_000 {
        let mut random = Random::new(seed);
        let document = shuffled(&chain(seed, max_cycles, max_size), &mut random);
        let Some(document) = rewired(document, &mut random) else {
            continue;
        };
        let model = Model::new(document).unwrap();
        match model.shape.chain() {
            Some(found) => assert_fits(&model, &found.labelling()),
            None => refused += 1,
        }
    }
    assert!(refused > 500);
}

#[test]
fn a_chain_beside_a_separate_cycle_is_no_chain() {
    let model = parse("1 -> 2 -> 3 -> 1 -> 4 -> 5 -> 1\n6 -> 7 -> 8 -> 6");
    let Shape::Other { why, .. } = model.shape else {
        panic!("it was taken for {:?}", model.shape);
    };
    let on_separate_cycle = model.document.node("6").unwrap();
    assert_eq!(why, NotAChain::Apart(on_separate_cycle));
}

use super::*;
use crate::game::Edge;
use crate::random::Random;
use crate::testing::{chain, parse};

/// The same graph without its labelling, with nodes and edges in another order.
fn shuffled(model: &Model, random: &mut Random) -> Document {
    let mut order: Vec<usize> = model.game.nodes().collect();
    for at in 1..order.len() {
        order.swap(at, random.below(at + 1));
    }
    let mut edges: Vec<Edge> = model
        .document
        .edges
        .iter()
        .map(|edge| Edge::unit(order[edge.source], order[edge.target]))
        .collect();
    for at in 1..edges.len() {
        edges.swap(at, random.below(at + 1));
    }
    Document {
        edges,
        chain: None,
        ..model.document.clone()
    }
}

#[test]
fn a_shuffled_chain_is_recognised_and_can_be_relabelled() {
    for seed in 0..500 {
        let original = chain(seed, 8, 6);
        let model = Model::new(shuffled(&original, &mut Random::new(seed))).unwrap();
        let found = model.shape.chain().expect("a chain");
        assert_eq!(found.m(), original.shape.chain().unwrap().m());
        for labelling in found
            .possible_heads()
            .map(|head| found.with_head(head))
            .chain([found.labelling(), found.flipped()])
        {
            Chain::labelled(&model.document, &model.game, &labelling).unwrap();
        }
    }
}

#[test]
fn rewiring_two_edges_never_passes_for_a_chain_unless_it_is_one() {
    let mut refused = 0;
    for seed in 0..3_000 {
        let random = &mut Random::new(seed);
        let mut document = shuffled(&chain(seed, 5, 5), random);
        let [a, b] = [0; 2].map(|_| random.below(document.edges.len()));
        let first = document.edges[a];
        let second = document.edges[b];
        let swapped = [(first.source, second.target), (second.source, first.target)];
        if swapped
            .iter()
            .all(|&(source, target)| source != target && document.edge(source, target).is_none())
        {
            [document.edges[a], document.edges[b]] =
                swapped.map(|(source, target)| Edge::unit(source, target));
            let model = Model::new(document).unwrap();
            match model.shape.chain() {
                Some(found) => {
                    drop(Chain::labelled(&model.document, &model.game, &found.labelling()).unwrap())
                }
                None => refused += 1,
            }
        }
    }
    assert!(refused > 500);
}

#[test]
fn a_chain_beside_a_separate_cycle_is_no_chain() {
    let model = parse("1 -> 2 -> 3 -> 1 -> 4 -> 5 -> 1\n6 -> 7 -> 8 -> 6");
    assert!(matches!(
        model.shape,
        Shape::Other {
            why: NotAChain::Apart(5),
            ..
        }
    ));
}

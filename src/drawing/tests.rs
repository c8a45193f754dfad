//! Layouts leave room, labels keep clear, and colours can be told apart.

use super::strip::Strip;
use super::{Palette, Placement, RADIUS, Rect, SPACING, fill_positions, least_distance};
use crate::gallery::Example;
use crate::game::{Document, Point};
use crate::shape::Model;
use crate::testing::{any_game, chain, parse};
use std::collections::BTreeSet;

fn laid_out(mut model: Model) -> Model {
    fill_positions(&mut model);
    model
}

fn positions(model: &Model) -> Vec<Point> {
    model
        .game
        .nodes()
        .map(|i| model.document.position(i))
        .collect()
}

#[test]
fn laid_out_nodes_never_touch() {
    const FEW_NODES: usize = 30;
    const MANY_NODES: usize = 300;
    const MAX_CYCLES: usize = 60;
    const MAX_CYCLE_SIZE: usize = 9;
    for seed in 0..40 {
        let small = any_game(seed, FEW_NODES);
        let large = any_game(seed, MANY_NODES);
        let long_chain = chain(seed, MAX_CYCLES, MAX_CYCLE_SIZE);
        for model in [small, large, long_chain] {
            let least = least_distance(&positions(&laid_out(model)));
            assert!(least > 2.5 * RADIUS, "seed {seed}: {least}");
        }
    }
}

#[test]
fn a_node_without_edges_stands_beside_the_rest() {
    let model = laid_out(parse("1 <-> 2 <-> 3 <-> 4 <-> 5 <-> 6 <-> 7\nalone: a b"));
    let mut others = positions(&model);
    let alone = others.remove(model.document.node("alone").unwrap());
    let nearest = others
        .into_iter()
        .map(|other| (other - alone).length())
        .fold(f64::MAX, f64::min);
    assert!(nearest < 2.0 * SPACING, "{nearest}");
}

#[test]
fn the_curve_for_a_missing_edge_bends_round_a_node_in_its_way() {
    let model = laid_out(parse("1 -> 2 -> 3 -> 1\n3 -> 4 -> 5"));
    let node = |id| model.document.node(id).unwrap();
    let curve = Placement::new(&model).clear_curve(node("5"), node("3"));
    let in_the_way = model.document.position(node("4"));
    assert!((curve.middle() - in_the_way).length() > 2.0 * RADIUS);
}

/// The rectangles of all that is written in the game's picture.
fn text_rects(model: &Model) -> Vec<Rect> {
    const LETTER: Point = Point::new(20.0, 20.0);
    const PAYOFF: Point = Point::new(28.0, 20.0);
    const WEIGHT: Point = Point::new(12.0, 16.0);

    let placement = Placement::new(model);
    let mut rects = Vec::new();
    for node in &placement.nodes {
        rects.push(Rect::around(node.centre, LETTER));
        rects.push(node.label_rect());
        rects.push(Rect::around(node.centre + node.payoff_offset, PAYOFF));
    }
    for index in 0..model.document.edges.len() {
        if let Some(at) = placement.weight(model, index) {
            rects.push(Rect::around(at, WEIGHT));
        }
    }
    rects
}

#[test]
fn no_labels_overlap_in_the_gallery() {
    for example in Example::all() {
        let rects = text_rects(&laid_out(example.model().unwrap()));
        for (k, &rect) in rects.iter().enumerate() {
            for other in &rects[..k] {
                assert!(other.overlap(rect) < 1.0, "{}: {rect:?}", example.name);
            }
        }
    }
}

#[test]
fn in_a_straight_chain_each_cycle_keeps_to_its_column_and_nothing_touches() {
    const MAX_CYCLES: usize = 6;
    /// Half the width of the pill behind a grade, and some air.
    const GRADE_REACH: f64 = 30.0;

    for seed in 0..300 {
        let max_cycle_size = 3 + seed as usize % 20;
        let model = chain(seed, MAX_CYCLES, max_cycle_size);
        let cycles = model.shape.chain().unwrap();
        let (strip, placement) = Strip::place(&model, cycles);
        let half_column = strip.pitch / 2.0 + 1e-6;
        for j in cycles.cycle_indices() {
            for at in placement.positions(cycles.cycle(j)) {
                let from_middle = at - strip.middle(j);
                assert!(from_middle.x.abs() <= half_column, "seed {seed}");
                let from_grade = at - placement.middle(cycles.cycle(j));
                assert!(from_grade.length() > RADIUS + GRADE_REACH, "seed {seed}");
                assert!(strip.bounds().contains(at), "seed {seed}");
            }
        }
        let centres: Vec<Point> = placement.nodes.iter().map(|node| node.centre).collect();
        assert!(least_distance(&centres) > 2.4 * RADIUS, "seed {seed}");
    }
}

fn palette(names: &[&str]) -> Palette {
    Palette::new(&Document {
        colours: names.iter().map(ToString::to_string).collect(),
        ..Document::default()
    })
}

fn letters(palette: &Palette) -> Vec<&str> {
    palette
        .iter()
        .map(|swatch| swatch.letter.as_str())
        .collect()
}

#[test]
fn colours_differ_in_letter_and_fill() {
    let palette = palette(&["blue", "black", "b", "brown", "Red", "a"]);
    assert_eq!(letters(&palette), ["bl", "ba", "b", "br", "R", "a"]);
    let fills: BTreeSet<_> = palette.iter().map(|swatch| &swatch.fill).collect();
    assert_eq!(fills.len(), 6);
}

#[test]
fn truth_values_are_lettered_t_and_f_unless_those_are_taken() {
    assert_eq!(letters(&palette(&["⊤", "⊥", "Teal"])), ["T", "F", "Te"]);
    assert_eq!(letters(&palette(&["⊤", "⊥", "F"])), ["T", "⊥", "F"]);
}

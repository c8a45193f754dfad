//! Layouts leave room, and labels keep clear.

use super::geometry::{RADIUS, Rect};
use super::palette::Palette;
use super::{Placement, fill_positions};
use crate::gallery::Example;
use crate::game::{Colour, Point};
use crate::testing::{any_game, chain};

#[test]
fn laid_out_nodes_never_touch() {
    for mut model in
        (0..40).flat_map(|seed| [any_game(seed, 30), any_game(seed, 300), chain(seed, 60, 9)])
    {
        fill_positions(&mut model);
        let at = |i| model.document.position(i);
        let closest = model
            .game
            .nodes()
            .flat_map(|i| (0..i).map(move |j| (at(i) - at(j)).length()))
            .fold(f64::MAX, f64::min);
        assert!(
            closest > 2.5 * RADIUS,
            "{}: {closest}",
            model.document.title
        );
    }
}

#[test]
fn a_node_without_edges_stands_beside_the_rest() {
    let mut model = crate::testing::parse("1 <-> 2 <-> 3 <-> 4 <-> 5 <-> 6 <-> 7\nalone: a b");
    fill_positions(&mut model);
    let at = |i| model.document.position(i);
    let alone = model.document.node("alone").unwrap();
    let nearest = model
        .game
        .nodes()
        .filter(|&i| i != alone)
        .map(|i| (at(i) - at(alone)).length())
        .fold(f64::MAX, f64::min);
    assert!(nearest < 2.0 * super::geometry::SPACING, "{nearest}");
}

#[test]
fn the_edge_that_a_tail_lacks_goes_round_the_tail() {
    let mut model = crate::testing::parse("1 -> 2 -> 3 -> 1\n3 -> 4 -> 5");
    fill_positions(&mut model);
    let [from, between, to] = ["5", "4", "3"].map(|id| model.document.node(id).unwrap());
    let middle = Placement::new(&model).clear_curve(from, to).at(0.5);
    assert!((middle - model.document.position(between)).length() > 2.0 * RADIUS);
}

#[test]
fn no_labels_overlap_in_the_gallery() {
    for example in Example::all() {
        let mut model = example.model().unwrap();
        fill_positions(&mut model);
        let placement = Placement::new(&model);
        let at = |i| model.document.position(i);
        let labels = model.game.nodes().flat_map(|i| {
            [
                (
                    placement.nodes[i].label.centre(),
                    placement.nodes[i].label.size(),
                ),
                (placement.nodes[i].badge, Point::new(28.0, 20.0)),
            ]
            .map(|(offset, size)| Rect::around(at(i) + offset, size))
        });
        let weighted = (0..model.document.edges.len())
            .filter(|&edge| model.document.edges[edge].weight.to_string() != "1");
        let weights = weighted.map(|edge| {
            Rect::around(
                placement
                    .curve(&model, edge)
                    .at(placement.edges[edge].weight_at),
                Point::new(12.0, 16.0),
            )
        });
        let cores = model
            .game
            .nodes()
            .map(|i| Rect::around(at(i), Point::new(20.0, 20.0)));
        let all: Vec<Rect> = labels.chain(weights).chain(cores).collect();
        for (index, rect) in all.iter().enumerate() {
            assert!(
                all[..index].iter().all(|other| other.overlap(*rect) < 1.0),
                "{}: {rect:?}",
                example.name
            );
        }
    }
}

fn coloured(names: &[&str]) -> crate::game::Document {
    crate::game::Document {
        colours: names.iter().map(ToString::to_string).collect(),
        ..Default::default()
    }
}

#[test]
fn colours_differ_in_letter_and_fill() {
    let palette = Palette::new(&coloured(&["blue", "black", "b", "brown", "Red", "a"]));
    assert_eq!(
        Colour::all(6)
            .map(|colour| palette[colour].letter.as_str())
            .collect::<Vec<_>>(),
        ["bl", "ba", "b", "br", "R", "a"]
    );
    assert_eq!(
        Colour::all(6)
            .map(|colour| &palette[colour].fill)
            .collect::<std::collections::BTreeSet<_>>()
            .len(),
        6
    );
}

#[test]
fn in_a_straight_chain_each_cycle_keeps_to_its_column_and_nothing_touches() {
    for seed in 0..300 {
        let model = chain(seed, 6, 3 + seed as usize % 20);
        let cycles = model.shape.chain().unwrap();
        let (strip, placement) = super::strip::Strip::place(&model, cycles);
        for j in cycles.cycle_indices() {
            for at in placement.positions(cycles.cycle(j)) {
                let from_grade = at - strip.middle(j);
                assert!(
                    from_grade.x.abs() <= strip.pitch / 2.0 + 1e-6,
                    "seed {seed}"
                );
                assert!(from_grade.length() > 2.5 * RADIUS, "seed {seed}");
                assert!(strip.bounds().contains(at), "seed {seed}");
            }
        }
        let apart = |i, j| (placement.position(i) - placement.position(j)).length() > 2.4 * RADIUS;
        assert!(
            model.game.nodes().all(|i| (0..i).all(|j| apart(i, j))),
            "seed {seed}"
        );
    }
}

#[test]
fn truth_values_are_lettered_t_and_f_unless_those_are_taken() {
    let letters = |names: &[&str]| {
        let palette = super::Palette::new(&coloured(names));
        Colour::all(names.len())
            .map(|colour| palette[colour].letter.clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(letters(&["⊤", "⊥", "Teal"]), ["T", "F", "Te"]);
    assert_eq!(letters(&["⊤", "⊥", "F"]), ["T", "⊥", "F"]);
}

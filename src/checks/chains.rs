//! Open chains: recognition, and Algorithm 1 beside the naive one.

use super::naive;
use super::samples::{chain, frames, parse};
use crate::families::{Family, Recipe};
use crate::game::{Document, Edge};
use crate::paths::open_chain::transitions::matching;
use crate::paths::open_chain::{Grade, Rule};
use crate::paths::{self, Algorithm, Cursor, Outcome, Plan};
use crate::random::Random;
use crate::shape::{Chain, Model};

#[test]
fn algorithm_1_makes_the_moves_and_grades_of_the_naive_one() {
    let mut falls = 0;
    for (seed, amended) in (0..3_000).flat_map(|seed| [(seed, false), (seed, true)]) {
        let model = chain(seed, 8, 6);
        let (game, cycles) = (&model.document, model.shape.chain().unwrap().labelling());
        let run = paths::run(&model, Plan { rule: Rule::amended_if(amended), ..Plan::default() }).unwrap();
        let table = run.table.as_ref().unwrap();
        let moves: Vec<_> = run.steps.iter().map(|step| (step[0].node, step[0].to)).collect();
        let rows = table
            .rows
            .iter()
            .enumerate()
            .map(|(at, row)| (row.after, table.grades(at).map(Grade::ascii).collect(), row.measure.mu.to_array()));
        assert_eq!((moves, rows.collect()), naive::algorithm_1(game, &cycles, amended), "seed {seed}");
        assert!(frames(&run).windows(2).all(|pair| naive::is_profitable(game, &pair[0], &pair[1])), "seed {seed}");
        let v = cycles.iter().map(Vec::len).max().unwrap();
        assert!(naive::is_nash(game, &run.last) && run.len() <= 3 * v * cycles.len().pow(3), "seed {seed}");
        falls += table.failures().count();
    }
    assert!(falls > 0, "the sample should hold chains on which the published μ falls");
}

#[test]
fn amended_mu_rises_and_every_transition_is_in_the_figures() {
    for seed in 0..30_000 {
        let table =
            paths::run(&chain(seed, 8, 6), Plan { rule: Rule::Amended, ..Plan::default() }).unwrap().table.unwrap();
        for row in 1..table.rows.len() {
            let [before, after] = [row - 1, row].map(|row| table.rows[row].measure);
            assert!(
                after.mu > before.mu && after.guard >= before.guard && matching(&table, row).is_some(),
                "seed {seed}, row {row}"
            );
        }
    }
}

#[test]
fn coalitions_take_a_chain_to_a_strong_equilibrium() {
    let mut coalitions = 0;
    for seed in 0..3_000 {
        let recipe = Recipe { sizes: (3, 3), colours: 4, offered: Some(2), ..Recipe::new(Family::Chain, 4, seed) };
        let model = Model::new(recipe.generate(99).unwrap()).unwrap();
        let run = paths::run(&model, Plan { strong: true, ..Plan::default() }).unwrap();
        assert!(
            frames(&run).windows(2).all(|pair| naive::is_profitable(&model.document, &pair[0], &pair[1])),
            "seed {seed}"
        );
        assert_eq!(
            (run.outcome, naive::smallest_coalition(&model.document, &run.last)),
            (Outcome::Strong, None),
            "seed {seed}"
        );
        assert!(run.len() as u128 <= run.bound.unwrap());
        coalitions += run.steps.iter().filter(|step| step.len() > 1).count();
    }
    assert!(coalitions > 10);
}

#[test]
fn seeking_in_any_order_gives_the_same_frames() {
    let run = paths::run(&super::samples::example("slow-chain"), Plan::default()).unwrap();
    let (frames, mut cursor, mut random) = (frames(&run), Cursor::new(&run), Random::new(1));
    for frame in (0..200).map(|_| random.below(frames.len())) {
        cursor.seek(&run, frame);
        assert_eq!(cursor.s, frames[frame]);
    }
}

/// The same graph without its labelling, with nodes and edges in another order.
fn shuffled(model: &Model, random: &mut Random) -> Document {
    let mut order: Vec<usize> = model.game.nodes().collect();
    (1..order.len()).for_each(|at| order.swap(at, random.below(at + 1)));
    let mut edges: Vec<Edge> =
        model.document.edges.iter().map(|edge| Edge::unit(order[edge.source], order[edge.target])).collect();
    (1..edges.len()).for_each(|at| edges.swap(at, random.below(at + 1)));
    Document { edges, chain: None, ..model.document.clone() }
}

#[test]
fn a_shuffled_chain_is_recognised_and_can_be_relabelled() {
    for seed in 0..500 {
        let original = chain(seed, 8, 6);
        let model = Model::new(shuffled(&original, &mut Random::new(seed))).unwrap();
        let found = model.shape.chain().expect("a chain");
        assert_eq!(found.m(), original.shape.chain().unwrap().m());
        for labelling in
            found.possible_heads().map(|head| found.with_head(head)).chain([found.labelling(), found.flipped()])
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
        let (first, second) = (document.edges[a], document.edges[b]);
        let swapped = [(first.source, second.target), (second.source, first.target)];
        if swapped.iter().all(|&(source, target)| source != target && document.edge(source, target).is_none()) {
            [document.edges[a], document.edges[b]] = swapped.map(|(source, target)| Edge::unit(source, target));
            let model = Model::new(document).unwrap();
            match model.shape.chain() {
                Some(found) => drop(Chain::labelled(&model.document, &model.game, &found.labelling()).unwrap()),
                None => refused += 1,
            }
        }
    }
    assert!(refused > 500);
}

#[test]
fn a_near_miss_names_the_node_or_edge_at_fault() {
    let two = "1 -> 2 -> 3 -> 1 -> 4 -> 5 -> 1\n";
    for (extra, expected) in [
        ("5 -> 6", "node \"5\": it has 1 edge in and 2 out"),
        ("3 -> 6 -> 3", "node \"3\": it has edges both to and from node \"6\""),
        ("2 -> 6 -> 7 -> 2\n3 -> 8 -> 9 -> 3", "do not form a row"),
        ("4 -> 5", "edge \"4\" → \"5\": its weight is 2, not 1"),
        ("2: a b+1", "node \"2\": it has a bonus"),
    ] {
        let error = Algorithm::OpenChain.resolve(&parse(&format!("{two}{extra}"))).unwrap_err().to_string();
        assert!(error.contains(expected) && error.contains("What does apply"), "{error}");
    }
}

//! Games that are put together from components, against brute force.

use crate::common::naive;
use crate::common::plain::{Edge, Game, Offer, Payoff};
use crate::common::samples::{Class, Dice, chain_of, of_class};
use crate::{load, parse};
use coordgame::{Algorithm, Outcome, Plan};

/// A few small pieces of each kind, with some edges from earlier ones to later ones.
fn assembled(seed: u64) -> Game {
    let dice = &mut Dice::new(seed);
    let mut whole = Game {
        colours: ["a", "b", "c", "d"].map(String::from).into(),
        nodes: Vec::new(),
        edges: Vec::new(),
        cycles: Vec::new(),
    };
    for piece in 0..dice.between(2, 3) {
        let seed = dice.below(1 << 30) as u64;
        let base = whole.nodes.len();
        let kind = dice.below(6);
        let mut part = match kind {
            0 | 1 => of_class(Class::Cycle, seed, 4, 3),
            2 => of_class(Class::TwoColours, seed, 4, 3),
            3 => chain_of(dice, 2, 3, 3, None),
            4 => of_class(Class::Dag, seed, 4, 3),
            _ => of_class(Class::Dag, seed, 2, 1),
        };
        if kind == 4 {
            let back: Vec<Edge> = part
                .edges
                .iter()
                .map(|edge| Edge {
                    source: edge.target,
                    target: edge.source,
                    weight: edge.weight,
                })
                .collect();
            part.edges.extend(back);
        }
        whole.edges.extend(part.edges.iter().map(|edge| Edge {
            source: base + edge.source,
            target: base + edge.target,
            weight: edge.weight,
        }));
        for (at, mut node) in part.nodes.into_iter().enumerate() {
            if base > 0 && dice.below(2) == 0 {
                let weight = Payoff::new(dice.between(1, 3) as u128, dice.between(1, 2) as u128);
                whole.edges.push(Edge {
                    source: dice.below(base),
                    target: base + at,
                    weight,
                });
            }
            node.id = format!("{piece}.{}", node.id);
            whole.nodes.push(node);
        }
    }
    whole
}

fn restart(game: &mut Game, dice: &mut Dice) {
    for node in &mut game.nodes {
        let Offer { colour, .. } = node.offers[dice.below(node.offers.len())];
        node.strategy = colour;
    }
}

#[test]
fn components_give_improvement_paths_within_their_bound() {
    let mut covered = 0;
    let mut refused = 0;
    let mut coalitions = 0;
    for seed in 0..6_000 {
        let mut game = assembled(seed / 3);
        let strong = seed % 2 == 0;
        restart(&mut game, &mut Dice::new(seed));
        let loaded = load(&game);
        let Ok(run) = loaded.run(
            Plan::new(Algorithm::Components)
                .with_coalitions(strong)
                .with_max_steps(5_000),
        ) else {
            refused += 1;
            continue;
        };
        let colour = |s: &coordgame::JointStrategy, i| {
            game.colours
                .iter()
                .position(|name| name == loaded.colour_name(s.colour(i)))
                .unwrap()
        };
        let path: Vec<Vec<usize>> = run
            .strategies()
            .map(|s| loaded.nodes().map(|i| colour(&s, i)).collect())
            .collect();
        assert_eq!(
            run.outcome(),
            if strong {
                Outcome::Strong
            } else {
                Outcome::Nash
            },
            "seed {seed}"
        );
        assert!(
            path.len() as u128 - 1 <= run.bound().unwrap(),
            "seed {seed}"
        );
        for pair in path.windows(2) {
            let movers = naive::movers(&pair[0], &pair[1]).len();
            assert!(
                naive::is_profitable(&game, &pair[0], &pair[1]),
                "seed {seed}"
            );
            assert!(strong || movers == 1, "seed {seed}");
            coalitions += usize::from(movers > 1);
        }
        let last = &path[path.len() - 1];
        assert!(naive::is_nash(&game, last), "seed {seed}");
        if strong && game.nodes.len() <= 8 {
            assert_eq!(naive::smallest_coalition(&game, last), None, "seed {seed}");
        }
        covered += 1;
    }
    assert!(covered > 3_000, "{covered} {refused} {coalitions}");
    assert!(refused > 50, "{covered} {refused} {coalitions}");
    assert!(coalitions > 100, "{covered} {refused} {coalitions}");
}

#[test]
fn a_unit_triangle_fed_by_halves_has_no_equilibrium_and_is_not_covered() {
    let fed_by = |weight: &str| {
        parse(&format!(
            "x: a\ny: c\nz: b\n1: a b\n2: a c\n3: b c\n1 -> 2 -> 3 -> 1\nx -> 1 : {weight}\ny -> 2 : {weight}\nz -> 3 : {weight}"
        ))
    };
    let error = fed_by("1/2")
        .run(Plan::new(Algorithm::Components))
        .unwrap_err()
        .to_string();
    assert!(
        error.contains("component of 3 nodes that holds node \"1\""),
        "{error}"
    );
    assert!(error.contains("closer together"), "{error}");
    assert!(
        fed_by("1/2")
            .equilibria(coordgame::Query::nash())
            .is_empty()
    );
    assert_eq!(
        fed_by("1")
            .run(Plan::new(Algorithm::Components))
            .unwrap()
            .bound(),
        Some(3 + 3 * 3 - 1)
    );
}

#[test]
fn symmetric_weights_promise_nothing_about_coalitions() {
    let game = parse("1: a+1 b\n2: a c+1\n3: b+1 c\n1 <-> 2 <-> 3 <-> 1 : 2");
    assert_eq!(
        game.run(Plan::new(Algorithm::Components)).unwrap().bound(),
        Some(6 + 3)
    );
    assert!(
        game.run(Plan::new(Algorithm::Components).with_coalitions(true))
            .unwrap_err()
            .to_string()
            .contains("coalitions")
    );
    assert_eq!(
        [coordgame::Query::nash(), coordgame::Query::strong()]
            .map(|query| game.equilibria(query).len()),
        [3, 0]
    );
}

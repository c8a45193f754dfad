//! Games that are put together from components, against brute force.

use crate::common::naive;
use crate::common::plain::{self, Edge, Payoff};
use crate::common::samples::{Class, Dice, chain_of, of_class};
use crate::{assert_contains, frames, load, parse, refusal};
use coordgame::{Algorithm, Game, Outcome, Plan, Query, Run};

/// Beyond this, trying every coalition takes too long.
const MAX_NODES_FOR_COALITIONS: usize = 8;

/// The DAG with every edge also going back.
fn made_symmetric(mut dag: plain::Game) -> plain::Game {
    for edge in dag.edges.clone() {
        dag.edges.push(Edge {
            source: edge.target,
            target: edge.source,
            weight: edge.weight,
        });
    }
    dag
}

/// A small game of one of the kinds that a component can be.
fn random_piece(dice: &mut Dice) -> plain::Game {
    let seed = dice.below(1 << 30) as u64;
    let max_nodes = 4;
    let max_extras = 3;
    match dice.below(6) {
        0 | 1 => of_class(Class::Cycle, seed, max_nodes, max_extras),
        2 => of_class(Class::TwoColours, seed, max_nodes, max_extras),
        3 => two_linked_triangles(dice),
        4 => made_symmetric(of_class(Class::Dag, seed, max_nodes, max_extras)),
        _ => single_edge(seed),
    }
}

fn two_linked_triangles(dice: &mut Dice) -> plain::Game {
    let cycles = 2;
    let max_size = 3;
    let colours = 3;
    chain_of(dice, cycles, max_size, colours, None)
}

fn single_edge(seed: u64) -> plain::Game {
    let max_nodes = 2;
    let max_extras = 1;
    of_class(Class::Dag, seed, max_nodes, max_extras)
}

/// A few small pieces, with some edges from earlier ones to later ones.
fn assembled(seed: u64) -> plain::Game {
    let dice = &mut Dice::new(seed);
    let mut whole = plain::Game {
        colours: ["a", "b", "c", "d"].map(String::from).into(),
        ..plain::Game::default()
    };
    for number in 0..dice.between(2, 3) {
        let piece = random_piece(dice);
        let earlier_nodes = whole.nodes.len();
        for edge in piece.edges {
            whole.edges.push(Edge {
                source: earlier_nodes + edge.source,
                target: earlier_nodes + edge.target,
                weight: edge.weight,
            });
        }
        for mut node in piece.nodes {
            if earlier_nodes > 0 && dice.below(2) == 0 {
                let numerator = dice.between(1, 3) as u128;
                let denominator = dice.between(1, 2) as u128;
                whole.edges.push(Edge {
                    source: dice.below(earlier_nodes),
                    target: whole.nodes.len(),
                    weight: Payoff::new(numerator, denominator),
                });
            }
            node.id = format!("{number}.{}", node.id);
            whole.nodes.push(node);
        }
    }
    whole
}

fn draw_start(game: &mut plain::Game, dice: &mut Dice) {
    for node in &mut game.nodes {
        node.strategy = node.offers[dice.below(node.offers.len())].colour;
    }
}

/// Checks that the run is an improvement path within its bound, to the equilibrium asked for.
fn check_run(plain: &plain::Game, game: &Game, run: &Run, strong: bool, seed: u64) {
    let path = frames(game, run);
    let last = path.last().unwrap();
    assert!(naive::is_improvement_path(plain, &path), "seed {seed}");
    assert!(naive::is_nash(plain, last), "seed {seed}");
    let length = run.steps().len() as u128;
    assert!(length <= run.bound().unwrap(), "seed {seed}");
    if strong {
        assert_eq!(run.outcome(), Outcome::Strong, "seed {seed}");
        if plain.nodes.len() <= MAX_NODES_FOR_COALITIONS {
            assert_eq!(naive::smallest_coalition(plain, last), None, "seed {seed}");
        }
    } else {
        assert_eq!(run.outcome(), Outcome::Nash, "seed {seed}");
        for pair in path.windows(2) {
            assert_eq!(naive::movers(&pair[0], &pair[1]).len(), 1, "seed {seed}");
        }
    }
}

#[test]
fn components_give_improvement_paths_within_their_bound() {
    let mut covered = 0;
    let mut refused = 0;
    let mut coalitions = 0;
    for seed in 0..6_000 {
        // Each game is run from three starts.
        let mut plain = assembled(seed / 3);
        draw_start(&mut plain, &mut Dice::new(seed));
        let game = load(&plain);
        let strong = seed % 2 == 0;
        let plan = Plan::new(Algorithm::Components)
            .with_coalitions(strong)
            .with_max_steps(5_000);
        let Ok(run) = game.run(plan) else {
            refused += 1;
            continue;
        };
        check_run(&plain, &game, &run, strong, seed);
        covered += 1;
        coalitions += run.steps().filter(|step| step.moves().len() > 1).count();
    }
    assert!(covered > 3_000, "{covered}");
    assert!(refused > 50, "{refused}");
    assert!(coalitions > 100, "{coalitions}");
}

/// A triangle of unit weights, with an edge of this weight into each of its nodes from outside.
fn triangle_fed_by(weight: &str) -> Game {
    parse(&format!(
        "x: a\ny: c\nz: b\n\
         1: a b\n2: a c\n3: b c\n\
         1 -> 2 -> 3 -> 1\n\
         x -> 1 : {weight}\ny -> 2 : {weight}\nz -> 3 : {weight}"
    ))
}

#[test]
fn a_unit_triangle_fed_by_halves_has_no_equilibrium_and_is_not_covered() {
    let plan = Plan::new(Algorithm::Components);
    let by_halves = triangle_fed_by("1/2");
    let error = refusal(by_halves.run(plan));
    assert_contains(&error, "component of 3 nodes that holds node \"1\"");
    assert_contains(&error, "closer together");
    assert!(by_halves.equilibria(Query::nash()).is_empty());

    // A step for each of the three sources, and the `3n − 1` of Theorem 5.
    let by_ones = triangle_fed_by("1");
    assert_eq!(by_ones.run(plan).unwrap().bound(), Some(3 + 3 * 3 - 1));
}

#[test]
fn symmetric_weights_promise_nothing_about_coalitions() {
    let game = parse("1: a+1 b\n2: a c+1\n3: b+1 c\n1 <-> 2 <-> 3 <-> 1 : 2");
    let plan = Plan::new(Algorithm::Components);
    // The potential has three pairs of weight 2, and three bonuses of 1.
    assert_eq!(game.run(plan).unwrap().bound(), Some(6 + 3));
    let error = refusal(game.run(plan.with_coalitions(true)));
    assert_contains(&error, "coalitions");
    assert_eq!(game.equilibria(Query::nash()).len(), 3);
    assert_eq!(game.equilibria(Query::strong()).len(), 0);
}

#[test]
fn a_bonus_that_an_earlier_component_cancels_tempts_no_node_of_a_chain() {
    // Node 2 earns 1 either way: from x on a, and from its bonus on b.
    let game = parse(
        "x: a
         1: c
         2: a* b+1
         3: c
         4: c
         5: c
         1 -> 2 -> 3 -> 1 -> 4 -> 5 -> 1
         x -> 2",
    );
    assert!(game.start().is_nash());
    let run = game.run(Plan::new(Algorithm::Components)).unwrap();
    assert_eq!(run.steps().len(), 0);
    assert_eq!(run.outcome(), Outcome::Nash);
}

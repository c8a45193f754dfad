//! Every reduction, encoding and method, against brute force.

use super::encoding::Thresholds;
use super::enumerate::{Effort, Enumerator};
use super::system::System;
use super::*;
use crate::families::{Family, Recipe, formula::Formula, reduction, without_weights};
use crate::game::{Colour, Document, Edge, Game, Player};
use crate::random::Random;
use crate::testing::{any_game, as_plain, colours, example, indices, naive, plain};

/// The usual effort, and others that force small games through each method.
fn efforts() -> impl Iterator<Item = Effort> {
    let forced = [
        (0, 8, 5, 1),
        (0, 8, 0, 16),
        (0, 1, 5, 1),
        (0, 1, 0, 8),
        (1, 8, 5, 4),
        (99_999, 8, 5, 1),
        (99_999, 8, 5, 30),
    ];
    let effort = |(patience, paired, spelt_out, table)| Effort {
        patience,
        thresholds: Thresholds { paired, spelt_out },
        small_table: table,
        large_table: table,
    };
    forced.into_iter().map(effort).chain([Effort::default()])
}

/// Plain random games, some with relays that copy, and some with Example 6 listening, which often
/// leaves no equilibrium.
fn sample(seed: u64) -> Document {
    let mut document = any_game(seed, if seed % 4 < 2 { 7 } else { 4 }).document;
    let random = &mut Random::new(seed);
    let n = document.nodes.len();
    if seed % 4 == 2 {
        for at in random.sample(3, document.edges.len()) {
            let edge = document.edges[at];
            let relay = document.nodes.len();
            document.nodes.push(Player {
                id: format!("r{at}"),
                ..document.nodes[edge.source].clone()
            });
            document.edges[at].source = relay;
            document.edges.push(Edge::unit(edge.source, relay));
        }
    } else if seed % 4 == 3 {
        let gadget = example("example-6").document;
        document.colours = crate::families::colour_names(4);
        document
            .nodes
            .extend(gadget.nodes.into_iter().map(|node| Player {
                id: format!("g{}", node.id),
                ..node
            }));
        document.edges.extend(gadget.edges.iter().map(|edge| Edge {
            source: n + edge.source,
            target: n + edge.target,
            ..*edge
        }));
        document.edges.extend(
            random
                .sample(2, 3)
                .into_iter()
                .map(|i| Edge::unit(random.below(n), n + i)),
        );
    }
    document
}

/// A list that brute force made, as the product would give it.
fn typed(list: Vec<plain::JointStrategy>) -> Vec<Vec<Colour>> {
    list.iter().map(|s| colours(s)).collect()
}

fn total(game: &plain::Game, s: &[Colour]) -> plain::Payoff {
    (0..s.len())
        .map(|i| naive::payoff(game, &indices(s), i))
        .sum()
}

#[test]
fn lists_counts_and_existence_are_those_of_brute_force() {
    let mut without = 0;
    let mut merged = 0;
    for seed in 0..2_400 {
        let document = sample(seed);
        let game = &Game::new(&document).unwrap();
        let all = typed(naive::nash_equilibria(&as_plain(&document)));
        let system = System::reduced(game);
        for effort in efforts() {
            assert_eq!(
                equilibria::list(game, &system, Query::nash(), None, effort, UNWATCHED).equilibria,
                all,
                "seed {seed}"
            );
            assert_eq!(
                count::count_with(game, false, effort, UNWATCHED),
                Ok(all.len().into()),
                "seed {seed}"
            );
            let one = Enumerator::new(&system, None, effort, UNWATCHED)
                .one()
                .unwrap();
            assert!(
                one.map_or(all.is_empty(), |s| all.contains(&s)),
                "seed {seed}"
            );
        }
        if let Some(known) = all.get(all.len() / 2) {
            let list = |query| {
                equilibria::list(
                    game,
                    &system,
                    query,
                    Some(known),
                    Effort::default(),
                    UNWATCHED,
                )
            };
            assert_eq!(list(Query::nash()).equilibria, all, "seed {seed}");
        }
        without += usize::from(all.is_empty());
        merged += usize::from(system.nodes().any(|i| system.leader[i] != i));
    }
    assert!(without > 20, "{without} {merged}");
    assert!(merged > 100, "{without} {merged}");
}

#[test]
fn strong_equilibria_are_those_of_brute_force() {
    for seed in (0..400).filter(|seed| seed % 4 != 1) {
        let document = sample(seed);
        let game = &Game::new(&document).unwrap();
        let plain = &as_plain(&document);
        let mut all = typed(naive::nash_equilibria(plain));
        all.retain(|s| naive::smallest_coalition(plain, &indices(s)).is_none());
        for effort in efforts() {
            assert_eq!(
                equilibria::list(
                    game,
                    &System::reduced(game),
                    Query::strong(),
                    None,
                    effort,
                    UNWATCHED
                )
                .equilibria,
                all,
                "seed {seed}"
            );
            assert_eq!(
                count::count_with(game, true, effort, UNWATCHED),
                Ok(all.len().into()),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn welfare_is_that_of_brute_force() {
    for seed in 0..600 {
        let document = sample(seed);
        let game = &Game::new(&document).unwrap();
        let plain = &as_plain(&document);
        let all = typed(naive::joint_strategies(plain));
        let stable = typed(naive::nash_equilibria(plain));
        let values = |list: &[Vec<Colour>]| {
            list.iter()
                .map(|s| total(plain, s))
                .collect::<Vec<_>>()
                .into_iter()
        };
        let expected = [
            values(&all).max(),
            values(&stable).max(),
            values(&stable).min(),
        ];
        for effort in efforts() {
            let prices = prices::prices_with(game, effort, UNWATCHED).unwrap();
            assert!(
                [&prices.best, &prices.worst]
                    .into_iter()
                    .flatten()
                    .all(|witness| stable.contains(&witness.s))
            );
            assert!(all.contains(&prices.optimum.s));
            let ratio = |below: Option<plain::Payoff>| {
                Some((expected[0]? / below.filter(|below| *below.numer() > 0)?).to_string())
            };
            assert_eq!(
                [prices.of_stability(), prices.of_anarchy()]
                    .map(|price| price.map(|price| price.to_string())),
                [ratio(expected[1]), ratio(expected[2])]
            );
            for (found, expected) in [Some(prices.optimum), prices.best, prices.worst]
                .into_iter()
                .zip(expected)
            {
                let found =
                    found.map(|Witness { s, welfare }| (total(plain, &s), welfare.to_string()));
                assert_eq!(
                    found,
                    expected.map(|welfare| (welfare, welfare.to_string())),
                    "seed {seed}"
                );
            }
        }
    }
}

#[test]
fn the_methods_agree_on_games_too_large_for_brute_force() {
    for seed in 0..12 {
        let base = Recipe::new(Family::BoundedInDegree, 30, seed);
        let recipe = Recipe {
            colours: 4,
            offered: Some(2),
            in_degree: 2 + seed as usize % 6,
            weighted: 999,
            max_weight: 9,
            ..base
        };
        let game = &Game::new(&recipe.generate(99).unwrap()).unwrap();
        let system = System::reduced(game);
        let first = equilibria::list(
            game,
            &system,
            Query::nash(),
            None,
            Effort::default(),
            UNWATCHED,
        )
        .equilibria;
        assert!(first.iter().all(|s| game.is_nash(s)));
        for effort in efforts() {
            assert_eq!(
                equilibria::list(game, &system, Query::nash(), None, effort, UNWATCHED).equilibria,
                first,
                "seed {seed}"
            );
            assert_eq!(
                count::count_with(game, false, effort, UNWATCHED),
                Ok(first.len().into()),
                "seed {seed}"
            );
        }
    }
}

/// Each node has two of three colours and nine predecessors, so both methods meet many dead ends.
fn dense(seed: u64) -> Game {
    let random = &mut Random::new(seed);
    let n = 48;
    let mut text: String = (0..n)
        .map(|i| format!("{i}: {}\n", ["a b", "b c", "a c"][random.below(3)]))
        .collect();
    for i in 0..n {
        for j in random.sample(9, n).into_iter().filter(|&j| j != i) {
            text += &format!("{j} -> {i}: {}\n", 1 + random.below(9));
        }
    }
    crate::testing::parse(&text).game
}

#[test]
fn the_answer_is_the_same_whichever_method_wins_the_race() {
    let mut turns = 0;
    for seed in 0..6 {
        let game = &dense(seed);
        let system = &System::reduced(game);
        let list = |patience, monitor: Monitor| {
            equilibria::list(
                game,
                system,
                Query::nash(),
                None,
                Effort {
                    patience,
                    ..Effort::default()
                },
                monitor,
            )
        };
        let by_solver = list(0, UNWATCHED);
        assert!(by_solver.end == End::Complete);
        assert!(by_solver.equilibria.iter().all(|s| game.is_nash(s)));
        for patience in [1, 20, 200, 999_999] {
            let reports = std::cell::Cell::new(0);
            let found = list(patience, &|progress| {
                reports.set(reports.get() + usize::from(progress.what == "dead ends"));
                true
            });
            assert_eq!(found, by_solver, "seed {seed}, patience {patience}");
            // Cancelled in the middle of the race, it claims nothing.
            let cancelled = list(patience, &|progress| progress.what != "dead ends");
            assert_eq!(
                cancelled.end,
                if reports.get() > 0 {
                    End::Stopped
                } else {
                    End::Complete
                }
            );
            turns += reports.get();

            let one = Enumerator::new(
                system,
                None,
                Effort {
                    patience,
                    ..Effort::default()
                },
                UNWATCHED,
            )
            .one();
            assert!(
                one.unwrap()
                    .map_or(by_solver.equilibria.is_empty(), |s| game.is_nash(&s))
            );
        }
    }
    assert!(turns > 20, "{turns}");
}

#[test]
fn a_few_equilibria_of_a_large_tangled_game_are_found_beside_the_first() {
    let base = Recipe::new(Family::BoundedInDegree, 1_000, 7);
    let recipe = Recipe {
        colours: 4,
        in_degree: 6,
        weighted: 99_999,
        max_weight: 9,
        ..base
    };
    let model = crate::shape::Model::new(recipe.generate(1_000).unwrap()).unwrap();
    // It is stopped if the solver has to be asked.
    let found = equilibria(&model, Query::nash().with_limit(50), &|progress| {
        progress.what == "colourings tried"
    });
    assert_eq!(found.end, End::Limit);
    assert_eq!(found.equilibria.len(), 50);
    assert!(found.equilibria.iter().all(|s| model.game.is_nash(s)));
    assert!(found.equilibria.is_sorted_by(|a, b| a < b));
}

#[test]
fn counts_far_beyond_any_list_are_exact() {
    let text = |piece: &dyn Fn(usize) -> String| (0..200).map(piece).collect::<String>();
    let triangles = text(&|k| format!("a{k} -> b{k} -> c{k} -> a{k}\n"));
    assert_eq!(
        count(&crate::testing::parse(&triangles).game, false, UNWATCHED),
        Ok(num_bigint::BigUint::from(3u8).pow(200))
    );
    // Each node of a two-way path agrees with a neighbour, so the runs of one colour are
    // compositions into parts of 2 or more.
    let path = text(&|k| format!("{k}: a b\n"))
        + &(1..200)
            .map(|k| format!("{} <-> {k}\n", k - 1))
            .collect::<String>();
    let fibonacci = (1..199)
        .fold(
            (num_bigint::BigUint::ZERO, num_bigint::BigUint::from(1u8)),
            |(a, b), _| (b.clone(), a + b),
        )
        .1;
    assert_eq!(
        count(&crate::testing::parse(&path).game, false, UNWATCHED),
        Ok(fibonacci * 2u8)
    );
}

#[test]
fn replacing_weights_by_nodes_leaves_the_same_free_nodes() {
    let weighted = reduction::reduce(&Formula::parse("(x | !y | z) & (!x | y | z)").unwrap());
    let free = |document: &Document| System::reduced(&Game::new(document).unwrap()).free_nodes();
    assert_eq!(
        free(&without_weights(&weighted, 999).unwrap()),
        free(&weighted)
    );
}

#[test]
fn counts_and_prices_can_be_stopped() {
    let game = &example("example-27").game;
    assert!(count(game, false, &|_| false).is_err());
    assert!(prices(game, &|_| false).is_err());
}

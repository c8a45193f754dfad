//! Lists, counts and existence of equilibria.

use super::brute_force;
use super::samples::{dense_game, efforts, small_game};
use crate::families::formula::Formula;
use crate::families::{Family, Recipe, reduction, without_weights};
use crate::game::{Document, Game, JointStrategy};
use crate::search::count::{count_nash, count_strong};
use crate::search::effort::Effort;
use crate::search::equilibria::enumerate;
use crate::search::portfolio::Portfolio;
use crate::search::presolve::presolve;
use crate::search::{End, Found, Monitor, Progress, Query, Stopped, UNWATCHED, equilibria};
use crate::shape::Model;
use crate::testing::{as_plain, example, parse};
use num_bigint::BigUint;
use std::cell::Cell;

/// The limit on the nodes of a generated game, which is high enough for all of these tests.
const MAX_NODES: usize = 1_000;
/// As a recipe's number of weighted edges, this gives every edge a weight.
const ALL_EDGES: usize = usize::MAX;

fn list_nash(game: &Game, effort: Effort, monitor: Monitor) -> Found {
    enumerate(game, &presolve(game), Query::nash(), None, effort, monitor)
}

/// Checks that every effort lists and counts these Nash equilibria.
fn assert_lists_and_counts(game: &Game, expected: &[JointStrategy], seed: u64) {
    for effort in efforts() {
        let found = list_nash(game, effort, UNWATCHED);
        assert_eq!(found.equilibria, expected, "seed {seed}");
        let count = count_nash(game, effort, UNWATCHED);
        assert_eq!(count, Ok(expected.len().into()), "seed {seed}");
    }
}

/// Checks that the search for one equilibrium finds one of `all`, unless there is none.
fn assert_finds_one(game: &Game, effort: Effort, all: &[JointStrategy], seed: u64) {
    let problem = presolve(game);
    match Portfolio::new(&problem, effort, UNWATCHED)
        .find_one()
        .unwrap()
    {
        Some(s) => assert!(all.contains(&s), "seed {seed}"),
        None => assert!(all.is_empty(), "seed {seed}"),
    }
}

/// The usual effort, but backtracking may meet this many dead ends before the solver starts.
fn with_head_start(head_start: u64) -> Effort {
    Effort {
        head_start,
        ..Effort::default()
    }
}

/// Whether the report comes from the SAT solver, which alone uses this label.
fn is_from_solver(progress: Progress) -> bool {
    progress.what == "dead ends"
}

#[test]
fn lists_counts_and_existence_are_those_of_brute_force() {
    let mut games_without_equilibria = 0;
    let mut games_with_merged_nodes = 0;
    for seed in 0..2_400 {
        let document = small_game(seed);
        let game = &Game::new(&document).unwrap();
        let all = brute_force::nash_equilibria(&as_plain(&document));
        assert_lists_and_counts(game, &all, seed);
        for effort in efforts() {
            assert_finds_one(game, effort, &all, seed);
        }

        let problem = presolve(game);
        if all.is_empty() {
            games_without_equilibria += 1;
        } else {
            let hint = Some(all[all.len() / 2].as_slice());
            let effort = Effort::default();
            let found = enumerate(game, &problem, Query::nash(), hint, effort, UNWATCHED);
            assert_eq!(found.equilibria, all, "seed {seed}");
        }
        if problem.nodes().any(|i| problem.representative[i] != i) {
            games_with_merged_nodes += 1;
        }
    }
    assert!(games_without_equilibria > 20, "{games_without_equilibria}");
    assert!(games_with_merged_nodes > 100, "{games_with_merged_nodes}");
}

#[test]
fn strong_equilibria_are_those_of_brute_force() {
    // `small_game` draws up to seven nodes if `seed % 4` is 0 or 1. Half of those games are left
    // out, since brute force is slow on them.
    for seed in (0..400).filter(|seed| seed % 4 != 1) {
        let document = small_game(seed);
        let game = &Game::new(&document).unwrap();
        let problem = presolve(game);
        let all = brute_force::strong_equilibria(&as_plain(&document));
        for effort in efforts() {
            let found = enumerate(game, &problem, Query::strong(), None, effort, UNWATCHED);
            assert_eq!(found.equilibria, all, "seed {seed}");
            let count = count_strong(game, effort, UNWATCHED);
            assert_eq!(count, Ok(all.len().into()), "seed {seed}");
        }
    }
}

#[test]
fn the_methods_agree_on_games_too_large_for_brute_force() {
    for seed in 0..12 {
        let recipe = Recipe {
            colours: 4,
            offered: Some(2),
            in_degree: 2 + seed as usize % 6,
            weighted: ALL_EDGES,
            max_weight: 9,
            ..Recipe::new(Family::BoundedInDegree, 30, seed)
        };
        let game = &Game::new(&recipe.generate(MAX_NODES).unwrap()).unwrap();
        let all = list_nash(game, Effort::default(), UNWATCHED).equilibria;
        assert!(all.iter().all(|s| game.is_nash(s)));
        assert_lists_and_counts(game, &all, seed);
    }
}

#[test]
fn the_answer_is_the_same_whichever_method_wins_the_race() {
    let mut all_turns = 0;
    for seed in 0..6 {
        let game = &dense_game(seed);
        let by_solver = list_nash(game, with_head_start(0), UNWATCHED);
        assert_eq!(by_solver.end, End::Complete);
        assert!(by_solver.equilibria.iter().all(|s| game.is_nash(s)));
        for head_start in [1, 20, 200, 999_999] {
            let effort = with_head_start(head_start);
            let turns = Cell::new(0);
            let count_turns = |progress| {
                if is_from_solver(progress) {
                    turns.set(turns.get() + 1);
                }
                true
            };
            let found = list_nash(game, effort, &count_turns);
            assert_eq!(found, by_solver, "seed {seed}, head start {head_start}");
            all_turns += turns.get();

            // A search that is stopped at the solver's first report must not claim to be complete.
            let stopped = list_nash(game, effort, &|progress| !is_from_solver(progress));
            if turns.get() > 0 {
                assert_eq!(stopped.end, End::Stopped);
            } else {
                assert_eq!(stopped.end, End::Complete);
            }

            assert_finds_one(game, effort, &by_solver.equilibria, seed);
        }
    }
    assert!(all_turns > 20, "{all_turns}");
}

#[test]
fn a_few_equilibria_of_a_large_tangled_game_are_found_beside_the_first() {
    let recipe = Recipe {
        colours: 4,
        in_degree: 6,
        weighted: ALL_EDGES,
        max_weight: 9,
        ..Recipe::new(Family::BoundedInDegree, 1_000, 7)
    };
    let model = Model::new(recipe.generate(MAX_NODES).unwrap()).unwrap();
    let stop_unless_backtracking = |progress: Progress| progress.what == "colourings tried";
    let query = Query::nash().with_limit(50);
    let found = equilibria(&model, query, &stop_unless_backtracking);
    assert_eq!(found.end, End::Limit);
    assert_eq!(found.equilibria.len(), 50);
    assert!(found.equilibria.iter().all(|s| model.game.is_nash(s)));
    assert!(found.equilibria.is_sorted_by(|a, b| a < b));
}

fn fibonacci(n: usize) -> BigUint {
    let mut current = BigUint::ZERO;
    let mut next = BigUint::from(1u8);
    for _ in 0..n {
        current += &next;
        std::mem::swap(&mut current, &mut next);
    }
    current
}

#[test]
fn counts_far_beyond_any_list_are_exact() {
    let count = |text: &str| count_nash(&parse(text).game, Effort::default(), UNWATCHED);

    let triangles: String = (0..200)
        .map(|k| format!("a{k} -> b{k} -> c{k} -> a{k}\n"))
        .collect();
    assert_eq!(count(&triangles), Ok(BigUint::from(3u8).pow(200)));

    // Each node of a two-way path agrees with a neighbour, so the runs of one colour are
    // compositions into parts of 2 or more.
    let mut path: String = (0..200).map(|k| format!("{k}: a b\n")).collect();
    path.extend((1..200).map(|k| format!("{} <-> {k}\n", k - 1)));
    assert_eq!(count(&path), Ok(fibonacci(199) * 2u8));
}

#[test]
fn replacing_weights_by_nodes_leaves_the_same_free_nodes() {
    let free_nodes = |document: &Document| presolve(&Game::new(document).unwrap()).free_nodes();
    let weighted = reduction::reduce(&Formula::parse("(x | !y | z) & (!x | y | z)").unwrap());
    let unweighted = without_weights(&weighted, MAX_NODES).unwrap();
    assert_eq!(free_nodes(&unweighted), free_nodes(&weighted));
}

#[test]
fn a_stopped_search_does_not_say_that_none_exists() {
    let found = equilibria(&example("example-27"), Query::nash(), &|_| false);
    assert_eq!(found.end, End::Stopped);
}

#[test]
fn a_count_can_be_stopped() {
    let game = &example("example-27").game;
    let count = count_nash(game, Effort::default(), &|_| false);
    assert_eq!(count, Err(Stopped));
}

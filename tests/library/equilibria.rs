//! Listing equilibria, compared with brute force.

use crate::common::naive;
use crate::common::plain::JointStrategy;
use crate::common::samples::any_game;
use crate::{colours, load, parse};
use coordgame::{Equilibria, Game, Query};

/// The equilibria as the naive definitions take them.
fn list(game: &Game, found: &Equilibria) -> Vec<JointStrategy> {
    found.iter().map(|s| colours(game, s)).collect()
}

/// Checks that the query finds `all`, and that with a limit it finds only that many of them.
fn check_query(game: &Game, query: Query, all: &[JointStrategy], seed: u64) {
    let found = game.equilibria(query);
    assert_eq!(list(game, &found), all, "seed {seed}");
    assert!(found.is_complete(), "seed {seed}");
    for limit in [0, 2] {
        let found = game.equilibria(query.with_limit(limit));
        let some = list(game, &found);
        assert!(some.iter().all(|s| all.contains(s)), "seed {seed}");
        assert_eq!(some.len(), all.len().min(limit), "seed {seed}");
        assert_eq!(found.is_complete(), all.len() <= limit, "seed {seed}");
    }
}

#[test]
fn equilibria_are_those_of_brute_force() {
    let max_nodes = 6;
    for seed in 0..900 {
        let plain = any_game(seed, max_nodes);
        let game = load(&plain);
        let nash = naive::nash_equilibria(&plain);
        check_query(&game, Query::nash(), &nash, seed);

        let mut strong = nash;
        strong.retain(|s| naive::smallest_coalition(&plain, s).is_none());
        check_query(&game, Query::strong(), &strong, seed);
    }
}

#[test]
fn thousands_of_equilibria_are_each_listed_once() {
    // A node without a list of colours gets three, and each pair can agree on any of them.
    let pairs: String = (0..7)
        .map(|pair| format!("l{pair} <-> r{pair}\n"))
        .collect();
    let game = parse(&pairs);
    let mut found = list(&game, &game.equilibria(Query::nash()));
    found.dedup();
    assert_eq!(found.len(), 3usize.pow(7));
}

#[test]
fn one_equilibrium_of_a_large_game_is_an_equilibrium() {
    let max_nodes = 300;
    for seed in 0..60 {
        let plain = any_game(seed, max_nodes);
        let game = load(&plain);
        let nash = list(&game, &game.equilibria(Query::nash().with_limit(1)));
        assert!(naive::is_nash(&plain, &nash[0]), "seed {seed}");
        let strong = game.equilibria(Query::strong().with_limit(1));
        assert!(strong.iter().next().unwrap().is_strong(), "seed {seed}");
    }
}

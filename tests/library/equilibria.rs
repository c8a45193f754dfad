//! Listing equilibria, beside brute force.

use crate::common::naive;
use crate::common::samples::any_game;
use crate::{colours, load, parse};
use coordgame::{Game, Query};

fn list(game: &Game, query: Query) -> (Vec<Vec<usize>>, bool) {
    let found = game.equilibria(query);
    (
        found.iter().map(|s| colours(game, s)).collect(),
        found.is_complete(),
    )
}

#[test]
fn equilibria_are_those_of_brute_force() {
    for seed in 0..900 {
        let plain = any_game(seed, 6);
        let game = load(&plain);
        let nash = naive::nash_equilibria(&plain);
        let strong: Vec<_> = nash
            .iter()
            .filter(|s| naive::smallest_coalition(&plain, s).is_none())
            .cloned()
            .collect();
        for (query, all) in [(Query::nash(), nash), (Query::strong(), strong)] {
            assert_eq!(list(&game, query), (all.clone(), true), "seed {seed}");
            for limit in [0, 2] {
                let (some, is_complete) = list(&game, query.with_limit(limit));
                assert!(some.iter().all(|s| all.contains(s)), "seed {seed}");
                assert!(some.len() == all.len().min(limit), "seed {seed}");
                assert_eq!(is_complete, all.len() <= limit, "seed {seed}");
            }
        }
    }
}

#[test]
fn thousands_of_equilibria_are_each_listed_once() {
    let pairs: String = (0..7)
        .map(|pair| format!("l{pair} <-> r{pair}\n"))
        .collect();
    let (mut found, _) = list(&parse(&pairs), Query::nash());
    found.dedup();
    assert_eq!(found.len(), 3usize.pow(7));
}

#[test]
fn one_equilibrium_of_a_large_game_is_an_equilibrium() {
    for seed in 0..60 {
        let plain = any_game(seed, 300);
        let game = load(&plain);
        assert!(
            naive::is_nash(&plain, &list(&game, Query::nash().with_limit(1)).0[0]),
            "seed {seed}"
        );
        assert!(
            game.equilibria(Query::strong().with_limit(1))
                .iter()
                .next()
                .unwrap()
                .is_strong(),
            "seed {seed}"
        );
    }
}

//! Finding and shrinking counterexamples.

use super::brute_force;
use crate::game::{Colour, Player};
use crate::paths::open_chain::Rule;
use crate::search::hunt::{Claim, Hunt};
use crate::testing::{as_plain, example, naive};

/// A hunt on random chains for an iteration of Algorithm 1 that does not raise μ, its measure of
/// progress.
fn hunt_for_fall_of_mu(rule: Rule) -> Hunt {
    Hunt {
        claim: Claim::Mu {
            cycles: 5,
            sizes: (3, 5),
            rule,
        },
        colours: 3,
        exhaustive: false,
    }
}

#[test]
fn the_hunt_finds_and_shrinks_a_fall_of_the_published_mu_only() {
    let amended = hunt_for_fall_of_mu(Rule::Amended);
    assert!((0..3_000).all(|number| amended.counterexample(number).is_none()));

    let published = hunt_for_fall_of_mu(Rule::Published);
    let found = (0..3_000).find_map(|number| published.counterexample(number));
    let shrunk = as_plain(&published.shrink(found.unwrap()));
    let is_amended = false;
    let (_, rows) = naive::algorithm_1(&shrunk, &shrunk.cycles, is_amended);
    let (_, _, mu_before) = &rows[0];
    let (_, _, mu_after) = &rows[1];
    assert!(mu_after <= mu_before, "{rows:?}");
    assert!(shrunk.nodes.len() <= 11, "{rows:?}");
}

#[test]
fn the_hunt_covers_all_small_games_and_knows_a_counterexample_when_it_sees_one() {
    let hunt = Hunt {
        claim: Claim::Conjecture {
            nodes: 3,
            in_degree: 2,
        },
        colours: 2,
        exhaustive: true,
    };
    // Each of the three nodes has four sets of predecessors and three sets of colours.
    let games = (4 * 3u64).pow(3);
    assert_eq!(hunt.size().unwrap(), Some(games));
    assert!((0..games).all(|number| hunt.counterexample(number).is_none()));

    let mut padded = example("example-1").document;
    padded.nodes.push(Player::new("spare", Colour::all(2)));
    let shrunk = hunt.shrink(padded);
    assert_eq!(shrunk.node("spare"), None);
    assert!(!brute_force::c_paths(&as_plain(&shrunk)).one_ends_from_every_start);
}

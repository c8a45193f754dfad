//! Payoffs are computed without rounding.

use crate::common::naive;
use crate::common::samples::any_game;
use crate::{load, parse};

#[test]
fn payoffs_are_exact() {
    let max_nodes = 12;
    for seed in 0..500 {
        let plain = any_game(seed, max_nodes);
        let game = load(&plain);
        let s = game.start();
        for node in game.nodes() {
            let i = node.index();
            let expected = naive::payoff(&plain, &plain.start(), i);
            assert_eq!(s.payoff(node).numerator(), *expected.numer());
            assert_eq!(s.payoff(node).denominator(), *expected.denom());
            assert_eq!(
                s.better_response(node).is_none(),
                naive::is_best_response(&plain, &plain.start(), i)
            );
        }
    }
}

#[test]
fn decimal_weights_can_tie() {
    // In floating point, 0.1 + 0.2 would beat 0.3.
    let tied = parse("x: a* b\n1: b\n2: b\n3: a\n1 -> x : 0.1\n2 -> x : 0.2\n3 -> x : 0.3");
    assert!(tied.start().is_nash());
}

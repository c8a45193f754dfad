//! The social optimum, the best and the worst equilibrium, and their prices.

use super::brute_force;
use super::samples::{efforts, small_game};
use crate::game::{Colour, Game, JointStrategy};
use crate::search::welfare::prices::prices_with;
use crate::search::{UNWATCHED, Witness, prices};
use crate::testing::{as_plain, example, indices, naive, plain};
use crate::words::answers::with_decimal;
use num_rational::Ratio;

fn naive_welfare(game: &plain::Game, s: &[Colour]) -> plain::Payoff {
    let s = indices(s);
    (0..s.len()).map(|i| naive::payoff(game, &s, i)).sum()
}

/// The price of an equilibrium of this welfare as text, if it is defined.
fn naive_price(optimum: plain::Payoff, equilibrium: Option<plain::Payoff>) -> Option<String> {
    let equilibrium = equilibrium?;
    if *equilibrium.numer() == 0 {
        return None;
    }
    Some((optimum / equilibrium).to_string())
}

/// Checks that the witness is one of the `candidates`, and has and states the `expected` welfare.
fn assert_witness(
    game: &plain::Game,
    witness: Option<&Witness>,
    candidates: &[JointStrategy],
    expected: Option<plain::Payoff>,
) {
    let actual = witness.map(|witness| naive_welfare(game, &witness.s));
    assert_eq!(actual, expected, "{game:?}");
    let stated = witness.map(|witness| witness.welfare.to_string());
    assert_eq!(stated, expected.map(|sum| sum.to_string()), "{game:?}");
    if let Some(witness) = witness {
        assert!(candidates.contains(&witness.s), "{game:?}");
    }
}

#[test]
fn welfare_is_that_of_brute_force() {
    for seed in 0..600 {
        let document = small_game(seed);
        let game = &Game::new(&document).unwrap();
        let plain = &as_plain(&document);
        let all = brute_force::joint_strategies(plain);
        let equilibria = brute_force::nash_equilibria(plain);
        let optimum = all.iter().map(|s| naive_welfare(plain, s)).max().unwrap();
        let best = equilibria.iter().map(|s| naive_welfare(plain, s)).max();
        let worst = equilibria.iter().map(|s| naive_welfare(plain, s)).min();
        for effort in efforts() {
            let prices = prices_with(game, effort, UNWATCHED).unwrap();
            assert_witness(plain, Some(&prices.optimum), &all, Some(optimum));
            assert_witness(plain, prices.best.as_ref(), &equilibria, best);
            assert_witness(plain, prices.worst.as_ref(), &equilibria, worst);

            let stability = prices.of_stability().map(|price| price.to_string());
            assert_eq!(stability, naive_price(optimum, best), "seed {seed}");
            let anarchy = prices.of_anarchy().map(|price| price.to_string());
            assert_eq!(anarchy, naive_price(optimum, worst), "seed {seed}");
        }
    }
}

#[test]
fn the_search_for_prices_can_be_stopped() {
    assert!(prices(&example("example-27").game, &|_| false).is_err());
}

#[test]
fn a_price_has_its_decimal_value_beside_it() {
    let text = |numerator: u32, denominator: u32| {
        with_decimal(&Ratio::new(numerator.into(), denominator.into()))
    };
    assert_eq!(text(156, 66), "26/11 ≈ 2.36");
    assert_eq!(text(6, 3), "2");
    assert_eq!(text(5, 4), "5/4 = 1.25");
    assert_eq!(text(1, 300), "1/300 ≈ 0.00");
    assert_eq!(text(1_999, 1_000), "1999/1000 ≈ 2.00");
    assert_eq!(text(2, 3), "2/3 ≈ 0.67");
}

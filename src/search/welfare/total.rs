//! The social welfare of one joint strategy, which can need more digits than any one payoff.

use crate::game::{Colour, Exact, Game};
use num_bigint::BigUint;
use num_rational::Ratio;

/// The sum of all payoffs, exactly, as `p` or `p/q`.
pub fn welfare(game: &Game, s: &[Colour]) -> String {
    let payoffs = || game.nodes().map(|i| game.exact_payoff(s, i));
    if let Some(sum) = payoffs().try_fold(Exact::whole(0), Exact::checked_add) {
        return sum.to_string();
    }
    let sum: Ratio<BigUint> = payoffs().map(to_big_ratio).sum();
    sum.to_string()
}

fn to_big_ratio(payoff: Exact) -> Ratio<BigUint> {
    Ratio::new_raw(payoff.numerator().into(), payoff.denominator().into())
}

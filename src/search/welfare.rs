//! Social welfare, which can need more digits than any one payoff.

use crate::game::{Colour, Game};
use num_bigint::BigUint;
use num_rational::Ratio;

/// The sum of all payoffs, exactly, as `p` or `p/q`.
pub fn welfare(game: &Game, s: &[Colour]) -> String {
    let payoffs = || game.nodes().map(|i| game.exact_payoff(s, i));
    match payoffs().try_fold(
        crate::game::Exact::whole(0),
        crate::game::Exact::checked_add,
    ) {
        Some(sum) => sum.to_string(),
        None => {
            let big =
                payoffs().map(|p| Ratio::new_raw(p.numerator().into(), p.denominator().into()));
            big.sum::<Ratio<BigUint>>().to_string()
        }
    }
}

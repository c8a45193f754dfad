//! How far apart a node's effective bonuses lie.
//!
//! A node's *effective bonus* for a colour is its own, plus the weight from the nodes of earlier
//! components that hold that colour.

use crate::game::{Amount, Colour, Game, Node, Offer};
use num_integer::gcd;

/// What is known of the colours of the earlier components.
#[derive(Clone, Copy)]
pub enum Earlier<'a> {
    /// They may end on any colours.
    Unknown,
    /// They have ended as in this joint strategy.
    Settled(&'a [Colour]),
}

/// What is known of the differences between a node's effective bonuses.
pub struct Spread {
    /// The most by which two effective bonuses can differ.
    pub range: Amount,
    /// Every effective bonus that is less than the greatest is less by at least this much. If all
    /// are equal, it is `Amount::MAX`.
    pub gap: Amount,
}

impl Spread {
    /// The spread of node `i`, which is in the component with these sorted nodes.
    pub fn of(game: &Game, component: &[Node], i: Node, earlier: Earlier) -> Self {
        let is_earlier = |j: Node| component.binary_search(&j).is_err();
        match earlier {
            Earlier::Settled(s) => {
                let effective_bonus = |offer: &Offer| {
                    let paid_in = game.support(i, |j| is_earlier(j) && s[j] == offer.colour);
                    game.bonus_of(i, offer) + paid_in
                };
                let bonuses = game.offers(i).iter().map(effective_bonus).collect();
                let nothing_uncertain = &[];
                Self::new(bonuses, nothing_uncertain)
            }
            Earlier::Unknown => {
                let own_bonuses = game.offers(i).iter().map(|offer| game.bonus_of(i, offer));
                let uncertain: Vec<Amount> = game
                    .incoming(i)
                    .iter()
                    .filter(|arc| is_earlier(arc.node) && can_influence(game, arc.node, i))
                    .map(|arc| arc.weight)
                    .collect();
                Self::new(own_bonuses.collect(), &uncertain)
            }
        }
    }

    /// The spread of these bonuses, when each `uncertain` weight may be added to any one of them.
    fn new(bonuses: Vec<Amount>, uncertain: &[Amount]) -> Self {
        let greatest = bonuses.iter().copied().max().unwrap_or(0);
        let shortfalls = bonuses
            .iter()
            .map(|bonus| greatest - bonus)
            .filter(|&shortfall| shortfall > 0);
        let range = shortfalls.clone().max().unwrap_or(0) + uncertain.iter().sum::<Amount>();
        let gap = if uncertain.is_empty() {
            shortfalls.min().unwrap_or(Amount::MAX)
        } else {
            // Whatever the earlier nodes do, all differences are multiples of the common divisor.
            shortfalls.chain(uncertain.iter().copied()).fold(0, gcd)
        };
        Self { range, gap }
    }
}

/// Whether the colour of `source` can matter to the choice of its successor `target`.
fn can_influence(game: &Game, source: Node, target: Node) -> bool {
    let is_shared = |offer: &Offer| game.allows(target, offer.colour);
    game.offers(target).len() > 1 && game.offers(source).iter().any(is_shared)
}

//! Which theorem, if any, settles one strongly connected component.
//!
//! A node's *effective bonus* for a colour is its own, plus the weight from the earlier nodes that
//! hold that colour.

use crate::display::count;
use crate::game::{Amount, Colour, Exact, Game, Node};
use crate::paths::Algorithm;
use crate::shape::{Chain, simple_cycle};
use num_integer::gcd;

#[derive(Clone, Debug, PartialEq)]
pub enum Theorem {
    OneNode,
    /// With the nodes that it singles out, as places in the component.
    Cycle(Algorithm, Vec<usize>),
    TwoColours,
    Chain,
    Symmetric,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Cover {
    pub theorem: Theorem,
    /// `None` only if it is too large to hold.
    pub bound: Option<u128>,
}

/// What is known of a node's effective bonuses.
struct Spread {
    /// The most by which two of them can differ.
    range: Amount,
    /// Each that is not the greatest is below it by at least this.
    gap: Amount,
}

/// One component, with the colours of the earlier ones if the promise is for one start only.
pub struct Component<'a> {
    pub game: &'a Game,
    /// Sorted.
    pub nodes: &'a [Node],
    pub s: Option<&'a [Colour]>,
}

impl Component<'_> {
    fn spread(&self, i: Node) -> Spread {
        let game = self.game;
        let offers = self.game.offers(i);
        let outside = || {
            game.incoming(i)
                .iter()
                .filter(|arc| self.nodes.binary_search(&arc.node).is_err())
        };
        let fed = |colour| {
            self.s.map_or(0, |s| {
                outside()
                    .filter(|arc| s[arc.node] == colour)
                    .map(|arc| arc.weight)
                    .sum()
            })
        };
        let bonuses: Vec<Amount> = offers
            .iter()
            .map(|offer| game.bonus_of(i, offer) + fed(offer.colour))
            .collect();
        let greatest = bonuses.iter().copied().max().unwrap_or(0);
        let shortfalls = || {
            bonuses
                .iter()
                .map(|bonus| greatest - bonus)
                .filter(|&shortfall| shortfall > 0)
        };
        let shares_colour = |j: Node| {
            game.offers(j)
                .iter()
                .any(|offer| game.allows(i, offer.colour))
        };
        let open: Vec<Amount> = outside()
            .filter(|arc| self.s.is_none() && offers.len() > 1 && shares_colour(arc.node))
            .map(|arc| arc.weight)
            .collect();
        Spread {
            range: shortfalls().max().unwrap_or(0) + open.iter().sum::<Amount>(),
            // Whatever the earlier nodes do, all differences are multiples of the common divisor.
            gap: if open.is_empty() {
                shortfalls().min().unwrap_or(Amount::MAX)
            } else {
                shortfalls().chain(open).fold(0, gcd)
            },
        }
    }

    /// The theorem with the least bound, or why none applies.
    pub fn cover(&self, strong: bool) -> Result<Cover, String> {
        if self.nodes.len() == 1 {
            return Ok(Cover {
                theorem: Theorem::OneNode,
                bound: Some(1),
            });
        }
        let (inner, colours) = self.game.restricted(self.nodes, None);
        let spreads: Vec<Spread> = self.nodes.iter().map(|&i| self.spread(i)).collect();
        let n = inner.n() as u128;
        let with_bonuses = inner
            .nodes()
            .filter(|&i| spreads[i].range > 0)
            .collect::<Vec<_>>();
        let mut covers = Vec::new();
        let mut why = "it is neither a cycle nor an open chain".to_string();
        let mut add = |theorem, bound| covers.push(Cover { theorem, bound });
        if simple_cycle(&inner).is_some() {
            let close: Vec<Node> = inner
                .nodes()
                .filter(|&i| spreads[i].gap < inner.incoming(i)[0].weight)
                .collect();
            why = format!(
                "it is a cycle with bonuses at {}, counting what earlier components can pay in. At {} of them the bonuses lie closer together than the weight of the cycle's edge, and Theorem 9 allows two such nodes",
                count(with_bonuses.len(), "node"),
                close.len()
            );
            for (special, theorems) in [
                (&with_bonuses, [Algorithm::Theorem3, Algorithm::Theorem7]),
                (&close, [Algorithm::Theorem5, Algorithm::Theorem9]),
            ] {
                if let Some(&theorem) = theorems.get(special.len().saturating_sub(1)) {
                    add(
                        Theorem::Cycle(theorem, special.clone()),
                        theorem.bound_for(n, strong),
                    );
                }
            }
        }
        if colours.len() <= 2 {
            add(Theorem::TwoColours, Some(2 * n));
        }
        if let Ok(chain) = Chain::detect(&inner) {
            let mut weights = inner
                .nodes()
                .flat_map(|i| inner.incoming(i).iter().map(move |arc| (i, arc.weight)))
                .map(|(i, weight)| inner.exact(i, weight));
            let first = weights.next();
            match (
                with_bonuses.len(),
                weights.all(|weight| Some(weight) == first),
            ) {
                (0, true) => add(Theorem::Chain, Some(chain.bound(strong))),
                (0, false) => why = "it is an open chain whose weights differ".into(),
                (some, _) => {
                    why = format!(
                        "it is an open chain with bonuses at {}, counting what earlier components can pay in",
                        count(some, "node")
                    )
                }
            }
        }
        let symmetry = match is_symmetric(&inner) {
            true if strong => "its symmetric weights promise nothing about coalitions",
            true => {
                add(Theorem::Symmetric, self.potential_range(&inner, &spreads));
                ""
            }
            false => "its weights are not symmetric",
        };
        let best = covers
            .into_iter()
            .min_by_key(|cover| cover.bound.unwrap_or(u128::MAX));
        best.ok_or_else(|| {
            format!(
                "{why}. Besides, it has {} colours, and {symmetry}",
                colours.len()
            )
        })
    }

    /// How often the potential can rise: its range, in units of the least amount by which a payoff
    /// can change.
    fn potential_range(&self, inner: &Game, spreads: &[Spread]) -> Option<u128> {
        let pairs = |i: Node| inner.support(i, |j| j < i) + spreads[i].range;
        let range = inner.nodes().try_fold(Exact::whole(0), |sum, i| {
            sum.checked_add(inner.exact(i, pairs(i)))
        })?;
        let mut denominators = self
            .nodes
            .iter()
            .map(|&i| self.game.exact(i, 1).denominator());
        let unit = denominators.try_fold(1u128, |unit, other| {
            unit.checked_mul(other / gcd(unit, other))
        })?;
        range.numerator().checked_mul(unit / range.denominator())
    }
}

/// Whether each edge has one of the same weight going back.
pub fn is_symmetric(game: &Game) -> bool {
    let mut into = Vec::new();
    let mut out = Vec::new();
    game.nodes().all(|i| {
        into.extend(
            game.incoming(i)
                .iter()
                .map(|arc| (arc.node, game.exact(i, arc.weight))),
        );
        out.extend(
            game.outgoing(i)
                .iter()
                .map(|arc| (arc.node, game.exact(arc.node, arc.weight))),
        );
        for arcs in [&mut into, &mut out] {
            arcs.sort_by_cached_key(|&(node, _)| node as i64);
        }
        into.drain(..).eq(out.drain(..))
    })
}

//! Social welfare as a sum of small terms, so that nodes can be summed out of it.

use super::elimination::Semiring;
use super::system::System;
use crate::game::{Amount, Colour, Game, Node};
use num_bigint::BigUint;
use num_integer::Integer;
use num_rational::Ratio;

/// The welfare that some colourings give, over a common denominator.
#[derive(Clone, Default, PartialEq)]
pub struct Span {
    pub most: BigUint,
    pub least: BigUint,
}

/// `None` if no colouring is allowed. The sum covers both spans, and the product adds them.
pub type Score = Option<Span>;

impl Semiring for Score {
    fn zero() -> Self {
        None
    }

    fn one() -> Self {
        Some(Span::default())
    }

    fn is_zero(&self) -> bool {
        self.is_none()
    }

    fn add(&mut self, other: Self) {
        *self = match (self.take(), other) {
            (Some(a), Some(b)) => Some(Span {
                most: a.most.max(b.most),
                least: a.least.min(b.least),
            }),
            (a, b) => a.or(b),
        };
    }

    fn multiply(&mut self, other: &Self) {
        if let (Some(sum), Some(more)) = (self.as_mut(), other) {
            sum.most += &more.most;
            sum.least += &more.least;
        } else {
            *self = None;
        }
    }
}

/// A part of one node's payoff.
#[derive(Clone, Copy)]
enum Term {
    Bonus,
    Edge {
        source: Node,
        weight: Amount,
    },
    /// All of it, which is allowed only if it is the best that the node can get.
    IfContent,
}

pub struct Objective<'a> {
    game: &'a Game,
    system: &'a System,
    among_equilibria: bool,
    denominator: BigUint,
    /// Per node, what one of its [`Amount`]s is over that.
    units: Vec<BigUint>,
    terms: Vec<(Node, Term)>,
}

impl<'a> Objective<'a> {
    /// Over all joint strategies only the most is asked for, so the least is left at 0.
    pub fn new(game: &'a Game, system: &'a System, among_equilibria: bool) -> Self {
        let scale = |i: Node| BigUint::from(game.exact(i, 1).denominator());
        let denominator = game
            .nodes()
            .fold(BigUint::from(1u8), |common, i| common.lcm(&scale(i)));
        let mut terms = Vec::new();
        for i in game.nodes() {
            if among_equilibria && system.is_free(i) {
                terms.push((i, Term::IfContent));
            } else {
                terms.extend(game.has_bonus(i).then_some((i, Term::Bonus)));
                terms.extend(game.incoming(i).iter().map(|arc| {
                    (
                        i,
                        Term::Edge {
                            source: arc.node,
                            weight: arc.weight,
                        },
                    )
                }));
            }
        }
        let units = game.nodes().map(|i| &denominator / scale(i)).collect();
        Self {
            game,
            system,
            among_equilibria,
            denominator,
            units,
            terms,
        }
    }

    /// Each term's number, and the free nodes on which it depends.
    pub fn scopes(&self) -> impl Iterator<Item = (usize, Vec<Node>)> {
        let scope = |&(i, term): &(Node, Term)| {
            let mut scope = match term {
                Term::IfContent => return self.system.scope(i),
                Term::Bonus => vec![self.system.leader[i]],
                Term::Edge { source, .. } => {
                    vec![self.system.leader[source], self.system.leader[i]]
                }
            };
            scope.dedup();
            scope.retain(|&j| self.system.is_free(j));
            scope
        };
        self.terms.iter().map(scope).enumerate()
    }

    pub fn value(&self, term: usize, s: &[Colour]) -> Score {
        let colour = |j: Node| s[self.system.leader[j]];
        let (i, term) = self.terms[term];
        let amount = match term {
            Term::IfContent => self.system.payoff_if_content(s, i)?,
            Term::Bonus => self.game.bonus(i, colour(i)),
            Term::Edge { source, weight } if colour(source) == colour(i) => weight,
            Term::Edge { .. } => 0,
        };
        let most = &self.units[i] * amount;
        Some(Span {
            least: if self.among_equilibria {
                most.clone()
            } else {
                BigUint::ZERO
            },
            most,
        })
    }

    pub fn welfare(&self, score: BigUint) -> Ratio<BigUint> {
        Ratio::new(score, self.denominator.clone())
    }
}

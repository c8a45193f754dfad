//! The social optimum, the best and the worst Nash equilibrium, and the prices of anarchy and stability.

use super::backtrack::Verdict;
use super::elimination::{Elimination, Factor, Semiring};
use super::enumerate::{Effort, Enumerator};
use super::system::System;
use super::{Monitor, Stopped, optimum};
use crate::game::{Colour, Game, JointStrategy, Node};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;

/// Welfare over a common denominator, or `None` for what is not allowed. Its sum is the greater, its product the sum.
pub type Score = Option<BigInt>;

impl Semiring for Score {
    fn zero() -> Self {
        None
    }

    fn one() -> Self {
        Some(BigInt::ZERO)
    }

    fn is_zero(&self) -> bool {
        self.is_none()
    }

    fn add(&mut self, other: Self) {
        if other > *self {
            *self = other;
        }
    }

    fn multiply(&mut self, other: &Self) {
        *self = self.take().zip(other.as_ref()).map(|(sum, more)| sum + more);
    }
}

pub struct Witness {
    pub s: JointStrategy,
    pub welfare: BigRational,
}

pub struct Prices {
    pub optimum: Witness,
    /// `None` if there is no Nash equilibrium.
    pub best: Option<Witness>,
    pub worst: Option<Witness>,
}

impl Prices {
    /// `None` without an equilibrium, or if its welfare is 0.
    fn price(&self, equilibrium: &Option<Witness>) -> Option<BigRational> {
        let welfare = &equilibrium.as_ref()?.welfare;
        (*welfare.numer() != BigInt::ZERO).then(|| &self.optimum.welfare / welfare)
    }

    pub fn of_anarchy(&self) -> Option<BigRational> {
        self.price(&self.worst)
    }

    pub fn of_stability(&self) -> Option<BigRational> {
        self.price(&self.best)
    }
}

/// A summand of the welfare, or a condition on it.
enum Term {
    Bonus(Node),
    Edge { source: Node, target: Node, worth: BigInt },
    IsContent(Node),
}

struct Objective<'a> {
    game: &'a Game,
    system: &'a System,
    /// The common denominator; negative to make the worst the greatest.
    unit: BigInt,
    terms: Vec<Term>,
}

impl<'a> Objective<'a> {
    fn new(game: &'a Game, system: &'a System, sign: i8, among_equilibria: bool) -> Self {
        let weights = || {
            game.nodes().flat_map(|i| game.incoming(i).iter().map(move |arc| (arc.node, i, game.exact(i, arc.weight))))
        };
        let unit = weights().fold(BigInt::from(1), |unit, (.., weight)| unit.lcm(&weight.denominator().into())) * sign;
        // Conditions come first, since a product ends at the first that fails.
        let conditions = system.free_nodes().into_iter().filter(|_| among_equilibria).map(Term::IsContent);
        let edges = weights().map(|(source, target, weight)| Term::Edge {
            source,
            target,
            worth: &unit / weight.denominator() * weight.numerator(),
        });
        let terms =
            conditions.chain(edges).chain(game.nodes().filter(|&i| game.has_bonus(i)).map(Term::Bonus)).collect();
        Self { game, system, unit, terms }
    }

    fn scope(&self, term: &Term) -> Vec<Node> {
        let mut scope = match *term {
            Term::IsContent(i) => return self.system.scope(i),
            Term::Bonus(i) => vec![self.system.leader[i]],
            Term::Edge { source, target, .. } => vec![self.system.leader[source], self.system.leader[target]],
        };
        scope.dedup();
        scope.retain(|&i| self.system.is_free(i));
        scope
    }

    fn value(&self, term: usize, s: &[Colour]) -> Score {
        let colour = |i: Node| s[self.system.leader[i]];
        match self.terms[term] {
            Term::IsContent(i) => self.system.is_content(s, i).then_some(BigInt::ZERO),
            Term::Bonus(i) => Some(&self.unit * self.game.exact(i, self.game.bonus(i, colour(i))).numerator()),
            Term::Edge { source, target, ref worth } => {
                Some(if colour(source) == colour(target) { worth.clone() } else { BigInt::ZERO })
            }
        }
    }

    /// `search` gives the best colours to the nodes of one part of the core, and returns their score.
    fn maximise(&self, effort: Effort, monitor: Monitor, search: &mut Search) -> Result<Option<Witness>, Stopped> {
        let (free, value) = (self.system.free_nodes(), |term, s: &[Colour]| self.value(term, s));
        let scopes = self.terms.iter().map(|term| self.scope(term)).enumerate();
        let left = Elimination::new(self.system, &free, scopes, &value, effort.large_table, monitor)?;
        let (mut score, mut s) = (left.constant.clone(), self.system.first());
        for (nodes, factors) in left.parts() {
            if score.is_some() {
                score.multiply(&search(&left, &nodes, &factors, &mut s)?);
            }
        }
        left.rebuild(&mut s);
        self.system.complete(&mut s);
        Ok(score.map(|score| Witness { s, welfare: BigRational::new(score, self.unit.clone()) }))
    }
}

type Search<'a> =
    dyn FnMut(&Elimination<Score>, &[Node], &[&Factor<Score>], &mut JointStrategy) -> Result<Score, Stopped> + 'a;

pub fn prices(game: &Game, monitor: Monitor) -> Result<Prices, Stopped> {
    prices_with(game, Effort::default(), monitor)
}

pub(super) fn prices_with(game: &Game, effort: Effort, monitor: Monitor) -> Result<Prices, Stopped> {
    let (whole, reduced) = (System::whole(game), System::reduced(game));
    let optimum = Objective::new(game, &whole, 1, false)
        .maximise(effort, monitor, &mut |left, nodes, factors, s| {
            optimum::branch_and_bound(&whole, left, nodes, factors, s, monitor)
        })?
        .ok_or(Stopped)?;
    let mut enumerator = Enumerator::new(&reduced, None, effort, monitor);
    let mut extreme = |sign| {
        Objective::new(game, &reduced, sign, true).maximise(effort, monitor, &mut |left, nodes, factors, s| {
            let ((score, colours), ended) =
                enumerator.fold(nodes, (None, Vec::new()), &|best: &mut (Score, Vec<Colour>), s| {
                    let Some(score) = left.product(factors.iter().copied(), s) else { return Verdict::Refused };
                    if best.0.as_ref().is_none_or(|best| score > *best) {
                        *best = (Some(score), nodes.iter().map(|&i| s[i]).collect());
                    }
                    Verdict::Taken
                });
            for (&i, colour) in nodes.iter().zip(colours) {
                s[i] = colour;
            }
            ended.map(|()| score)
        })
    };
    let best = extreme(1)?;
    let worst = if best.is_some() { extreme(-1)? } else { None };
    Ok(Prices { optimum, best, worst })
}

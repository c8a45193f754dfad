//! Social welfare as a sum of terms that each depend on few nodes, as variable elimination needs.
//!
//! All terms are integers over one denominator, which is common to the whole game.

use crate::game::{Amount, Colour, Game, Node};
use crate::search::elimination::Semiring;
use crate::search::problem::Problem;
use num_bigint::BigUint;
use num_integer::Integer;
use num_rational::Ratio;

/// The greatest and the least welfare among some colourings, as numerators over the game's common
/// denominator.
#[derive(Clone, Default, PartialEq)]
pub struct Bounds {
    pub max: BigUint,
    pub min: BigUint,
}

/// The bounds of the colourings that are allowed, or `None` if none is.
pub type Score = Option<Bounds>;

/// The max-plus and the min-plus semiring side by side: `add` keeps the extremes of two
/// alternatives, and `multiply` adds up the welfare of two terms.
impl Semiring for Score {
    fn zero() -> Self {
        None
    }

    fn one() -> Self {
        Some(Bounds::default())
    }

    fn is_zero(&self) -> bool {
        self.is_none()
    }

    fn add(&mut self, other: Self) {
        let Some(other) = other else { return };
        *self = match self.take() {
            Some(own) => Some(Bounds {
                max: own.max.max(other.max),
                min: own.min.min(other.min),
            }),
            None => Some(other),
        };
    }

    fn multiply(&mut self, other: &Self) {
        if let Some(own) = self
            && let Some(other) = other
        {
            own.max += &other.max;
            own.min += &other.min;
        } else {
            *self = None;
        }
    }
}

/// The joint strategies whose welfare is compared.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Among {
    /// Only the maximum is needed here, so [`Bounds::min`] is left at 0.
    AllJointStrategies,
    NashEquilibria,
}

/// A part of the payoff of one node.
#[derive(Clone, Copy)]
struct Term {
    node: Node,
    kind: TermKind,
}

#[derive(Clone, Copy)]
enum TermKind {
    Bonus,
    Edge {
        source: Node,
        weight: Amount,
    },
    /// The whole payoff. The colouring is allowed only if the node plays a best response.
    BestResponse,
}

/// The welfare of a game, as numbered terms.
pub struct Objective<'a> {
    game: &'a Game,
    problem: &'a Problem,
    among: Among,
    denominator: BigUint,
    /// Per node, the factor that brings its [`Amount`]s over the common denominator.
    multipliers: Vec<BigUint>,
    terms: Vec<Term>,
}

impl<'a> Objective<'a> {
    pub fn new(game: &'a Game, problem: &'a Problem, among: Among) -> Self {
        // Each node counts its amounts in a unit of its own, which is one over this denominator.
        let denominator_of = |i: Node| BigUint::from(game.exact(i, 1).denominator());
        let mut denominator = BigUint::from(1u8);
        for i in game.nodes() {
            denominator = denominator.lcm(&denominator_of(i));
        }
        let multipliers = game
            .nodes()
            .map(|i| &denominator / denominator_of(i))
            .collect();

        let mut terms = Vec::new();
        for node in game.nodes() {
            let mut add_term = |kind| terms.push(Term { node, kind });
            if among == Among::NashEquilibria && problem.is_free(node) {
                add_term(TermKind::BestResponse);
                continue;
            }
            if game.has_bonus(node) {
                add_term(TermKind::Bonus);
            }
            for arc in game.incoming(node) {
                add_term(TermKind::Edge {
                    source: arc.node,
                    weight: arc.weight,
                });
            }
        }
        Self {
            game,
            problem,
            among,
            denominator,
            multipliers,
            terms,
        }
    }

    /// Each term's number, and the free nodes on which it depends.
    pub fn scopes(&self) -> impl Iterator<Item = (usize, Vec<Node>)> {
        self.terms.iter().map(|&term| self.scope(term)).enumerate()
    }

    fn scope(&self, term: Term) -> Vec<Node> {
        let representative = &self.problem.representative;
        let mut scope = match term.kind {
            TermKind::BestResponse => return self.problem.scope(term.node),
            TermKind::Bonus => vec![representative[term.node]],
            TermKind::Edge { source, .. } => {
                vec![representative[source], representative[term.node]]
            }
        };
        scope.dedup();
        scope.retain(|&j| self.problem.is_free(j));
        scope
    }

    /// The value at `s` of the term with this number.
    pub fn value(&self, number: usize, s: &[Colour]) -> Score {
        let colour = |j: Node| s[self.problem.representative[j]];
        let Term { node, kind } = self.terms[number];
        let amount = match kind {
            TermKind::BestResponse => self.problem.payoff_if_best_response(s, node)?,
            TermKind::Bonus => self.game.bonus(node, colour(node)),
            TermKind::Edge { source, weight } if colour(source) == colour(node) => weight,
            TermKind::Edge { .. } => 0,
        };
        let max = &self.multipliers[node] * amount;
        let min = match self.among {
            Among::AllJointStrategies => BigUint::ZERO,
            Among::NashEquilibria => max.clone(),
        };
        Some(Bounds { max, min })
    }

    /// The welfare that a sum of terms stands for.
    pub fn welfare(&self, numerator: BigUint) -> Ratio<BigUint> {
        Ratio::new(numerator, self.denominator.clone())
    }
}

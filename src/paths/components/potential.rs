//! The exact potential of nodes whose weights are symmetric: the weights of the pairs that share a
//! colour, each pair once, plus every node's effective bonus. One node's move changes it by just
//! what the node gains.

use super::Theorem;
use super::cover::is_symmetric;
use crate::game::{Colour, Exact, Game, Node};
use crate::paths::{Cursor, Run};
use std::ops::RangeInclusive;

/// A stretch of a run over which a potential is defined.
#[derive(Clone, Debug, PartialEq)]
pub struct Potential {
    /// Sorted.
    pub nodes: Vec<Node>,
    pub frames: RangeInclusive<usize>,
    /// At each of those frames, near enough for a plot.
    pub values: Vec<f64>,
}

impl Potential {
    /// That of the whole game if it is symmetric, and otherwise those of its symmetric components
    /// that move.
    pub fn all(game: &Game, run: &Run) -> Vec<Self> {
        let has_edges = game.nodes().any(|i| !game.incoming(i).is_empty());
        let stretches: Vec<(Vec<Node>, _)> = match has_edges && is_symmetric(game) {
            true => vec![(game.nodes().collect(), 0..run.len())],
            false => {
                let symmetric = run.parts.iter().filter(|part| {
                    part.cover
                        .as_ref()
                        .is_ok_and(|cover| cover.theorem == Theorem::Symmetric)
                });
                symmetric
                    .filter(|part| !part.steps.is_empty())
                    .map(|part| (part.nodes.clone(), part.steps.clone()))
                    .collect()
            }
        };
        let mut cursor = Cursor::new(run);
        let follow = |(nodes, steps): (Vec<Node>, std::ops::Range<usize>)| {
            cursor.seek(run, steps.start);
            let mut potential = Self {
                nodes,
                frames: steps.start..=steps.end,
                values: Vec::new(),
            };
            let mut value: f64 = potential
                .shares(game, &cursor.s)
                .map(Exact::approximate)
                .sum();
            potential.values.push(value);
            for step in steps {
                for moved in &run.steps[step] {
                    let before = game.exact_payoff(&cursor.s, moved.node).approximate();
                    cursor.s[moved.node] = moved.to;
                    value += game.exact_payoff(&cursor.s, moved.node).approximate() - before;
                }
                cursor.frame = step + 1;
                potential.values.push(value);
            }
            potential
        };
        stretches.into_iter().map(follow).collect()
    }

    fn shares<'a>(&'a self, game: &'a Game, s: &'a [Colour]) -> impl Iterator<Item = Exact> + 'a {
        let counts =
            |i: Node, j: Node| s[j] == s[i] && (j < i || self.nodes.binary_search(&j).is_err());
        self.nodes
            .iter()
            .map(move |&i| game.exact(i, game.bonus(i, s[i]) + game.support(i, |j| counts(i, j))))
    }

    /// `None` if it has too many digits.
    pub fn at(&self, game: &Game, s: &[Colour]) -> Option<Exact> {
        self.shares(game, s)
            .try_fold(Exact::whole(0), Exact::checked_add)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Edge;
    use crate::paths::{self, Algorithm, Plan};
    use crate::shape::Model;
    use crate::testing::{any_game, as_plain, frames, indices, naive};

    #[test]
    fn each_move_raises_the_potential_by_the_movers_gain() {
        for seed in 0..300 {
            let mut document = any_game(seed, 8).document;
            document.edges.retain(|edge| edge.source < edge.target);
            document
                .edges
                .extend(document.edges.clone().into_iter().map(|edge| Edge {
                    source: edge.target,
                    target: edge.source,
                    ..edge
                }));
            let plain = as_plain(&document);
            let model = Model::new(document).unwrap();
            let run = paths::run(&model, Plan::new(Algorithm::Random).with_seed(seed)).unwrap();
            for potential in Potential::all(&model.game, &run) {
                let value = |s: &[Colour]| {
                    potential
                        .at(&model.game, s)
                        .map(|at| {
                            crate::testing::plain::Payoff::new(at.numerator(), at.denominator())
                        })
                        .unwrap()
                };
                for (step, pair) in frames(&run).windows(2).enumerate() {
                    let i = run.steps[step][0].node;
                    assert_eq!(
                        value(&pair[1]) - value(&pair[0]),
                        naive::payoff(&plain, &indices(&pair[1]), i)
                            - naive::payoff(&plain, &indices(&pair[0]), i)
                    );
                    assert!(
                        (potential.at(&model.game, &pair[1]).unwrap().approximate()
                            - potential.values[step + 1])
                            .abs()
                            < 1e-9
                    );
                }
            }
        }
    }
}

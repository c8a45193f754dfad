//! The exact potential of nodes whose weights are symmetric: a number that each move of one node
//! changes by exactly what that node gains.
//!
//! It adds up the weight of each pair of these nodes that share a colour, each node's bonus, and
//! what each node earns from outside nodes.

use super::cover::Theorem;
use crate::game::{Colour, Exact, Game, Node};
use crate::paths::run::{Cursor, Run};
use crate::shape::is_symmetric;
use std::ops::{Range, RangeInclusive};

/// A stretch of a run over which a potential is defined.
#[derive(Clone, Debug, PartialEq)]
pub struct Potential {
    /// Sorted.
    pub nodes: Vec<Node>,
    /// The frames of the stretch. Frame `t` is the joint strategy after `t` steps.
    pub frames: RangeInclusive<usize>,
    /// The potential at each of those frames, rounded for plotting.
    pub values: Vec<f64>,
}

impl Potential {
    /// The potential of the whole game if it is symmetric. Otherwise, one potential for each
    /// symmetric component in which a node moves.
    pub fn all(game: &Game, run: &Run) -> Vec<Self> {
        let mut cursor = Cursor::new(run);
        let has_edges = game.nodes().any(|i| !game.incoming(i).is_empty());
        if has_edges && is_symmetric(game) {
            let nodes = game.nodes().collect();
            return vec![Self::along(game, run, &mut cursor, nodes, 0..run.len())];
        }
        let mut potentials = Vec::new();
        for part in &run.parts {
            if let Ok(cover) = &part.cover
                && cover.theorem == Theorem::Symmetric
                && !part.steps.is_empty()
            {
                let nodes = part.nodes.clone();
                let steps = part.steps.clone();
                potentials.push(Self::along(game, run, &mut cursor, nodes, steps));
            }
        }
        potentials
    }

    /// The potential of these nodes over these steps, in which no other node moves.
    fn along(
        game: &Game,
        run: &Run,
        cursor: &mut Cursor,
        nodes: Vec<Node>,
        steps: Range<usize>,
    ) -> Self {
        let frames = steps.start..=steps.end;
        cursor.seek(run, steps.start);
        let mut value: f64 = shares(game, &nodes, &cursor.s)
            .map(Exact::approximate)
            .sum();
        let mut values = vec![value];
        for step in steps {
            // The members of a coalition move one at a time, since only then is the change in the
            // potential the mover's gain.
            for change in &run.steps[step] {
                let before = game.exact_payoff(&cursor.s, change.node).approximate();
                cursor.s[change.node] = change.to;
                let after = game.exact_payoff(&cursor.s, change.node).approximate();
                value += after - before;
            }
            cursor.frame = step + 1;
            values.push(value);
        }
        Self {
            nodes,
            frames,
            values,
        }
    }

    /// The exact value at `s`, or `None` if it has too many digits.
    pub fn at(&self, game: &Game, s: &[Colour]) -> Option<Exact> {
        shares(game, &self.nodes, s).try_fold(Exact::whole(0), Exact::checked_add)
    }
}

/// What each of the sorted nodes adds to the potential. A pair counts at its higher-numbered node.
fn shares(game: &Game, nodes: &[Node], s: &[Colour]) -> impl Iterator<Item = Exact> {
    let is_outside = |j: Node| nodes.binary_search(&j).is_err();
    nodes.iter().map(move |&i| {
        let support = game.support(i, |j| s[j] == s[i] && (j < i || is_outside(j)));
        game.exact(i, game.bonus(i, s[i]) + support)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{Document, Edge};
    use crate::paths::{self, Algorithm, Plan};
    use crate::shape::Model;
    use crate::testing::plain::Payoff;
    use crate::testing::{any_game, as_plain, frames, indices, naive};

    fn symmetric_game(seed: u64) -> Document {
        let max_nodes = 8;
        let mut document = any_game(seed, max_nodes).document;
        document.edges.retain(|edge| edge.source < edge.target);
        for edge in document.edges.clone() {
            document.edges.push(Edge {
                source: edge.target,
                target: edge.source,
                weight: edge.weight,
            });
        }
        document
    }

    fn as_payoff(number: Exact) -> Payoff {
        Payoff::new(number.numerator(), number.denominator())
    }

    #[test]
    fn each_move_raises_the_potential_by_the_movers_gain() {
        for seed in 0..300 {
            let model = Model::new(symmetric_game(seed)).unwrap();
            let plain = as_plain(&model.document);
            let run = paths::run(&model, Plan::new(Algorithm::Random).with_seed(seed)).unwrap();
            for potential in Potential::all(&model.game, &run) {
                for (step, pair) in frames(&run).windows(2).enumerate() {
                    let mover = run.first_move(step).node;
                    let payoff = |s| naive::payoff(&plain, &indices(s), mover);
                    let gain = payoff(&pair[1]) - payoff(&pair[0]);
                    let before = potential.at(&model.game, &pair[0]).unwrap();
                    let after = potential.at(&model.game, &pair[1]).unwrap();
                    assert_eq!(as_payoff(after) - as_payoff(before), gain);

                    let plotted = potential.values[step + 1];
                    assert!((after.approximate() - plotted).abs() < 1e-9);
                }
            }
        }
    }
}

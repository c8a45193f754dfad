//! Which theorem, if any, settles one strongly connected component.
//!
//! A node's *effective bonus* for a colour is its own bonus plus the weight from the nodes of
//! earlier components that hold that colour. `strong` asks for a strong equilibrium.

use super::spread::{Earlier, Spread};
use crate::display::count;
use crate::game::{Exact, Game, Node, Subgame, checked_lcm};
use crate::paths::algorithm::Algorithm;
use crate::shape::{Chain, is_symmetric, simple_cycle};

/// The reason why a component has a finite path.
#[derive(Clone, Debug, PartialEq)]
pub enum Theorem {
    /// A single node moves at most once.
    OneNode,
    /// A theorem on simple cycles, with the nodes that it treats specially, as indices into the
    /// component's list of nodes.
    Cycle(Algorithm, Vec<usize>),
    /// Theorem 24 or 26.
    TwoColours,
    /// Theorem 15 or 23.
    Chain,
    /// The weights are symmetric, so each move raises an exact potential.
    Symmetric,
}

/// A theorem that applies to a component, and its bound on the steps there.
#[derive(Clone, Debug, PartialEq)]
pub struct Cover {
    pub theorem: Theorem,
    /// `None` only if the bound overflows.
    pub bound: Option<u128>,
}

impl Cover {
    /// The theorem with the least bound for the component of these sorted nodes, or why none
    /// applies.
    pub(super) fn find(
        game: &Game,
        nodes: &[Node],
        earlier: Earlier,
        strong: bool,
    ) -> Result<Self, String> {
        if nodes.len() == 1 {
            return Ok(Self {
                theorem: Theorem::OneNode,
                bound: Some(1),
            });
        }
        let component = Component::new(game, nodes, earlier);
        let covers = component.covers(strong).into_iter();
        covers
            .min_by_key(|cover| cover.bound.unwrap_or(u128::MAX))
            .ok_or_else(|| component.why_uncovered())
    }
}

/// What the theorems ask about a component of two or more nodes.
struct Component {
    /// The component by itself. The nodes below are numbered as in this game.
    game: Game,
    colours: usize,
    is_cycle: bool,
    chain: Option<Chain>,
    /// Per node, how far apart its effective bonuses lie.
    spreads: Vec<Spread>,
    /// The nodes whose effective bonuses can differ.
    with_bonuses: Vec<Node>,
}

impl Component {
    fn new(whole: &Game, nodes: &[Node], earlier: Earlier) -> Self {
        let Subgame { game, colours, .. } = Subgame::isolated(whole, nodes);
        let spreads: Vec<Spread> = nodes
            .iter()
            .map(|&i| Spread::of(whole, nodes, i, earlier))
            .collect();
        Self {
            colours: colours.len(),
            is_cycle: simple_cycle(&game).is_some(),
            chain: Chain::detect(&game).ok(),
            with_bonuses: game.nodes().filter(|&i| spreads[i].range > 0).collect(),
            spreads,
            game,
        }
    }

    /// Every theorem that applies. Of two with the same bound, the earlier is preferred.
    fn covers(&self, strong: bool) -> Vec<Cover> {
        let n = self.game.n() as u128;
        let mut covers = Vec::new();
        let mut add = |theorem, bound| covers.push(Cover { theorem, bound });
        if self.is_cycle {
            let mut add_cycle = |theorem: Algorithm, special: &[Node]| {
                let bound = theorem.bound_for(n, strong);
                add(Theorem::Cycle(theorem, special.to_vec()), bound);
            };
            match self.with_bonuses.len() {
                0 | 1 => add_cycle(Algorithm::Theorem3, &self.with_bonuses),
                2 => add_cycle(Algorithm::Theorem7, &self.with_bonuses),
                _ => {}
            }
            let with_close_bonuses = self.with_close_bonuses();
            match with_close_bonuses.len() {
                0 | 1 => add_cycle(Algorithm::Theorem5, &with_close_bonuses),
                2 => add_cycle(Algorithm::Theorem9, &with_close_bonuses),
                _ => {}
            }
        }
        if self.colours <= 2 {
            let bound = Algorithm::TwoColours.bound_for(n, strong);
            add(Theorem::TwoColours, bound);
        }
        if let Some(chain) = &self.chain
            && self.with_bonuses.is_empty()
            && self.has_equal_weights()
        {
            add(Theorem::Chain, Some(chain.bound(strong)));
        }
        if !strong && is_symmetric(&self.game) {
            add(Theorem::Symmetric, self.most_rises_of_potential());
        }
        covers
    }

    /// The nodes of a cycle whose incoming edge can outweigh the gap between two bonuses. Their
    /// best response need not be a colour with the maximal bonus, so they play the part of the
    /// weighted nodes in Theorems 5 and 9.
    fn with_close_bonuses(&self) -> Vec<Node> {
        let cycle_edge_into = |i: Node| &self.game.incoming(i)[0];
        let is_close = |i: Node| self.spreads[i].gap < cycle_edge_into(i).weight;
        self.game.nodes().filter(|&i| is_close(i)).collect()
    }

    fn has_equal_weights(&self) -> bool {
        let game = &self.game;
        // Each node counts weights in a unit of its own, so they are compared as exact numbers.
        let first = game.exact(0, game.incoming(0)[0].weight);
        game.nodes().all(|i| {
            let arcs = game.incoming(i);
            arcs.iter().all(|arc| game.exact(i, arc.weight) == first)
        })
    }

    /// A bound on the number of moves when the weights are symmetric. Each move raises the
    /// [potential](super::potential), so this is its range divided by the least possible gain.
    fn most_rises_of_potential(&self) -> Option<u128> {
        let mut range = Exact::whole(0);
        let mut common_denominator = 1;
        for i in self.game.nodes() {
            // Each pair of opposite edges counts once, at its higher-numbered node.
            let pairs = self.game.support(i, |j| j < i);
            range = range.checked_add(self.game.exact(i, pairs + self.spreads[i].range))?;
            common_denominator = checked_lcm(common_denominator, self.game.scale(i))?;
        }
        range.checked_scale(common_denominator)
    }

    /// What stands in the way of each theorem, given that none applies.
    fn why_uncovered(&self) -> String {
        let bonuses = format!(
            "bonuses at {}, counting what earlier components can pay in",
            count(self.with_bonuses.len(), "node")
        );
        let shape = if self.is_cycle {
            format!(
                "it is a cycle with {bonuses}. At {} of them the bonuses lie closer together than \
                 the weight of the cycle's edge, and Theorem 9 allows two such nodes",
                self.with_close_bonuses().len()
            )
        } else if self.chain.is_none() {
            "it is neither a cycle nor an open chain".to_string()
        } else if self.with_bonuses.is_empty() {
            "it is an open chain whose weights differ".to_string()
        } else {
            format!("it is an open chain with {bonuses}")
        };
        // Symmetric weights leave a component uncovered only if a strong equilibrium is asked for.
        let symmetry = if is_symmetric(&self.game) {
            "its symmetric weights promise nothing about coalitions"
        } else {
            "its weights are not symmetric"
        };
        let colours = self.colours;
        format!("{shape}. Besides, it has {colours} colours, and {symmetry}")
    }
}

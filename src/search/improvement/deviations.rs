//! Listing every profitable deviation from a joint strategy, those to several colours included.
//!
//! Trying one colour at a time, as Algorithm 2 does, decides whether some deviation exists. But it
//! does not find every joint strategy that deviations lead to: two players can profit by swapping
//! colours, which no sequence of one-colour steps need imitate.
//!
//! So this backtracks over the nodes' colours, and cuts a branch as soon as a node that has moved
//! can no longer gain. The time is exponential in the number of nodes that could gain at all.

use crate::game::{Amount, Colour, Game, Node};
use std::ops::ControlFlow;

/// Calls `visit` with each joint strategy that some of the `free` nodes can profitably deviate to
/// from `s`, until `visit` returns `Break`.
pub fn for_each_deviation<B>(
    game: &Game,
    free: &[Node],
    s: &[Colour],
    mut visit: impl FnMut(&[Colour]) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let mut candidates = free.to_vec();
    candidates.retain(|&i| could_gain(game, s, i));
    let mut is_undecided = vec![false; game.n()];
    for &i in &candidates {
        is_undecided[i] = true;
    }
    let mut search = Search {
        game,
        before: s,
        payoffs_before: game.nodes().map(|i| game.payoff(s, i)).collect(),
        after: s.to_vec(),
        is_undecided,
    };
    let movers = 0;
    search.decide(&candidates, movers, &mut visit)
}

/// Whether another colour would pay the node more if all its predecessors who can took it too.
fn could_gain(game: &Game, s: &[Colour], i: Node) -> bool {
    let payoff = game.payoff(s, i);
    let at_best = |colour| game.bonus(i, colour) + game.support(i, |j| game.allows(j, colour));
    game.offers(i)
        .iter()
        .any(|offer| offer.colour != s[i] && at_best(offer.colour) > payoff)
}

/// A deviation that is being built up, node by node.
struct Search<'a> {
    game: &'a Game,
    before: &'a [Colour],
    payoffs_before: Vec<Amount>,
    /// Undecided nodes have the same colours here as before.
    after: Vec<Colour>,
    is_undecided: Vec<bool>,
}

impl Search<'_> {
    /// Tries all colours for the `undecided` nodes. `movers` is the number of decided nodes that
    /// have changed colour.
    fn decide<B>(
        &mut self,
        undecided: &[Node],
        movers: usize,
        visit: &mut impl FnMut(&[Colour]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let Some((&i, rest)) = undecided.split_first() else {
            if movers > 0 {
                visit(&self.after)?;
            }
            return ControlFlow::Continue(());
        };
        self.is_undecided[i] = false;
        for offer in self.game.offers(i) {
            self.after[i] = offer.colour;
            if self.game.affected(i).all(|j| self.stays_or_may_gain(j)) {
                let stays = offer.colour == self.before[i];
                let movers = if stays { movers } else { movers + 1 };
                self.decide(rest, movers, visit)?;
            }
        }
        self.after[i] = self.before[i];
        self.is_undecided[i] = true;
        ControlFlow::Continue(())
    }

    /// Whether the node keeps its colour, or would gain if all undecided nodes took its new one.
    fn stays_or_may_gain(&self, i: Node) -> bool {
        let game = self.game;
        let colour = self.after[i];
        if colour == self.before[i] {
            return true;
        }
        let may_match =
            |j: Node| self.after[j] == colour || (self.is_undecided[j] && game.allows(j, colour));
        game.bonus(i, colour) + game.support(i, may_match) > self.payoffs_before[i]
    }
}

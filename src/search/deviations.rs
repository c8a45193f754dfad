//! Listing every profitable deviation from a joint strategy, coalitions of several colours
//! included.
//!
//! One colour at a time decides whether some deviation exists, but not where deviations lead:
//! two players can profit by swapping colours, which no sequence of one-colour steps need imitate.

use crate::game::{Amount, Colour, Game, Node};
use std::ops::ControlFlow;

/// Calls `visit` with each joint strategy that a profitable deviation of some of the `free` nodes
/// reaches.
pub fn each_deviation<B>(
    game: &Game,
    free: &[Node],
    s: &[Colour],
    visit: &mut dyn FnMut(&[Colour]) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let mut open = vec![false; game.n()];
    let can_gain = |&i: &Node| {
        let hope = |colour| game.bonus(i, colour) + game.support(i, |j| game.allows(j, colour));
        game.offers(i)
            .iter()
            .any(|offer| offer.colour != s[i] && hope(offer.colour) > game.payoff(s, i))
    };
    let movers: Vec<Node> = free.iter().copied().filter(can_gain).collect();
    for &i in &movers {
        open[i] = true;
    }
    let before = game.nodes().map(|i| game.payoff(s, i)).collect();
    Search {
        game,
        s,
        before,
        next: s.to_vec(),
        open,
        visit,
    }
    .choose(&movers, false)
}

struct Search<'a, B> {
    game: &'a Game,
    s: &'a [Colour],
    before: Vec<Amount>,
    next: Vec<Colour>,
    /// The nodes that have yet to choose.
    open: Vec<bool>,
    visit: &'a mut dyn FnMut(&[Colour]) -> ControlFlow<B>,
}

impl<B> Search<'_, B> {
    fn choose(&mut self, movers: &[Node], any_moved: bool) -> ControlFlow<B> {
        let Some((&i, rest)) = movers.split_first() else {
            return if any_moved {
                (self.visit)(&self.next)
            } else {
                ControlFlow::Continue(())
            };
        };
        self.open[i] = false;
        for offer in self.game.offers(i) {
            self.next[i] = offer.colour;
            if self.game.affected(i).all(|j| self.may_profit(j)) {
                self.choose(rest, any_moved || offer.colour != self.s[i])?;
            }
        }
        self.next[i] = self.s[i];
        self.open[i] = true;
        ControlFlow::Continue(())
    }

    /// Whether the node stays, or would gain if all who have yet to choose came its way.
    fn may_profit(&self, i: Node) -> bool {
        let game = self.game;
        let colour = self.next[i];
        let might_match =
            |j: Node| self.next[j] == colour || (self.open[j] && game.allows(j, colour));
        colour == self.s[i] || game.bonus(i, colour) + game.support(i, might_match) > self.before[i]
    }
}

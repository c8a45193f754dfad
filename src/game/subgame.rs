//! Some of a game's nodes, as a game of their own.

use super::{Arc, Colour, Game, JointStrategy, Lists, Node, Offer};

/// Some of a game's nodes, with the colours that they may choose. Both are numbered anew from 0, in
/// their old order.
pub struct Subgame<'a> {
    pub game: Game,
    /// The number that each node has in the whole game.
    pub nodes: &'a [Node],
    /// The number that each colour has in the whole game.
    pub colours: Vec<Colour>,
}

impl<'a> Subgame<'a> {
    /// The game of these sorted nodes, without their bonuses and without the edges that come from
    /// other nodes.
    pub fn isolated(whole: &Game, nodes: &'a [Node]) -> Self {
        Self::new(whole, nodes, None)
    }

    /// The game of these sorted nodes, while all others keep their colours in `s`.
    ///
    /// The given nodes are followed by one stand-in node for each colour. A stand-in has only that
    /// colour, and replaces all the outside nodes that hold it.
    pub fn with_others_fixed(whole: &Game, nodes: &'a [Node], s: &[Colour]) -> Self {
        Self::new(whole, nodes, Some(s))
    }

    /// `others` gives the colours of the outside nodes. Without it, their edges are dropped, and
    /// so are the bonuses, which those edges may have been cancelling.
    fn new(whole: &Game, nodes: &'a [Node], others: Option<&[Colour]>) -> Self {
        let colours = colours_offered(whole, nodes);
        // An edge from outside comes from the stand-in for its source's colour. It is dropped if
        // there is no such stand-in.
        let local_arc = |arc: &Arc| {
            let node = match nodes.binary_search(&arc.node) {
                Ok(node) => node,
                Err(_) => nodes.len() + local_colour(&colours, others?[arc.node])?.index(),
            };
            Some(Arc { node, ..*arc })
        };
        let local_offer = |offer: &Offer| Offer {
            colour: local_colour(&colours, offer.colour).unwrap_or(Colour::FIRST),
            bonus: if others.is_some() { offer.bonus } else { 0 },
        };

        let mut offers = Lists::default();
        let mut incoming = Lists::default();
        let mut scale = Vec::new();
        for &i in nodes {
            offers.push(whole.offers(i).iter().map(local_offer));
            incoming.push(whole.incoming(i).iter().filter_map(local_arc));
            scale.push(whole.scale(i));
        }
        if others.is_some() {
            for colour in Colour::all(colours.len()) {
                offers.push([Offer::plain(colour)]);
                incoming.push([]);
                scale.push(1);
            }
        }
        Self {
            game: Game::from_incoming(colours.len(), offers, incoming, scale),
            nodes,
            colours,
        }
    }

    /// Converts a joint strategy of the whole game to one of this game.
    pub fn restrict(&self, s: &[Colour]) -> JointStrategy {
        let local = |&i: &Node| local_colour(&self.colours, s[i]).unwrap_or(Colour::FIRST);
        let stand_ins = self.game.n() - self.nodes.len();
        let own = self.nodes.iter().map(local);
        own.chain(Colour::all(stand_ins)).collect()
    }
}

/// The colours that any of the nodes may choose, sorted.
fn colours_offered(game: &Game, nodes: &[Node]) -> Vec<Colour> {
    let mut colours: Vec<Colour> = nodes
        .iter()
        .flat_map(|&i| game.offers(i))
        .map(|offer| offer.colour)
        .collect();
    colours.sort_unstable();
    colours.dedup();
    colours
}

/// The number of `colour` in a subgame that has these `colours`.
fn local_colour(colours: &[Colour], colour: Colour) -> Option<Colour> {
    colours.binary_search(&colour).ok().map(Colour::new)
}

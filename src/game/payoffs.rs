//! A game compiled for computing: adjacency lists and integer payoffs.

use super::{Colour, Document, Exact, Lists, Node, Offer};
use crate::error::{Error, Result};

/// A payoff times its node's common denominator. Amounts compare only with amounts of the same
/// node.
pub type Amount = u128;

/// Every node's greatest payoff stays below this, so sums and doubles of amounts cannot overflow.
const AMOUNT_LIMIT: Amount = 1 << 125;

/// An edge seen from one end. The weight is an [`Amount`] of the edge's target.
#[derive(Clone, Copy, Debug, Default)]
pub struct Arc {
    pub node: Node,
    pub weight: Amount,
}

/// The paper's `G(G, w, C, β)`.
#[derive(Clone, Debug)]
pub struct Game {
    colours: usize,
    offers: Lists<Offer>,
    incoming: Lists<Arc>,
    outgoing: Lists<Arc>,
    /// Per node, the least common denominator of the weights into it.
    scale: Vec<Amount>,
}

impl Game {
    /// Fails, naming the node, if some payoff would not fit an [`Amount`].
    pub fn new(document: &Document) -> Result<Self> {
        let n = document.nodes.len();
        let overflow = |node| {
            let cause = "the weights into it are too large or too fine to add exactly: \
                         over their common denominator, its payoff would pass 37 digits";
            Error::too_large(cause).within(document.node_place(node))
        };
        let mut scale: Vec<Amount> = vec![1; n];
        for edge in document
            .edges
            .iter()
            .filter(|edge| edge.weight.denominator() != 1)
        {
            let known = scale[edge.target];
            let new = edge.weight.denominator();
            scale[edge.target] = known
                .checked_mul(new / num_integer::gcd(known, new))
                .ok_or_else(|| overflow(edge.target))?;
        }
        let weight = |edge: &super::Edge| match scale[edge.target] {
            1 => edge.weight.numerator(),
            scale => edge
                .weight
                .numerator()
                .saturating_mul(scale / edge.weight.denominator()),
        };
        let edges = document.edges.iter();
        let incoming = Lists::grouped(
            n,
            edges.clone().map(|e| {
                (
                    e.target,
                    Arc {
                        node: e.source,
                        weight: weight(e),
                    },
                )
            }),
        );
        let outgoing = Lists::grouped(
            n,
            edges.map(|e| {
                (
                    e.source,
                    Arc {
                        node: e.target,
                        weight: weight(e),
                    },
                )
            }),
        );
        for (node, player) in document.nodes.iter().enumerate() {
            let bonus = player
                .offers
                .iter()
                .map(|offer| offer.bonus)
                .max()
                .unwrap_or(0);
            let bonus = Amount::from(bonus).saturating_mul(scale[node]);
            if incoming[node]
                .iter()
                .fold(bonus, |sum, arc| sum.saturating_add(arc.weight))
                >= AMOUNT_LIMIT
            {
                return Err(overflow(node));
            }
        }
        let offers = document
            .nodes
            .iter()
            .map(|node| node.offers.iter().copied())
            .collect();
        Ok(Self {
            colours: document.colours.len(),
            offers,
            incoming,
            outgoing,
            scale,
        })
    }

    /// The game of these sorted nodes alone, numbered from 0, with the colours that they use
    /// numbered likewise.
    ///
    /// With `outside`, the other nodes keep those colours: each colour that they feed in becomes
    /// one more node, which has no choice. Returns the game and its colours.
    pub fn restricted(&self, nodes: &[Node], outside: Option<&[Colour]>) -> (Self, Vec<Colour>) {
        let mut colours: Vec<Colour> = nodes
            .iter()
            .flat_map(|&i| self.offers(i))
            .map(|offer| offer.colour)
            .collect();
        colours.sort_unstable();
        colours.dedup();
        let local = |colour: Colour| colours.binary_search(&colour).ok();
        let frozen = if outside.is_some() { colours.len() } else { 0 };
        let source = |j: Node| {
            nodes
                .binary_search(&j)
                .ok()
                .or_else(|| Some(nodes.len() + local(outside?[j])?))
        };
        let arcs = |&i: &Node| {
            self.incoming(i).iter().filter_map(move |arc| {
                Some(Arc {
                    node: source(arc.node)?,
                    ..*arc
                })
            })
        };
        let mut incoming: Lists<Arc> = nodes.iter().map(arcs).collect();
        let renamed = |offer: &Offer| Offer {
            colour: Colour::new(local(offer.colour).unwrap_or(0)),
            ..*offer
        };
        let mut offers: Lists<Offer> = nodes
            .iter()
            .map(|&i| self.offers(i).iter().map(renamed))
            .collect();
        for colour in Colour::all(frozen) {
            incoming.push([]);
            offers.push([Offer::plain(colour)]);
        }
        let reversed = incoming.iter().enumerate().flat_map(|(i, arcs)| {
            arcs.iter()
                .map(move |arc| (arc.node, Arc { node: i, ..*arc }))
        });
        let outgoing = Lists::grouped(nodes.len() + frozen, reversed);
        let scale = nodes
            .iter()
            .map(|&i| self.scale[i])
            .chain(std::iter::repeat_n(1, frozen))
            .collect();
        (
            Self {
                colours: colours.len(),
                offers,
                incoming,
                outgoing,
                scale,
            },
            colours,
        )
    }

    /// The number of nodes.
    pub fn n(&self) -> usize {
        self.scale.len()
    }

    pub fn nodes(&self) -> std::ops::Range<Node> {
        0..self.n()
    }

    pub fn offers(&self, i: Node) -> &[Offer] {
        &self.offers[i]
    }

    /// The nodes that have more than one colour.
    pub fn free_nodes(&self) -> Vec<Node> {
        self.nodes().filter(|&i| self.offers(i).len() > 1).collect()
    }

    /// The edges from the node's neighbours, `N_i`.
    pub fn incoming(&self, i: Node) -> &[Arc] {
        &self.incoming[i]
    }

    pub fn outgoing(&self, i: Node) -> &[Arc] {
        &self.outgoing[i]
    }

    pub fn has_edge(&self, source: Node, target: Node) -> bool {
        match (self.outgoing(source), self.incoming(target)) {
            (out, into) if out.len() < into.len() => out.iter().any(|arc| arc.node == target),
            (_, into) => into.iter().any(|arc| arc.node == source),
        }
    }

    /// The colours that some node may choose.
    pub fn colours_used(&self) -> Vec<Colour> {
        let mut used = vec![false; self.colours];
        for offer in self.offers.span(0, self.n()) {
            used[offer.colour.index()] = true;
        }
        Colour::all(self.colours)
            .filter(|colour| used[colour.index()])
            .collect()
    }

    pub fn allows(&self, i: Node, colour: Colour) -> bool {
        self.offers(i).iter().any(|offer| offer.colour == colour)
    }

    pub fn has_bonus(&self, i: Node) -> bool {
        self.offers(i).iter().any(|offer| offer.bonus > 0)
    }

    /// Whether the weight of an edge into `i` is other than 1.
    pub fn is_weighted(&self, i: Node) -> bool {
        self.incoming(i)
            .iter()
            .any(|arc| arc.weight != self.scale[i])
    }

    pub fn exact(&self, i: Node, amount: Amount) -> Exact {
        Exact::new(amount, self.scale[i])
    }

    /// `β(i, c)`.
    pub fn bonus(&self, i: Node, colour: Colour) -> Amount {
        let offer = self.offers(i).iter().find(|offer| offer.colour == colour);
        offer.map_or(0, |offer| self.bonus_of(i, offer))
    }

    pub fn bonus_of(&self, i: Node, offer: &Offer) -> Amount {
        Amount::from(offer.bonus) * self.scale[i]
    }

    /// The total weight from the neighbours of `i` that `counts` accepts.
    pub fn support(&self, i: Node, counts: impl Fn(Node) -> bool) -> Amount {
        self.incoming(i)
            .iter()
            .filter(|arc| counts(arc.node))
            .map(|arc| arc.weight)
            .sum()
    }

    /// `p_i(c, s_{-i})`.
    pub fn payoff_for(&self, s: &[Colour], i: Node, colour: Colour) -> Amount {
        self.bonus(i, colour) + self.support(i, |j| s[j] == colour)
    }

    /// `p_i(s)` (Lemma 29).
    pub fn payoff(&self, s: &[Colour], i: Node) -> Amount {
        self.payoff_for(s, i, s[i])
    }

    pub fn exact_payoff(&self, s: &[Colour], i: Node) -> Exact {
        self.exact(i, self.payoff(s, i))
    }

    /// A best response for `i` (Lemma 28), or `None` if it plays one already.
    ///
    /// Of several best responses it is `preferred`, if that is one, and otherwise the first on
    /// offer.
    pub fn improvement(&self, s: &[Colour], i: Node, preferred: Option<Colour>) -> Option<Colour> {
        let offers = self.offers(i);
        // A pass over the edges per colour is quickest for small nodes; large ones tally in one
        // pass.
        let tally = (offers.len() * self.incoming(i).len() > self.colours + 64).then(|| {
            let mut tally = vec![0; self.colours];
            for arc in self.incoming(i) {
                tally[s[arc.node].index()] += arc.weight;
            }
            tally
        });
        let mut best = 0;
        let mut choice = offers[0].colour;
        let mut current = 0;
        for offer in offers {
            let colour = offer.colour;
            let support = tally.as_ref().map_or_else(
                || self.support(i, |j| s[j] == colour),
                |tally| tally[colour.index()],
            );
            let payoff = self.bonus_of(i, offer) + support;
            if colour == s[i] {
                current = payoff;
            }
            if payoff > best || (payoff == best && preferred == Some(colour)) {
                best = payoff;
                choice = colour;
            }
        }
        (best > current).then_some(choice)
    }

    pub fn plays_best_response(&self, s: &[Colour], i: Node) -> bool {
        self.improvement(s, i, None).is_none()
    }

    /// The nodes that do not play a best response.
    pub fn unsettled<'a>(&'a self, s: &'a [Colour]) -> impl Iterator<Item = Node> + 'a {
        self.nodes().filter(|&i| !self.plays_best_response(s, i))
    }

    pub fn is_nash(&self, s: &[Colour]) -> bool {
        self.unsettled(s).next().is_none()
    }

    /// The nodes whose best responses can change when `i` moves: itself and its successors.
    pub fn affected(&self, i: Node) -> impl Iterator<Item = Node> + '_ {
        std::iter::once(i).chain(self.outgoing(i).iter().map(|arc| arc.node))
    }
}

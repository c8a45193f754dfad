//! A game compiled for computing: adjacency lists and integer payoffs.
//!
//! In the paper's notation, `s` is a joint strategy, `p_i(s)` is the payoff of node `i`, and
//! `(c, s_{-i})` is `s` with node `i` switched to colour `c`.

use super::{Colour, Document, Edge, Exact, Lists, Node, Offer, checked_lcm};
use crate::error::{Error, Result};

/// A payoff as an integer: it is multiplied by the common denominator of the weights into its node.
/// So only amounts of the same node can be compared.
pub type Amount = u128;

/// Every node's greatest payoff stays below this, so sums and doubles of amounts cannot overflow.
const AMOUNT_LIMIT: Amount = 1 << 125;

/// The fixed cost of allocating the per-colour tally in [`Game::improvement`], as the number of
/// edges that could be read in the same time.
const TALLY_OVERHEAD: usize = 64;

/// An edge seen from one end.
#[derive(Clone, Copy, Debug, Default)]
pub struct Arc {
    /// The other end.
    pub node: Node,
    /// The edge's weight, scaled as an [`Amount`] of the edge's target.
    pub weight: Amount,
}

/// The paper's `G(G, w, C, β)`: a graph, its weights, each node's colours, and the bonuses.
#[derive(Clone, Debug)]
pub struct Game {
    /// The number of colours, used or not.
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
        let scale = common_denominators(document)?;
        // A weight that overflows is refused below, as part of its target's greatest payoff.
        let amount = |edge: &Edge| match scale[edge.target] {
            1 => edge.weight.numerator(),
            scale => edge.weight.checked_scale(scale).unwrap_or(Amount::MAX),
        };
        let arc_to = |node: Node, edge: &Edge| Arc {
            node,
            weight: amount(edge),
        };
        let edges = &document.edges;
        let by_target = edges
            .iter()
            .map(|edge| (edge.target, arc_to(edge.source, edge)));
        let by_source = edges
            .iter()
            .map(|edge| (edge.source, arc_to(edge.target, edge)));
        let players = &document.nodes;
        let offers = players.iter().map(|player| player.offers.iter().copied());
        let game = Self {
            colours: document.colours.len(),
            offers: offers.collect(),
            incoming: Lists::grouped(players.len(), by_target),
            outgoing: Lists::grouped(players.len(), by_source),
            scale,
        };
        match game
            .nodes()
            .find(|&i| game.payoff_ceiling(i) >= AMOUNT_LIMIT)
        {
            Some(i) => Err(overflow(document, i)),
            None => Ok(game),
        }
    }

    /// A game from parts that are known not to overflow.
    pub(super) fn from_incoming(
        colours: usize,
        offers: Lists<Offer>,
        incoming: Lists<Arc>,
        scale: Vec<Amount>,
    ) -> Self {
        let by_source = incoming
            .iter()
            .enumerate()
            .flat_map(|(node, arcs)| arcs.iter().map(move |arc| (arc.node, Arc { node, ..*arc })));
        let outgoing = Lists::grouped(incoming.len(), by_source);
        Self {
            colours,
            offers,
            incoming,
            outgoing,
            scale,
        }
    }

    /// The node's greatest bonus plus all the weights into it, or `Amount::MAX` on overflow.
    fn payoff_ceiling(&self, i: Node) -> Amount {
        let bonuses = self.offers(i).iter().map(|offer| offer.bonus);
        let bonus = Amount::from(bonuses.max().unwrap_or(0)).saturating_mul(self.scale[i]);
        let weights = self.incoming(i).iter().map(|arc| arc.weight);
        weights.fold(bonus, Amount::saturating_add)
    }

    /// The number of nodes.
    pub fn n(&self) -> usize {
        self.scale.len()
    }

    pub fn nodes(&self) -> std::ops::Range<Node> {
        0..self.n()
    }

    /// The colours that node `i` may choose, the paper's `C(i)`, each with its bonus.
    pub fn offers(&self, i: Node) -> &[Offer] {
        &self.offers[i]
    }

    /// The nodes that have more than one colour.
    pub fn free_nodes(&self) -> Vec<Node> {
        self.nodes().filter(|&i| self.offers(i).len() > 1).collect()
    }

    /// The edges into node `i`. The paper calls their sources its neighbours, `N_i`.
    pub fn incoming(&self, i: Node) -> &[Arc] {
        &self.incoming[i]
    }

    pub fn outgoing(&self, i: Node) -> &[Arc] {
        &self.outgoing[i]
    }

    /// Whether the edge exists. Only the shorter of the two lists that could hold it is searched.
    pub fn has_edge(&self, source: Node, target: Node) -> bool {
        let outgoing = self.outgoing(source);
        let incoming = self.incoming(target);
        if outgoing.len() < incoming.len() {
            outgoing.iter().any(|arc| arc.node == target)
        } else {
            incoming.iter().any(|arc| arc.node == source)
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

    /// Whether node `i` may choose the colour.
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

    /// The amount that stands for a payoff of 1 to node `i`.
    pub fn scale(&self, i: Node) -> Amount {
        self.scale[i]
    }

    /// The number that an amount of node `i` stands for.
    pub fn exact(&self, i: Node, amount: Amount) -> Exact {
        Exact::new(amount, self.scale[i])
    }

    /// The bonus of node `i` for the colour: `β(i, c)`.
    pub fn bonus(&self, i: Node, colour: Colour) -> Amount {
        let offer = self.offers(i).iter().find(|offer| offer.colour == colour);
        offer.map_or(0, |offer| self.bonus_of(i, offer))
    }

    /// Like [`Self::bonus`], for a caller that already has the offer.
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

    /// The payoff that node `i` would get by switching to the colour: `p_i(c, s_{-i})`.
    pub fn payoff_for(&self, s: &[Colour], i: Node, colour: Colour) -> Amount {
        self.bonus(i, colour) + self.support(i, |j| s[j] == colour)
    }

    /// The payoff of node `i`: `p_i(s)` (Lemma 29).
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
        // One pass over the edges for each colour is quickest, unless there are many edges and many
        // colours. Then a single pass tallies the support for all colours.
        let is_large = offers.len() * self.incoming(i).len() > self.colours + TALLY_OVERHEAD;
        let tally = is_large.then(|| self.support_by_colour(s, i));

        let mut current_payoff = 0;
        let mut best_payoff = 0;
        let mut best_colour = offers[0].colour;
        for offer in offers {
            let colour = offer.colour;
            let support = match &tally {
                Some(tally) => tally[colour.index()],
                None => self.support(i, |j| s[j] == colour),
            };
            let payoff = self.bonus_of(i, offer) + support;
            if colour == s[i] {
                current_payoff = payoff;
            }
            if payoff > best_payoff || (payoff == best_payoff && preferred == Some(colour)) {
                best_payoff = payoff;
                best_colour = colour;
            }
        }
        (best_payoff > current_payoff).then_some(best_colour)
    }

    /// For each colour, the total weight from the neighbours of `i` that hold it.
    fn support_by_colour(&self, s: &[Colour], i: Node) -> Vec<Amount> {
        let mut tally = vec![0; self.colours];
        for arc in self.incoming(i) {
            tally[s[arc.node].index()] += arc.weight;
        }
        tally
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

/// Per node, the least common denominator of the weights into it.
fn common_denominators(document: &Document) -> Result<Vec<Amount>> {
    let mut scale = vec![1; document.nodes.len()];
    for edge in &document.edges {
        let i = edge.target;
        let denominator = edge.weight.denominator();
        if denominator != 1 {
            scale[i] = checked_lcm(scale[i], denominator).ok_or_else(|| overflow(document, i))?;
        }
    }
    Ok(scale)
}

fn overflow(document: &Document, i: Node) -> Error {
    let cause = "the weights into it are too large or too fine to add exactly: \
                 over their common denominator, its payoff would pass 37 digits";
    Error::too_large(cause).within(document.node_place(i))
}

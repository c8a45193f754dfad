//! A joint strategy, and whether a node or a coalition gains by deviating from it.

use super::ids::{ColourId, NodeId};
use crate::error::{Error, Result};
use crate::game::{Colour, Deviation, Exact, profitable_coalition};
use crate::shape::Model;
use crate::words;
use std::fmt;

/// A colour for each node of a [`Game`](crate::Game): the paper's `s`. It prints as `1=red 2=blue`.
///
/// # Example
///
/// ```
/// use coordgame::Game;
///
/// // No node gains alone, but two do together.
/// let game = Game::example("example-25")?;
/// let mut s = game.start();
/// assert!(s.is_nash());
/// assert!(!s.is_strong());
///
/// let coalition = s.profitable_coalition().unwrap();
/// for node in coalition.members() {
///     s.set(node, coalition.colour())?;
/// }
/// assert_eq!(s.to_string(), "1=a 2=a 3=a 4=a");
/// # Ok::<(), coordgame::Error>(())
/// ```
#[derive(Clone)]
pub struct JointStrategy<'g> {
    model: &'g Model,
    s: Vec<Colour>,
}

impl<'g> JointStrategy<'g> {
    pub(super) fn new(model: &'g Model, s: Vec<Colour>) -> Self {
        Self { model, s }
    }

    /// The colour of each node. Fails unless the joint strategy belongs to this very `model`.
    pub(super) fn colours_in(&self, model: &Model) -> Result<&[Colour]> {
        if std::ptr::eq(self.model, model) {
            Ok(&self.s)
        } else {
            Err(Error::new("the joint strategy is of another game"))
        }
    }

    /// The colour that the node holds.
    pub fn colour(&self, node: NodeId) -> ColourId {
        ColourId(self.s[node.0])
    }

    /// Gives the node another colour, whether or not it gains.
    ///
    /// # Errors
    ///
    /// If the colour is not one that the node may choose.
    pub fn set(&mut self, node: NodeId, colour: ColourId) -> Result<()> {
        self.model.check_offer(node.0, colour.0)?;
        self.s[node.0] = colour.0;
        Ok(())
    }

    /// The node's exact payoff, `p_i(s)` (Lemma 29). It takes a pass over the node's colours and
    /// incoming edges.
    pub fn payoff(&self, node: NodeId) -> Exact {
        self.model.game.exact_payoff(&self.s, node.0)
    }

    /// The first of the node's best responses (Lemma 28), or `None` if it plays one already.
    pub fn better_response(&self, node: NodeId) -> Option<ColourId> {
        let preferred_colour = None;
        self.model
            .game
            .improvement(&self.s, node.0, preferred_colour)
            .map(ColourId)
    }

    /// Whether every node plays a best response. With `l` colours, it takes `O(nl + |E|)`.
    pub fn is_nash(&self) -> bool {
        self.model.game.is_nash(&self.s)
    }

    /// Whether no coalition can deviate so that all its members gain.
    pub fn is_strong(&self) -> bool {
        self.profitable_coalition().is_none()
    }

    /// The largest coalition that gains by moving to one colour, for the first colour that has one.
    ///
    /// This is Algorithm 2, once for each of the `l` colours: `O(l(nl + |E|))`. If any coalition
    /// can profit, then one can that moves to a single colour (Lemma 17).
    pub fn profitable_coalition(&self) -> Option<Coalition> {
        profitable_coalition(&self.model.game, &self.s).map(Coalition)
    }
}

/// Joint strategies are equal if they are of the very same game, and all nodes hold the same
/// colours.
impl PartialEq for JointStrategy<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.model, other.model) && self.s == other.s
    }
}

impl Eq for JointStrategy<'_> {}

impl fmt::Display for JointStrategy<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&words::colours_of(self.model, &self.s))
    }
}

impl fmt::Debug for JointStrategy<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "JointStrategy({self})")
    }
}

/// Nodes that all gain by moving to one colour together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Coalition(Deviation);

impl Coalition {
    /// The colour that they move to.
    pub fn colour(&self) -> ColourId {
        ColourId(self.0.colour)
    }

    /// The nodes of the coalition, in the order of the game's nodes.
    pub fn members(&self) -> impl ExactSizeIterator<Item = NodeId> {
        self.0.members.iter().copied().map(NodeId)
    }
}

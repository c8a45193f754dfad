//! Recognising the graphs that the paper has results for: simple cycles, open chains and DAGs.

mod chain;
mod detect;
mod graph;
mod labelling;
pub mod near_chain;
mod place;
#[cfg(test)]
mod tests;

pub use chain::Chain;
pub use detect::NotAChain;
pub use graph::{components, is_symmetric, simple_cycle};
pub use place::{CycleIndex, Place};

use crate::error::{Error, Result};
use crate::game::{Colour, Document, Game, Node};
use graph::topological_order;

/// The class of a graph. No graph is in two classes.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Chain(Chain),
    /// The nodes in the direction of the edges, starting from the document's first node.
    Cycle(Vec<Node>),
    /// The nodes in a topological order.
    Dag(Vec<Node>),
    Other {
        /// Why it is not an open chain.
        why: NotAChain,
        /// A node that lies on a directed cycle.
        on_cycle: Node,
    },
}

impl Shape {
    /// Classifies the graph in linear time. Fails only if the document carries a chain labelling
    /// that does not fit its graph.
    pub fn of(document: &Document, game: &Game) -> Result<Self> {
        if let Some(cycles) = &document.chain {
            let chain = Chain::labelled(document, game, cycles)
                .map_err(|cause| Error::at("chain labelling", cause))?;
            return Ok(Self::Chain(chain));
        }
        Ok(Self::detect(game))
    }

    fn detect(game: &Game) -> Self {
        if let Some(order) = simple_cycle(game) {
            return Self::Cycle(order);
        }
        let why = match Chain::detect(game) {
            Ok(chain) => return Self::Chain(chain),
            Err(why) => why,
        };
        if let Some(order) = topological_order(game) {
            return Self::Dag(order);
        }
        let cyclic = components(game).into_iter().find(|nodes| nodes.len() > 1);
        let on_cycle = cyclic.map_or(0, |nodes| nodes[0]);
        Self::Other { why, on_cycle }
    }

    pub fn chain(&self) -> Option<&Chain> {
        match self {
            Self::Chain(chain) => Some(chain),
            _ => None,
        }
    }

    /// The cycles of a chain, or the one that is the whole graph. Other shapes give none.
    pub fn cycles(&self) -> impl Iterator<Item = &[Node]> {
        let of_chain = self.chain().into_iter().flat_map(Chain::cycles);
        let whole_graph = match self {
            Self::Cycle(order) => Some(order.as_slice()),
            _ => None,
        };
        of_chain.chain(whole_graph)
    }
}

/// A document together with its compiled game and the class of its graph.
#[derive(Clone, Debug)]
pub struct Model {
    pub document: Document,
    pub game: Game,
    pub shape: Shape,
}

impl Model {
    /// Fails if a payoff would be too large, or if the labelling does not fit the graph.
    pub fn new(document: Document) -> Result<Self> {
        let game = Game::new(&document)?;
        let shape = Shape::of(&document, &game)?;
        Ok(Self {
            document,
            game,
            shape,
        })
    }

    /// Fails, naming the node, if it cannot choose this colour.
    pub fn check_offer(&self, i: Node, colour: Colour) -> Result<()> {
        if self.game.allows(i, colour) {
            return Ok(());
        }
        let cause = format!("it cannot choose {}", self.document.colour_name(colour));
        Err(Error::at(self.document.node_place(i), cause))
    }

    /// Like [`Self::new`], for a document that was just edited. It drops a chain labelling that no
    /// longer fits, and the palette entries of colours that no longer exist.
    pub fn edited(mut document: Document) -> Result<Self> {
        document
            .palette
            .retain(|(name, _)| document.colours.contains(name));
        let game = Game::new(&document)?;
        let shape = match Shape::of(&document, &game) {
            Ok(shape) => shape,
            Err(_) => {
                document.chain = None;
                Shape::detect(&game)
            }
        };
        Ok(Self {
            document,
            game,
            shape,
        })
    }
}

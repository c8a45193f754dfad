//! Recognising the graphs that the paper has results for: simple cycles, open chains and DAGs.

mod chain;
pub mod near_chain;
mod place;
#[cfg(test)]
mod tests;

pub use chain::{Chain, NotAChain};
pub use place::{CycleIndex, Place};

use crate::error::{Error, Result};
use crate::game::{Colour, Document, Game, Node};
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

/// What a graph is. The three classes are disjoint.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Chain(Chain),
    /// The nodes in clockwise order, from the document's first.
    Cycle(Vec<Node>),
    /// The nodes in a topological order.
    Dag(Vec<Node>),
    Other {
        why: NotAChain,
        /// A node that lies on a directed cycle.
        on_cycle: Node,
    },
}

impl Shape {
    /// Linear time. Fails only if the document carries a labelling that does not fit its graph.
    pub fn of(document: &Document, game: &Game) -> Result<Self> {
        if let Some(cycles) = &document.chain {
            let chain = Chain::labelled(document, game, cycles)
                .map_err(|cause| Error::at("chain labelling", cause))?;
            return Ok(Self::Chain(chain));
        }
        if let Some(order) = simple_cycle(game) {
            return Ok(Self::Cycle(order));
        }
        Ok(match Chain::detect(game) {
            Ok(chain) => Self::Chain(chain),
            Err(why) => match topological_order(game) {
                Some(order) => Self::Dag(order),
                None => {
                    let cyclic = components(game)
                        .into_iter()
                        .find(|component| component.len() > 1);
                    Self::Other {
                        why,
                        on_cycle: cyclic.map_or(0, |component| component[0]),
                    }
                }
            },
        })
    }

    pub fn chain(&self) -> Option<&Chain> {
        if let Self::Chain(chain) = self {
            Some(chain)
        } else {
            None
        }
    }

    /// Those of a chain, or the one that is the whole graph.
    pub fn cycles(&self) -> impl Iterator<Item = &[Node]> {
        let only = if let Self::Cycle(order) = self {
            Some(&order[..])
        } else {
            None
        };
        self.chain()
            .into_iter()
            .flat_map(|chain| chain.cycle_indices().map(|j| chain.cycle(j)))
            .chain(only)
    }
}

/// A document with all that follows from it before any algorithm runs.
#[derive(Clone, Debug)]
pub struct Model {
    pub document: Document,
    pub game: Game,
    pub shape: Shape,
}

impl Model {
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
        Err(Error::at(
            self.document.node_place(i),
            format!("it cannot choose {}", self.document.colour_name(colour)),
        ))
    }

    /// For a document that was just edited: a labelling that no longer fits is dropped, as are
    /// shades of no colour.
    pub fn edited(mut document: Document) -> Result<Self> {
        document
            .palette
            .retain(|(name, _)| document.colours.contains(name));
        let game = Game::new(&document)?;
        let shape = Shape::of(&document, &game).or_else(|_| {
            document.chain = None;
            Shape::of(&document, &game)
        })?;
        Ok(Self {
            document,
            game,
            shape,
        })
    }
}

fn graph(game: &Game) -> DiGraph<(), ()> {
    let mut graph = DiGraph::with_capacity(game.n(), game.n());
    for _ in game.nodes() {
        graph.add_node(());
    }
    for i in game.nodes() {
        for arc in game.outgoing(i) {
            graph.add_edge(NodeIndex::new(i), NodeIndex::new(arc.node), ());
        }
    }
    graph
}

/// The strongly connected components, each after all those that have an edge into it.
pub fn components(game: &Game) -> Vec<Vec<Node>> {
    let sorted = |component: Vec<NodeIndex>| {
        let mut nodes: Vec<Node> = component.into_iter().map(NodeIndex::index).collect();
        nodes.sort_unstable();
        nodes
    };
    kosaraju_scc(&graph(game))
        .into_iter()
        .rev()
        .map(sorted)
        .collect()
}

/// The nodes in order, if the graph is one cycle.
pub fn simple_cycle(game: &Game) -> Option<Vec<Node>> {
    if game.n() == 0
        || game
            .nodes()
            .any(|i| game.incoming(i).len() != 1 || game.outgoing(i).len() != 1)
    {
        return None;
    }
    let next = |&i: &Node| Some(game.outgoing(i)[0].node).filter(|&next| next != 0);
    Some(std::iter::successors(Some(0), next).collect::<Vec<_>>())
        .filter(|order| order.len() == game.n())
}

/// The document's own order if that will do, and otherwise Kahn's, which goes layer by layer as the
/// DAG is drawn.
fn topological_order(game: &Game) -> Option<Vec<Node>> {
    if game
        .nodes()
        .all(|i| game.incoming(i).iter().all(|arc| arc.node < i))
    {
        return Some(game.nodes().collect());
    }
    let mut waiting: Vec<usize> = game.nodes().map(|i| game.incoming(i).len()).collect();
    let mut order: Vec<Node> = game.nodes().filter(|&i| waiting[i] == 0).collect();
    let mut done = 0;
    while let Some(&i) = order.get(done) {
        for arc in game.outgoing(i) {
            waiting[arc.node] -= 1;
            order.extend((waiting[arc.node] == 0).then_some(arc.node));
        }
        done += 1;
    }
    (done == game.n()).then_some(order)
}

//! Graphs that are nearly open chains: finding the one or two mistakes in the drawing.

use super::detect::check_edges_at;
use super::{Chain, Model, NotAChain, Shape};
use crate::game::{Document, Edge, Game, Node};

/// The smallest open chain: two triangles that share a node.
const MIN_NODES: usize = 5;
/// Trying out a fix takes a pass over the graph, so graphs with more nodes are not examined.
const MAX_NODES: usize = 500;
/// A *suspect* is a node whose edges could not occur in a chain. A graph with more suspects than
/// this was probably not meant to be a chain.
const MAX_SUSPECTS: usize = 4;

/// A mistake in drawing a chain. An edge is given by its source and its target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    MissingEdge(Node, Node),
    ExtraEdge(Node, Node),
    WrongWay(Node, Node),
    /// A node that is on no cycle.
    StrayNode(Node),
}

/// How a graph narrowly fails to be an open chain.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NearChain {
    /// It is a chain once these one or two faults are mended.
    Faults(Vec<Fault>),
    /// It consists of cycles that share single nodes, but they do not form a row.
    Misjoined(NotAChain),
}

/// Adds, removes or reverses each faulty edge, and removes each stray node.
pub fn mend(document: &mut Document, faults: &[Fault]) {
    for &fault in faults {
        match fault {
            Fault::MissingEdge(source, target) => document.edges.push(Edge::unit(source, target)),
            Fault::ExtraEdge(source, target) => {
                if let Some(index) = document.edge(source, target) {
                    document.edges.remove(index);
                }
            }
            Fault::WrongWay(source, target) => {
                if let Some(index) = document.edge(source, target) {
                    document.edges[index].source = target;
                    document.edges[index].target = source;
                }
            }
            // Removing a node renumbers the others, so that is done last.
            Fault::StrayNode(_) => {}
        }
    }
    document.retain_nodes(|i| !faults.contains(&Fault::StrayNode(i)));
}

impl NearChain {
    /// `None` for an open chain, a simple cycle, and a graph that is far from a chain.
    pub fn of(model: &Model) -> Option<Self> {
        let game = &model.game;
        if !(MIN_NODES..=MAX_NODES).contains(&game.n())
            || matches!(model.shape, Shape::Chain(_) | Shape::Cycle(_))
        {
            return None;
        }
        let suspects: Vec<Node> = game
            .nodes()
            .filter(|&i| check_edges_at(game, i).is_err())
            .collect();
        if suspects.len() > MAX_SUSPECTS {
            return None;
        }
        if let Some(faults) = fewest_faults(&model.document, &candidates(game, &suspects)) {
            return Some(Self::Faults(faults));
        }

        // A graph is a union of cycles if every node has as many edges in as out.
        let is_all_cycles = match suspects[..] {
            [] => true,
            [i] => game.incoming(i).len() == game.outgoing(i).len(),
            _ => false,
        };
        match Chain::detect(game) {
            Err(why) if is_all_cycles && why.node().is_some() => Some(Self::Misjoined(why)),
            _ => None,
        }
    }
}

/// One of the candidates, or else two, whose mending makes the graph a chain.
fn fewest_faults(document: &Document, candidates: &[Fault]) -> Option<Vec<Fault>> {
    for &fault in candidates {
        if is_chain_once_mended(document, &[fault]) {
            return Some(vec![fault]);
        }
    }
    for (index, &second) in candidates.iter().enumerate() {
        for &first in &candidates[..index] {
            if is_chain_once_mended(document, &[first, second]) {
                return Some(vec![first, second]);
            }
        }
    }
    None
}

fn is_chain_once_mended(document: &Document, faults: &[Fault]) -> bool {
    let mut mended = document.clone();
    mend(&mut mended, faults);
    Game::new(&mended).is_ok_and(|game| Chain::detect(&game).is_ok())
}

/// The faults that could explain the degrees of these nodes. Those whose mending discards least of
/// the user's work come first.
fn candidates(game: &Game, suspects: &[Node]) -> Vec<Fault> {
    let in_degree = |i: Node| game.incoming(i).len();
    let out_degree = |i: Node| game.outgoing(i).len();
    let mut wrong_way = Vec::new();
    let mut missing = Vec::new();
    let mut extra = Vec::new();
    let mut stray = Vec::new();
    for &a in suspects {
        for &b in suspects.iter().filter(|&&b| b != a) {
            if game.has_edge(a, b) {
                extra.push(Fault::ExtraEdge(a, b));
                if !game.has_edge(b, a) {
                    wrong_way.push(Fault::WrongWay(a, b));
                }
            } else if out_degree(a) <= in_degree(a) && in_degree(b) <= out_degree(b) {
                missing.push(Fault::MissingEdge(a, b));
            }
        }
        if in_degree(a) == 0 || out_degree(a) == 0 {
            stray.push(Fault::StrayNode(a));
        }
    }
    [wrong_way, missing, extra, stray].concat()
}

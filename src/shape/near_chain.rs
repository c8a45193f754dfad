//! What keeps a drawing from being an open chain, if that is little.

use super::{Chain, Model, NotAChain, Shape};
use crate::game::{Document, Edge, Game, Node};

/// Each trial is a pass over the graph, so larger ones are not examined.
const MAX_NODES: usize = 500;
/// With more nodes of the wrong degree, a graph was not meant for a chain.
const MAX_SUSPECTS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    MissingEdge(Node, Node),
    ExtraEdge(Node, Node),
    WrongWay(Node, Node),
    /// On no cycle.
    StrayNode(Node),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NearChain {
    /// It is a chain once these one or two are mended.
    But(Vec<Fault>),
    /// It is all cycles that share single nodes, and yet no row of them.
    Misjoined(NotAChain),
}

pub fn mend(document: &mut Document, faults: &[Fault]) {
    for &fault in faults {
        if let Fault::ExtraEdge(a, b) | Fault::WrongWay(a, b) = fault
            && let Some(index) = document.edge(a, b)
        {
            let edge = document.edges.remove(index);
            if fault == Fault::WrongWay(a, b) {
                document.edges.insert(
                    index,
                    Edge {
                        source: b,
                        target: a,
                        ..edge
                    },
                );
            }
        } else if let Fault::MissingEdge(a, b) = fault {
            document.edges.push(Edge::unit(a, b));
        }
    }
    document.retain_nodes(|i| !faults.contains(&Fault::StrayNode(i)));
}

impl NearChain {
    pub fn of(model: &Model) -> Option<Self> {
        let Model {
            document,
            game,
            shape,
        } = model;
        if !(5..=MAX_NODES).contains(&game.n())
            || matches!(shape, Shape::Chain(_) | Shape::Cycle(_))
        {
            return None;
        }
        let degrees = |i: Node| (game.incoming(i).len(), game.outgoing(i).len());
        let is_two_way = |i: Node| {
            game.outgoing(i)
                .iter()
                .any(|arc| game.has_edge(arc.node, i))
        };
        let is_suspect = |&i: &Node| !matches!(degrees(i), (1, 1) | (2, 2)) || is_two_way(i);
        let suspects: Vec<Node> = game.nodes().filter(is_suspect).collect();
        if suspects.len() > MAX_SUSPECTS {
            return None;
        }
        let is_cure = |faults: &Vec<Fault>| {
            let mut mended = document.clone();
            mend(&mut mended, faults);
            Game::new(&mended).is_ok_and(|game| Chain::detect(&game).is_ok())
        };
        let faults = candidates(game, &suspects);
        let pairs = (0..faults.len())
            .flat_map(|a| (0..a).map(move |b| (b, a)))
            .map(|(a, b)| vec![faults[a], faults[b]]);
        let cure = faults
            .iter()
            .map(|&fault| vec![fault])
            .chain(pairs)
            .find(is_cure);
        let is_all_cycles =
            suspects.len() <= 1 && suspects.iter().all(|&i| degrees(i).0 == degrees(i).1);
        let why = Chain::detect(game)
            .err()
            .filter(|why| is_all_cycles && why.node().is_some());
        cure.map(Self::But).or(why.map(Self::Misjoined))
    }
}

/// The faults that could explain the degrees of these nodes. Those that cost the user least work
/// come first.
fn candidates(game: &Game, suspects: &[Node]) -> Vec<Fault> {
    let surplus = |i: Node| game.outgoing(i).len() as isize - game.incoming(i).len() as isize;
    let pairs = || {
        suspects
            .iter()
            .flat_map(|&a| suspects.iter().map(move |&b| (a, b)))
            .filter(|(a, b)| a != b)
    };
    let edges = || pairs().filter(|&(a, b)| game.has_edge(a, b));
    let is_open =
        |&(a, b): &(Node, Node)| !game.has_edge(a, b) && surplus(a) <= 0 && surplus(b) >= 0;
    let is_stray = |&&i: &&Node| game.incoming(i).is_empty() || game.outgoing(i).is_empty();
    (edges()
        .filter(|&(a, b)| !game.has_edge(b, a))
        .map(|(a, b)| Fault::WrongWay(a, b)))
    .chain(
        pairs()
            .filter(is_open)
            .map(|(a, b)| Fault::MissingEdge(a, b)),
    )
    .chain(edges().map(|(a, b)| Fault::ExtraEdge(a, b)))
    .chain(
        suspects
            .iter()
            .filter(is_stray)
            .map(|&i| Fault::StrayNode(i)),
    )
    .collect()
}

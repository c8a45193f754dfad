//! Recognising an open chain in an unlabelled graph (Proposition 16).
//!
//! An open chain is a row of cycles in which each shares one *link node* with the next.

use super::chain::Chain;
use crate::display::count;
use crate::error::Error;
use crate::game::{Document, Game, Lists, Node};

/// Why a graph is not an open chain, with the node at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NotAChain {
    /// No node joins two cycles.
    NoLink,
    /// The node's in-degree and out-degree are not both 1 or both 2.
    Degrees(Node),
    /// The two nodes have edges to each other.
    TwoWay(Node, Node),
    /// Of the two ways out of this link node, not exactly one leads back to the link node before.
    Tangled(Node),
    /// Every cycle at this link node goes on to another, so the chain has no end.
    NoEnd(Node),
    /// The node is not connected to the chain.
    Apart(Node),
}

impl NotAChain {
    pub fn node(self) -> Option<Node> {
        match self {
            Self::NoLink => None,
            Self::Degrees(i)
            | Self::TwoWay(i, _)
            | Self::Tangled(i)
            | Self::NoEnd(i)
            | Self::Apart(i) => Some(i),
        }
    }

    pub fn error(self, document: &Document, game: &Game) -> Error {
        let error = Error::not_applicable(self.cause(document, game));
        match self.node() {
            Some(node) => error.within(document.node_place(node)),
            None => error,
        }
    }

    fn cause(self, document: &Document, game: &Game) -> String {
        match self {
            Self::NoLink => {
                "an open chain has two or more cycles, and no node here joins two".into()
            }
            Self::Degrees(i) => format!(
                "it has {} in and {} out; \
                 in an open chain a node has one of each, or two of each if it links cycles",
                count(game.incoming(i).len(), "edge"),
                game.outgoing(i).len()
            ),
            Self::TwoWay(_, other) => format!(
                "it has edges both to and from {}; \
                 the cycles of an open chain have three nodes or more",
                document.node_place(other)
            ),
            Self::Tangled(_) => String::from(
                "its cycles do not form a row; \
                 each may share one node with the next, and none with others",
            ),
            Self::NoEnd(_) => {
                "no cycle is an end of the chain: they close up or share more than one node".into()
            }
            Self::Apart(_) => "it is not connected to the chain".into(),
        }
    }
}

impl Chain {
    /// Finds and labels the chain as in Proposition 16, and also checks that the graph is
    /// connected. Linear time.
    ///
    /// The document's order of nodes settles the two free choices. Of the two end cycles, cycle 1
    /// is the one with the earliest node that is not a link. The last cycle starts at its earliest
    /// such node.
    pub fn detect(game: &Game) -> Result<Self, NotAChain> {
        for i in game.nodes() {
            check_edges_at(game, i)?;
        }
        let first_cycle = first_cycle(game)?;
        let mut link = first_cycle[0];
        let mut forward = Segment::both_from(game, link)
            .into_iter()
            .find(|segment| segment.nodes != first_cycle)
            .ok_or(NotAChain::Tangled(link))?;
        let mut cycles = Lists::default();
        cycles.push(first_cycle);

        // A middle cycle is a segment forward to the next link node, and one back from there.
        while forward.end != link {
            let next_link = forward.end;
            let [mut back, mut onward] = Segment::both_from(game, next_link);
            if back.end != link {
                std::mem::swap(&mut back, &mut onward);
            }
            if back.end != link || onward.end == link {
                return Err(NotAChain::Tangled(next_link));
            }
            cycles.push(back.nodes.into_iter().chain(forward.nodes));
            link = next_link;
            forward = onward;
        }

        let mut last_cycle = forward.nodes;
        let head = earliest_non_link_position(&last_cycle);
        last_cycle.rotate_left(head);
        cycles.push(last_cycle);
        Self::from_cycles(game.n(), cycles).map_err(NotAChain::Apart)
    }
}

/// Fails unless the node has one edge each way or two each way, and none of them has a reverse.
pub(super) fn check_edges_at(game: &Game, i: Node) -> Result<(), NotAChain> {
    let outgoing = game.outgoing(i);
    let degree = outgoing.len();
    if degree != game.incoming(i).len() || !(1..=2).contains(&degree) {
        return Err(NotAChain::Degrees(i));
    }
    match outgoing.iter().find(|arc| game.has_edge(arc.node, i)) {
        Some(arc) => Err(NotAChain::TwoWay(i, arc.node)),
        None => Ok(()),
    }
}

fn is_link(game: &Game, i: Node) -> bool {
    game.outgoing(i).len() == 2
}

/// The path from one link node to the next: an edge of the graph `G′` in the paper's proof.
struct Segment {
    /// The link node that it leaves, and the ordinary nodes after that.
    nodes: Vec<Node>,
    /// The link node that it reaches.
    end: Node,
}

impl Segment {
    /// The two segments that leave a link node.
    fn both_from(game: &Game, link: Node) -> [Self; 2] {
        let arcs = game.outgoing(link);
        [
            Self::follow(game, link, arcs[0].node),
            Self::follow(game, link, arcs[1].node),
        ]
    }

    fn follow(game: &Game, link: Node, successor: Node) -> Self {
        let mut nodes = vec![link];
        let mut next = successor;
        while !is_link(game, next) {
            nodes.push(next);
            next = game.outgoing(next)[0].node;
        }
        Self { nodes, end: next }
    }
}

/// Cycle 1, from its link node on. An end of the chain is a segment that returns to its start.
fn first_cycle(game: &Game) -> Result<Vec<Node>, NotAChain> {
    let links = game.nodes().filter(|&i| is_link(game, i));
    let first_link = links.clone().next().ok_or(NotAChain::NoLink)?;
    links
        .flat_map(|link| Segment::both_from(game, link))
        .filter(|segment| segment.end == segment.nodes[0])
        .map(|segment| segment.nodes)
        .min_by_key(|cycle| cycle[earliest_non_link_position(cycle)])
        .ok_or(NotAChain::NoEnd(first_link))
}

/// In an end cycle that starts with its link node, the position of whichever other node comes first
/// in the document.
fn earliest_non_link_position(cycle: &[Node]) -> usize {
    (1..cycle.len()).min_by_key(|&k| cycle[k]).unwrap_or(0)
}

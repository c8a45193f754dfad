//! Open chains of simple cycles: recognising them (Proposition 16) and labelling their nodes
//! `[j,k]`.

use super::place::{CycleIndex, Place};
use crate::display::count;
use crate::error::Error;
use crate::game::{Document, Game, Lists, Node};

/// A labelled open chain.
#[derive(Clone, Debug, PartialEq)]
pub struct Chain {
    cycles: Lists<Node>,
    /// Per node, its place in the lowest cycle that holds it.
    home: Vec<Place>,
    /// Per cycle but the first, the position of its down-link node.
    down_links: Vec<usize>,
    v: usize,
}

/// Why a graph is no open chain, with the node at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NotAChain {
    NoLink,
    Degrees(Node),
    TwoWay(Node, Node),
    /// The link node's two ways onwards do not split into "back" and "ahead".
    Tangled(Node),
    /// Every cycle at this link node goes on to another, so the chain has no end.
    NoEnd(Node),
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
        let cause = match self {
            Self::NoLink => "an open chain has two or more cycles, and no node here joins two".to_string(),
            Self::Degrees(i) => format!(
                "it has {} in and {} out; in an open chain a node has one of each, or two of each if it links cycles",
                count(game.incoming(i).len(), "edge"),
                game.outgoing(i).len()
            ),
            Self::TwoWay(_, other) => format!(
                "it has edges both to and from {}; the cycles of an open chain have three nodes or more",
                document.node_place(other)
            ),
            Self::Tangled(_) => {
                "its cycles do not form a row; each may share one node with the next, and none with others".to_string()
            }
            Self::NoEnd(_) => "no cycle is an end of the chain: they close up or share more than one node".to_string(),
            Self::Apart(_) => "it is not connected to the chain".to_string(),
        };
        match self.node() {
            Some(node) => Error::at(document.node_place(node), cause),
            None => Error::new(cause),
        }
    }
}

impl Chain {
    /// Proposition 16, with the check that the graph is connected. Linear time.
    ///
    /// Cycle 1 is the end whose own nodes come first in the document, and `[m,1]` is the first of
    /// cycle m's own.
    pub fn detect(game: &Game) -> Result<Self, NotAChain> {
        for i in game.nodes() {
            let degree = game.incoming(i).len();
            if degree != game.outgoing(i).len() || !(1..=2).contains(&degree) {
                return Err(NotAChain::Degrees(i));
            }
            if let Some(arc) = game
                .outgoing(i)
                .iter()
                .find(|arc| game.has_edge(arc.node, i))
            {
                return Err(NotAChain::TwoWay(i, arc.node));
            }
        }
        let is_link = |i: Node| game.outgoing(i).len() == 2;
        // The edges of the proof's G′: a link node, then the plain nodes after it; and the link
        // node reached.
        let roads = |link: Node| {
            [0, 1].map(|way| {
                let mut road = vec![link];
                let mut at = game.outgoing(link)[way].node;
                while !is_link(at) {
                    road.push(at);
                    at = game.outgoing(at)[0].node;
                }
                (road, at)
            })
        };
        let first_own = |cycle: &[Node]| (1..cycle.len()).min_by_key(|&k| cycle[k]).unwrap_or(0);
        let links = || game.nodes().filter(|&i| is_link(i));
        let some_link = links().next().ok_or(NotAChain::NoLink)?;
        let ends = links()
            .flat_map(roads)
            .filter(|(road, to)| road[0] == *to)
            .map(|(road, _)| road);
        let first = ends
            .min_by_key(|road| road[first_own(road)])
            .ok_or(NotAChain::NoEnd(some_link))?;

        let mut link = first[0];
        let mut ahead = roads(link)
            .into_iter()
            .find(|(road, _)| *road != first)
            .ok_or(NotAChain::Tangled(link))?;
        let mut cycles: Lists<Node> = std::iter::once(first).collect();
        while ahead.1 != link {
            let (forth, next) = ahead;
            let [a, b] = roads(next);
            let (back, onwards) = match (a.1 == link, b.1 == link) {
                (true, false) => (a, b),
                (false, true) => (b, a),
                _ => return Err(NotAChain::Tangled(next)),
            };
            cycles.push(back.0.into_iter().chain(forth));
            link = next;
            ahead = onwards;
        }
        let mut last = ahead.0;
        let head = first_own(&last);
        last.rotate_left(head);
        cycles.push(last);
        Self::index(game.n(), cycles).map_err(NotAChain::Apart)
    }

    /// Takes a labelling as given, or says where it departs from the graph.
    pub fn labelled(
        document: &Document,
        game: &Game,
        cycles: &[Vec<Node>],
    ) -> Result<Self, String> {
        if cycles.len() < 2 {
            return Err("an open chain has two or more cycles".into());
        }
        let mut seen = vec![false; game.n()];
        for (j, cycle) in CycleIndex::all(cycles.len()).zip(cycles) {
            let fault = |cause: String| Err(format!("cycle {j} {cause}"));
            if cycle.len() < 3 {
                return fault("has fewer than three nodes".into());
            }
            if let Some(below) = j.previous() {
                let link = cycles[below.index()][0];
                if !cycle[1..].contains(&link) {
                    return fault(format!(
                        "must hold [{below},1], {}, after its first place",
                        document.node_place(link)
                    ));
                }
                seen[link] = false;
            }
            for (k, &node) in cycle.iter().enumerate() {
                if std::mem::replace(&mut seen[node], true) {
                    return fault(format!("repeats {}", document.node_place(node)));
                }
                let edge = crate::game::Edge::unit(node, cycle[(k + 1) % cycle.len()]);
                if !game.has_edge(edge.source, edge.target) {
                    return fault(format!(
                        "needs the {}, which the graph lacks",
                        document.edge_place(&edge)
                    ));
                }
            }
        }
        let chain = Self::index(
            game.n(),
            cycles.iter().map(|cycle| cycle.iter().copied()).collect(),
        )
        .map_err(|node| format!("{} is in no cycle", document.node_place(node)))?;
        let on_a_cycle = |source, target| {
            chain
                .places(target)
                .any(|Place { j, k }| chain.predecessor(j, k) == source)
        };
        match document
            .edges
            .iter()
            .find(|edge| !on_a_cycle(edge.source, edge.target))
        {
            Some(edge) => Err(format!("the {} is in no cycle", document.edge_place(edge))),
            None => Ok(chain),
        }
    }

    /// Fails with a node that no cycle holds.
    fn index(n: usize, cycles: Lists<Node>) -> Result<Self, Node> {
        const NOWHERE: Place = Place {
            j: CycleIndex::new(usize::MAX),
            k: 0,
        };
        let mut home = vec![NOWHERE; n];
        let mut down_links = Vec::new();
        for (j, cycle) in CycleIndex::all(cycles.len()).zip(cycles.iter()) {
            for (k, &node) in cycle.iter().enumerate() {
                if home[node] == NOWHERE {
                    home[node] = Place { j, k }
                } else {
                    down_links.push(k)
                }
            }
        }
        let v = cycles.iter().map(<[Node]>::len).max().unwrap_or(0);
        home.iter().position(|&place| place == NOWHERE).map_or(
            Ok(Self {
                cycles,
                home,
                down_links,
                v,
            }),
            Err,
        )
    }

    /// The number of cycles.
    pub fn m(&self) -> usize {
        self.cycles.len()
    }

    /// The number of nodes in the largest cycle.
    pub fn v(&self) -> usize {
        self.v
    }

    /// On the steps of Algorithm 1 (Theorem 15), or of its alternation with coalitions (Theorem
    /// 23).
    pub fn bound(&self, strong: bool) -> u128 {
        let v = self.v() as u128;
        let m = self.m() as u128;
        if strong {
            4 * v * m.pow(4)
        } else {
            3 * v * m.pow(3)
        }
    }

    pub fn cycle(&self, j: CycleIndex) -> &[Node] {
        &self.cycles[j.index()]
    }

    pub fn cycle_indices(
        &self,
    ) -> impl DoubleEndedIterator<Item = CycleIndex> + ExactSizeIterator + Clone + use<> {
        CycleIndex::all(self.m())
    }

    /// Cycle `m`.
    pub fn last(&self) -> CycleIndex {
        CycleIndex::new(self.m() - 1)
    }

    /// Cycle `j` and those up to two away. A link node's successor can be the next link node, so
    /// these are the cycles whose grades can change when nodes of cycle `j` move.
    pub fn near(&self, j: CycleIndex) -> impl Iterator<Item = CycleIndex> + use<> {
        let first = j.index().saturating_sub(2);
        let end = self.m().min(j.index() + 3);
        (first..end).map(CycleIndex::new)
    }

    /// The node before position `k` of cycle `j`.
    pub fn predecessor(&self, j: CycleIndex, k: usize) -> Node {
        let cycle = self.cycle(j);
        cycle[k.checked_sub(1).unwrap_or(cycle.len() - 1)]
    }

    /// The position in cycle `j` of the node that it shares with cycle `j - 1`.
    pub fn down_link(&self, j: CycleIndex) -> Option<usize> {
        Some(self.down_links[j.previous()?.index()])
    }

    /// The node's places: two of them for a link node, the lower cycle first.
    pub fn places(&self, node: Node) -> impl Iterator<Item = Place> + Clone + use<> {
        let home = self.home[node];
        let is_up_link = home.k == 0 && home.j < self.last();
        let above = is_up_link.then(|| Place {
            j: home.j.next(),
            k: self.down_links[home.j.index()],
        });
        std::iter::once(home).chain(above)
    }

    /// For a link node of cycle `j`, its predecessor in the other cycle: the source of its bonus
    /// `β_j^s`.
    pub fn outer_predecessor(&self, j: CycleIndex, node: Node) -> Option<Node> {
        self.places(node)
            .find(|place| place.j != j)
            .map(|other| self.predecessor(other.j, other.k))
    }

    pub fn labelling(&self) -> Vec<Vec<Node>> {
        self.cycles.iter().map(<[Node]>::to_vec).collect()
    }

    /// The labelling that starts from the other end.
    pub fn flipped(&self) -> Vec<Vec<Node>> {
        let turned = |j| {
            let mut cycle = self.cycle(j).to_vec();
            cycle.rotate_left(self.down_link(j).unwrap_or(1));
            cycle
        };
        self.cycle_indices().rev().map(turned).collect()
    }

    /// The nodes that may be `[m,1]`.
    pub fn possible_heads(&self) -> impl Iterator<Item = Node> + '_ {
        self.cycle(self.last())
            .iter()
            .copied()
            .filter(|&node| self.places(node).count() == 1)
    }

    /// The labelling in which `head`, one of [`Self::possible_heads`], is `[m,1]`.
    pub fn with_head(&self, head: Node) -> Vec<Vec<Node>> {
        let mut cycles = self.labelling();
        cycles[self.m() - 1].rotate_left(self.home[head].k);
        cycles
    }
}

//! An open chain of simple cycles (Section 5), with its nodes labelled `[j,k]`.
//!
//! An open chain is a row of `m` cycles in which each shares one *link node* with the next. `[j,k]`
//! is the `k`-th node of cycle `j`, and `[j,v]` is its last. Cycle `j − 1` is said to be *below*
//! cycle `j`, and cycle `j + 1` *above* it.

use super::place::{CycleIndex, Place};
use crate::game::{Lists, Node};

/// A labelled open chain.
///
/// Each cycle but the last shares its first node, its *up-link*, with the next cycle. There the
/// same node is the *down-link*.
#[derive(Clone, Debug, PartialEq)]
pub struct Chain {
    /// Per cycle, its nodes `[j,1]` … `[j,v]`.
    cycles: Lists<Node>,
    /// Per node, its place in the lowest cycle that holds it.
    home: Vec<Place>,
    /// Per cycle but the first, the position of its down-link node.
    down_links: Vec<usize>,
    /// The number of nodes in the largest cycle.
    v: usize,
}

impl Chain {
    /// The chain of these cycles, in a graph of `n` nodes. Fails with a node that no cycle holds.
    pub(super) fn from_cycles(n: usize, cycles: Lists<Node>) -> Result<Self, Node> {
        const NOWHERE: Place = Place {
            j: CycleIndex::new(usize::MAX),
            k: 0,
        };
        let mut home = vec![NOWHERE; n];
        let mut down_links = Vec::new();
        for (j, cycle) in CycleIndex::all(cycles.len()).zip(cycles.iter()) {
            for (k, &node) in cycle.iter().enumerate() {
                if home[node] == NOWHERE {
                    home[node] = Place { j, k };
                } else {
                    down_links.push(k);
                }
            }
        }
        if let Some(node) = home.iter().position(|&place| place == NOWHERE) {
            return Err(node);
        }
        let v = cycles.iter().map(|cycle| cycle.len()).max().unwrap_or(0);
        Ok(Self {
            cycles,
            home,
            down_links,
            v,
        })
    }

    /// The number of cycles.
    pub fn m(&self) -> usize {
        self.cycles.len()
    }

    /// The number of nodes in the largest cycle.
    pub fn v(&self) -> usize {
        self.v
    }

    /// The most steps that Algorithm 1 takes (Theorem 15) or, if `strong`, its alternation with
    /// coalitions (Theorem 23).
    pub fn bound(&self, strong: bool) -> u128 {
        let v = self.v() as u128;
        let m = self.m() as u128;
        if strong {
            4 * v * m.pow(4)
        } else {
            3 * v * m.pow(3)
        }
    }

    /// The nodes `[j,1]` … `[j,v]`.
    pub fn cycle(&self, j: CycleIndex) -> &[Node] {
        &self.cycles[j.index()]
    }

    /// `[j,1]`. On all cycles but the last it is the up-link: the node shared with cycle `j + 1`.
    pub fn first_node(&self, j: CycleIndex) -> Node {
        self.cycle(j)[0]
    }

    /// `[m,1]`, the first node of the last cycle. No cycle follows it, so it is a matter of choice.
    pub fn head(&self) -> Node {
        self.first_node(self.last())
    }

    pub fn cycles(&self) -> impl Iterator<Item = &[Node]> {
        self.cycles.iter()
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

    /// The cycles from `j − 2` to `j + 2`. Only in these can a move in cycle `j` change who plays a
    /// best response: a link node has a successor in the neighbouring cycle, and that successor can
    /// be the link to the cycle beyond.
    pub fn near(&self, j: CycleIndex) -> impl Iterator<Item = CycleIndex> + use<> {
        let first = j.index().saturating_sub(2);
        let end = self.m().min(j.index() + 3);
        (first..end).map(CycleIndex::new)
    }

    /// The node before position `k` of cycle `j`.
    pub fn predecessor(&self, j: CycleIndex, k: usize) -> Node {
        let cycle = self.cycle(j);
        let before = if k == 0 { cycle.len() - 1 } else { k - 1 };
        cycle[before]
    }

    /// The position in cycle `j` of the node that it shares with cycle `j - 1`.
    pub fn down_link(&self, j: CycleIndex) -> Option<usize> {
        let below = j.previous()?;
        Some(self.down_links[below.index()])
    }

    /// Whether the published and the amended [`Rule`](crate::Rule) can grade cycle `j` differently.
    /// They can if its up-link `[j,1]` is the second node of the cycle above, `[j+1,2]`.
    pub fn rules_can_differ_on(&self, j: CycleIndex) -> bool {
        j < self.last() && self.down_link(j.next()) == Some(1)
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

    /// For a link node of cycle `j`, its predecessor in the other cycle. The paper treats the edge
    /// from there as a bonus within cycle `j`, written `β_j^s`.
    pub fn outer_predecessor(&self, j: CycleIndex, node: Node) -> Option<Node> {
        self.places(node)
            .find(|place| place.j != j)
            .map(|other| self.predecessor(other.j, other.k))
    }

    /// The cycles, as a document stores them.
    pub fn labelling(&self) -> Vec<Vec<Node>> {
        self.cycles().map(<[Node]>::to_vec).collect()
    }

    /// The labelling that starts from the other end.
    pub fn flipped(&self) -> Vec<Vec<Node>> {
        // Each down-link becomes an up-link. Cycle 1 has none, and starts at its second node.
        let rotated = |j| {
            let mut cycle = self.cycle(j).to_vec();
            cycle.rotate_left(self.down_link(j).unwrap_or(1));
            cycle
        };
        self.cycle_indices().rev().map(rotated).collect()
    }

    /// The nodes that may be chosen as [`Self::head`]: those of the last cycle, except its link.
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

//! Going through the equilibria by halving a node's colours, with the sieve after each choice.
//!
//! It learns nothing from a dead end but which nodes to decide sooner. Where equilibria are
//! plentiful, or the game has no structure to learn, that is many times quicker than a solver.

use super::sieve::Sieve;
use super::system::System;
use super::{Monitor, Progress, Stopped};
use crate::game::{Amount, Colour, Lists, Node};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The dead ends that each find excuses.
const PER_FIND: u64 = 150;
/// The next node is chosen among so many of the order, so that a choice costs no more in a large
/// game.
const WINDOW: usize = 256;

/// What the caller makes of a colouring.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Taken,
    Refused,
    /// It was taken, and no more are wanted.
    Enough,
}

pub type Visit<'a> = &'a mut dyn FnMut(&[Colour]) -> Verdict;

struct Branch {
    node: Node,
    /// How much of the order was decided, and the sieve's mark, before it.
    decided: usize,
    mark: usize,
    /// The half of its colours that is being tried, and whether the other has been.
    is_upper: bool,
    is_last: bool,
}

/// A search that can be put aside and taken up again. It leaves the sieve as it was.
pub struct Backtracker<'a, 's> {
    system: &'s System,
    sieve: &'a mut Sieve<'s>,
    order: Vec<Node>,
    guide: Option<&'s [Colour]>,
    /// Per node, its part in the dead ends so far.
    blame: Vec<f64>,
    branches: Vec<Branch>,
    /// Whether the sieve has ruled out the latest branch.
    is_dead_end: bool,
    steps: u64,
}

impl<'a, 's> Backtracker<'a, 's> {
    /// For the colourings of the sorted `nodes` that the sieve lets through. With all free nodes,
    /// those are the equilibria. If `guide` is one, it comes first, with no dead end, and then
    /// those near it.
    pub fn new(
        system: &'s System,
        sieve: &'a mut Sieve<'s>,
        nodes: &[Node],
        guide: Option<&'s [Colour]>,
    ) -> Self {
        let order = order(system, nodes);
        let blame = vec![0.0; system.nodes().len()];
        let mut search = Self {
            system,
            sieve,
            order,
            guide,
            blame,
            branches: Vec::new(),
            is_dead_end: false,
            steps: 0,
        };
        // So those with most influence go first.
        for &i in nodes {
            search.blame_sources(i);
        }
        search
    }

    /// Shows `visit` more colourings, until it has met `patience` dead ends that its finds do not
    /// excuse. Says whether it came to the end, or to [`Verdict::Enough`].
    pub fn go_on(
        &mut self,
        mut patience: u64,
        monitor: Monitor,
        visit: Visit,
    ) -> Result<bool, Stopped> {
        while patience > 0 {
            if self.steps.is_multiple_of(1_024) && !monitor(self.progress()) {
                return Err(Stopped);
            }
            self.steps += 1;
            if self.is_dead_end || !self.descend() {
                match if self.is_dead_end {
                    Verdict::Refused
                } else {
                    visit(&self.sieve.s)
                } {
                    Verdict::Enough => return Ok(true),
                    Verdict::Taken => patience += PER_FIND,
                    Verdict::Refused => patience -= 1,
                }
                if !self.back_up() {
                    return Ok(true);
                }
            }
            self.follow_branch();
        }
        Ok(false)
    }

    /// Opens a branch, unless all nodes are decided.
    fn descend(&mut self) -> bool {
        let from = self.branches.last().map_or(0, |branch| branch.decided);
        let is_open = |i: Node| self.sieve.left(i) > 1;
        let Some(decided) = (from..self.order.len()).find(|&at| is_open(self.order[at])) else {
            return false;
        };
        let urgency = |i: Node| self.blame[i] / self.sieve.left(i) as f64;
        let open = self.order[decided..]
            .iter()
            .take(WINDOW)
            .filter(|&&i| is_open(i))
            .map(|&i| (urgency(i), i));
        let (_, node) = open
            .reduce(|best, next| if next.0 > best.0 { next } else { best })
            .unwrap_or_default();
        let is_upper = self
            .guide
            .is_some_and(|guide| self.sieve.is_in_upper_half(node, guide[node]));
        self.branches.push(Branch {
            node,
            decided,
            mark: self.sieve.mark(),
            is_upper,
            is_last: false,
        });
        true
    }

    /// Turns to the other half of the latest branch that has one left.
    fn back_up(&mut self) -> bool {
        while let Some(branch) = self.branches.pop() {
            self.sieve.undo(branch.mark);
            if !branch.is_last {
                self.branches.push(Branch {
                    is_upper: !branch.is_upper,
                    is_last: true,
                    ..branch
                });
                return true;
            }
        }
        false
    }

    fn follow_branch(&mut self) {
        let Some(branch) = self.branches.last() else {
            return;
        };
        let stuck = self.sieve.halve(branch.node, branch.is_upper).err();
        self.is_dead_end = stuck.is_some();
        if let Some(i) = stuck {
            self.blame[i] += 0.25;
            self.blame_sources(i);
        }
    }

    /// Shares one unit among the node's predecessors, by weight.
    fn blame_sources(&mut self, i: Node) {
        let arcs = &self.system.incoming[i];
        let total = arcs.iter().map(|arc| arc.weight).sum::<Amount>() as f64;
        for arc in arcs {
            self.blame[arc.node] += arc.weight as f64 / total;
        }
    }

    /// As if the two halves of each branch took equally long.
    fn progress(&self) -> Progress {
        let halves = self.branches.iter().take(16).rev();
        let share = halves.fold(0.0, |share, branch| {
            (share + f64::from(u8::from(branch.is_last))) / 2.0
        });
        Progress {
            estimate: Some(share),
            ..Progress::open("colourings tried", self.steps)
        }
    }
}

impl Drop for Backtracker<'_, '_> {
    fn drop(&mut self) {
        if let Some(first) = self.branches.first() {
            self.sieve.undo(first.mark);
        }
    }
}

/// An order in which a node's neighbours come soon before or after it, so that mistakes show early.
fn order(system: &System, nodes: &[Node]) -> Vec<Node> {
    let local = |j: Node| nodes.binary_search(&j).ok();
    let scopes: Lists<usize> = nodes
        .iter()
        .map(|&i| system.scope(i).into_iter().filter_map(local))
        .collect();
    let members = scopes
        .iter()
        .enumerate()
        .flat_map(|(scope, members)| members.iter().map(move |&member| (member, scope)));
    let containing = Lists::grouped(nodes.len(), members);
    // The next scope to be completed is the one that lacks fewest nodes.
    let mut lacking: Vec<usize> = scopes.iter().map(<[usize]>::len).collect();
    let mut queue: BinaryHeap<_> = lacking
        .iter()
        .copied()
        .zip(0..)
        .map(|(count, scope)| (false, Reverse(count), Reverse(scope)))
        .collect();
    let mut order = Vec::new();
    let mut is_placed = vec![false; nodes.len()];
    while let Some((_, Reverse(count), Reverse(scope))) = queue.pop() {
        let members: &[usize] = if count == lacking[scope] {
            &scopes[scope]
        } else {
            &[]
        };
        for &member in members
            .iter()
            .rev()
            .filter(|&&member| !std::mem::replace(&mut is_placed[member], true))
        {
            order.push(nodes[member]);
            for &other in &containing[member] {
                lacking[other] -= 1;
                queue.extend((other != scope && lacking[other] > 0).then_some((
                    true,
                    Reverse(lacking[other]),
                    Reverse(other),
                )));
            }
        }
    }
    order
}

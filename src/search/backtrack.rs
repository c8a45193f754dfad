//! Going through the equilibria by trying colours, with the sieve after each choice.
//!
//! Where equilibria are plentiful this is many times quicker than a solver. Where they are not, it gives up early.

use super::sieve::Sieve;
use super::system::System;
use super::{Monitor, Progress, Stopped};
use crate::game::{Colour, Lists, Node};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The dead ends that it puts up with: so many at first, and so many more for each find.
pub const PATIENCE: u64 = 3_000;
const PER_FIND: u64 = 150;

/// What the caller makes of a colouring.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Taken,
    Refused,
    /// It was taken, and no more are wanted.
    Enough,
}

/// An order in which a node's neighbours come soon before or after it, so that mistakes show early.
pub fn order(system: &System, nodes: &[Node]) -> Vec<Node> {
    let local = |j: Node| nodes.binary_search(&j).ok();
    let scopes: Lists<usize> = nodes.iter().map(|&i| system.scope(i).into_iter().filter_map(local)).collect();
    let members =
        scopes.iter().enumerate().flat_map(|(scope, members)| members.iter().map(move |&member| (member, scope)));
    let containing = Lists::grouped(nodes.len(), members);
    // The next scope to be completed is the one that lacks fewest nodes.
    let mut lacking: Vec<usize> = scopes.iter().map(<[usize]>::len).collect();
    let mut queue: BinaryHeap<_> =
        lacking.iter().copied().zip(0..).map(|(count, scope)| (false, Reverse(count), Reverse(scope))).collect();
    let (mut order, mut is_placed) = (Vec::new(), vec![false; nodes.len()]);
    while let Some((_, Reverse(count), Reverse(scope))) = queue.pop() {
        let members: &[usize] = if count == lacking[scope] { &scopes[scope] } else { &[] };
        for &member in members.iter().rev().filter(|&&member| !std::mem::replace(&mut is_placed[member], true)) {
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

/// Shows `visit` each colouring of the nodes in `order` that the sieve lets through. With all free nodes, those are the
/// equilibria. Returns whether it came to the end, or to [`Verdict::Enough`]; the sieve is left as it was.
pub fn each(
    system: &System,
    sieve: &mut Sieve,
    order: &[Node],
    mut patience: u64,
    monitor: Monitor,
    visit: &mut dyn FnMut(&[Colour]) -> Verdict,
) -> Result<bool, Stopped> {
    /// A node of the order, the sieve's mark before it was decided, and the next of its choices to try.
    struct Branch {
        depth: usize,
        mark: usize,
        next: usize,
    }
    let (start, mut branches, mut finds, mut steps) = (sieve.mark(), Vec::<Branch>::new(), 0, 0u64);
    let mut is_possible = true;
    let end = loop {
        let from = branches.last().map_or(0, |branch| branch.depth + 1);
        let open = is_possible.then(|| (from..order.len()).find(|&depth| !sieve.is_decided(order[depth])));
        match open.map(|open| open.ok_or_else(|| visit(&sieve.s))) {
            Some(Ok(depth)) => branches.push(Branch { depth, mark: sieve.mark(), next: 0 }),
            Some(Err(Verdict::Enough)) => break Ok(true),
            Some(Err(Verdict::Taken)) => (finds, patience) = (finds + 1, patience + PER_FIND),
            _ if patience == 0 => break Ok(false),
            _ => patience -= 1,
        }
        if steps.is_multiple_of(1_024) && !monitor(Progress { what: "equilibria", done: finds, total: None }) {
            break Err(Stopped);
        }
        steps += 1;
        let choice = loop {
            let Some(branch) = branches.last_mut() else { break None };
            sieve.undo(branch.mark);
            let i = order[branch.depth];
            if let Some(at) = (branch.next..system.choices[i].len()).find(|&at| sieve.is_alive(i, at)) {
                branch.next = at + 1;
                break Some((i, at));
            }
            branches.pop();
        };
        let Some((i, at)) = choice else { break Ok(true) };
        is_possible = sieve.decide(i, at);
    };
    sieve.undo(start);
    end
}

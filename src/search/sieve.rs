//! Ruling out colours that cannot be best responses, given the colours that the other nodes have
//! left.
//!
//! Each colour of each node has a slot, with the most and the least that it can still pay. A colour
//! goes when its most is below another's least. For a backtracking search, all of this can be
//! undone, and it also works backwards: a node that has one colour left takes from its predecessors
//! those that would make it leave.

use super::system::{Choice, System, shared};
use crate::game::{Amount, Colour, Lists, Node};
use std::cmp::Reverse;
use std::collections::VecDeque;
use std::ops::Range;

/// What one slot adds to another while it is taken.
#[derive(Clone, Copy, Default)]
struct Link {
    slot: usize,
    weight: Amount,
}

#[derive(Clone, Copy)]
struct Slot {
    node: Node,
    is_alive: bool,
    most: Amount,
    least: Amount,
}

#[derive(Clone, Copy)]
enum Event {
    Removed(usize),
    /// It was the last of its node.
    Settled(usize),
}

pub struct Sieve<'a> {
    system: &'a System,
    /// Per node, its first slot; and last, the number of slots.
    starts: Vec<usize>,
    slots: Vec<Slot>,
    /// Per slot, those that it adds to, and those that add to it, heaviest first.
    links: Lists<Link>,
    sources: Lists<Link>,
    /// Per node, how many colours it has left.
    left: Vec<usize>,
    trail: Vec<Event>,
    pending: VecDeque<Node>,
    is_pending: Vec<bool>,
    /// For the nodes that have one colour left, that colour.
    pub s: Vec<Colour>,
}

impl<'a> Sieve<'a> {
    /// With all that follows from the start. That leaves each node a colour, as dominance has no
    /// cycles.
    pub fn new(system: &'a System) -> Self {
        let mut starts = vec![0];
        let mut slots = Vec::new();
        let mut links = Vec::new();
        for (node, choices) in system.choices.iter().enumerate() {
            slots.extend(choices.iter().map(|choice| Slot {
                node,
                is_alive: true,
                most: choice.bonus,
                least: choice.bonus,
            }));
            starts.push(slots.len());
        }
        let mut arcs = Vec::new();
        for i in system.nodes() {
            arcs.extend_from_slice(&system.incoming[i]);
            arcs.sort_by_cached_key(|arc| Reverse(arc.weight));
            for arc in arcs.drain(..) {
                for (own, theirs) in shared(&system.choices[i], &system.choices[arc.node]) {
                    slots[starts[i] + own].most += arc.weight;
                    links.push((
                        starts[arc.node] + theirs,
                        Link {
                            slot: starts[i] + own,
                            weight: arc.weight,
                        },
                    ));
                }
            }
        }
        let turned = links
            .iter()
            .map(|&(slot, link)| (link.slot, Link { slot, ..link }));
        let sources = Lists::grouped(slots.len(), turned);
        let links = Lists::grouped(slots.len(), links.iter().copied());
        let left = system.choices.iter().map(<[Choice]>::len).collect();
        let pending = system.nodes().collect();
        let is_pending = vec![true; system.nodes().len()];
        let mut sieve = Self {
            system,
            starts,
            slots,
            links,
            sources,
            left,
            trail: Vec::new(),
            pending,
            is_pending,
            s: system.first(),
        };
        for i in system.nodes().filter(|&i| system.choices[i].len() == 1) {
            sieve.settle(sieve.starts[i]);
        }
        _ = sieve.propagate();
        sieve
    }

    pub fn survivors(&self) -> Lists<Choice> {
        let of = |i: Node| {
            self.system.choices[i]
                .iter()
                .enumerate()
                .filter(move |&(at, _)| self.is_alive(i, at))
                .map(|(_, &choice)| choice)
        };
        self.system.nodes().map(of).collect()
    }

    /// `at` is a place among the node's choices.
    fn is_alive(&self, i: Node, at: usize) -> bool {
        self.slots[self.starts[i] + at].is_alive
    }

    /// How many colours the node has left.
    pub fn left(&self, i: Node) -> usize {
        self.left[i]
    }

    fn slots_of(&self, i: Node) -> Range<usize> {
        self.starts[i]..self.starts[i + 1]
    }

    /// For [`Self::undo`].
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn is_in_upper_half(&self, i: Node, colour: Colour) -> bool {
        let below = self.system.choices[i].partition_point(|choice| choice.colour < colour);
        (0..below).filter(|&at| self.is_alive(i, at)).count() >= self.left[i] / 2
    }

    /// Leaves the node the lower or the upper half of its colours. Fails with a node that can then
    /// not be content.
    pub fn halve(&mut self, i: Node, keeps_upper: bool) -> Result<(), Node> {
        let half = self.left[i] / 2;
        let mut passed = 0;
        for slot in self.slots_of(i) {
            if self.slots[slot].is_alive {
                if (passed < half) == keeps_upper {
                    self.remove(slot);
                }
                passed += 1;
            }
        }
        self.propagate()
    }

    pub fn undo(&mut self, mark: usize) {
        for event in self.trail.drain(mark..) {
            match event {
                Event::Removed(slot) => {
                    self.slots[slot].is_alive = true;
                    self.left[self.slots[slot].node] += 1;
                    for link in &self.links[slot] {
                        self.slots[link.slot].most += link.weight;
                    }
                }
                Event::Settled(slot) => {
                    for link in &self.links[slot] {
                        self.slots[link.slot].least -= link.weight;
                    }
                }
            }
        }
    }

    fn remove(&mut self, slot: usize) {
        let i = self.slots[slot].node;
        self.slots[slot].is_alive = false;
        self.left[i] -= 1;
        self.pass_on(Event::Removed(slot));
        if self.left[i] == 1
            && let Some(last) = self.slots_of(i).find(|&other| self.slots[other].is_alive)
        {
            self.settle(last);
        }
    }

    fn settle(&mut self, slot: usize) {
        let i = self.slots[slot].node;
        self.s[i] = self.system.choices[i][slot - self.starts[i]].colour;
        self.pass_on(Event::Settled(slot));
        if !std::mem::replace(&mut self.is_pending[i], true) {
            self.pending.push_back(i);
        }
    }

    fn pass_on(&mut self, event: Event) {
        self.trail.push(event);
        let (Event::Removed(slot) | Event::Settled(slot)) = event;
        for link in &self.links[slot] {
            let target = &mut self.slots[link.slot];
            match event {
                Event::Removed(_) => target.most -= link.weight,
                Event::Settled(_) => target.least += link.weight,
            }
            if !std::mem::replace(&mut self.is_pending[target.node], true) {
                self.pending.push_back(target.node);
            }
        }
    }

    fn propagate(&mut self) -> Result<(), Node> {
        let mut outcome = Ok(());
        while let Some(i) = self.pending.pop_front() {
            self.is_pending[i] = false;
            outcome = outcome.and_then(|()| self.sift(i));
        }
        outcome
    }

    fn sift(&mut self, i: Node) -> Result<(), Node> {
        let assured = self.slots[self.slots_of(i)]
            .iter()
            .map(|slot| slot.least)
            .max()
            .unwrap_or(0);
        let mut kept = 0;
        for slot in self.slots_of(i) {
            match self.slots[slot] {
                Slot {
                    is_alive: false, ..
                } => {}
                Slot { most, .. } if most >= assured => kept = slot,
                _ if self.left[i] == 1 => return Err(i),
                _ => self.remove(slot),
            }
        }
        if self.left[i] == 1 {
            self.defend(i, kept);
        }
        Ok(())
    }

    /// Sees to it that no one predecessor makes another colour pay more than the node's last.
    /// Each removal brings the node back here, so figures that have gone stale lose nothing.
    fn defend(&mut self, i: Node, last: usize) {
        let Slot { most, least, .. } = self.slots[last];
        let mut smallest_room = Amount::MAX;
        for rival in self.slots_of(i) {
            if rival == last || self.slots[rival].most <= least {
                continue;
            }
            let room = most.saturating_sub(self.slots[rival].least);
            smallest_room = smallest_room.min(room);
            for at in 0..self.sources[rival].len() {
                let Link { slot, weight } = self.sources[rival][at];
                // It costs twice the weight if the predecessor could have shared the node's colour
                // instead.
                if 2 * weight <= room {
                    break;
                }
                if self.is_open(slot) && (weight > room || self.can_support(slot, last)) {
                    self.remove(slot);
                }
            }
        }
        for at in 0..self.sources[last].len() {
            let Link { slot, weight } = self.sources[last][at];
            if weight <= smallest_room {
                break;
            }
            if self.is_open(slot) {
                for other in self.slots_of(self.slots[slot].node) {
                    if other != slot && self.slots[other].is_alive {
                        self.remove(other);
                    }
                }
            }
        }
    }

    /// Whether its node may take it, and need not.
    fn is_open(&self, slot: usize) -> bool {
        self.slots[slot].is_alive && self.left[self.slots[slot].node] > 1
    }

    /// Whether the node of `slot` may still add to `target`.
    fn can_support(&self, slot: usize, target: usize) -> bool {
        let own = self.slots_of(self.slots[slot].node);
        self.sources[target]
            .iter()
            .any(|link| own.contains(&link.slot) && self.slots[link.slot].is_alive)
    }
}

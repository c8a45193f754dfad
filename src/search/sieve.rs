//! Ruling out colours that cannot be best responses, given the colours that the other nodes have left.
//!
//! Each colour of each node has a slot, with the most and the least that it can still pay. A colour goes when its most
//! is below another's least. All of this can be undone, so it also serves a backtracking search.

use super::system::{Choice, System, shared};
use crate::game::{Amount, Colour, Lists, Node};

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
    links: Lists<Link>,
    /// Per node, how many colours it has left.
    left: Vec<usize>,
    trail: Vec<Event>,
    pending: Vec<Node>,
    is_pending: Vec<bool>,
    /// For the nodes that have one colour left, that colour.
    pub s: Vec<Colour>,
}

impl<'a> Sieve<'a> {
    /// With all that follows from the start. That leaves each node a colour, as dominance has no cycles.
    pub fn new(system: &'a System) -> Self {
        let (mut starts, mut slots, mut links) = (vec![0], Vec::new(), Vec::new());
        for (node, choices) in system.choices.iter().enumerate() {
            slots.extend(choices.iter().map(|choice| Slot {
                node,
                is_alive: true,
                most: choice.bonus,
                least: choice.bonus,
            }));
            starts.push(slots.len());
        }
        for i in system.nodes() {
            for arc in &system.incoming[i] {
                for (own, theirs) in shared(&system.choices[i], &system.choices[arc.node]) {
                    slots[starts[i] + own].most += arc.weight;
                    links.push((starts[arc.node] + theirs, Link { slot: starts[i] + own, weight: arc.weight }));
                }
            }
        }
        let links = Lists::grouped(slots.len(), links.iter().copied());
        let left = system.choices.iter().map(<[Choice]>::len).collect();
        let (pending, is_pending) = (system.nodes().rev().collect(), vec![true; system.nodes().len()]);
        let mut sieve =
            Self { system, starts, slots, links, left, trail: Vec::new(), pending, is_pending, s: system.first() };
        for i in system.nodes().filter(|&i| system.choices[i].len() == 1) {
            sieve.settle(sieve.starts[i]);
        }
        sieve.propagate();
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
    pub fn is_alive(&self, i: Node, at: usize) -> bool {
        self.slots[self.starts[i] + at].is_alive
    }

    pub fn is_decided(&self, i: Node) -> bool {
        self.left[i] == 1
    }

    /// For [`Self::undo`].
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    /// Leaves the node only this choice, and says whether every node still has one.
    pub fn decide(&mut self, i: Node, at: usize) -> bool {
        for slot in self.starts[i]..self.starts[i + 1] {
            if slot != self.starts[i] + at && self.slots[slot].is_alive {
                self.remove(slot);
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
            && let Some(last) = (self.starts[i]..self.starts[i + 1]).find(|&other| self.slots[other].is_alive)
        {
            self.settle(last);
        }
    }

    fn settle(&mut self, slot: usize) {
        let i = self.slots[slot].node;
        self.s[i] = self.system.choices[i][slot - self.starts[i]].colour;
        self.pass_on(Event::Settled(slot));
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
                self.pending.push(target.node);
            }
        }
    }

    fn propagate(&mut self) -> bool {
        let mut is_possible = true;
        while let Some(i) = self.pending.pop() {
            self.is_pending[i] = false;
            if is_possible {
                let own = self.starts[i]..self.starts[i + 1];
                let assured = self.slots[own.clone()].iter().map(|slot| slot.least).max().unwrap_or(0);
                for slot in own {
                    if self.slots[slot].is_alive && self.slots[slot].most < assured {
                        self.remove(slot);
                    }
                }
                is_possible = self.left[i] > 0;
            }
        }
        is_possible
    }
}

//! Constraint propagation: removing colours from domains when they cannot be part of a solution.
//!
//! Each colour of each node has a lower and an upper bound on what it pays, given the domains of
//! the node's predecessors. Forwards, a colour is removed when its upper bound is below the lower
//! bound of another. Backwards, a node that has one colour left removes from its predecessors the
//! colours that would make it deviate. Both rules run to a fixed point.
//!
//! The bounds are kept up to date, so a removal costs one step for each edge that could carry the
//! colour, and puts the nodes at their ends in the queue. Each change is logged on a *trail*, so
//! that backtracking can undo it at the same cost.

use super::problem::{Choice, Problem, common_colours};
use super::work_queue::WorkQueue;
use crate::game::{Amount, Colour, JointStrategy, Lists, Node};
use std::cmp::Reverse;
use std::ops::Range;

/// One colour of one node, as an index. The values of a node are consecutive, in the order of its
/// domain.
type Value = usize;

/// What propagation knows so far about one value.
#[derive(Clone, Copy)]
struct ValueState {
    node: Node,
    is_in_domain: bool,
    /// The most that the colour can pay: its bonus, plus the weights from the predecessors that may
    /// still take it.
    upper: Amount,
    /// The least that the colour can pay: its bonus, plus the weights from the predecessors that
    /// have no other colour left.
    lower: Amount,
}

/// An edge between two values of the same colour, as one of them stores it. `value` is the other.
#[derive(Clone, Copy, Default)]
struct Link {
    value: Value,
    weight: Amount,
}

/// An entry of the trail.
#[derive(Clone, Copy)]
enum Change {
    Removed(Value),
    /// The value became the only one of its node.
    Fixed(Value),
}

/// The lower or the upper half of a domain, in the order of the colours.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Half {
    Lower,
    Upper,
}

impl Half {
    pub fn other(self) -> Self {
        match self {
            Self::Lower => Self::Upper,
            Self::Upper => Self::Lower,
        }
    }
}

/// A dead end: no colour that this node has left can be a best response.
pub struct Conflict {
    pub node: Node,
}

/// The current domains of a problem.
pub struct Propagator<'a> {
    problem: &'a Problem,
    /// Per node, its first value. One more entry at the end is the total number of values.
    starts: Vec<Value>,
    values: Vec<ValueState>,
    /// Per value, the values that it supports: the same colour at its node's successors.
    supported: Lists<Link>,
    /// Per value, the values that support it: the same colour at its node's predecessors. The
    /// heaviest edge comes first.
    supporters: Lists<Link>,
    domain_sizes: Vec<usize>,
    trail: Vec<Change>,
    /// The nodes whose constraints have to be revised.
    queue: WorkQueue,
    /// Per node, its colour if the node is fixed.
    colours: JointStrategy,
}

impl<'a> Propagator<'a> {
    /// Propagates all that follows before any decision is made.
    pub fn new(problem: &'a Problem) -> Self {
        let mut starts = vec![0];
        let mut values = Vec::new();
        for (node, domain) in problem.domains.iter().enumerate() {
            values.extend(domain.iter().map(|choice| ValueState {
                node,
                is_in_domain: true,
                upper: choice.bonus,
                lower: choice.bonus,
            }));
            starts.push(values.len());
        }
        let links = links_by_source(problem, &starts);
        for (_, link) in &links {
            values[link.value].upper += link.weight;
        }
        let links_by_target = links.iter().map(|&(source, link)| {
            let backwards = Link {
                value: source,
                weight: link.weight,
            };
            (link.value, backwards)
        });
        let mut propagator = Self {
            problem,
            starts,
            supported: Lists::grouped(values.len(), links.iter().copied()),
            supporters: Lists::grouped(values.len(), links_by_target),
            values,
            domain_sizes: problem.domains.iter().map(<[Choice]>::len).collect(),
            trail: Vec::new(),
            queue: WorkQueue::new(problem.n(), problem.nodes()),
            colours: problem.first_colours(),
        };
        for i in problem.nodes() {
            if propagator.is_fixed(i) {
                propagator.fix(propagator.starts[i]);
            }
        }
        // This cannot fail. Before any decision, a colour is removed only if another colour always
        // pays more, so each node keeps at least one.
        let _ = propagator.propagate();
        propagator
    }

    /// Per node, the choices that are left.
    pub fn domains(&self) -> Lists<Choice> {
        self.problem.nodes().map(|i| self.domain(i)).collect()
    }

    fn domain(&self, i: Node) -> impl Iterator<Item = Choice> {
        let states = &self.values[self.values_of(i)];
        let choices = self.problem.domains[i].iter().zip(states);
        choices
            .filter(|(_, state)| state.is_in_domain)
            .map(|(&choice, _)| choice)
    }

    pub fn domain_size(&self, i: Node) -> usize {
        self.domain_sizes[i]
    }

    /// Whether the node has one colour left.
    pub fn is_fixed(&self, i: Node) -> bool {
        self.domain_sizes[i] == 1
    }

    /// The colours of the fixed nodes. The entries of the others mean nothing.
    pub fn colours(&self) -> &[Colour] {
        &self.colours
    }

    /// The half of the node's domain that has this colour, or would have it.
    pub fn half_with(&self, i: Node, colour: Colour) -> Half {
        let below = self.domain(i).take_while(|choice| choice.colour < colour);
        if below.count() < self.domain_sizes[i] / 2 {
            Half::Lower
        } else {
            Half::Upper
        }
    }

    /// Restricts the node to one half of its domain, and propagates.
    pub fn keep_half(&mut self, i: Node, kept: Half) -> Result<(), Conflict> {
        let middle = self.domain_sizes[i] / 2;
        let mut rank = 0;
        for value in self.values_of(i) {
            if !self.values[value].is_in_domain {
                continue;
            }
            let is_kept = match kept {
                Half::Lower => rank < middle,
                Half::Upper => rank >= middle,
            };
            if !is_kept {
                self.remove(value);
            }
            rank += 1;
        }
        self.propagate()
    }

    /// The present state, for [`Self::undo_to`].
    pub fn checkpoint(&self) -> usize {
        self.trail.len()
    }

    pub fn undo_to(&mut self, checkpoint: usize) {
        for change in self.trail.drain(checkpoint..) {
            match change {
                Change::Removed(value) => {
                    self.values[value].is_in_domain = true;
                    self.domain_sizes[self.values[value].node] += 1;
                    for link in &self.supported[value] {
                        self.values[link.value].upper += link.weight;
                    }
                }
                Change::Fixed(value) => {
                    for link in &self.supported[value] {
                        self.values[link.value].lower -= link.weight;
                    }
                }
            }
        }
    }

    /// All values of the node, whether or not they are still in its domain.
    fn values_of(&self, i: Node) -> Range<Value> {
        self.starts[i]..self.starts[i + 1]
    }

    /// Takes a value out of its domain, and fixes the node if that leaves one.
    fn remove(&mut self, value: Value) {
        let i = self.values[value].node;
        self.values[value].is_in_domain = false;
        self.domain_sizes[i] -= 1;
        self.trail.push(Change::Removed(value));
        for link in &self.supported[value] {
            let target = &mut self.values[link.value];
            target.upper -= link.weight;
            self.queue.push(target.node);
        }
        if self.is_fixed(i)
            && let Some(last) = self.values_of(i).find(|&v| self.values[v].is_in_domain)
        {
            self.fix(last);
        }
    }

    /// Records that a value is the only one in its domain.
    fn fix(&mut self, value: Value) {
        let i = self.values[value].node;
        self.colours[i] = self.problem.domains[i][value - self.starts[i]].colour;
        self.trail.push(Change::Fixed(value));
        for link in &self.supported[value] {
            let target = &mut self.values[link.value];
            target.lower += link.weight;
            self.queue.push(target.node);
        }
        self.queue.push(i);
    }

    /// Revises constraints until nothing changes or one fails. Either way the queue ends empty.
    fn propagate(&mut self) -> Result<(), Conflict> {
        while let Some(i) = self.queue.pop() {
            if let Err(conflict) = self.revise(i) {
                self.queue.clear();
                return Err(conflict);
            }
        }
        Ok(())
    }

    /// Removes the node's colours that are sure to pay less than another, and propagates backwards
    /// if only one is left.
    fn revise(&mut self, i: Node) -> Result<(), Conflict> {
        // A colour that is out of the domain counts too, since the node could still deviate to it.
        let states = &self.values[self.values_of(i)];
        let guaranteed = states.iter().map(|state| state.lower).max().unwrap_or(0);
        let mut kept = None;
        for value in self.values_of(i) {
            let state = &self.values[value];
            if !state.is_in_domain {
                continue;
            }
            if state.upper >= guaranteed {
                kept = Some(value);
            } else if self.is_fixed(i) {
                return Err(Conflict { node: i });
            } else {
                self.remove(value);
            }
        }
        if self.is_fixed(i)
            && let Some(only_value) = kept
        {
            self.propagate_backwards(i, only_value);
        }
        Ok(())
    }

    /// Removes each colour of a predecessor that would by itself make a rival colour pay `i` more
    /// than `own`, the one value that `i` has left. The *slack* is the greatest lead that `own` can
    /// still have over a rival.
    ///
    /// Each removal puts `i` back in the queue, so nothing is missed when the bounds change midway.
    fn propagate_backwards(&mut self, i: Node, own: Value) {
        let own_upper = self.values[own].upper;
        let own_lower = self.values[own].lower;
        let mut least_slack = Amount::MAX;
        for rival in self.values_of(i) {
            let can_overtake = self.values[rival].upper > own_lower;
            if rival == own || !can_overtake {
                continue;
            }
            let slack = own_upper.saturating_sub(self.values[rival].lower);
            least_slack = least_slack.min(slack);
            self.forbid_supporters(rival, own, slack);
        }
        self.force_supporters(own, least_slack);
    }

    /// Removes each supporter of `rival` that would cut the lead of `own` by more than `slack`.
    fn forbid_supporters(&mut self, rival: Value, own: Value, slack: Amount) {
        for index in 0..self.supporters[rival].len() {
            let Link { value, weight } = self.supporters[rival][index];
            // The loss is at most twice the weight, and the supporters that follow are no heavier.
            if 2 * weight <= slack {
                break;
            }
            if !self.is_undecided(value) {
                continue;
            }
            // The rival would gain the weight. If the predecessor could support `own` instead,
            // `own` would also lose it, which doubles the loss.
            let predecessor = self.values[value].node;
            let loses_too_much = weight > slack || self.can_support(predecessor, own);
            if loses_too_much {
                self.remove(value);
            }
        }
    }

    /// Fixes each supporter of `own` whose loss would cut its lead by more than `slack`.
    fn force_supporters(&mut self, own: Value, slack: Amount) {
        for index in 0..self.supporters[own].len() {
            let Link { value, weight } = self.supporters[own][index];
            // The supporters that follow are no heavier, so none of them matters either.
            if weight <= slack {
                break;
            }
            if !self.is_undecided(value) {
                continue;
            }
            for other in self.values_of(self.values[value].node) {
                if other != value && self.values[other].is_in_domain {
                    self.remove(other);
                }
            }
        }
    }

    /// Whether the value's node may take it, but need not.
    fn is_undecided(&self, value: Value) -> bool {
        let state = &self.values[value];
        state.is_in_domain && self.domain_sizes[state.node] > 1
    }

    /// Whether node `j` may still add to the payoff of `target`.
    fn can_support(&self, j: Node, target: Value) -> bool {
        let values = self.values_of(j);
        self.supporters[target]
            .iter()
            .any(|link| values.contains(&link.value) && self.values[link.value].is_in_domain)
    }
}

/// For each edge and each colour that its ends share, the source's value and a link to the target's
/// value. Of the links to one target, the heaviest come first.
fn links_by_source(problem: &Problem, starts: &[Value]) -> Vec<(Value, Link)> {
    let mut links = Vec::new();
    let mut arcs = Vec::new();
    for i in problem.nodes() {
        arcs.extend_from_slice(&problem.incoming[i]);
        arcs.sort_by_key(|arc| Reverse(arc.weight));
        for arc in arcs.drain(..) {
            let common = common_colours(&problem.domains[i], &problem.domains[arc.node]);
            for (in_target, in_source) in common {
                let target = Link {
                    value: starts[i] + in_target,
                    weight: arc.weight,
                };
                links.push((starts[arc.node] + in_source, target));
            }
        }
    }
    links
}

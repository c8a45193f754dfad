//! Variable elimination (bucket elimination): summing a product of factors over all colourings.
//!
//! A *factor* is a function of the colours of a few nodes, its *scope*. To eliminate a node, the
//! factors on it are multiplied and summed over its colours. That gives one new factor, a table
//! over its neighbours. The semiring decides what the sum means: whether there is an equilibrium,
//! how many there are, or the best and worst welfare.
//!
//! A step takes time and memory exponential in the number of neighbours. So only nodes with small
//! tables are eliminated, the cheapest first, and the caller searches the *core* that is left.

mod factor;
mod semiring;

pub use factor::{Factor, Values};
pub use semiring::Semiring;

use super::monitor::{Monitor, Progress, Stopped, report};
use super::odometer::Odometer;
use super::problem::{Problem, position_in};
use super::work_queue::WorkQueue;
use crate::game::{Colour, Node};
use factor::FactorGraph;
use petgraph::unionfind::UnionFind;
use std::collections::BTreeMap;

/// The first round eliminates a node if it and its neighbours have at most this many colourings.
const FIRST_ROUND_LIMIT: usize = 16;
/// Each later round multiplies that limit by this.
const ROUND_GROWTH: usize = 4;
/// The most colourings of a small elimination step. Larger steps count against the budget below.
const SMALL_STEP: usize = 256;
/// The most colourings of all large steps together. It bounds the memory, since the tables are
/// kept.
const LARGE_STEP_BUDGET: usize = 1 << 22;
const SMALL_STEPS_PER_REPORT: usize = 1_024;

/// The factors that the caller starts with, as one callback. It takes a factor's number and a joint
/// strategy, and returns that factor's value there.
pub type Functions<'a, V> = &'a dyn Fn(usize, &[Colour]) -> V;

/// An eliminated node, with the factors that depended on it at the time.
struct Bucket<V> {
    node: Node,
    factors: Vec<Factor<V>>,
}

/// A part of the core that shares no factor with the rest.
pub struct Part<'a, V> {
    /// The nodes, in ascending order.
    pub nodes: Vec<Node>,
    pub factors: Vec<&'a Factor<V>>,
}

/// What is left of a sum of products: `constant`, times the sum over the colourings of `core` of
/// the product of `factors`.
pub struct Elimination<'a, V> {
    problem: &'a Problem,
    functions: Functions<'a, V>,
    /// In the order of elimination.
    buckets: Vec<Bucket<V>>,
    /// The nodes that were not eliminated, sorted.
    pub core: Vec<Node>,
    pub factors: Vec<Factor<V>>,
    pub constant: V,
}

impl<'a, V: Semiring> Elimination<'a, V> {
    /// Eliminates those of the sorted `nodes` that, with their neighbours, have at most `limit`
    /// colourings.
    ///
    /// `scopes` gives the factors to start with: the number of one of the `functions`, and those of
    /// the `nodes` on which it depends.
    pub fn run(
        problem: &'a Problem,
        nodes: &[Node],
        scopes: impl Iterator<Item = (usize, Vec<Node>)>,
        functions: Functions<'a, V>,
        limit: usize,
        monitor: Monitor,
    ) -> Result<Self, Stopped> {
        let mut elimination = Self {
            problem,
            functions,
            buckets: Vec::new(),
            core: nodes.to_vec(),
            factors: Vec::new(),
            constant: V::one(),
        };
        let mut graph = FactorGraph::new(problem.n());
        let mut s = problem.first_colours();
        for (number, scope) in scopes {
            if scope.is_empty() {
                elimination.constant.multiply(&functions(number, &s));
            } else {
                let values = Values::Function(number);
                graph.add(Factor { scope, values });
            }
        }
        elimination.eliminate_in_rounds(&mut graph, &mut s, limit, monitor)?;
        elimination.factors = graph.into_factors();
        Ok(elimination)
    }

    /// Each round goes through the core with a higher limit. It comes back to a node whenever a
    /// neighbour is eliminated, since that may have made the node cheaper.
    fn eliminate_in_rounds(
        &mut self,
        graph: &mut FactorGraph<V>,
        s: &mut [Colour],
        limit: usize,
        monitor: Monitor,
    ) -> Result<(), Stopped> {
        let total = self.core.len();
        let mut is_eliminated = vec![false; self.problem.n()];
        let mut budget = LARGE_STEP_BUDGET;
        for round_limit in round_limits(limit) {
            let mut queue = WorkQueue::new(self.problem.n(), self.core.iter().copied());
            while let Some(i) = queue.pop() {
                // Small steps are allowed even when the budget is spent.
                let affordable = round_limit.min(budget.max(SMALL_STEP));
                let Some(neighbourhood) = graph.neighbourhood(self.problem, i, affordable) else {
                    continue;
                };
                let is_large = neighbourhood.colourings > SMALL_STEP;
                if is_large {
                    budget -= neighbourhood.colourings;
                }
                for &j in &neighbourhood.neighbours {
                    queue.push(j);
                }
                self.eliminate(i, neighbourhood.neighbours, graph, s);
                is_eliminated[i] = true;
                let done = self.buckets.len();
                if is_large || done.is_multiple_of(SMALL_STEPS_PER_REPORT) {
                    report(monitor, Progress::of("nodes summed out", done, total))?;
                }
            }
            self.core.retain(|&i| !is_eliminated[i]);
        }
        Ok(())
    }

    /// Replaces the factors on `node` by one table over its neighbours, `scope`. `s` is scratch
    /// space, which has every node on its first colour both before and after the call.
    fn eliminate(
        &mut self,
        node: Node,
        scope: Vec<Node>,
        graph: &mut FactorGraph<V>,
        s: &mut [Colour],
    ) {
        let factors = graph.take_factors_on(node);
        let mut table = Vec::new();
        let mut odometer = Odometer::new(self.problem, &scope);
        loop {
            let mut sum = V::zero();
            // Backwards, so that the node ends on its first colour.
            for choice in self.problem.domains[node].iter().rev() {
                s[node] = choice.colour;
                sum.add(self.product(&factors, s));
            }
            table.push(sum);
            if !odometer.advance(s) {
                break;
            }
        }
        self.buckets.push(Bucket { node, factors });
        // A constant table does not depend on its scope, so it need not join those nodes in the
        // graph. For example, when only existence is asked, a node without successors has a best
        // response to every colouring, and its table is true throughout.
        let is_constant = table.iter().all(|value| *value == table[0]);
        if is_constant {
            self.constant.multiply(&table[0]);
        } else {
            let values = Values::Table(table);
            graph.add(Factor { scope, values });
        }
    }

    /// The product of the factors' values at `s`.
    pub fn product<'f>(&self, factors: impl IntoIterator<Item = &'f Factor<V>>, s: &[Colour]) -> V
    where
        V: 'f,
    {
        let mut product = V::one();
        for factor in factors {
            match &factor.values {
                Values::Function(number) => product.multiply(&(self.functions)(*number, s)),
                Values::Table(table) => product.multiply(&table[self.row(&factor.scope, s)]),
            }
            if product.is_zero() {
                break;
            }
        }
        product
    }

    /// The index at which a table over `scope` has its value for `s`.
    fn row(&self, scope: &[Node], s: &[Colour]) -> usize {
        let mut row = 0;
        for &i in scope.iter().rev() {
            let domain = &self.problem.domains[i];
            row = row * domain.len() + position_in(domain, s[i]).unwrap_or(0);
        }
        row
    }

    /// Extends the colours that `s` gives the core to the eliminated nodes, from the last to the
    /// first. Each gets the first colour for which its bucket's product has the greatest `key`.
    pub fn back_substitute<K: Ord>(&self, s: &mut [Colour], key: impl Fn(V) -> K) {
        for bucket in self.buckets.iter().rev() {
            let domain = &self.problem.domains[bucket.node];
            let mut best_colour = domain[0].colour;
            // `None` is less than any key, so the first colour always replaces it.
            let mut best_key = None;
            for choice in domain {
                s[bucket.node] = choice.colour;
                let this_key = Some(key(self.product(&bucket.factors, s)));
                if this_key > best_key {
                    best_key = this_key;
                    best_colour = choice.colour;
                }
            }
            s[bucket.node] = best_colour;
        }
    }

    /// The connected components of the core, each of which can be searched on its own.
    pub fn independent_parts(&self) -> Vec<Part<'_, V>> {
        let mut components = UnionFind::<usize>::new(self.problem.n());
        for factor in &self.factors {
            for pair in factor.scope.windows(2) {
                components.union(pair[0], pair[1]);
            }
        }
        let empty_part = || Part {
            nodes: Vec::new(),
            factors: Vec::new(),
        };
        let mut parts = BTreeMap::new();
        for &i in &self.core {
            let root = components.find_mut(i);
            parts.entry(root).or_insert_with(empty_part).nodes.push(i);
        }
        for factor in &self.factors {
            let root = components.find_mut(factor.scope[0]);
            let part = parts.entry(root).or_insert_with(empty_part);
            part.factors.push(factor);
        }
        parts.into_values().collect()
    }
}

/// The limits of the rounds, which grow until the last is `limit`.
fn round_limits(limit: usize) -> Vec<usize> {
    let mut limits = Vec::new();
    let mut next = FIRST_ROUND_LIMIT;
    while next < limit {
        limits.push(next);
        next *= ROUND_GROWTH;
    }
    limits.push(limit);
    limits
}

//! Summing nodes out of a product of small functions, one by one, for as long as the tables stay
//! small (bucket elimination). What "sum" and "product" mean decides the question: existence, a
//! count, or the best welfare.

use super::system::{System, place};
use super::{Monitor, Progress, Stopped};
use crate::game::{Colour, JointStrategy, Node};
use std::collections::VecDeque;

/// Tables of more entries than `CHEAP` may have `BUDGET` entries in all, since they are kept.
const CHEAP: usize = 256;
const BUDGET: usize = 1 << 22;

pub trait Semiring: Clone + PartialEq {
    fn zero() -> Self;
    fn one() -> Self;
    fn is_zero(&self) -> bool;
    fn add(&mut self, other: Self);
    fn multiply(&mut self, other: &Self);
}

pub struct Factor<V> {
    /// The free nodes on which it depends.
    pub scope: Vec<Node>,
    pub source: Source<V>,
}

pub enum Source<V> {
    /// The caller's function of this number.
    Given(usize),
    /// With the first node of the scope varying fastest.
    Table(Vec<V>),
}

/// The value of a given function at a joint strategy.
pub type Given<'a, V> = &'a dyn Fn(usize, &[Colour]) -> V;

pub struct Elimination<'a, V> {
    system: &'a System,
    given: Given<'a, V>,
    /// The nodes that were summed out, each with the factors that went with it.
    buckets: Vec<(Node, Vec<Factor<V>>)>,
    /// The nodes that are left, sorted, and the factors on them.
    pub core: Vec<Node>,
    pub factors: Vec<Factor<V>>,
    /// The product of all that depends on no node any more.
    pub constant: V,
}

/// Steps to the next colouring of the nodes, as an odometer does. `places` is where each stands
/// among its choices.
pub fn advance(system: &System, nodes: &[Node], places: &mut [usize], s: &mut [Colour]) -> bool {
    nodes.iter().zip(places).any(|(&i, at)| {
        *at = if *at + 1 == system.choices[i].len() {
            0
        } else {
            *at + 1
        };
        s[i] = system.choices[i][*at].colour;
        *at > 0
    })
}

impl<'a, V: Semiring> Elimination<'a, V> {
    /// Each of the sorted `nodes` is summed out if that takes at most `limit` colourings. The
    /// cheapest go first.
    pub fn new(
        system: &'a System,
        nodes: &[Node],
        scopes: impl Iterator<Item = (usize, Vec<Node>)>,
        given: Given<'a, V>,
        limit: usize,
        monitor: Monitor,
    ) -> Result<Self, Stopped> {
        let mut all = Self {
            system,
            given,
            buckets: Vec::new(),
            core: nodes.to_vec(),
            factors: Vec::new(),
            constant: V::one(),
        };
        let mut pool = Pool {
            factors: Vec::new(),
            at_node: vec![Vec::new(); system.nodes().len()],
        };
        let mut s = system.first();
        for (number, scope) in scopes {
            if scope.is_empty() {
                all.constant.multiply(&given(number, &s))
            } else {
                pool.add(Factor {
                    scope,
                    source: Source::Given(number),
                })
            }
        }
        let mut is_gone = vec![false; s.len()];
        let mut budget = BUDGET;
        for most in (2..)
            .map(|power| 1 << (2 * power))
            .take_while(|&most| most < limit)
            .chain([limit])
        {
            let mut queue = VecDeque::from(all.core.clone());
            let mut is_queued = vec![true; s.len()];
            while let Some(i) = queue.pop_front() {
                is_queued[i] = false;
                let Some((others, size)) =
                    pool.neighbourhood(system, i, most.min(budget.max(CHEAP)))
                else {
                    continue;
                };
                budget -= if size > CHEAP { size } else { 0 };
                queue.extend(
                    others
                        .iter()
                        .filter(|&&j| !std::mem::replace(&mut is_queued[j], true)),
                );
                all.sum_out(i, others, &mut pool, &mut s);
                is_gone[i] = true;
                let progress = Progress::of("nodes summed out", all.buckets.len(), nodes.len());
                if (size > CHEAP || all.buckets.len().is_multiple_of(1_024)) && !monitor(progress) {
                    return Err(Stopped);
                }
            }
            all.core.retain(|&i| !is_gone[i]);
        }
        all.factors = pool.factors.into_iter().flatten().collect();
        Ok(all)
    }

    /// `s` has every node on its first colour, and is left so.
    fn sum_out(&mut self, i: Node, scope: Vec<Node>, pool: &mut Pool<V>, s: &mut JointStrategy) {
        let factors = pool.take(i);
        let mut table = Vec::new();
        let mut places = vec![0; scope.len()];
        loop {
            let mut sum = V::zero();
            for choice in self.system.choices[i].iter().rev() {
                s[i] = choice.colour;
                sum.add(self.product(&factors, s));
            }
            table.push(sum);
            if !advance(self.system, &scope, &mut places, s) {
                break;
            }
        }
        self.buckets.push((i, factors));
        // A table that is the same everywhere, as under a node that always has a best response,
        // ties no nodes together.
        if table.iter().all(|value| *value == table[0]) {
            self.constant.multiply(&table[0]);
        } else {
            pool.add(Factor {
                scope,
                source: Source::Table(table),
            });
        }
    }

    pub fn product<'f>(&self, factors: impl IntoIterator<Item = &'f Factor<V>>, s: &[Colour]) -> V
    where
        V: 'f,
    {
        let mut product = V::one();
        for Factor { scope, source } in factors {
            match source {
                Source::Given(number) => product.multiply(&(self.given)(*number, s)),
                Source::Table(table) => {
                    let digit = |index, &i: &Node| {
                        index * self.system.choices[i].len()
                            + place(&self.system.choices[i], s[i]).unwrap_or(0)
                    };
                    product.multiply(&table[scope.iter().rev().fold(0, digit)]);
                }
            }
            if product.is_zero() {
                break;
            }
        }
        product
    }

    /// Given the colours of the core, gives each node that was summed out the one that `merit`
    /// ranks highest.
    pub fn rebuild<K: Ord>(&self, s: &mut [Colour], merit: impl Fn(V) -> K) {
        for (i, factors) in self.buckets.iter().rev() {
            let values = self.system.choices[*i].iter().rev().map(|choice| {
                s[*i] = choice.colour;
                (merit(self.product(factors, s)), choice.colour)
            });
            s[*i] = values
                .max_by(|a, b| a.0.cmp(&b.0))
                .map_or(s[*i], |(_, colour)| colour);
        }
    }

    /// The core in parts that share no factor: the nodes of each, sorted, and its factors.
    pub fn parts(&self) -> Vec<(Vec<Node>, Vec<&Factor<V>>)> {
        let mut sets = petgraph::unionfind::UnionFind::<usize>::new(self.system.nodes().len());
        for pair in self
            .factors
            .iter()
            .flat_map(|factor| factor.scope.windows(2))
        {
            sets.union(pair[0], pair[1]);
        }
        let mut parts = std::collections::BTreeMap::<usize, (Vec<Node>, Vec<&Factor<V>>)>::new();
        for &i in &self.core {
            parts.entry(sets.find_mut(i)).or_default().0.push(i);
        }
        for factor in &self.factors {
            parts
                .entry(sets.find_mut(factor.scope[0]))
                .or_default()
                .1
                .push(factor);
        }
        parts.into_values().collect()
    }
}

/// The factors that are in no bucket yet.
struct Pool<V> {
    factors: Vec<Option<Factor<V>>>,
    at_node: Vec<Vec<usize>>,
}

impl<V> Pool<V> {
    fn add(&mut self, factor: Factor<V>) {
        for &i in &factor.scope {
            self.at_node[i].push(self.factors.len());
        }
        self.factors.push(Some(factor));
    }

    fn take(&mut self, i: Node) -> Vec<Factor<V>> {
        std::mem::take(&mut self.at_node[i])
            .into_iter()
            .filter_map(|at| self.factors[at].take())
            .collect()
    }

    /// The nodes that share a factor with this one, and the number of colourings of them all, if
    /// that is at most `most`.
    fn neighbourhood(
        &mut self,
        system: &System,
        i: Node,
        most: usize,
    ) -> Option<(Vec<Node>, usize)> {
        self.at_node[i].retain(|&at| self.factors[at].is_some());
        let mut others = Vec::new();
        let mut size = system.choices[i].len();
        for &j in self.at_node[i]
            .iter()
            .flat_map(|&at| &self.factors[at])
            .flat_map(|factor| &factor.scope)
        {
            if j != i && !others.contains(&j) {
                others.push(j);
                size = size
                    .checked_mul(system.choices[j].len())
                    .filter(|&size| size <= most)?;
            }
        }
        Some((others, size))
    }
}

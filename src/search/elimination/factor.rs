//! Factors, which are functions of the colours of a few nodes, and a graph that finds them by node.

use crate::game::Node;
use crate::search::problem::Problem;

/// A function from the colourings of its scope to a semiring `V`.
pub struct Factor<V> {
    /// The free nodes on which it depends.
    pub scope: Vec<Node>,
    pub values: Values<V>,
}

/// Where the values of a factor come from.
pub enum Values<V> {
    /// They are computed on demand, by passing this number to the caller's
    /// [`Functions`](super::Functions).
    Function(usize),
    /// There is one for each colouring, with the first node of the scope varying fastest.
    Table(Vec<V>),
}

/// The nodes that share a factor with some node.
pub struct Neighbourhood {
    pub neighbours: Vec<Node>,
    /// The number of colourings of the node and its neighbours together, which is the cost of
    /// eliminating the node.
    pub colourings: usize,
}

/// The factors that are yet to be multiplied.
pub struct FactorGraph<V> {
    /// `None` where a factor has been taken.
    factors: Vec<Option<Factor<V>>>,
    /// Per node, the indices of the factors on it. Some of those may have been taken.
    factors_on: Vec<Vec<usize>>,
}

impl<V> FactorGraph<V> {
    /// A graph of `n` nodes and no factors.
    pub fn new(n: usize) -> Self {
        Self {
            factors: Vec::new(),
            factors_on: vec![Vec::new(); n],
        }
    }

    pub fn add(&mut self, factor: Factor<V>) {
        for &i in &factor.scope {
            self.factors_on[i].push(self.factors.len());
        }
        self.factors.push(Some(factor));
    }

    /// Removes and returns the factors that depend on the node.
    pub fn take_factors_on(&mut self, i: Node) -> Vec<Factor<V>> {
        let mut taken = Vec::new();
        for index in std::mem::take(&mut self.factors_on[i]) {
            if let Some(factor) = self.factors[index].take() {
                taken.push(factor);
            }
        }
        taken
    }

    pub fn into_factors(self) -> Vec<Factor<V>> {
        self.factors.into_iter().flatten().collect()
    }

    /// The node's neighbourhood, or `None` if its neighbours raise the number of colourings above
    /// `max_colourings`.
    pub fn neighbourhood(
        &mut self,
        problem: &Problem,
        i: Node,
        max_colourings: usize,
    ) -> Option<Neighbourhood> {
        self.factors_on[i].retain(|&index| self.factors[index].is_some());
        let factors = self.factors_on[i]
            .iter()
            .filter_map(|&index| self.factors[index].as_ref());
        let mut neighbours = Vec::new();
        let mut colourings = problem.domains[i].len();
        for &j in factors.flat_map(|factor| &factor.scope) {
            if j == i || neighbours.contains(&j) {
                continue;
            }
            neighbours.push(j);
            colourings = colourings.checked_mul(problem.domains[j].len())?;
            if colourings > max_colourings {
                return None;
            }
        }
        Some(Neighbourhood {
            neighbours,
            colourings,
        })
    }
}

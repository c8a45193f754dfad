//! Going through all colourings of a few nodes.

use super::problem::Problem;
use crate::game::{Colour, Node};

/// Counts through the colourings of some nodes, with the first node varying fastest.
pub struct Odometer<'a> {
    problem: &'a Problem,
    nodes: &'a [Node],
    /// Per node, the position of its current colour in its domain.
    positions: Vec<usize>,
}

impl<'a> Odometer<'a> {
    /// Starts with each node on its first colour. The joint strategy that is passed to
    /// [`Self::advance`] must start with those colours too.
    pub fn new(problem: &'a Problem, nodes: &'a [Node]) -> Self {
        Self {
            problem,
            nodes,
            positions: vec![0; nodes.len()],
        }
    }

    /// Writes the next colouring into `s`. After the last, it writes the first and returns `false`.
    pub fn advance(&mut self, s: &mut [Colour]) -> bool {
        for (&i, position) in self.nodes.iter().zip(&mut self.positions) {
            let domain = &self.problem.domains[i];
            *position += 1;
            if *position < domain.len() {
                s[i] = domain[*position].colour;
                return true;
            }
            *position = 0;
            s[i] = domain[0].colour;
        }
        false
    }
}

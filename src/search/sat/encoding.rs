//! The colours of nodes as literals of the SAT solver, and blocking clauses over them.
//!
//! This is the direct encoding: a node has a literal for each colour in its domain, and exactly one
//! of them is true. Its size is linear in that of the domains.

use super::solver::Sat;
use crate::game::{Colour, Deviation, Game, JointStrategy, Lists, Node};
use crate::search::monitor::Monitor;
use crate::search::problem::{Problem, position_in};
use batsat::Lit;

/// The sizes up to which the simpler encodings of a node's constraint are used.
#[derive(Clone, Copy)]
pub struct Thresholds {
    /// The most colours of a node that are constrained pair by pair.
    pub pairwise_colours: usize,
    /// The most predecessors for which a sum of weights is expanded into clauses. With more, it
    /// stays a linear constraint.
    pub clausal_predecessors: usize,
}

impl Default for Thresholds {
    fn default() -> Self {
        Self {
            pairwise_colours: 8,
            clausal_predecessors: 5,
        }
    }
}

/// A solver whose models are colourings of some nodes of a presolved problem.
pub struct Encoding<'a> {
    pub sat: Sat<'a>,
    pub problem: &'a Problem,
    pub thresholds: Thresholds,
    /// Per node, a literal for each colour in its domain; none if the node is not encoded.
    literals: Lists<Lit>,
}

impl<'a> Encoding<'a> {
    /// Gives literals to the sorted `nodes`, and to every node that has only one colour. There are
    /// no constraints between nodes yet.
    pub fn new(
        problem: &'a Problem,
        nodes: &[Node],
        thresholds: Thresholds,
        monitor: Monitor<'a>,
    ) -> Self {
        let mut sat = Sat::new(monitor);
        let mut literals = Lists::default();
        for i in problem.nodes() {
            let colours = problem.domains[i].len();
            if colours == 1 || nodes.binary_search(&i).is_ok() {
                literals.push(exactly_one(&mut sat, colours, thresholds));
            } else {
                literals.push([]);
            }
        }
        Self {
            sat,
            problem,
            thresholds,
            literals,
        }
    }

    /// The literal for "node `i` has this colour".
    pub fn has_colour(&self, i: Node, colour: Colour) -> Lit {
        let i = self.problem.representative[i];
        match position_in(&self.problem.domains[i], colour) {
            Some(position) => self.literals[i][position],
            None => self.sat.never(),
        }
    }

    /// The latest model. Merged nodes have the colours of their representatives, and nodes that are
    /// not encoded have their first colour.
    pub fn model(&self) -> JointStrategy {
        let representatives = self.problem.representative.iter();
        representatives.map(|&i| self.colour_in_model(i)).collect()
    }

    fn colour_in_model(&self, i: Node) -> Colour {
        let position = self.literals[i]
            .iter()
            .position(|&literal| self.sat.is_true(literal));
        self.problem.domains[i][position.unwrap_or(0)].colour
    }

    /// Forbids the nodes to have all these colours at once, as long as `condition` is true.
    pub fn block_colours(&mut self, nodes: &[Node], colours: &[Colour], condition: Lit) {
        let differences: Vec<Lit> = nodes
            .iter()
            .zip(colours)
            .map(|(&i, &colour)| !self.has_colour(i, colour))
            .collect();
        self.sat
            .add_clause(differences.into_iter().chain([!condition]));
    }

    /// Rules out every joint strategy from which the deviation profits for the same reason as from
    /// `s`: the members have the same colours, no more support for those, and no less support for
    /// the colour that they move to.
    pub fn block_deviation(&mut self, game: &Game, s: &[Colour], deviation: &Deviation) {
        // Each literal is a change from `s` that might spoil the deviation.
        let mut clause = Vec::new();
        for &i in &deviation.members {
            clause.push(!self.has_colour(i, s[i]));
            for j in game.incoming(i).iter().map(|arc| arc.node) {
                let is_member = deviation.members.binary_search(&j).is_ok();
                let supports_old_colour = s[j] == s[i];
                // A member has its own literal, and a supporter of the old colour can only make
                // the deviation more profitable by changing.
                if is_member || supports_old_colour {
                    continue;
                }
                if s[j] == deviation.colour {
                    let leaves_new_colour = !self.has_colour(j, deviation.colour);
                    clause.push(leaves_new_colour);
                } else {
                    let joins_old_colour = self.has_colour(j, s[i]);
                    clause.push(joins_old_colour);
                }
            }
        }
        self.sat.add_clause(clause);
    }
}

/// `count` literals of which exactly one is true.
fn exactly_one(sat: &mut Sat, count: usize, thresholds: Thresholds) -> Vec<Lit> {
    match count {
        1 => vec![sat.always()],
        2 => {
            let first = sat.new_literal();
            vec![first, !first]
        }
        _ => {
            let literals = sat.new_literals(count);
            sat.add_clause(literals.iter().copied());
            require_at_most_one(sat, &literals, thresholds.pairwise_colours.max(2));
            literals
        }
    }
}

/// Makes each literal exclude those before it. Whenever there are `group_size` earlier literals,
/// one new literal stands in for them, so that the number of clauses stays linear.
fn require_at_most_one(sat: &mut Sat, literals: &[Lit], group_size: usize) {
    let mut earlier: Vec<Lit> = Vec::new();
    for &literal in literals {
        if earlier.len() >= group_size {
            let any_earlier = sat.new_literal();
            for other in earlier.drain(..) {
                sat.add_clause([!other, any_earlier]);
            }
            earlier.push(any_earlier);
        }
        for &other in &earlier {
            sat.add_clause([!literal, !other]);
        }
        earlier.push(literal);
    }
}
